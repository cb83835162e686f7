# The nouns of errors.counted.
- {en: '{number} grade', bg: '{number} оценка'}
- {en: '{number} grades', bg: '{number} оценки'}
- {en: '{number} mark', bg: '{number} отговор'}
- {en: '{number} marks', bg: '{number} отговора'}
- {en: '{number} sheet', bg: '{number} лист'}
- {en: '{number} sheets', bg: '{number} листа'}
- {en: '{number} student', bg: '{number} студент'}
- {en: '{number} students', bg: '{number} студенти'}
