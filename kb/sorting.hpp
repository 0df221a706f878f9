#pragma once

#include <algorithm>
#include <vector>

namespace lexkb {

/// Sorts, and keeps one of each run of equal items.
template <class T>
void sort_uniquely(std::vector<T>& items) {
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace lexkb
