#include "query/syntax/dead_end.hpp"

#include <algorithm>
#include <unordered_set>

namespace lexkb::syntax {
namespace {

/// An index that still has all its values only links elements, and says nothing about the word.
Avt telling_features(const Avt& features, const Avt& written) {
  std::vector<Attribute> telling;
  for (const Attribute& attribute : features.attributes()) {
    const auto is_unnarrowed_index = [&](const Attribute& own) {
      return own.indexed() && own.values().size() > 1 &&
             own.values().size() == attribute.values().size() &&
             category_of(own.name()) == attribute.name();
    };
    if (std::ranges::none_of(written.attributes(), is_unnarrowed_index))
      telling.push_back(attribute);
  }
  return Avt(std::move(telling));
}

std::string spell_element(const Element& element, const Avt& instance) {
  const Avt features = telling_features(instance, element.features);
  if (element.kind == Element::Kind::kTerminal) return concat('"', element.name, '"');
  if (element.kind == Element::Kind::kAction) return concat('#', element.name, '#');
  return concat('%', element.name, '%', features.is_true() ? "" : " " + features.to_string());
}

}  // namespace

Diagnosis diagnose(Memory& memory, const Procedures& procedures, const Scan& scan) {
  // With gaps, what may follow a missing element would seem to be expected too.
  const Chart chart(memory, procedures, scan, Chart::Gaps::kForbidden);
  const Productions& productions = memory.language->productions;
  const std::uint32_t place = chart.frontier().first;
  Diagnosis diagnosis;
  std::set<std::string> expected;

  // Lookahead has kept most predictions out of the chart, so they are made here.
  std::unordered_set<SymbolId> predicted;
  std::vector<ProductionId> pending;
  const auto predict = [&](SymbolId symbol) {
    if (predicted.insert(symbol).second)
      pending.insert(pending.end(), productions.of(symbol).begin(), productions.of(symbol).end());
  };
  const auto expect = [&](const Production& production, std::size_t dot, BundleId bindings) {
    if (dot == production.elements().size()) return;
    const Element& element = production.elements()[dot];
    if (element.if_absent && element.if_absent->fails) {
      const Message message =
          memory.language->message(element.if_absent->message, {scan.in_sentence(place, place)});
      if (std::ranges::count(diagnosis.messages, message) == 0)
        diagnosis.messages.push_back(message);
    }
    if (element.if_present) return;
    if (element.kind == Element::Kind::kNonTerminal) return predict(production.below[dot]);
    for (const Choice& choice : memory.bundles[bindings]) {
      for (const Avt& features : production.body->patterns[dot].instances(choice.features))
        expected.insert(spell_element(element, features));
    }
  };

  if (place == 0) predict(Productions::kRoot);
  for (const Forest::Id node : chart.frontier().second)
    expect(productions[chart[node].production], chart[node].dot, chart[node].features);
  while (!pending.empty()) {
    const ProductionId id = pending.back();
    pending.pop_back();
    expect(productions[id], 0, Bundles::kFree);
  }
  const bool is_at_end = place == scan.tokens().size();
  diagnosis.dead_end = {is_at_end ? place : scan.in_sentence(place, place + 1).begin,
                        {expected.begin(), expected.end()}};
  return diagnosis;
}

}  // namespace lexkb::syntax
