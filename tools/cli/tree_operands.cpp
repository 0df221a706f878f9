#include "tools/cli/tree_operands.hpp"

#include "tools/cli/io/tuples.hpp"
#include "tools/cli/tree_reader.hpp"

namespace lexkb::cli {

void for_each_tree_tuple(const Arguments& arguments, std::span<const std::string> operands,
                         Output& out, const std::function<void(std::span<const Avt>)>& visit) {
  TreeReader reader(arguments.value(kKbOption.name));
  const auto read = [&reader](std::string_view text, std::string_view place) {
    return reader.read(text, place);
  };
  for_each_tuple<Avt>(operands, "tree", out, read, visit);
}

}  // namespace lexkb::cli
