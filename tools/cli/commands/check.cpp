#include "lexkb/check.hpp"

#include <algorithm>
#include <map>

#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

constexpr std::uint64_t kUsualLimit = 20;

void run_check(const Arguments& arguments, Output& out) {
  const std::string& path = arguments.operands[0];
  const std::uint64_t limit =
      limit_of(arguments, arguments.style == Style::kPeople ? kUsualLimit : 0);
  const std::vector<Finding> findings = check(path);
  JsonLines json(out);
  std::map<std::pair<std::string_view, std::string>, std::uint64_t> counts;
  for (const Finding& finding : findings) {
    const std::string_view weight = finding.is_fault ? "fault" : "unused";
    if (++counts[{weight, finding.kind}] > limit) continue;
    if (arguments.style == Style::kJson) {
      json.add(Json::object({{"fault", finding.is_fault},
                             {"kind", finding.kind},
                             {"place", finding.place},
                             {"message", finding.message}}));
    } else if (arguments.style == Style::kTsv) {
      out << weight << '\t' << finding.kind << '\t' << Field{finding.place} << '\t'
          << Field{finding.message} << '\n';
    } else {
      out << Field{finding.place} << ": " << weight << ": " << Field{finding.message} << '\n';
    }
  }
  if (arguments.style == Style::kJson) json.finish();
  out.flush();
  for (const auto& [sort, count] : counts) {
    if (count > limit) {
      report(std::to_string(count - limit) + " more (" + std::string(sort.first) + ", " +
             sort.second + "); --limit 0 shows all");
    }
  }
  const auto faults = std::ranges::count(findings, true, &Finding::is_fault);
  if (faults > 0)
    throw Error(path + ": has " + std::to_string(faults) + (faults == 1 ? " fault" : " faults"));
  if (arguments.style == Style::kPeople) out << path << " is coherent\n";
}

}  // namespace

Command check_command() {
  return {
      .name = "check",
      .summary =
          "Find what one section uses and another lacks, what is damaged, and what is unused",
      .details =
          "The exit status is 1 if there is a fault; what is only unused is none.\n"
          "A TSV row is `fault` or `unused`, kind, place, message.",
      .operands = {kKbOperand},
      .options = {{kLimitOption.name, "N",
                   "At most N findings of a kind (20 for people); 0 for all"}},
      .example = "lexkb check ro.lkb",
      .run = run_check,
  };
}

}  // namespace lexkb::cli
