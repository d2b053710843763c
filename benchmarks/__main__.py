"""Prints the tables of docs/performance.md: `python -m benchmarks [TABLE ...]`."""

import sys

from benchmarks import growth, spaces, straightening, sweeps

TABLES = {
    "engines": spaces.engines,
    "larger": spaces.larger,
    "straightening": straightening.main,
    "growth": growth.main,
    "sweeps": sweeps.main,
}

if __name__ == "__main__":
    names = sys.argv[1:] or TABLES
    if not set(names) <= set(TABLES):
        sys.exit(f"the tables are: {', '.join(TABLES)}")
    for name in names:
        print(f"\n## {name}\n")
        TABLES[name]()
