id: sample-several
title: Няколко верни отговора
given:
  R: {from: 20, to: 90, step: 0.5, unit: Ω}
  f: {from: 10, to: 90, unit: MHz}
statement: |
  Линия **без загуби** с *два* товара:
  - първият е {{ R }};
  - вторият е два пъти по-голям.
  | Величина | Стойност |
  |---|---|
  | $R$ | {{ R.value }} |
  | $f$ | {{ f.value }} |
steps:
  facts:
    ask: Кои са верни?
    options: {p: 'първо; 1) така; 2) иначе; 3) или; 4) не', q: '$R < 100$', r: 'трето ~ # }', s: четвърто}
    formula: '[p, q, r]'
    points: 3
    mistakes:
      short: {formula: '[p, q]', say: Има още едно., credit: 50%}
  R_2: {formula: 2 * R, unit: Ω, ask: втория товар}
