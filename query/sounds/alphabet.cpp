#include "query/sounds/alphabet.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

char32_t first_letter(std::string_view text) { return text.empty() ? 0 : pop_letter(text); }

}  // namespace

Alphabet::Alphabet(RecordStore& records) : classes_(records.all("letter_classes"), speller()) {
  add_letters(records.all("letters"));
  for (const Record& special : records.all("special_characters"))
    specials_[first_letter(special.text("character"))] = special.text("signs");
  for (const Record& sign : records.all("phonetic_signs")) {
    const std::u32string& letters = *signs_.insert(to_letters(sign.text("sign"))).first;
    longest_sign_ = std::max(longest_sign_, letters.size());
  }
  for (const Record& record : records.all("letter_groups")) {
    Group group{plain(record.text("letters")), record.text("signs"), record.text("kind"),
                Context(record, classes_, speller())};
    if (group.letters.empty()) continue;
    std::vector<Group>& rivals = groups_[group.letters.front()];
    const auto shorter = std::ranges::find_if(
        rivals, [&](const Group& rival) { return rival.letters.size() < group.letters.size(); });
    rivals.insert(shorter, std::move(group));
  }
}

void Alphabet::add_letters(const std::vector<Record>& letters) {
  const auto note = [this](const Record& spelling, char32_t standard) {
    plain_letters_.emplace(first_letter(spelling.text("letter")), standard);
    if (spelling.has("capital"))
      plain_letters_.emplace(first_letter(spelling.text("capital")), standard);
  };
  for (const Record& letter : letters) {
    const char32_t standard = first_letter(letter.text("letter"));
    signs_of_letters_.emplace(standard, letter.text("signs"));
    note(letter, standard);
  }
  // Afterwards, since an equivalent that is a letter in its own right keeps its sound.
  for (const Record& letter : letters) {
    for (const Record& equivalent : letter.parts("equivalent"))
      note(equivalent, first_letter(letter.text("letter")));
  }
}

std::u32string Alphabet::plain(std::string_view text) const {
  std::u32string word = to_letters(text);
  for (char32_t& letter : word) {
    if (!plain_letters_.contains(letter) && !is_edge(letter)) letter = lower_letter(letter);
    const auto found = plain_letters_.find(letter);
    if (found != plain_letters_.end()) letter = found->second;
  }
  return word;
}

std::vector<Unit> Alphabet::units(std::u32string_view word, const Breaks& cuts) const {
  std::vector<Unit> letters;
  letters.reserve(word.size());
  for (std::size_t i = 0; i < word.size(); ++i) {
    const bool is_special = is_edge(word[i]);
    const auto& known = is_special ? specials_ : signs_of_letters_;
    const auto found = known.find(word[i]);
    letters.push_back(
        {word.substr(i, 1), i, {}, is_special, found == known.end() ? nullptr : &found->second});
  }
  std::vector<Unit> units;
  units.reserve(word.size());
  for (std::size_t i = 0; i < word.size(); i += units.back().text.size()) {
    units.push_back(letters[i]);
    const auto rivals = groups_.find(word[i]);
    if (rivals == groups_.end()) continue;
    const auto cut = cuts.upper_bound(i);
    const std::u32string_view rest = word.substr(i, cut == cuts.end() ? word.size() : *cut - i);
    const auto group = std::ranges::find_if(rivals->second, [&](const Group& rival) {
      return rest.starts_with(rival.letters) &&
             rival.context.fits(letters, i, i + rival.letters.size());
    });
    if (group != rivals->second.end())
      units.back() = {rest.substr(0, group->letters.size()), i, group->kind, false, &group->signs};
  }
  return units;
}

std::string Alphabet::transcribe(std::u32string_view word) const {
  std::string signs;
  for (const Unit& unit : units(word))
    signs += unit.signs != nullptr ? *unit.signs : to_utf8(unit.text);
  return signs;
}

std::vector<Unit> Alphabet::signs_of(std::u32string_view pronunciation) const {
  std::vector<Unit> signs;
  for (std::size_t begin = 0; begin < pronunciation.size();) {
    const std::size_t at = pronunciation.find_first_not_of(U"ˈˌ", begin);
    if (at == std::u32string_view::npos) break;
    std::u32string_view sign = pronunciation.substr(at, longest_sign_);
    while (sign.size() > 1 && !has_sign(sign)) sign.remove_suffix(1);
    signs.push_back({sign, begin, {}, sign == U" "});
    begin = at + sign.size();
  }
  return signs;
}

}  // namespace lexkb
