// Parsing and generating with an ambiguous tree adjoining grammar.
#include "lexkb/import.hpp"
#include "lexkb/tag.hpp"
#include "tests/bench/measure.hpp"
#include "tests/bench/tag_grammar.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

constexpr int kRounds = 15;

void bench_parse(const TagGrammar& grammar, std::string_view sentence) {
  std::vector<std::string> tokens;
  for (const std::string_view word : split(sentence, ' ')) tokens.emplace_back(word);
  Count count;
  const auto parse = [&] {
    TagParses parses = grammar.parse(tokens);
    count = parses.count();
    if (!parses.next()) fail("no parse: ", sentence);
  };
  const double seconds = race(kRounds, {parse})[0];
  std::printf("%s\n", std::string(sentence).c_str());
  report(concat("  ", tokens.size(), " words, ", count.to_string(), " derivations (target 50)"),
         seconds * 1e3, "ms");
}

/// A noun with an adjective and a determiner.
std::string noun_pieces(std::string_view noun, std::string_view place) {
  return concat(noun, ": ", noun, " [agr=[num=sg]] of ", place, " takes 2; ", noun, "_a: old of ",
                noun, " takes 0; ", noun, "_d: the of ", noun, " takes 0; ");
}

void bench_generate(const TagGrammar& grammar) {
  const std::vector<Piece> pieces =
      Piece::parse(concat("verb: mail takes 5; ", noun_pieces("guard", "verb as subject"),
                          noun_pieces("report", "verb as object1"),
                          noun_pieces("pilot", "verb as object2"), "place: near of verb takes 1; ",
                          noun_pieces("park", "place"), "time: often of verb takes 0"));
  std::vector<std::string> sentences(2);
  const auto generating = [&](std::size_t threads) {
    return [&, threads] {
      TagGenerator generator(grammar, threads);
      std::vector<std::string> words = generator.add(pieces);
      std::ranges::move(generator.finish(), std::back_inserter(words));
      sentences[threads - 1] = join(words, " ");
    };
  };
  const std::vector<double> seconds = race(kRounds, {generating(1), generating(2)});
  if (sentences[0] != sentences[1]) fail("two threads say something else: ", sentences[1]);
  std::printf("%s\n", sentences[0].c_str());
  report(concat("  from ", pieces.size(), " pieces, on 1 thread"), seconds[0] * 1e3, "ms");
  report("  on 2 threads", seconds[1] * 1e3, "ms");
}

void bench() {
  const ScratchFolder scratch;
  std::ofstream(scratch / "english.graalan") << bench_tree_grammar();
  import_files(scratch / "en.lkb", {scratch / "english.graalan"});
  const TagGrammar grammar(KnowledgeBase::open(scratch / "en.lkb"));
  for (const std::string_view sentence :
       {"the old guard that visits the market often mails the new reports to the pilots in the "
        "garden near trains",
        "the reports which the pilot mailed are often handed to the old guards by the pilot in "
        "the new park",
        "guards mail reports to pilots in parks near markets with gardens by trains in plants "
        "near parks with market guards"})
    bench_parse(grammar, sentence);
  bench_generate(grammar);
}

}  // namespace
}  // namespace lexkb

int main() {
  try {
    lexkb::bench();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
