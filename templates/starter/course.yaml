# Важи за всички работи от курса. Може да го променяте тук или в браузъра.
heading:
  #university: Името на университета
  course: Вериги с разпределени параметри
  #lecturer: Вашето име
roster: roster.csv
#url: https://lines.example.org
