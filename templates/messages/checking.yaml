- en: the unit '{written}' is read as {unit}
  bg: единицата „{written}“ е разчетена като {unit}
- en: If that is meant, write {unit}. If not, name the unit in 'unit' or 'unit_label'.
  bg: Ако имате предвид това, напишете {unit}. Ако не, посочете единицата в „unit“ или в „unit_label“.
