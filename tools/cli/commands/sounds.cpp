// The commands transcribe, hyphenate and pronounce.
#include "lexkb/sounds.hpp"

#include "tools/cli/commands.hpp"
#include "tools/cli/operands.hpp"
#include "tools/cli/show/item_answers.hpp"
#include "tools/cli/show/wording.hpp"

namespace lexkb::cli {
namespace {

void require_alphabet(const Pronouncer& pronouncer, const Arguments& arguments) {
  if (!pronouncer.has_alphabet())
    throw Error(arguments.operands[0] + ": has no alphabet; import a `Section alphabet`");
}

Sounds reporting_letters(Sounds sounds, std::string_view word) {
  if (!sounds.unknown_letters.empty())
    report("the alphabet lacks " + quote(sounds.unknown_letters) + " of " + quote(word));
  return sounds;
}

void run_transcribe(const Arguments& arguments, Output& out) {
  const Pronouncer pronouncer(KnowledgeBase::open(arguments.operands[0]));
  require_alphabet(pronouncer, arguments);
  answer_each_item(arguments, out, [&](std::string_view word, Columns& columns, JsonLines& json) {
    const Sounds sounds = reporting_letters(pronouncer.sounds(word), word);
    if (arguments.style == Style::kJson) {
      json.add(Json::object({{"word", word},
                             {"pronunciation", sounds.pronunciation},
                             {"unknown_letters", sounds.unknown_letters}}));
    } else if (arguments.style == Style::kTsv) {
      out << Field{word} << '\t' << Field{sounds.pronunciation} << '\n';
    } else {
      columns.add({word, sounds.pronunciation});
    }
  });
}

Syllables Sounds::*kind_of_parts(const std::optional<std::string>& kind) {
  if (!kind) return &Sounds::hyphenation;
  if (kind == "euphonic") return &Sounds::euphonic;
  if (kind == "phonetic") return &Sounds::phonetic;
  if (kind == "morphological") return &Sounds::morphological;
  throw UsageError("--syllables must be euphonic, phonetic or morphological");
}

void run_hyphenate(const Arguments& arguments, Output& out) {
  const auto kind = kind_of_parts(arguments.value("--syllables"));
  const Pronouncer pronouncer(KnowledgeBase::open(arguments.operands[0]));
  if (kind == &Sounds::phonetic) require_alphabet(pronouncer, arguments);
  const bool patterns_serve = kind == &Sounds::hyphenation;
  if (!pronouncer.has_syllable_rules() && !(patterns_serve && pronouncer.has_patterns())) {
    throw Error(arguments.operands[0] +
                ": has no rules for syllables; import a `Section syllabification`" +
                (patterns_serve ? " or a hyph_*.dic file" : ""));
  }
  answer_each_item(
      arguments, out, [&](std::string_view word, Columns& /*columns*/, JsonLines& json) {
        Sounds sounds = pronouncer.sounds(word);
        if (kind == &Sounds::phonetic) sounds = reporting_letters(sounds, word);
        if (arguments.style == Style::kJson)
          return json.add(Json::object({{"word", word}, {"parts", Json::array(sounds.*kind)}}));
        if (arguments.style == Style::kTsv) out << Field{word} << '\t';
        out << Field{join(sounds.*kind, "-")} << '\n';
      });
}

Json json_of(const Analysis& analysis, const Sounds& sounds) {
  return Json::object({{"lemma", analysis.lemma},
                       {"features", analysis.features.text()},
                       {"pronunciation", sounds.pronunciation},
                       {"euphonic", Json::array(sounds.euphonic)},
                       {"phonetic", Json::array(sounds.phonetic)},
                       {"morphological", Json::array(sounds.morphological)},
                       {"hyphenation", Json::array(sounds.hyphenation)}});
}

void write_row(Output& out, std::string_view word, const Analysis& analysis, const Sounds& sounds) {
  out << Field{word} << '\t' << Field{analysis.lemma} << '\t' << Field{analysis.features.text()}
      << '\t' << Field{sounds.pronunciation};
  for (const Syllables* parts :
       {&sounds.euphonic, &sounds.phonetic, &sounds.morphological, &sounds.hyphenation})
    out << '\t' << Field{join(*parts, "-")};
  out << '\n';
}

void show(Output& out, const Analysis& analysis, const Sounds& sounds) {
  out << Field{analysis.form.to_string()} << "  " << Field{analysis.lemma} << "  "
      << Field{Wording().describe(analysis.features.tree())} << '\n';
  Columns lines(out);
  lines.add({"  pronunciation", sounds.pronunciation});
  lines.add({"  euphonic", join(sounds.euphonic, "-")});
  lines.add({"  phonetic", join(sounds.phonetic, "-")});
  lines.add({"  morphological", join(sounds.morphological, "-")});
  lines.add({"  hyphenation", join(sounds.hyphenation, "-")});
  lines.flush();
}

void run_pronounce(const Arguments& arguments, Output& out) {
  const auto kb = KnowledgeBase::open(arguments.operands[0]);
  const Analyzer analyzer(kb);
  const Pronouncer pronouncer(kb);
  require_alphabet(pronouncer, arguments);
  answer_each_item(arguments, out,
                   [&](std::string_view word, Columns& /*columns*/, JsonLines& json) {
                     const std::vector<Analysis> analyses = analyzer.lookup(word);
                     Json all = Json::array();
                     for (const Analysis& analysis : analyses) {
                       const Sounds sounds = reporting_letters(pronouncer.sounds(analysis), word);
                       if (arguments.style == Style::kJson) all.push(json_of(analysis, sounds));
                       if (arguments.style == Style::kTsv) write_row(out, word, analysis, sounds);
                       if (arguments.style == Style::kPeople) show(out, analysis, sounds);
                     }
                     if (arguments.style == Style::kJson) {
                       json.add(Json::object({{"word", word}, {"analyses", all}}));
                     } else if (analyses.empty()) {
                       out << Field{word}
                           << (arguments.style == Style::kTsv ? "\t\t\t\t\t\t\t\n" : "  unknown\n");
                     }
                   });
}

}  // namespace

Command transcribe_command() {
  return {
      .name = "transcribe",
      .summary = "Write words in phonetic signs",
      .details =
          "The word need not be in the lexicon. A letter that the alphabet lacks is reported, and\n"
          "stands for itself. A TSV row is word, pronunciation.",
      .operands = {kKbOperand, kWordsOperand},
      .example = "lexkb transcribe ro.lkb ceai lupi",
      .run = run_transcribe,
  };
}

Command hyphenate_command() {
  return {
      .name = "hyphenate",
      .summary = "Divide words at the end of a line, or into syllables",
      .details =
          "Prints a line for each word, its parts joined by -. Imported patterns decide if there\n"
          "are any, and otherwise the euphonic rules. A TSV row is word, parts.",
      .operands = {kKbOperand, kWordsOperand},
      .options = {{"--syllables", "KIND", "Give syllables: euphonic, phonetic or morphological"}},
      .example = "lexkb hyphenate ro.lkb prietenilor",
      .run = run_hyphenate,
  };
}

Command pronounce_command() {
  return {
      .name = "pronounce",
      .summary = "Show the pronunciation and the syllables of each analysis of a word",
      .details =
          "A TSV row is word, lemma, tree, pronunciation, the euphonic, phonetic and\n"
          "morphological syllables, and hyphenation. An unknown word has empty fields.",
      .operands = {kKbOperand, kWordsOperand},
      .example = "lexkb pronounce ro.lkb ploile",
      .run = run_pronounce,
  };
}

}  // namespace lexkb::cli
