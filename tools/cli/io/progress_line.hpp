#pragma once

#include <string>
#include <string_view>

namespace lexkb::cli {

/// A line on standard error that is redrawn in place and erased at the end. It shows only on a
/// terminal.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void show(std::string_view activity, double fraction);

 private:
  bool on_terminal_;
  std::string shown_;
};

}  // namespace lexkb::cli
