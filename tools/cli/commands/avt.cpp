#include "lexkb/algebra.hpp"
#include "lexkb/editor.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/answers.hpp"
#include "tools/cli/tree_operands.hpp"

namespace lexkb::cli {
namespace {

using Trees = std::span<const Avt>;
using Reason = std::optional<std::string>;

constexpr Option kPathsOption{"--paths", "", "Work on paths, not on exclusive combinations"};

By by(const Arguments& arguments) {
  return arguments.has(kPathsOption.name) ? By::kPaths : By::kEcs;
}

using Operation = void (*)(Trees, const Arguments&, Answers&);

template <Operation Answer>
void run(const Arguments& arguments, Output& out) {
  Answers answers(arguments, out);
  for_each_tree_tuple(arguments, arguments.operands, out,
                      [&](Trees trees) { Answer(trees, arguments, answers); });
  answers.finish();
}

template <auto Function>
void unary(Trees trees, const Arguments& /*arguments*/, Answers& answers) {
  answers.add(Function(trees[0]));
}

template <class Answer, Answer (*Function)(const Avt&, const Avt&)>
void binary(Trees trees, const Arguments& /*arguments*/, Answers& answers) {
  answers.add(Function(trees[0], trees[1]));
}

template <auto Function>
void on_sets(Trees trees, const Arguments& arguments, Answers& answers) {
  answers.add(Function(trees[0], trees[1], by(arguments)));
}

template <auto Function>
void listing(Trees trees, const Arguments& arguments, Answers& answers) {
  std::uint64_t left = limit_of(arguments, UINT64_MAX);
  for (const Avt& flat : Function(trees[0])) {
    answers.add(flat);
    if (--left == 0) break;
  }
}

void answer_count(Trees trees, const Arguments& arguments, Answers& answers) {
  answers.add(by(arguments) == By::kPaths ? count_paths(trees[0]) : count_ecs(trees[0]));
}

void answer_order(Trees trees, const Arguments& arguments, Answers& answers) {
  answers.add(order(trees[0], by(arguments)));
}

void answer_unify(Trees trees, const Arguments& /*arguments*/, Answers& answers) {
  const Avt result = unify(trees[0], trees[1]);
  answers.add(result);
  if (result.is_false()) answers.explain(why_not_compatible(trees[0], trees[1]).value_or(""));
}

void answer_show(Trees trees, const Arguments& arguments, Answers& answers) {
  if (arguments.has("--dot") && arguments.has("--expression"))
    throw UsageError("give --dot or --expression, not both");
  if (arguments.has("--dot")) return answers.add_text("dot", to_dot(trees[0]));
  if (arguments.has("--expression")) return answers.add_text("expression", to_expression(trees[0]));
  if (arguments.style != Style::kPeople) return answers.add(trees[0]);
  answers.add_text("drawing", to_drawing(trees[0]));
}

void run_put(const Arguments& arguments, Output& out) {
  const std::optional<std::string> kb = arguments.value(kKbOption.name);
  if (!kb) throw UsageError("--kb is missing");
  std::vector<Avt> given;
  for_each_tree_tuple(arguments, arguments.operands_from(1), out,
                      [&given](Trees trees) { given.push_back(trees[0]); });
  if (given.size() != 1)
    throw Error("standard input: expected one tree, found " + std::to_string(given.size()));
  const std::string& name = arguments.operands[0];
  Editor editor = Editor::open_or_create(*kb);
  editor.put_tree(name.starts_with('@') ? name.substr(1) : name, given.front());
  editor.commit();
  if (arguments.style == Style::kJson) out << Json::object({{"name", name}}).text() << '\n';
}

std::vector<Command> operations() {
  constexpr std::string_view kTree =
      "A tree, an expression, @name, or - for one a line of standard input";
  const std::vector<Operand> one{{"T", kTree}};
  const std::vector<Operand> two{{"S", kTree}, {"T", "Likewise"}};
  return {
      {"show",
       "Draw a tree",
       "With --tsv or --json, prints it in notation.",
       one,
       {{"--dot", "", "For Graphviz"}, {"--expression", "", "As an expression with * and +"}},
       "lexkb avt show @configurator --kb ro.lkb",
       run<answer_show>},
      {"count",
       "The exact number of exclusive combinations (ECs)",
       "",
       one,
       {kPathsOption},
       "lexkb avt count '[a: 1, 2][b: 1, 2, 3]'",
       run<answer_count>},
      {"ecs",
       "The ECs, one a line",
       "",
       one,
       {kLimitOption},
       "lexkb avt ecs '[a: 1, 2][b: 1, 2]'",
       run<listing<ecs>>},
      {"paths",
       "The paths from the root to each leaf, one a line",
       "",
       one,
       {kLimitOption},
       "lexkb avt paths '[a: 1[b: 1, 2], 2]'",
       run<listing<paths>>},
      {"intersect",
       "The ECs that both have",
       "",
       two,
       {kPathsOption},
       "lexkb avt intersect '[a: 1, 2]' '[a: 2, 3]'",
       run<on_sets<intersect>>},
      {"subtract",
       "The ECs of S that T lacks",
       "",
       two,
       {kPathsOption},
       "lexkb avt subtract '[a: 1, 2]' '[a: 2, 3]'",
       run<on_sets<subtract>>},
      {"union",
       "The ECs that either has",
       "Fails if no attribute is in all of them, since no tree says that.",
       two,
       {kPathsOption},
       "lexkb avt union '[a: 1, 2]' '[a: 2, 3]'",
       run<on_sets<unite>>},
      {"unify",
       "All consistent merges of an EC of S with one of T",
       "If there is none, prints false and says why.",
       two,
       {},
       "lexkb avt unify '[a: 1, 2]' '[a: 2][b: 1]'",
       run<answer_unify>},
      {"compatible",
       "Whether unify gives anything but false",
       "",
       two,
       {},
       "lexkb avt compatible '[a: 1, 2]' '[a: 2, 3]'",
       run<binary<Reason, why_not_compatible>>},
      {"unifiable",
       "Whether they are compatible and, normalised, of one shape",
       "",
       two,
       {},
       "lexkb avt unifiable '[a: 1, 2]' '[a: 2]'",
       run<binary<Reason, why_not_unifiable>>},
      {"equivalent",
       "Whether they have the same ECs",
       "",
       two,
       {},
       "lexkb avt equivalent '[a: 1[b: 1]]' '[b: 1][a: 1]'",
       run<binary<bool, equivalent>>},
      {"subsumes",
       "Whether every EC of T contains an EC of S",
       "",
       two,
       {},
       "lexkb avt subsumes '[a: 1, 2]' '[a: 1][b: 1]'",
       run<binary<bool, subsumes>>},
      {"matches",
       "Whether some EC of S contains an EC of T, as a filter T asks",
       "",
       two,
       {},
       "lexkb avt matches '[a: 1, 2][b: 1]' '[a: 2]'",
       run<binary<bool, matches>>},
      {"wellformed",
       "Whether a tree is well-formed, and if not, why",
       "",
       one,
       {},
       "lexkb avt wellformed '[a: 1, 1]'",
       run<unary<why_not_well_formed>>},
      {"repair",
       "An equivalent tree that is well-formed",
       "Fails if there is none.",
       one,
       {},
       "lexkb avt repair '[a: 1, 2][a: 2, 3]'",
       run<unary<repair>>},
      {"normalize",
       "Move up what stands, identical, under every value",
       "",
       one,
       {},
       "lexkb avt normalize '[a: 1[b: 1], 2[b: 1]]'",
       run<unary<normalize>>},
      {"order",
       "Sort attributes and values by name",
       "With --paths, sorts each path and merges them.",
       one,
       {kPathsOption},
       "lexkb avt order '[b: 2, 1][a: 1]'",
       run<answer_order>},
      {"put",
       "Store a tree in the knowledge base, for use as @NAME",
       "",
       {{"NAME", "Its name"}, one[0]},
       {},
       "lexkb avt put plural '[number: plural]' --kb ro.lkb",
       run_put},
  };
}

}  // namespace

Command avt_command() {
  return {.name = "avt",
          .summary = "Compute on attribute value trees",
          .details =
              "A tree is written [class: noun[case: dative, genitive], verb], or as an expression\n"
              "such as [class/noun] * ([case/dative] + [case/genitive]).",
          .options = {kKbOption},
          .example = "lexkb avt count @configurator --kb ro.lkb",
          .operations = operations()};
}

}  // namespace lexkb::cli
