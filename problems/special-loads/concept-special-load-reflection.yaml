id: concept-special-load-reflection
title: Отражение от особени товари
topic: special-loads
level: 1
given:
  end:
    choice:
      matched: е включен резистор, чието съпротивление е равно на характеристичното
      short: проводниците са дадени на късо
      open: не е включено нищо (празен ход)
      inductor: е включена идеална бобина
      capacitor: е включен идеален кондензатор
statement: В края на линия без загуби, захранена със синусоидално напрежение, {{ end }}.
steps:
  regime:
    ask: Какъв е коефициентът на отражение при товара?
    options:
      none: $\dot\Gamma_T = 0$
      inverted: $\dot\Gamma_T = -1$
      repeated: $\dot\Gamma_T = +1$
      turned: $|\dot\Gamma_T| = 1$, но $\dot\Gamma_T \ne \pm 1$
    formula: none if end == matched else inverted if end == short else repeated if end == open else turned
    say: >
      Формулата $\dot\Gamma_T = (Z_T - Z_C)/(Z_T + Z_C)$ дава 0 при $Z_T = Z_C$, −1 при късо съединение и +1 при празен ход.
      При $Z_T = jX$ числителят и знаменателят имат равни модули, а фазата зависи от $X$. Щом модулът е 1, минимумите
      на напрежението са нули и $\mathrm{SWR} = \infty$.
    mistakes:
      taken-as-matched:
        formula: none
        when: end != matched
        say: Отражение няма само при $Z_T = Z_C$. Товар, който не поглъща активна мощност, отразява цялата вълна.
      taken-as-short:
        formula: inverted
        when: end != short
        say: При $\dot\Gamma_T = -1$ напрежението в края е нула, а това става само при късо съединение.
      taken-as-open:
        formula: repeated
        when: end != open
        say: При $\dot\Gamma_T = +1$ токът в края е нула, а това става само при празен ход.
      taken-as-reactive:
        formula: turned
        when: end != inductor and end != capacitor
        say: Пълно отражение с фаза, различна от 0° и 180°, дават само чисто реактивните товари.
