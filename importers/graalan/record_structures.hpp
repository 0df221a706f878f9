#pragma once

#include "importers/graalan/source.hpp"
#include "query/fs/notation.hpp"

namespace lexkb {

/// The feature structures of one record, which share their tags and variables. Each is bound for an
/// attribute of the record's element, or of one of its children.
class RecordStructures {
 public:
  /// In the place of a child's number.
  static constexpr std::size_t kRecord = std::string::npos;

  struct Sides {
    fs::NodeId top;
    fs::NodeId bottom;
  };

  explicit RecordStructures(Source& source) : source_(source) {}

  fs::Workspace& workspace() { return workspace_; }

  /// A new structure, which says nothing yet. The attribute's name must outlive this.
  fs::NodeId add(std::size_t child, std::string_view attribute);
  Sides add_sides(std::size_t child) { return {add(child, "top"), add(child, "bottom")}; }

  /// Unifies the source's next structure into one of these.
  void read(fs::NodeId into);

  /// The same after a keyword, if that comes next.
  bool accept(std::string_view keyword, fs::NodeId into);
  bool accept(Sides sides) { return accept("Top", sides.top) || accept("Bottom", sides.bottom); }

  void write(Element& record);

 private:
  struct Target {
    std::size_t child;
    std::string_view attribute;
  };

  Source& source_;
  const fs::Types no_hierarchy_;
  fs::Workspace workspace_{no_hierarchy_};
  fs::StructureReader reader_{workspace_};
  std::vector<fs::NodeId> roots_;
  std::vector<Target> targets_;
};

}  // namespace lexkb
