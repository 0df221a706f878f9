#include "query/syntax/chart.hpp"

#include <algorithm>

namespace lexkb::syntax {

Chart::Chart(Memory& memory, const Procedures& procedures, const Scan& scan, Gaps gaps)
    : memory_(memory),
      productions_(memory.language->productions),
      scan_(scan),
      gaps_(gaps),
      columns_(scan.tokens().size() + 1) {
  for (std::uint32_t place = 0; place < columns_.size(); ++place) {
    if (place == 0 || !columns_[place].agenda.empty()) fill(place, procedures);
  }
  forest_.seal();
}

std::pair<std::uint32_t, std::span<const Forest::Id>> Chart::frontier() const {
  std::uint32_t place = next_id(columns_) - 1;
  while (place > 0 && columns_[place].agenda.empty()) --place;
  return {place, columns_[place].agenda};
}

Forest::Id Chart::add(const Item& item) {
  items_.push_back(item);
  return forest_.add_node();
}

void Chart::fill(std::uint32_t place, const Procedures& procedures) {
  static const Words::Classes kNoClasses;
  Column& column = columns_[place];
  const bool is_at_end = place == scan_.tokens().size();
  column.classes = is_at_end ? &kNoClasses : &memory_.words.classes_of(scan_.tokens()[place]);
  column.viable = &memory_.lookahead.at(scan_.spellings(place), *column.classes);
  if (place == 0) {
    column.waiting[Productions::kRoot];
    predict(Productions::kRoot, place);
  }
  for (std::size_t done = 0; done < column.agenda.size();) {
    const Forest::Id node = column.agenda[done++];
    const std::uint32_t dot = items_[node].dot;
    const Production& production = productions_[items_[node].production];
    if (dot == production.elements().size()) {
      complete(node);
      continue;
    }
    const Element& element = production.elements()[dot];
    if (element.kind == Element::Kind::kNonTerminal) {
      wait(node, production.below[dot]);
    } else {
      scan(node, procedures);
    }
    if (element.if_absent && gaps_ == Gaps::kAllowed) {
      const Forest::Id gap = add({Item::Kind::kGap, place, place});
      advance({node, items_[node]}, gap);
    }
  }
  column.dotted = {};
  column.phrases = {};
}

void Chart::predict(SymbolId symbol, std::uint32_t place) {
  Column& column = columns_[place];
  const auto found = column.viable->find(symbol);
  if (found == column.viable->end()) return;
  for (const ProductionId id : found->second)
    column.agenda.push_back(add({Item::Kind::kDotted, place, place, Bundles::kFree, id}));
}

void Chart::wait(Forest::Id node, SymbolId symbol) {
  const std::uint32_t place = items_[node].end;
  Column& column = columns_[place];
  const auto [waiting, is_first] = column.waiting.try_emplace(symbol);
  waiting->second.push_back({node, items_[node]});
  if (is_first) predict(symbol, place);
  if (const auto found = column.empty_phrases.find(symbol); found != column.empty_phrases.end()) {
    for (const Forest::Id phrase : found->second) advance({node, items_[node]}, phrase);
  }
}

void Chart::scan(Forest::Id node, const Procedures& procedures) {
  const Item item = items_[node];
  const Body& body = *productions_[item.production].body;
  const Element& element = body.alternant.elements[item.dot];
  Item match{Item::Kind::kTokens, item.end, item.end};
  if (element.kind == Element::Kind::kTerminal) {
    for (const std::string& word : body.words[item.dot]) {
      if (std::ranges::count(scan_.spellings(match.end), word) == 0) return;
      ++match.end;
    }
  } else if (element.kind == Element::Kind::kPseudoTerminal) {
    const Words::Classes& classes = *columns_[item.end].classes;
    const auto found = classes.find(element.name);
    if (found == classes.end()) return;
    match.features = found->second;
    ++match.end;
  } else {
    match.end +=
        static_cast<std::uint32_t>(procedures.call(element.name, scan_.tokens().subspan(item.end)));
  }
  if (match.end > match.begin) advance({node, item}, add(match));
}

void Chart::complete(Forest::Id node) {
  const Item item = items_[node];
  const Production& production = productions_[item.production];
  const auto [features, cost] = memory_.bundles.complete(*production.body, item.features);
  if (features == Bundles::kEmpty) return;
  Column& column = columns_[item.end];
  const auto [found, is_new] =
      column.phrases.try_emplace({production.symbol, item.begin, features});
  if (is_new)
    found->second = add({Item::Kind::kPhrase, item.begin, item.end, features, item.production});
  const Forest::Id phrase = found->second;
  forest_.add_edge(phrase, {node, Forest::kNone, cost});
  if (!is_new) return;

  if (item.begin == item.end) column.empty_phrases[production.symbol].push_back(phrase);
  for (const Waiting& waiting : columns_[item.begin].waiting[production.symbol])
    advance(waiting, phrase);
  if (production.symbol == Productions::kRoot && item.begin == 0 && &column == &columns_.back()) {
    if (root_ == Forest::kNone) root_ = add(Item(items_[phrase]));
    forest_.add_edge(root_, {phrase});
  }
}

void Chart::advance(Waiting waiting, Forest::Id child) {
  auto& [node, item] = waiting;
  const Body& body = *productions_[item.production].body;
  const auto [bindings, cost] =
      memory_.bundles.advance(body, item.dot, item.features, items_[child].features);
  if (bindings == Bundles::kEmpty) return;
  const Element& element = body.alternant.elements[item.dot];
  const std::optional<Action>& action =
      items_[child].kind == Item::Kind::kGap ? element.if_absent : element.if_present;

  item.end = items_[child].end;
  item.features = bindings;
  ++item.dot;
  Column& column = columns_[item.end];
  const auto [found, is_new] =
      column.dotted.try_emplace({item.production, item.dot, item.begin, bindings});
  if (is_new) {
    found->second = add(item);
    column.agenda.push_back(found->second);
  }
  forest_.add_edge(found->second, {node, child, cost + (action ? cost_of(*action) : 0)});
}

}  // namespace lexkb::syntax
