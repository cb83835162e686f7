# yaml-language-server: $schema=../schemas/assignment.json
id: homework-8
title: Домашна работа № 8. Вериги с няколко линии
#deadline: 2027-01-15 18:00
problems:
  - {problem: tap-on-matched-line, points: 2}
  - {problem: stub-in-series-with-load, points: 3}
  - {pick: 1, topic: circuits, level: 3, kind: numeric, exclude: beyond-notes, points: 5}
