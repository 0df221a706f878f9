// The rules in the form that parsing and generating both use.
#pragma once

#include <array>
#include <deque>
#include <map>

#include "kb/text/strings.hpp"
#include "query/syntax/agreement.hpp"

namespace lexkb::syntax {

/// The ends of a relation.
enum class Role : std::uint8_t { kGovernor, kFirst, kSecond };

const std::optional<Node>& end_of(const Relation& relation, Role role);

/// An end of an external relation, which some rule below has to supply.
struct End {
  std::string relation;
  Role role;

  auto operator<=>(const End&) const = default;
};

/// A non-terminal with what the rules above expect of it. Since that is part of the symbol, every
/// derivation gives a whole tree, and nothing needs checking afterwards.
struct Symbol {
  std::string name;
  bool needs_head = true;
  std::vector<End> ends = {};  ///< Sorted.

  auto operator<=>(const Symbol&) const = default;
};

using SymbolId = std::uint32_t;

/// An alternant with its features compiled.
struct Body {
  Body(const SyntaxRule& rule, const Alternant& source, std::uint32_t first_place);

  const Alternant& alternant;
  std::uint32_t place;  ///< Numbers its elements, and then its end, among those of all bodies.
  FeaturePattern left_side;
  Agreement agreement;
  std::vector<FeaturePattern> patterns;         ///< By element.
  std::vector<std::vector<std::string>> words;  ///< By element: a terminal may have several.
};

struct Production {
  const Body* body;
  SymbolId symbol;
  std::optional<Node> head;
  std::vector<SymbolId> below;  ///< By element, for the non-terminals.

  [[nodiscard]] const std::vector<Element>& elements() const { return body->alternant.elements; }
  [[nodiscard]] const std::vector<Relation>& relations() const { return body->alternant.relations; }

  /// The relation of that name which an element carries down.
  [[nodiscard]] std::size_t carried(std::size_t element, std::string_view name) const;
};

using ProductionId = std::uint32_t;

/// Those that the root can reach.
class Productions {
 public:
  static constexpr SymbolId kRoot = 0;

  explicit Productions(std::vector<SyntaxRule> rules);
  Productions(const Productions&) = delete;

  [[nodiscard]] const std::vector<Production>& all() const { return productions_; }
  [[nodiscard]] const Production& operator[](ProductionId id) const { return productions_[id]; }
  [[nodiscard]] const std::vector<ProductionId>& of(SymbolId id) const { return by_symbol_[id]; }
  [[nodiscard]] const Symbol& symbol(SymbolId id) const { return symbols_[id]; }

  /// All that any rule names. Words are told apart by these alone.
  [[nodiscard]] const Categories& categories() const { return categories_; }

 private:
  /// An end to be found below one of the elements that carry its relation.
  using Errand = std::pair<std::size_t, Role>;

  SymbolId intern(Symbol symbol);
  void specialise(SymbolId symbol, const Body& body);
  void hand_down(Production& production, std::span<const Errand> errands,
                 std::vector<std::vector<End>>& ends);

  const std::vector<SyntaxRule> rules_;
  std::deque<Body> bodies_;
  Categories categories_;
  std::deque<Symbol> symbols_;
  std::map<Symbol, SymbolId> symbol_ids_;
  std::vector<Production> productions_;
  std::deque<std::vector<ProductionId>> by_symbol_;
  std::size_t work_left_ = 0;
};

}  // namespace lexkb::syntax
