id: concept-spacing-of-extremes
title: Разстояния между екстремумите
topic: standing-waves
level: 1
given:
  pair:
    choice:
      minima: два съседни минимума на напрежението
      current_maxima: два съседни максимума на тока
      neighbours: максимум на напрежението и съседния му минимум на напрежението
      both_maxima: максимум на напрежението и най-близкия максимум на тока
      second_maximum: минимум на напрежението и втория максимум на напрежението след него
      first_third: първия и третия минимум на напрежението
statement: >
  Дълга линия без загуби захранва несъгласуван товар. Дължината на вълната в нея е $\lambda$. Разглеждат се ефективните
  стойности на напрежението и на тока по линията. {% if pair == 'first_third' %}Минимумите се броят от
  товара.{% endif %}
steps:
  distance:
    ask: Какво е разстоянието между {{ pair }}?
    options: {quarter: $\lambda/4$, half: $\lambda/2$, three_quarters: $3\lambda/4$, whole: $\lambda$}
    formula: >
      three_quarters if pair == second_maximum else whole if pair == first_third
      else half if pair == minima or pair == current_maxima else quarter
    say: >
      Фазовата разлика между двете вълни се изменя с $2\beta z$, затова картината се повтаря през $\lambda/2$, а
      максимумите и минимумите се редуват през $\lambda/4$. Токът има максимум там, където напрежението има минимум.
    mistakes:
      three-quarters:
        formula: three_quarters
        when: pair != second_maximum
        say: На разстояние $3\lambda/4$ от минимум е вторият максимум на същата величина след него.
      quarter-wave:
        formula: quarter
        when: pair != neighbours and pair != both_maxima
        say: На $\lambda/4$ от максимум на напрежението са съседният минимум на напрежението и максимумът на тока.
      half-wave:
        formula: half
        when: pair != minima and pair != current_maxima
        say: На разстояние $\lambda/2$ един от друг са два съседни еднакви екстремума на една и съща величина.
      whole-wave:
        formula: whole
        when: pair != first_third
        say: Картината се повтаря през $\lambda/2$, така че в една дължина на вълната тя се побира два пъти.
