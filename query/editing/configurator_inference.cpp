#include "query/editing/configurator_inference.hpp"

#include <algorithm>
#include <set>

#include "kb/stores/lexicon_reader.hpp"
#include "query/avt/flat.hpp"

namespace lexkb {
namespace {

/// Deeper or wider than this, a configurator says more about the sample than about the language.
constexpr std::size_t kDeepest = 3;
constexpr std::size_t kMostBranches = 24;

/// A flat tree that some analysis has, and what is known of the entries that have it.
struct Sample {
  Avt features;
  Avt fixed;
  bool of_lemma = false;
};

using Samples = std::vector<const Sample*>;
using Names = std::set<std::string_view>;

/// An attribute as some samples have it.
struct Usage {
  std::string_view name;
  std::vector<std::string_view> values = {};
  Names values_of_lemmas = {};
  Names known_values = {};
  std::size_t samples = 0;
  std::size_t fixed = 0;
  bool indexed = false;
};

/// In the order first seen.
std::vector<Usage> usages_in(const Samples& samples, const Names& decided) {
  std::vector<Usage> usages;
  std::unordered_map<std::string_view, std::size_t> places;
  for (const Sample* sample : samples) {
    for (const Attribute& attribute : sample->features.attributes()) {
      if (decided.contains(attribute.name())) continue;
      const auto [place, is_new] = places.try_emplace(attribute.name(), usages.size());
      Usage& usage = is_new ? usages.emplace_back(Usage{attribute.name()}) : usages[place->second];
      ++usage.samples;
      usage.fixed += sample->fixed.find(attribute.name()) != nullptr ? 1U : 0U;
      usage.indexed |= attribute.indexed();
      for (const Value& value : attribute.values()) {
        if (usage.known_values.insert(value.name).second) usage.values.emplace_back(value.name);
        if (sample->of_lemma) usage.values_of_lemmas.insert(value.name);
      }
    }
  }
  return usages;
}

/// A sample without the attribute must fit under some value, and goes under the last.
Samples with_value(const Samples& samples, const Usage& usage, std::string_view value) {
  Samples chosen;
  std::ranges::copy_if(samples, std::back_inserter(chosen), [&](const Sample* sample) {
    const Attribute* attribute = sample->features.find(usage.name);
    if (attribute == nullptr) return value == usage.values.back();
    return std::ranges::count(attribute->values(), value, &Value::name) > 0;
  });
  return chosen;
}

/// The attribute whose values leave the fewest others, on average; null if none leaves fewer.
const Usage* best_to_branch_on(const std::vector<Usage>& usages, const Samples& samples,
                               const Names& decided) {
  if (const auto word_class = std::ranges::find(usages, "class", &Usage::name);
      word_class != usages.end())
    return &*word_class;
  const Usage* best = nullptr;
  auto fewest = static_cast<double>(usages.size());
  for (const Usage& usage : usages) {
    if (decided.size() >= kDeepest || 4 * usage.samples < 3 * samples.size() ||
        usage.values.size() > kMostBranches)
      continue;
    std::size_t total = 0;
    for (const std::string_view value : usage.values)
      total += usages_in(with_value(samples, usage, value), decided).size();
    const double average = static_cast<double>(total) / static_cast<double>(usage.values.size());
    if (average < fewest) std::tie(best, fewest) = std::pair(&usage, average);
  }
  return best;
}

class Inference {
 public:
  explicit Inference(const Samples& samples) {
    for (const Usage& usage : usages_in(samples, {})) {
      if (usage.indexed) indexed_.insert(usage.name);
    }
    made_.tree = build(samples, {}, "");
  }

  Configurator take() { return std::move(made_); }

 private:
  Avt build(const Samples& samples, Names decided, const std::string& parent) {
    const std::vector<Usage> usages = usages_in(samples, decided);
    const Usage* branching = best_to_branch_on(usages, samples, decided);
    if (branching != nullptr) decided.insert(branching->name);
    PlaceNames places(parent);
    std::vector<Attribute> attributes;
    for (const Usage& usage : branching != nullptr ? std::span(branching, 1) : std::span(usages)) {
      made_.attribute_flags[places.next_attribute(usage.name)] = {.inflects = 2 * usage.fixed <
                                                                              usage.samples};
      std::vector<Value> values;
      for (const std::string_view value : usage.values) {
        const std::string place = places.next_value(usage.name, value);
        const bool of_lemma = usage.values_of_lemmas.contains(value);
        made_.value_flags[place] = {.lemma = of_lemma,
                                    .listing = of_lemma ? Listing::kEntry : Listing::kNo};
        values.push_back(
            {std::string(value), branching != nullptr
                                     ? build(with_value(samples, usage, value), decided, place)
                                     : Avt()});
      }
      attributes.emplace_back(std::string(usage.name), std::move(values),
                              indexed_.contains(usage.name));
    }
    return Avt(std::move(attributes));
  }

  Names indexed_;
  Configurator made_;
};

}  // namespace

Configurator infer_configurator(Stores& stores) {
  std::vector<Sample> distinct;
  std::unordered_map<Avt, std::size_t> places;
  LexiconReader reader(stores);
  for (const std::string& lemma : reader.lemmas()) {
    for (const auto& [entry, forms] : reader.entries_of(lemma)) {
      for (const InflectedForm& form : forms) {
        for (const Avt& flat : flatten(form.features)) {
          const auto [place, is_new] = places.try_emplace(flat, distinct.size());
          if (is_new) distinct.push_back({flat, entry.fixed_features});
          distinct[place->second].of_lemma |= form.features == entry.features;
        }
      }
    }
  }
  Samples samples;
  for (const Sample& sample : distinct) samples.push_back(&sample);
  Configurator configurator = Inference(samples).take();
  if (configurator.tree.is_true())
    fail_in(stores.database.name(), "has no features to infer a configurator from");
  return configurator;
}

}  // namespace lexkb
