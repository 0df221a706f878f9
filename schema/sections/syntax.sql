-- <syntax>: a generative dependency grammar with features. The first rule's symbol is its root.
-- In these trees an indexed attribute with a label is named category#label.

CREATE TABLE syntax_rules ( -- <rule>
  id          INTEGER PRIMARY KEY,
  label       TEXT NOT NULL UNIQUE,
  symbol      TEXT NOT NULL,
  features_id INTEGER REFERENCES trees,
  direction   TEXT CHECK (direction IN ('left', 'right')),
  language    TEXT,  -- in which its messages are wanted
  file_id     INTEGER REFERENCES section_files,
  place       TEXT
) STRICT;

CREATE TABLE alternants ( -- <alternant>
  id      INTEGER PRIMARY KEY,
  rule_id INTEGER NOT NULL REFERENCES syntax_rules ON DELETE CASCADE,
  label   TEXT
) STRICT;

-- A link is kept where it leaves: `target` is the label at its other end, and `entry` is the fixed
-- entry if that is a coordinate relation.
CREATE TABLE alternant_elements ( -- <element>
  id           INTEGER PRIMARY KEY,
  alternant_id INTEGER NOT NULL REFERENCES alternants ON DELETE CASCADE,
  label        TEXT,
  kind         TEXT NOT NULL CHECK (kind IN ('non-terminal', 'terminal', 'pseudo-terminal', 'action')),
  name         TEXT NOT NULL,
  features_id  INTEGER REFERENCES trees,
  is_cut       INTEGER NOT NULL DEFAULT 0,
  target       TEXT,
  entry        INTEGER,
  outcome      TEXT CHECK (outcome IN ('OK', 'KO')),  -- that which sets off the message
  reported     TEXT CHECK (reported IN ('OK', 'KO')),
  message      TEXT,
  context      TEXT  -- labels, with spaces between them
) STRICT;

-- The relations that a non-terminal carries down to the rules that refer to them.
CREATE TABLE external_relations ( -- <external>
  id         INTEGER PRIMARY KEY,
  element_id INTEGER NOT NULL REFERENCES alternant_elements ON DELETE CASCADE,
  relation   TEXT NOT NULL
) STRICT;

CREATE TABLE alternant_relations ( -- <relation>
  id           INTEGER PRIMARY KEY,
  alternant_id INTEGER NOT NULL REFERENCES alternants ON DELETE CASCADE,
  label        TEXT NOT NULL,
  kind         TEXT NOT NULL CHECK (kind IN ('subordinate', 'coordinate')),
  name         TEXT NOT NULL,
  scope        TEXT CHECK (scope IN ('definition', 'reference')),
  is_cut       INTEGER NOT NULL DEFAULT 0,
  target       TEXT,
  entry        INTEGER
) STRICT;

-- A step is an `if` when it has terms, and otherwise an action. One that has a parent, counted from
-- 1 among the alternant's earlier steps, is taken when the parent's condition gives its branch.
CREATE TABLE agreement_steps ( -- <step>
  id           INTEGER PRIMARY KEY,
  alternant_id INTEGER NOT NULL REFERENCES alternants ON DELETE CASCADE,
  parent       INTEGER,
  branch       TEXT CHECK (branch IN ('true', 'false', 'not applicable', 'not determined', 'else')),
  outcome      TEXT CHECK (outcome IN ('OK', 'KO')),
  message      TEXT,
  context      TEXT
) STRICT;

-- A condition, in postfix order.
CREATE TABLE agreement_terms ( -- <term>
  id      INTEGER PRIMARY KEY,
  step_id INTEGER NOT NULL REFERENCES agreement_steps ON DELETE CASCADE,
  kind    TEXT NOT NULL CHECK (kind IN ('agreement', 'and', 'or', 'not'))
) STRICT;

CREATE TABLE agreement_operands ( -- <operand>
  id          INTEGER PRIMARY KEY,
  term_id     INTEGER NOT NULL REFERENCES agreement_terms ON DELETE CASCADE,
  role        TEXT NOT NULL CHECK (role IN ('governor', 'subordinate')),
  element     TEXT NOT NULL,
  features_id INTEGER REFERENCES trees
) STRICT;

CREATE VIEW grammar AS
SELECT r.label AS rule, r.symbol, a.label AS alternant, e.label AS element, e.kind, e.name,
       t.text AS features, d.name AS relation, e.entry, e.message
FROM syntax_rules r
JOIN alternants a ON a.rule_id = r.id
JOIN alternant_elements e ON e.alternant_id = a.id
LEFT JOIN trees t ON t.id = e.features_id
LEFT JOIN alternant_relations d ON d.alternant_id = a.id AND d.label = e.target;
