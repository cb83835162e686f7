id: waves-from-extremes
title: Определяне на вълните и съпротивленията по измерени екстремуми
topic: standing-waves
level: 2
given:
  Z_C: {choice: [200, 240, 300, 350, 400, 450, 500, 600], unit: Ω}
  U_max: {from: 20, to: 300, step: 1, unit: V}
  U_min: {from: 5, to: 150, step: 1, unit: V}
require:
  - 1.4 < SWR < 8
statement: >
  По двупроводна линия без загуби със {{ Z_C }} се премества волтметър, който не я натоварва. Най-голямото му показание
  е {{ U_max }}, а най-малкото е {{ U_min }} (ефективни стойности). Линията е по-дълга от $\lambda/2$.
steps:
  SWR:
    formula: U_max / U_min
    say: Отношението на двете показания е коефициентът на стояща вълна.
  Gamma_abs:
    symbol: '|\dot\Gamma_T|'
    formula: reflection_modulus(SWR)
    ask: модула на коефициента на отражение при товара
    say: От него следва модулът на коефициента на отражение.
    mistakes:
      voltage-ratio:
        formula: U_min / U_max
        say: Коефициентът на отражение е отношение на двете вълни, а не на минимума към максимума.
      swr-for-reflection: {formula: SWR, say: 'Това е коефициентът на стояща вълна, а не на отражение.'}
  U_plus:
    formula: (U_max + U_min) / 2
    also: [U_max / (1 + Gamma_abs), U_min / (1 - Gamma_abs)]
    unit: V
    ask: ефективната стойност на напрежението на правата вълна
    say: В максимума двете вълни се събират, а в минимума се изваждат. Затова правата вълна е полусборът на показанията.
    mistakes:
      half-missing: {formula: 2 * U_plus, say: Пропуснато е делението на 2.}
      maximum-for-incident: {formula: U_max, say: 'В максимума се измерва сборът на двете вълни, а не само правата.'}
  U_minus:
    formula: (U_max - U_min) / 2
    also: [Gamma_abs * U_plus, U_max - U_plus, U_plus - U_min]
    unit: V
    ask: ефективната стойност на напрежението на отразената вълна
    say: Отразената вълна е полуразликата им.
    mistakes:
      half-missing: {formula: 2 * U_minus, say: Пропуснато е делението на 2.}
      minimum-for-reflected: {formula: U_min, say: 'В минимума се измерва разликата на двете вълни, а не отразената.'}
  Z_max:
    formula: Z_C * SWR
    also: ['impedance(Gamma_abs, Z_C)', Z_C * U_max / (U_plus - U_minus)]
    unit: Ω
    ask: входното съпротивление в точка на максимум на напрежението
    say: >
      Там, където напрежението е най-голямо, токът е най-малък, $U_{\mathrm{MIN}}/Z_C$, и е във фаза с него. Съпротивлението е
      чисто активно.
    mistakes:
      extremes-swapped:
        formula: Z_C / SWR
        say: В максимум на напрежението токът има минимум, така че съпротивлението е по-голямо от $Z_C$.
  Z_min:
    formula: Z_C / SWR
    also: ['impedance(-Gamma_abs, Z_C)', Z_C**2 / Z_max, Z_C * U_min / (U_plus + U_minus)]
    unit: Ω
    ask: входното съпротивление в точка на минимум на напрежението
    say: В минимум на напрежението токът е най-голям, $U_{\mathrm{MAX}}/Z_C$, и съпротивлението отново е активно.
    mistakes:
      extremes-swapped:
        formula: Z_C * SWR
        say: В минимум на напрежението токът има максимум, така че съпротивлението е по-малко от $Z_C$.
