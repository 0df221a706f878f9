#include "query/spelling/folded_forms.hpp"

#include <algorithm>

#include "kb/index/snapshot.hpp"
#include "kb/sorting.hpp"
#include "kb/text/folding.hpp"
#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

/// A shorter stem would begin too many words. Forms that keep less of their lemma are kept whole.
constexpr std::size_t kLeastStemLetters = 3;

/// No UTF-8 text has this byte.
constexpr char kSeparator = '\xff';

std::size_t least_stem_size(std::string_view lemma) {
  std::u32string key;
  std::string_view rest = lemma;
  while (!rest.empty() && key.size() < kLeastStemLetters) append_folded(key, pop_letter(rest));
  return lemma.size() - rest.size();
}

template <class Part>
void sort_by_key(std::vector<Part>& parts) {
  std::ranges::sort(parts,
                    [](const Part& left, const Part& right) { return left.key < right.key; });
}

}  // namespace

class FoldedForms::Builder {
 public:
  explicit Builder(FoldedForms& forms) : forms_(forms) {}

  /// The forms must come lemma by lemma.
  void add(const Analysis& analysis) {
    if (analysis.lemma.data() != lemma_.data()) {
      finish_lemma();
      lemma_ = analysis.lemma;
      stem_size_ = lemma_.size();
      least_stem_size_ = least_stem_size(lemma_);
    }
    if (analysis.form.stem.size() < least_stem_size_) {
      irregular_.push_back(analysis.form.to_string());
    } else {
      stem_size_ = std::min(stem_size_, analysis.form.stem.size());
      regular_.push_back(analysis.form);
    }
  }

  void finish_lemma() {
    if (!regular_.empty()) add_regular();
    sort_uniquely(irregular_);
    for (const std::string& form : irregular_) add_stem(form, "");
    regular_.clear();
    irregular_.clear();
  }

 private:
  void add_regular() {
    while (stem_size_ > 0 && stem_size_ < lemma_.size() && is_continuation(lemma_[stem_size_]))
      --stem_size_;
    endings_.clear();
    for (const Spelling& form : regular_)
      endings_.append(form.stem.substr(stem_size_)).append(form.ending).push_back(kSeparator);
    endings_.pop_back();
    add_stem(lemma_.substr(0, stem_size_), endings_);
  }

  void add_stem(std::string_view stem, std::string_view endings) {
    auto known = set_numbers_.find(endings);
    if (known == set_numbers_.end()) {
      known = set_numbers_.emplace(endings, forms_.ending_sets_.size()).first;
      add_ending_set(split(endings, kSeparator));
    }
    forms_.stems_.push_back({fold(stem), std::string(stem), known->second});
  }

  void add_ending_set(std::vector<std::string_view> texts) {
    sort_uniquely(texts);
    std::vector<Ending>& set = forms_.ending_sets_.emplace_back();
    set.reserve(texts.size());
    for (const std::string_view text : texts) set.push_back({fold(text), std::string(text)});
    sort_by_key(set);
  }

  FoldedForms& forms_;
  StringMap<std::uint32_t> set_numbers_;

  std::string_view lemma_;
  std::size_t stem_size_ = 0;
  std::size_t least_stem_size_ = 0;
  std::vector<Spelling> regular_;
  std::vector<std::string> irregular_;
  std::string endings_;
};

FoldedForms::FoldedForms(const Snapshot& snapshot) {
  Builder builder(*this);
  snapshot.for_each_form([](std::size_t /*reading*/) { return true; },
                         [&](const Analysis& analysis) {
                           if (analysis.use != Use::kGeneration) builder.add(analysis);
                         });
  builder.finish_lemma();

  sort_by_key(stems_);
  stems_by_key_.reserve(stems_.size());
  for (const Stem& stem : stems_) {
    std::span<const Stem>& same = stems_by_key_[stem.key];
    same = {&stem - same.size(), same.size() + 1};
    longest_stem_ = std::max(longest_stem_, stem.key.size());
  }
}

std::vector<std::string> FoldedForms::spellings(std::u32string_view key) const {
  std::vector<std::string> found;
  for (std::size_t size = 0; size <= std::min(key.size(), longest_stem_); ++size) {
    const auto stems = stems_by_key_.find(key.substr(0, size));
    if (stems == stems_by_key_.end()) continue;
    const std::u32string_view rest = key.substr(size);
    for (const Stem& stem : stems->second) {
      const std::vector<Ending>& set = ending_sets_[stem.ending_set];
      auto ending = std::ranges::partition_point(
          set, [&](const Ending& each) { return std::u32string_view(each.key) < rest; });
      for (; ending != set.end() && ending->key == rest; ++ending)
        found.push_back(stem.text + ending->text);
    }
  }
  sort_uniquely(found);
  return found;
}

}  // namespace lexkb
