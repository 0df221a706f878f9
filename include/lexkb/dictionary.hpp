// What the lexicon says about a word beside its inflection: senses, relations, origin, morphemes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexkb/knowledge_base.hpp"

namespace lexkb {

struct RelatedWord {
  /// What the word is to the sense: "synonym", "antonym", "paronym", "hypernym", "hyponym",
  /// "connotation", "homonym", "meronym", "holonym" or "related".
  std::string relation;
  std::string lemma;
  std::string note = {};  ///< On its use, such as "rare".
};

struct Sense {
  std::string gloss = {};
  std::vector<RelatedWord> related = {};
};

struct Etymology {
  std::string language;
  std::string form;
  std::string transliteration;
};

struct Morpheme {
  std::string text;
  std::string kind = {};  ///< "root", "prefix", …; empty if the lexicon does not list it.
  std::string gloss = {};
};

/// What is not known is empty.
struct Article {
  std::string lemma;
  Avt features = {};
  std::vector<Sense> senses = {};

  /// What follows from other articles alone: a word is the hypernym of its hyponyms.
  std::vector<RelatedWord> implied = {};
  Etymology etymology = {};
  std::vector<Morpheme> morphemes = {};
};

/// The articles of every lemma and expression that the word is a form of, and of the word itself.
LEXKB_API std::vector<Article> find_articles(const KnowledgeBase& kb, std::string_view word);

}  // namespace lexkb
