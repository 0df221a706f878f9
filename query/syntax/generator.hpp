#pragma once

#include "query/syntax/language.hpp"

namespace lexkb::syntax {

using SentenceVisit = std::function<bool(std::span<const std::string> tokens)>;

/// See Grammar::generate.
void generate(Memory& memory, const Procedures& procedures, const DependencyTree& tree,
              const SentenceVisit& visit);

}  // namespace lexkb::syntax
