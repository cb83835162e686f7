id: sample-angle
title: Ъгли около 180°
given:
  R: {from: 5, to: 40, unit: Ω}
  X: {choice: [0, -1, 1], unit: Ω}
statement: Линия с 50 Ω е натоварена с {{ R }} и {{ X }}.
steps:
  phi: {formula: 'arg(reflection(R + j * X, 50))', unit: °, ask: ъгъла на коефициента на отражение}
  psi: {formula: phi, unit: rad, ask: същия ъгъл в радиани}
