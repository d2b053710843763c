from gapbridge.homs.python_engine import PythonEngine
from gapbridge.limits import Limits
from gapbridge.rings import Ring


def covers(ring: Ring) -> bool:
    return True


class CompiledEngine(PythonEngine):
    def __init__(self, limits: Limits, threads: int | None) -> None:
        super().__init__(limits)
