- en: is not before the deadline
  bg: не е преди крайния срок
- en: Correct one of the two times.
  bg: Поправете единия от двата срока.
