"""Which translation belongs to a type."""

from types import ModuleType
from typing import Any

from gapbridge.bridge import flint_types, own_types


def find(table: str, kind: type) -> Any:
    """The entry of the table "WRITERS" or "READERS" for this class or its nearest base, or None."""
    modules: list[ModuleType] = [own_types, flint_types]
    if kind.__module__.startswith("sympy."):  # it takes a second to import
        from gapbridge.bridge import sympy_types

        modules.append(sympy_types)
    tables = [getattr(module, table) for module in modules]
    return next((entries[base] for base in kind.__mro__ for entries in tables if base in entries), None)
