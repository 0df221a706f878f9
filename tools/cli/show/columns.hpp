#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "tools/cli/io/output.hpp"

namespace lexkb::cli {

/// Rows of aligned text. They are written in batches, so a long listing streams; from one batch to
/// the next a column can only widen.
class Columns {
 public:
  explicit Columns(Output& out) : out_(out) {}

  void add(std::initializer_list<std::string_view> cells);

  /// Hands the waiting rows to the output.
  void flush();

 private:
  Output& out_;
  std::vector<std::vector<std::string>> rows_;
  std::vector<std::size_t> widths_;
};

}  // namespace lexkb::cli
