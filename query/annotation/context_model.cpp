#include "query/annotation/context_model.hpp"

#include <algorithm>
#include <array>

#include "kb/text/hash.hpp"

namespace lexkb {
namespace {

constexpr std::size_t kMostKinds = 1'000;

/// Each pair counts as if it had been seen, and been expected, so many times more.
constexpr float kSmoothing = 0.5F;

/// The same for trees of one kind. With `coarse`, for all trees of a class.
std::uint64_t key_of(const Avt& features, bool coarse) {
  std::uint64_t key = hash_mix(kHashSeed, coarse ? 1U : 0U);
  const auto mix = [&](std::string_view name) {
    const Attribute* attribute = features.find(name);
    key = hash_mix(key, attribute != nullptr ? attribute->values().front().name : "");
  };
  mix("class");
  if (!coarse) {
    for (const std::string_view name : {"type", "mood", "definiteness"}) mix(name);
  }
  return key;
}

void normalise(std::span<float> weights) {
  const float most = *std::ranges::max_element(weights);
  for (float& weight : weights) weight = most > 0 ? weight / most : 1;
}

}  // namespace

ContextModel::ContextModel(std::span<const Neighbours> neighbours) {
  // Each word counts for its kind, and for its class, which stands in for kinds that no corpus has.
  const auto kinds_of = [this](const Avt& features) {
    std::array<Kind, 2> both{kEdge, kEdge};
    for (std::size_t i = 0; i < 2 && !features.is_false(); ++i) {
      const std::uint64_t key = key_of(features, i == 0);
      if (!kinds_.contains(key) && kind_count_ < kMostKinds)
        kinds_.emplace(key, static_cast<Kind>(kind_count_++));
      both[i] = kinds_.contains(key) ? kinds_[key] : kUnseen;
    }
    return both;
  };
  std::vector<std::array<std::array<Kind, 2>, 2>> pairs;
  for (const Neighbours& each : neighbours)
    pairs.push_back({kinds_of(each.left), kinds_of(each.right)});

  affinities_.resize(kind_count_ * kind_count_);
  std::vector<float> as_left(kind_count_);
  std::vector<float> as_right(kind_count_);
  float total = 0;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const auto count = static_cast<float>(neighbours[i].count);
    const auto different = [](const std::array<Kind, 2>& both) {
      return std::span(both).first(both[0] == both[1] ? 1 : 2);
    };
    total += count;
    for (const Kind right : different(pairs[i][1])) as_right[right] += count;
    for (const Kind left : different(pairs[i][0])) {
      as_left[left] += count;
      for (const Kind right : different(pairs[i][1]))
        affinities_[left * kind_count_ + right] += count;
    }
  }
  for (std::size_t i = 0; i < affinities_.size(); ++i) {
    const float expected =
        as_left[i / kind_count_] * as_right[i % kind_count_] / std::max(total, 1.F);
    affinities_[i] = (affinities_[i] + kSmoothing) / (expected + kSmoothing);
  }
}

ContextModel::Kind ContextModel::kind_of(const Avt& features) const {
  if (is_empty()) return kUnseen;
  for (const bool coarse : {false, true}) {
    if (const auto found = kinds_.find(key_of(features, coarse)); found != kinds_.end())
      return found->second;
  }
  return kUnseen;
}

std::vector<float> ContextModel::weigh(std::span<const std::span<const Choice>> words) const {
  std::size_t count = 0;
  for (const auto word : words) count += word.size();
  static constexpr std::array kEdgeWord{Choice{kEdge, 1}};
  static constexpr std::array kEdgeSupport{1.F};

  // The support of each choice from the words on one side of it.
  const auto sweep = [&](bool forward) {
    std::vector<float> support(count);
    std::span<const Choice> last = kEdgeWord;
    std::span<const float> last_support = kEdgeSupport;
    std::size_t done = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::span<const Choice> word = words[forward ? i : words.size() - 1 - i];
      const auto own =
          std::span(support).subspan(forward ? done : count - done - word.size(), word.size());
      for (std::size_t j = 0; j < word.size(); ++j) {
        for (std::size_t k = 0; k < last.size(); ++k) {
          own[j] += last_support[k] * last[k].weight *
                    (forward ? affinity(last[k].kind, word[j].kind)
                             : affinity(word[j].kind, last[k].kind));
        }
      }
      normalise(own);
      last = word;
      last_support = own;
      done += word.size();
    }
    return support;
  };
  std::vector<float> factors = sweep(true);
  const std::vector<float> from_right = sweep(false);
  for (std::size_t i = 0; i < count; ++i) factors[i] *= from_right[i];
  return factors;
}

}  // namespace lexkb
