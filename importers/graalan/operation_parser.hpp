// The operations of an inflection rule, such as `append "e"` and `replace last "a" by "ă"`.
#pragma once

#include "importers/graalan/source.hpp"

namespace lexkb {

struct RuleStep {
  Element operation;
  bool is_phonetic = false;
  std::string label = {};  ///< Of an added word, and of the one that governs it.
  std::string governor = {};
};

/// Fills in the step, whose element comes as an empty <insert>, if an operation comes next.
bool accept_operation(Source& source, RuleStep& step);

}  // namespace lexkb
