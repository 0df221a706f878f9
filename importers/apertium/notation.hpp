// The notation of lt-expand's lines: `form:lemma<tag>+clitic<tag># tail`.
//
// A tagging is such a line with placeholders, which entries that inflect alike can share:
// `~{form}:{lemma 1}<vblex><inf>#{lemma}`. Each placeholder goes on in its word from where the last
// one stopped: `{lemma}` to the end, `{lemma 1}` to the end of the first word, and `{lemma -3}` to
// the third letter from the end.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexkb/analysis.hpp"

namespace lexkb {

void append_escaped(std::string& text, std::string_view plain);

/// Without backslashes, and without the marks `~`, `#` and `+`.
std::string plain_text(std::string_view text);

/// The first `wanted` from `from` on that no backslash protects, or npos.
std::size_t find_unescaped(std::string_view text, char wanted, std::size_t from = 0);

/// ":", ":>:" or ":<:".
std::string_view separator_for(Use use);

/// A stretch of an analysis: text, and the tags after it. Either may be empty.
struct Segment {
  std::string_view text;  ///< With the `+` of a joined part, or the `#` of a multiword's tail.
  std::string_view tags;  ///< With their brackets.
};

/// One side of a line, with its word taken out.
struct Abstraction {
  std::string word;
  std::string pattern;
};

Abstraction abstract_form(std::string_view surface);

/// Throws Error if a tag is empty or not closed.
std::vector<Segment> segments_of(std::string_view analysis);

/// Whether the segment continues a multiword, rather than beginning a part.
bool is_tail(const std::vector<Segment>& segments, std::size_t position);

/// The part that gives the lemma: the first that is not a prefix.
std::size_t main_part(const std::vector<Segment>& segments);

Abstraction abstract_lemma(const std::vector<Segment>& segments);

/// Other formats keep taggings of their own.
bool is_apertium_tagging(std::string_view tagging);

/// The line that a tagging stands for.
std::string fill_tagging(std::string_view tagging, std::string_view form, std::string_view lemma,
                         Use use);

}  // namespace lexkb
