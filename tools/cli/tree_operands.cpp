#include "tools/cli/tree_operands.hpp"

#include "lexkb/algebra.hpp"
#include "lexkb/knowledge_base.hpp"
#include "tools/cli/io/items.hpp"

namespace lexkb::cli {
namespace {

class TreeReader {
 public:
  explicit TreeReader(const Arguments& arguments) : path_(arguments.value(kKbOption.name)) {}

  Avt read(std::string_view text, const std::string& place) {
    if (text.starts_with('@')) return kb(text).tree(text.substr(1));
    try {
      return evaluate(text, [this] { return kb("~").tree("configurator"); });
    } catch (const Error& error) {
      throw Error(place + ": " + error.what());
    }
  }

 private:
  const KnowledgeBase& kb(std::string_view need) {
    if (!path_) throw Error(quote(need) + " needs a knowledge base; name it with --kb");
    if (!kb_) kb_ = KnowledgeBase::open(*path_);
    return *kb_;
  }

  std::optional<std::string> path_;
  std::optional<KnowledgeBase> kb_;
};

}  // namespace

void for_each_tree_tuple(const Arguments& arguments, std::span<const std::string> operands,
                         Output& out, const std::function<void(std::span<const Avt>)>& visit) {
  TreeReader reader(arguments);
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
