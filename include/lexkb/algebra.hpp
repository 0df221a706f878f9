// Computing on trees. A tree means its set of exclusive combinations (ECs); see docs/avt.md.
//
// Only `ecs` lists them: all else works on shared nodes. Any tree may be an operand, well-formed or
// not. An operation that would pass the limit of work or depth throws Error. Any thread may call
// any of these at any time.
#pragma once

#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "lexkb/avt.hpp"
#include "lexkb/count.hpp"

namespace lexkb {

/// Flat trees, made one at a time in constant memory. A range for one pass, on one thread.
class LEXKB_API TreeStream {
 public:
  class iterator {
   public:
    using value_type = Avt;
    using difference_type = std::ptrdiff_t;

    explicit iterator(TreeStream& stream) : stream_(&stream) {}
    const Avt& operator*() const { return *stream_->current_; }
    iterator& operator++() {
      stream_->current_ = stream_->next_();
      return *this;
    }
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const { return !stream_->current_; }

   private:
    TreeStream* stream_;
  };

  /// `next` gives the next tree, and nothing after the last.
  explicit TreeStream(std::function<std::optional<Avt>()> next)
      : next_(std::move(next)), current_(next_()) {}
  TreeStream(TreeStream&&) = default;
  TreeStream& operator=(TreeStream&&) = default;

  iterator begin() { return iterator(*this); }
  static std::default_sentinel_t end() { return {}; }

 private:
  std::function<std::optional<Avt>()> next_;
  std::optional<Avt> current_;
};

LEXKB_API Count count_ecs(const Avt& tree);
LEXKB_API TreeStream ecs(const Avt& tree);

/// A path is the pairs from the root to a leaf, in that order.
LEXKB_API Count count_paths(const Avt& tree);
LEXKB_API TreeStream paths(const Avt& tree);

/// What a set operation takes the trees to be sets of. Among paths, one that begins a longer one is
/// absorbed by it, and a result without paths is `false`.
enum class By : std::uint8_t { kEcs, kPaths };

/// A result is well-formed whenever its ECs have a well-formed tree. If no attribute is in all of
/// them they have no tree at all, which is an Error. Where index marks differ, indexed wins.
LEXKB_API Avt intersect(const Avt& left, const Avt& right, By by = By::kEcs);
LEXKB_API Avt subtract(const Avt& left, const Avt& right, By by = By::kEcs);
LEXKB_API Avt unite(const Avt& left, const Avt& right, By by = By::kEcs);

/// Every consistent merge of an EC of the one with an EC of the other; `false` if there is none.
LEXKB_API Avt unify(const Avt& left, const Avt& right);

/// Whether `unify` would not give `false`. For flat trees it allocates nothing.
LEXKB_API bool compatible(const Avt& left, const Avt& right);

/// Compatible, and of the same shape once normalised: an attribute that both have stands at the
/// same level, with the same mark, and one side has all the other's values.
LEXKB_API bool unifiable(const Avt& left, const Avt& right);

LEXKB_API bool equivalent(const Avt& left, const Avt& right);

/// Whether every EC of `specific` contains an EC of `general`.
LEXKB_API bool subsumes(const Avt& general, const Avt& specific);

/// Whether some EC of `tree` contains an EC of `filter`. For flat trees it allocates nothing.
LEXKB_API bool matches(const Avt& tree, const Avt& filter);

/// No EC has an attribute twice, no list has a value twice, and each attribute has one index mark.
LEXKB_API bool well_formed(const Avt& tree);

/// Why the test of the same name fails, naming the attribute and its place; nothing if it passes.
LEXKB_API std::optional<std::string> why_not_compatible(const Avt& left, const Avt& right);
LEXKB_API std::optional<std::string> why_not_unifiable(const Avt& left, const Avt& right);
LEXKB_API std::optional<std::string> why_not_well_formed(const Avt& tree);

/// An equivalent tree that is well-formed. Throws Error if there is none.
LEXKB_API Avt repair(const Avt& tree);

/// Moves up each attribute that stands, identical, under every value. The result is ordered.
LEXKB_API Avt normalize(const Avt& tree);

/// Sorts attributes and values by name. By paths it sorts each path instead and merges them, which
/// keeps the paths but not the ECs.
LEXKB_API Avt order(const Avt& tree, By by = By::kEcs);

/// Reads a tree, or an expression such as `[a/a1] * ([b/b1] + ~[b/b2])`, where `*` is `unify` and
/// `+` is `unite`. `~` means the attribute's other values, and needs the configurator that has
/// them.
LEXKB_API Avt evaluate(std::string_view text, const std::function<Avt()>& configurator = {});

/// For people, for `evaluate`, and for Graphviz. The first two write every repeat out.
LEXKB_API std::string to_drawing(const Avt& tree);
LEXKB_API std::string to_expression(const Avt& tree);
LEXKB_API std::string to_dot(const Avt& tree);

}  // namespace lexkb
