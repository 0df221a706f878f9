-- <alphabet>: the characters that write the language, and the signs of its sounds.

CREATE TABLE phonetic_signs ( -- <sign>
  id      INTEGER PRIMARY KEY,
  sign    TEXT NOT NULL UNIQUE,
  name    TEXT,
  file_id INTEGER REFERENCES section_files,
  place   TEXT
) STRICT;

CREATE TABLE letters ( -- <letter>
  id      INTEGER PRIMARY KEY,
  letter  TEXT NOT NULL UNIQUE,
  capital TEXT,
  signs   TEXT,  -- its sound outside any group; NULL if it is silent
  name    TEXT,
  file_id INTEGER REFERENCES section_files,
  place   TEXT
) STRICT;

-- What may be written in a letter's place. These replace the table equivalent_letters.
CREATE TABLE letter_equivalents ( -- <equivalent>
  id        INTEGER PRIMARY KEY,
  letter_id INTEGER NOT NULL REFERENCES letters ON DELETE CASCADE,
  letter    TEXT NOT NULL,
  capital   TEXT
) STRICT;

-- Like a space, each of them is the edge of a word.
CREATE TABLE special_characters ( -- <special>
  id        INTEGER PRIMARY KEY,
  character TEXT NOT NULL UNIQUE,
  signs     TEXT,
  name      TEXT,
  file_id   INTEGER REFERENCES section_files,
  place     TEXT
) STRICT;

CREATE TABLE letter_classes ( -- <class>
  id          INTEGER PRIMARY KEY,
  name        TEXT NOT NULL UNIQUE,
  is_phonetic INTEGER NOT NULL DEFAULT 0,  -- its members are signs
  file_id     INTEGER REFERENCES section_files,
  place       TEXT
) STRICT;

-- A member is a text, or all of another class or of a kind of group.
CREATE TABLE class_members ( -- <member>
  id       INTEGER PRIMARY KEY,
  class_id INTEGER NOT NULL REFERENCES letter_classes ON DELETE CASCADE,
  text     TEXT,
  class    TEXT
) STRICT;

-- Letters that are read as one. The longest group whose context fits is taken, and then the first.
CREATE TABLE letter_groups ( -- <group>
  id      INTEGER PRIMARY KEY,
  letters TEXT NOT NULL,
  signs   TEXT,
  kind    TEXT,  -- such as diphthong
  file_id INTEGER REFERENCES section_files,
  place   TEXT
) STRICT;

-- What stands on the left and on the right of a group, in the order of writing.
CREATE TABLE group_contexts ( -- <context>
  id         INTEGER PRIMARY KEY,
  group_id   INTEGER NOT NULL REFERENCES letter_groups ON DELETE CASCADE,
  side       TEXT NOT NULL CHECK (side IN ('left', 'right')),
  text       TEXT,  -- one of these three
  class      TEXT,
  is_edge    INTEGER NOT NULL DEFAULT 0,
  is_negated INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE VIEW alphabet AS
SELECT 'letter' AS kind, letter AS text, signs, name AS note FROM letters
UNION ALL
SELECT 'equivalent', e.letter, l.signs, l.letter
FROM letter_equivalents e JOIN letters l ON l.id = e.letter_id
UNION ALL
SELECT 'special', character, signs, name FROM special_characters
UNION ALL
SELECT 'sign', NULL, sign, name FROM phonetic_signs
UNION ALL
SELECT coalesce(kind, 'group'), letters, signs,
       (SELECT group_concat(side || ' ' || iif(is_negated, 'not ', '')
                            || coalesce(text, '<' || class || '>', 'edge'), ', ')
        FROM group_contexts WHERE group_id = g.id)
FROM letter_groups g
UNION ALL
SELECT 'class', '<' || name || '>', NULL,
       (SELECT group_concat(coalesce(text, '<' || class || '>'), ' ')
        FROM class_members WHERE class_id = c.id)
FROM letter_classes c;
