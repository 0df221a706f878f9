// The paper's algebra of §2, read and written.
#include <unordered_set>

#include "kb/avt/notation.hpp"
#include "lexkb/algebra.hpp"
#include "query/avt/set_algebra.hpp"
#include "query/avt/tree_builder.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kNameStops = "[](){},:=\"/";
constexpr std::string_view kSigns = "[](){},:=\"/*+~";

void collect_values(const Avt& tree, std::string_view name, std::unordered_set<Attribute>& seen,
                    std::vector<Value>& values) {
  for (const Attribute& attribute : tree.attributes()) {
    if (!seen.insert(attribute).second) continue;
    for (const Value& value : attribute.values()) {
      if (attribute.name() == name) values.push_back({value.name});
      collect_values(value.below, name, seen, values);
    }
  }
}

/// Computes on sets as it reads, since a part of an expression need not have a tree.
class Evaluator {
 public:
  Evaluator(std::string_view text, const std::function<Avt()>& configurator)
      : scanner_(text), configurator_(configurator) {}

  Avt run() {
    const SetId set = read_sum();
    if (!scanner_.at_end()) scanner_.fail_expecting("'*', '+' or the end");
    return build_tree(algebra_.diagram(), set);
  }

 private:
  SetId read_sum() {
    const Budget::Level level(algebra_.diagram().budget());
    SetId sum = read_product();
    while (scanner_.accept("+")) sum = algebra_.unite(sum, read_product());
    return sum;
  }

  // Factors side by side are a product too, as attributes are in a tree.
  SetId read_product() {
    SetId product = read_factor();
    while (scanner_.accept("*") || next_is_one_of("[({~"))
      product = algebra_.unify(product, read_factor());
    return product;
  }

  SetId read_factor() {
    if (!opens_group()) return read_atom();
    scanner_.expect("(");
    const SetId sum = read_sum();
    if (!scanner_.accept(")")) scanner_.fail_expecting("'*', '+' or ')'");
    return sum;
  }

  [[gnu::noinline]] SetId read_atom() {
    if (scanner_.accept("true")) return kUnitSet;
    if (scanner_.accept("false")) return kNoSet;
    if (scanner_.accept("~")) return read_inverse();
    if (!next_is_one_of("[({")) scanner_.fail_expecting("a tree, such as [number: plural]");
    std::vector<Attribute> attributes;
    if (std::optional<Attribute> pair = try_pair()) {
      attributes.push_back(std::move(*pair));
    } else {
      notation_.read_item(attributes);
    }
    return algebra_.add(Avt(std::move(attributes)));
  }

  bool next_is_one_of(std::string_view characters) {
    return characters.find(scanner_.peek()) != std::string_view::npos;
  }

  /// A parenthesis opens either a sum or an attribute that is not indexed.
  bool opens_group() {
    const std::size_t start = scanner_.offset();
    const bool group =
        scanner_.accept("(") &&
        (next_is_one_of("[({~") ||
         ((scanner_.accept("true") || scanner_.accept("false")) && next_is_one_of("*+)")));
    scanner_.seek(start);
    return group;
  }

  std::optional<Attribute> try_pair() {
    const std::size_t start = scanner_.offset();
    const bool indexed = scanner_.accept("[");
    if (indexed || scanner_.accept("(")) {
      const std::string name = next_is_one_of("/") ? "" : notation_.read_name(kNameStops);
      if (!name.empty() && scanner_.accept("/") && !next_is_one_of(":=")) {
        const std::string value = notation_.read_name();
        if (scanner_.accept(indexed ? "]" : ")")) return Attribute(name, {{value}}, indexed);
      }
    }
    scanner_.seek(start);
    return std::nullopt;
  }

  SetId read_inverse() {
    const std::size_t sign = scanner_.offset() - 1;
    const std::optional<Attribute> pair = try_pair();
    if (!pair) scanner_.fail_expecting("a pair such as [number/plural] after '~'");
    if (!configurator_)
      scanner_.fail_at(sign, "'~' needs a configurator, for the attribute's other values");
    std::unordered_set<Attribute> seen;
    std::vector<Value> others;
    collect_values(configurator_(), pair->name(), seen, others);
    if (std::erase_if(others, [&](const Value& value) {
          return value.name == pair->values().front().name;
        }) == 0) {
      scanner_.fail_at(sign, concat("the configurator does not have ", Avt({*pair}).to_string()));
    }
    return others.empty()
               ? kNoSet
               : algebra_.add(Avt({Attribute(pair->name(), std::move(others), pair->indexed())}));
  }

  Scanner scanner_;
  NotationReader notation_{scanner_};
  const std::function<Avt()>& configurator_;
  SetAlgebra algebra_;
};

void write_product(std::string& text, const Avt& tree);

void write_sum(std::string& text, const Attribute& attribute) {
  for (const Value& value : attribute.values()) {
    if (&value != attribute.values().data()) text += " + ";
    text += attribute.indexed() ? '[' : '(';
    write_name(text, attribute.name(), kSigns);
    text += '/';
    write_name(text, value.name, kSigns);
    text += attribute.indexed() ? ']' : ')';
    if (!value.below.is_true()) write_product(text += " * ", value.below);
  }
}

void write_product(std::string& text, const Avt& tree) {
  for (const Attribute& attribute : tree.attributes()) {
    if (&attribute != tree.attributes().data()) text += " * ";
    const bool grouped = attribute.values().size() > 1;
    if (grouped) text += '(';
    write_sum(text, attribute);
    if (grouped) text += ')';
  }
}

}  // namespace

Avt evaluate(std::string_view text, const std::function<Avt()>& configurator) {
  require_plain_text(text);
  // A plain tree keeps the shape that it was written in.
  try {
    return Avt::parse(text);
  } catch (const SyntaxError&) {
    return Evaluator(text, configurator).run();
  }
}

std::string to_expression(const Avt& tree) {
  if (tree.attributes().empty()) return tree.to_string();
  require_unfoldable(tree);
  std::string text;
  if (tree.attributes().size() == 1) {
    write_sum(text, tree.attributes().front());
  } else {
    write_product(text, tree);
  }
  return text;
}

}  // namespace lexkb
