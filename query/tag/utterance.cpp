#include "query/tag/utterance.hpp"

#include <algorithm>

#include "kb/limits.hpp"

namespace lexkb::tag {
namespace {

void append_words(std::vector<std::string>& words, std::string_view text) {
  if (text.empty()) return;
  for (const std::string_view word : split(text, ' ')) words.emplace_back(word);
}

class Speaker {
 public:
  Speaker(const fs::Types& types, const Draft& draft)
      : draft_(draft),
        workspace_(types),
        copy_(workspace_.load(draft.features)),
        chosen_(draft.anchors.size()) {}

  /// Stops at the first word that is not certain.
  std::vector<std::string> settled() {
    std::vector<std::string> words;
    for (const Slot& slot : draft_.slots) {
      if (slot.kind == Slot::Kind::kWords) {
        append_words(words, slot.words);
        continue;
      }
      if (slot.kind != Slot::Kind::kAnchor) break;
      std::vector<const WordForm*> fitting;
      for (const WordForm& form : *draft_.anchors[slot.anchor]) {
        const fs::Workspace::Mark mark = workspace_.mark();
        if (place(slot.anchor, form)) fitting.push_back(&form);
        workspace_.undo(mark);
      }
      const auto differs = [&](const WordForm* form) {
        return form->text != fitting.front()->text;
      };
      if (fitting.empty() || std::ranges::any_of(fitting, differs)) break;
      if (fitting.size() == 1) place(slot.anchor, *fitting.front());
      append_words(words, fitting.front()->text);
    }
    return words;
  }

  std::optional<std::vector<std::string>> whole() {
    if (!choose_forms(0)) return std::nullopt;
    std::vector<std::string> words;
    for (const Slot& slot : draft_.slots)
      append_words(words, slot.kind == Slot::Kind::kAnchor
                              ? std::string_view(chosen_[slot.anchor]->text)
                              : slot.words);
    return words;
  }

 private:
  bool place(std::size_t anchor, const WordForm& form) {
    if (++steps_ > limits::kDraftSteps)
      fail("choosing the forms passes the limit of ", limits::kDraftSteps, " steps");
    const std::size_t first = Draft::kAnchors + anchor * kParts;
    return unify_parts(workspace_,
                       {copy_.root(first), copy_.root(first + 1), copy_.root(first + 2)},
                       form.features);
  }

  bool choose_forms(std::size_t anchor) {
    if (anchor == chosen_.size()) return true;
    for (const WordForm& form : *draft_.anchors[anchor]) {
      const fs::Workspace::Mark mark = workspace_.mark();
      chosen_[anchor] = &form;
      if (place(anchor, form) && choose_forms(anchor + 1)) return true;
      workspace_.undo(mark);
    }
    return false;
  }

  const Draft& draft_;
  fs::Workspace workspace_;
  fs::Workspace::Copy copy_;
  std::vector<const WordForm*> chosen_;
  std::size_t steps_ = 0;
};

}  // namespace

std::vector<std::string> settled_words(const fs::Types& types, const std::vector<Draft>& drafts) {
  std::optional<std::vector<std::string>> common;
  for (const Draft& draft : drafts) {
    const std::vector<std::string> words = Speaker(types, draft).settled();
    if (!common) common = words;
    common->erase(std::ranges::mismatch(*common, words).in1, common->end());
  }
  return common.value_or(std::vector<std::string>());
}

std::optional<std::vector<std::string>> first_sentence(const fs::Types& types,
                                                       const std::vector<Draft>& drafts) {
  for (const Draft& draft : drafts) {
    if (auto words = Speaker(types, draft).whole()) return words;
  }
  return std::nullopt;
}

}  // namespace lexkb::tag
