"""What `winrate test` adds to each run of a command, and how many runs it needs beside two other tests."""
import itertools
import json
import math
import subprocess

import numpy
from scipy.stats import binom

from harness import ROOT, Row, timed

RUNS = 2000
# The good rate, the bad rate, and the chances of a false pass and a false fail. The second has the errors of "45 of 50".
GOALS = [(0.95, 0.8, 0.05, 0.01), (0.95, 0.8, 0.0481, 0.0378), (0.9, 0.75, 0.05, 0.01), (0.99, 0.95, 0.05, 0.01),
         (0.8, 0.5, 0.05, 0.01), (0.95, 0.9, 0.05, 0.05)]


def wall_time(*command):
    return timed(lambda: subprocess.run(command, check=True, capture_output=True))


def ours(good, bad, false_pass, false_fail):
    """Returns the average lengths at the good and the bad rate, and the longest. `test` runs this same design."""
    design = f"design shortest --p0 {bad} --p1 {good} --alpha {false_pass} --power {1 - false_fail:.12g} --format json"
    row = json.loads(subprocess.run([ROOT / "winrate", *design.split()], check=True, capture_output=True).stdout)[0]
    return row["expected_trials_at_p1"], row["expected_trials_at_p0"], row["max_trials"]


def play(rate, passes, fails):
    """Returns the chance of a pass and the average length, given when arrays of wins and losses pass and fail."""
    running, passed, length = numpy.ones(1), 0, 0
    while running.sum() > 1e-12:
        length += running.sum()
        running = numpy.convolve(running, [1 - rate, rate])
        wins = numpy.arange(len(running))
        losses = wins[::-1]
        passed += running[passes(wins, losses)].sum()
        running[passes(wins, losses) | fails(wins, losses)] = 0
    return passed, length


def k_of_n(good, bad, false_pass, false_fail):
    """The smallest fixed test, which is ended as soon as its decision is certain."""
    for n in itertools.count(1):
        k = int(binom.isf(false_pass, n, bad)) + 1
        if binom.cdf(k - 1, n, good) <= false_fail:
            lengths = [play(rate, lambda wins, _: wins >= k, lambda _, losses: losses > n - k)[1] for rate in (good, bad)]
            return *lengths, f"{k} of {n}"


def wald(good, bad, false_pass, false_fail, tuned):
    """Wald's own bounds give smaller errors than were asked for. Tuned, each is moved in as far as its error allows."""
    def llr(wins, losses):
        return wins * math.log(good / bad) + losses * math.log((1 - good) / (1 - bad))

    def result(upper, lower):
        return [play(rate, lambda w, l: llr(w, l) >= upper, lambda w, l: llr(w, l) <= -lower) for rate in (good, bad)]

    def meets(bounds):
        (power, _), (alpha, _) = result(*bounds)
        return alpha <= false_pass and 1 - power <= false_fail

    bounds = [math.log((1 - false_fail) / false_pass), math.log((1 - false_pass) / false_fail)]
    for step in (0.2, 0.05, 0.01) if tuned else ():
        while nearer := next(filter(meets, ([bounds[0], bounds[1] - step], [bounds[0] - step, bounds[1]])), None):
            bounds = nearer
    return [length for _, length in result(*bounds)]


def rows():
    one, many = (wall_time(ROOT / "winrate", "test", "--max-wins", str(runs), "--", "true") for runs in (1, RUNS + 1))
    shell = wall_time("sh", "-c", f"for run in $(seq {RUNS}); do /bin/true; done")
    yield Row("each run of true, starting it included", (many - one) / RUNS, "the time allowed", 0.005, 1)
    yield Row("the same", (many - one) / RUNS, "a loop in sh", shell / RUNS)
    yield f"a test of one run, for the whole process: {one:.2f} s"
    yield "average runs if good / if bad (and the most)"
    for goal in GOALS:
        yield ("good {} bad {} errors {}/{}:".format(*goal) + "  winrate {:.1f} / {:.1f} ({})".format(*ours(*goal))
               + "  k of n {:.1f} / {:.1f} ({})".format(*k_of_n(*goal))
               + "  Wald {:.1f} / {:.1f}".format(*wald(*goal, tuned=False))
               + "  tuned {:.1f} / {:.1f}".format(*wald(*goal, tuned=True)))
