#include "query/annotation/word_splitter.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/letter_kind.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"
#include "query/morphology/joined_forms.hpp"

namespace lexkb {
namespace {

constexpr std::u32string_view kHyphens = U"-\u2010\u2011";
constexpr std::u32string_view kApostrophes = U"'’";
constexpr std::u32string_view kInvisible = U"\u00ad\u200e\u200f";

/// Each hyphen or apostrophe of a word is tried on both sides, and within a token.
constexpr std::size_t kMostJoints = 4;

/// In letters. So short a part beside a known word is taken for a clitic.
constexpr std::size_t kShortPart = 2;

bool has(std::u32string_view letters, char32_t letter) {
  return letters.find(letter) != std::u32string_view::npos;
}

bool is_joint(char32_t letter) { return has(kHyphens, letter) || has(kApostrophes, letter); }

constexpr auto kMayBeginJoint = [](char byte) {
  return byte == '-' || byte == '\'' || byte == '\xe2';
};

/// The text before a hyphen or an apostrophe, and the text up to its end, as sizes.
struct Joint {
  std::size_t begin;
  std::size_t end;
};

std::vector<Joint> joints_of(std::string_view word) {
  std::vector<Joint> joints;
  for (std::string_view rest = word; !rest.empty();) {
    const std::size_t begin = word.size() - rest.size();
    if (is_joint(pop_letter(rest)) && begin > 0 && !rest.empty())
      joints.push_back({begin, word.size() - rest.size()});
  }
  return joints;
}

/// Whether a mark between two letters or digits leaves them one word.
bool binds(LetterKind before, char32_t mark, LetterKind after) {
  using enum LetterKind;
  if (is_joint(mark) || has(U"_@·\u05f3\u05f4", mark)) return true;
  if (before == kDigit && after == kDigit) return has(U".,:/", mark);
  if (mark == '"') return before == kCaseless && after == kCaseless;
  return mark == '.' && (before != kLower || after != kUpper);
}

/// The size of the word that the text begins with: letters, digits, and the marks that bind them.
std::size_t word_size(std::string_view text) {
  LetterKind last = LetterKind::kSpace;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t size = text.size() - rest.size();
    const char32_t letter = pop_letter(rest);
    const LetterKind kind = kind_of(letter);
    if (!is_letter_or_digit(kind) &&
        (size == 0 || rest.empty() || !is_letter_or_digit(first_kind(rest)) ||
         !binds(last, letter, first_kind(rest)))) {
      return size;
    }
    last = kind;
  }
  return text.size();
}

/// One mark, or a run such as "..." or "?!", with the modifiers that an emoji may have.
std::size_t mark_size(std::string_view text) {
  if (text.starts_with("?") || text.starts_with("!"))
    return std::min(text.find_first_not_of("?!"), text.size());
  if (text.starts_with(".") || text.starts_with("-"))
    return std::min(text.find_first_not_of(text.front()), text.size());
  std::string_view rest = text;
  for (char32_t last = pop_letter(rest); !rest.empty();) {
    std::string_view after = rest;
    const char32_t next = pop_letter(after);
    const bool is_skin_tone = next >= 0x1f3fb && next <= 0x1f3ff;
    if (last != U'\u200d' && !has(U"\u200d\ufe0f", next) && !is_skin_tone) break;
    last = pop_letter(rest);
  }
  return text.size() - rest.size();
}

std::size_t address_size(std::string_view text) {
  if (!text.starts_with("http://") && !text.starts_with("https://") && !text.starts_with("www."))
    return 0;
  std::size_t size = text.size();
  while (text[size - 1] != '/' && !is_digit(text[size - 1]) &&
         !is_letter(first_kind(text.substr(size - 1)))) {
    --size;
  }
  return size;
}

bool lacks_vowels(std::string_view word) {
  return word.find_first_not_of("bcdfghjklmnpqrstvwxzBCDFGHJKLMNPQRSTVWXZ") == std::string::npos &&
         !is_capitalised(word.substr(1));
}

}  // namespace

std::optional<std::string> plain_spelling(std::string_view token) {
  if (token.find_first_of("\xe2\xc2") == std::string_view::npos) return std::nullopt;
  std::string plain;
  for (std::string_view rest = token; !rest.empty();) {
    const char32_t letter = pop_letter(rest);
    if (!has(kInvisible, letter))
      append_letter(plain, has(kHyphens, letter) ? '-' : has(kApostrophes, letter) ? '\'' : letter);
  }
  if (plain == token || plain.empty()) return std::nullopt;
  return plain;
}

float WordSplitter::frequency(std::string_view word) {
  analyzer_.lookup(word, analyses_);
  if (analyses_.empty()) {
    if (const std::optional<std::string> plain = plain_spelling(word))
      analyzer_.lookup(*plain, analyses_);
  }
  float seen = 0;
  for (const Analysis& analysis : analyses_) {
    if (!is_joined(analysis.features))
      seen = std::max(seen, 1.F) + static_cast<float>(analysis.count);
  }
  return seen;
}

bool WordSplitter::is_abbreviation(std::string_view with_dot) {
  if (frequency(with_dot) > 0) return true;
  const std::string_view word = with_dot.substr(0, with_dot.size() - 1);
  const std::string_view last_part = word.substr(word.rfind('.') + 1);
  if (count_letters(last_part) == 1 && is_letter(first_kind(last_part)))
    return is_capitalised(last_part) || last_part != word || frequency(word) == 0;
  if (frequency(word) == 0) return lacks_vowels(word);
  return lacks_vowels(word) || std::ranges::all_of(analyses_, [](const Analysis& each) {
           return each.features.text().find("[abbreviation: yes]") != std::string_view::npos &&
                  !is_capitalised(each.lemma);
         });
}

bool WordSplitter::hides_full_stop(std::string_view token) {
  if (!token.ends_with('.') || !is_letter(first_kind(token))) return false;
  const std::string_view word = token.substr(0, token.size() - 1);
  if (is_capitalised(word) || lacks_vowels(word)) return false;
  const float as_abbreviation = frequency(token);
  return frequency(word) >= std::max(as_abbreviation, 1.F);
}

std::size_t WordSplitter::first_unit(std::string_view text) {
  const std::size_t size = word_size(text);
  std::string_view rest = text.substr(size);
  if (rest.empty()) return size;
  const char32_t mark = pop_letter(rest);
  const std::size_t with_mark = text.size() - rest.size();
  if (size == 0) {
    const std::size_t clitic = is_joint(mark) ? word_size(rest) : 0;
    return clitic > 0 && frequency(text.substr(0, with_mark + clitic)) > 0 ? with_mark + clitic
                                                                           : mark_size(text);
  }
  if (mark == '.')
    return !rest.starts_with('.') && is_abbreviation(text.substr(0, with_mark)) ? with_mark : size;
  return is_joint(mark) && frequency(text.substr(0, with_mark)) > 0 ? with_mark : size;
}

const std::vector<std::string_view>& WordSplitter::split(std::string_view chunk) {
  tokens_.clear();
  if (std::ranges::all_of(chunk, [](char byte) { return byte >= 'a' && byte <= 'z'; }))
    tokens_.push_back(std::exchange(chunk, {}));
  while (!chunk.empty()) {
    std::size_t size = address_size(chunk);
    if (size > 0) {
      tokens_.push_back(chunk.substr(0, size));
    } else {
      size = first_unit(chunk);
      split_clitics(chunk.substr(0, size));
    }
    chunk.remove_prefix(size);
  }
  return tokens_;
}

void WordSplitter::split_clitics(std::string_view word) {
  const std::size_t joints = std::ranges::any_of(word, kMayBeginJoint) ? joints_of(word).size() : 0;
  const bool may_split = joints > 0 && joints <= kMostJoints && word_size(word) == word.size() &&
                         word.find('@') == std::string_view::npos && frequency(word) == 0;
  if (!may_split ||
      !(split_at_known_clitics(word) || split_as_joined_form(word) || split_off_short_part(word))) {
    tokens_.push_back(word);
  }
}

/// Tries every way to give each joint to the left, to the right or to neither. A token with a joint
/// at its edge must be known. The fewest unknown tokens win, and then the most frequent ones.
bool WordSplitter::split_at_known_clitics(std::string_view word) {
  const std::vector<Joint> joints = joints_of(word);
  std::size_t ways = 1;
  for (std::size_t i = 0; i < joints.size(); ++i) ways *= 3;

  std::vector<std::string_view> best;
  std::pair<int, float> best_score{0, 0};
  for (std::size_t way = 1; way < ways; ++way) {
    std::vector<std::string_view> parts;
    std::size_t begin = 0;
    for (std::size_t i = 0, digits = way; i < joints.size(); ++i, digits /= 3) {
      if (digits % 3 == 0) continue;
      const std::size_t end = digits % 3 == 1 ? joints[i].begin : joints[i].end;
      parts.push_back(word.substr(begin, end - begin));
      begin = end;
    }
    parts.push_back(word.substr(begin));

    std::pair<int, float> score{0, 1};
    for (const std::string_view part : parts) {
      const float seen = frequency(part);
      if (seen == 0) --score.first;
      if (seen > 0 || word_size(part) != part.size()) score.second *= seen;
    }
    if (score.second > 0 && (best.empty() || score > best_score)) {
      best = std::move(parts);
      best_score = score;
    }
  }
  tokens_.insert(tokens_.end(), best.begin(), best.end());
  return !best.empty();
}

bool WordSplitter::split_as_joined_form(std::string_view word) {
  const std::vector<Joint> joints = joints_of(word);
  analyzer_.lookup(word, analyses_);
  if (analyses_.empty()) return false;
  std::size_t begin = 0;
  if (parts_of(analyses_.front()).size() == joints.size() + 1) {
    for (const Joint& joint : joints) {
      tokens_.push_back(word.substr(begin, joint.begin - begin));
      begin = joint.begin;
    }
  }
  tokens_.push_back(word.substr(begin));
  return true;
}

bool WordSplitter::split_off_short_part(std::string_view word) {
  const std::vector<Joint> joints = joints_of(word);
  const auto is_clitic = [](std::string_view part) {
    return count_letters(part) <= kShortPart && is_letter(first_kind(part));
  };
  for (const bool before : {true, false}) {
    const Joint joint = before ? joints.front() : joints.back();
    const std::string_view left = word.substr(0, joint.begin);
    const std::string_view right = word.substr(joint.end);
    if (is_clitic(before ? left : right) && frequency(before ? right : left) > 0) {
      tokens_.push_back(word.substr(0, before ? joint.end : joint.begin));
      tokens_.push_back(word.substr(tokens_.back().size()));
      return true;
    }
  }
  return false;
}

}  // namespace lexkb
