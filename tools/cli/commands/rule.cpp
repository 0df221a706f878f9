#include "lexkb/rules.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

std::string text_of(const Avt& features) { return features.is_true() ? "" : features.to_string(); }

void show(const RuleDescription& rule, Output& out) {
  if (!rule.parts.empty()) out << "Rule " << rule.name << " = " << join(rule.parts, " + ") << '\n';
  std::string_view basic_rule;
  for (const ElementaryRule& each : rule.inflections) {
    if (each.basic_rule != basic_rule) out << "Rule " << each.basic_rule << ":\n";
    basic_rule = each.basic_rule;
    out << "  " << (each.form.empty() ? "" : each.form + "  ") << each.features.to_string() << '\n';
    out << "    " << (each.condition.empty() ? "" : "if " + each.condition + " then ")
        << (each.operations.empty() ? "keep" : join(each.operations, " "));
    for (const std::string& operation : each.phonetic_operations) out << " phonetic " << operation;
    out << '\n';
    for (const AddedWord& word : each.added_words) {
      if (word.features.is_true() && word.relation.empty()) continue;
      out << "    " << quote(word.spelling);
      if (!word.features.is_true()) out << ' ' << word.features.to_string();
      if (!word.relation.empty()) out << " @" << word.relation << '@';
      if (word.governor > 0 && word.governor <= each.added_words.size())
        out << " of " << quote(each.added_words[word.governor - 1].spelling);
      out << '\n';
    }
    if (!each.dependency_tree.empty()) out << "    " << each.dependency_tree << '\n';
  }
}

void write_rows(const RuleDescription& rule, Output& out) {
  for (const ElementaryRule& each : rule.inflections) {
    out << Field{rule.name};
    for (const std::string& cell :
         {each.basic_rule, text_of(each.features), each.condition, join(each.operations, " "),
          join(each.phonetic_operations, " "), each.form, each.dependency_tree})
      out << '\t' << Field{cell};
    out << '\n';
  }
}

Json json_of(const RuleDescription& rule) {
  std::vector<Json> inflections;
  for (const ElementaryRule& each : rule.inflections) {
    std::vector<Json> words;
    for (const AddedWord& word : each.added_words) {
      words.push_back(Json::object({{"word", word.spelling},
                                    {"features", text_of(word.features)},
                                    {"relation", word.relation},
                                    {"governor", word.governor}}));
    }
    inflections.push_back(
        Json::object({{"basic_rule", each.basic_rule},
                      {"features", text_of(each.features)},
                      {"condition", each.condition},
                      {"operations", Json::array(each.operations)},
                      {"phonetic_operations", Json::array(each.phonetic_operations)},
                      {"added_words", Json::array(words)},
                      {"form", each.form},
                      {"dependency_tree", each.dependency_tree}}));
  }
  return Json::object({{"rule", rule.name},
                       {"parts", Json::array(rule.parts)},
                       {"inflections", Json::array(inflections)}});
}

void run_rule(const Arguments& arguments, Output& out) {
  const std::optional<std::string> lemma = arguments.value("--of");
  if (lemma.has_value() == (arguments.operands.size() > 1))
    throw UsageError("give either the NAME of a rule or --of LEMMA");
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  const std::vector<RuleDescription> rules =
      lemma ? describe_rules_of(kb, *lemma) : std::vector{describe_rule(kb, arguments.operands[1])};
  if (rules.empty()) report("no entry of " + quote(lemma.value_or("")) + " has a rule");
  JsonLines json(out);
  for (const RuleDescription& rule : rules) {
    if (arguments.style == Style::kJson) {
      json.add(json_of(rule));
    } else if (arguments.style == Style::kTsv) {
      write_rows(rule, out);
    } else {
      show(rule, out);
    }
  }
  if (arguments.style == Style::kJson) json.finish();
}

}  // namespace

Command rule_command() {
  return {
      .name = "rule",
      .summary = "Show an inflection rule: its parts, conditions and operations",
      .details =
          "A TSV row is rule, basic rule, tree, condition, operations, phonetic operations,\n"
          "form, dependency tree.",
      .operands = {kKbOperand, {"NAME", "The name of a rule", Times::kAtMostOnce}},
      .options = {{"--of", "LEMMA",
                   "Show what its rule does to this lemma, with the trees of analytic forms"}},
      .example = "lexkb rule ro.lkb --of veni",
      .run = run_rule,
  };
}

}  // namespace lexkb::cli
