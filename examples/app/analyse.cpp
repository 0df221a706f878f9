// Prints each reading of each word, and the plural of its lemma:  analyse KB WORD...
#include <iostream>
#include <span>

#include <lexkb/analyzer.hpp>

int main(int argc, char** argv) try {
  if (argc < 3) {
    std::cerr << "usage: analyse KB WORD...\n";
    return 2;
  }
  const lexkb::Analyzer analyzer(lexkb::KnowledgeBase::open(argv[1]));
  const auto plural = lexkb::Avt::parse("[number: plural]");
  for (const char* word : std::span(argv + 2, argv + argc)) {
    for (const lexkb::Analysis& analysis : analyzer.lookup(word)) {
      std::cout << word << ": " << analysis.lemma << ' ' << analysis.features << "\n  plural:";
      for (const auto& each : analyzer.inflect(analysis.lemma, plural))
        std::cout << ' ' << each.form;
      std::cout << '\n';
    }
  }
} catch (const lexkb::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
