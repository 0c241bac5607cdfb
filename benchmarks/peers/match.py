"""Engine matches: how the intervals cover, a long history, and a large PGN file beside grep."""
import random
import subprocess
import tempfile
from pathlib import Path

from harness import JAR, JAVA, ROOT, Row, duration, jmh, timed

MATCHES = [JAVA, "-cp", JAR, "org.winrate.benchmarks.Matches"]
TESTS = 5379


def write_pgn(file):
    """A gigabyte of games as fastchess writes them, with a comment on every move."""
    rng = random.Random(1)
    bodies = ["\n".join(" ".join(f"{rng.choice('NBRQK')}{rng.choice('abcdefgh')}{rng.randint(1, 8)} "
                                 f"{{{rng.uniform(-2, 2):+.2f}/{rng.randint(9, 20)} {rng.random():.3f}s}}" for _ in range(3))
                        for _ in range(rng.randint(20, 70))) for _ in range(500)]
    with file.open("w") as out:
        game = 0
        while out.tell() < 1e9:
            white, black = ("dev", "base") if game % 2 == 0 else ("base", "dev")
            tags = {"Event": "Fastchess Tournament", "Site": "?", "Date": "2026.01.01", "Round": game // 2 + 1,
                    "White": white, "Black": black, "Result": rng.choice(["1-0", "0-1", "1/2-1/2"]), "SetUp": 1,
                    "FEN": f"rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 {game // 2}",
                    "GameDuration": "00:00:21", "PlyCount": 135, "Termination": "adjudication", "TimeControl": "8+0.08"}
            out.write("".join(f'[{tag} "{value}"]\n' for tag, value in tags.items()))
            out.write(f"\n{rng.choice(bodies)} {tags['Result']}\n\n")
            game += 1


def wall_time(*command):
    return timed(lambda: subprocess.run(command, check=True, capture_output=True), 3)


def rows():
    with tempfile.TemporaryDirectory() as name:
        log, pgn = Path(name, "log.txt"), Path(name, "games.pgn")
        log.write_bytes(subprocess.check_output([*MATCHES, str(TESTS)]))
        yield f"a commit log of {TESTS} tests, corrected: {duration(wall_time(ROOT / 'winrate', 'match', log, '--format', 'csv'))}"
        write_pgn(pgn)
        ours = wall_time("env", "JAVA_OPTS=-Xmx128m", ROOT / "winrate", "match", pgn, "--elo", "0,2")
        grep = wall_time("grep", "-c", r"^\[Result", pgn)
        warm = jmh("Games", "-p", f"file={pgn}", "-jvmArgs", "-Xmx128m")[f"pair {pgn}"]
        yield Row("1 GB of PGN, in a 128 MB heap", warm, "grep -c", grep, 1 / 4)
        yield Row("the same, for the whole process", ours, "grep -c", grep)
    yield from subprocess.check_output(MATCHES, text=True).splitlines()
