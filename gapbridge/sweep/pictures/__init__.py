"""Pictures of a table. Importing this needs matplotlib."""

from gapbridge.sweep.extras import extra

extra("matplotlib", "plot")

from gapbridge.sweep.pictures.graph import draw_graph  # noqa: E402
from gapbridge.sweep.pictures.grid import draw_table  # noqa: E402
from gapbridge.sweep.pictures.shared import check_name  # noqa: E402

__all__ = ["check_name", "draw_graph", "draw_table"]
