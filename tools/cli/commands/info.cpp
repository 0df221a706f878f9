#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/columns.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

/// JSON and TSV have the same names, with `_` where people get a space.
std::string key_of(std::string name) {
  std::ranges::replace(name, ' ', '_');
  return name;
}

struct Fact {
  std::string name;
  std::vector<std::string> values;
  Json json;
};

Fact fact(std::string name, std::uint64_t number) {
  return {std::move(name), {std::to_string(number)}, number};
}
Fact fact(std::string name, bool truth) { return {std::move(name), {truth ? "yes" : "no"}, truth}; }
Fact fact(std::string name, const std::string& text) { return {std::move(name), {text}, text}; }
Fact fact(std::string name, const std::vector<std::string>& list) {
  return {std::move(name), list, Json::array(list)};
}

std::vector<Fact> facts_of(const KnowledgeBase& kb) {
  const Info info = kb.info();
  std::vector<Fact> facts{fact("language", kb.language())};
  for (const Info::Figure& figure : info.figures) facts.push_back(fact(figure.name, figure.count));
  facts.push_back(fact("label languages", info.label_languages));
  facts.push_back(fact("named trees", info.tree_names));
  facts.push_back(fact("sources", info.sources));
  facts.push_back(fact("bytes", info.bytes));
  facts.push_back(fact("format version", static_cast<std::uint64_t>(info.format_version)));
  facts.push_back(fact("packed", info.packed));
  facts.push_back(fact("index current", info.index_current));
  facts.push_back(fact("pending edits", info.has_pending_edits));
  return facts;
}

void run_info(const Arguments& arguments, Output& out) {
  const std::vector<Fact> facts = facts_of(KnowledgeBase::open(arguments.operands[0]));
  if (arguments.style == Style::kJson) {
    Json json = Json::object();
    for (const Fact& each : facts) json.set(key_of(each.name), each.json);
    out << json.text() << '\n';
  } else if (arguments.style == Style::kTsv) {
    for (const Fact& each : facts) {
      for (const std::string& value : each.values)
        out << key_of(each.name) << '\t' << Field{value} << '\n';
    }
  } else {
    Columns columns(out);
    for (const Fact& each : facts) {
      columns.add({each.name, each.values.empty() ? "none" : join(each.values, ", ")});
    }
    columns.flush();
  }
}

}  // namespace

Command info_command() {
  return {
      .name = "info",
      .summary = "Show what a knowledge base holds",
      .details = "A TSV row is name, value. A list has a row for each of its values.",
      .operands = {kKbOperand},
      .example = "lexkb info ro.lkb",
      .run = run_info,
  };
}

}  // namespace lexkb::cli
