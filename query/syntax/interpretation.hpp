#pragma once

#include "query/syntax/chart.hpp"

namespace lexkb::syntax {

/// The dependency tree and the messages of one derivation of the chart's root.
Parse interpret(const Memory& memory, const Scan& scan, const Chart& chart,
                const std::vector<DerivationNode>& derivation);

}  // namespace lexkb::syntax
