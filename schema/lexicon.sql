-- The lexicon of a working file. packed.sql stands in its place in a packed one.

CREATE INDEX trees_by_digest ON trees (digest);
CREATE INDEX attributes_by_digest ON attributes (digest);

-- Inflection rules. One that came without a name is named after its content.
CREATE TABLE rules (
  id   INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE
) STRICT;

-- Where the rules without a name stood in their files, for later versions of the same wordlist.
CREATE TABLE rule_places (
  rule_id INTEGER NOT NULL REFERENCES rules ON DELETE CASCADE,
  place   INTEGER NOT NULL,
  PRIMARY KEY (rule_id, place)
) STRICT, WITHOUT ROWID;

-- The rules that a compound rule lists. It has no inflections of its own.
CREATE TABLE rule_parts (
  rule_id  INTEGER NOT NULL REFERENCES rules ON DELETE CASCADE,
  position INTEGER NOT NULL,
  part_id  INTEGER NOT NULL REFERENCES rules,
  PRIMARY KEY (rule_id, position)
) STRICT, WITHOUT ROWID;

CREATE INDEX rule_parts_by_part ON rule_parts (part_id);

-- A cell of a rule's paradigm.
CREATE TABLE inflections (
  rule_id    INTEGER NOT NULL REFERENCES rules ON DELETE CASCADE,
  position   INTEGER NOT NULL,
  tree_id    INTEGER NOT NULL REFERENCES trees,
  only_for   TEXT CHECK (only_for IN ('analysis', 'generation')),
  tagging_id INTEGER REFERENCES taggings,
  PRIMARY KEY (rule_id, position)
) STRICT, WITHOUT ROWID;

-- The steps from a lemma to a cell's form. docs/xml.md gives their meaning.
CREATE TABLE operations (
  rule_id      INTEGER NOT NULL,
  inflection   INTEGER NOT NULL,
  step         INTEGER NOT NULL,
  kind         TEXT NOT NULL CHECK (kind IN ('insert', 'delete', 'replace', 'add')),
  from_edge    TEXT NOT NULL CHECK (from_edge IN ('begin', 'end')),  -- for add: before, after
  to_edge      TEXT CHECK (to_edge IN ('begin', 'end')),
  position     INTEGER NOT NULL DEFAULT 0 CHECK (position BETWEEN 0 AND 1000000),
  length       INTEGER NOT NULL DEFAULT 0 CHECK (length BETWEEN 0 AND 1000000),
  text         TEXT NOT NULL DEFAULT '',
  is_exclusive INTEGER NOT NULL DEFAULT 0 CHECK (is_exclusive IN (0, 1)),
  is_phonetic  INTEGER NOT NULL DEFAULT 0 CHECK (is_phonetic IN (0, 1)),
  old_text     TEXT,  -- the letters that delete or replace must find
  searches     INTEGER NOT NULL DEFAULT 0 CHECK (searches IN (0, 1)),
  PRIMARY KEY (rule_id, inflection, step),
  FOREIGN KEY (rule_id, inflection) REFERENCES inflections ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- What an added word is in its analytic form. Governor 0 is the main word, 1 the first added one.
CREATE TABLE added_words (
  rule_id    INTEGER NOT NULL,
  inflection INTEGER NOT NULL,
  step       INTEGER NOT NULL,
  tree_id    INTEGER NOT NULL REFERENCES trees,
  relation   TEXT,
  governor   INTEGER NOT NULL DEFAULT 0 CHECK (governor BETWEEN 0 AND 1000000),
  PRIMARY KEY (rule_id, inflection, step),
  FOREIGN KEY (rule_id, inflection, step) REFERENCES operations ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- The nodes of an inflection's condition. All those without a parent must hold.
CREATE TABLE conditions (
  rule_id    INTEGER NOT NULL,
  inflection INTEGER NOT NULL,
  node       INTEGER NOT NULL,
  parent     INTEGER CHECK (parent < node),
  kind       TEXT NOT NULL CHECK (kind IN ('and', 'or', 'not', 'ends', 'begins', 'is', 'has')),
  pattern    TEXT,                      -- for ends, begins and is
  tree_id    INTEGER REFERENCES trees,  -- for has
  PRIMARY KEY (rule_id, inflection, node),
  FOREIGN KEY (rule_id, inflection) REFERENCES inflections ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

-- The pairs that the lexicon gives a word, with their flags. Words described alike share one.
CREATE TABLE descriptions (
  id            INTEGER PRIMARY KEY,
  tree_id       INTEGER NOT NULL REFERENCES trees,  -- derived: all the pairs
  fixed_tree_id INTEGER NOT NULL REFERENCES trees   -- derived: those that do not inflect
) STRICT;

CREATE TABLE description_pairs (
  description_id      INTEGER NOT NULL REFERENCES descriptions ON DELETE CASCADE,
  position            INTEGER NOT NULL,
  attribute           TEXT NOT NULL CHECK (attribute <> ''),
  value               TEXT NOT NULL CHECK (value <> ''),
  is_indexed          INTEGER NOT NULL DEFAULT 1 CHECK (is_indexed IN (0, 1)),
  inflects            INTEGER NOT NULL CHECK (inflects IN (0, 1)),
  attribute_treatment TEXT,
  attribute_comment   TEXT,
  is_lemma            INTEGER NOT NULL DEFAULT 1 CHECK (is_lemma IN (0, 1)),
  lexicon             TEXT NOT NULL DEFAULT 'entry' CHECK (lexicon IN ('entry', 'supplement', 'no')),
  is_hint             INTEGER NOT NULL DEFAULT 0 CHECK (is_hint IN (0, 1)),
  value_treatment     TEXT,
  value_comment       TEXT,
  PRIMARY KEY (description_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE entries (
  id             INTEGER PRIMARY KEY,
  lemma          TEXT NOT NULL CONSTRAINT "a lemma has 1 to 1000 bytes, and no control character"
    CHECK (length(CAST(lemma AS BLOB)) BETWEEN 1 AND 1000
           AND lemma NOT GLOB '*[' || char(1) || '-' || char(31) || ']*'),
  description_id INTEGER NOT NULL REFERENCES descriptions,
  rule_id        INTEGER REFERENCES rules
) STRICT;

CREATE INDEX entries_by_lemma ON entries (lemma);

-- Forms that the lexicon lists itself, beside those of the entry's rule.
CREATE TABLE supplements (
  entry_id       INTEGER NOT NULL REFERENCES entries ON DELETE CASCADE,
  position       INTEGER NOT NULL,
  form           TEXT NOT NULL CHECK (form <> ''),
  lexicon        TEXT NOT NULL CHECK (lexicon IN ('supplement', 'no')),
  description_id INTEGER NOT NULL REFERENCES descriptions,
  PRIMARY KEY (entry_id, position)
) STRICT, WITHOUT ROWID;

-- Every analysis. There is no index on form, which would add half to the size of the file.
CREATE TABLE inflected_forms (
  entry_id   INTEGER NOT NULL REFERENCES entries ON DELETE CASCADE,
  position   INTEGER NOT NULL,
  form       TEXT NOT NULL CONSTRAINT "a form has 1 to 1000 bytes, and no control character"
    CHECK (length(CAST(form AS BLOB)) BETWEEN 1 AND 1000
           AND form NOT GLOB '*[' || char(1) || '-' || char(31) || ']*'),
  tree_id    INTEGER NOT NULL REFERENCES trees,
  only_for   TEXT CHECK (only_for = 'analysis' OR only_for = 'generation'),
  tagging_id INTEGER REFERENCES taggings,
  PRIMARY KEY (entry_id, position)
) STRICT, WITHOUT ROWID;

-- The lexicon files that were imported, known by their content.
CREATE TABLE sources (
  id     INTEGER PRIMARY KEY,
  format TEXT NOT NULL,
  digest INTEGER NOT NULL UNIQUE
) STRICT;

-- Where they were. A corrected file is known by its path.
CREATE TABLE source_paths (
  path      TEXT NOT NULL,
  source_id INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
  PRIMARY KEY (path, source_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE entry_sources (
  entry_id  INTEGER NOT NULL REFERENCES entries ON DELETE CASCADE,
  source_id INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
  PRIMARY KEY (entry_id, source_id)
) STRICT, WITHOUT ROWID;

-- How often a corpus has an analysis.
CREATE TABLE occurrences (
  lemma     TEXT NOT NULL,
  form      TEXT NOT NULL,
  tree_id   INTEGER NOT NULL REFERENCES trees,
  source_id INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
  count     INTEGER NOT NULL CHECK (count > 0),
  PRIMARY KEY (lemma, form, tree_id, source_id)
) STRICT, WITHOUT ROWID;

-- How often a corpus has two words with these trees side by side. NULL is the edge of a sentence.
CREATE TABLE neighbours (
  left_tree_id  INTEGER REFERENCES trees,
  right_tree_id INTEGER REFERENCES trees,
  count         INTEGER NOT NULL CHECK (count > 0),
  source_id     INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE
) STRICT;

-- Lemmas about which lookup_index is out of date. Readers take these from the tables.
CREATE TABLE stale_lemmas (
  lemma TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

-- Edits made in SQL whose consequences lexkb draws when it next writes the file.
CREATE TABLE pending_edits (
  kind TEXT NOT NULL CHECK (kind IN ('forms', 'entry', 'rule', 'description', 'trees')),
  id   INTEGER NOT NULL,
  PRIMARY KEY (kind, id)
) STRICT, WITHOUT ROWID;

CREATE VIEW forms AS
SELECT f.form, e.lemma, t.text AS features, f.only_for, f.entry_id, f.position, f.tree_id
FROM inflected_forms f
JOIN entries e ON e.id = f.entry_id
JOIN trees t ON t.id = f.tree_id;

CREATE VIEW lemmas AS
SELECT e.lemma, t.text AS features, r.name AS rule, x.text AS fixed_features, e.id AS entry_id
FROM entries e
JOIN descriptions d ON d.id = e.description_id
JOIN trees t ON t.id = d.tree_id
JOIN trees x ON x.id = d.fixed_tree_id
LEFT JOIN rules r ON r.id = e.rule_id;

CREATE VIEW compound_rules AS
SELECT r.name AS rule, p.position, b.name AS part
FROM rule_parts p
JOIN rules r ON r.id = p.rule_id
JOIN rules b ON b.id = p.part_id;

-- A row for each operation, and one for an inflection that has none.
CREATE VIEW rule_steps AS
SELECT r.name AS rule, i.position AS inflection, t.text AS features, o.step, o.is_phonetic, o.kind,
       o.from_edge, o.old_text, o.text, x.text AS word_features, w.relation, w.governor
FROM inflections i
JOIN rules r ON r.id = i.rule_id
JOIN trees t ON t.id = i.tree_id
LEFT JOIN operations o ON (o.rule_id, o.inflection) = (i.rule_id, i.position)
LEFT JOIN added_words w ON (w.rule_id, w.inflection, w.step) = (o.rule_id, o.inflection, o.step)
LEFT JOIN trees x ON x.id = w.tree_id;

CREATE VIEW rule_conditions AS
SELECT r.name AS rule, c.inflection, c.node, c.parent, c.kind, coalesce(c.pattern, t.text) AS test
FROM conditions c
JOIN rules r ON r.id = c.rule_id
LEFT JOIN trees t ON t.id = c.tree_id;

-- The root collection. An entry's forms that begin with the same min_root_length letters share a
-- root: their longest common beginning, which is that of the first and the last of them.
CREATE VIEW roots AS
SELECT (WITH RECURSIVE agreed(size) AS (
          SELECT 0
          UNION ALL
          SELECT size + 1 FROM agreed
          WHERE size < length(g.low) AND substr(g.low, size + 1, 1) = substr(g.high, size + 1, 1))
        SELECT substr(g.low, 1, max(size)) FROM agreed) AS root,
       g.lemma, g.entry_id
FROM (SELECT lemma, entry_id, min(form) AS low, max(form) AS high
      FROM forms
      GROUP BY lemma, entry_id,
               substr(form, 1, (SELECT value FROM settings WHERE name = 'min_root_length'))) g;

CREATE TRIGGER forms_delete INSTEAD OF DELETE ON forms BEGIN
  DELETE FROM inflected_forms WHERE entry_id = OLD.entry_id AND position = OLD.position;
END;

CREATE TRIGGER forms_update INSTEAD OF UPDATE ON forms BEGIN
  SELECT RAISE(ABORT, 'only form and only_for can be changed through this view')
  WHERE (NEW.lemma, NEW.features, NEW.entry_id, NEW.position, NEW.tree_id)
        IS NOT (OLD.lemma, OLD.features, OLD.entry_id, OLD.position, OLD.tree_id);
  UPDATE inflected_forms SET form = NEW.form, only_for = NEW.only_for
  WHERE entry_id = OLD.entry_id AND position = OLD.position;
END;
