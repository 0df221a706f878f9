// Steps on flat trees, as features pass from one language to another.
#pragma once

#include <algorithm>
#include <vector>

#include "kb/avt/attributes.hpp"
#include "lexkb/avt.hpp"

namespace lexkb {

template <class Keep>
Avt attributes_where(const Avt& tree, Keep keep) {
  std::vector<Attribute> kept;
  for (const Attribute& attribute : tree.attributes()) {
    if (keep(attribute)) kept.push_back(attribute);
  }
  return Avt(std::move(kept));
}

inline bool is_class(const Attribute& attribute) { return attribute.name() == "class"; }
inline Avt class_of(const Avt& tree) { return attributes_where(tree, is_class); }
inline Avt without_class(const Avt& tree) {
  return attributes_where(tree, [](const Attribute& attribute) { return !is_class(attribute); });
}

/// The attributes of `tree` that `other` does not name.
inline Avt without(const Avt& tree, const Avt& other) {
  return attributes_where(tree, [&](const Attribute& own) { return !other.find(own.name()); });
}

/// The attributes of both; where both have one, that of `above`.
inline Avt overlaid(const Avt& below, const Avt& above) {
  std::vector<Attribute> all(above.attributes().begin(), above.attributes().end());
  for (const Attribute& attribute : below.attributes()) {
    if (above.find(attribute.name()) == nullptr) all.push_back(attribute);
  }
  return Avt(std::move(all));
}

/// The attributes that both trees have: how many share a value, and how many share none.
struct Agreement {
  Agreement(const Avt& left, const Avt& right) {
    for (const Attribute& own : left.attributes()) {
      if (const Attribute* other = right.find(own.name()))
        ++(overlap(own, *other) ? agreeing : conflicting);
    }
  }

  int agreeing = 0;
  int conflicting = 0;
};

}  // namespace lexkb
