# What `check` says of an unphysical value. Each follows the name of the quantity.
- {en: is negative or complex, bg: има отрицателна или комплексна стойност}
- {en: is faster than light, bg: надвишава скоростта на светлината}
- {en: has a negative real part, bg: има отрицателна реална част}
- {en: is a negative or complex active power, bg: е активна мощност с отрицателна или комплексна стойност}
- {en: describes a wave that grows or runs backwards, bg: 'описва вълна, която нараства или се движи назад'}
- {en: is below 1, bg: е под 1}
- {en: has a modulus above 1, bg: има модул над 1}
- {en: is an efficiency outside 0 to 100 %, bg: е КПД извън границите от 0 до 100 %}
