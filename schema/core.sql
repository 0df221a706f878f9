-- What every knowledge base has, whether it is a working file or a packed one.

-- Facts about the file: 'language', 'packed', 'min_root_length'.
CREATE TABLE settings (
  name  TEXT PRIMARY KEY,
  value ANY NOT NULL
) STRICT, WITHOUT ROWID;

-- Attribute value trees. A tree is a list of attributes, an attribute is a list of values, and a
-- value may have a tree below it. Each tree and each attribute is stored once, and shared.
CREATE TABLE trees (
  id     INTEGER PRIMARY KEY,
  digest INTEGER NOT NULL,  -- derived: a hash of the content, by which lexkb finds an equal tree
  text   TEXT               -- derived: the tree in notation, where a view has to show it
) STRICT;

CREATE TABLE attributes (
  id         INTEGER PRIMARY KEY,
  digest     INTEGER NOT NULL,
  name       TEXT NOT NULL CHECK (name <> ''),
  is_indexed INTEGER NOT NULL CHECK (is_indexed IN (0, 1))
) STRICT;

CREATE TABLE tree_attributes (
  tree_id      INTEGER NOT NULL REFERENCES trees ON DELETE CASCADE,
  position     INTEGER NOT NULL,
  attribute_id INTEGER NOT NULL REFERENCES attributes,
  PRIMARY KEY (tree_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE attribute_values (
  attribute_id INTEGER NOT NULL REFERENCES attributes ON DELETE CASCADE,
  position     INTEGER NOT NULL,
  name         TEXT NOT NULL CHECK (name <> ''),
  subtree_id   INTEGER REFERENCES trees,
  PRIMARY KEY (attribute_id, position)
) STRICT, WITHOUT ROWID;

-- Trees known as @name. The one named 'configurator' says which analyses are possible.
CREATE TABLE named_trees (
  name    TEXT PRIMARY KEY,
  tree_id INTEGER REFERENCES trees  -- NULL is the tree `false`
) STRICT, WITHOUT ROWID;

-- The configurator's flags. They hang on places, since a shared node may stand in several.
CREATE TABLE configurator_notes (
  place        TEXT PRIMARY KEY,  -- '[class: noun][gender]' is an attribute, '[class: noun]' a value
  inflects     INTEGER CHECK (inflects IN (0, 1)),
  is_lemma     INTEGER CHECK (is_lemma IN (0, 1)),
  lexicon      TEXT CHECK (lexicon IN ('entry', 'supplement', 'no')),
  is_hint      INTEGER CHECK (is_hint IN (0, 1)),
  treatment    TEXT,
  comment      TEXT,
  abbreviation TEXT
) STRICT, WITHOUT ROWID;

-- Label dictionaries: the names of attributes and values in other languages.
CREATE TABLE labels (
  id           INTEGER PRIMARY KEY,
  section      TEXT NOT NULL CHECK (section IN ('configurator', 'lexicon', 'rules')),
  language     TEXT NOT NULL,
  name         TEXT NOT NULL,
  translation  TEXT NOT NULL,
  abbreviation TEXT NOT NULL,
  UNIQUE (language, name, section)
) STRICT;

-- Letters that lookup tries in place of the standard one, and the other way round.
CREATE TABLE equivalent_letters (
  letter   TEXT PRIMARY KEY CHECK (length(letter) = 1),
  standard TEXT NOT NULL CHECK (length(standard) = 1)
) STRICT, WITHOUT ROWID;

-- An analysis as its source spelled it, where the tree does not say everything: Apertium's tags.
CREATE TABLE taggings (
  id      INTEGER PRIMARY KEY,
  pattern TEXT NOT NULL
) STRICT;

-- Derived: see docs/format.md. Without a row, readers build the index from the tables.
CREATE TABLE lookup_index (
  id    INTEGER PRIMARY KEY CHECK (id = 1),
  bytes BLOB NOT NULL
) STRICT;

-- A row for each value of each attribute of each tree. Follow subtree_id to go down.
CREATE VIEW avt_nodes AS
SELECT t.tree_id, t.position AS attribute_position, a.name AS attribute, a.is_indexed,
       v.position AS value_position, v.name AS value, v.subtree_id
FROM tree_attributes t
JOIN attributes a ON a.id = t.attribute_id
JOIN attribute_values v ON v.attribute_id = a.id;

-- Every pair of a tree that has a text, at whatever depth.
CREATE VIEW tree_pairs AS
WITH RECURSIVE below(tree_id, subtree_id) AS (
  SELECT id, id FROM trees WHERE text IS NOT NULL
  UNION
  SELECT b.tree_id, n.subtree_id
  FROM below b JOIN avt_nodes n ON n.tree_id = b.subtree_id
  WHERE n.subtree_id IS NOT NULL
)
SELECT DISTINCT b.tree_id, n.attribute, n.value
FROM below b JOIN avt_nodes n ON n.tree_id = b.subtree_id;

CREATE VIEW form_features AS
SELECT f.form, f.lemma, p.attribute, p.value, f.entry_id, f.position
FROM forms f JOIN tree_pairs p USING (tree_id);
