-- Each script in sections/ describes its own XML, which kb/records/shape.cpp reads from it:
-- * Its first line names the root element, and `-- <name>` after CREATE TABLE the element of a row.
-- * A column is an attribute. `is_x` is x="yes", and `x_id REFERENCES trees` is a tree in notation.
-- * A table with ON DELETE CASCADE holds parts of the rows that it refers to, in the order of id.
-- * Any other table holds whole records, which are found by the column after id. `place` is the
--   file and line that a record came from.

-- A corrected file is known by its path.
CREATE TABLE section_files (
  id   INTEGER PRIMARY KEY,
  path TEXT NOT NULL UNIQUE
) STRICT;
