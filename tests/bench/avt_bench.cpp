#include <random>

#include <benchmark/benchmark.h>

#include "lexkb/algebra.hpp"
#include "lexkb/analyzer.hpp"
#include "lexkb/import.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

/// 4^n ECs, of which 2^n are in the other operand too. 30 attributes give 10^18.
Avt wide_tree(std::int64_t attributes, const std::string& inner, const std::string& last) {
  std::string text;
  for (std::int64_t i = 0; i < attributes; ++i) {
    const std::string number = std::to_string(i);
    text += "[a" + number + ": v1[z" + number + ": q, " + inner + "], v2, " + last + "]";
  }
  return Avt::parse(text);
}

void set_operation(benchmark::State& state, Avt (*operation)(const Avt&, const Avt&)) {
  const Avt left = wide_tree(state.range(0), "p", "v3");
  const Avt right = wide_tree(state.range(0), "r", "v4");
  for ([[maybe_unused]] const auto round : state) benchmark::DoNotOptimize(operation(left, right));
  state.SetComplexityN(state.range(0));
}

template <auto Operation>
Avt on_ecs(const Avt& left, const Avt& right) {
  return Operation(left, right, By::kEcs);
}

void sizes(benchmark::internal::Benchmark* run) {
  run->Arg(30)->Arg(100)->Arg(300)->Unit(benchmark::kMillisecond)->Complexity();
}

BENCHMARK_CAPTURE(set_operation, intersect, on_ecs<intersect>)->Apply(sizes);
BENCHMARK_CAPTURE(set_operation, subtract, on_ecs<subtract>)->Apply(sizes);
BENCHMARK_CAPTURE(set_operation, unite, on_ecs<unite>)->Apply(sizes);
BENCHMARK_CAPTURE(set_operation, unify, unify)->Apply(sizes);

/// Pairs of the sample's analyses. Those that agree are the slow case: every attribute is compared.
void compatible_analyses(benchmark::State& state, bool agreeing) {
  const ScratchFolder folder;
  const std::filesystem::path sample = LEXKB_SOURCE_DIR "/examples/romanian";
  import_files(folder / "ro.lkb", {sample / "lexicon.graalan", sample / "inflection.graalan"});
  std::vector<Avt> trees;
  Analyzer(KnowledgeBase::open(folder / "ro.lkb")).find({}, [&](const Analysis& each) {
    trees.push_back(each.features.tree());
  });

  constexpr std::size_t kPairs = 4096;
  std::mt19937 random(1);
  std::vector<std::pair<Avt, Avt>> pairs;
  while (pairs.size() < kPairs) {
    const Avt& left = trees[random() % trees.size()];
    const Avt& right = trees[random() % trees.size()];
    if (!agreeing || compatible(left, right)) pairs.emplace_back(left, right);
  }
  std::size_t next = 0;
  for ([[maybe_unused]] const auto round : state) {
    const auto& [left, right] = pairs[next++ % kPairs];
    benchmark::DoNotOptimize(compatible(left, right));
  }
}

BENCHMARK_CAPTURE(compatible_analyses, any, false);
BENCHMARK_CAPTURE(compatible_analyses, agreeing, true);

}  // namespace
}  // namespace lexkb

// The data folder that `./run bench` passes is not needed here.
int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
