"""The largest relative error of each function, by region, against the high-precision tables."""
import subprocess

from harness import JAR, JAVA, ROOT


def rows():
    command = [JAVA, "-cp", JAR, "org.winrate.benchmarks.Accuracy", ROOT / "core/src/test/resources"]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
