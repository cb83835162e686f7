id: concept-rms-or-amplitude
title: Активна мощност в съгласуван товар
topic: power
level: 1
given:
  quantity: {choice: {voltage: напрежението върху товара, current: тока през товара}}
  measure: {choice: {rms: Ефективната, peak: Моментната}}
statement: >
  Линия без загуби с характеристично съпротивление $Z_C$ работи в синусоидален режим със съгласуван товар. {{ measure }}
  стойност на {{ quantity }} е {% if measure == 'rms' %}$K${% else %}$K\sin\omega t${% endif %}.
steps:
  power:
    ask: На колко е равна активната мощност в товара?
    options:
      whole: '{% if quantity == "voltage" %}$K^2/Z_C${% else %}$K^2 Z_C${% endif %}'
      half: '{% if quantity == "voltage" %}$K^2/(2Z_C)${% else %}$K^2 Z_C/2${% endif %}'
      double: '{% if quantity == "voltage" %}$2K^2/Z_C${% else %}$2K^2 Z_C${% endif %}'
      root: '{% if quantity == "voltage" %}$K^2/(\sqrt{2}Z_C)${% else %}$K^2 Z_C/\sqrt{2}${% endif %}'
    formula: whole if measure == rms else half
    say: >
      Съгласуваният товар е активно съпротивление $Z_C$. С ефективни стойности $P = U^2/Z_C = I^2 Z_C$. Амплитудата е
      $\sqrt{2}$ пъти по-голяма от ефективната стойност, затова с амплитуди същите изрази се делят на 2.
    mistakes:
      amplitude-as-rms:
        formula: whole
        when: measure == peak
        say: Множителят пред синуса е амплитудата. С нея изразът за мощността се дели на 2.
      rms-as-amplitude:
        formula: half
        when: measure == rms
        say: На 2 се дели само когато е зададена амплитудата, а тук стойността е ефективна.
      root-multiplied:
        formula: double
        say: Тук $K$ е умножено по $\sqrt{2}$. Мощността се пресмята с ефективната стойност, а тя е по-малка от амплитудата.
      root-not-squared:
        formula: root
        say: На $\sqrt{2}$ се дели само амплитуда, и то преди повдигането на квадрат, така че делителят става 2.
