#include "lexkb/speller.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/item_answers.hpp"

namespace lexkb::cli {
namespace {

constexpr std::uint64_t kUsualLimit = 5;

void run_spell(const Arguments& arguments, Output& out) {
  const std::uint64_t limit = limit_of(arguments, kUsualLimit);
  const Speller speller(Analyzer(KnowledgeBase::open(arguments.operands[0])));
  answer_each_item(arguments, out, [&](std::string_view word, Columns& columns, JsonLines& json) {
    const bool right = speller.is_word(word);
    const std::string_view verdict = right ? "right" : "wrong";
    std::vector<std::string> suggestions;
    if (!right) suggestions = speller.suggest(word, limit);
    if (arguments.style == Style::kJson) {
      json.add(Json::object(
          {{"word", word}, {"right", right}, {"suggestions", Json::array(suggestions)}}));
    } else if (arguments.style == Style::kTsv) {
      out << Field{word} << '\t' << verdict;
      for (const std::string& suggestion : suggestions) out << '\t' << Field{suggestion};
      out << '\n';
    } else if (right) {
      columns.add({word, verdict});
    } else {
      columns.add(
          {word, verdict, suggestions.empty() ? "(no suggestion)" : join(suggestions, ", ")});
    }
  });
}

}  // namespace

Command spell_command() {
  return {
      .name = "spell",
      .summary = "Check the spelling of words, and suggest what was meant",
      .details =
          "A wrong word gets up to five suggestions, or as many as --limit says. Those that only\n"
          "restore diacritics come first. A TSV row is the word, `right` or `wrong`, and then a\n"
          "field for each suggestion.",
      .operands = {kKbOperand, kWordsOperand},
      .options = {{kLimitOption.name, "N", "At most N suggestions for a word (5); 0 for all"}},
      .example =
          "lexkb spell ro.lkb tarile polaie\n"
          "lexkb spell ro.lkb --tsv - < words.txt",
      .run = run_spell,
  };
}

}  // namespace lexkb::cli
