#include <set>

#include "lexkb/editor.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

void run_remove(const Arguments& arguments, Output& out) {
  // All is read first, so that the file is not locked while the input waits.
  std::vector<std::pair<std::string, std::size_t>> removed;
  Items lemmas(arguments.operands_from(1), [] {});
  std::set<std::string> seen;
  while (const std::optional<std::string_view> lemma = lemmas.next()) {
    if (seen.emplace(*lemma).second) removed.emplace_back(*lemma, 0);
  }
  const Avt where = where_of(arguments, TreeReader(arguments.operands[0]));

  Editor editor(arguments.operands[0]);
  for (auto& [lemma, entries] : removed) entries = editor.remove(lemma, where);
  editor.commit();

  JsonLines json(out);
  for (const auto& [lemma, entries] : removed) {
    if (arguments.style == Style::kJson) {
      json.add(Json::object({{"lemma", lemma}, {"removed", entries}}));
    } else if (arguments.style == Style::kTsv) {
      out << Field{lemma} << '\t' << std::to_string(entries) << '\n';
    } else {
      out << visible(lemma) << ": removed " << std::to_string(entries)
          << (entries == 1 ? " entry\n" : " entries\n");
    }
  }
  if (arguments.style == Style::kJson) json.finish();
}

}  // namespace

Command remove_command() {
  return {
      .name = "remove",
      .summary = "Remove words, with all their forms",
      .details = "If a lemma is unknown, nothing is removed. A TSV row is lemma, entries removed.",
      .operands = {kKbOperand,
                   {"LEMMA", "A lemma, or - for a lemma a line from standard input",
                    Times::kAtLeastOnce}},
      .options = {{kWhereOption.name, "TREE", "Only the entries that match this tree"}},
      .example = "lexkb remove ro.lkb aur",
      .run = run_remove,
  };
}

}  // namespace lexkb::cli
