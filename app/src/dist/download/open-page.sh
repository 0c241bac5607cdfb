#!/bin/sh
# Opens winrate's page in the browser. The page works for as long as this script's window is open.
set -u

# Many Linux desktops run a script with no window, and then there would be no way to stop it.
if [ ! -t 0 ] && [ "${1:-}" != --in-window ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    for terminal in "x-terminal-emulator -e" "gnome-terminal --" "konsole -e" "xfce4-terminal -x" "xterm -e"; do
        # shellcheck disable=SC2086 # each is a program and its flag
        command -v "${terminal% *}" >/dev/null && exec $terminal /bin/sh "$0" --in-window
    done
fi

# A shortcut on the desktop may be a symbolic link to this script.
script=$(readlink -f -- "$0" 2>/dev/null) || script=$0
winrate=$(dirname -- "$script")/bin/winrate
# winrate only opens a browser when it takes a person to be watching.
export JAVA_OPTS="-Dwinrate.terminal=true ${JAVA_OPTS:-}"

echo "Starting winrate. Keep this window open while you use the page, and close it when you have finished."
"$winrate" serve
status=$?
# Bookmarks need the usual port, so another is used only if that one was refused.
if [ $status -eq 2 ]; then
    echo "Trying another port."
    "$winrate" serve --port 0
    status=$?
fi
# Keep the window open after an error, so that the message can be read. A status above 128 is a signal such as Ctrl-C.
if [ $status -le 128 ] && [ -t 0 ]; then
    echo "Press Enter to close this window."
    read -r _
fi
exit $status
