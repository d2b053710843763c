-- A store of schema version 1. Every later release must read it, so never change this file.
PRAGMA application_id = 1734505335;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE bases (
    ring INTEGER NOT NULL REFERENCES rings,
    kind TEXT NOT NULL,  -- 'hom' or 'ehom'
    domain INTEGER NOT NULL REFERENCES partitions,
    codomain INTEGER NOT NULL REFERENCES partitions,
    run INTEGER NOT NULL REFERENCES runs,
    basis TEXT NOT NULL,  -- the "basis" of a JSON document of version 1
    PRIMARY KEY (ring, kind, domain, codomain)
);
INSERT INTO "bases" VALUES(1,'hom',1,3,1,'[{"form":"tableau","terms":[{"tableau":[[1,1,2]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(1,'hom',1,1,1,'[{"form":"tableau","terms":[{"tableau":[[1,1,1]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(2,'hom',1,1,3,'[{"form":"tableau","terms":[{"tableau":[[1,1,1]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(2,'hom',1,3,3,'[{"form":"tableau","terms":[{"tableau":[[1,1,2]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(3,'hom',1,1,4,'[{"form":"tableau","terms":[{"tableau":[[1,1,1]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(3,'hom',1,3,4,'[{"form":"tableau","terms":[{"tableau":[[1,1,2]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(4,'hom',1,3,5,'[{"form":"tableau","terms":[{"tableau":[[1,1,2]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(4,'hom',1,1,5,'[{"form":"tableau","terms":[{"tableau":[[1,1,1]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(5,'hom',6,6,6,'[{"form":"tableau","terms":[{"tableau":[[1],[2]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(6,'hom',6,6,7,'[{"form":"tableau","terms":[{"tableau":[[1],[2]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(7,'hom',6,7,8,'[{"form":"generator","terms":[{"tableau":[[1,1]],"coefficient":[1]}]}]');
INSERT INTO "bases" VALUES(7,'hom',6,6,8,'[{"form":"generator","terms":[{"tableau":[[1,1]],"coefficient":[1]}]}]');
CREATE TABLE dimensions (  -- zeros are stored; a space without a row is not known
    ring INTEGER NOT NULL REFERENCES rings,
    kind TEXT NOT NULL,  -- 'hom' or 'ehom'
    domain INTEGER NOT NULL REFERENCES partitions,
    codomain INTEGER NOT NULL REFERENCES partitions,
    run INTEGER NOT NULL REFERENCES runs,
    dimension INTEGER NOT NULL CHECK (typeof(dimension) = 'integer' AND dimension >= 0),
    PRIMARY KEY (ring, kind, domain, codomain)
) WITHOUT ROWID;
INSERT INTO "dimensions" VALUES(1,'ehom',1,2,1,0);
INSERT INTO "dimensions" VALUES(1,'ehom',1,3,1,1);
INSERT INTO "dimensions" VALUES(1,'hom',1,1,1,1);
INSERT INTO "dimensions" VALUES(1,'hom',1,2,1,0);
INSERT INTO "dimensions" VALUES(1,'hom',1,3,1,1);
INSERT INTO "dimensions" VALUES(2,'ehom',1,2,3,0);
INSERT INTO "dimensions" VALUES(2,'ehom',1,3,3,1);
INSERT INTO "dimensions" VALUES(2,'hom',1,1,3,1);
INSERT INTO "dimensions" VALUES(2,'hom',1,2,3,0);
INSERT INTO "dimensions" VALUES(2,'hom',1,3,3,1);
INSERT INTO "dimensions" VALUES(3,'ehom',1,2,4,0);
INSERT INTO "dimensions" VALUES(3,'ehom',1,3,4,1);
INSERT INTO "dimensions" VALUES(3,'hom',1,1,4,1);
INSERT INTO "dimensions" VALUES(3,'hom',1,2,4,0);
INSERT INTO "dimensions" VALUES(3,'hom',1,3,4,1);
INSERT INTO "dimensions" VALUES(4,'ehom',1,2,5,0);
INSERT INTO "dimensions" VALUES(4,'ehom',1,3,5,1);
INSERT INTO "dimensions" VALUES(4,'hom',1,1,5,1);
INSERT INTO "dimensions" VALUES(4,'hom',1,2,5,0);
INSERT INTO "dimensions" VALUES(4,'hom',1,3,5,1);
INSERT INTO "dimensions" VALUES(5,'hom',6,6,6,1);
INSERT INTO "dimensions" VALUES(5,'hom',6,7,6,0);
INSERT INTO "dimensions" VALUES(6,'hom',6,6,7,1);
INSERT INTO "dimensions" VALUES(6,'hom',6,7,7,0);
INSERT INTO "dimensions" VALUES(7,'hom',6,6,8,1);
INSERT INTO "dimensions" VALUES(7,'hom',6,7,8,1);
CREATE TABLE partitions (
    id INTEGER PRIMARY KEY,
    n INTEGER NOT NULL,
    parts TEXT NOT NULL UNIQUE  -- a JSON list without spaces: '[4,3,1,1]'
);
INSERT INTO "partitions" VALUES(1,3,'[3]');
INSERT INTO "partitions" VALUES(2,3,'[1,1,1]');
INSERT INTO "partitions" VALUES(3,3,'[2,1]');
INSERT INTO "partitions" VALUES(4,28,'[13,9,6]');
INSERT INTO "partitions" VALUES(5,28,'[9,9,6,2,2]');
INSERT INTO "partitions" VALUES(6,2,'[1,1]');
INSERT INTO "partitions" VALUES(7,2,'[2]');
CREATE TABLE rings (
    id INTEGER PRIMARY KEY,
    e TEXT NOT NULL,  -- e and p are in decimal, since they can exceed 64 bits
    p TEXT NOT NULL,
    minimal_polynomial TEXT NOT NULL,  -- of q: a JSON list from q^0 up, or 'null' for an indeterminate
    UNIQUE (e, p, minimal_polynomial)
);
INSERT INTO "rings" VALUES(1,'3','3','[2,1]');
INSERT INTO "rings" VALUES(2,'3','0','[1,1,1]');
INSERT INTO "rings" VALUES(3,'3','2','[1,1,1]');
INSERT INTO "rings" VALUES(4,'3','7','[3,1]');
INSERT INTO "rings" VALUES(5,'0','0','null');
INSERT INTO "rings" VALUES(6,'0','0','["-1/2",1]');
INSERT INTO "rings" VALUES(7,'2','2','[1,1]');
CREATE TABLE runs (  -- who wrote a row, so that it can be traced to a release
    id INTEGER PRIMARY KEY,
    started TEXT NOT NULL,  -- UTC
    release TEXT NOT NULL,
    engine TEXT NOT NULL
);
INSERT INTO "runs" VALUES(1,'2026-12-21 07:38:36','0.1.0','auto');
INSERT INTO "runs" VALUES(2,'2026-12-21 07:38:36','0.1.0','auto');
INSERT INTO "runs" VALUES(3,'2026-12-21 08:51:44','0.1.0','auto');
INSERT INTO "runs" VALUES(4,'2026-12-21 08:51:45','0.1.0','auto');
INSERT INTO "runs" VALUES(5,'2026-12-21 08:51:45','0.1.0','auto');
INSERT INTO "runs" VALUES(6,'2026-12-21 08:51:46','0.1.0','auto');
INSERT INTO "runs" VALUES(7,'2026-12-21 08:51:47','0.1.0','auto');
INSERT INTO "runs" VALUES(8,'2026-12-21 08:51:47','0.1.0','auto');
CREATE TABLE skips (  -- the last attempt that failed, for as long as none has succeeded
    ring INTEGER NOT NULL REFERENCES rings,
    kind TEXT NOT NULL,  -- 'hom' or 'ehom'
    domain INTEGER NOT NULL REFERENCES partitions,
    codomain INTEGER NOT NULL REFERENCES partitions,
    run INTEGER NOT NULL REFERENCES runs,
    wanted TEXT NOT NULL,  -- 'dimension' or 'basis'
    message TEXT NOT NULL,
    limits TEXT,  -- a JSON object, or NULL if no limit was the cause
    PRIMARY KEY (ring, kind, domain, codomain, wanted)
) WITHOUT ROWID;
INSERT INTO "skips" VALUES(1,'ehom',4,5,2,'dimension','this needs 83 unknowns, and the limit is 1; raise it with --max-unknowns (in Python, max_unknowns=)','{"unknowns":1,"terms":20000000,"memory":4000}');
INSERT INTO "skips" VALUES(1,'hom',4,5,2,'dimension','this needs 83 unknowns, and the limit is 1; raise it with --max-unknowns (in Python, max_unknowns=)','{"unknowns":1,"terms":20000000,"memory":4000}');
CREATE TRIGGER dimensions_agree BEFORE INSERT ON dimensions WHEN NEW.dimension != (
    SELECT dimension FROM dimensions
    WHERE ring = NEW.ring AND kind = NEW.kind AND domain = NEW.domain AND codomain = NEW.codomain
) BEGIN SELECT RAISE(ABORT, 'a dimension just computed differs from the one stored'); END;
CREATE TRIGGER dimensions_end_skips AFTER INSERT ON dimensions BEGIN
    DELETE FROM skips WHERE wanted = 'dimension'
    AND ring = NEW.ring AND kind = NEW.kind AND domain = NEW.domain AND codomain = NEW.codomain;
END;
CREATE TRIGGER bases_end_skips AFTER INSERT ON bases BEGIN
    DELETE FROM skips WHERE wanted = 'basis'
    AND ring = NEW.ring AND kind = NEW.kind AND domain = NEW.domain AND codomain = NEW.codomain;
END;
CREATE VIEW results (e, p, minimal_polynomial, kind, n, domain, codomain, dimension) AS
SELECT e, p, minimal_polynomial, kind, mu.n, mu.parts, la.parts, dimension FROM dimensions
JOIN rings ON rings.id = ring JOIN partitions mu ON mu.id = domain JOIN partitions la ON la.id = codomain;
COMMIT;
