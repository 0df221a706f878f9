#include "tools/cli/operands.hpp"

#include <charconv>

#include "lexkb/algebra.hpp"

namespace lexkb::cli {

std::optional<std::uint64_t> number_of(const Arguments& arguments, std::string_view option) {
  const std::optional<std::string> text = arguments.value(option);
  if (!text) return std::nullopt;
  std::uint64_t number = 0;
  const char* end = text->data() + text->size();
  const auto [stop, error] = std::from_chars(text->data(), end, number);
  if (error != std::errc() || stop != end) {
    throw UsageError(std::string(option) + " takes a whole number, not " + quote(*text));
  }
  return number;
}

std::uint64_t limit_of(const Arguments& arguments, std::uint64_t usual) {
  const std::uint64_t limit = number_of(arguments, kLimitOption.name).value_or(usual);
  return limit == 0 ? UINT64_MAX : limit;
}

Avt read_tree(std::string_view text, const KnowledgeBase& kb, std::string_view place) {
  if (text.starts_with('@')) return kb.tree(text.substr(1));
  try {
    return evaluate(text, [&kb] { return kb.tree("configurator"); });
  } catch (const Error& error) {
    throw Error(std::string(place) + ": " + error.what());
  }
}

KnowledgeBase open_for_copying(const std::string& path) {
  KnowledgeBase kb = KnowledgeBase::open(path);
  if (kb.info().has_pending_edits) {
    report("warning: " + path +
           ": edits made in SQL have not reached the forms; `lexkb refresh` carries them out");
  }
  return kb;
}

Avt where_of(const Arguments& arguments, const KnowledgeBase& kb) {
  const std::optional<std::string> text = arguments.value(kWhereOption.name);
  return text ? read_tree(*text, kb, kWhereOption.name) : Avt();
}

Wording wording_of(const Arguments& arguments, const KnowledgeBase& kb) {
  const std::optional<std::string> language = arguments.value(kLabelsOption.name);
  return language ? Wording(kb.labels(*language)) : Wording();
}

}  // namespace lexkb::cli
