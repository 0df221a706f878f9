#include "query/sounds/context.hpp"

#include <algorithm>
#include <utility>

#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// The units on one side of a place, from the nearest outwards.
struct Side {
  std::span<const Unit> units;
  bool is_left = false;

  [[nodiscard]] const Unit& nearest() const { return is_left ? units.back() : units.front(); }
  [[nodiscard]] bool at_edge() const { return units.empty() || nearest().is_edge; }
  void step() { units = is_left ? units.first(units.size() - 1) : units.subspan(1); }

  /// Steps over whole units that spell the text.
  bool accept(std::u32string_view text) {
    for (; !text.empty() && !units.empty(); step()) {
      const std::u32string_view next = nearest().text;
      if (is_left ? !text.ends_with(next) : !text.starts_with(next)) return false;
      is_left ? text.remove_suffix(next.size()) : text.remove_prefix(next.size());
    }
    return text.empty();
  }

  bool accept(const UnitClass& members) {
    if (units.empty()) return false;
    const Unit& unit = nearest();
    step();
    return unit.kind.empty() ? members.texts.contains(unit.text)
                             : members.kinds.contains(unit.kind);
  }
};

}  // namespace

Classes::Classes(std::vector<Record> records, Spell spell) : spell_(std::move(spell)) {
  for (Record& record : records) {
    std::string name = record.text("name");
    records_.emplace(std::move(name), std::move(record));
  }
}

std::shared_ptr<const UnitClass> Classes::named(const std::string& name) {
  std::shared_ptr<const UnitClass>& resolved = resolved_[name];
  if (resolved) return resolved;
  UnitClass members{.texts = {}, .kinds = {name}};
  for (std::vector<std::string> pending{name}; !pending.empty();) {
    const auto found = records_.find(pending.back());
    pending.pop_back();
    if (found == records_.end()) continue;
    for (const Record& member : found->second.parts("member")) {
      const std::string& text = member.text("text");
      if (!text.empty()) {
        members.texts.insert(found->second.flag("phonetic") ? to_letters(text) : spell_(text));
      } else if (members.kinds.insert(member.text("class")).second) {
        pending.push_back(member.text("class"));
      }
    }
  }
  return resolved = std::make_shared<const UnitClass>(std::move(members));
}

Context::Context(const Record& owner, Classes& classes, const Spell& spell) {
  for (const Record& part : owner.parts("context")) {
    (part.text("side") == "left" ? left_ : right_)
        .push_back({spell(part.text("text")),
                    part.has("class") ? classes.named(part.text("class")) : nullptr,
                    part.flag("negated")});
  }
  std::ranges::reverse(left_);
}

bool Context::fits_side(std::span<const Item> items, std::span<const Unit> units, bool is_left) {
  Side side{units, is_left};
  for (const Item& item : items) {
    Side after = side;
    const bool is_there = item.members         ? after.accept(*item.members)
                          : !item.text.empty() ? after.accept(item.text)
                                               : side.at_edge();
    if (is_there == item.is_negated) return false;
    if (is_there) {
      side = after;
    } else if (!side.at_edge()) {
      side.step();
    }
  }
  return true;
}

bool Context::fits(std::span<const Unit> units, std::size_t begin, std::size_t end) const {
  return fits_side(left_, units.first(begin), true) && fits_side(right_, units.subspan(end), false);
}

}  // namespace lexkb
