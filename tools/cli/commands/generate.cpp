#include "lexkb/grammar.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

constexpr std::uint64_t kUsualSentences = 10;

void run_generate(const Arguments& arguments, Output& out) {
  const std::uint64_t limit = limit_of(arguments, kUsualSentences);
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  Grammar grammar(kb);
  JsonLines json(out);
  Items trees(arguments.operands_from(1), [&] { out.flush(); });
  while (const std::optional<std::string_view> tree = trees.next()) {
    Json sentences = Json::array();
    std::uint64_t given = 0;
    const auto print = [&](std::span<const std::string> tokens) {
      if (arguments.style == Style::kJson) {
        sentences.push(
            Json::object({{"text", join(tokens, " ")}, {"tokens", Json::array(tokens)}}));
      } else {
        if (arguments.style == Style::kTsv) out << Field{*tree} << '\t';
        out << Field{join(tokens, " ")} << '\n';
      }
      return ++given < limit;
    };
    try {
      grammar.generate(DependencyTree::parse(*tree), print);
    } catch (const Error& error) {
      throw Error(trees.place() + ": " + error.what());
    }
    if (given == 0) {
      out.flush();
      report(trees.place() + ": the grammar gives this tree no sentence");
    }
    if (arguments.style == Style::kPeople) out << '\n';
    if (arguments.style == Style::kJson)
      json.add(Json::object({{"tree", *tree}, {"sentences", sentences}}));
  }
  if (arguments.style == Style::kJson) json.finish();
}

}  // namespace

Command generate_command() {
  return {
      .name = "generate",
      .summary = "Run the grammar backwards, from a dependency tree to its sentences",
      .details =
          "Each tree gets its sentences, one a line, then an empty line. Dependents may come in\n"
          "any order. If a word has features, the words are lemmas, and are inflected to agree.\n"
          "A TSV row is tree, sentence.",
      .operands = {kKbOperand, {"TREE", "A tree as `parse` writes it, or - for one a line"}},
      .options = {{kLimitOption.name, "N", "At most N sentences of a tree (10); 0 for all"}},
      .example = "lexkb generate ro.lkb '\"ploaie\"[number: plural](@attribute@(\"cald\"()))'",
      .run = run_generate,
  };
}

}  // namespace lexkb::cli
