// What the benchmarks beside peers share. Each takes the folder of real data as its argument.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <functional>
#include <string>
#include <vector>

#include "kb/text/strings.hpp"

namespace lexkb {

inline double seconds_for(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The best time of each. They take turns, so that a busy moment slows none of them alone.
inline std::vector<double> race(int rounds, const std::vector<std::function<void()>>& runners) {
  std::vector<double> best(runners.size(), 1e9);
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < runners.size(); ++i)
      best[i] = std::min(best[i], seconds_for(runners[i]));
  }
  return best;
}

inline void report(const std::string& what, double figure, const char* unit) {
  std::printf("%-58s %10.2f %s\n", what.c_str(), figure, unit);
  std::fflush(stdout);
}

inline void run_shell(const std::string& command) {
  if (std::system(command.c_str()) != 0) fail("failed: ", command);
}

/// The words of a CoNLL-U file, as they run.
inline std::vector<std::string> running_text(const std::filesystem::path& treebank) {
  std::vector<std::string> words;
  std::ifstream in(treebank);
  for (std::string line; std::getline(in, line);) {
    const std::vector<std::string_view> cells = split(line, '\t');
    if (cells.size() > 1 && parse_number(cells[0])) words.emplace_back(cells[1]);
  }
  return words;
}

/// Runs a benchmark on the data folder, or says that there is none.
inline int bench_main(int argc, char** argv, void (*bench)(const std::filesystem::path& data)) {
  const std::filesystem::path data = argc > 1 ? argv[1] : "";
  if (!std::filesystem::is_directory(data)) {
    std::printf("Skipping %s: there is no data folder '%s'.\n", argv[0], data.c_str());
    return 0;
  }
  try {
    bench(data);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}

}  // namespace lexkb
