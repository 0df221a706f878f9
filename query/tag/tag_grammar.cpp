#include <algorithm>

#include "kb/text/unicode.hpp"
#include "query/tag/assembly.hpp"
#include "query/tag/grammar_state.hpp"

namespace lexkb {
namespace {

fs::Name usual_start(const tag::TreeLexicon& lexicon) {
  fs::Name first;
  for (const tag::ElementaryTree& tree : lexicon.trees()) {
    const fs::Name category = tree.features.atom_at(tree.features.roots[tag::kCategory]);
    if (tree.foot) continue;
    if (category.text() == "s" || category.text() == "S") return category;
    if (!first) first = category;
  }
  return first ? first : fs::Name("s");
}

}  // namespace

class TagParses::State {
 public:
  State(std::shared_ptr<const tag::TreeLexicon> lexicon, std::span<const std::string> tokens,
        fs::Name start)
      : lexicon_(std::move(lexicon)), start_(start), chart_(*lexicon_, tokens, start) {
    if (chart_.root() == Forest::kNone) return;
    if (const Forest::Id node = chart_.forest().find_cycle(chart_.root()); node != Forest::kNone) {
      fail("trees that add no word give the sentence endless derivations, at the tree ",
           quote(chart_.tree(chart_[node].tree).tree->name));
    }
    derivations_.emplace(chart_.forest(), chart_.root());
  }

  [[nodiscard]] const tag::TreeChart& chart() const { return chart_; }
  [[nodiscard]] Count count() const {
    return derivations_ ? chart_.forest().count(chart_.root()) : 0;
  }

  std::optional<TagParse> next() {
    if (!derivations_) return std::nullopt;
    const std::vector<DerivationNode>& derivation = derivations_->next();
    if (derivation.empty()) return std::nullopt;
    return assemble(*lexicon_, chart_, derivation, start_);
  }

 private:
  std::shared_ptr<const tag::TreeLexicon> lexicon_;
  fs::Name start_;
  tag::TreeChart chart_;
  std::optional<Derivations> derivations_;
};

TagParses::TagParses(std::unique_ptr<State> state) : state_(std::move(state)) {}
TagParses::TagParses(TagParses&& other) noexcept = default;
TagParses& TagParses::operator=(TagParses&& other) noexcept = default;
TagParses::~TagParses() = default;

Count TagParses::count() const { return state_->count(); }
std::optional<TagParse> TagParses::next() { return state_->next(); }
std::vector<std::size_t> TagParses::unknown_tokens() const {
  return state_->chart().unknown_tokens();
}

TagGrammar::TagGrammar(const KnowledgeBase& kb) : state_(std::make_shared<const State>(kb)) {}

TagParses TagGrammar::parse(std::span<const std::string> tokens, std::string_view start) const {
  return TagParses(std::make_unique<TagParses::State>(
      state_, tokens, start.empty() ? usual_start(*state_) : fs::Name(to_nfc(start))));
}

}  // namespace lexkb
