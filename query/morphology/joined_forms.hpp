// Forms that are a word with its clitics. Their trees say `[part 2: lemma][part 2 class: …]`.
#pragma once

#include <string>
#include <vector>

#include "lexkb/analysis.hpp"

namespace lexkb {

struct Part {
  std::string lemma;
  Avt features;
};

bool is_joined(Features features);

/// The main word, and then the others.
std::vector<Part> parts_of(const Analysis& analysis);

}  // namespace lexkb
