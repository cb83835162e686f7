# Моят курс
heading: {course: Дълги линии, lecturer: Преподавател}
final:
  columns:
    oral:
      name: Устен
      out_of: 10
  parts:
  - admit_from: 50%
    name: Домашни
    runs:
    - hw
    weight: 1
  - columns:
    - oral
    name: Устен
    weight: 1
