id: concept-mismatch-power
title: Къде отива мощността при несъгласуван товар
topic: power
level: 1
given:
  wanted:
    choice:
      load: поглъща товарът
      minimum: преминава към товара през сечение с минимум на напрежението
      back: пренася отразената вълна към генератора
      heat: се превръща в топлина в самата линия
statement: >
  Линия без загуби захранва несъгласуван товар. За модула на коефициента на отражение е изпълнено
  $0 < |\dot\Gamma_T| < 1$, а правата вълна пренася активна мощност $P^{+}$.
steps:
  share:
    ask: Каква активна мощност {{ wanted }}?
    options:
      absorbed: $(1 - |\dot\Gamma_T|^2)P^{+}$
      reflected: $|\dot\Gamma_T|^2 P^{+}$
      linear: $(1 - |\dot\Gamma_T|)P^{+}$
      nothing: нула
    formula: reflected if wanted == back else nothing if wanted == heat else absorbed
    say: >
      Отразената вълна връща към генератора мощност $|\dot\Gamma_T|^2 P^{+}$. В линията не се губи нищо, затова разликата
      $(1 - |\dot\Gamma_T|^2)P^{+}$ преминава през всяко нейно сечение и се поглъща от товара.
    mistakes:
      absorbed-share:
        formula: absorbed
        when: wanted == back or wanted == heat
        say: Това е мощността, която преминава по линията и се поглъща от товара.
      reflected-share:
        formula: reflected
        when: wanted != back
        say: Това е мощността на отразената вълна. Тя се връща към генератора и не остава нито в товара, нито в линията.
      square-missing:
        formula: linear
        say: Коефициентът на отражение е отношение на напрежения. В мощностите модулът му участва на квадрат.
      no-power:
        formula: nothing
        when: wanted != heat
        say: При $0 < |\dot\Gamma_T| < 1$ част от мощността се отразява, а останалата преминава през всяко сечение до товара.
