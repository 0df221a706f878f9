// The LIR model's roots: the beginnings that the forms of a word have in common.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace lexkb {

inline constexpr std::size_t kDefaultMinRootLength = 2;

struct RootGroup {
  std::string_view root;
  std::span<const std::string_view> forms;
};

/// Forms that begin with the same `min_length` letters share a root, their longest common
/// beginning. A shorter form is its own root. `forms` must be sorted; the result points into it.
std::vector<RootGroup> group_by_root(std::span<const std::string_view> forms,
                                     std::size_t min_length);

}  // namespace lexkb
