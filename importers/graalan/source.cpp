#include "importers/graalan/source.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "importers/graalan/expansion.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// The letter that `#x22`, `#34` or `quot` stands for, or 0.
char32_t letter_named(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char32_t>, 5> kNames{
      {{"quot", '"'}, {"amp", '&'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}}};
  for (const auto& [known, letter] : kNames) {
    if (name == known) return letter;
  }
  if (!name.starts_with('#')) return 0;
  const bool is_hex = name.starts_with("#x");
  name.remove_prefix(is_hex ? 2 : 1);
  std::uint32_t code = 0;
  const char* end = name.data() + name.size();
  const bool is_whole = std::from_chars(name.data(), end, code, is_hex ? 16 : 10).ptr == end;
  const bool is_text = code >= ' ' && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) &&
                       code != 0xfffe && code != 0xffff;
  return is_whole && is_text ? code : 0;
}

}  // namespace

bool Source::accept_word(std::string_view words) {
  const std::size_t start = offset();
  while (!words.empty()) {
    const std::string_view word = words.substr(0, words.find(' '));
    if (at_end() || first_label(rest()) != word) {
      seek(start);
      return false;
    }
    seek(offset() + word.size());
    words.remove_prefix(std::min(word.size() + 1, words.size()));
  }
  return true;
}

bool Source::at_word(std::string_view words) {
  const std::size_t start = offset();
  const bool found = accept_word(words);
  seek(start);
  return found;
}

void Source::expect_word(std::string_view words) {
  if (!accept_word(words)) fail_expecting(concat('`', words, '`'));
}

std::optional<std::string_view> Source::accept_any(std::span<const std::string_view> words) {
  for (const std::string_view word : words) {
    if (accept_word(word)) return word;
  }
  return std::nullopt;
}

std::string_view Source::expect_any(std::span<const std::string_view> words) {
  const std::optional<std::string_view> word = accept_any(words);
  if (!word) fail_expecting("one of " + join(words, ", "));
  return *word;
}

bool Source::section_ends() {
  if (at_end()) fail_expecting("`end of section`");
  return accept_word("end of section");
}

std::string Source::label(std::string_view what) {
  if (!is_label_byte(peek())) fail_expecting(what);
  std::string found(first_label(rest()));
  seek(offset() + found.size());
  return found;
}

std::uint32_t Source::number() {
  const std::optional<std::uint32_t> parsed =
      at_end() ? std::nullopt : parse_number(first_label(rest()));
  if (!parsed) fail_expecting("a number");
  label("");
  return *parsed;
}

std::string Source::accept_label_definition() {
  const std::size_t start = offset();
  if (is_label_byte(peek())) {
    std::string name = label("");
    if (!accept("::") && accept(":")) return name;
  }
  seek(start);
  return "";
}

std::string Source::text(std::string_view what) {
  if (!at_text()) fail_expecting(concat(what, " in quotes"));
  const std::size_t opening = offset();
  seek(opening + 1);
  std::string result;
  for (;;) {
    result += take_until("\"&\n");
    if (rest().empty() || rest().front() == '\n')
      fail_at(opening, "this quote is not closed on its line");
    if (rest().front() == '"') break;
    const std::string_view name = rest().substr(1, rest().find_first_of(";\" \n") - 1);
    const bool is_reference = !name.empty() && rest().substr(1 + name.size()).starts_with(';');
    const char32_t letter = is_reference ? letter_named(name) : U'&';
    if (letter == 0) fail_at(offset(), concat("&", name, "; is no letter; write & as &amp;"));
    append_letter(result, letter);
    seek(offset() + (is_reference ? name.size() + 2 : 1));
  }
  seek(offset() + 1);
  return to_nfc(result);
}

std::string Source::word(std::string_view what) {
  peek();
  const std::size_t start = offset();
  std::string found = text(what);
  if (trim(found).empty()) fail_at(start, concat(what, " cannot be empty"));
  if (found.find('\t') != std::string::npos) fail_at(start, concat(what, " cannot have a tab"));
  return found;
}

std::string Source::name_between(char opening, char closing) {
  expect({&opening, 1});
  const std::size_t start = offset() - 1;
  std::string name = squeeze(take_until(std::string{closing, '\n'}));
  if (!rest().starts_with(closing))
    fail_at(start, concat("this name lacks its closing ", closing, " on its line"));
  if (name.empty()) fail_at(start, "this name is empty");
  seek(offset() + 1);
  return name;
}

std::string Source::tree_text() {
  const Avt found = tree();
  return found.is_true() ? "" : found.to_string();
}

Element Source::element(std::string_view name) {
  peek();
  return {.line = offset(), .name = std::string(name)};
}

Element& Source::document(std::string_view root) {
  const auto found = std::ranges::find(documents, root, &Element::name);
  if (found != documents.end()) return *found;
  return documents.emplace_back(Element{.line = header_offset, .name = std::string(root)})
      .set("sourceLanguage", header.language);
}

}  // namespace lexkb
