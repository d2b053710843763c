"""Time and memory along Lyle's family, as a table and a plot."""

from pathlib import Path

from benchmarks.spaces import lyle
from benchmarks.timing import Timing, measure, print_heading, print_row
from gapbridge import count_semistandard

PRIMES = 5, 7, 11, 13, 17, 19, 23
PLOT = Path("build/growth.png")


def main() -> None:
    print_heading(["pair"], ["n", "unknowns", "dimension", "time", "memory"])
    unknowns, timings = [], []
    for p in PRIMES:
        unknowns.append(count_semistandard(*lyle(p)))
        timings.append(measure({"p": p}, "hom", *lyle(p)))
        print_row(f"L({p})", sum(lyle(p)[0]), unknowns[-1], timings[-1].size, *timings[-1].cells)
    plot(unknowns, timings)
    print(f"\nThe plot is {PLOT}.")


def plot(unknowns: list[int], timings: list[Timing]) -> None:
    from matplotlib.figure import Figure  # only now: a new process starts with its parent's peak memory

    figure = Figure(figsize=(8, 3.2), layout="constrained")
    time, memory = figure.subplots(1, 2)
    seconds = [timing.seconds for timing in timings]
    time.loglog(unknowns, seconds, "o-", label="measured")
    time.loglog(unknowns, [seconds[-1] * k / unknowns[-1] for k in unknowns], ":", color="grey", label="linear")
    for p, k, s in zip(PRIMES, unknowns, seconds):
        time.annotate(f"L({p})", (k, s), xytext=(0, 7), textcoords="offset points", ha="center", fontsize=8)
    time.set(xlabel="unknowns", ylabel="seconds")
    time.margins(0.12)
    time.legend(frameon=False)
    memory.plot([k / 1e6 for k in unknowns], [timing.megabytes for timing in timings], "o-")
    memory.set(xlabel="millions of unknowns", ylabel="peak MB of the process", ylim=(0, None))
    PLOT.parent.mkdir(exist_ok=True)
    figure.savefig(PLOT, dpi=110)
