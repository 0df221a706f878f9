// Parsing beside NLTK's FeatureChartParser, and how its time grows with the sentence.
#include <cmath>
#include <map>
#include <random>
#include <set>

#include "lexkb/algebra.hpp"
#include "lexkb/analyzer.hpp"
#include "lexkb/grammar.hpp"
#include "lexkb/import.hpp"
#include "tests/bench/measure.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

using Tokens = std::vector<std::string>;

constexpr std::size_t kSentences = 60;
constexpr std::size_t kLongestSentence = 640;

std::filesystem::path here() { return std::filesystem::path(LEXKB_SOURCE_DIR) / "tests/bench"; }

/// "noun[gender=feminine, number=plural]": a symbol of NLTK's grammar.
std::string peer_symbol(std::string_view word_class, std::string_view gender,
                        std::string_view number) {
  return concat(word_class, '[', gender.empty() ? "" : concat("gender=", gender, ", "),
                "number=", number, ']');
}

/// The words of the running text that suit one symbol alone, so that both sides count alike: NLTK
/// makes another parse of another reading.
std::map<std::string, Tokens> words_by_symbol(const Analyzer& analyzer, const Tokens& text) {
  std::map<std::string, Avt> symbols;
  for (const char* number : {"singular", "plural"}) {
    symbols[peer_symbol("verb", "", number)] =
        Avt::parse(concat("[class: verb][number: ", number, ']'));
    for (const char* word_class : {"noun", "adjective"}) {
      for (const char* gender : {"masculine", "feminine"}) {
        symbols[peer_symbol(word_class, gender, number)] = Avt::parse(
            concat("[class: ", word_class, "][gender: ", gender, "][number: ", number, ']'));
      }
    }
  }
  std::map<std::string, Tokens> words;
  for (const std::string& word : std::set(text.begin(), text.end())) {
    std::set<std::string> suited;
    for (const Analysis& analysis : analyzer.lookup(word)) {
      for (const auto& [symbol, tree] : symbols) {
        if (compatible(analysis.features.tree(), tree)) suited.insert(symbol);
      }
    }
    if (suited.size() == 1) words[*suited.begin()].push_back(word);
  }
  return words;
}

/// Draws sentences that the grammar accepts.
class SentenceMaker {
 public:
  explicit SentenceMaker(std::map<std::string, Tokens> words) : words_(std::move(words)) {}

  /// A subject, a verb and an object, and then more nominal groups up to about this length.
  Tokens make(std::size_t length) {
    Tokens tokens;
    const std::string_view number = add_group(tokens);
    add_word(peer_symbol("verb", "", number), tokens);
    add_group(tokens);
    while (tokens.size() + 1 < length) {
      tokens.emplace_back(random_() % 3 == 0 ? "și" : "cu");
      add_group(tokens);
    }
    return tokens;
  }

  /// A prepositional phrase and a conjunct, which may follow any sentence.
  Tokens make_ending() {
    Tokens tokens;
    for (const char* link : {"cu", "și"}) {
      tokens.emplace_back(link);
      add_group(tokens);
    }
    return tokens;
  }

  /// NLTK's rules for the words that were drawn.
  [[nodiscard]] std::string lexical_rules() const { return join(rules_, "\n"); }

 private:
  std::string_view add_group(Tokens& tokens) {
    const std::string_view gender = random_() % 2 == 0 ? "masculine" : "feminine";
    const std::string_view number = random_() % 2 == 0 ? "singular" : "plural";
    add_word(peer_symbol("noun", gender, number), tokens);
    if (random_() % 2 == 0) add_word(peer_symbol("adjective", gender, number), tokens);
    return number;
  }

  void add_word(const std::string& symbol, Tokens& tokens) {
    const Tokens& words = words_[symbol];
    if (words.empty()) fail("the text has no word that is only ", symbol);
    tokens.push_back(words[random_() % words.size()]);
    rules_.insert(concat(symbol, " -> \"", tokens.back(), '"'));
  }

  std::map<std::string, Tokens> words_;
  std::set<std::string> rules_;
  std::mt19937 random_{1};
};

/// The chart, the count and the first tree of each.
std::vector<Count> parse_all(Grammar& grammar, const std::vector<Tokens>& sentences) {
  std::vector<Count> counts;
  for (const Tokens& tokens : sentences) {
    Parses parses = grammar.parse(tokens);
    if (!parses.next()) fail("no parse: ", join(tokens, " "));
    counts.push_back(parses.count());
  }
  return counts;
}

/// The seconds that its charts take. It must find as many parses.
double run_peer(const ScratchFolder& scratch, const std::vector<Count>& counts) {
  run_shell(concat("/usr/bin/python3 -B '", (here() / "parse_peer.py").string(), "' '",
                   (scratch / "words").string(), "' '", (scratch / "sentences").string(), "' >'",
                   (scratch / "answers").string(), "'"));
  std::ifstream answers(scratch / "answers");
  double seconds = 0;
  answers >> seconds;
  for (const Count& count : counts) {
    std::uint64_t peer_count = 0;
    answers >> peer_count;
    if (count != Count(peer_count)) fail(count.to_string(), " parses, but NLTK has ", peer_count);
  }
  return seconds;
}

void bench_beside_nltk(const KnowledgeBase& kb, SentenceMaker& maker,
                       const ScratchFolder& scratch) {
  std::vector<Tokens> sentences;
  std::string text;
  for (std::size_t i = 0; i < kSentences; ++i)
    text += join(sentences.emplace_back(maker.make(5 + i % 15)), " ") + '\n';
  std::ofstream(scratch / "sentences") << text;
  std::ofstream(scratch / "words") << maker.lexical_rules();

  double first = 1e9;
  double later = 1e9;
  double peer = 1e9;
  for (int round = 0; round < 3; ++round) {
    Grammar grammar(kb);
    std::vector<Count> counts;
    const auto parse = [&] { counts = parse_all(grammar, sentences); };
    first = std::min(first, seconds_for(parse));
    later = std::min(later, race(5, {parse})[0]);
    peer = std::min(peer, run_peer(scratch, counts));
  }
  report("NLTK, the chart alone", peer * 1e6 / kSentences, "µs a sentence");
  report("lexkb, with a new Grammar", first * 1e6 / kSentences, "µs a sentence");
  report("lexkb, the same sentences again", later * 1e6 / kSentences, "µs a sentence");
  report("NLTK against lexkb with a new Grammar (target 50)", peer / first, "times");
  report("NLTK against lexkb again", peer / later, "times");
}

void bench_growth(const KnowledgeBase& kb, SentenceMaker& maker) {
  Grammar grammar(kb);
  // One ending again and again, so that the sentences differ in nothing but length.
  Tokens tokens = maker.make(0);
  const Tokens ending = maker.make_ending();
  std::vector<std::function<void()>> runners;
  std::vector<double> lengths;
  for (std::size_t length = 40; length <= kLongestSentence; length *= 2) {
    while (tokens.size() < length) tokens.insert(tokens.end(), ending.begin(), ending.end());
    lengths.push_back(static_cast<double>(tokens.size()));
    runners.emplace_back([&grammar, tokens] {
      if (!grammar.parse(tokens).next()) fail("a long sentence has no parse");
    });
  }
  const std::vector<double> seconds = race(5, runners);
  for (std::size_t i = 0; i < seconds.size(); ++i) {
    report(concat("the chart and the first tree of ", std::lround(lengths[i]), " tokens"),
           seconds[i] * 1e3, "ms");
    if (i == 0) continue;
    report("  grown by this power of the length (target 3)",
           std::log(seconds[i] / seconds[i - 1]) / std::log(lengths[i] / lengths[i - 1]), "");
  }
}

void bench(const std::filesystem::path& data) {
  const ScratchFolder scratch;
  const std::filesystem::path sections = data / "romanian-lkb";
  import_files(scratch / "ro.lkb", {sections / "configurator.xml", sections / "rules.xml",
                                    sections / "lexicon.xml", here() / "parse_grammar.graalan"});
  const auto kb = KnowledgeBase::open(scratch / "ro.lkb");
  SentenceMaker maker(
      words_by_symbol(Analyzer(kb), running_text(data / "ud/ro_rrt-ud-dev.conllu")));
  bench_beside_nltk(kb, maker, scratch);
  bench_growth(kb, maker);
}

}  // namespace
}  // namespace lexkb

int main(int argc, char** argv) { return lexkb::bench_main(argc, argv, lexkb::bench); }
