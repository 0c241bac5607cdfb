"""The searches for a design, each as a whole process."""
import os
import subprocess

from harness import ROOT, Row, timed

SEARCHES = [("simon --p0 0.5 --p1 0.55", 1.5, 5),
            ("shortest --lift 10% --max-trials 3000", 2, 5),
            ("shortest --p0 0.5 --p1 0.5049 --max-trials 100000", 60, 1)]


def rows():
    small = {**os.environ, "JAVA_OPTS": "-Xmx256m"}
    for line, allowed, repeats in SEARCHES:
        command = [ROOT / "winrate", "design", *line.split()]
        seconds = timed(lambda: subprocess.run(command, check=True, capture_output=True, env=small), repeats)
        yield Row(line, seconds, "the time allowed", allowed, 1)
