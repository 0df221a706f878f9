#include "lexkb/feature_structure.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/tuples.hpp"
#include "tools/cli/show/answers.hpp"
#include "tools/cli/tree_operands.hpp"

namespace lexkb::cli {
namespace {

/// An operand or a line of input, which its operation reads as a structure or as a description.
struct Given {
  std::string text;
  std::string place;
  Signature signature;

  /// Calls `reader` with the text, and gives any Error the place.
  template <class Reader>
  auto read(const Reader& reader) const {
    try {
      return reader(text, signature);
    } catch (const Error& error) {
      throw Error(place + ": " + error.what());
    }
  }

  [[nodiscard]] FeatureStructure structure() const { return read(FeatureStructure::parse); }
};

using Givens = std::span<const Given>;

template <void (*Answer)(Givens, Answers&)>
void run_on_structures(const Arguments& arguments, Output& out) {
  const std::optional<std::string> kb = arguments.value(kKbOption.name);
  const Signature signature = kb ? Signature(KnowledgeBase::open(*kb)) : Signature();
  Answers answers(arguments, out);
  for_each_tuple<Given>(
      arguments.operands, "operand", out,
      [&](std::string_view text, std::string place) {
        return Given{std::string(text), std::move(place), signature};
      },
      [&](Givens given) { Answer(given, answers); });
  answers.finish();
}

void add_structure(const FeatureStructure& structure, Answers& answers) {
  answers.add_text("structure", structure.to_string());
}

void answer_unification(Givens given, Answers& answers) {
  const FeatureStructure left = given[0].structure();
  const FeatureStructure right = given[1].structure();
  if (const auto result = unify(left, right)) return add_structure(*result, answers);
  answers.add(why_not_unifiable(left, right));
}

void answer_mgsat(Givens given, Answers& answers) {
  if (const auto result = given[0].read(most_general_satisfier))
    return add_structure(*result, answers);
  answers.add(given[0].read(why_not_satisfiable));
}

void answer_subsumes(Givens given, Answers& answers) {
  const FeatureStructure general = given[0].structure();
  answers.add(subsumes(general, given[1].structure()));
}

void answer_identical(Givens given, Answers& answers) {
  const FeatureStructure left = given[0].structure();
  answers.add(left == given[1].structure());
}

void answer_satisfies(Givens given, Answers& answers) {
  const FeatureStructure structure = given[0].structure();
  answers.add(given[1].read(
      [&](std::string_view text, const Signature&) { return satisfies(structure, text); }));
}

void answer_notation(Givens given, Answers& answers) {
  add_structure(given[0].structure(), answers);
}

void answer_describe(Givens given, Answers& answers) {
  answers.add_text("description", given[0].structure().to_description());
}

void answer_draw(Givens given, Answers& answers) {
  answers.add_text("drawing", given[0].structure().to_drawing());
}

void answer_dot(Givens given, Answers& answers) {
  answers.add_text("dot", given[0].structure().to_dot());
}

void run_show_structure(const Arguments& arguments, Output& out) {
  if (arguments.has("--dot")) return run_on_structures<answer_dot>(arguments, out);
  if (arguments.style != Style::kPeople) return run_on_structures<answer_notation>(arguments, out);
  run_on_structures<answer_draw>(arguments, out);
}

void answer_to_avt(Givens given, Answers& answers) { answers.add(to_avt(given[0].structure())); }

void run_from_avt(const Arguments& arguments, Output& out) {
  Answers answers(arguments, out);
  for_each_tree_tuple(arguments, arguments.operands, out, [&](std::span<const Avt> trees) {
    if (trees[0].is_false()) return answers.add(false);
    for (const FeatureStructure& structure : to_structures(trees[0]))
      add_structure(structure, answers);
  });
  answers.finish();
}

std::vector<Command> structure_operations() {
  constexpr Operand kStructure{"A", "A structure, @name, or - for one a line of standard input"};
  constexpr Operand kDescription{"DESCRIPTION",
                                 "Types, `path: value` and `path = path`, joined by &; or -"};
  const std::vector<Operand> one{kStructure};
  const std::vector<Operand> two{kStructure, {"B", "Likewise"}};
  constexpr const char* kOnClash =
      "If there is none, prints false and says what clashes, and where.";
  return {
      {"unify",
       "The most general structure that both subsume",
       kOnClash,
       two,
       {},
       "lexkb fs unify '[a=(1)[], b->(1)]' '[a=[num=sg]]'",
       run_on_structures<answer_unification>},
      {"subsumes",
       "Whether B says all that A says",
       "",
       two,
       {},
       "lexkb fs subsumes '[num=sg|pl]' '[num=sg, per=3]'",
       run_on_structures<answer_subsumes>},
      {"identical",
       "Whether each subsumes the other",
       "",
       two,
       {},
       "lexkb fs identical '[a=?x, b=?x]' '[b=(1)[], a->(1)]'",
       run_on_structures<answer_identical>},
      {"mgsat",
       "The most general satisfier of a description",
       kOnClash,
       {kDescription},
       {},
       "lexkb fs mgsat 'verb & agr.num: sg & subj.agr = agr'",
       run_on_structures<answer_mgsat>},
      {"satisfies",
       "Whether a structure satisfies a description",
       "",
       {kStructure, kDescription},
       {},
       "lexkb fs satisfies '[a=?x, b=?x]' 'a = b'",
       run_on_structures<answer_satisfies>},
      {"describe",
       "A description whose most general satisfier is the structure",
       "",
       one,
       {},
       "lexkb fs describe 'verb[a=(1)[num=sg], b->(1)]'",
       run_on_structures<answer_describe>},
      {"show",
       "Draw a structure as a matrix",
       "With --tsv or --json, prints it in notation.",
       one,
       {{"--dot", "", "For Graphviz"}},
       "lexkb fs show 'verb[agr=(1)[num=sg, per=3], subj=[agr->(1)]]'",
       run_show_structure},
      {"from-avt",
       "Structures that together have the ECs of a tree, one a line",
       "",
       {{"T", "A tree, as for `lexkb avt`"}},
       {},
       "lexkb fs from-avt '[class: noun[case: dative, genitive], verb]'",
       run_from_avt},
      {"to-avt",
       "The attribute value tree of a structure",
       "Fails for a type or a shared node, since no tree says that.",
       one,
       {},
       "lexkb fs to-avt '[agr=[num=sg|pl]]'",
       run_on_structures<answer_to_avt>},
  };
}

}  // namespace

Command fs_command() {
  return {
      .name = "fs",
      .summary = "Compute on typed feature structures",
      .details =
          "A structure is written verb[agr=(1)[num='sg'|'pl'], subj=[agr->(1)], +aux, obj=?x].",
      .options = {{kKbOption.name, kKbOption.value, "The knowledge base for the types and @name"}},
      .example = "lexkb fs unify '[num=sg|pl]' '[num=sg, per=3]'",
      .operations = structure_operations()};
}

}  // namespace lexkb::cli
