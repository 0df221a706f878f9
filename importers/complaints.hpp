#pragma once

#include <string>
#include <vector>

#include "kb/text/strings.hpp"

namespace lexkb {

/// Faults of one kind: all are counted, and the first twenty kept to be shown.
class Complaints {
 public:
  /// `describe` is called only for those that are kept.
  template <class Describe>
  void add(Describe describe) {
    if (count_++ < kShown) shown_.push_back(describe());
  }

  [[nodiscard]] std::size_t count() const { return count_; }

  /// The headline, and the faults below it.
  [[nodiscard]] std::string under(std::string_view headline) const {
    return concat(headline, "\n  ", join(shown_, "\n  "),
                  count_ > kShown ? concat("\n  and ", count_ - kShown, " more") : "");
  }

 private:
  static constexpr std::size_t kShown = 20;

  std::size_t count_ = 0;
  std::vector<std::string> shown_;
};

}  // namespace lexkb
