#include <unordered_set>

#include "lexkb/algebra.hpp"
#include "query/avt/places.hpp"

namespace lexkb {
namespace {

using Flaw = std::optional<std::string>;

/// The rules have the letters of §6 of the paper. Its rule (c) follows from the other three.
class FlawFinder {
 public:
  Flaw in(const Avt& tree) {
    NameSet earlier;
    for (const Attribute& attribute : tree.attributes()) {
      if (Flaw flaw = in(attribute)) return flaw;
      const NameSet own = names_.all(attribute);
      if (const std::optional<std::string> name = names_.common(own, earlier)) {
        return concat("rule (a): an exclusive combination has the attribute ", quote(*name),
                      " twice: ", trail_.text(), ", both ", quote(attribute.name()),
                      " and an attribute before it bring it in");
      }
      earlier.add(own);
    }
    return std::nullopt;
  }

 private:
  Flaw in(const Attribute& attribute) {
    if (!checked_.insert(attribute).second) return std::nullopt;
    if (Flaw flaw = in_its_own_list(attribute)) return flaw;
    for (const Value& value : attribute.values()) {
      trail_.push(attribute, value);
      if (Flaw flaw = in(value.below)) return flaw;
      trail_.pop();
    }
    return std::nullopt;
  }

  [[gnu::noinline]] Flaw in_its_own_list(const Attribute& attribute) {
    const auto where = [&] {
      return concat("the attribute ", quote(attribute.name()), ' ', trail_.text());
    };
    if (marks_.try_emplace(attribute.name(), attribute.indexed()).first->second !=
        attribute.indexed()) {
      return concat("rule (b): ", where(),
                    attribute.indexed() ? " is indexed, but earlier it is not"
                                        : " is not indexed, but earlier it is");
    }
    std::unordered_set<std::string_view> values;
    for (const Value& value : attribute.values()) {
      if (!values.insert(value.name).second)
        return concat("rule (d): ", where(), " has the value ", quote(value.name), " twice");
    }
    const NameId name = names_.id(attribute.name());
    if (names_.below(attribute).contains(name))
      return concat("rule (a): ", where(), " stands again below one of its own values");
    return std::nullopt;
  }

  NameIndex names_;
  Trail trail_;
  std::unordered_set<Attribute> checked_;
  StringMap<bool> marks_;
};

}  // namespace

std::optional<std::string> why_not_well_formed(const Avt& tree) { return FlawFinder().in(tree); }

bool well_formed(const Avt& tree) { return !why_not_well_formed(tree); }

}  // namespace lexkb
