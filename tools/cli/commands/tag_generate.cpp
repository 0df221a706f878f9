#include <array>

#include "lexkb/tag.hpp"
#include "tools/cli/commands/tag.hpp"
#include "tools/cli/io/items.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {
namespace {

/// Feeds lines to a generator, and writes the words that each one settles.
class Speaker {
 public:
  Speaker(const KnowledgeBase& kb, const Arguments& arguments, Output& out)
      : signature_(kb),
        generator_(TagGrammar(kb), number_of(arguments, "--threads").value_or(0)),
        style_(arguments.style),
        traces_(arguments.has("--trace")),
        out_(out),
        json_(out) {}

  void hear(std::string_view line) {
    if (line.empty()) return finish_sentence();
    is_in_sentence_ = true;
    const bool closes = line.ends_with('.') && line.find(':') == std::string_view::npos;
    say(line, closes ? generator_.close(line.substr(0, line.size() - 1))
                     : generator_.add(Piece::parse(line, signature_)));
  }

  void finish() {
    finish_sentence();
    if (style_ == Style::kJson) json_.finish();
  }

  /// So that what follows, be it a message, has a line of its own.
  void end_line() {
    if (!std::exchange(separator_, "").empty()) out_ << '\n';
  }

 private:
  void finish_sentence() {
    if (!std::exchange(is_in_sentence_, false)) return;
    say("", generator_.finish());
    if (style_ == Style::kPeople) out_ << '\n';
    separator_ = "";
  }

  void say(std::string_view line, const std::vector<std::string>& words) {
    if (style_ == Style::kJson) {
      json_.add(Json::object({{"input", line}, {"words", Json::array(words)}}));
    } else if (style_ == Style::kTsv) {
      out_ << Field{line} << '\t' << Field{join(words, " ")} << '\n';
    } else if (traces_) {
      out_ << Field{line.empty() ? "(end)" : line} << " →";
      for (const std::string& word : words) out_ << ' ' << Field{word};
      out_ << '\n';
    } else {
      for (const std::string& word : words) out_ << std::exchange(separator_, " ") << Field{word};
    }
    out_.flush();
  }

  Signature signature_;
  TagGenerator generator_;
  Style style_;
  bool traces_;
  Output& out_;
  JsonLines json_;
  bool is_in_sentence_ = false;
  std::string_view separator_;  ///< What goes before the next word of the line.
};

void run_tag_generate(const Arguments& arguments, Output& out) {
  Speaker speaker(KnowledgeBase::open(arguments.operands[0]), arguments, out);
  const std::array<std::string, 1> input{"-"};
  Items lines(
      input, [&] { out.flush(); }, Items::BlankLines::kKept);
  const auto at_place = [&](const std::string& place, const auto& work) {
    try {
      work();
    } catch (const Error& error) {
      speaker.end_line();
      throw Error(place + ": " + error.what());
    }
  };
  while (const std::optional<std::string_view> line = lines.next())
    at_place(lines.place(), [&] { speaker.hear(*line); });
  at_place("the end of standard input", [&] { speaker.finish(); });
}

}  // namespace

Command tag_generate_operation() {
  return {
      .name = "generate",
      .summary = "Build sentences from pieces, and print each word as soon as it is settled",
      .details =
          "Standard input has the pieces, in any order, one a line or with ; between them:\n"
          "  NAME: LEMMA [features] of GOVERNOR as NODE takes N\n"
          "All after the lemma is optional. `NAME.` says that all its dependents have come.\n"
          "An empty line, or the end, finishes the sentence.\n"
          "A TSV row is an input line, and the words that it settled.",
      .operands = {kKbOperand},
      .options =
          {
              {"--threads", "N", "Combine independent trees on N threads (all the machine's)"},
              {"--trace", "", "Show each input line with the words that it settled"},
          },
      .example = "lexkb tag generate en.lkb --trace < pieces.txt",
      .run = run_tag_generate,
  };
}

}  // namespace lexkb::cli
