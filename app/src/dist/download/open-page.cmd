@echo off
rem Opens winrate's page in the browser. The page works for as long as this window is open.
setlocal
title winrate
if not exist "%~dp0bin\winrate.cmd" (
    echo Unpack the whole zip first, with "Extract All". Then open this file in the unpacked folder.
    pause
    exit /b 1
)
rem winrate only opens a browser when it takes a person to be watching.
set "JAVA_OPTS=-Dwinrate.terminal=true %JAVA_OPTS%"

echo Starting winrate. Keep this window open while you use the page, and close it when you have finished.
call "%~dp0bin\winrate.cmd" serve
rem Bookmarks need the usual port, so another is used only if that one was refused.
if %ERRORLEVEL% equ 2 (
    echo Trying another port.
    call "%~dp0bin\winrate.cmd" serve --port 0
)
rem Keep the window open after an error, so that the message can be read.
if %ERRORLEVEL% neq 0 pause
