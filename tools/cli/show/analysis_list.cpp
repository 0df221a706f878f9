#include "tools/cli/show/analysis_list.hpp"

#include <cmath>
#include <utility>

namespace lexkb::cli {
namespace {

std::string_view text_of(const Analysis& analysis) { return analysis.features.text(); }
std::string text_of(const MergedAnalysis& analysis) { return analysis.features.to_string(); }

/// The mark is in the tree, so that every row has the same three columns.
std::string text_of(const Guess& guess) {
  const std::string_view text = guess.features.text();
  return std::string(text.starts_with('[') || text.starts_with('(') ? text : "") + "[guess: yes]";
}

std::uint64_t percent_of(const Guess& guess) {
  return static_cast<std::uint64_t>(std::lround(guess.probability * 100));
}

}  // namespace

void AnalysisList::add(const Analysis& analysis) {
  switch (style_) {
    case Style::kTsv:
      out_ << Field{analysis.form.stem} << Field{analysis.form.ending} << '\t'
           << Field{analysis.lemma} << '\t' << analysis.features.text() << '\n';
      return;
    case Style::kJson:
      json_.add(json_of(analysis));
      return;
    case Style::kPeople:
      columns_.add({analysis.form.to_string(), analysis.lemma, description_of(analysis)});
      return;
  }
}

void AnalysisList::add(std::string_view word, std::span<const Analysis> analyses) {
  add_rows(word, analyses);
}

void AnalysisList::add(std::string_view word, std::span<const MergedAnalysis> analyses) {
  add_rows(word, analyses);
}

void AnalysisList::add(std::string_view word, std::span<const Guess> guesses) {
  add_rows(word, guesses);
}

template <class Row>
void AnalysisList::add_rows(std::string_view word, std::span<const Row> analyses) {
  switch (style_) {
    case Style::kTsv:
      if (analyses.empty()) out_ << Field{word} << "\t\t\n";
      for (const Row& analysis : analyses) {
        out_ << Field{word} << '\t' << Field{analysis.lemma} << '\t' << text_of(analysis) << '\n';
      }
      return;
    case Style::kJson: {
      Json list = Json::array();
      for (const Row& analysis : analyses) list.push(json_of(analysis));
      json_.add(Json::object({{"word", word}, {"analyses", list}}));
      return;
    }
    case Style::kPeople:
      if (analyses.empty()) columns_.add({word, "?", "no analysis"});
      for (const Row& analysis : analyses) {
        columns_.add({std::exchange(word, ""), analysis.lemma, description_of(analysis)});
      }
      return;
  }
}

void AnalysisList::deliver() {
  columns_.flush();
  out_.flush();
}

void AnalysisList::finish() {
  if (style_ == Style::kJson) json_.finish();
  deliver();
}

const std::string& AnalysisList::description_of(const Analysis& analysis) {
  const auto [place, is_new] = descriptions_.try_emplace(analysis.features.text());
  if (is_new) place->second = wording_.describe(analysis.features.tree());
  return place->second;
}

std::string AnalysisList::description_of(const MergedAnalysis& analysis) {
  return wording_.describe(analysis.features);
}

std::string AnalysisList::description_of(const Guess& guess) {
  return wording_.describe(guess.features.tree()) + " (a guess, " +
         std::to_string(percent_of(guess)) + "%)";
}

Json AnalysisList::json_of(const Guess& guess) {
  return Json::object({{"lemma", guess.lemma},
                       {"features", guess.features.text()},
                       {"pairs", pairs_json(guess.features.tree())},
                       {"guess", true},
                       {"percent", percent_of(guess)}});
}

Json AnalysisList::json_of(const MergedAnalysis& analysis) {
  return Json::object({{"lemma", analysis.lemma},
                       {"features", analysis.features.to_string()},
                       {"pairs", pairs_json(analysis.features)}});
}

Json AnalysisList::json_of(const Analysis& analysis) {
  const std::string_view features = analysis.features.text();
  if (!pairs_.contains(features)) pairs_.emplace(features, pairs_json(analysis.features.tree()));
  Json json = Json::object({{"form", analysis.form.to_string()},
                            {"lemma", analysis.lemma},
                            {"features", features},
                            {"pairs", pairs_.at(features)}});
  if (analysis.count > 0) json.set("count", analysis.count);
  if (analysis.use != Use::kBoth) {
    json.set("use", analysis.use == Use::kAnalysis ? "analysis" : "generation");
  }
  return json;
}

}  // namespace lexkb::cli
