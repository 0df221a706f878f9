-- <forms>: the sounds and syllables of inflected forms that are given outright.

-- What a row leaves out follows from the rules. Without a lemma or features it is about every
-- analysis of the form.
CREATE TABLE given_forms ( -- <form>
  id                      INTEGER PRIMARY KEY,
  form                    TEXT NOT NULL,
  lemma                   TEXT,
  features_id             INTEGER REFERENCES trees,
  pronunciation           TEXT,
  euphonic_syllables      TEXT,  -- with - between them
  phonetic_syllables      TEXT,
  morphological_syllables TEXT,
  hyphenation             TEXT,
  file_id                 INTEGER REFERENCES section_files,
  place                   TEXT
) STRICT;

CREATE VIEW given_sounds AS
SELECT g.form, g.lemma, t.text AS features, g.pronunciation, g.euphonic_syllables,
       g.phonetic_syllables, g.morphological_syllables, g.hyphenation
FROM given_forms g
LEFT JOIN trees t ON t.id = g.features_id;
