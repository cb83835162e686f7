# yaml-language-server: $schema=../schemas/assignment.json
id: exam
title: Изпит
hand_in: paper
scan: true
look_over: true
students: admitted
problems:
  - {pick: 2, topic: [parameters, waves, kinds, reflection], kind: concept, points: 1}
  - {pick: 2, topic: [standing-waves, special-loads, power], kind: concept, points: 1}
  - {pick: 1, topic: [parameters, waves, kinds], level: 2, kind: numeric, exclude: beyond-notes, points: 5}
  - {pick: 1, topic: [reflection, standing-waves], level: 2, kind: numeric, exclude: beyond-notes, points: 5}
  - {pick: 1, topic: [special-loads, power], level: 2, kind: numeric, exclude: beyond-notes, points: 4}
  - {pick: 1, topic: circuits, level: 3, kind: numeric, exclude: beyond-notes, points: 7}
