"""results-1.jsonl holds results in format version 1. It never changes: users have files like it."""

import json
from pathlib import Path

import pytest

from gapbridge import Hecke, InputError, load

STORED = [json.loads(line) for line in Path(__file__).with_name("results-1.jsonl").read_text().splitlines()]


@pytest.mark.parametrize("document", STORED, ids=lambda document: f"{document['kind']} {document['ring']['field']}")
def test_a_stored_result_opens_whole_and_gap_still_confirms_it(document):
    result = load(document)
    assert document.items() <= result.to_dict().items()
    assert Hecke(q=result.ring.q).check(result).passed


def test_a_later_format_is_refused_by_name():
    with pytest.raises(InputError, match="format version 2"):
        load(STORED[0] | {"version": 2})
