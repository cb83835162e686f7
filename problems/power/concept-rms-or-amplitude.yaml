id: concept-rms-or-amplitude
title: Ефективна стойност и амплитуда в мощността
topic: power
level: 1
given:
  reading:
    choice:
      voltage_rms: Ефективната стойност на напрежението върху товара е $K$
      voltage_peak: Напрежението върху товара е $u(t) = K\sin\omega t$
      current_rms: Ефективната стойност на тока през товара е $K$
      current_peak: Токът през товара е $i(t) = K\sin\omega t$
statement: >
  Линия без загуби с характеристично съпротивление $Z_C$ работи в синусоидален режим със съгласуван товар. {{ reading }}.
steps:
  power:
    ask: На колко е равна активната мощност в товара?
    options:
      over: $K^2/Z_C$
      half_over: $K^2/(2Z_C)$
      times: $K^2 Z_C$
      half_times: $K^2 Z_C/2$
    formula: >
      over if reading == voltage_rms else half_over if reading == voltage_peak
      else times if reading == current_rms else half_times
    say: >
      Съгласуваният товар е активно съпротивление $Z_C$. С ефективни стойности $P = U^2/Z_C = I^2 Z_C$. Амплитудата е
      $\sqrt{2}$ пъти по-голяма от ефективната стойност, затова с амплитуди същите изрази се делят на 2.
    mistakes:
      amplitude-as-rms:
        formula: over if reading == voltage_peak else times
        when: reading == voltage_peak or reading == current_peak
        say: Множителят пред синуса е амплитудата. С нея изразът за мощността се дели на 2.
      rms-as-amplitude:
        formula: half_over if reading == voltage_rms else half_times
        when: reading == voltage_rms or reading == current_rms
        say: На 2 се дели само когато е зададена амплитудата, а тук стойността е ефективна.
      voltage-formula:
        formula: over
        when: reading == current_rms or reading == current_peak
        say: Този израз важи за ефективната стойност на напрежението, а тук е зададен токът.
      peak-voltage-formula:
        formula: half_over
        when: reading == current_rms or reading == current_peak
        say: Този израз важи за амплитудата на напрежението, а тук е зададен токът.
      current-formula:
        formula: times
        when: reading == voltage_rms or reading == voltage_peak
        say: Този израз важи за ефективната стойност на тока, а тук е зададено напрежението.
      peak-current-formula:
        formula: half_times
        when: reading == voltage_rms or reading == voltage_peak
        say: Този израз важи за амплитудата на тока, а тук е зададено напрежението.
