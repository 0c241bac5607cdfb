@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
rem The first line is like "openjdk 17.0.2 2022-01-18". Java 8 has no such option.
"%JAVA%" --version 2>nul | findstr /r /c:"^[a-z][a-z]* 1[7-9]" /c:"^[a-z][a-z]* [2-9][0-9]" >nul
if errorlevel 1 (
    echo winrate: Java was not found, or is too old. Install Java 17 or newer, or set JAVA_HOME. 1>&2
    exit /b 1
)
"%JAVA%" -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\winrate.jar" %*
exit /b %ERRORLEVEL%
