#include "lexkb/algebra.hpp"
#include "lexkb/editor.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/columns.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

void require_one_way(const Arguments& arguments) {
  const std::size_t listed = arguments.operands.size() - 2;
  const int ways = static_cast<int>(arguments.has("--like")) +
                   static_cast<int>(arguments.has("--rule")) + static_cast<int>(listed > 0);
  if (ways > 1) throw UsageError("give one of --like, --rule and a list of forms");
  if (ways == 0 && !arguments.has("--features"))
    throw UsageError("say how the word inflects: --like, --rule, or its forms");
  if (listed % 2 != 0)
    throw UsageError("the form " + quote(arguments.operands.back()) + " needs a tree after it");
  if (arguments.has("--like") && arguments.has("--features"))
    throw UsageError("--like takes the model's features");
  if (arguments.has(kWhereOption.name) && !arguments.has("--like"))
    throw UsageError("--where goes with --like");
}

std::vector<Form> add_word(const Arguments& arguments) {
  const std::string& lemma = arguments.operands[1];
  TreeReader trees(arguments.operands[0]);
  const Avt features = trees.read(arguments.value("--features").value_or("true"), "--features");
  const Avt where = where_of(arguments, trees);
  std::vector<Form> forms;
  for (auto rest = arguments.operands_from(2); !rest.empty(); rest = rest.subspan(2)) {
    const Avt own = trees.read(rest[1], "the tree of " + quote(rest[0]));
    forms.push_back({rest[0], features.is_true() ? own : unify(features, own)});
  }
  if (forms.empty()) forms.push_back({lemma, features});

  Editor editor(arguments.operands[0]);
  if (const auto model = arguments.value("--like")) {
    forms = editor.add_like(lemma, *model, where);
  } else if (const auto rule = arguments.value("--rule")) {
    forms = editor.add_by_rule(lemma, *rule, features);
  } else {
    forms = editor.add_forms(lemma, forms);
  }
  if (!arguments.has("--dry-run")) editor.commit();
  return forms;
}

void run_add(const Arguments& arguments, Output& out) {
  require_one_way(arguments);
  const std::string& lemma = arguments.operands[1];
  Columns columns(out);
  JsonLines json(out);
  for (const Form& form : add_word(arguments)) {
    if (arguments.style == Style::kJson) {
      json.add(Json::object({{"form", form.spelling},
                             {"lemma", lemma},
                             {"features", form.features.to_string()},
                             {"pairs", pairs_json(form.features)}}));
    } else if (arguments.style == Style::kTsv) {
      out << Field{form.spelling} << '\t' << Field{lemma} << '\t' << form.features.to_string()
          << '\n';
    } else {
      columns.add({form.spelling, Wording().describe(form.features)});
    }
  }
  arguments.style == Style::kJson ? json.finish() : columns.flush();
}

}  // namespace

Command add_command() {
  return {
      .name = "add",
      .summary = "Add a word, and show its forms",
      .details = "With --features alone the word does not inflect. A TSV row is form, lemma, tree.",
      .operands = {kKbOperand,
                   {"LEMMA", "The new word"},
                   {"FORM TREE", "Its forms, each followed by its features", Times::kAny}},
      .options = {{"--like", "LEMMA",
                   "Take the rule and the fixed features of this lemma's entries"},
                  {kWhereOption.name, "TREE", "Only of those of its entries that match this tree"},
                  {"--rule", "NAME", "Inflect it by this rule"},
                  {"--features", "TREE", "The features that all its forms have"},
                  {"--dry-run", "", "Show the forms, and change nothing"}},
      .example =
          "lexkb add ro.lkb clasă --like casă\n"
          "lexkb add ro.lkb ieri --features '[class: adverb]'",
      .run = run_add,
  };
}

}  // namespace lexkb::cli
