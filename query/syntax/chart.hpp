// Earley's algorithm, with a bundle of features in each item.
#pragma once

#include "query/syntax/language.hpp"
#include "query/syntax/scan.hpp"

namespace lexkb::syntax {

/// What a node of the forest stands for. Places count tokens in the order of scanning.
struct Item {
  enum class Kind : std::uint8_t {
    kDotted,  ///< The first `dot` elements of a production. Its edges: those before, and the last.
    kPhrase,  ///< A symbol. Its edges have a complete production on the left.
    kTokens,
    kGap,  ///< An element that is missing.
  };

  Kind kind;
  std::uint32_t begin;
  std::uint32_t end;
  BundleId features = Bundles::kFree;  ///< Bindings, if it is dotted.
  ProductionId production = 0;
  std::uint32_t dot = 0;
};

class Chart {
 public:
  enum class Gaps : std::uint8_t { kAllowed, kForbidden };

  Chart(Memory& memory, const Procedures& procedures, const Scan& scan, Gaps gaps);

  [[nodiscard]] Forest& forest() { return forest_; }
  [[nodiscard]] const Item& operator[](Forest::Id node) const { return items_[node]; }

  /// Its edges have a phrase over the whole sentence on the left. kNone if there is none.
  [[nodiscard]] Forest::Id root() const { return root_; }

  /// The last place that any rule has reached, and the dotted items that end there.
  [[nodiscard]] std::pair<std::uint32_t, std::span<const Forest::Id>> frontier() const;

 private:
  /// With a copy of its item, so that the innermost loop reads memory in order.
  struct Waiting {
    Forest::Id node;
    Item item;
  };

  struct Column {
    std::vector<Forest::Id> agenda;
    TupleMap<4, Forest::Id> dotted;
    TupleMap<3, Forest::Id> phrases;
    std::unordered_map<SymbolId, std::vector<Waiting>> waiting;
    std::unordered_map<SymbolId, std::vector<Forest::Id>> empty_phrases;
    const Words::Classes* classes = nullptr;
    const Lookahead::Viable* viable = nullptr;
  };

  Forest::Id add(const Item& item);
  void fill(std::uint32_t place, const Procedures& procedures);
  void predict(SymbolId symbol, std::uint32_t place);
  void wait(Forest::Id node, SymbolId symbol);
  void scan(Forest::Id node, const Procedures& procedures);
  void complete(Forest::Id node);
  void advance(Waiting waiting, Forest::Id child);

  Memory& memory_;
  const Productions& productions_;
  const Scan& scan_;
  Gaps gaps_;
  Forest forest_;
  std::vector<Item> items_;
  std::vector<Column> columns_;
  Forest::Id root_ = Forest::kNone;
};

}  // namespace lexkb::syntax
