-- <messages>: what the grammar says about a faulty sentence. A label may have several languages.

CREATE TABLE messages ( -- <message>
  id        INTEGER PRIMARY KEY,
  label     TEXT NOT NULL,
  text      TEXT NOT NULL,
  language  TEXT,
  direction TEXT CHECK (direction IN ('left', 'right')),
  file_id   INTEGER REFERENCES section_files,
  place     TEXT
) STRICT;
