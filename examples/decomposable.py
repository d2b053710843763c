"""Lists the decomposable Specht modules in characteristic 2, up to n = 16, one from each conjugate pair."""

from gapbridge import conjugate
from gapbridge.sweep import sweep

for entry in sweep(n=range(1, 17), p=2, summands=True).decomposable():
    if entry.domain >= conjugate(entry.domain):
        print(sum(entry.domain), entry.domain, "=", " + ".join(map(str, entry.summands)))
