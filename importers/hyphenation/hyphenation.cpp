#include "importers/hyphenation/hyphenation.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "importers/record_intake.hpp"
#include "kb/text/unicode.hpp"
#include "query/sounds/liang.hpp"

namespace lexkb {
namespace {

bool is_comment(std::string_view line) {
  return line.empty() || line.starts_with('%') || line.starts_with('#');
}

/// As in Pyphen, all patterns are of one level, so what is about compounds has no effect.
bool is_about_compounds(std::string_view line) {
  return line.starts_with("COMPOUND") || line.starts_with("NEXTLEVEL") ||
         line.starts_with("NOHYPHEN");
}

bool is_encoding(std::string_view line) {
  const std::string name = ascii_lower(line);
  const auto begins = [&](std::string_view start) { return name.starts_with(start); };
  return name.find_first_of(" \t,;|") == std::string::npos &&
         std::ranges::any_of(
             std::initializer_list<std::string_view>{"utf", "iso", "koi8", "cp", "microsoft-",
                                                     "windows-", "tis"},
             begins) &&
         std::ranges::any_of(name, is_digit);
}

/// `^^e9` is é.
std::string with_escapes_resolved(std::string_view line) {
  std::string text;
  while (!line.empty()) {
    unsigned code = 0;
    if (line.starts_with("^^") && line.size() >= 4 &&
        std::from_chars(line.data() + 2, line.data() + 4, code, 16).ptr == line.data() + 4) {
      append_letter(text, code);
      line.remove_prefix(4);
    } else {
      text += line.front();
      line.remove_prefix(1);
    }
  }
  return text;
}

Record read_minimum(std::string_view line) {
  const std::string_view value = line.substr(line.find("MIN") + 3);
  const std::optional<std::uint32_t> letters =
      parse_number(trim(value.substr(0, value.find_first_of("%#"))));
  if (!letters) fail(quote(line), " lacks its number of letters");
  Record minimum("hyphenation_minimums");
  minimum.set("edge", line.starts_with("LEFT") ? "left" : "right");
  return minimum.set("letters", std::int64_t{std::max(*letters, 1U)});
}

/// A later line with the same key takes the place of an earlier one.
class Lines {
 public:
  void add(const std::u32string& key, Record record, std::size_t line) {
    const auto [place, is_new] = places_.emplace(key, records_.size());
    if (is_new) {
      records_.emplace_back(std::move(record), line);
    } else {
      records_[place->second] = {std::move(record), line};
    }
  }

  void store(RecordIntake& intake) {
    for (auto& [record, line] : records_) intake.take(std::move(record), line);
  }

  [[nodiscard]] bool empty() const { return records_.empty(); }

 private:
  std::unordered_map<std::u32string, std::size_t> places_;
  std::vector<std::pair<Record, std::size_t>> records_;
};

}  // namespace

bool is_hyphenation(std::string_view head) {
  std::vector<std::string_view> lines = split(trim(head), '\n');
  if (lines.empty() || !is_encoding(trim(lines.front()))) return false;
  lines.erase(lines.begin());
  // A thesaurus begins with its encoding too, but has a | in each line.
  const auto first =
      std::ranges::find_if_not(lines, [](std::string_view line) { return is_comment(trim(line)); });
  return first == lines.end() || first->find('|') == std::string_view::npos;
}

void read_hyphenation(ImportJob& job, TextReader& file) {
  Lines minimums;
  Lines patterns;
  bool is_first = true;
  while (const std::optional<std::string_view> next = file.next_line()) {
    const std::string_view line = trim(*next);
    if (is_comment(line) || is_about_compounds(line)) continue;
    if (std::exchange(is_first, false) && is_encoding(line)) continue;
    job.read_row(file, file.line(), [&] {
      if (line.starts_with("LEFTHYPHENMIN") || line.starts_with("RIGHTHYPHENMIN"))
        return minimums.add(to_letters(line.substr(0, 1)), read_minimum(line), file.line());
      const std::string text = with_escapes_resolved(line);
      const LiangPattern pattern(text);
      const auto is_control = [](char32_t letter) { return letter < U' '; };
      // No word has a control character, and XML cannot hold one.
      if (pattern.says_nothing() || std::ranges::any_of(to_letters(text), is_control)) return;
      patterns.add(pattern.letters, Record("hyphenation_patterns").set("pattern", text),
                   file.line());
    });
  }
  if (patterns.empty()) fail_in(file.name(), "has no hyphenation pattern");
  RecordIntake intake(job, file, "syllabification");
  minimums.store(intake);
  patterns.store(intake);
  intake.finish();
}

}  // namespace lexkb
