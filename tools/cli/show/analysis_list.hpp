#pragma once

#include <span>
#include <unordered_map>

#include "lexkb/guesser.hpp"
#include "lexkb/paradigms.hpp"
#include "tools/cli/command.hpp"
#include "tools/cli/show/columns.hpp"
#include "tools/cli/show/json.hpp"
#include "tools/cli/show/wording.hpp"

namespace lexkb::cli {

/// Streams analyses in one of the three styles. Their snapshot must outlive the list.
class AnalysisList {
 public:
  AnalysisList(Output& out, Style style, Wording wording = {})
      : out_(out), style_(style), wording_(std::move(wording)), columns_(out), json_(out) {}

  /// Under its own form.
  void add(const Analysis& analysis);

  /// Under the word as it was typed. A word without analyses is listed as unknown.
  void add(std::string_view word, std::span<const Analysis> analyses);

  /// The same for trees that are not in the snapshot.
  void add(std::string_view word, std::span<const MergedAnalysis> analyses);

  /// The same, marked as guesses.
  void add(std::string_view word, std::span<const Guess> guesses);

  /// Sends all that was added to the reader.
  void deliver();

  void finish();

 private:
  template <class Row>
  void add_rows(std::string_view word, std::span<const Row> analyses);

  const std::string& description_of(const Analysis& analysis);
  std::string description_of(const MergedAnalysis& analysis);
  std::string description_of(const Guess& guess);
  static Json json_of(const Guess& guess);
  Json json_of(const Analysis& analysis);
  static Json json_of(const MergedAnalysis& analysis);

  Output& out_;
  Style style_;
  Wording wording_;
  Columns columns_;
  JsonLines json_;

  // Many analyses share few trees. The keys are the trees' texts.
  std::unordered_map<std::string_view, std::string> descriptions_;
  std::unordered_map<std::string_view, Json> pairs_;
};

}  // namespace lexkb::cli
