-- Derived, in a working file with an alphabet: the sounds of every inflected form. lexkb brings
-- them up to date whenever it writes the file.
CREATE TABLE derived_sounds (
  lemma                   TEXT NOT NULL,
  entry_id                INTEGER NOT NULL,
  position                INTEGER NOT NULL,
  form                    TEXT NOT NULL,
  pronunciation           TEXT,  -- NULL if the alphabet lacks one of the letters
  euphonic_syllables      TEXT NOT NULL,
  phonetic_syllables      TEXT,
  morphological_syllables TEXT NOT NULL,
  hyphenation             TEXT NOT NULL,
  PRIMARY KEY (lemma, entry_id, position)
) STRICT, WITHOUT ROWID;

-- A form that was edited in SQL has NULLs until then.
CREATE VIEW form_sounds AS
SELECT f.form, f.lemma, f.features, s.pronunciation, s.euphonic_syllables, s.phonetic_syllables,
       s.morphological_syllables, s.hyphenation, f.entry_id, f.position
FROM forms f
LEFT JOIN derived_sounds s USING (lemma, entry_id, position, form);
