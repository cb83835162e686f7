id: concept-stub-character
title: Характер на входното съпротивление на отрязък
topic: special-loads
level: 2
given:
  end: {choice: {short: даден на късо, open: оставен на празен ход}}
  k: {choice: [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.75, 0.85, 1.5]}
statement: Отрязък от линия без загуби с дължина $l = {{ k.number }}\lambda$ е {{ end }} в края си.
steps:
  character:
    ask: Какво е входното му съпротивление?
    options:
      inductive: чисто индуктивно, с крайна стойност
      capacitive: чисто капацитивно, с крайна стойност
      zero: равно на нула
      infinite: безкрайно голямо
    formula: >
      (zero if end == short else infinite) if mod(k, 0.5) == 0
      else (infinite if end == short else zero) if mod(k, 0.5) == 0.25
      else (inductive if end == short else capacitive) if mod(k, 0.5) < 0.25
      else (capacitive if end == short else inductive)
    say: >
      {% if end == 'short' %}При късо съединение $Z_{ВХ} = jZ_C \tg\beta l$. То е индуктивно до $\lambda/4$, безкрайно при
      $\lambda/4$, капацитивно между $\lambda/4$ и $\lambda/2$ и нула при $\lambda/2$.{% else %}При празен ход
      $Z_{ВХ} = -jZ_C \cotg\beta l$. То е капацитивно до $\lambda/4$, нула при $\lambda/4$, индуктивно между $\lambda/4$ и
      $\lambda/2$ и безкрайно при $\lambda/2$.{% endif %} По-нататък всичко се повтаря през $\lambda/2$.
    mistakes:
      inductive:
        formula: inductive
        when: not (0 < mod(k, 0.5) < 0.25 if end == short else mod(k, 0.5) > 0.25)
        say: >
          Извадете от дължината целите полувълни. Съпротивлението е индуктивно при остатък между 0 и $\lambda/4$ за късо
          съединение и между $\lambda/4$ и $\lambda/2$ за празен ход.
      capacitive:
        formula: capacitive
        when: not (0 < mod(k, 0.5) < 0.25 if end == open else mod(k, 0.5) > 0.25)
        say: >
          Извадете от дължината целите полувълни. Съпротивлението е капацитивно при остатък между 0 и $\lambda/4$ за празен
          ход и между $\lambda/4$ и $\lambda/2$ за късо съединение.
      zero:
        formula: zero
        when: mod(k, 0.5) != (0 if end == short else 0.25)
        say: Нула се получава при късо съединение и цял брой полувълни или при празен ход и нечетен брой четвъртвълни.
      infinite:
        formula: infinite
        when: mod(k, 0.5) != (0 if end == open else 0.25)
        say: >
          Безкрайно съпротивление се получава при празен ход и цял брой полувълни или при късо съединение и нечетен брой
          четвъртвълни.
