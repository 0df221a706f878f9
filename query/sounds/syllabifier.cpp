#include "query/sounds/syllabifier.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// Dictionaries write `ne-` and `-uț`.
std::string_view without_hyphens(std::string_view morpheme) {
  if (morpheme.starts_with('-')) morpheme.remove_prefix(1);
  if (morpheme.ends_with('-')) morpheme.remove_suffix(1);
  return morpheme;
}

}  // namespace

Syllabifier::Syllabifier(RecordStore& records, Alphabet& alphabet) : alphabet_(alphabet) {
  for (const Record& rule : records.all("syllable_rules")) {
    const std::string& kind = rule.text("kind");
    const Spell spell = kind == "phonetic" ? Spell(to_letters) : alphabet.speller();
    (kind == "euphonic"   ? euphonic_
     : kind == "phonetic" ? phonetic_
                          : morphological_)
        .push_back({Context(rule, alphabet.classes(), spell), rule.flag("break")});
  }
  for (const Record& morpheme : records.all("morphemes")) {
    kinds_of_morphemes_.emplace(alphabet.plain(without_hyphens(morpheme.text("text"))),
                                morpheme.text("kind"));
  }
  records.for_each("hyphenation_patterns", [this](const Record& record) {
    try {
      patterns_.add(LiangPattern(record.text("pattern")));
    } catch (const Error&) {  // NOLINT(bugprone-empty-catch): made in SQL, and `check` reports it
    }
  });
  for (const Record& minimum : records.all("hyphenation_minimums")) {
    (minimum.text("edge") == "left" ? left_minimum_ : right_minimum_) =
        static_cast<std::size_t>(std::max<std::int64_t>(minimum.number("letters"), 1));
  }
}

void Syllabifier::add_breaks(std::span<const Rule> rules, std::span<const Unit> units,
                             Breaks& breaks) {
  for (std::size_t gap = 1; gap < units.size(); ++gap) {
    if (units[gap - 1].is_edge || units[gap].is_edge) continue;
    const auto rule = std::ranges::find_if(
        rules, [&](const Rule& each) { return each.context.fits(units, gap, gap); });
    if (rule != rules.end() && rule->is_break) breaks.insert(units[gap].begin);
  }
}

Breaks Syllabifier::euphonic(std::u32string_view word, const Breaks& cuts) const {
  Breaks breaks = cuts;
  if (euphonic_.empty()) return breaks;
  const std::vector<Unit> units = alphabet_.units(word, cuts);
  for (std::size_t begin = 0, end = 1; end <= units.size(); ++end) {
    if (end < units.size() && !cuts.contains(units[end].begin)) continue;
    add_breaks(euphonic_, std::span(units).subspan(begin, end - begin), breaks);
    begin = end;
  }
  return breaks;
}

Breaks Syllabifier::phonetic(std::u32string_view pronunciation) const {
  Breaks breaks;
  if (!phonetic_.empty()) add_breaks(phonetic_, alphabet_.signs_of(pronunciation), breaks);
  return breaks;
}

Breaks Syllabifier::between_morphemes(std::u32string_view word, const Record& article) const {
  std::vector<Unit> units;
  std::size_t at = 0;
  for (const Record& segment : article.parts("segment")) {
    const std::u32string morpheme = alphabet_.plain(without_hyphens(segment.text("morpheme")));
    if (morpheme.empty() || at == word.size()) continue;
    if (alphabet_.is_edge(word[at])) {
      units.push_back({word.substr(at, 1), at, {}, true});
      if (++at == word.size()) break;
    }
    // Where the form departs from its lemma, its rest is taken for this morpheme.
    const std::u32string_view rest = word.substr(at);
    const auto known = kinds_of_morphemes_.find(morpheme);
    units.push_back(
        {rest.starts_with(morpheme) ? rest.substr(0, morpheme.size()) : rest, at,
         known == kinds_of_morphemes_.end() ? std::string_view("root") : known->second});
    at += units.back().text.size();
  }
  if (at < word.size())
    units.push_back({word.substr(at), at, "ending", alphabet_.is_edge(word[at])});
  Breaks cuts;
  add_breaks(morphological_, units, cuts);
  return cuts;
}

Breaks Syllabifier::away_from_edges(std::u32string_view word, Breaks breaks) const {
  const auto is_letters = [this](std::u32string_view part) {
    return std::ranges::none_of(part, [this](char32_t each) { return alphabet_.is_edge(each); });
  };
  std::erase_if(breaks, [&](std::size_t at) {
    return at < left_minimum_ || at + right_minimum_ > word.size() ||
           !is_letters(word.substr(at - left_minimum_, left_minimum_ + right_minimum_));
  });
  return breaks;
}

Syllables Syllabifier::by_patterns(std::string_view word) const {
  Syllables parts;
  for (const std::string_view each : split(word, ' ')) {
    Syllables more = patterns_.divide(to_letters(each), left_minimum_, right_minimum_);
    if (!parts.empty()) {
      more.front().insert(0, parts.back() + ' ');
      parts.pop_back();
    }
    parts.insert(parts.end(), more.begin(), more.end());
  }
  return parts;
}

std::optional<Breaks> breaks_written(std::u32string_view syllables, std::u32string_view word) {
  Breaks breaks;
  std::size_t at = 0;
  for (const char32_t letter : syllables) {
    if (at < word.size() && word[at] == letter) {
      ++at;
    } else if (letter != U'-' || at == 0 || at == word.size() || !breaks.insert(at).second) {
      return std::nullopt;
    }
  }
  return at == word.size() ? std::optional(std::move(breaks)) : std::nullopt;
}

}  // namespace lexkb
