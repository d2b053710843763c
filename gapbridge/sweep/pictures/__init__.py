"""Pictures of a table. The grid needs matplotlib, and the graph Graphviz."""
