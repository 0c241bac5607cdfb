@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" --version >nul 2>&1
if errorlevel 1 (
    echo winrate: Java was not found, or is too old. Install Java 17 or newer, or set JAVA_HOME. 1>&2
    exit /b 1
)
"%JAVA%" -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\winrate.jar" %*
exit /b %ERRORLEVEL%
