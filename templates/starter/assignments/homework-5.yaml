# yaml-language-server: $schema=../schemas/assignment.json
id: homework-5
title: Домашна работа № 5. Стоящи вълни
#deadline: 2027-01-15 18:00
problems:
  - {pick: 1, topic: standing-waves, kind: concept, points: 1}
  - {problem: swr-from-load, points: 2}
  - {pick: 1, topic: standing-waves, level: 2, kind: numeric, exclude: beyond-notes, points: 3}
  - {problem: load-from-standing-wave, points: 4}
