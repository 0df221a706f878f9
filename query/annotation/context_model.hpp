#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kb/stores/context_store.hpp"

namespace lexkb {

/// Which kinds of words stand side by side: a hidden Markov model over the corpora's neighbours.
class ContextModel {
 public:
  /// A class of words, with the few features that decide what stands beside them.
  using Kind = std::uint16_t;

  /// A kind that a word may be of.
  struct Choice {
    Kind kind;
    float weight;
  };

  explicit ContextModel(std::span<const Neighbours> neighbours);

  [[nodiscard]] bool is_empty() const { return kind_count_ == kFirstSeen; }
  [[nodiscard]] Kind kind_of(const Avt& features) const;

  /// For each choice of each word in turn, a factor for its weight: how well it suits the rest of
  /// the sentence, by the forward-backward algorithm.
  [[nodiscard]] std::vector<float> weigh(std::span<const std::span<const Choice>> words) const;

 private:
  static constexpr Kind kUnseen = 0;
  static constexpr Kind kEdge = 1;
  static constexpr Kind kFirstSeen = 2;

  /// How many times oftener than by chance the two stand so.
  [[nodiscard]] float affinity(Kind left, Kind right) const {
    return affinities_[std::size_t{left} * kind_count_ + right];
  }

  std::unordered_map<std::uint64_t, Kind> kinds_;
  std::size_t kind_count_ = kFirstSeen;
  std::vector<float> affinities_;
};

}  // namespace lexkb
