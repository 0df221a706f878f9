// Suggestions beside Hunspell's, from the same word list and for the same typos.
#include <map>
#include <optional>
#include <random>
#include <set>
#include <tuple>
#include <utility>

#include <hunspell/hunspell.hxx>

#include "kb/text/folding.hpp"
#include "kb/text/unicode.hpp"
#include "lexkb/import.hpp"
#include "lexkb/speller.hpp"
#include "tests/bench/measure.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

using Path = std::filesystem::path;
using Words = std::vector<std::string>;
using Suggest = std::function<Words(const std::string&)>;

constexpr std::size_t kTypos = 300;
constexpr std::size_t kLeastLetters = 4;

struct Typo {
  std::string typed;
  std::string meant;
};

/// Hunspell's word list cannot have a form with a space or a slash.
std::set<std::string> word_list(const Analyzer& analyzer) {
  std::set<std::string> words;
  analyzer.find({}, [&](const Analysis& analysis) {
    std::string form = analysis.form.to_string();
    if (analysis.use == Use::kBoth && form.find_first_of(" /") == std::string::npos)
      words.insert(std::move(form));
  });
  return words;
}

/// For Hunspell's TRY line, which wants the most frequent first.
std::string letters_by_frequency(const std::set<std::string>& words) {
  std::map<char32_t, std::size_t> counts;
  for (const std::string& word : words) {
    for (const char32_t letter : to_letters(to_lower(word))) ++counts[letter];
  }
  std::u32string letters;
  for (const auto& [letter, count] : counts) letters += letter;
  std::ranges::stable_sort(letters, std::greater(), [&](char32_t each) { return counts[each]; });
  return to_utf8(letters);
}

void write_dictionary(const std::set<std::string>& words, const ScratchFolder& folder) {
  std::ofstream dic(folder / "ro.dic");
  dic << words.size() << '\n';
  for (const std::string& word : words) dic << word << '\n';
  const std::string affixes = concat("SET UTF-8\nTRY ", letters_by_frequency(words),
                                     "\nMAP 4\nMAP aăâ\nMAP iî\nMAP sș\nMAP tț\n");
  std::ofstream(folder / "ro.aff") << affixes;
  std::ofstream(folder / "quick.aff") << affixes << "MAXNGRAMSUGS 0\n";
}

class Typist {
 public:
  /// One typo in five has a second slip. None is a word.
  std::vector<Typo> typos_of(const Words& words, const Speller& speller, Hunspell& hunspell) {
    std::vector<Typo> typos;
    while (typos.size() < kTypos) {
      const std::string& meant = words[below(words.size())];
      std::u32string letters = to_letters(meant);
      if (letters.size() < kLeastLetters) continue;
      slip(letters);
      if (below(5) == 0) slip(letters);
      const std::string typed = to_utf8(letters);
      if (!speller.is_word(typed) && !hunspell.spell(typed)) typos.push_back({typed, meant});
    }
    return typos;
  }

 private:
  std::size_t below(std::size_t end) { return random_() % end; }

  void slip(std::u32string& word) {
    constexpr std::u32string_view kKeys = U"abcdefghijklmnopqrstuvwxyzăâîșț";
    const char32_t key = kKeys[below(kKeys.size())];
    const std::size_t at = below(word.size());
    switch (below(5)) {
      case 0:
        word.insert(below(word.size() + 1), 1, key);
        return;
      case 1:
        word.erase(at, 1);
        return;
      case 2:
        word[at] = key;
        return;
      case 3:
        return std::swap(word[at], word[at > 0 ? at - 1 : 1]);
      default:
        for (char32_t& letter : word) {
          if (letter > 0x7f && lower_letter(letter) == letter)
            letter = fold(to_utf8({&letter, 1}))[0];
        }
    }
  }

  std::mt19937 random_{7};
};

struct Score {
  double first = 0;
  double in_five = 0;
};

Score score_of(const std::vector<Typo>& typos, const Suggest& suggest) {
  Score score;
  const double share = 100.0 / static_cast<double>(typos.size());
  for (const Typo& typo : typos) {
    const Words words = suggest(typo.typed);
    const auto place = std::ranges::find(words, typo.meant);
    if (place == words.end()) continue;
    if (place == words.begin()) score.first += share;
    if (place - words.begin() < 5) score.in_five += share;
  }
  return score;
}

void compare(const std::string& what, const std::vector<Typo>& typos,
             const std::vector<std::pair<std::string, Suggest>>& spellers) {
  std::vector<Score> scores(spellers.size());
  std::vector<std::function<void()>> runners;
  for (std::size_t i = 0; i < spellers.size(); ++i)
    runners.emplace_back([&, i] { scores[i] = score_of(typos, spellers[i].second); });
  // Hunspell with its n-grams takes half a minute, so one round of it is exact enough.
  const double slowest = seconds_for(runners.back());
  runners.pop_back();
  std::vector<double> seconds = race(10, runners);
  seconds.push_back(slowest);
  for (std::size_t i = 0; i < spellers.size(); ++i) {
    const std::string title = concat(what, ", ", spellers[i].first);
    report(title + ": first", scores[i].first, "%");
    report(title + ": in five", scores[i].in_five, "%");
    report(title + ": a word", seconds[i] / static_cast<double>(typos.size()) * 1e6, "us");
    if (i > 0) report(title + " / lexkb", seconds[i] / seconds[0], "times");
  }
}

void bench_building(const std::string& what, const Path& kb) {
  const Analyzer analyzer(KnowledgeBase::open(kb));
  const auto time = [&](const char* step, const std::function<void()>& work) {
    report(concat(what, ": ", step), seconds_for(work) * 1e3, "ms");
  };
  time("the first loose lookup", [&] { std::ignore = analyzer.lookup_loosely("tarile"); });
  time("the first suggestion after it", [&] { std::ignore = Speller(analyzer).suggest("polaie"); });
}

void bench_loose_lookup(const Analyzer& analyzer, const Words& text) {
  Words plain;
  for (const std::string& word : text) plain.push_back(to_utf8(fold(word)));
  const auto look_up = [&] {
    for (const std::string& word : plain) std::ignore = analyzer.lookup_loosely(word);
  };
  report("loose lookup, running text without diacritics",
         race(5, {look_up})[0] / static_cast<double>(plain.size()) * 1e6, "us");
}

void bench(const Path& data) {
  const ScratchFolder folder;
  const Path sections = data / "romanian-lkb";
  import_files(folder / "ro.lkb",
               {sections / "configurator.xml", sections / "rules.xml", sections / "lexicon.xml"});
  import_files(folder / "dix.lkb", {data / "apertium/ron.dix"}, {.language = "ron"});
  bench_building("romanian-lkb", folder / "ro.lkb");
  bench_building("ron.dix", folder / "dix.lkb");

  const Analyzer analyzer(KnowledgeBase::open(folder / "ro.lkb"));
  const Speller speller(analyzer);
  const std::set<std::string> words = word_list(analyzer);
  write_dictionary(words, folder);
  std::optional<Hunspell> hunspell;
  const auto load = [&] {
    hunspell.emplace((folder / "ro.aff").c_str(), (folder / "ro.dic").c_str());
  };
  report("romanian-lkb: Hunspell loads the word list", seconds_for(load) * 1e3, "ms");
  Hunspell quick((folder / "quick.aff").c_str(), (folder / "ro.dic").c_str());
  const std::vector<std::pair<std::string, Suggest>> spellers = {
      {"lexkb", [&](const std::string& word) { return speller.suggest(word); }},
      {"Hunspell, no n-grams", [&](const std::string& word) { return quick.suggest(word); }},
      {"Hunspell", [&](const std::string& word) { return hunspell->suggest(word); }}};

  Words text = running_text(data / "ud/ro_rrt-ud-dev.conllu");
  bench_loose_lookup(analyzer, text);
  std::erase_if(text, [&](const std::string& word) { return !words.contains(word); });
  Typist typist;
  compare("text", typist.typos_of(text, speller, *hunspell), spellers);
  compare("uniform", typist.typos_of({words.begin(), words.end()}, speller, *hunspell), spellers);
}

}  // namespace
}  // namespace lexkb

int main(int argc, char** argv) { return lexkb::bench_main(argc, argv, lexkb::bench); }
