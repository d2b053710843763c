"""The graph of non-zero maps: an arrow from mu to lambda for each non-zero space, and a panel for each block."""

import os
from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch
from matplotlib.path import Path

from gapbridge.combinatorics import Partition
from gapbridge.errors import InputError, LimitError
from gapbridge.sweep.listing import Listing
from gapbridge.sweep.pictures.layers import Point, lay_out
from gapbridge.sweep.pictures.shared import COLOURS, Cells, block_label, label, read_cells, save, shade

MAX_ARROWS = 800
_LAYER = 0.5  # inches
_LETTER = 0.062  # the width of one in a label
_LEAN = 1.0  # the most that an edge moves across for each inch down, beside a label
_HALF_BOX = 0.105  # half the height of a label


def draw_graph(listing: Listing, path: str | os.PathLike[str]) -> None:
    cells = read_cells(listing)
    shown = [(mu, la) for (mu, la), value in cells.values.items() if mu != la or value != 1]
    if not shown:
        raise InputError("there is no graph to draw: the only non-zero maps are scalars")
    if len(shown) > MAX_ARROWS:
        raise LimitError(f"a graph has room for {MAX_ARROWS} arrows; choose some with --block or --max-rows")
    blocks = cells.blocks({mu for pair in shown for mu in pair})
    figure = Figure()
    axes = figure.add_axes((0, 0, 1, 1))  # its unit is the inch
    right, bottom = 0.0, 0.0
    for core, block in blocks.items():
        width, height = _draw_block(axes, cells, block, left=right)
        name = block_label(core, cells.ring.e)
        axes.text(right + width / 2, -0.4, name, ha="center", va="center", fontsize=9, color="#555555")
        right, bottom = right + width + 0.25, max(bottom, height)
    axes.set(xlim=(-0.25, right), ylim=(bottom + 0.25, -0.6))
    axes.set_axis_off()
    figure.set_size_inches(right + 0.25, bottom + 0.85)
    axes.set_title(f"Non-zero {cells.title}", fontsize=11)
    used = set(map(shade, cells.values.values()))
    handles = [Line2D([], [], color=colour, label=name) for name, colour in COLOURS.items() if name in used]
    key = {"title": r"$\mu \to \lambda$, of dimension", "title_fontsize": 8, "fontsize": 8, "frameon": False}
    axes.legend(handles=handles, loc="upper center", bbox_to_anchor=(0.5, 0), ncols=8, **key)
    save(figure, path, dpi=min(130, 8000 / max(right, bottom)))


def _draw_block(axes: Axes, cells: Cells, block: list[Partition], left: float) -> tuple[float, float]:
    """Draw it to the right of `left`, and return its width and height."""
    index = {mu: i for i, mu in enumerate(block)}
    arrows = {(index[mu], index[la]): value for (mu, la), value in cells.values.items() if mu in index and la in index}
    places, routes = lay_out(len(block), {(min(pair), max(pair)) for pair in arrows if pair[0] != pair[1]})
    unit = 0.2 + _LETTER * max(len(label(mu).translate(dict.fromkeys(b"${}^"))) for mu in block)
    xs = [x for route in [places, *routes.values()] for x, _ in route]
    start = min(xs) - 0.5

    def inches(point: Point) -> tuple[float, float]:
        return left + (point[0] - start) * unit, point[1] * _LAYER

    for i, mu in enumerate(block):
        end = arrows.get((i, i), 1)  # the identity is not drawn; a larger End colours the frame
        frame = {"ec": "#bbbbbb", "lw": 0.6} if end == 1 else {"ec": COLOURS[shade(end)], "lw": 1.6}
        box = {"boxstyle": "round,pad=0.25", "fc": "white", **frame}
        axes.text(*inches(places[i]), label(mu), ha="center", va="center", fontsize=8, bbox=box)
    for (i, j), value in arrows.items():
        if i != j:
            points = list(map(inches, routes[min(i, j), max(i, j)]))
            aside = 0 if (j, i) not in arrows else 0.025 if i < j else -0.025
            points = [(x + aside, y) for x, y in (points if i < j else reversed(points))]
            style = {"arrowstyle": "-|>", "mutation_scale": 7, "linewidth": 0.8, "color": COLOURS[shade(value)]}
            axes.add_patch(FancyArrowPatch(path=_curve(points, unit), **style))  # type: ignore[arg-type]
    return (max(xs) + 0.5 - start) * unit, max(layer for _, layer in places) * _LAYER


def _curve(points: list[tuple[float, float]], unit: float) -> Path:
    """From the edge of one label to the edge of another, steep wherever it passes between the labels of a layer."""
    down = _HALF_BOX if points[-1][1] > points[0][1] else -_HALF_BOX

    def port(at: tuple[float, float], towards: tuple[float, float], dy: float) -> tuple[float, float]:
        lean = (towards[0] - at[0]) / unit
        return at[0] + 0.17 * lean / (0.6 + abs(lean)), at[1] + dy

    stops = [port(points[0], points[1], down), *points[1:-1], port(points[-1], points[-2], -down)]
    slopes = [(x1 - x0) / (y1 - y0) for (x0, y0), (x1, y1) in pairwise(stops)]
    inner = [max(-_LEAN, min(_LEAN, min(a, b, key=abs))) if a * b > 0 else 0 for a, b in pairwise(slopes)]
    vertices = stops[:1]
    for ((x0, y0), (x1, y1)), (leaving, arriving) in zip(pairwise(stops), pairwise([slopes[0], *inner, slopes[-1]])):
        third = (y1 - y0) / 3
        vertices += [(x0 + leaving * third, y0 + third), (x1 - arriving * third, y1 - third), (x1, y1)]
    return Path(vertices, [Path.MOVETO] + [Path.CURVE4] * (len(vertices) - 1))
