"""Prints the tables of docs/performance.md: `python -m benchmarks [TABLE ...]`."""

import sys

from benchmarks import methods, spaces, straightening, summands, sweeps

TABLES = {
    "methods": methods.side_by_side,
    "growth": methods.growth,
    "engines": spaces.engines,
    "larger": spaces.larger,
    "straightening": straightening.main,
    "summands": summands.main,
    "sweeps": sweeps.main,
}

if __name__ == "__main__":
    names = sys.argv[1:] or TABLES
    if not set(names) <= set(TABLES):
        sys.exit(f"the tables are: {', '.join(TABLES)}")
    for name in names:
        print(f"\n## {name}\n")
        TABLES[name]()
