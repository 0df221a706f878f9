#include <algorithm>
#include <array>

#include "kb/file/open_file.hpp"
#include "kb/records/record_store.hpp"
#include "lexkb/algebra.hpp"
#include "lexkb/analyzer.hpp"
#include "lexkb/annotator.hpp"
#include "lexkb/dictionary.hpp"
#include "query/morphology/standard_spelling.hpp"

namespace lexkb {
namespace {

/// A lemma that the word may be of, and the trees that it then has.
struct Headword {
  std::string lemma;
  std::vector<Avt> readings;

  [[nodiscard]] bool suits(const Avt& features) const {
    return std::ranges::any_of(readings,
                               [&](const Avt& each) { return compatible(each, features); });
  }
};

std::vector<Headword> headwords_of(const KnowledgeBase& kb, const std::string& word) {
  std::vector<Headword> headwords;
  const auto add = [&](std::string_view lemma, const Avt& features) {
    auto known = std::ranges::find(headwords, lemma, &Headword::lemma);
    if (known == headwords.end()) known = headwords.insert(known, {std::string(lemma), {}});
    known->readings.push_back(features);
  };
  const Analyzer analyzer(kb);
  for (const Analysis& analysis : analyzer.lookup(word))
    add(analysis.lemma, analysis.features.tree());
  if (word.find(' ') != std::string::npos) {
    Annotator annotator(kb);
    Sentence sentence = annotator.tokenize(word);
    annotator.annotate(sentence);
    for (std::size_t i = 0; i < sentence.tokens.size(); ++i) {
      for (const Candidate& each : sentence.tokens[i].candidates) {
        if (each.tokens > 1 && i + each.tokens == sentence.tokens.size())
          add(each.lemma, each.features);
      }
    }
  }
  // A thesaurus has words, and classes of words, that the lexicon lacks.
  const std::string standard = standard_spelling(snapshot_of(analyzer), word);
  for (const std::string& spelling : {word, standard, to_lower(standard)}) add(spelling, {});
  return headwords;
}

/// What a word is to its hypernym, and so on. Empty if nothing follows.
std::string_view converse_of(std::string_view relation) {
  constexpr std::array<std::string_view, 4> kPairs{"hypernym", "hyponym", "meronym", "holonym"};
  for (std::size_t i = 0; i < kPairs.size(); ++i) {
    if (relation == kPairs[i]) return kPairs[i ^ 1U];
  }
  return relation == "connotation" ? "" : relation;
}

Article article_of(const Record& record, RecordStore& records) {
  Article article{record.text("lemma"), record.tree("features")};
  for (const Record& part : record.parts("sense")) {
    Sense& sense = article.senses.emplace_back(Sense{part.text("gloss")});
    for (const Record& relation : part.parts("relation"))
      sense.related.push_back(
          {relation.text("kind"), relation.text("target"), relation.text("note")});
  }
  article.etymology = {record.text("original_language"), record.text("original_form"),
                       record.text("transliteration")};
  for (const Record& segment : record.parts("segment")) {
    Morpheme& morpheme = article.morphemes.emplace_back(Morpheme{segment.text("morpheme")});
    // The same letters may be a prefix and a suffix.
    const bool is_first = article.morphemes.size() == 1;
    for (const Record& listed : records.find("morphemes", morpheme.text)) {
      if (morpheme.kind.empty() || listed.text("kind").starts_with("prefix") == is_first)
        morpheme = {morpheme.text, listed.text("kind"), listed.text("gloss")};
    }
  }
  return article;
}

/// Articles of one lemma with the same features are one, whatever files they came from.
void merge_into(std::vector<Article>& articles, Article article) {
  const auto known = std::ranges::find(articles, article.features, &Article::features);
  if (known == articles.end()) return articles.push_back(std::move(article));
  std::ranges::move(article.senses, std::back_inserter(known->senses));
  if (known->etymology.form.empty()) known->etymology = std::move(article.etymology);
  if (known->morphemes.empty()) known->morphemes = std::move(article.morphemes);
}

bool says(const Article& article, const RelatedWord& word) {
  const auto is_same = [&](const RelatedWord& each) {
    return each.lemma == word.lemma && each.relation == word.relation;
  };
  return word.lemma == article.lemma || std::ranges::any_of(article.implied, is_same) ||
         std::ranges::any_of(article.senses, [&](const Sense& sense) {
           return std::ranges::any_of(sense.related, is_same);
         });
}

void add_implied(std::vector<Article>& articles, const Headword& headword, RecordStore& records) {
  for (const Record& other : records.find_by("sense_relations", "target", headword.lemma)) {
    const Attribute* word_class = other.tree("features").find("class");
    const Avt features = word_class != nullptr ? Avt({*word_class}) : Avt();
    if (!headword.suits(features)) continue;
    for (const Record& sense : other.parts("sense")) {
      for (const Record& relation : sense.parts("relation")) {
        const RelatedWord word{std::string(converse_of(relation.text("kind"))),
                               other.text("lemma")};
        if (relation.text("target") != headword.lemma || word.relation.empty()) continue;
        auto article = std::ranges::find_if(
            articles, [&](const Article& each) { return compatible(each.features, features); });
        if (article == articles.end())
          article = articles.insert(article, {headword.lemma, features});
        if (!says(*article, word)) article->implied.push_back(word);
      }
    }
  }
}

}  // namespace

std::vector<Article> find_articles(const KnowledgeBase& kb, std::string_view word) {
  const std::vector<Headword> headwords = headwords_of(kb, to_nfc(squeeze(word)));
  return OpenFile::of(kb).read([&](Stores& stores) {
    RecordStore records(stores);
    std::vector<Article> all;
    for (const Headword& headword : headwords) {
      std::vector<Article> articles;
      for (const Record& record : records.find("articles", headword.lemma)) {
        if (headword.suits(record.tree("features")))
          merge_into(articles, article_of(record, records));
      }
      add_implied(articles, headword, records);
      std::ranges::move(articles, std::back_inserter(all));
    }
    return all;
  });
}

}  // namespace lexkb
