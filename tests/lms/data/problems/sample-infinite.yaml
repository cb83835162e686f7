id: sample-infinite
title: Понякога безкрайно
given:
  end:
    choice:
      open: {text: на празен ход, value: inf}
      short: {text: дадена на късо, value: 0}
      loaded: {text: натоварена с 30 + j40 Ω, value: 30+40j}
    unit: Ω
  Z_C: {from: 60, to: 300, step: 10, unit: Ω}
statement: Четвъртвълнова линия с {{ Z_C }} е {{ end }}.
steps:
  Z_in: {formula: Z_C**2 / end, unit: Ω, ask: входното съпротивление}
  SWR: {formula: 'swr(reflection(end, Z_C))', ask: коефициента на стояща вълна}
