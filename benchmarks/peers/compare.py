"""Runs each suite and prints its rows. A suite is a module whose rows() yields lines or harness.Row."""
import importlib
import sys

SUITES = ["moments", "rules", "paths", "everyday", "records", "money", "arms", "forecast", "simulation", "match", "design", "live", "page", "startup", "accuracy", "limits"]


def main(names):
    if unknown := set(names) - set(SUITES):
        sys.exit(f"no suite {', '.join(unknown)}; choose from {', '.join(SUITES)}")
    for name in names or SUITES:
        print(f"\n{name}")
        for row in importlib.import_module(name).rows():
            print(f"  {row}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
