"""Prints the requirements of gapbridge and of the extras named on the command line, one a line."""

import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
print(*project["dependencies"], sep="\n")
extras = sys.argv[1:]
while extras:
    for requirement in project["optional-dependencies"][extras.pop()]:
        if requirement.startswith("gapbridge["):
            extras += requirement.removeprefix("gapbridge[").removesuffix("]").split(",")
        else:
            print(requirement)
