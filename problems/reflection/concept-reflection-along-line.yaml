id: concept-reflection-along-line
title: Как се изменя коефициентът на отражение по линията
topic: reflection
level: 2
given:
  line: {choice: {lossless: без загуби, lossy: със загуби}}
  shift:
    choice:
      quarter: $\lambda/4$
      half: $\lambda/2$
      three_quarters: $3\lambda/4$
      whole: $\lambda$
statement: >
  Линия {{ line }} захранва несъгласуван товар. Дължината на вълната в нея е $\lambda$. Сечението $A$ е на разстояние
  {{ shift }} от товара.
steps:
  change:
    ask: Какъв е коефициентът на отражение в сечението $A$ в сравнение с този при товара?
    options:
      same: със същия модул и със същата фаза
      opposite: със същия модул и с фаза, която се различава със 180°
      smaller: с по-малък модул и със същата фаза
      smaller_opposite: с по-малък модул и с фаза, която се различава със 180°
    formula: >
      (same if line == lossless else smaller) if shift == half or shift == whole
      else (opposite if line == lossless else smaller_opposite)
    say: >
      От $\dot\Gamma(z) = \dot\Gamma_T e^{-2\alpha z} e^{-j2\beta z}$ се вижда, че модулът намалява само ако има загуби.
      Фазата се изменя със 180° на всяка четвърт дължина на вълната и се повтаря през $\lambda/2$.
    mistakes:
      modulus-misjudged:
        formula: >
          smaller if change == same else same if change == smaller
          else smaller_opposite if change == opposite else opposite
        say: Фазата е вярна, но модулът се умножава по $e^{-2\alpha z}$. Без загуби той се запазва, а със загуби намалява.
      phase-misjudged:
        formula: >
          opposite if change == same else same if change == opposite
          else smaller_opposite if change == smaller else smaller
        say: Модулът е верен, но фазата се изменя с $2\beta z$, т.е. със 180° на всяка четвърт дължина на вълната.
      both-misjudged:
        formula: >
          smaller_opposite if change == same else same if change == smaller_opposite
          else smaller if change == opposite else opposite
        say: Модулът намалява само по линия със загуби, а фазата се изменя със 180° на всяка четвърт дължина на вълната.
