id: demo
title: Примерна домашна работа
heading:
  course: Вериги с разпределени параметри
scan: true
problems:
  - reflection-at-load
  - loaded-lossless-line
  - waves-from-load
  - lossy-input-impedance
  - {pick: 1, from: [two-lines-in-cascade, two-stubs-in-parallel]}
credits:
  conjugate: 25%
  si-prefix: 50%
