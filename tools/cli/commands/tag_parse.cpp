#include "lexkb/tag.hpp"
#include "tools/cli/commands/tag.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/parsing.hpp"
#include "tools/cli/show/json.hpp"
#include "tools/cli/tokenizer.hpp"

namespace lexkb::cli {
namespace {

constexpr std::uint64_t kUsualDerivations = 10;

Json derivation_json(const DerivationTree& tree) {
  using Operation = DerivationTree::Operation;
  Json json = Json::object({{"tree", tree.tree}});
  if (!tree.anchor.empty()) json.set("anchor", tree.anchor);
  if (tree.operation != Operation::kNone) {
    json.set("operation", tree.operation == Operation::kAdjunction ? "adjunction" : "substitution");
    json.set("address", tree.address);
  }
  Json children = Json::array();
  for (const DerivationTree& child : tree.children) children.push(derivation_json(child));
  return json.set("children", children);
}

Json derived_json(const DerivedTree& tree) {
  if (tree.children.empty()) return Json::object({{"word", tree.label}});
  Json children = Json::array();
  for (const DerivedTree& child : tree.children) children.push(derived_json(child));
  return Json::object(
      {{"category", tree.label}, {"features", tree.features.to_string()}, {"children", children}});
}

std::string why_no_derivation(const Sentence& sentence, const TagParses& parses) {
  std::vector<std::string> unknown;
  for (const std::size_t token : parses.unknown_tokens())
    unknown.push_back(std::to_string(token + 1) + ' ' + quote(sentence.tokens[token].form));
  return unknown.empty() ? "the words' trees do not combine" : "no tree has " + join(unknown, ", ");
}

/// Writes each sentence's derivations in the format that the arguments ask for.
class DerivationPrinter {
 public:
  DerivationPrinter(const Arguments& arguments, Output& out)
      : arguments_(arguments),
        limit_(limit_of(arguments, kUsualDerivations)),
        out_(out),
        json_(out) {}

  void print(const Sentence& sentence, TagParses& parses) {
    listed_ = 0;
    if (arguments_.has("--count"))
      return write_count(sentence, parses.count(), arguments_.style, json_, out_);
    if (arguments_.style == Style::kJson) return print_json(sentence, parses);
    if (arguments_.style == Style::kTsv) return print_rows(sentence, parses);
    print_trees(sentence, parses);
    if (listed_ == limit_) report_unlisted(listed_, parses.count(), out_);
  }

  void finish() {
    if (arguments_.style == Style::kJson) json_.finish();
  }

 private:
  std::optional<TagParse> next(TagParses& parses) {
    if (listed_ == limit_) return std::nullopt;
    std::optional<TagParse> parse = parses.next();
    if (parse) ++listed_;
    return parse;
  }

  [[nodiscard]] std::string text_of(const DerivedTree& tree) const {
    return arguments_.has("--features") ? tree.to_string_with_features() : tree.to_string();
  }

  void print_trees(const Sentence& sentence, TagParses& parses) {
    while (const std::optional<TagParse> parse = next(parses)) {
      if (arguments_.has("--dot")) {
        out_ << parse->derived.to_dot();
      } else {
        out_ << Field{parse->derivation.to_string()} << '\n'
             << Field{text_of(parse->derived)} << '\n';
      }
    }
    if (listed_ == 0) out_ << "# no parse: " << Field{why_no_derivation(sentence, parses)} << '\n';
    out_ << '\n';
  }

  void print_rows(const Sentence& sentence, TagParses& parses) {
    const std::string text = sentence.text();
    while (const std::optional<TagParse> parse = next(parses)) {
      out_ << Field{text} << "\ttree\t" << Field{parse->derivation.to_string()} << '\t'
           << Field{text_of(parse->derived)} << '\n';
    }
    if (listed_ == 0)
      out_ << Field{text} << "\tno parse\t" << Field{why_no_derivation(sentence, parses)} << "\t\n";
  }

  void print_json(const Sentence& sentence, TagParses& parses) {
    Json list = Json::array();
    while (const std::optional<TagParse> parse = next(parses)) {
      list.push(Json::object({{"derivation", derivation_json(parse->derivation)},
                              {"derived", derived_json(parse->derived)}}));
    }
    Json unknown = Json::array();
    for (const std::size_t token : parses.unknown_tokens()) unknown.push(token + 1);
    json_.add(Json::object({{"sentence", sentence.text()},
                            {"tokens", Json::array(forms_of(sentence))},
                            {"count", parses.count().to_string()},
                            {"parses", list},
                            {"unknown", unknown}}));
  }

  const Arguments& arguments_;
  const std::uint64_t limit_;
  Output& out_;
  JsonLines json_;
  std::uint64_t listed_ = 0;  ///< Of the current sentence's derivations.
};

void run_tag_parse(const Arguments& arguments, Output& out) {
  require_one_format(arguments);
  DerivationPrinter printer(arguments, out);
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  const TagGrammar grammar(kb);
  const std::string start = arguments.value("--start").value_or("");
  for_each_sentence(kb, arguments, out, [&](const Sentence& sentence) {
    TagParses parses = grammar.parse(forms_of(sentence), start);
    printer.print(sentence, parses);
  });
  printer.finish();
}

}  // namespace

Command tag_parse_operation() {
  return {
      .name = "parse",
      .summary = "Find a sentence's derivation trees and derived trees",
      .details =
          "Each parse is two lines: the derivation, where 1↓ is a substitution at the address 1\n"
          "and 2.1* an adjunction, and the derived tree. An empty line ends the sentence.\n"
          "A TSV row is sentence, `tree`, derivation, derived tree, or sentence, `no parse`,\n"
          "cause; with --count it is sentence, count. Words are numbered from 1.",
      .operands = {kKbOperand, kSentenceOperand},
      .options =
          {
              {"--start", "CATEGORY", "The root's category (s, or else the first initial tree's)"},
              {kLimitOption.name, "N", "At most N parses of a sentence (10); 0 for all"},
              kTokensOption,
              {"--count", "", "Only the exact number of derivations"},
              {"--features", "", "Give each node of a derived tree its features"},
              {"--dot", "", "Write each derived tree for Graphviz"},
          },
      .example =
          "lexkb tag parse en.lkb 'the dog sleeps' --features\n"
          "lexkb tag parse en.lkb --count - < sentences.txt",
      .run = run_tag_parse,
  };
}

}  // namespace lexkb::cli
