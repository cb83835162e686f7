id: concept-lumped-or-distributed
title: Съсредоточени или разпределени параметри
topic: parameters
level: 1
given:
  line:  # the value is l/λ
    choice:
      long_power_line: {text: въздушен електропровод с дължина 1500 km при честота 50 Hz, value: 0.25}
      board_track: {text: 'писта на печатна платка с дължина 3 cm при честота 2,5 GHz', value: 0.5}
      antenna_feeder: {text: антенен кабел с дължина 2 m при честота 75 MHz, value: 0.75}
      short_power_line: {text: въздушен електропровод с дължина 6 km при честота 50 Hz, value: 0.001}
      chip_lead: {text: проводна връзка с дължина 6 mm при честота 100 MHz, value: 0.002}
      audio_cable: {text: кабел за високоговорител с дължина 20 m при честота 5 kHz, value: 0.0005}
  ratio: {symbol: 'l/\lambda', formula: line, digits: 2}
statement: >
  Трябва да се анализира {{ line }}. Фазовата скорост е между $c/2$ и $c$, където $c = 3\cdot10^{8}\,\mathrm{m/s}$.
  Сравнете дължината на линията с дължината на вълната.
steps:
  model:
    ask: Като каква верига е уместно да се разглежда линията и защо?
    options:
      lumped: със съсредоточени параметри, защото дължината ѝ е много по-малка от дължината на вълната
      distributed: с разпределени параметри, защото дължината ѝ е съизмерима с дължината на вълната
      lumped_though_long: със съсредоточени параметри, защото дължината ѝ е съизмерима с дължината на вълната
      distributed_though_short: с разпределени параметри, защото дължината ѝ е много по-малка от дължината на вълната
    formula: distributed if line > 0.1 else lumped
    say: >
      Решаващо е отношението на дължината $l$ към дължината на вълната $\lambda = v/f$, а не дължината или честотата
      поотделно. Тук $l/\lambda$ е около {{ ratio.number }}. При $l \ll \lambda$ закъснението по линията е пренебрежимо
      спрямо периода. В противен случай напрежението и токът зависят забележимо и от мястото.
    mistakes:
      wavelength-overestimated:
        formula: lumped
        when: line > 0.1
        say: Пресметнете $\lambda = v/f$. Тази линия заема значителна част от една дължина на вълната.
      wavelength-underestimated:
        formula: distributed
        when: line < 0.1
        say: Пресметнете $\lambda = v/f$. Дължината на тази линия е под една стотна от дължината на вълната.
      long-line-lumped:
        formula: lumped_though_long
        say: По линия, съизмерима с дължината на вълната, фазата се изменя значително и съсредоточената схема не важи.
      short-line-distributed:
        formula: distributed_though_short
        say: При $l \ll \lambda$ закъснението по линията може да се пренебрегне.
