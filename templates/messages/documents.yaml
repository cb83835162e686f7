- en: PDFs need the Pango library, which was not found
  bg: за PDF файловете е нужна библиотеката Pango, а тя не е намерена
- en: "Install it and run the command again, or add --no-pdf.\n{here}\n{second}\n{third}"
  bg: "Инсталирайте я и изпълнете командата отново или добавете --no-pdf.\n{here}\n{second}\n{third}"
  browser: '{here}'
- en: 'On Debian or Ubuntu run: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'
  bg: 'В Debian или Ubuntu изпълнете: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'
  browser: >-
    Помолете администратора на компютъра да инсталира пакетите libpango-1.0-0, libpangoft2-1.0-0 и libharfbuzz-subset0,
    след което стартирайте sbornik отново.
- en: 'On macOS run: brew install pango (if it is still not found: export DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib)'
  bg: >-
    В macOS изпълнете: brew install pango (ако и след това не бъде намерена:
    export DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib)
  browser: Инсталирайте пакета pango чрез Homebrew и стартирайте sbornik отново.
- en: >-
    On Windows run: python -m pip install --force-reinstall gstreamer-libs (or do without that package: install
    MSYS2 from https://www.msys2.org, and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango)
  bg: >-
    В Windows изпълнете: python -m pip install --force-reinstall gstreamer-libs (или без този пакет: инсталирайте
    MSYS2 от https://www.msys2.org и в прозореца му UCRT64 изпълнете: pacman -S mingw-w64-ucrt-x86_64-pango)
  browser: >-
    Затворете sbornik, изтрийте папката „.venv“ до файла „run.cmd“ и щракнете два пъти върху него. Нужното ще се
    инсталира наново.
- en: 'Warning: without the HarfBuzz-Subset library, PDFs take five times longer. {advice}'
  bg: 'Внимание: без библиотеката HarfBuzz-Subset PDF файловете се създават пет пъти по-бавно. {advice}'
- en: PDFs need a temporary folder whose path has only Latin letters
  bg: за PDF файловете е нужна временна папка, в чийто път има само латински букви
- en: Make the folder C:\Temp, set the environment variable TMP to it, and start sbornik again.
  bg: >-
    Създайте папка C:\Temp, посочете я в променливата на средата TMP (в настройките на Windows) и стартирайте
    sbornik отново.
- en: a process that was making PDFs stopped unexpectedly
  bg: създаването на PDF файловете спря неочаквано
- en: 'Close other programs to free memory, then run the command again: it goes on where it stopped.'
  bg: 'Затворете други програми, за да освободите памет, и изпълнете командата отново: тя ще продължи оттам, докъдето е стигнала.'
  browser: 'Затворете други програми, за да освободите памет, и натиснете бутона отново: готовите листове са запазени.'
- en: was removed or damaged while the sheets were merged
  bg: файлът е бил изтрит или повреден, докато листовете са се обединявали
- en: Build again.
  bg: Създайте листовете отново.
- en: a template refers to {url}, which is outside this folder
  bg: шаблон използва {url}, което е извън тази папка
- en: Copy the file into templates/documents/ and refer to it by its name alone.
  bg: Копирайте файла в templates/documents/ и го посочете в шаблона само с името му.
- en: a template refers to {name}, which is not a picture, font or style sheet here
  bg: шаблон използва „{name}“, а тук няма такова изображение, шрифт или файл със стилове
- en: 'Put it there, as one of: {suffixes}.'
  bg: 'Поставете файла там в един от форматите: {suffixes}.'
- en: cannot read the template ({reason})
  bg: шаблонът не може да се прочете ({reason})
- en: cannot fill in the template ({reason})
  bg: шаблонът не може да се попълни ({reason})
- en: there is no template '{name}'
  bg: няма шаблон „{name}“
- en: out of memory
  bg: паметта не достига
- en: a repetition passes the limit of {most} items
  bg: повторение надхвърля ограничението от {most} елемента
- en: Mend the template, or delete it to use the bundled one.
  bg: Поправете шаблона или го изтрийте, за да се използва вграденият.
- en: key
  bg: ключ
- en: worksheets
  bg: листове
- en: solutions
  bg: решения
- en: reports
  bg: отчети за студентите
