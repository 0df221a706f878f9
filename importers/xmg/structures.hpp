// XMG's feature structures, on their way to a record's columns.
#pragma once

#include <map>

#include "importers/xml/element.hpp"
#include "kb/records/record.hpp"
#include "query/fs/notation.hpp"

namespace lexkb::xmg {

/// The first child of this name, or null. A null parent has none.
const Element* child_named(const Element* parent, std::string_view name);

/// An empty text leaves the column absent.
void set_unless_empty(Record& record, std::string_view column, std::string text);

/// A node's or a form's structure, taken apart.
struct Sides {
  fs::NodeId top;
  fs::NodeId bottom;
};

/// Where the features go that stand outside `top` and `bot`.
enum class Loose : std::uint8_t { kToTop, kToBottom, kToBoth };

/// The structures of one entry, throughout which a variable or a coreference holds.
class Structures {
 public:
  Structures() = default;
  Structures(const Structures&) = delete;

  /// The <fs> in this element; `[]` if there is none, or no element.
  fs::NodeId read_inside(const Element* holder);

  /// Ends the reading, as only now each coreference has its whole value. The result has these
  /// roots, and its nodes are what `sides_of` and `node_of` take.
  const fs::Graph& settle(std::span<const fs::NodeId> roots);

  /// Leaves out `cat`. A feature that `top` or `bot` contradicts is left out there.
  Sides sides_of(fs::NodeId settled, Loose loose);
  [[nodiscard]] fs::NodeId node_of(fs::NodeId settled) const { return base_ + settled; }

  fs::Workspace& workspace() { return workspace_; }

 private:
  fs::NodeId read_value(const Element& element);
  fs::NodeId read_features(const Element& structure);
  fs::NodeId read_alternatives(const Element& alternatives);
  fs::NodeId bind(const Element& element, std::string_view attribute, fs::NodeId value);
  void add_if_it_fits(fs::NodeId side, const fs::Edge& feature);

  fs::Types types_;
  fs::Workspace workspace_{types_};
  std::map<std::string, fs::NodeId> variables_;
  fs::Graph settled_;
  fs::NodeId base_ = 0;
};

}  // namespace lexkb::xmg
