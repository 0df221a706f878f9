-- The lexicon of a packed file: the LIR model. A form is a root and an ending, and words that
-- inflect alike share both the way to their roots and the sets of endings.

CREATE TABLE paradigms (
  id            INTEGER PRIMARY KEY,
  tree_id       INTEGER NOT NULL REFERENCES trees,
  fixed_tree_id INTEGER NOT NULL REFERENCES trees,
  rule          TEXT
) STRICT;

CREATE TABLE packed_entries (
  lemma       TEXT NOT NULL,
  homonym     INTEGER NOT NULL,  -- from 0
  paradigm_id INTEGER NOT NULL REFERENCES paradigms,
  PRIMARY KEY (lemma, homonym)
) STRICT, WITHOUT ROWID;

CREATE TABLE ending_sets (
  id INTEGER PRIMARY KEY
) STRICT;

-- A root is the lemma without its last `cut` letters, and then `rest`.
CREATE TABLE paradigm_roots (
  paradigm_id   INTEGER NOT NULL REFERENCES paradigms,
  cut           INTEGER NOT NULL,
  rest          TEXT NOT NULL,
  ending_set_id INTEGER NOT NULL REFERENCES ending_sets,
  PRIMARY KEY (paradigm_id, cut, rest)
) STRICT, WITHOUT ROWID;

CREATE TABLE endings (
  ending_set_id INTEGER NOT NULL REFERENCES ending_sets,
  position      INTEGER NOT NULL,  -- in the paradigm
  ending        TEXT NOT NULL,
  tree_id       INTEGER NOT NULL REFERENCES trees,
  only_for      TEXT,
  tagging_id    INTEGER REFERENCES taggings,
  count         INTEGER NOT NULL,  -- in the corpora that were imported
  PRIMARY KEY (ending_set_id, position)
) STRICT, WITHOUT ROWID;

-- As in a working file, summed over the corpora.
CREATE TABLE neighbours (
  left_tree_id  INTEGER REFERENCES trees,
  right_tree_id INTEGER REFERENCES trees,
  count         INTEGER NOT NULL
) STRICT;

-- The words that rules add with exclusive="yes": in running text, other words may follow them.
CREATE TABLE exclusive_words (
  word TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

-- entry_id has no table here; it only tells apart the entries of one lemma.
CREATE VIEW roots AS
SELECT substr(e.lemma, 1, length(e.lemma) - r.cut) || r.rest AS root, e.lemma,
       e.homonym AS entry_id, r.ending_set_id
FROM packed_entries e JOIN paradigm_roots r USING (paradigm_id);

CREATE VIEW forms AS
SELECT r.root || n.ending AS form, r.lemma, t.text AS features, n.only_for, r.entry_id,
       n.position, n.tree_id
FROM roots r
JOIN endings n USING (ending_set_id)
JOIN trees t ON t.id = n.tree_id;

CREATE VIEW lemmas AS
SELECT e.lemma, t.text AS features, p.rule, x.text AS fixed_features, e.homonym AS entry_id
FROM packed_entries e
JOIN paradigms p ON p.id = e.paradigm_id
JOIN trees t ON t.id = p.tree_id
JOIN trees x ON x.id = p.fixed_tree_id;
