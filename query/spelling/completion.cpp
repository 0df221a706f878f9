#include "query/spelling/completion.hpp"

#include <algorithm>
#include <span>
#include <tuple>

#include "kb/text/folding.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {
namespace {

struct Completion {
  std::u32string key;
  SpellingTables::Form form;
};

bool is_better(const Completion* left, const Completion* right) {
  const std::size_t left_size = left->key.size();
  const std::size_t right_size = right->key.size();
  return std::tie(right->form.count, left_size, left->key, left->form.text) <
         std::tie(left->form.count, right_size, right->key, right->form.text);
}

void append_shortest_uncounted(const SpellingTables& tables, std::u32string_view beginning,
                               std::size_t wanted, std::vector<Completion>& completions) {
  const std::size_t before = completions.size();
  tables.graph().for_each_beginning_with(beginning, [&](std::u32string_view key) {
    for (const SpellingTables::Form& form : tables.forms_to_offer(key)) {
      if (form.count == 0) completions.push_back({std::u32string(key), form});
    }
    return completions.size() - before < wanted;
  });
}

}  // namespace

/// The forms that a corpus has, in the order of their keys.
class CountedForms {
 public:
  explicit CountedForms(const Snapshot& snapshot) {
    if (!snapshot.has_counts()) return;
    StringMap<std::uint64_t> counts;
    snapshot.for_each_form(
        [&](std::size_t number) {
          const Reading& reading = snapshot.reading(number);
          return reading.count > 0 && reading.use == Use::kBoth;
        },
        [&](const Analysis& analysis) { counts[analysis.form.to_string()] += analysis.count; });
    for (const auto& [text, count] : counts) forms_.push_back({fold(text), {text, count}});
    std::ranges::sort(forms_, {}, &Completion::key);
  }

  [[nodiscard]] std::span<const Completion> beginning_with(const std::u32string& key) const {
    const auto first = std::ranges::lower_bound(forms_, key, {}, &Completion::key);
    return {first, std::partition_point(first, forms_.end(), [&](const Completion& each) {
              return each.key.starts_with(key);
            })};
  }

 private:
  std::vector<Completion> forms_;
};

const CountedForms& SpellingTables::counted_forms() const { return counted_forms_.get(snapshot_); }

std::vector<std::string> completions(const SpellingTables& tables, std::string_view beginning,
                                     std::size_t limit) {
  std::vector<const Completion*> found;
  std::vector<Completion> uncounted;
  std::vector<std::u32string> keys = tables.keys_of(beginning);
  std::ranges::sort(keys);
  for (std::size_t i = 0, last_used = 0; i < keys.size(); ++i) {
    if (i > 0 && keys[i].starts_with(keys[last_used])) continue;  // It has no other forms.
    last_used = i;
    for (const Completion& each : tables.counted_forms().beginning_with(keys[i]))
      found.push_back(&each);
    if (found.size() < limit)
      append_shortest_uncounted(tables, keys[i], limit - found.size(), uncounted);
  }
  for (const Completion& each : uncounted) found.push_back(&each);

  const auto end = found.begin() + static_cast<std::ptrdiff_t>(std::min(limit, found.size()));
  std::partial_sort(found.begin(), end, found.end(), is_better);
  std::vector<std::string> texts;
  for (auto each = found.begin(); each != end; ++each) texts.push_back((*each)->form.text);
  return texts;
}

}  // namespace lexkb
