@echo off
rem Runs the commands from the lib folder beside this file.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx256m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -cp "%~dp0lib\*" marytts.cli.Main %*
set STATUS=%ERRORLEVEL%
if %STATUS%==9009 echo mary: cannot find Java; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b %STATUS%
