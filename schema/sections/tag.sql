-- <treeGrammar>: a tree adjoining grammar, and the words that anchor its trees.
-- Feature structures stand in notation. Tags and variables hold throughout a tree, or a lemma.

CREATE TABLE elementary_trees ( -- <tree>
  id        INTEGER PRIMARY KEY,
  name      TEXT NOT NULL UNIQUE,
  family    TEXT,
  interface TEXT,  -- what a lemma's filter must unify with
  file_id   INTEGER REFERENCES section_files,
  place     TEXT
) STRICT;

-- A node comes before its children, and they from left to right. `parent` counts a tree's nodes
-- from 1. A category is a plain name, or notation if it begins with one of ? ' ( -
CREATE TABLE tree_nodes ( -- <node>
  id         INTEGER PRIMARY KEY,
  tree_id    INTEGER NOT NULL REFERENCES elementary_trees ON DELETE CASCADE,
  parent     INTEGER,
  kind       TEXT NOT NULL CHECK (kind IN ('inner', 'substitution', 'foot', 'anchor', 'coanchor', 'word')),
  name       TEXT,
  category   TEXT,
  word       TEXT,  -- none is the empty word
  top        TEXT,
  bottom     TEXT,
  adjunction TEXT CHECK (adjunction IN ('null', 'obligatory')),
  selection  TEXT   -- the only trees and families that may adjoin, with spaces between them
) STRICT;

-- A lemma anchors the trees of a family, or the tree of that name.
CREATE TABLE tag_lemmas ( -- <lemma>
  id       INTEGER PRIMARY KEY,
  lemma    TEXT NOT NULL,
  category TEXT NOT NULL,
  family   TEXT NOT NULL,
  filter   TEXT,
  file_id  INTEGER REFERENCES section_files,
  place    TEXT
) STRICT;

-- For the node of that name, where a tree has one. "anchor" is its anchor.
CREATE TABLE tag_equations ( -- <equation>
  id       INTEGER PRIMARY KEY,
  lemma_id INTEGER NOT NULL REFERENCES tag_lemmas ON DELETE CASCADE,
  node     TEXT NOT NULL,
  top      TEXT,
  bottom   TEXT
) STRICT;

-- The words that a coanchor may be. One that has none takes any form of its category.
CREATE TABLE tag_coanchors ( -- <coanchor>
  id       INTEGER PRIMARY KEY,
  lemma_id INTEGER NOT NULL REFERENCES tag_lemmas ON DELETE CASCADE,
  node     TEXT NOT NULL,
  word     TEXT NOT NULL
) STRICT;

CREATE TABLE tag_forms ( -- <form>
  id       INTEGER PRIMARY KEY,
  form     TEXT NOT NULL,
  lemma    TEXT NOT NULL,
  category TEXT NOT NULL,
  top      TEXT,
  bottom   TEXT,
  file_id  INTEGER REFERENCES section_files,
  place    TEXT
) STRICT;

-- The analyses of the knowledge base's own lexicon that match the features, and have the lemma if
-- one is given, anchor the family. Their features go to the anchor's bottom.
CREATE TABLE tag_anchors ( -- <anchor>
  id          INTEGER PRIMARY KEY,
  family      TEXT NOT NULL,
  lemma       TEXT,
  features_id INTEGER REFERENCES trees,
  file_id     INTEGER REFERENCES section_files,
  place       TEXT
) STRICT;

CREATE VIEW tag_trees AS
SELECT t.name AS tree, t.family, row_number() OVER (PARTITION BY t.id ORDER BY n.id) AS node,
       n.parent, n.kind, n.name, n.category, n.word, n.top, n.bottom, n.adjunction, n.selection
FROM elementary_trees t JOIN tree_nodes n ON n.tree_id = t.id;
