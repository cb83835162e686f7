- en: reading scans needs the library {name}, which could not be loaded
  bg: за разчитане на сканирани листове е нужна библиотеката {name}, която не може да се зареди
- en: 'Install the scanning libraries with: pip install "sbornik[scan]"'
  bg: 'Инсталирайте библиотеките за сканиране с: pip install "sbornik[scan]"'
  browser: Затворете програмата и я стартирайте отново с файла run, докато има връзка с интернет. Той ще инсталира липсващото.
- en: has more than the limit of {limit} pages
  bg: има повече от допустимите {limit} страници
- en: Scan the sheets in several batches.
  bg: Сканирайте листовете на няколко части.
- en: cannot be opened as a scan
  bg: не може да се отвори като сканиран документ
- en: Check that it is a file, and that no other program is still writing it.
  bg: Проверете дали файлът съществува и дали друга програма не го записва в момента.
- en: is damaged, locked with a password, or not a PDF, JPEG, PNG, TIFF or HEIC
  bg: файлът е повреден, защитен е с парола или не е PDF, JPEG, PNG, TIFF или HEIC
- en: Scan it again.
  bg: Сканирайте отново.
- en: has a picture of more than the limit of {limit} megapixels
  bg: съдържа изображение с повече от допустимите {limit} мегапиксела
- en: Scan it again at 200 or 300 dpi.
  bg: Сканирайте отново с 200 или 300 dpi.
- en: scanned page {number}
  bg: страница {number}
- en: The page is from another assignment.
  bg: Страницата е от друго задание.
- en: The page is from a printing of this assignment that is not on record.
  bg: Страницата е от това задание, но за такъв отпечатан лист няма запис.
- en: The picture shows parts of several sheets. Scan each page by itself.
  bg: На изображението се виждат части от няколко листа. Сканирайте всяка страница поотделно.
- en: The codes in the page's corners cannot be read. Scan it again, or say whose it is.
  bg: Кодовете в ъглите на страницата не се разчитат. Сканирайте я отново или посочете чия е.
- en: cannot be placed as page {page} of a sheet of {pages}
  bg: не може да бъде страница {page} от лист с общо {pages} стр.
- en: Choose another page, or scan it again.
  bg: Изберете друга страница или сканирайте отново.
- en: "this copy of the template leaves no room for the codes of 'scan: true'"
  bg: 'това копие на шаблона не оставя място за кодовете, нужни при „scan: true“'
- en: "this copy of the template does not mark the boxes for 'scan: true'"
  bg: 'това копие на шаблона не означава полетата за отговор, както е нужно при „scan: true“'
- en: "boxes {one} and {other} are less than 3 mm apart, too near for 'scan: true'"
  bg: 'полетата {one} и {other} са на по-малко от 3 mm едно от друго – твърде близо при „scan: true“'
- en: Delete the course's own copy to use the bundled one, or remove 'scan' from the assignment.
  bg: Изтрийте копието в папката на курса, за да се използва вграденият шаблон, или махнете „scan“ от заданието.
- en: a sheet for scanning has more than the limit of {limit} pages
  bg: листът за сканиране има повече от допустимите {limit} страници
- en: Give it fewer problems.
  bg: Включете по-малко задачи.
- en: Check the number and the row.
  bg: Проверете номера и варианта.
- en: Check the number, or add the student to the class list.
  bg: Проверете номера или добавете студента в списъка.
- en: Check the number, or first put right the student's other pages.
  bg: Проверете номера или първо поправете другите страници на студента.
- en: 'Give the assignment ''scan: true'', build it again, and print those sheets.'
  bg: 'Добавете в заданието „scan: true“, съставете листовете отново и отпечатайте новите.'
  browser: Изберете „с кодове за сканиране“ в настройките на работата, съставете листовете отново и отпечатайте новите.
- en: 'Pages read: {read}; scanned before: {seen}; blank: {blank}; to look at: {other}.'
  bg: 'Разчетени страници: {read}; сканирани по-рано: {seen}; празни: {blank}; за преглед: {other}.'
- en: Reload the page.
  bg: Презаредете страницата.
- en: an answer may have at most {limit} characters
  bg: отговорът може да е най-много {limit} знака
- en: from a scan
  bg: от сканиран лист
- en: has no sheets that were printed for scanning
  bg: няма листове, отпечатани за сканиране
- en: no sheet for scanning was printed for {student}
  bg: за {student} не е отпечатван лист за сканиране
- en: pages
  bg: страници
- en: the scanned page has since been moved or set aside
  bg: междувременно сканираната страница е преместена или отстранена
- en: '{file} is in black and white, which can erase pencil. Check its empty boxes against the paper, or scan it again in grey.'
  bg: 'Файлът {file} е сканиран черно-бяло и написаното с молив може да е изчезнало. Сверете празните полета с листовете или ги сканирайте отново в сиво.'
- en: '{file}, page {number}: {fault}'
  bg: '{file}, стр. {number}: {fault}'
- en: '{student} had row {had}, but this page is of row {row}'
  bg: '{student} е с вариант {had}, а тази страница е от вариант {row}'
- en: '{student} has the sheet {code} already'
  bg: '{student} вече има лист {code}'
