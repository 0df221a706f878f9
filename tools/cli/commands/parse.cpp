#include <algorithm>

#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/parsing.hpp"
#include "tools/cli/show/parses.hpp"
#include "tools/cli/tokenizer.hpp"

namespace lexkb::cli {
namespace {

constexpr std::uint64_t kUsualTrees = 10;

/// Writes each sentence's parses in the format that the arguments ask for.
class ParsePrinter {
 public:
  ParsePrinter(const Arguments& arguments, Output& out)
      : arguments_(arguments), limit_(limit_of(arguments, kUsualTrees)), out_(out), json_(out) {}

  void print(const Sentence& sentence, Parses& parses) {
    ++sentences_;
    listed_ = 0;
    if (arguments_.has("--count"))
      return write_count(sentence, parses.count(), arguments_.style, json_, out_);
    if (arguments_.style == Style::kJson) return print_json(sentence, parses);
    if (arguments_.style == Style::kTsv) return print_rows(sentence, parses);
    arguments_.has("--conllu") ? print_conllu(sentence, parses) : print_trees(sentence, parses);
    if (listed_ == limit_) report_unlisted(listed_, parses.count(), out_);
  }

  void finish() {
    if (arguments_.style == Style::kJson) json_.finish();
  }

 private:
  std::optional<Parse> next(Parses& parses) {
    if (listed_ == limit_) return std::nullopt;
    std::optional<Parse> parse = parses.next();
    if (parse) ++listed_;
    return parse;
  }

  /// Visits the trees. Returns their messages, each once, or else those that left no parse.
  template <class Visit>
  std::vector<Message> for_each_tree(Parses& parses, Visit visit) {
    std::vector<Message> messages;
    while (const std::optional<Parse> parse = next(parses)) {
      visit(parse->tree);
      for (const Message& message : parse->messages) {
        if (std::ranges::count(messages, message) == 0) messages.push_back(message);
      }
    }
    return listed_ == 0 ? parses.messages() : messages;
  }

  void print_trees(const Sentence& sentence, Parses& parses) {
    const bool draws = arguments_.has("--dot");
    const std::vector<Message> messages = for_each_tree(parses, [&](const DependencyTree& tree) {
      out_ << (draws ? tree.to_dot() : tree.to_string() + '\n');
    });
    for (const Message& message : messages)
      out_ << "# " << Field{describe_message(message, sentence)} << '\n';
    if (listed_ == 0)
      out_ << "# no parse: " << Field{describe_dead_end(parses.dead_end(), sentence)} << '\n';
    out_ << '\n';
  }

  void print_rows(const Sentence& sentence, Parses& parses) {
    const std::string text = sentence.text();
    const auto row = [&](std::string_view kind, std::string_view content, std::string_view label,
                         std::string_view words) {
      out_ << Field{text} << '\t' << kind << '\t' << Field{content} << '\t' << Field{label} << '\t'
           << Field{words} << '\n';
    };
    const auto tree_row = [&](const DependencyTree& tree) {
      row("tree", tree.to_string(), "", "");
    };
    for (const Message& message : for_each_tree(parses, tree_row))
      row("message", message.text, message.label, words_concerned(message, sentence));
    if (listed_ == 0) row("no parse", describe_dead_end(parses.dead_end(), sentence), "", "");
  }

  void print_json(const Sentence& sentence, Parses& parses) {
    Json list = Json::array();
    while (const std::optional<Parse> parse = next(parses)) list.push(parse_json(*parse, sentence));
    Json json = Json::object({{"sentence", sentence.text()},
                              {"tokens", Json::array(forms_of(sentence))},
                              {"count", parses.count().to_string()},
                              {"parses", list},
                              {"messages", messages_json(parses.messages())}});
    if (const std::optional<DeadEnd> end = parses.dead_end())
      json.set("dead_end", dead_end_json(*end));
    json_.add(json);
  }

  void print_conllu(const Sentence& sentence, Parses& parses) {
    if (sentence.tokens.empty()) return;  // The format has no empty sentence.
    while (const std::optional<Parse> parse = next(parses)) {
      print_comments(sentence, parse->messages);
      write_conllu_rows(sentence, &parse->tree, out_);
      out_ << '\n';
    }
    if (listed_ > 0) return;
    print_comments(sentence, parses.messages());
    out_ << "# no parse: " << Field{describe_dead_end(parses.dead_end(), sentence)} << '\n';
    write_conllu_rows(sentence, nullptr, out_);
    out_ << '\n';
  }

  void print_comments(const Sentence& sentence, const std::vector<Message>& messages) {
    out_ << "# sent_id = " << std::to_string(sentences_);
    if (listed_ > 1) out_ << '-' << std::to_string(listed_);
    out_ << "\n# text = " << Field{sentence.text()} << '\n';
    for (const Message& message : messages)
      out_ << "# message = " << Field{describe_message(message, sentence)} << '\n';
  }

  const Arguments& arguments_;
  const std::uint64_t limit_;
  Output& out_;
  JsonLines json_;
  std::size_t sentences_ = 0;
  std::uint64_t listed_ = 0;  ///< Of the current sentence's parses.
};

void run_parse(const Arguments& arguments, Output& out) {
  require_one_format(arguments);
  ParsePrinter printer(arguments, out);
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  Grammar grammar(kb, arguments.value("--messages").value_or(""));
  for_each_sentence(kb, arguments, out, [&](const Sentence& sentence) {
    Parses parses = grammar.parse(forms_of(sentence));
    printer.print(sentence, parses);
  });
  printer.finish();
}

}  // namespace

Command parse_command() {
  return {
      .name = "parse",
      .summary = "Find a sentence's dependency trees, and what the grammar says of its faults",
      .details =
          "Each sentence gets its trees, then its messages after `# `, then an empty line.\n"
          "Only the parses that need the fewest messages count. Words are numbered from 1.\n"
          "A TSV row is sentence, `tree`, `message` or `no parse`, text, label, words; with\n"
          "--count it is sentence, count.",
      .operands = {kKbOperand, kSentenceOperand},
      .options =
          {
              {kLimitOption.name, "N", "At most N trees of a sentence (10); 0 for all"},
              kTokensOption,
              {"--count", "", "Only the exact number of parses"},
              {"--conllu", "", "Write each tree as a sentence of CoNLL-U"},
              {"--dot", "", "Write each tree for Graphviz"},
              {"--messages", "LANGUAGE", "Give messages in this language, where they have it"},
          },
      .example =
          "lexkb parse ro.lkb 'Ploile văratice sunt călduțe'\n"
          "lexkb parse ro.lkb --count - < sentences.txt",
      .run = run_parse,
  };
}

}  // namespace lexkb::cli
