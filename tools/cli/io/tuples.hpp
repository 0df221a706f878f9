#pragma once

#include <vector>

#include "lexkb/error.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/io/output.hpp"

namespace lexkb::cli {

/// Calls `visit` with what `read(text, place)` makes of one or two operands, which messages call by
/// the `noun`. Each `-` takes a line of standard input, and with any `-` that goes on until the
/// input ends.
template <class Value, class Read, class Visit>
void for_each_tuple(std::span<const std::string> operands, const std::string& noun, Output& out,
                    const Read& read, const Visit& visit) {
  std::vector<Value> values(operands.size());
  std::vector<std::size_t> piped;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (operands[i] == "-") {
      piped.push_back(i);
    } else {
      const char* which = operands.size() == 1 ? "the " : i == 0 ? "the first " : "the second ";
      values[i] = read(operands[i], which + noun);
    }
  }
  if (piped.empty()) return visit(values);

  Items lines(operands.subspan(piped.front(), 1), [&out] { out.flush(); });
  std::size_t filled = 0;
  while (const std::optional<std::string_view> line = lines.next()) {
    values[piped[filled]] = read(*line, lines.place());
    filled = (filled + 1) % piped.size();
    if (filled == 0) visit(values);
  }
  if (filled != 0) throw Error("standard input: the last " + noun + " has no second one");
}

}  // namespace lexkb::cli
