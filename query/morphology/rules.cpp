#include "lexkb/rules.hpp"

#include "kb/file/open_file.hpp"
#include "kb/lexicon/condition.hpp"
#include "kb/stores/stores.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

void require_rules(Stores& stores) {
  if (stores.settings.is_packed())
    fail_in(stores.database.name(), "is packed, and so has no rules; ask the working file");
}

/// Each word has one governor, so no way down from the main word meets a loop.
std::string subtree(std::string_view spelling, std::size_t number,
                    std::span<const AddedWord> words) {
  std::vector<std::string> branches;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i].governor != number) continue;
    branches.push_back(concat('@', words[i].relation.empty() ? "dependent" : words[i].relation,
                              "@(", subtree(words[i].spelling, i + 1, words), ')'));
  }
  return concat('"', spelling, "\"(", join(branches, ", "), ')');
}

void inflect(ElementaryRule& described, std::vector<Operation> operations, std::string_view lemma) {
  described.form = apply_operations(operations, lemma);
  require_word(described.form, "form");
  if (described.added_words.empty()) return;
  std::erase_if(operations,
                [](const Operation& each) { return each.kind == Operation::Kind::kAdd; });
  described.dependency_tree =
      subtree(apply_operations(operations, lemma), 0, described.added_words);
}

void add_inflections(const Rule& rule, const EntryRecord* entry, std::vector<ElementaryRule>& all) {
  for (const SharedRule& part : rule.parts) {
    if (!part->inflections.empty()) add_inflections(*part, entry, all);
  }
  if (!rule.parts.empty()) return;
  for (const Inflection& inflection : rule.inflections) {
    if (entry != nullptr && !applies(inflection, *entry)) continue;
    ElementaryRule described{rule.name, inflection.features, describe(inflection.condition)};
    for (const Operation& operation : inflection.operations) {
      described.operations.push_back(describe(operation));
      if (operation.kind == Operation::Kind::kAdd) {
        described.added_words.push_back(
            {operation.text, operation.features, operation.relation, operation.governor});
      }
    }
    for (const Operation& operation : inflection.phonetic_operations)
      described.phonetic_operations.push_back(describe(operation));
    if (entry != nullptr) inflect(described, inflection.operations, entry->lemma);
    all.push_back(std::move(described));
  }
}

RuleDescription description_of(const Rule& rule, const EntryRecord* entry) {
  RuleDescription description{rule.name};
  for (const SharedRule& part : rule.parts) description.parts.push_back(part->name);
  add_inflections(rule, entry, description.inflections);
  return description;
}

}  // namespace

RuleDescription describe_rule(const KnowledgeBase& kb, std::string_view name) {
  return OpenFile::of(kb).read([&](Stores& stores) {
    require_rules(stores);
    const SharedRule rule = stores.rules.find(to_nfc(name));
    if (!rule) fail_in(stores.database.name(), "has no rule ", quote(name));
    return description_of(*rule, nullptr);
  });
}

std::vector<RuleDescription> describe_rules_of(const KnowledgeBase& kb, std::string_view lemma) {
  return OpenFile::of(kb).read([&](Stores& stores) {
    require_rules(stores);
    const std::vector<RowId> ids = stores.entries.ids_of(to_nfc(lemma));
    if (ids.empty()) fail_in(stores.database.name(), "has no lemma ", quote(lemma));
    std::vector<RuleDescription> descriptions;
    for (const RowId id : ids) {
      const EntryRecord entry = stores.entries.load(id);
      if (entry.rule) descriptions.push_back(description_of(*entry.rule, &entry));
    }
    return descriptions;
  });
}

}  // namespace lexkb
