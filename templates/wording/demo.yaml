# The simulated class of `sbornik demo`.
name: Симулиран студент {number} ({kind})
group: '41'
kinds:
  careful: внимателен
  rounding: закръглява
  mistaken: греши
  untidy: небрежен
  copying: преписва
  absent: отсъства
roster: [Факултетен номер, Име, Група]
sheet: Отговори
hedged: '{answer} или 0,5'
override: На листа втората стойност е зачертана.
correction: Пример за поправка след раздаването на листовете.
