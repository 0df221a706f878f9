#include "kb/lexicon/rule.hpp"

#include <algorithm>

#include "kb/lexicon/condition.hpp"
#include "kb/limits.hpp"
#include "kb/text/hash.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kContentPrefix = "rule-";
constexpr std::string_view kContentDigits = "0123456789abcdefghjkmnpqrstvwxyz";
constexpr std::size_t kContentLength = 8;

[[noreturn]] void fail_lacking(std::string_view word, const Operation& operation) {
  fail("the operation '", describe(operation), "' does not find ", quote(operation.old_text),
       " in ", quote(word), operation.searches ? "" : " at that place");
}

/// The first and the last byte of what the operation changes.
std::pair<std::size_t, std::size_t> span_of(std::string_view word, const Operation& operation) {
  const bool names_letters = !operation.old_text.empty();
  if (names_letters && operation.searches) {
    const std::size_t found = operation.from == Edge::kBegin ? word.find(operation.old_text)
                                                             : word.rfind(operation.old_text);
    if (found == std::string_view::npos) fail_lacking(word, operation);
    return {found, found + operation.old_text.size()};
  }
  const auto letters = static_cast<std::int64_t>(count_letters(word));
  const auto gap = [letters](Edge edge, std::int64_t distance) {
    return edge == Edge::kBegin ? distance : letters - distance;
  };
  const std::int64_t first = gap(operation.from, operation.position);
  std::int64_t second = first;
  if (operation.kind != Operation::Kind::kInsert) {
    second = operation.to
                 ? gap(*operation.to, operation.length)
                 : gap(operation.from, std::int64_t{operation.position} + operation.length);
  }
  const auto [low, high] = std::minmax(first, second);
  if (low < 0 || high > letters) {
    fail("the operation '", describe(operation), "' reaches outside ", quote(word), ", which has ",
         counted(static_cast<std::uint64_t>(letters), "letter", "letters"));
  }
  const std::size_t begin = first_letters(word, static_cast<std::size_t>(low)).size();
  const std::size_t end = first_letters(word, static_cast<std::size_t>(high)).size();
  if (names_letters && word.substr(begin, end - begin) != operation.old_text)
    fail_lacking(word, operation);
  return {begin, end};
}

void edit(std::string& word, const Operation& operation) {
  const auto [begin, end] = span_of(word, operation);
  word.replace(begin, end - begin,
               operation.kind == Operation::Kind::kDelete ? std::string_view() : operation.text);
  if (!is_surely_nfc(word)) word = to_nfc(word);
}

/// What the 2003 DTD lacks counts only where it is used, so that content names stay as they were.
std::uint64_t hash_operations(std::uint64_t hash, std::span<const Operation> operations) {
  for (const Operation& operation : operations) {
    hash = hash_mix(hash_mix(hash, kOperationNames[operation.kind]), kEdgeNames[operation.from]);
    hash = hash_mix(hash_mix(hash, operation.to ? kEdgeNames[*operation.to] : ""), operation.text);
    hash = hash_mix(hash_mix(hash, operation.position), operation.length);
    hash = hash_mix(hash, operation.exclusive ? 1U : 0U);
    if (!operation.old_text.empty())
      hash = hash_mix(hash_mix(hash, operation.old_text), operation.searches ? 1U : 0U);
    if (!operation.features.is_true()) hash = hash_mix(hash, operation.features.hash());
    if (!operation.relation.empty())
      hash = hash_mix(hash_mix(hash, operation.relation), operation.governor);
  }
  return hash;
}

}  // namespace

std::string apply_operations(std::span<const Operation> operations, std::string_view lemma) {
  std::string before;
  std::string word(lemma);
  std::string after;
  for (const Operation& operation : operations) {
    if (operation.kind != Operation::Kind::kAdd) {
      edit(word, operation);
    } else if (operation.from == Edge::kBegin) {
      before.insert(0, operation.text + ' ');
    } else {
      after += ' ' + operation.text;
    }
  }
  return before.empty() && after.empty() ? word : concat(before, word, after);
}

void require_tree_of_added_words(std::span<const Operation> operations) {
  std::vector<std::uint32_t> governors;
  for (const Operation& operation : operations) {
    if (operation.kind == Operation::Kind::kAdd) governors.push_back(operation.governor);
  }
  for (std::uint32_t governor : governors) {
    for (std::size_t steps = 0; governor > 0; governor = governors[governor - 1]) {
      if (governor > governors.size())
        fail("there is no added word ", governor, " to be a governor");
      if (++steps > std::min(governors.size(), limits::kWordBytes))
        fail("this is a loop: an added word depends on itself");
    }
  }
}

std::string describe(const Operation& operation) {
  using enum Operation::Kind;
  const std::string_view kind = kOperationNames[operation.kind];
  if (operation.kind == kAdd)
    return concat("add ", kSideNames[operation.from], ' ', quote(operation.text));
  if (operation.kind == kInsert && operation.position == 0)
    return concat(operation.from == Edge::kEnd ? "append " : "prepend ", quote(operation.text));
  if (!operation.old_text.empty() && !operation.to &&
      (operation.searches || operation.position == 0)) {
    const bool at_end = operation.from == Edge::kEnd;
    const std::string_view where =
        operation.searches ? (at_end ? " last " : " first ") : (at_end ? " " : " initial ");
    return concat(kind, where, quote(operation.old_text),
                  operation.kind == kReplace ? " by " + quote(operation.text) : "");
  }
  std::string text = concat(kind, " from=", kEdgeNames[operation.from]);
  if (operation.to) text += concat(" to=", kEdgeNames[*operation.to]);
  text += concat(" position=", operation.position);
  if (operation.kind != kInsert) text += concat(" length=", operation.length);
  if (operation.kind != kDelete) text += concat(' ', quote(operation.text));
  return text;
}

std::uint64_t content_hash(const Rule& rule) {
  std::uint64_t hash = kHashSeed;
  for (const Inflection& inflection : rule.inflections) {
    hash = hash_mix(hash_mix(hash, inflection.features.hash()), inflection.tagging);
    hash = hash_mix(hash, kUseNames[inflection.use]);
    hash = hash_operations(hash, inflection.operations);
    if (!inflection.condition.is_always()) hash = hash_condition(hash, inflection.condition);
    if (!inflection.phonetic_operations.empty())
      hash = hash_operations(hash_mix(hash, "phonetic"), inflection.phonetic_operations);
  }
  return hash;
}

std::string content_name(const Rule& rule) {
  std::string name(kContentPrefix);
  std::uint64_t hash = content_hash(rule);
  for (std::size_t i = 0; i < kContentLength; ++i, hash /= kContentDigits.size()) {
    name += kContentDigits[hash % kContentDigits.size()];
  }
  return name;
}

bool is_content_name(std::string_view name) {
  return name.starts_with(kContentPrefix) &&
         name.find_first_not_of(kContentDigits, kContentPrefix.size()) == std::string_view::npos &&
         name.size() >= kContentPrefix.size() + kContentLength;
}

}  // namespace lexkb
