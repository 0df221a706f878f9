// Importing Apertium's Romanian dictionary beside lt-comp, and adding a word to the result.
#include <sys/resource.h>

#include "lexkb/analyzer.hpp"
#include "lexkb/editor.hpp"
#include "lexkb/import.hpp"
#include "tests/bench/measure.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

double peak_megabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

void bench_import(const std::filesystem::path& dix, const ScratchFolder& scratch) {
  const auto compile = [&] {
    run_shell(concat("lt-comp lr '", dix.string(), "' '", (scratch / "ron.bin").string(),
                     "' >/dev/null"));
  };
  const auto import = [&] {
    std::filesystem::remove(scratch / "ron.lkb");
    import_files(scratch / "ron.lkb", {dix}, {.language = "ron"});
  };
  const std::vector<double> seconds = race(2, {compile, import});
  report("lt-comp lr ron.dix", seconds[0], "s");
  report("import ron.dix", seconds[1], "s");
  report("import against lt-comp (target 4)", seconds[1] / seconds[0], "times");
  report("peak memory (target 500)", peak_megabytes(), "MB");
}

void bench_adding(const std::filesystem::path& path) {
  KnowledgeBase kb = KnowledgeBase::open(path);
  std::vector<double> seconds;
  for (char letter = 'a'; letter <= 'k'; ++letter) {
    const std::string word = concat("zq", letter, "asă");
    seconds.push_back(seconds_for([&] {
      Editor editor(path);
      editor.add_like(word, "casă");
      editor.commit();
      kb.refresh();
      if (Analyzer(kb).lookup(word).empty()) fail("the added word ", word, " is not found");
    }));
  }
  std::ranges::sort(seconds);
  report("add a word and look it up, median (target 20)", seconds[seconds.size() / 2] * 1e3, "ms");
  report("add a word and look it up, slowest", seconds.back() * 1e3, "ms");
}

void bench(const std::filesystem::path& data) {
  const ScratchFolder scratch;
  bench_import(data / "apertium/ron.dix", scratch);
  bench_adding(scratch / "ron.lkb");
}

}  // namespace
}  // namespace lexkb

int main(int argc, char** argv) { return lexkb::bench_main(argc, argv, lexkb::bench); }
