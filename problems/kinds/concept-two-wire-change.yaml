id: concept-two-wire-change
title: Размери и диелектрик на двупроводна линия
topic: kinds
level: 1
given:
  change:
    choice:
      apart: Проводниците се раздалечават, а радиусът им и диелектрикът остават същите
      thinner: Проводниците се заменят с по-тънки, а разстоянието между осите им и диелектрикът остават същите
      closer: Проводниците се доближават, а радиусът им и диелектрикът остават същите
      thicker: Проводниците се заменят с по-дебели, а разстоянието между осите им и диелектрикът остават същите
      denser: Диелектрикът се заменя с друг, с по-голяма проницаемост, а размерите остават същите
      twice_denser: Проницаемостта на диелектрика се удвоява, а размерите остават същите
      doubled: Радиусът на проводниците и разстоянието между осите им се удвояват, а диелектрикът остава същият
      halved: Радиусът на проводниците и разстоянието между осите им се намаляват наполовина, а диелектрикът остава същият
statement: >
  Двупроводна линия без загуби е разположена в еднороден немагнитен диелектрик. {{ change }}.
steps:
  effect:
    ask: Как се променят характеристичното съпротивление $Z_C$ и фазовата скорост $v$?
    options:
      higher: $Z_C$ нараства, а $v$ не се променя
      lower: $Z_C$ намалява, а $v$ не се променя
      both_lower: и $Z_C$, и $v$ намаляват
      same: нито $Z_C$, нито $v$ се променя
    formula: >
      higher if change == apart or change == thinner
      else lower if change == closer or change == thicker
      else same if change == doubled or change == halved
      else both_lower
    say: >
      Скоростта $v = c/\sqrt{\varepsilon_r}$ зависи само от диелектрика. Характеристичното съпротивление расте с
      отношението $d/a$ на разстоянието между осите към радиуса и е обратно пропорционално на $\sqrt{\varepsilon_r}$.
    mistakes:
      impedance-raised:
        formula: higher
        when: change != apart and change != thinner
        say: $Z_C$ нараства при същата скорост само ако се увеличи отношението $d/a$, а тук то не се увеличава.
      impedance-lowered:
        formula: lower
        when: change != closer and change != thicker
        say: $Z_C$ намалява при същата скорост само ако се намали отношението $d/a$, а тук то не намалява.
      speed-from-geometry:
        formula: both_lower
        when: change != denser and change != twice_denser
        say: Размерите се съкращават в произведението $L_0 C_0$, затова при същия диелектрик скоростта не се променя.
      change-ignored:
        formula: same
        when: change != doubled and change != halved
        say: $Z_C$ зависи от отношението $d/a$ и от $\varepsilon_r$, а тук едното от тях се променя.
