"""The format of a store. Users keep these files: a change needs a new VERSION, and code that upgrades the old one.

Every row of `dimensions` and `bases` is a mathematical fact that stands alone. Nothing records which sweeps were asked
for or how far they got, so any subset of the rows is a valid store, and sweeps that share one cannot contradict it.
The comments are inside the statements, where SQLite keeps them for whoever opens the file.
"""

APPLICATION_ID = int.from_bytes(b"gbsw")
VERSION = 1

_SPACE = """ring INTEGER NOT NULL REFERENCES rings,
    kind TEXT NOT NULL,  -- 'hom' or 'ehom'
    domain INTEGER NOT NULL REFERENCES partitions,
    codomain INTEGER NOT NULL REFERENCES partitions,
    run INTEGER NOT NULL REFERENCES runs"""

STATEMENTS = (
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {VERSION}",
    """CREATE TABLE runs (  -- who wrote a row, so that it can be traced to a release
    id INTEGER PRIMARY KEY,
    started TEXT NOT NULL,  -- UTC
    release TEXT NOT NULL,
    engine TEXT NOT NULL
)""",
    """CREATE TABLE rings (
    id INTEGER PRIMARY KEY,
    e TEXT NOT NULL,  -- e and p are in decimal, since they can exceed 64 bits
    p TEXT NOT NULL,
    minimal_polynomial TEXT NOT NULL,  -- of q: a JSON list from q^0 up, or 'null' for an indeterminate
    UNIQUE (e, p, minimal_polynomial)
)""",
    """CREATE TABLE partitions (
    id INTEGER PRIMARY KEY,
    n INTEGER NOT NULL,
    parts TEXT NOT NULL UNIQUE  -- a JSON list without spaces: '[4,3,1,1]'
)""",
    f"""CREATE TABLE dimensions (  -- zeros are stored; a space without a row is not known
    {_SPACE},
    dimension INTEGER NOT NULL CHECK (typeof(dimension) = 'integer' AND dimension >= 0),
    PRIMARY KEY (ring, kind, domain, codomain)
) WITHOUT ROWID""",
    f"""CREATE TABLE bases (
    {_SPACE},
    basis TEXT NOT NULL,  -- the "basis" of a JSON document of version 1
    PRIMARY KEY (ring, kind, domain, codomain)
)""",
    f"""CREATE TABLE skips (  -- the last attempt that failed, for as long as none has succeeded
    {_SPACE},
    wanted TEXT NOT NULL,  -- 'dimension' or 'basis'
    message TEXT NOT NULL,
    limits TEXT,  -- a JSON object, or NULL if no limit was the cause
    PRIMARY KEY (ring, kind, domain, codomain, wanted)
) WITHOUT ROWID""",
    """CREATE TRIGGER dimensions_agree BEFORE INSERT ON dimensions WHEN NEW.dimension != (
    SELECT dimension FROM dimensions
    WHERE ring = NEW.ring AND kind = NEW.kind AND domain = NEW.domain AND codomain = NEW.codomain
) BEGIN SELECT RAISE(ABORT, 'a dimension just computed differs from the one stored'); END""",
    *(
        f"""CREATE TRIGGER {table}_end_skips AFTER INSERT ON {table} BEGIN
    DELETE FROM skips WHERE wanted = '{wanted}'
    AND ring = NEW.ring AND kind = NEW.kind AND domain = NEW.domain AND codomain = NEW.codomain;
END"""
        for table, wanted in [("dimensions", "dimension"), ("bases", "basis")]
    ),
    """CREATE VIEW results (e, p, minimal_polynomial, kind, n, domain, codomain, dimension) AS
SELECT e, p, minimal_polynomial, kind, mu.n, mu.parts, la.parts, dimension FROM dimensions
JOIN rings ON rings.id = ring JOIN partitions mu ON mu.id = domain JOIN partitions la ON la.id = codomain""",
)
