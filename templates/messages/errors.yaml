# Each entry has a message's English template and its Bulgarian, with the same names in braces.
# Where `bg` says what to type, `browser` says what to press.
- en: Did you mean '{name}'?
  bg: Може би имате предвид „{name}“?
- en: 'Use one of: {names}.'
  bg: 'Изберете между: {names}.'
- en: '{names} and {count} more'
  bg: '{names} и още {count}'
