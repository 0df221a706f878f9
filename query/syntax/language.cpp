#include "query/syntax/language.hpp"

#include <algorithm>

#include "kb/file/open_file.hpp"
#include "kb/records/faults.hpp"
#include "kb/records/record_store.hpp"
#include "kb/text/direction.hpp"
#include "kb/text/language.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb::syntax {
namespace {

/// Digits, perhaps with a sign before them and single points or commas between them.
bool is_numeral(std::string_view token) {
  if (token.starts_with('-') || token.starts_with('+')) token.remove_prefix(1);
  bool is_after_digit = false;
  for (const char c : token) {
    if (!is_digit(c) && !(is_after_digit && (c == '.' || c == ','))) return false;
    is_after_digit = is_digit(c);
  }
  return is_after_digit;
}

bool has_a_letter(std::string_view token) {
  return std::ranges::any_of(to_letters(token), is_alphabetic);
}

Grammar::Action taking_one_if(bool (*test)(std::string_view)) {
  return [test](std::span<const std::string> tokens) { return test(tokens.front()) ? 1U : 0U; };
}

/// Each message in the first of these languages that has it, or else in any.
StringMap<std::string> texts_in(const std::vector<Record>& messages,
                                std::initializer_list<std::string> languages) {
  StringMap<std::string> texts;
  for (const std::string& language : languages) {
    for (const Record& message : messages) {
      if (!language.empty() && message.has("language") &&
          canonical_language(message.text("language")) == canonical_language(language))
        texts.try_emplace(message.text("label"), message.text("text"));
    }
  }
  for (const Record& message : messages)
    texts.try_emplace(message.text("label"), message.text("text"));
  return texts;
}

}  // namespace

std::shared_ptr<const Language> Language::read(const KnowledgeBase& kb,
                                               std::string_view message_language) {
  const auto [records, messages] = OpenFile::of(kb).read([](Stores& stores) {
    RecordStore store(stores);
    return std::pair(store.all("syntax_rules"), store.all("messages"));
  });
  if (records.empty()) fail("the knowledge base has no syntax section");
  std::vector<SyntaxRule> rules;
  rules.reserve(records.size());
  for (const Record& record : records) rules.push_back(read_placing_faults(read_rule, record));
  auto language = std::make_shared<Language>(kb, std::move(rules));
  language->scans_leftwards = records.front().text("direction") == "left";
  language->message_texts =
      texts_in(messages, {std::string(message_language), records.front().text("language")});
  return language;
}

bool Language::runs_against(std::span<const std::string> words) const {
  return scans_leftwards && std::ranges::none_of(words, has_right_to_left_letter);
}

Message Language::message(const std::string& label, std::vector<TokenRange> words) const {
  const auto found = message_texts.find(label);
  std::ranges::sort(words);
  return {label, found == message_texts.end() ? label : found->second, std::move(words)};
}

Procedures::Procedures() {
  define("number", taking_one_if(is_numeral));
  define("word", taking_one_if(has_a_letter));
}

void Procedures::define(std::string_view name, Grammar::Action action) {
  by_name_.insert_or_assign(std::string(name), std::move(action));
}

std::size_t Procedures::call(const std::string& name, std::span<const std::string> tokens) const {
  const auto found = by_name_.find(name);
  if (found == by_name_.end() || !found->second)
    fail("the grammar calls #", name, "#, which this program does not define");
  const std::size_t taken = tokens.empty() ? 0 : found->second(tokens);
  if (taken > tokens.size()) fail('#', name, "# took more tokens than it was given");
  return taken;
}

}  // namespace lexkb::syntax
