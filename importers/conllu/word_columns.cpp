#include "importers/conllu/word_columns.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kCachedTrees = 20'000;
constexpr std::string_view kGuess = "Guess=Yes";
constexpr std::string_view kMultiword = "Multiword=";
constexpr std::string_view kReadings = "Readings=";

bool is_below_space(char c) { return static_cast<unsigned char>(c) < ' '; }

/// The separators of MISC and of the notes, and every kind of space.
bool needs_escape(char32_t letter) {
  if (letter < 0x7f)
    return letter <= ' ' || std::u32string_view(U"%/;=|").find(letter) != std::u32string_view::npos;
  return letter <= 0xa0 || letter == 0x1680 || (letter >= 0x2000 && letter <= 0x200a) ||
         letter == 0x2028 || letter == 0x2029 || letter == 0x202f || letter == 0x205f ||
         letter == 0x3000;
}

/// As in a URL, for which every language has a decoder.
void append_escaped(std::string& out, std::string_view text) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  while (!text.empty()) {
    const std::string_view before = text;
    const bool escaped = needs_escape(pop_letter(text));
    for (const char c : before.substr(0, before.size() - text.size())) {
      const std::size_t byte = static_cast<unsigned char>(c);
      if (escaped) {
        out += {'%', kHex[byte / 16], kHex[byte % 16]};
      } else {
        out += c;
      }
    }
  }
}

/// Whether a list with ";" between its items has this one.
bool lists(std::string_view list, std::string_view item) {
  while (!list.empty()) {
    const std::size_t end = std::min(list.find(';'), list.size());
    if (list.substr(0, end) == item) return true;
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return false;
}

const Candidate* best_of(const Token& token) {
  const auto found = std::ranges::find(token.candidates, 1U, &Candidate::tokens);
  return found == token.candidates.end() ? nullptr : &*found;
}

}  // namespace

void append_column(std::string& out, std::string_view text) {
  if (text.empty()) {
    out += '_';
  } else if (std::ranges::none_of(text, [](char c) { return is_below_space(c); })) {
    out += text;
  } else {
    for (const char c : text) out += is_below_space(c) ? ' ' : c;
  }
}

void WordColumns::append_tags(std::string& out, const Token& token, std::string_view xpos) {
  static const Candidate kNone;
  const Candidate* found = best_of(token);
  const Candidate& best = found == nullptr ? kNone : *found;
  const UdTags& tags = tags_of(best.features).columns;
  append_column(out, best.lemma);
  out += '\t';
  out += tags.upos;
  out += '\t';
  out += xpos;
  out += '\t';
  out += tags.feats;
}

void WordColumns::append_misc(std::string& out, const Token& token, std::size_t id,
                              std::string_view kept) {
  const std::size_t start = out.size();
  const auto begin_item = [&](std::string_view text) {
    // Spaces at the end of the line would become part of the last value.
    while (out.size() > start && out.back() == ' ') out.pop_back();
    if (out.size() > start) out += '|';
    out += text;
  };
  if (!kept.empty()) begin_item(kept);
  const Candidate* best = best_of(token);
  if (best != nullptr && best->is_guess) begin_item(kGuess);
  if (!token.candidates.empty() && token.candidates.back().tokens > 1) {
    begin_item(kMultiword);
    append_readings(out, token, id, true);
  }
  if (best != nullptr && all_readings_) {
    begin_item(kReadings);
    append_readings(out, token, id, false);
  }
  if (out.size() == start) out += '_';
}

bool WordColumns::is_note(std::string_view item) {
  return item == kGuess || item.starts_with(kMultiword) || item.starts_with(kReadings);
}

void WordColumns::append_readings(std::string& out, const Token& token, std::size_t id,
                                  bool of_several) {
  const std::size_t start = out.size();
  for (const Candidate& candidate : token.candidates) {
    if ((candidate.tokens > 1) != of_several) continue;
    reading_.clear();
    if (of_several) reading_ += candidate.numbers(id) + '/';
    append_escaped(reading_, candidate.lemma);
    reading_ += tags_of(candidate.features).in_note;
    if (candidate.is_guess) reading_ += "/guess";
    // Trees that differ only in what UD cannot say are one reading here.
    if (lists(std::string_view(out).substr(start), reading_)) continue;
    if (out.size() > start) out += ';';
    out += reading_;
  }
}

const WordColumns::Tags& WordColumns::tags_of(const Avt& features) {
  const Attribute* address = features.attributes().data();
  Recent& recent = recent_[std::hash<const Attribute*>()(address) % kRecentTrees];
  if (recent.tags == nullptr || recent.tree.attributes().data() != address)
    recent = {features, &tags_by_content(features)};
  return *recent.tags;
}

const WordColumns::Tags& WordColumns::tags_by_content(const Avt& features) {
  if (const auto found = tags_.find(features); found != tags_.end()) return found->second;
  if (tags_.size() == kCachedTrees) {
    tags_.clear();
    std::ranges::fill(recent_, Recent());
  }
  UdTags columns = ud_tags(features);
  std::string in_note = concat('/', columns.upos, '/', columns.feats);
  std::ranges::replace(in_note, '=', ':');
  std::ranges::replace(in_note, '|', '+');
  return tags_.emplace(features, Tags{std::move(columns), std::move(in_note)}).first->second;
}

}  // namespace lexkb
