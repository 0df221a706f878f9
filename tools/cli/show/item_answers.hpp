#pragma once

#include "tools/cli/command.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/show/columns.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {

/// Calls `answer(item, columns, json)` for each item after the operand KB, and ends the output.
template <class Answer>
void answer_each_item(const Arguments& arguments, Output& out, Answer answer) {
  Columns columns(out);
  JsonLines json(out);
  Items items(arguments.operands_from(1), [&] {
    columns.flush();
    out.flush();
  });
  while (const std::optional<std::string_view> item = items.next()) answer(*item, columns, json);
  arguments.style == Style::kJson ? json.finish() : columns.flush();
}

}  // namespace lexkb::cli
