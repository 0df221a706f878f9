// What a piece of the input and the pieces below it have become so far.
//
// A draft holds only what no later piece can take back. So at a node where something may yet
// adjoin, top and bottom stay apart, and the places where its words could go are marked as
// unsettled.
#pragma once

#include "query/tag/anchoring.hpp"

namespace lexkb::tag {

struct Slot {
  enum class Kind : std::uint8_t { kWords, kAnchor, kFoot, kUnsettled };

  Kind kind;
  std::string_view words = {};
  std::size_t anchor = 0;  ///< Among the draft's.
};

struct Draft {
  /// The roots of `features` begin with the three that the tree offers. Then, for an auxiliary
  /// tree, comes the bottom of the outermost root, where the next tree adjoins; then each anchor's
  /// three.
  static constexpr std::size_t kOuterBottom = kParts;
  static constexpr std::size_t kAnchors = kOuterBottom + 1;

  const ElementaryTree* tree;
  const TreeNode* outer_root;  ///< Null while that is unsettled.
  fs::Graph features;
  std::vector<const std::vector<WordForm>*> anchors;
  std::vector<Slot> slots;
};

/// On which sides of a node of some category the grammar's auxiliary trees can put words.
class AdjunctionSides {
 public:
  struct Sides {
    bool left = false;
    bool right = false;
  };

  explicit AdjunctionSides(const TreeLexicon& lexicon);
  [[nodiscard]] Sides at(fs::Name category) const;

 private:
  std::unordered_map<fs::Name, Sides, fs::Name::Hash> by_category_;
};

struct Attachment {
  std::string_view node;  ///< Its name, or empty for any.
  const std::vector<Draft>* drafts;
};

struct DraftTask {
  const std::vector<InflectableTree>& trees;
  const fs::Graph& anchor_features;
  std::vector<Attachment> dependents;
  bool is_open;      ///< More dependents may come.
  bool is_finished;  ///< Nothing more may come, here or below.
};

/// Every way to attach all the dependents to one of the trees. Modifiers of one node are tried
/// first in the order given, from the innermost. Threads may call it at once.
std::vector<Draft> make_drafts(const fs::Types& types, const AdjunctionSides& sides,
                               const DraftTask& task);

}  // namespace lexkb::tag
