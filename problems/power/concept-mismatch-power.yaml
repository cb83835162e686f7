id: concept-mismatch-power
title: Къде отива мощността при несъгласуван товар
topic: power
level: 1
given:
  wanted:
    choice:
      load: се поглъща от товара
      minimum: преминава към товара през сечение с минимум на напрежението
      back: се пренася от отразената вълна към генератора
      heat: се превръща в топлина в самата линия
statement: >
  Линия без загуби захранва несъгласуван товар. Модулът на коефициента на отражение е $\Gamma_T$, като
  $0 < \Gamma_T < 1$, а правата вълна пренася активна мощност $P^{+}$.
steps:
  share:
    ask: Каква активна мощност {{ wanted }}?
    options:
      absorbed: $(1 - \Gamma_T^2)P^{+}$
      reflected: $\Gamma_T^2 P^{+}$
      linear: $(1 - \Gamma_T)P^{+}$
      nothing: никаква
    formula: reflected if wanted == back else nothing if wanted == heat else absorbed
    say: >
      Отразената вълна връща към генератора мощност $\Gamma_T^2 P^{+}$. В линията не се губи нищо, затова разликата
      $(1 - \Gamma_T^2)P^{+}$ преминава през всяко нейно сечение и се поглъща от товара.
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
        say: $\Gamma_T$ е отношение на напрежения. В мощностите то участва на квадрат.
      no-power:
        formula: nothing
        when: wanted != heat
        say: При $0 < \Gamma_T < 1$ част от мощността се отразява, а останалата преминава през всяко сечение до товара.
