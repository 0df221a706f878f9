#include "tools/cli/tree_operands.hpp"

#include "tools/cli/io/items.hpp"
#include "tools/cli/tree_reader.hpp"

namespace lexkb::cli {

void for_each_tree_tuple(const Arguments& arguments, std::span<const std::string> operands,
                         Output& out, const std::function<void(std::span<const Avt>)>& visit) {
  TreeReader reader(arguments.value(kKbOption.name));
  std::vector<Avt> trees(operands.size());
  std::vector<std::size_t> piped;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (operands[i] == "-") {
      piped.push_back(i);
    } else {
      trees[i] = reader.read(operands[i], operands.size() == 1 ? "the tree"
                                          : i == 0             ? "the first tree"
                                                               : "the second tree");
    }
  }
  if (piped.empty()) return visit(trees);

  Items lines(operands.subspan(piped.front(), 1), [&out] { out.flush(); });
  std::size_t filled = 0;
  while (const std::optional<std::string_view> line = lines.next()) {
    trees[piped[filled]] = reader.read(*line, lines.place());
    filled = (filled + 1) % piped.size();
    if (filled == 0) visit(trees);
  }
  if (filled != 0) throw Error("standard input: the last tree has no second one");
}

}  // namespace lexkb::cli
