id: concept-wave-direction
title: Вид и посока на вълна по нейния израз
topic: waves
level: 2
given:
  wave:
    choice:
      incident: '$u = U_m e^{-\alpha x}\sin(\omega t - \beta x + \varphi)$'
      incident_reordered: '$u = U_m e^{-\alpha x}\sin(\beta x - \omega t)$'
      reflected: '$u = U_m e^{\alpha x}\sin(\omega t + \beta x + \varphi)$'
      reflected_with_velocity: '$u = U_m e^{\alpha x}\sin\left(\omega(t + x/v)\right)$'
      cosine_product: '$u = U_m \cos(\beta x)\sin(\omega t + \varphi)$'
      sine_product: '$u = U_m \sin(\beta x)\cos(\omega t)$'
statement: >
  Напрежение в линия се описва с израза {{ wave }}. Разстоянието $x$ се отчита от генератора към товара, а всички
  константи в израза са положителни.
steps:
  kind:
    ask: Каква вълна описва изразът?
    options:
      forward: вълна, която се движи към товара и затихва по пътя си
      backward: вълна, която се движи към генератора и затихва по пътя си
      growing: вълна, която се движи към товара и се усилва по пътя си
      standing: стояща вълна, чиито възли не се преместват по линията
    formula: >
      forward if wave == incident or wave == incident_reordered
      else backward if wave == reflected or wave == reflected_with_velocity else standing
    say: >
      Проследяваме точка с постоянна фаза. Ако $t$ и $x$ участват във фазата с противоположни знаци, точката се движи към
      товара, а при еднакви знаци – към генератора. И в двата случая амплитудата намалява по посока на движението.
      Ако $t$ и $x$ са в отделни множители, нулите на напрежението остават на място и вълната е стояща.
    mistakes:
      taken-for-incident:
        formula: forward
        when: wave != incident and wave != incident_reordered
        say: Към товара се движи вълна, в чиято фаза $t$ и $x$ участват с противоположни знаци.
      taken-for-reflected:
        formula: backward
        when: wave != reflected and wave != reflected_with_velocity
        say: Към генератора се движи вълна, в чиято фаза $t$ и $x$ участват с еднакви знаци.
      taken-for-amplified:
        formula: growing
        say: Пасивна линия не усилва. Множител $e^{\alpha x}$ има вълната, която идва от товара и затихва към генератора.
      taken-for-standing:
        formula: standing
        when: wave != cosine_product and wave != sine_product
        say: Тук $t$ и $x$ са в аргумента на една и съща синусоида, затова нулите ѝ се преместват с времето.
