// The parser of each section. It is called after the header, and reads through `end of section`.
#pragma once

#include "importers/graalan/source.hpp"

namespace lexkb {

void parse_alphabet(Source& source);
void parse_lexicon(Source& source);
void parse_syllabification(Source& source);
void parse_morphology(Source& source);
void parse_inflection(Source& source);
void parse_forms(Source& source);
void parse_syntax(Source& source);
void parse_messages(Source& source);
void parse_correspondences(Source& source);
void parse_structures(Source& source);
void parse_trees(Source& source);

/// In a lexicon, after `Entry "lemma"`: its features and its rule, which make it a <word>.
/// Returns the features that all its forms have.
Avt parse_word(Source& source, const Element& entry, const std::string& lemma);

/// In a lexicon: a form of the last entry, if one comes next.
bool accept_supplement(Source& source);

/// A label dictionary for the document with this root, if one comes next.
bool accept_labels(Source& source, std::string_view root);

/// The words of an expression, as children of `owner` with the name `element`:
/// `[LABEL:] ("form" | Lemma "lemma" | Any) [TREE] [@relation@ of LABEL]`, once or more.
void parse_pattern(Source& source, Element& owner, std::string_view element);

}  // namespace lexkb
