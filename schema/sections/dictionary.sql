-- <articles>: what the lexicon says about words beside their inflection.

-- A lemma may have several. `features` tells homonyms apart.
CREATE TABLE articles ( -- <article>
  id                      INTEGER PRIMARY KEY,
  lemma                   TEXT NOT NULL,
  features_id             INTEGER REFERENCES trees,
  pronunciation           TEXT,  -- this and the syllables are exceptions to the rules
  euphonic_syllables      TEXT,  -- with - between them
  phonetic_syllables      TEXT,
  morphological_syllables TEXT,
  original_language       TEXT,
  original_form           TEXT,
  transliteration         TEXT,
  file_id                 INTEGER REFERENCES section_files,
  place                   TEXT
) STRICT;

-- The morphemes of the lemma, in order.
CREATE TABLE segments ( -- <segment>
  id         INTEGER PRIMARY KEY,
  article_id INTEGER NOT NULL REFERENCES articles ON DELETE CASCADE,
  morpheme   TEXT NOT NULL
) STRICT;

CREATE TABLE senses ( -- <sense>
  id         INTEGER PRIMARY KEY,
  article_id INTEGER NOT NULL REFERENCES articles ON DELETE CASCADE,
  gloss      TEXT,
  language   TEXT  -- of the gloss
) STRICT;

-- The target is a lemma or an expression, and is the sense's synonym, antonym, and so on.
CREATE TABLE sense_relations ( -- <relation>
  id       INTEGER PRIMARY KEY,
  sense_id INTEGER NOT NULL REFERENCES senses ON DELETE CASCADE,
  target   TEXT NOT NULL,
  kind     TEXT NOT NULL CHECK (kind IN ('synonym', 'antonym', 'paronym', 'hypernym', 'hyponym', 'connotation', 'homonym', 'meronym', 'holonym', 'related')),
  note     TEXT  -- on its use, such as 'rare'
) STRICT;

CREATE INDEX sense_relations_by_target ON sense_relations (target);

CREATE TABLE morphemes ( -- <morpheme>
  id      INTEGER PRIMARY KEY,
  text    TEXT NOT NULL,
  kind    TEXT NOT NULL CHECK (kind IN ('root', 'prefix', 'suffix', 'prefixoid', 'suffixoid', 'ending')),
  gloss   TEXT,
  file_id INTEGER REFERENCES section_files,
  place   TEXT
) STRICT;

-- Multiword expressions. An article with the same lemma gives their senses.
CREATE TABLE expressions ( -- <expression>
  id          INTEGER PRIMARY KEY,
  lemma       TEXT NOT NULL,
  features_id INTEGER REFERENCES trees,
  file_id     INTEGER REFERENCES section_files,
  place       TEXT
) STRICT;

-- An expression's dependency tree, in the order of its words.
CREATE TABLE expression_words ( -- <word>
  id            INTEGER PRIMARY KEY,
  expression_id INTEGER NOT NULL REFERENCES expressions ON DELETE CASCADE,
  label         TEXT,
  form          TEXT,  -- a word has a form if it is fixed, a lemma if it inflects, and neither if any
  lemma         TEXT,  -- word may stand there
  features_id   INTEGER REFERENCES trees,
  relation      TEXT,
  governor      TEXT   -- a label
) STRICT;

CREATE VIEW semantic_relations AS
SELECT a.lemma, s.gloss, r.kind AS relation, r.target, r.note
FROM articles a
JOIN senses s ON s.article_id = a.id
JOIN sense_relations r ON r.sense_id = s.id;

CREATE VIEW dictionary AS
SELECT a.lemma, t.text AS features, s.gloss, a.original_language, a.original_form,
       (SELECT group_concat(morpheme, '-') FROM segments WHERE article_id = a.id) AS morphemes
FROM articles a
LEFT JOIN trees t ON t.id = a.features_id
LEFT JOIN senses s ON s.article_id = a.id;

CREATE VIEW expression_trees AS
SELECT e.lemma AS expression, w.label, w.form, w.lemma, t.text AS features, w.relation, w.governor
FROM expressions e
JOIN expression_words w ON w.expression_id = e.id
LEFT JOIN trees t ON t.id = w.features_id;
