# yaml-language-server: $schema=../schemas/assignment.json
id: homework-1
title: Домашна работа № 1
problems: [reflection-at-load, loaded-lossless-line, {pick: 1, from: [two-lines-in-cascade, two-stubs-in-parallel]}]
