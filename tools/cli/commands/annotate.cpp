#include "lexkb/conllu.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/io/output_stream.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

TextFormat format_of(const Arguments& arguments) {
  const std::optional<std::string> name = arguments.value("--format");
  if (!name) return TextFormat::kByContent;
  if (*name == "text") return TextFormat::kPlain;
  if (*name == "conllu") return TextFormat::kConllu;
  throw UsageError("unknown format " + quote(*name) + "; there are text, conllu");
}

Json json_of(const Sentence& sentence) {
  Json tokens = Json::array();
  for (const Token& token : sentence.tokens) {
    Json readings = Json::array();
    for (const Candidate& candidate : token.candidates) {
      readings.push(Json::object({{"lemma", candidate.lemma},
                                  {"features", candidate.features.to_string()},
                                  {"guess", candidate.is_guess},
                                  {"tokens", candidate.tokens},
                                  {"skipped", candidate.skipped}}));
    }
    tokens.push(Json::object(
        {{"form", token.form}, {"space_after", token.space_after}, {"readings", readings}}));
  }
  return Json::object({{"text", sentence.text()},
                       {"starts_paragraph", sentence.starts_paragraph},
                       {"tokens", tokens}});
}

void write_rows(const Sentence& sentence, std::size_t number, Output& out) {
  std::size_t first = 0;
  for (const Token& token : sentence.tokens) {
    ++first;
    for (const Candidate& candidate : token.candidates) {
      out << std::to_string(number) << '\t' << candidate.numbers(first);
      out << '\t' << Field{token.form} << '\t' << Field{candidate.lemma} << '\t'
          << candidate.features.to_string() << (candidate.is_guess ? "\tguess\n" : "\t\n");
    }
  }
}

void run_annotate(const Arguments& arguments, Output& out) {
  const AnnotateOptions options{.all_readings = arguments.has("--all"),
                                .encoding = arguments.value("--encoding").value_or(""),
                                .format = format_of(arguments),
                                .before_reading = [&] { out.flush(); }};
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  const std::string& file = arguments.operands[1];
  if (arguments.style == Style::kJson) {
    JsonLines lines(out);
    const auto add = [&](const Sentence& sentence) { lines.add(json_of(sentence)); };
    annotate_file(kb, file, add, options);
    lines.finish();
  } else if (arguments.style == Style::kTsv) {
    std::size_t sentences = 0;
    const auto add = [&](const Sentence& sentence) { write_rows(sentence, ++sentences, out); };
    annotate_file(kb, file, add, options);
  } else {
    OutputStream stream(out);
    annotate_file(kb, file, stream, options);
  }
}

}  // namespace

Command annotate_command() {
  return {
      .name = "annotate",
      .summary = "Give each word of a text its likeliest reading, as CoNLL-U",
      .details =
          "Of CoNLL-U input, only LEMMA, UPOS, FEATS and lexkb's notes in MISC change.\n"
          "--json and --tsv give every reading. A TSV row is sentence number, word number or\n"
          "range, word, lemma, tree, and `guess` or nothing.",
      .operands = {kKbOperand, {"FILE", "Plain text or CoNLL-U, or - for standard input"}},
      .options =
          {
              {"--all", "", "List every reading of each word in the column MISC"},
              {"--format", "FORMAT", "What FILE is, text or conllu, if its content misleads"},
              {"--encoding", "NAME", "The code page of a file that is not Unicode"},
          },
      .example =
          "lexkb annotate ro.lkb story.txt > story.conllu\n"
          "echo 'Ploile au venit.' | lexkb annotate ro.lkb - --all",
      .run = run_annotate,
  };
}

}  // namespace lexkb::cli
