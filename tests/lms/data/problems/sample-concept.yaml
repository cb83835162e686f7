id: sample-concept
title: Въпрос без данни
statement: Линия е съгласувана.
steps:
  wave: {formula: travelling, ask: Каква е вълната?, options: {travelling: бягаща, standing: стояща, mixed: смесена}}
