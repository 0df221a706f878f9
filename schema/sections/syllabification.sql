-- <syllabification>: where words divide.

-- At each gap in a word, the first rule of the kind whose context fits decides.
CREATE TABLE syllable_rules ( -- <rule>
  id       INTEGER PRIMARY KEY,
  kind     TEXT NOT NULL CHECK (kind IN ('euphonic', 'phonetic', 'morphological')),
  label    TEXT,
  is_break INTEGER NOT NULL DEFAULT 1,  -- 0 keeps the two sides together
  file_id  INTEGER REFERENCES section_files,
  place    TEXT
) STRICT;

-- What stands on the left and on the right of the gap, in the order of writing.
CREATE TABLE syllable_contexts ( -- <context>
  id         INTEGER PRIMARY KEY,
  rule_id    INTEGER NOT NULL REFERENCES syllable_rules ON DELETE CASCADE,
  side       TEXT NOT NULL CHECK (side IN ('left', 'right')),
  text       TEXT,  -- one of these three
  class      TEXT,
  is_edge    INTEGER NOT NULL DEFAULT 0,
  is_negated INTEGER NOT NULL DEFAULT 0
) STRICT;

-- Liang's patterns, such as .ab3s. Of two with the same letters, the later one holds.
CREATE TABLE hyphenation_patterns ( -- <pattern>
  id      INTEGER PRIMARY KEY,
  pattern TEXT NOT NULL,
  file_id INTEGER REFERENCES section_files,
  place   TEXT
) STRICT;

-- How many letters stay together at an edge of a word when a line ends in it. 2 without a row.
CREATE TABLE hyphenation_minimums ( -- <minimum>
  id      INTEGER PRIMARY KEY,
  edge    TEXT NOT NULL UNIQUE CHECK (edge IN ('left', 'right')),
  letters INTEGER NOT NULL,
  file_id INTEGER REFERENCES section_files,
  place   TEXT
) STRICT;

CREATE VIEW syllabification AS
WITH sides AS (
  SELECT rule_id, side,
         group_concat(iif(is_negated, 'not ', '')
                      || coalesce('"' || text || '"', '<' || class || '>', 'edge'), ' ') AS items
  FROM syllable_contexts GROUP BY rule_id, side)
SELECT r.kind, r.label,
       trim(coalesce(a.items, '') || iif(r.is_break, ' - ', ' + ') || coalesce(b.items, '')) AS rule
FROM syllable_rules r
LEFT JOIN sides a ON a.rule_id = r.id AND a.side = 'left'
LEFT JOIN sides b ON b.rule_id = r.id AND b.side = 'right'
ORDER BY r.id;
