# yaml-language-server: $schema=../schemas/assignment.json
id: homework-9
title: Домашна работа № 9. Съгласуване
#deadline: 2027-01-15 18:00
problems:
  - {problem: quarter-wave-transformer, points: 2}
  - {problem: quarter-wave-complex-load, points: 3}
  - {problem: single-stub-matching, points: 5}
