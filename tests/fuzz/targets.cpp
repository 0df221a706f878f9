#include "tests/fuzz/targets.hpp"

#include <array>
#include <sstream>

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>

#include "kb/text/strings.hpp"
#include "lexkb/algebra.hpp"
#include "lexkb/conllu.hpp"
#include "lexkb/grammar.hpp"
#include "lexkb/import.hpp"
#include "lexkb/sounds.hpp"
#include "lexkb/speller.hpp"
#include "lexkb/sqlite.h"
#include "lexkb/tag.hpp"
#include "lexkb/translator.hpp"
#include "tests/fuzz/damage.hpp"
#include "tests/fuzz/exercise.hpp"

namespace lexkb::fuzz {
namespace {

/// What was read must be written in a way that reads back the same.
template <class Value>
void require_round_trip(const Value& value) {
  const std::string text = value.to_string();
  if (!unless_refused([&] { Value::parse(text); }) || Value::parse(text).to_string() != text)
    throw std::logic_error("this does not read back: " + text);
}

void read_trees(std::string_view input) {
  unless_refused([&] {
    const Avt tree = Avt::parse(input);
    require_round_trip(tree);
    count_ecs(normalize(tree));
    to_drawing(tree);
  });
  unless_refused([&] { evaluate(input, [] { return sample().tree("configurator"); }); });
}

void read_structures(std::string_view input) {
  static const Signature kSignature(sample());
  unless_refused([&] {
    const FeatureStructure structure = FeatureStructure::parse(input);
    require_round_trip(structure);
    if (most_general_satisfier(structure.to_description()) != structure)
      throw std::logic_error("its description has another satisfier");
    return structure.to_drawing() + structure.to_dot() + to_avt(structure).to_string();
  });
  unless_refused([&] { most_general_satisfier(input, kSignature); });
}

void generate_sentences(std::string_view input) {
  static Grammar grammar(sample());
  static const TagGrammar kTrees(sample());
  unless_refused([&] {
    const DependencyTree tree = DependencyTree::parse(input);
    require_round_trip(tree);
    grammar.generate(tree, [](auto /*tokens*/) { return false; });
  });
  unless_refused([&] {
    TagGenerator generator(kTrees, 1);
    for (const Piece& piece : Piece::parse(input)) generator.add({&piece, 1});
    generator.finish();
  });
}

void search_in_sql(std::string_view input) {
  SQLite::Database database(":memory:", SQLite::OPEN_READWRITE);
  lexkb_register_sqlite(database.getHandle());
  database.exec(concat("CREATE VIRTUAL TABLE texts USING fts5(text, tokenize = \"lexkb '",
                       scratch("sample.lkb").string(), "'\")"));
  SQLite::Statement insert(database, "INSERT INTO texts VALUES (?)");
  insert.bind(1, std::string(input));
  insert.tryExecuteStep();
}

void read_text(std::string_view input) {
  static Annotator annotator(sample());
  static Grammar grammar(sample());
  static Translator translator(sample());
  static const Pronouncer kPronouncer(sample());
  unless_refused([&] {
    std::ostringstream out;
    ConlluWriter writer(out, true);
    for (const Sentence& sentence : annotator.annotate(input)) writer.write(sentence);
  });
  const std::vector<std::string_view> words = split(input.substr(0, 100), ' ');
  const std::vector<std::string> tokens(words.begin(), words.end());
  unless_refused([&] { grammar.parse(tokens).next(); });
  unless_refused([&] { return translator.translate(input); });
  unless_refused([&] { return kPronouncer.sounds(input); });
  unless_refused([&] { return Speller(Analyzer(sample())).suggest(words.front()); });
  search_in_sql(input);
}

/// The format is found from the content, so it is the seeds that make each target another.
void import_file(std::string_view input) {
  const std::filesystem::path file = scratch_file("ron-spa.input", input);
  const std::filesystem::path kb = scratch_file("imported.lkb", empty_image());
  const ImportOptions options{
      .language = "ron", .target_language = "spa", .lenient = input.size() % 2 == 0};
  if (!unless_refused([&] { import_files(kb, {file}, options); })) return;
  const KnowledgeBase imported = KnowledgeBase::open(kb);
  for (std::size_t i = 0; i < 3; ++i) ask(imported, input.size() + i * kQuestions / 3);
}

void read_conllu_file(std::string_view input) {
  import_file(input);
  std::ostringstream out;
  unless_refused([&] { annotate_file(sample(), scratch_file("text", input), out); });
}

}  // namespace

std::span<const Target> targets() {
  static constexpr std::array kTargets{
      Target{"avt", read_trees},
      Target{"structure", read_structures},
      Target{"generate", generate_sentences},
      Target{"text", read_text},
      Target{"graalan", import_file},
      Target{"sections", import_file},
      Target{"tables", import_file},
      Target{"apertium", import_file},
      Target{"lists", import_file},
      Target{"xmg", import_file},
      Target{"conllu", read_conllu_file},
      Target{"index", damage_index},
      Target{"file", damage_file},
      Target{"rows", damage_rows},
  };
  return kTargets;
}

}  // namespace lexkb::fuzz
