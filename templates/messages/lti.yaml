- en: this is not the address of the page on which the tool is edited
  bg: това не е адресът на страницата, на която се редактира инструментът
- en: Save the tool in Moodle, choose Edit beside it, and copy the whole address from there.
  bg: Запазете инструмента в Moodle, изберете „Edit“ срещу него и копирайте целия адрес оттам.
- en: '''{text}'' is not an identifier that a platform gives'
  bg: „{text}“ не прилича на идентификатор от Moodle или Canvas
- en: '''{text}'' is not an address that begins with https://'
  bg: „{text}“ не е адрес, който започва с https://
- en: Copy it again, whole and with nothing around it.
  bg: Копирайте го отново, целия и без нищо около него.
- en: '{url} is not an address of the registered platform'
  bg: '{url} не е адрес на свързания Moodle'
- en: Moodle sends the call on to another address
  bg: Moodle препраща към друг адрес
- en: Check that the registered address is the one that Moodle has now.
  bg: Проверете дали записаният тук адрес е сегашният адрес на Moodle.
- en: Moodle's certificate is not trusted
  bg: Сертификатът на Moodle не е надежден
- en: Tell the administrator of Moodle.
  bg: Кажете на администратора на Moodle.
- en: Moodle does not answer
  bg: Moodle не отговаря
- en: Moodle's answer is too long
  bg: Отговорът на Moodle е твърде дълъг
- en: Moodle's answer cannot be understood
  bg: Отговорът на Moodle е неразбираем
- en: Moodle does not let the tool in ({status})
  bg: Moodle не допуска инструмента (код {status})
- en: Check the public key and the services in the tool's settings in Moodle.
  bg: Проверете „Public key“ и „Services“ в настройките на инструмента в Moodle.
- en: Check the tool's settings in Moodle under Services.
  bg: Проверете „Services“ в настройките на инструмента в Moodle.
- en: Moodle is out of order or busy ({status})
  bg: Moodle не работи или е претоварен (код {status})
- en: Moodle refuses ({status})
  bg: Moodle отказва (код {status})
- en: The activity may have been deleted.
  bg: Може би дейността е изтрита.
- en: It holds a later grade; if this goes on, check the clocks of both servers.
  bg: Там има по-нова оценка; ако това продължи, часовникът на някой от двата сървъра не е верен.
- en: Check that the student is enrolled there as a student.
  bg: Проверете дали студентът е записан там с роля на студент.
- en: 'The class list could not be read: {why}'
  bg: Списъкът на студентите не можа да се прочете. {why}
- en: 'The gradebook''s columns could not be read: {why}'
  bg: Колоните с оценки не можаха да се прочетат. {why}
- en: Moodle has not offered its class list
  bg: Moodle още не е дал достъп до списъка на студентите
- en: Allow it in the tool's settings under Services, and open the tool from Moodle once.
  bg: Разрешете го в „Services“ в настройките на инструмента и отворете инструмента веднъж от Moodle.
- en: nobody in the class has the number '{number}'
  bg: в курса няма студент с номер „{number}“
- en: '{number} is already joined to {name} in Moodle'
  bg: '{number} вече е разпознат като {name} от Moodle'
- en: Part them first.
  bg: Първо ги разделете.
- en: '{name} is left out: Moodle gives neither an ID number nor an e-mail.'
  bg: '{name} не влиза в списъка: Moodle не дава нито факултетен номер, нито имейл.'
- en: '{name} is left out: the ID number or e-mail is somebody else''s too. Say who it is on the page Moodle.'
  bg: '{name} не влиза в списъка: същият номер или имейл има и друг. Посочете кой е в „Moodle“, „Кой кой е“.'
- en: '{name} has no ID number in Moodle, and is listed by e-mail.'
  bg: '{name} няма факултетен номер в Moodle и се записва по имейл.'
