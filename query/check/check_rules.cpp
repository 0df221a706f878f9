#include "kb/lexicon/condition.hpp"
#include "kb/stores/diagnosis.hpp"
#include "query/check/linker.hpp"

namespace lexkb {
namespace {

void require_sound_condition(const Condition& condition) {
  using enum Condition::Kind;
  if (condition.kind == kEnds || condition.kind == kBegins || condition.kind == kIs)
    require_pattern(condition.pattern);
  for (const Condition& operand : condition.operands) require_sound_condition(operand);
}

/// What import refuses, and so only an edit in SQL can bring in.
void check_inflections(Linker& linker, const Rule& rule, const std::string& place) {
  for (const Inflection& inflection : rule.inflections) {
    try {
      require_sound_condition(inflection.condition);
      require_tree_of_added_words(inflection.operations);
    } catch (const Error& error) {
      linker.fault("rule", place, error.what());
    }
  }
}

void link_condition(Linker& linker, const Condition& condition, const std::string& place) {
  linker.use_letters(letters_of_pattern(condition.pattern), place);
  linker.use_categories(condition.features, place);
  for (const Condition& operand : condition.operands) link_condition(linker, operand, place);
}

void link_rule(Linker& linker, const Rule& rule, const std::string& place) {
  for (const Inflection& inflection : rule.inflections) {
    linker.use_categories(inflection.features, place);
    link_condition(linker, inflection.condition, place);
    for (const Operation& operation : inflection.operations) {
      linker.use_letters(operation.old_text, place);
      linker.use_letters(operation.text, place);
      if (!operation.features.is_true()) linker.use_categories(operation.features, place);
    }
  }
}

void report_unmet_conditions(Linker& linker, RowId id, const Rule& rule, const std::string& place) {
  std::vector<const Condition*> unmet;
  for (const Inflection& inflection : rule.inflections) {
    if (!inflection.condition.is_always()) unmet.push_back(&inflection.condition);
  }
  if (unmet.empty()) return;
  const std::vector<RowId> entries = linker.stores.entries.ids_with_rule(id);
  if (entries.empty()) return;  // The whole rule is reported.
  for (auto each = entries.begin(); each != entries.end() && !unmet.empty(); ++each) {
    const EntryRecord entry = linker.stores.entries.load(*each);
    std::erase_if(unmet, [&entry](const Condition* condition) {
      return holds(*condition, entry.lemma, entry.description->fixed);
    });
  }
  for (const Condition* condition : unmet) {
    linker.unused("condition", place,
                  "no entry of this rule meets the condition " + describe(*condition));
  }
}

}  // namespace

void check_rules(Linker& linker) {
  if (linker.stores.settings.is_packed()) return;
  for (const RowId id : linker.stores.rules.ids()) {
    try {
      const SharedRule rule = linker.stores.rules.load(id);
      if (!rule->parts.empty()) continue;
      const std::string place = concat("rule ", quote(rule->name));
      check_inflections(linker, *rule, place);
      link_rule(linker, *rule, place);
      report_unmet_conditions(linker, id, *rule, place);
    } catch (const Error& error) {
      linker.fault("rule", "the rules", error.what());
    }
  }
  for (const std::string& name : unused_rules(linker.stores))
    linker.unused("rule", concat("rule ", quote(name)), "no entry has this rule");
}

}  // namespace lexkb
