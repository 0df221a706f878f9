#include "importers/apertium/notation.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

constexpr std::array<bool, 256> kIsReserved = [] {
  std::array<bool, 256> reserved{};
  for (const char c : std::string_view("^$/<>{}\\*@#+~:"))
    reserved.at(static_cast<unsigned char>(c)) = true;
  return reserved;
}();

bool is_mark(char c) { return c == '~' || c == '#' || c == '+'; }

/// Collects the letters of a word, and the pattern of all that stands around and between them.
class Abstractor {
 public:
  explicit Abstractor(std::string_view name) : name_(name) {}

  void add_literal(std::string_view text) { literals_ += text; }

  void add_word(std::string_view text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (is_mark(text[i]) || (text[i] == ' ' && word_.empty())) {
        literals_ += text[i];
        continue;
      }
      if (text[i] == '\\' && i + 1 < text.size()) ++i;
      if (slots_.empty() || slots_.back().place != literals_.size())
        slots_.push_back({literals_.size(), word_.size()});
      word_ += text[i];
    }
  }

  Abstraction finish() {
    // Spaces at the end are layout, and stay in the pattern.
    const std::size_t size = word_.find_last_not_of(' ') + 1;
    std::string pattern;
    std::size_t done = 0;
    for (std::size_t i = 0; i < slots_.size(); ++i) {
      const Slot& slot = slots_[i];
      const std::size_t end = i + 1 < slots_.size() ? slots_[i + 1].begin : word_.size();
      pattern.append(literals_, done, slot.place - done);
      done = slot.place;
      if (slot.begin < size) pattern += placeholder(std::string_view(word_).substr(0, size), end);
      if (end > size) pattern.append(end - std::max(size, slot.begin), ' ');
    }
    pattern.append(literals_, done);
    word_.resize(size);
    return {std::move(word_), std::move(pattern)};
  }

 private:
  struct Slot {
    std::size_t place = 0;  // In the literals.
    std::size_t begin = 0;  // In the word.
  };

  [[nodiscard]] std::string placeholder(std::string_view word, std::size_t end) const {
    if (end >= word.size()) return concat('{', name_, '}');
    if (word[end] != ' ') return concat('{', name_, " -", count_letters(word.substr(end)), '}');
    return concat('{', name_, ' ', std::ranges::count(word.substr(0, end + 1), ' '), '}');
  }

  std::string_view name_;
  std::string word_;
  std::string literals_;
  std::vector<Slot> slots_;
};

/// Where a placeholder with this text after its name stops in the word.
std::size_t stop_of(std::string_view argument, std::string_view word) {
  const bool from_end = argument.starts_with('-');
  const std::optional<std::uint32_t> number = parse_number(argument.substr(from_end ? 1 : 0));
  if (!number) return word.size();
  if (from_end) {
    const std::size_t letters = count_letters(word);
    return first_letters(word, letters - std::min<std::size_t>(*number, letters)).size();
  }
  std::uint32_t spaces = 0;
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (word[i] == ' ' && ++spaces == *number) return i;
  }
  return word.size();
}

void append_filled(std::string& line, std::string_view pattern, std::string_view opening,
                   std::string_view word) {
  std::size_t used = 0;
  while (true) {
    const std::size_t open = pattern.find(opening);
    const std::size_t close = pattern.find('}', open);
    if (close == kNone) break;
    line += pattern.substr(0, open);
    const std::size_t argument = open + opening.size();
    const std::size_t stop =
        std::max(used, stop_of(trim(pattern.substr(argument, close - argument)), word));
    append_escaped(line, word.substr(used, stop - used));
    used = stop;
    pattern.remove_prefix(close + 1);
  }
  line += pattern;
}

}  // namespace

void append_escaped(std::string& text, std::string_view plain) {
  for (const char c : plain) {
    if (kIsReserved.at(static_cast<unsigned char>(c))) text += '\\';
    text += c;
  }
}

std::string plain_text(std::string_view text) { return abstract_form(text).word; }

std::size_t find_unescaped(std::string_view text, char wanted, std::size_t from) {
  for (std::size_t i = from; i < text.size(); i += text[i] == '\\' ? 2U : 1U) {
    if (text[i] == wanted) return i;
  }
  return kNone;
}

std::string_view separator_for(Use use) {
  if (use == Use::kBoth) return ":";
  return use == Use::kAnalysis ? ":>:" : ":<:";
}

Abstraction abstract_form(std::string_view surface) {
  Abstractor form("form");
  form.add_word(surface);
  return form.finish();
}

std::vector<Segment> segments_of(std::string_view analysis) {
  std::vector<Segment> segments;
  segments.reserve(4);
  std::string_view rest = analysis;
  do {
    std::size_t tags = std::min(find_unescaped(rest, '<'), rest.size());
    if (!segments.empty()) tags = std::min(tags, find_unescaped(rest.substr(0, tags), '+', 1));
    std::size_t end = tags;
    while (end < rest.size() && rest[end] == '<') {
      const std::size_t close = rest.find('>', end);
      if (close == kNone || close == end + 1)
        fail("a tag in ", quote(analysis), close == kNone ? " is not closed" : " is empty");
      end = close + 1;
    }
    segments.push_back({rest.substr(0, tags), rest.substr(tags, end - tags)});
    rest.remove_prefix(end);
  } while (!rest.empty());
  return segments;
}

bool is_tail(const std::vector<Segment>& segments, std::size_t position) {
  return position > 0 && segments[position].text.starts_with('#');
}

std::size_t main_part(const std::vector<Segment>& segments) {
  for (std::size_t i = 0; i < segments.size(); ++i) {
    if (!is_tail(segments, i) && segments[i].tags.find("<pref>") == kNone) return i;
  }
  return 0;
}

Abstraction abstract_lemma(const std::vector<Segment>& segments) {
  const std::size_t main = main_part(segments);
  Abstractor lemma("lemma");
  for (std::size_t i = 0; i < segments.size(); ++i) {
    if (i == main || (i > main && is_tail(segments, i))) {
      lemma.add_word(segments[i].text);
    } else {
      lemma.add_literal(segments[i].text);
    }
    lemma.add_literal(segments[i].tags);
  }
  return lemma.finish();
}

bool is_apertium_tagging(std::string_view tagging) {
  const std::size_t colon = tagging.find(':');
  return colon != kNone && tagging.find("{form") < colon;
}

std::string fill_tagging(std::string_view tagging, std::string_view form, std::string_view lemma,
                         Use use) {
  const std::size_t colon = tagging.find(':');
  std::string line;
  append_filled(line, tagging.substr(0, colon), "{form", form);
  line += separator_for(use);
  append_filled(line, tagging.substr(colon + 1), "{lemma", lemma);
  return line;
}

}  // namespace lexkb
