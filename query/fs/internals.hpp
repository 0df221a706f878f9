// What stands behind the public classes.
#pragma once

#include "kb/text/strings.hpp"
#include "lexkb/feature_structure.hpp"
#include "query/fs/notation.hpp"

namespace lexkb {

struct Signature::State {
  fs::Types types;
  StringMap<fs::Graph> named;
};

struct FeatureStructure::State {
  fs::Graph graph;  ///< With one root.
  Signature signature;
};

struct StructureInternals {
  static const fs::Graph& graph(const FeatureStructure& structure) {
    return structure.state_->graph;
  }
  static const Signature& signature(const FeatureStructure& structure) {
    return structure.state_->signature;
  }
  static const fs::Types& types(const Signature& signature) { return signature.state_->types; }

  /// Valid while the signature is.
  static fs::Library library(const Signature& signature);

  static FeatureStructure make(fs::Graph graph, const Signature& signature) {
    using State = FeatureStructure::State;
    return FeatureStructure(std::make_shared<const State>(State{std::move(graph), signature}));
  }
};

namespace fs {

using FaultHandler = std::function<void(const Record&, const Error&)>;
[[noreturn]] void fail_at_record(const Record& record, const Error& error);

/// From the records of `named_structures`, each of which may name those before it. One that cannot
/// be read, or contradicts itself, goes to the handler and is left out.
StringMap<Graph> read_named_structures(const std::vector<Record>& records, const Types& types,
                                       const FaultHandler& on_fault);

/// The structures of `to_structures`.
std::vector<Graph> graphs_of(const Avt& tree);

}  // namespace fs
}  // namespace lexkb
