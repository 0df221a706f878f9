-- Derived: the pronunciations that the phonetic transformations of inflection rules give, where
-- they differ from what the alphabet gives. A packed file has the table only if it has rows.
CREATE TABLE transformed_sounds (
  lemma         TEXT NOT NULL,
  form          TEXT NOT NULL,
  tree_id       INTEGER NOT NULL REFERENCES trees,
  pronunciation TEXT NOT NULL,
  PRIMARY KEY (lemma, form, tree_id)
) STRICT, WITHOUT ROWID;
