#include "lexkb/algebra.hpp"
#include "lexkb/paradigms.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

/// What a cell adds to the entry's fixed features.
Avt inflected_part(const Avt& cell, const Entry& entry) {
  std::vector<Attribute> own;
  for (const Attribute& attribute : cell.attributes()) {
    if (entry.fixed_features.find(attribute.name()) == nullptr) own.push_back(attribute);
  }
  return own.empty() ? cell : Avt(std::move(own));
}

void show_cells(const Gap& gap, const Wording& wording, std::uint64_t limit, Output& out) {
  const std::string count = count_ecs(gap.missing).to_string();
  out << visible(gap.entry.lemma) << ": " << visible(wording.describe(gap.entry.fixed_features))
      << "; lacks " << count << (count == "1" ? " cell\n" : " cells\n");
  for (const Avt& cell : ecs(gap.missing)) {
    if (limit-- == 0) {
      out << "  …\n";
      return;
    }
    out << "  " << visible(wording.describe(inflected_part(cell, gap.entry))) << '\n';
  }
}

void run_gaps(const Arguments& arguments, Output& out) {
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  const bool all = arguments.operands.size() == 1;
  const Wording wording = wording_of(arguments, kb);
  const std::uint64_t limit = limit_of(arguments, all ? 8 : 100);
  const std::vector<Gap> gaps = all ? find_gaps(kb) : find_gaps(kb, arguments.operands[1]);

  JsonLines json(out);
  for (const Gap& gap : gaps) {
    if (arguments.style == Style::kJson) {
      json.add(Json::object({{"lemma", gap.entry.lemma},
                             {"fixed_features", gap.entry.fixed_features.to_string()},
                             {"missing", gap.missing.to_string()},
                             {"count", count_ecs(gap.missing).to_string()}}));
    } else if (arguments.style == Style::kTsv) {
      out << Field{gap.entry.lemma} << '\t' << gap.missing.to_string() << '\n';
    } else {
      show_cells(gap, wording, limit, out);
    }
  }
  if (arguments.style == Style::kJson) json.finish();
  if (arguments.style == Style::kPeople && gaps.empty()) out << "No cell is missing.\n";
}

}  // namespace

Command gaps_command() {
  return {
      .name = "gaps",
      .summary = "Show the cells that the configurator allows an entry and no form fills",
      .details = "A TSV row is lemma, and one tree of all the entry's missing cells.",
      .operands = {kKbOperand,
                   {"LEMMA", "Without it, every entry that has gaps", Times::kAtMostOnce}},
      .options = {{kLimitOption.name, "N", "Show people at most N cells of an entry; 0 for all"},
                  kLabelsOption},
      .example = "lexkb gaps ro.lkb aur",
      .run = run_gaps,
  };
}

}  // namespace lexkb::cli
