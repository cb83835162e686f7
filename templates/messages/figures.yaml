- en: the plot shows '{name}' but has no 'Z_C'
  bg: графиката показва „{name}“, но няма „Z_C“
- en: Add Z_C to the plot.
  bg: Добавете Z_C към графиката.
