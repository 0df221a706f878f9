-- What an edit by any SQL client sets off. Each block becomes three triggers on each table that it
-- names, for INSERT, UPDATE and DELETE; ROW is the row, and after an UPDATE both the old and the
-- new one. lexkb itself writes with triggers off, and keeps these tables true by other means.

-- AFTER inflected_forms
INSERT INTO stale_lemmas SELECT lemma FROM entries WHERE id = ROW.entry_id ON CONFLICT DO NOTHING;
INSERT INTO pending_edits VALUES ('forms', ROW.entry_id) ON CONFLICT DO NOTHING;

-- BEFORE entries
-- OR REPLACE deletes the row that is in its way without a trigger, so that lemma is noted first.
INSERT INTO stale_lemmas SELECT lemma FROM entries WHERE id = ROW.id ON CONFLICT DO NOTHING;

-- AFTER entries
INSERT INTO stale_lemmas VALUES (ROW.lemma) ON CONFLICT DO NOTHING;
INSERT INTO pending_edits VALUES ('entry', ROW.id) ON CONFLICT DO NOTHING;

-- AFTER supplements
INSERT INTO pending_edits VALUES ('entry', ROW.entry_id) ON CONFLICT DO NOTHING;

-- AFTER rules
INSERT INTO pending_edits VALUES ('rule', ROW.id) ON CONFLICT DO NOTHING;

-- AFTER rule_parts inflections operations added_words conditions
INSERT INTO pending_edits VALUES ('rule', ROW.rule_id) ON CONFLICT DO NOTHING;

-- AFTER description_pairs
INSERT INTO pending_edits VALUES ('description', ROW.description_id) ON CONFLICT DO NOTHING;

-- AFTER occurrences
INSERT INTO stale_lemmas VALUES (ROW.lemma) ON CONFLICT DO NOTHING;

-- AFTER attributes tree_attributes attribute_values
DELETE FROM lookup_index;
INSERT INTO pending_edits VALUES ('trees', 0) ON CONFLICT DO NOTHING;

-- AFTER taggings
DELETE FROM lookup_index;
