#include "tests/fuzz/exercise.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <sstream>

#include "lexkb/annotator.hpp"
#include "lexkb/check.hpp"
#include "lexkb/dictionary.hpp"
#include "lexkb/editor.hpp"
#include "lexkb/export.hpp"
#include "lexkb/grammar.hpp"
#include "lexkb/guesser.hpp"
#include "lexkb/import.hpp"
#include "lexkb/pack.hpp"
#include "lexkb/paradigms.hpp"
#include "lexkb/rules.hpp"
#include "lexkb/sounds.hpp"
#include "lexkb/speller.hpp"
#include "lexkb/tag.hpp"
#include "lexkb/translator.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb::fuzz {
namespace {

std::string bytes_of(const std::filesystem::path& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  return content.str();
}

std::vector<std::string> sentence() { return {"ploile", "văratice", "sunt", "călduțe"}; }

void look_up_every_form(const KnowledgeBase& kb) {
  const Analyzer analyzer(kb);
  analyzer.find(
      {}, [&](const Analysis& analysis) { return analyzer.lookup(analysis.form.to_string()); });
}

void parse_and_generate(const KnowledgeBase& kb) {
  Grammar grammar(kb);
  if (const std::optional<Parse> parse = grammar.parse(sentence()).next())
    grammar.generate(parse->tree, [](auto /*tokens*/) { return false; });
}

void export_lists(const KnowledgeBase& kb) {
  std::ostringstream out;
  for (const std::string_view format : export_formats()) export_analyses(kb, format, out);
}

}  // namespace

std::filesystem::path scratch(std::string_view name) {
  static const ScratchFolder kFolder;
  return kFolder / std::string(name);
}

std::filesystem::path scratch_file(std::string_view name, std::string_view content) {
  std::ofstream(scratch(name), std::ios::binary) << content;
  return scratch(name);
}

const KnowledgeBase& sample() {
  static const KnowledgeBase kSample = [] {
    std::vector<std::filesystem::path> files;
    for (const auto& entry :
         std::filesystem::directory_iterator(LEXKB_SOURCE_DIR "/examples/romanian")) {
      if (entry.path().extension() == ".graalan") files.push_back(entry.path());
    }
    std::ranges::sort(files);
    import_files(scratch("sample.lkb"), files);
    return KnowledgeBase::open(scratch("sample.lkb"));
  }();
  return kSample;
}

const std::string& working_image() {
  static const std::string kImage = (sample(), bytes_of(scratch("sample.lkb")));
  return kImage;
}

const std::string& packed_image() {
  static const std::string kImage =
      (pack(sample(), scratch("packed.lkb")), bytes_of(scratch("packed.lkb")));
  return kImage;
}

const std::string& empty_image() {
  static const std::string kImage =
      (Editor::open_or_create(scratch("empty.lkb")).commit(), bytes_of(scratch("empty.lkb")));
  return kImage;
}

void ask(const KnowledgeBase& kb, std::size_t question) {
  const std::array<std::function<void()>, kQuestions> questions{
      [&] { look_up_every_form(kb); },
      [&] { merge(Analyzer(kb).inflect("ploaie")); },
      [&] { return Analyzer(kb).lookup_loosely("tarile"); },
      [&] { return Speller(Analyzer(kb)).suggest("ploilr"); },
      [&] { return Speller(Analyzer(kb)).complete("pl"); },
      [&] { return Guesser(Analyzer(kb)).guess("zăpezile"); },
      [&] { return Annotator(kb).annotate("Ploile au venit. Omul a cântat pe calea ferată."); },
      [&] { return kb.info(); },
      [&] { check(kb); },
      [&] { return kb.labels("eng"); },
      [&] { return kb.entries("ploaie"); },
      [&] { find_gaps(kb, "ploaie"); },
      [&] { find_roots(kb, "om"); },
      [&] { describe_rules_of(kb, "cânta"); },
      [&] { find_articles(kb, "ploile"); },
      [&] { return Pronouncer(kb).sounds("ploile"); },
      [&] { return Translator(kb).translate("ploile"); },
      [&] { return Translator(kb, kb).translate("calea ferată"); },
      [&] { parse_and_generate(kb); },
      [&] { return TagGrammar(kb).parse(sentence()).next(); },
      [&] { return TagGrammar(kb).to_string(); },
      [&] { export_lists(kb); },
      [&] { export_sections(kb, scratch("sections")); },
      [&] { pack(kb, scratch("repacked.lkb")); }};
  unless_refused(questions.at(question % kQuestions));
}

}  // namespace lexkb::fuzz
