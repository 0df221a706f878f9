// Unification beside NLTK's, on the same seeded structures. It needs no data.
#include <random>

#include "lexkb/feature_structure.hpp"
#include "tests/bench/measure.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kStructurePairs = 500;

/// Structures of one depth whose agreement is shared. None has a cycle, on which NLTK goes wrong.
class StructureMaker {
 public:
  StructureMaker(int depth, bool may_clash) : depth_(depth), may_clash_(may_clash) {}

  std::string make() { return concat("[agr=(1)", part(0), ", head=", part(depth_), ']'); }

 private:
  std::string part(int depth) {
    std::vector<std::string> features;
    for (const char* name : {"case", "gender", "number", "person"}) {
      const bool differs = may_clash_ && random_() % 8 == 0;
      if (random_() % 3 != 0) features.push_back(concat(name, differs ? "='other'" : "='usual'"));
    }
    if (depth > 0) {
      if (random_() % 2 == 0) features.emplace_back("agr->(1)");
      for (const char* name : {"object", "subject"})
        features.push_back(concat(name, '=', part(depth - 1)));
    }
    return concat('[', join(features, ", "), ']');
  }

  int depth_;
  bool may_clash_;
  std::mt19937 random_{1};
};

using Unifications = std::vector<std::optional<FeatureStructure>>;

/// The seconds that NLTK takes. Its results must be identical.
double run_unify_peer(const ScratchFolder& scratch, const Unifications& results) {
  run_shell(concat("/usr/bin/python3 -B '" LEXKB_SOURCE_DIR "/tests/bench/unify_peer.py' '",
                   (scratch / "structures").string(), "' >'", (scratch / "answers").string(), "'"));
  std::ifstream answers(scratch / "answers");
  double seconds = 0;
  answers >> seconds;
  for (const std::optional<FeatureStructure>& result : results) {
    std::string line;
    std::getline(answers >> std::ws, line);
    if (result ? *result != FeatureStructure::parse(line) : line != "false")
      fail(result ? result->to_string() : "false", ", but NLTK has ", line);
  }
  return seconds;
}

void bench_unification(const std::string& title, StructureMaker maker) {
  const ScratchFolder scratch;
  std::vector<std::string> texts;
  std::vector<FeatureStructure> structures;
  while (texts.size() < 2 * kStructurePairs)
    structures.push_back(FeatureStructure::parse(texts.emplace_back(maker.make())));
  std::ofstream(scratch / "structures") << join(texts, "\n");

  Unifications results(kStructurePairs);
  const auto unify_all = [&] {
    for (std::size_t i = 0; i < kStructurePairs; ++i)
      results[i] = unify(structures[2 * i], structures[2 * i + 1]);
  };
  double own = 1e9;
  double peer = 1e9;
  for (int round = 0; round < 3; ++round) {
    own = std::min(own, race(5, {unify_all})[0]);
    peer = std::min(peer, run_unify_peer(scratch, results));
  }
  const auto failures = std::count(results.begin(), results.end(), std::nullopt);
  report(title, 100.0 * static_cast<double>(failures) / kStructurePairs, "% clash");
  report("  NLTK", peer * 1e6 / kStructurePairs, "µs a pair");
  report("  lexkb", own * 1e6 / kStructurePairs, "µs a pair");
  report("  NLTK against lexkb (target 50)", peer / own, "times");
}

}  // namespace
}  // namespace lexkb

int main() {
  try {
    lexkb::bench_unification("3 brackets", {0, false});
    lexkb::bench_unification("9 brackets", {2, false});
    lexkb::bench_unification("9 brackets, with some other atoms", {2, true});
    lexkb::bench_unification("65 brackets", {5, false});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
