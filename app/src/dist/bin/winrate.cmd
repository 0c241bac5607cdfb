@echo off
setlocal
rem The download for people with no Java has a runtime of its own.
set "JAVA=%~dp0..\runtime\bin\java.exe"
if exist "%JAVA%" goto run
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
rem The first line is like "openjdk 17.0.2 2022-01-18". Java 8 has no such option.
"%JAVA%" --version 2>nul | findstr /r /c:"^[a-z][a-z]* 1[7-9]" /c:"^[a-z][a-z]* [2-9][0-9]" >nul
if errorlevel 1 (
    echo winrate: Java was not found, or is too old. Install Java 17 or newer, or set JAVA_HOME. 1>&2
    exit /b 1
)
:run
"%JAVA%" -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\winrate.jar" %*
exit /b %ERRORLEVEL%
