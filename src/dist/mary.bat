@echo off
rem Runs the commands from the lib folder beside this file.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx256m.
rem MARY_CACHE names the folder for the classes that are stored to start quickly, or is "off".
setlocal
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto noJava
set "JARS=%~dp0lib\*"
set "SHARING=-Xshare:auto"
set "QUICK="
for %%C in (say normalise phonemise labels voices) do if "%~1"=="%%C" set "QUICK=-XX:-UsePerfData"
if not defined QUICK goto run

if not defined MARY_CACHE set "MARY_CACHE=%LOCALAPPDATA%\marytts"
if "%MARY_CACHE%"=="off" goto run
rem The archive is named after the sizes and times of this Java and these jars, and the jars' place.
rem Java checks the fit again, and runs without an archive that fails the check.
set KEY=0
for %%F in ("%JAVA%" "%~dp0lib\*.jar") do set /a "KEY=(KEY*31+%%~zF%%1000003)%%1000003"
for %%F in ("%JAVA%" "%~dp0mary.bat") do call :stamp "%%~tF"
set "PLACE=%~dp0"
set "PLACE=%PLACE::=%"
set "PLACE=%PLACE:\=-%"
set "ARCHIVE=%MARY_CACHE%\classes-%PLACE:~-60%%KEY%.jsa"
if not exist "%ARCHIVE%" call :storeClasses > nul 2>&1 < nul
if exist "%ARCHIVE%" for %%F in ("%ARCHIVE%") do if %%~zF gtr 0 set "SHARING=-XX:SharedArchiveFile=%%~F"

:run
rem Java's own warnings would go to standard output, into the results.
"%JAVA%" "%SHARING%" -Xlog:disable %QUICK% %JAVA_OPTS% -cp "%JARS%" marytts.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo mary: cannot find Java; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 1

:stamp
set "STAMP=%~1"
set "STAMP=%STAMP:/=%"
set "STAMP=%STAMP::=%"
set "KEY=%KEY%-%STAMP: =%"
exit /b

:storeClasses
mkdir "%MARY_CACHE%"
rem Only one process can hold this file open. The others run without the archive.
call :storeAlone 9> "%MARY_CACHE%\lock"
exit /b

:storeAlone
set "PART=%MARY_CACHE%\part"
"%JAVA%" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%PART%.list" -cp "%JARS%" marytts.cli.Rehearsal "%PART%.wav"
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%PART%.list" "-XX:SharedArchiveFile=%PART%.jsa" -cp "%JARS%"
rem A failure leaves an empty archive, so that it is not tried at every start.
if %ERRORLEVEL%==0 (move /y "%PART%.jsa" "%ARCHIVE%") else (type nul > "%ARCHIVE%")
del /f /q "%PART%.*"
exit /b
