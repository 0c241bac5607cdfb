"""The whole command, beside a Python script that gets the same answer from SciPy."""
import subprocess
import sys

from harness import ROOT, Row, timed

SCRIPT = """
from scipy.integrate import quad
print(0.5 + 5 * quad(lambda u: u**9 * (0.55 - 0.45 * u * u) / (0.55 + 0.45 * u * u), 0, 1)[0])
"""


def wall_time(*command):
    return timed(lambda: subprocess.run(command, check=True, capture_output=True), 20)


def rows():
    ours = wall_time(ROOT / "winrate", "bias", "--p", "0.55", "--target", "10")
    yield Row("winrate bias --p 0.55 --target 10", ours, "Python and SciPy", wall_time(sys.executable, "-c", SCRIPT), 2)
