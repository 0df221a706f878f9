#pragma once

#include "query/syntax/chart.hpp"

namespace lexkb::syntax {

struct Diagnosis {
  DeadEnd dead_end;
  std::vector<Message> messages;  ///< Of the elements that were due there, with `KO = KO`.
};

/// Why a sentence has no parse.
Diagnosis diagnose(Memory& memory, const Procedures& procedures, const Scan& scan);

}  // namespace lexkb::syntax
