#include <map>
#include <set>

#include "query/check/linker.hpp"
#include "query/syntax/alternant_reader.hpp"

namespace lexkb {
namespace {

using syntax::Alternant;
using syntax::SyntaxRule;
using ElementKind = syntax::Element::Kind;
using RelationScope = syntax::Relation::Scope;

std::string as_written(const syntax::Relation& relation) {
  return concat('@', relation.name, relation.is_coordinate ? "@(2)" : "@");
}

bool lacks_an_end(const syntax::Relation& relation) {
  return !relation.first || !(relation.is_coordinate ? relation.second : relation.governor);
}

class GrammarLinks {
 public:
  explicit GrammarLinks(Linker& linker) : linker_(linker) {
    linker.records.for_each("syntax_rules", [this](const Record& record) { add_rule(record); });
    linker.records.for_each("messages", [this](const Record& record) { add_message(record); });
  }

  void check() {
    find_own_categories();
    carry_definitions_down();
    for (const PlacedRule& each : rules_) check_rule(each);
    if (is_whole_) report_unreachable_symbols();
    for (const auto& [label, message] : messages_) {
      if (is_whole_ && !message.is_used)
        linker_.unused("message", message.place, concat("no rule gives the message ", label));
    }
  }

 private:
  struct PlacedRule {
    SyntaxRule rule;
    std::string place;
  };

  struct Symbol {
    std::vector<std::size_t> rules;
    std::set<std::string> defined_above;
    std::set<std::string> referred_to;
  };

  struct MessageUse {
    std::string place;
    std::set<std::string> languages = {};
    bool is_used = false;
  };

  /// An alternant, for findings.
  struct Site {
    const std::string& place;
    std::string name;
  };

  void add_rule(const Record& record) {
    Symbol& symbol = symbols_[record.text("symbol")];
    try {
      rules_.push_back({syntax::read_rule(record), record.where()});
    } catch (const Error&) {
      is_whole_ = false;  // The check of all records has reported it.
      return;
    }
    symbol.rules.push_back(rules_.size() - 1);
    for (const Alternant& alternant : rules_.back().rule.alternants) {
      for (const syntax::Relation& relation : alternant.relations) {
        if (relation.scope == RelationScope::kReference)
          symbol.referred_to.insert(as_written(relation));
      }
    }
  }

  void add_message(const Record& record) {
    const std::string& label = record.text("label");
    MessageUse& message = messages_.try_emplace(label, MessageUse{record.where()}).first->second;
    if (!message.languages.insert(record.text("language")).second) {
      linker_.fault("message", record.where(),
                    concat("the message ", label, " has another text in this language"));
    }
  }

  /// Visits each non-terminal of the rule that has rules of its own.
  template <class Visit>
  void for_each_call(const SyntaxRule& rule, Visit visit) {
    for (const Alternant& alternant : rule.alternants) {
      for (const syntax::Element& element : alternant.elements) {
        if (element.kind == ElementKind::kNonTerminal && symbols_.contains(element.name))
          visit(alternant, element);
      }
    }
  }

  /// A category that a left side gives to a rule above may be syntactic, and so no morphology's.
  void find_own_categories() {
    std::set<std::string> given;
    std::set<std::string> taken;
    const auto note = [](const Avt& features, std::set<std::string>& names) {
      const Avt plain = syntax::plain_categories(features);
      for (const Attribute& attribute : plain.attributes()) names.insert(attribute.name());
    };
    for (const PlacedRule& each : rules_) {
      note(each.rule.features, given);
      for_each_call(each.rule, [&](const Alternant&, const syntax::Element& element) {
        note(element.features, taken);
      });
    }
    for (const std::string& name : given) {
      if (taken.contains(name) && !linker_.is_category(name)) own_categories_.insert(name);
    }
  }

  void carry_definitions_down() {
    std::set<std::size_t> pending;
    for (std::size_t i = 0; i < rules_.size(); ++i) pending.insert(i);
    while (!pending.empty()) {
      const SyntaxRule& rule = rules_[pending.extract(pending.begin()).value()].rule;
      for_each_call(rule, [&](const Alternant& alternant, const syntax::Element& element) {
        Symbol& below = symbols_.at(element.name);
        for (const std::size_t external : element.externals) {
          const syntax::Relation& relation = alternant.relations[external];
          if (is_defined(relation, rule) && below.defined_above.insert(as_written(relation)).second)
            pending.insert(below.rules.begin(), below.rules.end());
        }
      });
    }
  }

  [[nodiscard]] bool is_defined(const syntax::Relation& relation, const SyntaxRule& rule) const {
    return relation.scope != RelationScope::kReference ||
           symbols_.at(rule.symbol).defined_above.contains(as_written(relation));
  }

  void check_rule(const PlacedRule& placed) {
    const SyntaxRule& rule = placed.rule;
    use_features(rule.features, placed.place);
    for (std::size_t i = 0; i < rule.alternants.size(); ++i) {
      const Alternant& alternant = rule.alternants[i];
      const Site site{placed.place, syntax::name_alternant(rule.label, alternant.label, i)};
      for (const syntax::Element& element : alternant.elements) {
        check_element(element, site);
        check_externals(alternant, element, site);
      }
      for (const syntax::Step& step : alternant.agreement) check_step(step, site);
      for (const syntax::Relation& relation : alternant.relations) {
        if (is_whole_ && !is_defined(relation, rule))
          fault("relation", site, "no rule above defines and passes on ", as_written(relation));
      }
    }
  }

  void check_element(const syntax::Element& element, const Site& site) {
    if (element.kind == ElementKind::kNonTerminal && !symbols_.contains(element.name))
      fault("symbol", site, "no rule defines <", element.name, '>');
    if (element.kind == ElementKind::kPseudoTerminal) {
      linker_.use_categories(Avt({Attribute("class", {{element.name}})}), site.place);
      linker_.use_categories(syntax::plain_categories(element.features), site.place);
    } else {
      use_features(element.features, site.place);
    }
    if (element.if_present) use_message(element.if_present->message, site);
    if (element.if_absent) use_message(element.if_absent->message, site);
  }

  void check_externals(const Alternant& alternant, const syntax::Element& element,
                       const Site& site) {
    const auto below = symbols_.find(element.name);
    if (!is_whole_ || below == symbols_.end()) return;
    for (const std::size_t external : element.externals) {
      const syntax::Relation& relation = alternant.relations[external];
      if (below->second.referred_to.contains(as_written(relation))) continue;
      const std::string cause =
          concat(site.name, ": no rule of <", element.name, "> refers to ", as_written(relation));
      if (relation.scope == RelationScope::kDefinition && lacks_an_end(relation)) {
        linker_.fault("relation", site.place, cause);
      } else {
        linker_.unused("relation", site.place, cause);
      }
    }
  }

  void check_step(const syntax::Step& step, const Site& site) {
    use_message(step.action.message, site);
    for (const syntax::Term& term : step.condition) {
      for (const syntax::Operand& each : term.governors) use_features(each.features, site.place);
      for (const syntax::Operand& each : term.subordinates) use_features(each.features, site.place);
    }
  }

  void use_features(const Avt& features, const std::string& place) {
    const Avt plain = syntax::plain_categories(features);
    for (const Attribute& attribute : plain.attributes()) {
      if (!own_categories_.contains(attribute.name()))
        linker_.use_categories(Avt({attribute}), place);
    }
  }

  void use_message(const std::string& label, const Site& site) {
    if (label.empty() || messages_.empty()) return;
    const auto found = messages_.find(label);
    if (found == messages_.end()) return fault("message", site, "there is no message ", label);
    found->second.is_used = true;
  }

  void report_unreachable_symbols() {
    if (rules_.empty()) return;
    const std::string& root = rules_.front().rule.symbol;
    std::set<std::string_view> reached{root};
    for (std::vector<const Symbol*> pending{&symbols_.at(root)}; !pending.empty();) {
      const Symbol* symbol = pending.back();
      pending.pop_back();
      for (const std::size_t rule : symbol->rules) {
        for_each_call(rules_[rule].rule, [&](const Alternant&, const syntax::Element& element) {
          if (reached.insert(element.name).second) pending.push_back(&symbols_.at(element.name));
        });
      }
    }
    for (const PlacedRule& each : rules_) {
      if (reached.contains(each.rule.symbol)) continue;
      linker_.unused("symbol", each.place,
                     concat('<', each.rule.symbol, "> is unreachable from the root <", root, '>'));
    }
  }

  template <class... Parts>
  void fault(std::string_view kind, const Site& site, const Parts&... cause) {
    linker_.fault(kind, site.place, concat(site.name, ": ", cause...));
  }

  Linker& linker_;
  std::vector<PlacedRule> rules_;
  std::map<std::string, Symbol> symbols_;
  std::map<std::string, MessageUse> messages_;
  std::set<std::string> own_categories_;

  /// What a damaged rule uses is unknown, so nothing is blamed for the lack of it.
  bool is_whole_ = true;
};

}  // namespace

void check_syntax(Linker& linker) { GrammarLinks(linker).check(); }

}  // namespace lexkb
