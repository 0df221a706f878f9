#include "tools/cli/operands.hpp"

#include <charconv>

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

KnowledgeBase open_for_copying(const std::string& path) {
  KnowledgeBase kb = KnowledgeBase::open(path);
  if (kb.info().has_pending_edits) {
    report("warning: " + path +
           ": edits made in SQL have not reached the forms; `lexkb update` carries them out");
  }
  return kb;
}

Avt where_of(const Arguments& arguments, TreeReader trees) {
  const std::optional<std::string> text = arguments.value(kWhereOption.name);
  return text ? trees.read(*text, kWhereOption.name) : Avt();
}

Wording wording_of(const Arguments& arguments, const KnowledgeBase& kb) {
  const std::optional<std::string> language = arguments.value(kLabelsOption.name);
  return language ? Wording(kb.labels(*language)) : Wording();
}

}  // namespace lexkb::cli
