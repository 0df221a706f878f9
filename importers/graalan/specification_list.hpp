// The PATR specification lists of a UTAG, and their translation to top and bottom structures.
#pragma once

#include "importers/graalan/source.hpp"
#include "query/fs/workspace.hpp"

namespace lexkb {

/// `((0 agr) (1 agr))`, `((2 num) sg)` or `((1 per) (1 2 3))`.
struct Specification {
  struct Path {
    std::size_t constituent;  ///< 0 is the node itself, and i its i-th child.
    std::vector<fs::Name> features;
  };

  std::size_t offset;
  Path path;
  std::optional<Path> same_as = {};
  std::vector<fs::Name> atoms = {};  ///< None for NIL, which says nothing.
};

/// One, if `((` comes next.
std::optional<Specification> accept_specification(Source& source);

/// Makes it true of the constituents: the node's bottom, then the top of each child.
void impose(const Specification& specification, std::span<const fs::NodeId> constituents,
            fs::Workspace& workspace, const Source& source);

}  // namespace lexkb
