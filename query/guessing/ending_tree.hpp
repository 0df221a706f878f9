#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace lexkb {

/// A tree of word endings, read backwards. Each node knows the commonest ways to the lemma among
/// the words that end so, and the commonest trees of each way.
class EndingTree {
 public:
  /// A word's last bytes, the last one first. All digits are alike, and 0 is the word's beginning.
  using Key = std::array<unsigned char, 12>;
  static Key key_of(std::string_view word);

  struct Sample {
    Key key;
    std::uint32_t way;
    std::uint32_t tree;
    float weight;
  };

  struct Outcome {
    std::uint32_t way;
    std::uint32_t tree;
    float weight;
  };

  EndingTree() = default;
  explicit EndingTree(std::vector<Sample> samples);

  /// Appends what the word's endings predict, with weights that add up to `mass` at most. A longer
  /// ending counts for more as far as its words agree (Witten and Bell's interpolation). The empty
  /// ending counts only if `from_nothing` is set. An outcome may come several times.
  void predict(std::string_view word, float mass, bool from_nothing,
               std::vector<Outcome>& outcomes) const;

 private:
  struct Node {
    std::uint32_t first_child = 0;
    std::uint32_t first_outcome = 0;
    std::uint16_t children = 0;
    std::uint8_t outcomes = 0;
    unsigned char byte = 0;
    float confidence = 0;
  };

  void grow(std::size_t node, std::span<const Sample> samples, std::size_t depth);

  /// Returns how many different ways the samples have.
  std::size_t summarise(std::size_t node, std::span<const Sample> samples);

  std::vector<Node> nodes_;
  std::vector<Outcome> outcomes_;
};

/// Adds up the weights of equal outcomes, and leaves them sorted by way and tree.
void sum_equal_outcomes(std::vector<EndingTree::Outcome>& outcomes);

}  // namespace lexkb
