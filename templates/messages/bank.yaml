- en: unknown unit '{unit}'
  bg: непозната мерна единица „{unit}“
- en: >-
    Use SI symbols with prefixes, such as kΩ, pF/m or dB/km. For any other unit write 'unit_label: {unit}': it is printed
    as it is, and formulas see the plain number.
  bg: >-
    Използвайте означенията от SI с представки, например kΩ, pF/m или dB/km. За друга единица напишете „unit_label: {unit}“:
    тя се отпечатва както е написана, а формулите получават самото число.
- en: has both 'unit' and 'unit_label'
  bg: зададени са едновременно „unit“ и „unit_label“
- en: Keep one of them.
  bg: Оставете само едното.
- en: a level in {unit} cannot be complex
  bg: ниво в {unit} не може да е комплексно число
- en: Write {example}.
  bg: Напишете {example}.
- en: takes a power in dBm or dBW for a number of decibels, but formulas see it in watts
  bg: мощност в dBm или dBW е използвана като число децибели, а във формулите тя е във ватове
- en: Work in watts, as in P / 10**(A / 10) or 10 * log10(P_1 / P_2). It is printed as a level.
  bg: Смятайте във ватове, например P / 10**(A / 10) или 10 * log10(P_1 / P_2). Мощността пак ще се отпечата като ниво.
