#include "query/translation/finder.hpp"

#include <iterator>
#include <set>
#include <utility>

#include "kb/file/open_file.hpp"
#include "kb/limits.hpp"
#include "kb/records/record_store.hpp"
#include "lexkb/algebra.hpp"
#include "query/morphology/standard_spelling.hpp"
#include "query/translation/features.hpp"

namespace lexkb {
namespace {

using Words = std::vector<SourceWord>;

template <class T>
void append_all(std::vector<T>& all, std::vector<T> more) {
  std::ranges::move(more, std::back_inserter(all));
}

std::vector<Correspondence> leading_into(const std::vector<Record>& records,
                                         std::string_view language) {
  std::vector<Correspondence> found;
  std::set<std::uint64_t> seen;
  for (const Record& record : records) {
    if (!leads_forward(record) || (!language.empty() && record.text("language") != language) ||
        !seen.insert(record.hash()).second)
      continue;
    try {
      found.emplace_back(record);
    } catch (const Error& error) {
      fail(record.where(), ": ", error.what());
    }
  }
  return found;
}

const Avt& head_features(const Correspondence& pair) {
  return pair.source.words[pair.source.head].features;
}

/// The source's words as the correspondence states them.
Words cited_words(const Correspondence& pair) {
  Words words;
  for (const PatternWord& word : pair.source.words)
    words.push_back({word.lemma, cited_word(word.form, word.lemma), word.features});
  return words;
}

/// The tokens as they are, and with each form of several words in turn as one token.
std::vector<std::vector<Token>> groupings_of(const std::vector<Token>& tokens) {
  std::vector<std::vector<Token>> groupings{tokens};
  for (std::size_t first = 0; first < tokens.size(); ++first) {
    for (const Candidate& reading : tokens[first].candidates) {
      const std::size_t end = first + reading.tokens;
      if (reading.tokens == 1 || reading.skipped != 0 || end > tokens.size()) continue;
      const std::span all(tokens);
      const std::span inside = all.subspan(first, reading.tokens);
      std::vector<Token>& grouping = groupings.emplace_back();
      std::ranges::copy(all.first(first), std::back_inserter(grouping));
      grouping.push_back({Sentence{{inside.begin(), inside.end()}}.text(),
                          true,
                          {{reading.lemma, reading.features}}});
      std::ranges::copy(all.subspan(end), std::back_inserter(grouping));
    }
  }
  return groupings;
}

/// Each reading of the token that suits the word. A fixed word needs only one.
Words readings_for(const PatternWord& word, const Token& token) {
  Words readings;
  for (const Candidate& reading : token.candidates) {
    if (reading.tokens == 1 && (word.lemma.empty() || word.lemma == reading.lemma) &&
        compatible(reading.features, word.features))
      readings.push_back({reading.lemma, token.form, reading.features, true});
  }
  if (!word.form.empty() || readings.empty()) readings.resize(1);
  return readings;
}

/// Words of different classes that both have a gender are taken to agree, as a noun and its
/// adjective do. A verb and its object are not.
bool should_agree(const Avt& left, const Avt& right) {
  return left.find("gender") != nullptr && right.find("gender") != nullptr &&
         class_of(left) != class_of(right);
}

int disagreements(const Pattern& pattern, const Words& words) {
  int count = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::optional<std::size_t> above = pattern.words[i].governor;
    if (above && should_agree(words[i].features, words[*above].features))
      count += Agreement(words[i].features, words[*above].features).conflicting;
  }
  return count;
}

/// The ways to read tokens that match the pattern one by one; of them, those that agree best.
std::vector<Words> readings_of(const Pattern& pattern, std::span<const Token> tokens) {
  std::vector<Words> ways{{}};
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Words readings = readings_for(pattern.words[i], tokens[i]);
    std::vector<Words> longer;
    for (const Words& way : ways) {
      for (const SourceWord& reading : readings) {
        if (longer.size() < limits::kTranslationChoices)
          longer.emplace_back(way).push_back(reading);
      }
    }
    ways = std::move(longer);
  }
  const auto faults = [&](const Words& way) { return disagreements(pattern, way); };
  const int fewest = faults(*std::ranges::min_element(ways, {}, faults));
  std::erase_if(ways, [&](const Words& way) { return faults(way) > fewest; });
  return ways;
}

/// A set phrase is not also translated word by word.
void keep_most_specific(std::vector<SourceMatch>& all) {
  const auto variables = [](const SourceMatch& found) {
    return std::ranges::count_if(found.correspondence.source.words, is_variable);
  };
  StringMap<std::ptrdiff_t> fewest;
  for (const SourceMatch& found : all) {
    auto& least = fewest.try_emplace(found.correspondence.language, variables(found)).first->second;
    least = std::min(least, variables(found));
  }
  std::erase_if(all, [&](const SourceMatch& found) {
    return variables(found) > fewest.at(found.correspondence.language);
  });
}

}  // namespace

std::vector<Correspondence> CorrespondenceFinder::with_lemma(std::string_view lemma,
                                                             std::string_view language) const {
  const std::set<std::string> spellings{std::string(lemma),
                                        standard_spelling(snapshot_of(analyzer_), lemma)};
  return OpenFile::of(kb_).read([&](Stores& stores) {
    RecordStore store(stores);
    std::vector<Record> records;
    for (const std::string& spelling : spellings) {
      append_all(records, store.find("word_correspondences", spelling));
      append_all(records, store.find("expression_correspondences", spelling));
    }
    return leading_into(records, language);
  });
}

std::vector<Correspondence> CorrespondenceFinder::with_any_of(std::span<const Token> tokens,
                                                              std::string_view language) const {
  std::set<std::pair<std::string, std::string>> keys;
  for (const Token& token : tokens) {
    keys.emplace("form", token.form);
    keys.emplace("form", to_lower(token.form));
    for (const Candidate& reading : token.candidates) keys.emplace("lemma", reading.lemma);
  }
  return OpenFile::of(kb_).read([&](Stores& stores) {
    RecordStore store(stores);
    std::vector<Record> records;
    for (const auto& [column, text] : keys)
      append_all(records, store.find_by("source_words", column, text));
    std::vector<std::string> variables;
    while (variables.size() < tokens.size()) {
      variables.push_back(cited_word("", ""));
      append_all(records, store.find("expression_correspondences", join(variables, " ")));
    }
    return leading_into(records, language);
  });
}

std::vector<SourceMatch> CorrespondenceFinder::of_word(const SourceWord& word,
                                                       std::string_view language) const {
  const std::vector<Correspondence> pairs = with_lemma(word.lemma, language);
  const auto is_met = [&](const Correspondence& pair) {
    return matches(word.features, head_features(pair));
  };
  SourceMatches all;
  for (const Correspondence& pair : pairs) {
    // One that asks for what the lexicon does not say serves only if the language has no better.
    const auto is_better = [&](const Correspondence& other) {
      return other.language == pair.language && is_met(other);
    };
    if (!compatible(word.features, head_features(pair)) ||
        (!is_met(pair) && std::ranges::any_of(pairs, is_better)))
      continue;
    all.push_back({pair, cited_words(pair)});
    all.back().words[pair.source.head] = word;
  }
  return all;
}

void CorrespondenceFinder::add_unknown_lemma(SourceMatches& all, const std::string& text,
                                             std::string_view language) const {
  std::vector<Correspondence> pairs = with_lemma(text, language);
  if (pairs.empty()) pairs = with_lemma(to_lower(text), language);
  const std::size_t known = all.size();
  for (const Correspondence& pair : pairs) {
    const auto is_found = [&](const SourceMatch& found) {
      return found.correspondence.lemma == pair.lemma &&
             found.correspondence.language == pair.language &&
             compatible(class_of(head_features(found.correspondence)),
                        class_of(head_features(pair)));
    };
    if (std::ranges::none_of(std::span(all).first(known), is_found))
      all.push_back({pair, cited_words(pair)});
  }
}

void CorrespondenceFinder::add_expressions(SourceMatches& all, const std::string& text,
                                           std::string_view language) {
  if (!annotator_) annotator_.emplace(kb_);
  Sentence sentence = annotator_->tokenize(text);
  if (sentence.tokens.size() > 2 * limits::kExpressionWords) return;
  annotator_->annotate(sentence);
  const std::vector<std::vector<Token>> groupings = groupings_of(sentence.tokens);
  for (const Correspondence& pair : with_any_of(sentence.tokens, language)) {
    for (const std::vector<Token>& tokens : groupings) {
      // A word that the expression does not cover would be lost.
      if (tokens.size() != pair.source.words.size() || match(pair.source, tokens, 0).empty())
        continue;
      for (Words& words : readings_of(pair.source, tokens)) all.push_back({pair, std::move(words)});
    }
  }
}

std::vector<SourceMatch> CorrespondenceFinder::of_text(std::string_view text,
                                                       std::string_view language) {
  const std::string typed = to_nfc(squeeze(text));
  SourceMatches all;
  for (const Analysis& reading : analyzer_.lookup(typed)) {
    append_all(
        all, of_word({std::string(reading.lemma), typed, reading.features.tree(), true}, language));
  }
  if (typed.find(' ') != std::string::npos ||
      (all.empty() && typed.find_first_of("-'") != std::string::npos))
    add_expressions(all, standard_spelling(snapshot_of(analyzer_), typed), language);
  add_unknown_lemma(all, typed, language);
  keep_most_specific(all);
  return all;
}

}  // namespace lexkb
