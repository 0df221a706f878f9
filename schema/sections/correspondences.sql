-- <correspondences>: what words, expressions and features are in other languages.
-- `language` is the target's. A direction restricts: forward leads to the target, backward from it.

CREATE TABLE word_correspondences ( -- <word>
  id                 INTEGER PRIMARY KEY,
  lemma              TEXT NOT NULL,
  features_id        INTEGER REFERENCES trees,
  language           TEXT NOT NULL,
  target             TEXT NOT NULL,
  target_features_id INTEGER REFERENCES trees,
  direction          TEXT CHECK (direction IN ('forward', 'backward')),
  file_id            INTEGER REFERENCES section_files,
  place              TEXT
) STRICT;

CREATE TABLE expression_correspondences ( -- <expression>
  id        INTEGER PRIMARY KEY,
  lemma     TEXT NOT NULL,  -- the source's words, with … for each variable one
  language  TEXT NOT NULL,
  direction TEXT CHECK (direction IN ('forward', 'backward')),
  file_id   INTEGER REFERENCES section_files,
  place     TEXT
) STRICT;

-- The two dependency trees, with the columns of expression_words. Labels pair their words.
CREATE TABLE source_words ( -- <source>
  id                INTEGER PRIMARY KEY,
  correspondence_id INTEGER NOT NULL REFERENCES expression_correspondences ON DELETE CASCADE,
  label             TEXT,
  form              TEXT,
  lemma             TEXT,
  features_id       INTEGER REFERENCES trees,
  relation          TEXT,
  governor          TEXT
) STRICT;

CREATE INDEX source_words_by_form ON source_words (form);
CREATE INDEX source_words_by_lemma ON source_words (lemma);

CREATE TABLE target_words ( -- <target>
  id                INTEGER PRIMARY KEY,
  correspondence_id INTEGER NOT NULL REFERENCES expression_correspondences ON DELETE CASCADE,
  label             TEXT,
  form              TEXT,
  lemma             TEXT,
  features_id       INTEGER REFERENCES trees,
  relation          TEXT,
  governor          TEXT
) STRICT;

CREATE TABLE subtree_correspondences ( -- <subtree>
  id                 INTEGER PRIMARY KEY,
  language           TEXT NOT NULL,
  features_id        INTEGER NOT NULL REFERENCES trees,
  target_features_id INTEGER REFERENCES trees,
  direction          TEXT CHECK (direction IN ('forward', 'backward')),
  file_id            INTEGER REFERENCES section_files,
  place              TEXT
) STRICT;

-- The analytic form that stands for a subtree. Its one variable word is the word translated.
CREATE TABLE subtree_words ( -- <target>
  id          INTEGER PRIMARY KEY,
  subtree_id  INTEGER NOT NULL REFERENCES subtree_correspondences ON DELETE CASCADE,
  label       TEXT,
  form        TEXT,
  lemma       TEXT,
  features_id INTEGER REFERENCES trees,
  relation    TEXT,
  governor    TEXT
) STRICT;

CREATE VIEW translations AS
SELECT w.lemma, s.text AS features, w.language, w.target, t.text AS target_features, w.direction
FROM word_correspondences w
LEFT JOIN trees s ON s.id = w.features_id
LEFT JOIN trees t ON t.id = w.target_features_id
UNION ALL
SELECT e.lemma, NULL, e.language,
       (SELECT group_concat(coalesce(form, lemma, '…'), ' ') FROM target_words
        WHERE correspondence_id = e.id),
       NULL, e.direction
FROM expression_correspondences e;

CREATE VIEW subtree_translations AS
SELECT s.text AS features, c.language, t.text AS target_features,
       (SELECT group_concat(coalesce(form, lemma, '…'), ' ') FROM subtree_words
        WHERE subtree_id = c.id) AS target_words,
       c.direction
FROM subtree_correspondences c
JOIN trees s ON s.id = c.features_id
LEFT JOIN trees t ON t.id = c.target_features_id;
