"""Everything that touches GAP. Importing this package starts nothing: `session.gap()` does, on first use."""
