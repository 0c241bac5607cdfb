"""Timing for both sides of a comparison."""
import json
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
JAVA = str(Path(os.environ["JAVA_HOME"], "bin/java")) if os.environ.get("JAVA_HOME") else "java"
JAR = ROOT / "benchmarks/target/quick/benchmarks.jar"


def duration(seconds):
    unit, size = next((u, s) for u, s in [("s", 1), ("ms", 1e-3), ("us", 1e-6), ("ns", 0)] if seconds >= s)
    return f"{seconds / (size or 1e-9):.3g} {unit}"


@dataclass
class Row:
    """Our time beside another. The ratio is theirs / ours, and the goal is the least ratio wanted."""
    what: str
    ours: float
    peer: str
    theirs: float
    goal: float | None = None

    def __str__(self):
        ratio = self.theirs / self.ours
        verdict = "" if self.goal is None else f"goal {self.goal:.4g}: {'met' if ratio >= self.goal else 'SHORT'}"
        return (f"{self.what:<44}{duration(self.ours):>9}   {self.peer:<20}{duration(self.theirs):>9}"
                f"{ratio:>10.2f}x  {verdict}")


def jmh(benchmark, *options):
    """Returns the seconds a call in the best repeat, keyed by the method's name and its parameters' values."""
    with tempfile.NamedTemporaryFile(suffix=".json") as results:
        subprocess.run([JAVA, "-jar", JAR, rf"\.{benchmark}\.", "-f", "1", "-wi", "3", "-w", "1", "-i", "5", "-r", "1",
                        "-bm", "avgt", "-tu", "s", "-foe", "true", "-v", "SILENT", "-rf", "json", "-rff", results.name,
                        *options], check=True)
        return {" ".join([run["benchmark"].rsplit(".", 1)[1], *run.get("params", {}).values()]):
                min(run["primaryMetric"]["rawData"][0]) for run in json.load(results)}


def timed(work, repeats=5, calls=1):
    """Returns the seconds a call in the best repeat, after one call to warm up."""
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        for _ in range(calls):
            work()
        times.append((time.perf_counter() - start) / calls)
    return min(times)
