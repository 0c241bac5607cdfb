#!/bin/sh
# Stands in for a flaky test. It fails in the given percentage of runs, and in the same runs every time.
draw=$(echo "flaky ${WINRATE_RUN:-$$}" | cksum | cksum)
if [ $((${draw%% *} % 100)) -lt "${1:-5}" ]; then
    echo "Timed out while waiting for the server" >&2
    exit 1
fi
