- en: Name first the folder that 'sbornik build -o' wrote, such as output/homework-1.
  bg: Посочете първо папката, създадена от „sbornik build -o“, например output/homework-1.
  browser: Съставете листовете отново или възстановете курса от резервно копие.
- en: is a file
  bg: е файл, а не папка
- en: holds no run ({name})
  bg: не съдържа раздадена работа ({name})
- en: Restore it from a backup.
  bg: Възстановете го от резервно копие.
- en: Check that the disk has space and is connected, and run the command again.
  bg: Проверете дали дискът е свързан и има свободно място и опитайте отново.
- en: Close any program that has it open, and run the command again.
  bg: Затворете програмата, която го е отворила, и опитайте отново.
- en: Copy the folder to a place where you may write.
  bg: Копирайте папката на място, където имате право да записвате.
- en: Check that you may write in its folder.
  bg: Проверете дали имате право да записвате в папката му.
- en: has format {version}, which is newer than this sbornik knows ({known})
  bg: е във формат {version}, по-нов от познатия на тази версия на програмата ({known})
- en: is not a sbornik record
  bg: не е файл с данни на тази програма
- en: Use another folder.
  bg: Изберете друга папка.
- en: Upgrade sbornik. The record has not been changed.
  bg: Обновете програмата. Данните не са променени.
- en: is damaged
  bg: е повреден
- en: an argument or file name is not valid text
  bg: въведен текст или име на файл съдържа недопустими знаци
- en: cannot be used ({error})
  bg: не може да се използва ({error})
  browser: не може да се използва
- en: Type it again.
  bg: Въведете го отново.
