#include <algorithm>
#include <array>

#include "importers/graalan/agreement_parser.hpp"
#include "importers/graalan/expansion.hpp"
#include "importers/graalan/parsers.hpp"

namespace lexkb {
namespace {

bool at_keyword(Source& source) {
  constexpr std::array<std::string_view, 14> kKeywords{
      "Rule",       "Alternant", "Syntax", "Dependencies", "Agreement", "Governor", "Subordinate",
      "Coordinate", "External",  "OK",     "KO",           "Message",   "Context",  "end of"};
  return std::ranges::any_of(kKeywords, [&](auto word) { return source.at_word(word); });
}

bool at_label_definition(Source& source) {
  const std::size_t start = source.offset();
  const bool found = !source.accept_label_definition().empty();
  source.seek(start);
  return found;
}

/// A list of labels has no mark at its end.
bool at_listed_label(Source& source) {
  return is_label_byte(source.peek()) && !at_keyword(source) && !at_label_definition(source);
}

std::string tree_as_attribute(const Avt& tree) { return tree.is_true() ? "" : tree.to_string(); }

/// Reads one alternant. Its elements and relations are its first children, and go by their places.
class AlternantParser {
 public:
  /// `place` names it in messages.
  AlternantParser(Source& source, NotationReader& trees, Element& alternant, std::string place)
      : source_(source), trees_(trees), alternant_(alternant), place_(std::move(place)) {}

  void parse() {
    source_.accept_word("Syntax");
    do {
      parse_element();
    } while (at_element());
    if (source_.accept_word("Dependencies")) {
      do {
        parse_relation();
      } while (at_label_definition(source_));
    }
    for (const Link& link : links_) store(link);
    if (source_.accept_word("Agreement")) parse_agreement(source_, trees_, alternant_);
  }

 private:
  /// As one of its ends indicates it.
  struct Link {
    std::size_t owner;
    std::string other;
    bool arrives;
    std::string entry;
    std::size_t offset;
  };

  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const {
    source_.fail_at(offset, concat(place_, ": ", cause));
  }

  bool at_element() {
    return std::string_view("<\"%#").find(source_.peek()) != std::string_view::npos ||
           at_label_definition(source_);
  }

  Element& begin_node(std::string_view kind) {
    Element node = source_.element(kind);
    const std::string label = source_.accept_label_definition();
    if (!label.empty() && !nodes_.emplace(label, alternant_.children.size()).second)
      fail(node.line, concat("the label ", quote(label), " is defined twice"));
    return alternant_.add(std::move(node)).set("label", label);
  }

  void parse_element() {
    Element& element = begin_node("element");
    if (source_.at_text()) {
      element.set("kind", "terminal").set("name", source_.word("a terminal"));
    } else if (source_.peek() == '<') {
      element.set("kind", "non-terminal").set("name", source_.name_between('<', '>'));
    } else if (source_.peek() == '%') {
      element.set("kind", "pseudo-terminal").set("name", source_.name_between('%', '%'));
    } else if (source_.peek() == '#') {
      element.set("kind", "action").set("name", source_.name_between('#', '#'));
    } else {
      source_.fail_expecting("a <non-terminal>, \"terminal\", %pseudo-terminal% or #action#");
    }
    accept_cut(element);
    element.set("features", tree_as_attribute(trees_.read_tree()));
    while (accept_cut(element) || accept_links() || accept_externals(element) ||
           accept_error_condition(element) || accept_message_part(source_, element)) {
    }
  }

  void parse_relation() {
    if (!at_label_definition(source_)) source_.fail_expecting("a relation, as in D: @name@");
    Element& relation = begin_node("relation");
    if (source_.accept_word("Definition")) {
      relation.set("scope", "definition");
    } else if (source_.accept_word("Reference")) {
      relation.set("scope", "reference");
    }
    relation.set("name", source_.name_between('@', '@'));
    const bool is_coordinate = source_.accept("(");
    if (is_coordinate) {
      if (!source_.accept_word("2")) source_.fail_expecting("2, the number of fixed entries");
      source_.expect(")");
    }
    relation.set("kind", is_coordinate ? "coordinate" : "subordinate");
    while (accept_cut(relation) || accept_links()) {
    }
  }

  bool accept_cut(Element& node) {
    if (!source_.accept("!")) return false;
    if (node.find("cut")) source_.fail_at(source_.offset() - 1, "the cut is given twice");
    node.set("cut", "yes");
    return true;
  }

  bool accept_error_condition(Element& element) {
    constexpr std::array<std::string_view, 2> kOutcomes{"OK", "KO"};
    if (!accept_outcome(source_, element)) return false;
    source_.expect("=");
    element.set("reported", source_.expect_any(kOutcomes));
    return true;
  }

  std::string listed_label() {
    if (!at_listed_label(source_)) source_.fail_expecting("the label at the link's other end");
    return source_.label("");
  }

  bool list_goes_on() { return source_.accept(",") || at_listed_label(source_); }

  bool accept_externals(Element& element) {
    if (!source_.accept_word("External")) return false;
    do {
      element.add(source_.element("external")).set("relation", listed_label());
    } while (list_goes_on());
    return true;
  }

  bool accept_links() {
    constexpr std::array<std::string_view, 3> kLists{"Governor", "Subordinate", "Coordinate"};
    constexpr std::array<std::string_view, 2> kEntries{"1", "2"};
    const std::optional<std::string_view> list = source_.accept_any(kLists);
    if (!list) return false;
    do {
      const std::size_t offset = source_.element("").line;
      Link link{alternant_.children.size() - 1, listed_label(), list == "Governor", "", offset};
      if (list != "Subordinate" && source_.accept("(")) {
        link.entry = source_.expect_any(kEntries);
        source_.expect(")");
      } else if (list == "Coordinate") {
        source_.fail_expecting("the fixed entry, (1) or (2)");
      }
      links_.push_back(std::move(link));
    } while (list_goes_on());
    return true;
  }

  /// A link is kept where it leaves. If both ends indicate it, they must say the same.
  void store(const Link& link) {
    const auto other = nodes_.find(link.other);
    if (other == nodes_.end())
      fail(link.offset, concat("nothing has the label ", quote(link.other)));
    Element& from = alternant_.children[link.arrives ? other->second : link.owner];
    const std::size_t to = link.arrives ? link.owner : other->second;
    // No label of the text can have this mark.
    if (!alternant_.children[to].find("label"))
      alternant_.children[to].set("label", concat('#', to + 1));
    const std::string target = alternant_.children[to].optional("label");
    if (!from.find("target")) {
      from.set("target", target).set("entry", link.entry);
    } else if (from.optional("target") != target || from.optional("entry") != link.entry) {
      fail(link.offset, concat(quote(from.find("label").value_or(from.optional("name"))),
                               " has two outgoing links, to ",
                               describe(from.optional("target"), from.optional("entry")),
                               " and to ", describe(target, link.entry)));
    }
  }

  static std::string describe(const std::string& target, const std::string& entry) {
    if (target.starts_with('#')) return "element " + target.substr(1);
    return entry.empty() ? target : concat(target, '(', entry, ')');
  }

  Source& source_;
  NotationReader& trees_;
  Element& alternant_;
  const std::string place_;
  StringMap<std::size_t> nodes_;
  std::vector<Link> links_;
};

Element parse_syntax_rule(Source& source) {
  Element rule = source.element("rule");
  source.expect_word("Rule");
  const std::string label = source.label("the label of the rule");
  source.accept(":");
  NotationReader trees(source, NotationReader::Labels::kOfRule);
  rule.set("label", label).set("symbol", source.name_between('<', '>'));
  rule.set("features", tree_as_attribute(trees.read_tree()))
      .set("direction", source.header.source_direction)
      .set("language", source.header.exploitation_language);
  source.expect("::=");
  do {
    Element& alternant = rule.add(source.element("alternant"));
    source.expect_word("Alternant");
    std::string name = source.accept_label_definition();
    if (name.empty() && at_listed_label(source)) name = source.label("");
    alternant.set("label", name);
    trees.begin_alternant();
    AlternantParser(
        source, trees, alternant,
        concat("rule ", label, ", alternant ", name.empty() ? concat(rule.children.size()) : name))
        .parse();
  } while (source.at_word("Alternant"));
  if (!source.at_end() && !source.at_word("Rule") && !source.at_word("end of section"))
    source.fail_expecting("more of the alternant, Alternant, Rule or `end of section`");
  return rule;
}

}  // namespace

void parse_syntax(Source& source) {
  Element& document = source.document("syntax");
  while (!source.section_ends()) document.add(parse_syntax_rule(source));
}

}  // namespace lexkb
