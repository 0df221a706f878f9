-- In a packed file this stands in for watch.sql, and is read in the same way.

-- BEFORE paradigms packed_entries paradigm_roots endings attributes tree_attributes attribute_values taggings
SELECT RAISE(ABORT, 'this file is packed: edit the knowledge base it came from, and pack again');

-- INSTEAD forms
SELECT RAISE(ABORT, 'this file is packed: edit the knowledge base it came from, and pack again');
