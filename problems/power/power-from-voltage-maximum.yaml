id: power-from-voltage-maximum
title: Определяне на мощностите по измерена стояща вълна
topic: power
level: 2
given:
  Z_C: {choice: [50, 60, 75, 100, 150, 300], unit: Ω}
  U_max: {symbol: 'U_{m,\mathrm{MAX}}', from: 40, to: 600, step: 5, unit: V}
  SWR: {from: 1.5, to: 5, step: 0.1}
statement: >
  По линия без загуби с характеристично съпротивление {{ Z_C }} е измерен коефициент на стояща вълна {{ SWR }}.
  В максимумите на стоящата вълна амплитудата на напрежението (а не ефективната му стойност) е {{ U_max }}.
steps:
  Gamma_T:
    symbol: '|\dot\Gamma_T|'
    formula: reflection_modulus(SWR)
    say: Коефициентът на стояща вълна дава модула на коефициента на отражение.
  U_plus:
    symbol: 'U_m^{+}'
    formula: U_max / (1 + Gamma_T)
    unit: V
    ask: амплитудата на напрежението на правата вълна
    say: В максимума двете вълни са във фаза и амплитудите им се събират, т.е. $U_{m,\mathrm{MAX}} = U_m^{+}(1 + |\dot\Gamma_T|)$.
    mistakes:
      maximum-for-incident: {formula: U_max, say: 'В максимума се събират правата и отразената вълна, така че правата е по-малка.'}
      full-reflection: {formula: U_max / 2, say: Правата вълна е половината от максимума само при пълно отражение.}
  P_plus:
    formula: U_plus**2 / (2 * Z_C)
    unit: W
    ask: активната мощност, пренасяна от правата вълна
    say: Напрежението е зададено с амплитудата си, затова в знаменателя има множител 2.
    mistakes:
      maximum-for-incident: {formula: U_max**2 / (2 * Z_C), say: Вместо амплитудата на правата вълна е заместен максимумът на напрежението.}
  P_minus:
    formula: Gamma_T**2 * P_plus
    also: [(U_max - U_plus)**2 / (2 * Z_C)]
    unit: W
    ask: активната мощност, пренасяна от отразената вълна (като положително число)
    say: Мощността на вълната е пропорционална на квадрата на напрежението ѝ.
    mistakes:
      square-missing: {formula: Gamma_T * P_plus, say: 'Отразената част от мощността е $|\dot\Gamma_T|^2$, а не $|\dot\Gamma_T|$.'}
  P_T:
    formula: P_plus - P_minus
    also: [P_plus * (1 - Gamma_T**2), U_max**2 / (2 * Z_C * SWR)]
    unit: W
    ask: активната мощност в товара
    say: Товарът поглъща разликата между мощностите на двете вълни.
    mistakes:
      square-missing: {formula: P_plus * (1 - Gamma_T), say: 'Погълнатата част от мощността е $1 - |\dot\Gamma_T|^2$, а не $1 - |\dot\Gamma_T|$.'}
      powers-added: {formula: P_plus + P_minus, say: 'Отразената вълна отнася мощност от товара, затова мощността ѝ се изважда.'}
