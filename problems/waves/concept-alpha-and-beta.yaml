id: concept-alpha-and-beta
title: Какво определят константите на затихване и на фазата
topic: waves
level: 1
given:
  change:
    choice:
      larger_alpha: '$\alpha_2 > \alpha_1$ и $\beta_2 = \beta_1$'
      smaller_alpha: '$\alpha_2 < \alpha_1$ и $\beta_2 = \beta_1$'
      larger_beta: '$\alpha_2 = \alpha_1$ и $\beta_2 > \beta_1$'
      smaller_beta: '$\alpha_2 = \alpha_1$ и $\beta_2 < \beta_1$'
statement: >
  Две линии с еднаква дължина, всяка със съгласуван товар, са захранени с едно и също синусоидално напрежение.
  Константите им на предаване са $\gamma_1 = \alpha_1 + j\beta_1$ и $\gamma_2 = \alpha_2 + j\beta_2$, като {{ change }}.
steps:
  effect:
    ask: По какво се отличава вълната във втората линия от тази в първата?
    options:
      weaker: достига до товара с по-малка амплитуда, но за същото време
      stronger: достига до товара с по-голяма амплитуда, но за същото време
      slower: достига до товара със същата амплитуда, но за по-дълго време
      faster: достига до товара със същата амплитуда, но за по-кратко време
    formula: >
      weaker if change == larger_alpha else stronger if change == smaller_alpha
      else slower if change == larger_beta else faster
    say: >
      Амплитудата при товара е $U_m e^{-\alpha l}$, така че зависи от $\alpha$, но не и от $\beta$. Фазовата скорост е
      $v = \omega/\beta$, затова времето $l/v$ расте с $\beta$ и не зависи от $\alpha$.
    mistakes:
      taken-for-weaker:
        formula: weaker
        when: change != larger_alpha
        say: Амплитудата $U_m e^{-\alpha l}$ е по-малка само при по-голяма константа на затихване.
      taken-for-stronger:
        formula: stronger
        when: change != smaller_alpha
        say: Амплитудата $U_m e^{-\alpha l}$ е по-голяма само при по-малка константа на затихване.
      taken-for-slower:
        formula: slower
        when: change != larger_beta
        say: Скоростта $v = \omega/\beta$ е по-малка само при по-голяма константа на фазата.
      taken-for-faster:
        formula: faster
        when: change != smaller_beta
        say: Скоростта $v = \omega/\beta$ е по-голяма само при по-малка константа на фазата.
