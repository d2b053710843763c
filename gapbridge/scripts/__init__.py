"""Users' GAP programs: running them in a GAP process, and serving that process's calls on the compiled kernel."""
