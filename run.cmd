@echo off
rem Sets up what is missing, then runs the tests (run test), the linters (run lint) or any sbornik command (run demo).
rem With no arguments, as when double-clicked, it opens the site.
rem Paths stay in quotes and out of blocks, since a folder's name may have brackets or an ampersand.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0"
set "python=%root%.venv\Scripts\python.exe"
set "packages=run.txt"
if "%~1"=="test" set "packages=dev.txt"
if "%~1"=="lint" set "packages=dev.txt"
if not exist "%root%requirements\install.py" goto not_unpacked
rem pip.exe is the last file of a new venv, so a first start that was cut short begins again.
if not exist "%root%.venv\Scripts\pip.exe" goto make_venv
"%python%" -c "import pip" >nul 2>nul
if "%errorlevel%"=="0" goto install

:make_venv
rem The Microsoft Store's stand-in for python fails this like any Python that will not do.
set "found="
call :try_python py -3
call :try_python python
call :try_python python3
if not defined found goto no_python
call :say first_start
%found% -m venv --clear "%root%.venv"
if not "%errorlevel%"=="0" goto not_installed

:install
"%python%" "%root%requirements\install.py" %packages%
if not "%errorlevel%"=="0" goto not_installed
if "%~1"=="" goto open
if "%~1"=="test" goto test
if "%~1"=="lint" goto lint
"%python%" -P -m grader %*
exit /b %errorlevel%

:open
"%python%" -P -m grader open
set "status=%errorlevel%"
rem 130 is Ctrl-C.
if not "%status%"=="0" if not "%status%"=="130" pause
exit /b %status%

:test
cd /d "%root%"
"%python%" -c "import sys, pytest; sys.exit(pytest.main(['-q', '-n', 'auto', *sys.argv[2:]]))" %*
exit /b %errorlevel%

:lint
cd /d "%root%"
.venv\Scripts\ruff check . || exit /b 1
.venv\Scripts\ruff format --check . || exit /b 1
.venv\Scripts\mypy || exit /b 1
.venv\Scripts\lint-imports --no-cache
exit /b %errorlevel%

:try_python
if defined found exit /b
call %* -c "import sys, sysconfig; sys.exit(sys.version_info < (3, 11) or sysconfig.get_platform() != 'win-amd64')" >nul 2>nul
if "%errorlevel%"=="0" set "found=%*"
exit /b

:not_unpacked
call :say unpack
goto failed

:no_python
call :say get_python
goto failed

:not_installed
call :say try_again

:failed
if "%~1"=="" pause
exit /b 1

:say
rem This file is UTF-8. The console gets its own code page back.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
call :text_%1 1>&2
if defined page chcp %page% >nul
exit /b

:text_first_start
echo Първото стартиране изтегля нужните пакети и трае няколко минути. Не затваряйте този прозорец.
echo The first start downloads packages and takes a few minutes. Keep this window open.
exit /b

:text_unpack
echo Първо разархивирайте цялата папка: десен бутон върху ZIP файла, „Извлечи всички“.
echo После стартирайте run.cmd от новата папка.
echo Unpack the whole folder first: right-click the ZIP file, Extract All. Then start run.cmd in the new folder.
exit /b

:text_get_python
echo За sbornik е нужен Python 3.11 или по-нов. Изтеглете „Windows installer (64-bit)“ от адреса по-долу,
echo инсталирайте го и стартирайте run.cmd отново.
echo sbornik needs Python 3.11 or newer. Install the "Windows installer (64-bit)", then start run.cmd again.
echo https://www.python.org/downloads/windows/
exit /b

:text_try_again
echo Инсталирането не завърши. Проверете дали има връзка с интернет, място на диска и право за запис
echo в тази папка и стартирайте run.cmd отново.
echo Setting up did not finish. Check the internet connection, the disk space and that you may write
echo in this folder, then start run.cmd again.
exit /b
