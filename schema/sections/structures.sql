-- <structures>: a hierarchy of types, and feature structures that have names.

CREATE TABLE structure_types ( -- <type>
  id      INTEGER PRIMARY KEY,
  name    TEXT NOT NULL UNIQUE,
  file_id INTEGER REFERENCES section_files,
  place   TEXT
) STRICT;

CREATE TABLE supertypes ( -- <supertype>
  id      INTEGER PRIMARY KEY,
  type_id INTEGER NOT NULL REFERENCES structure_types ON DELETE CASCADE,
  name    TEXT NOT NULL
) STRICT;

CREATE TABLE named_structures ( -- <structure>
  id      INTEGER PRIMARY KEY,
  name    TEXT NOT NULL UNIQUE,
  file_id INTEGER REFERENCES section_files,
  place   TEXT
) STRICT;

-- A structure is the most general satisfier of its rows. A path is features with dots between them,
-- or <> for the root. It leads to a value in notation, or to the same node as another path.
CREATE TABLE structure_constraints ( -- <constraint>
  id           INTEGER PRIMARY KEY,
  structure_id INTEGER NOT NULL REFERENCES named_structures ON DELETE CASCADE,
  path         TEXT NOT NULL,
  value        TEXT,
  same_as      TEXT
) STRICT;

CREATE VIEW type_hierarchy AS
SELECT t.name AS type, s.name AS supertype
FROM structure_types t LEFT JOIN supertypes s ON s.type_id = t.id;

CREATE VIEW structures AS
SELECT s.name AS structure, c.path, c.value, c.same_as
FROM named_structures s JOIN structure_constraints c ON c.structure_id = s.id;
