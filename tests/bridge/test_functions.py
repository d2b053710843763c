"""The declarations of GAP's functions are true and complete, and errors cross with their tags."""

import re
from pathlib import Path

import pytest

from gapbridge import InputError, LimitError
from gapbridge.bridge import functions
from gapbridge.bridge.functions import GAP, Function
from gapbridge.bridge.session import GapError, call, gap

RECORDS = [record for record in vars(functions).values() if isinstance(record, type)]
DECLARED = [f for record in RECORDS for f in vars(record).values() if isinstance(f, Function)]


def test_each_declared_function_exists_with_that_many_parameters():
    GAP.LoadPackage("hecke", False)
    for f in DECLARED:
        count = int(call("NumberArgumentsFunction", gap().eval(f.name)))
        assert count == len(f.parameters) or count < 0, f.name


def test_no_function_is_called_by_a_bare_name():
    sources = Path(functions.__file__).parent.glob("*.py")
    assert {file.name for file in sources if re.search(r"(?<![\w.])call\(", file.read_text())} == {
        "functions.py",
        "session.py",
    }


def test_an_error_has_its_own_tag_whatever_it_says():
    with pytest.raises(LimitError, match=r"^n is 1000, and the limit"):
        GAP.SpechtMatrices(1, [1000])
    with pytest.raises(InputError, match="is not a partition"):
        GAP.SpechtMatrices(1, "past SPECHTHOM.maxCells = 1")
    with pytest.raises(GapError) as raised:
        call("Error", "SpechtHom: n is 5, past SPECHTJUDGE.maxDegree = 4")
    assert type(raised.value) is GapError
