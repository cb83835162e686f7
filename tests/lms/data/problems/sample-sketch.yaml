id: sample-sketch
title: Чертеж
given:
  R: {from: 20, to: 90, step: 0.5, unit: Ω}
statement: Товар с {{ R }}.
steps:
  sketch: {manual: true, ask: Начертайте схемата., points: 4, say: Един резистор.}
  G: {formula: 1 / R, unit: mS, ask: проводимостта}
