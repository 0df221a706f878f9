#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "lexkb/analyzer.hpp"

namespace lexkb {

/// Splits what stands between two spaces into tokens. The lexicon says what is an abbreviation and
/// what a clitic; docs/annotate.md has the rules.
class WordSplitter {
 public:
  explicit WordSplitter(Analyzer analyzer) : analyzer_(std::move(analyzer)) {}

  /// Parts of `chunk` that together are all of it. Valid until the next call.
  const std::vector<std::string_view>& split(std::string_view chunk);

  /// Whether a token with a final dot is more likely a word and the end of its sentence.
  bool hides_full_stop(std::string_view token);

 private:
  /// How often the word was seen, plus one; 0 if it is unknown, or known only as a joined form.
  float frequency(std::string_view word);

  bool is_abbreviation(std::string_view with_dot);

  /// The size of the first token, or of the word with its clitics that the text begins with.
  std::size_t first_unit(std::string_view text);

  void split_clitics(std::string_view word);
  bool split_at_known_clitics(std::string_view word);
  bool split_as_joined_form(std::string_view word);
  bool split_off_short_part(std::string_view word);

  Analyzer analyzer_;
  std::vector<Analysis> analyses_;
  std::vector<std::string_view> tokens_;
};

/// The token with a plain hyphen and apostrophe for the typographic ones, and without soft hyphens
/// and direction marks. Nothing if it is so already.
std::optional<std::string> plain_spelling(std::string_view token);

}  // namespace lexkb
