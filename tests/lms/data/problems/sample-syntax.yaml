id: sample-syntax
title: 'A/B & <знаци> ]]>'
given:
  a: {from: 3, to: 60, unit: V}
statement: 'Текст с {1:NM:=5}, { #1}, <b> и ]]>; $a < 100$ при {{ a }}.'
steps:
  b:
    formula: 2 * a
    unit: V
    ask: удвоеното напрежение
    mistakes:
      tripled: {formula: 3 * a, credit: 25%, say: 'Не } ~ # <i> & утроявайте.'}
  c2: {formula: b + j * a, unit: V, ask: сбора с $ja$}
  kind:
    formula: less if a < 30 else more
    ask: Кое е вярно?
    options: {less: '$a<30$ } ~ # &', more: '= 30 или повече; 100%', never: никое}
    mistakes:
      never: {formula: never, say: Едно от двете е вярно.}
