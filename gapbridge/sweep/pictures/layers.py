"""Places for the vertices of a graph, in layers, by the method of Sugiyama, Tagawa and Toda."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from itertools import combinations, pairwise
from statistics import fmean

Point = tuple[float, int]  # across, and the layer

_SWEEPS = 24
_LANE = 0.3  # the room for an edge that passes through a layer, where a vertex takes 1


def lay_out(order: int, edges: Iterable[tuple[int, int]]) -> tuple[list[Point], dict[tuple[int, int], list[Point]]]:
    """The place of each vertex 0 ... order - 1, and the route of each edge (i, j), where i < j and i is drawn higher.

    An edge has a lane of its own in each layer that it crosses, so it never runs through a vertex.
    """
    edges = sorted(edges)
    depth = [0] * order
    for i, j in edges:
        depth[j] = max(depth[j], depth[i] + 1)
    for i in set(range(order)) - {j for _, j in edges}:  # a source sits just above its highest target
        depth[i] = min((depth[j] - 1 for source, j in edges if source == i), default=0)

    layer_of: dict[Hashable, int] = dict(enumerate(depth))
    routes: dict[tuple[int, int], list[Hashable]] = {}
    for i, j in edges:
        lanes: dict[Hashable, int] = {(i, j, layer): layer for layer in range(depth[i] + 1, depth[j])}
        layer_of |= lanes
        routes[i, j] = [i, *lanes, j]
    layers = [[node for node, at in layer_of.items() if at == layer] for layer in range(max(depth) + 1)]
    x = _untangled(layers, [step for route in routes.values() for step in pairwise(route)], order)
    points = {node: (x[node], layer) for node, layer in layer_of.items()}
    return [points[i] for i in range(order)], {edge: [points[node] for node in route] for edge, route in routes.items()}


def _untangled(
    layers: list[list[Hashable]], steps: list[tuple[Hashable, Hashable]], order: int
) -> dict[Hashable, float]:
    """Move each node towards its neighbours, down the layers and up again, and keep the pass with fewest crossings."""
    above, below = defaultdict(list), defaultdict(list)
    for upper, lower in steps:
        above[lower].append(upper)
        below[upper].append(lower)
    x: dict[Hashable, float] = {}
    for layer in layers:
        x |= _spaced(dict.fromkeys(layer, 0.0), order)
    tried = []
    for sweep in range(_SWEEPS):
        downwards = sweep % 2 == 0
        for layer in layers if downwards else reversed(layers):
            # Looking one way undoes crossings; looking both ways, in the later passes, straightens the edges.
            sides = [above, below] if sweep >= _SWEEPS // 2 else [above if downwards else below]
            near = {node: [other for side in sides for other in side[node]] or [node] for node in layer}
            x |= _spaced({node: fmean(x[other] for other in near[node]) for node in layer}, order)
        crossings = sum(_crossings([(x[u], x[v]) for u in layer for v in below[u]]) for layer in layers)
        tried.append((crossings, -sweep, dict(x)))
    return min(tried, key=lambda attempt: attempt[:2])[2]


def _spaced(wanted: dict[Hashable, float], order: int) -> dict[Hashable, float]:
    """The places nearest to those wanted at which nothing overlaps: crowded neighbours are pooled about their mean."""
    nodes = sorted(wanted, key=wanted.__getitem__)
    offsets = [0.0]
    for neighbours in pairwise(nodes):
        offsets.append(offsets[-1] + sum(1 if node in range(order) else _LANE for node in neighbours) / 2)
    pools: list[list[float]] = []
    for node, offset in zip(nodes, offsets):
        pools.append([wanted[node] - offset])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    shifts = [shift for pool in pools for shift in [fmean(pool)] * len(pool)]
    return {node: offset + shift for node, offset, shift in zip(nodes, offsets, shifts)}


def _crossings(segments: Sequence[tuple[float, float]]) -> int:
    return sum((a - c) * (b - d) < 0 for (a, b), (c, d) in combinations(segments, 2))
