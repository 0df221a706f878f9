#include "query/editing/form_list.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "kb/stores/tree_store.hpp"
#include "kb/text/unicode.hpp"
#include "lexkb/algebra.hpp"
#include "query/avt/flat.hpp"
#include "query/editing/induction.hpp"

namespace lexkb {

std::string word_class_of(const Avt& features) {
  std::string names;
  if (const Attribute* word_class = features.find("class")) {
    for (const Value& value : word_class->values()) names += value.name + '\t';
  }
  return names;
}

void FormList::add(std::string_view lemma, InflectedForm form, std::size_t line) {
  require_word(form.form, "form");
  require_word(lemma, "lemma");
  auto known = trees_.find(form.features);
  if (known == trees_.end()) {
    const std::string text = analysis_text(form.features);
    if (!is_flat(form.features) && count_ecs(form.features) == 0)
      fail("the tree ", text, " has no reading");
    known = trees_.emplace(form.features, word_class_of(form.features)).first;
  }
  // From here on equal trees are one object, and compare at once.
  form.features = known->first;
  const std::string& word_class = known->second;
  if (groups_.empty() || groups_[latest_].lemma != lemma ||
      groups_[latest_].word_class != word_class) {
    const auto [number, is_new] =
        group_numbers_.try_emplace(concat(lemma, '\t', word_class), groups_.size());
    if (is_new) groups_.push_back({std::string(lemma), word_class, {}});
    latest_ = number->second;
  }
  groups_[latest_].rows.push_back({std::move(form), line});
}

std::vector<Draft> FormList::take_drafts() {
  for (const Group& group : groups_) measure_variation(group);
  std::vector<Draft> drafts;
  for (Group& group : std::exchange(groups_, {})) drafts.push_back(draft_of(std::move(group)));
  return drafts;
}

namespace {

bool changes_only_ending(const Rule& rule, std::size_t letters) {
  const auto within = [letters](const Operation& operation) {
    return operation.from == Edge::kEnd && !operation.to &&
           operation.position + operation.length <= letters;
  };
  return std::ranges::all_of(rule.inflections, [&](const Inflection& each) {
    return std::ranges::all_of(each.operations, within);
  });
}

template <class Rows>
bool is_constant(const Rows& rows, std::size_t position) {
  const Attribute& attribute = rows.front().form.features.attributes()[position];
  return std::ranges::all_of(rows, [&](const auto& row) {
    const Attribute* twin = row.form.features.find(attribute.name());
    return twin != nullptr && *twin == attribute;
  });
}

}  // namespace

void FormList::measure_variation(const Group& group) {
  if (group.rows.size() < 2) return;
  const std::span<const Attribute> attributes = group.rows.front().form.features.attributes();
  for (std::size_t i = 0; i < attributes.size(); ++i) {
    Variation& variation = variations_[{group.word_class, attributes[i].name()}];
    ++(is_constant(group.rows, i) ? variation.constant : variation.varying);
  }
}

// Only leading attributes can be fixed, since an analysis has its fixed pairs first and must keep
// the order that it was written in.
Avt FormList::fixed_features(const Group& group) const {
  std::vector<Attribute> fixed;
  for (const Attribute& attribute : group.rows.front().form.features.attributes()) {
    const auto leads_with_it = [&](const Row& row) {
      const std::span<const Attribute> own = row.form.features.attributes();
      return own.size() > fixed.size() && own[fixed.size()] == attribute &&
             (is_flat(row.form.features) ||
              std::ranges::count(own, attribute.name(), &Attribute::name) == 1);
    };
    // A noun seen only in the singular still inflects for number, as its class shows.
    const auto variation = variations_.find({group.word_class, attribute.name()});
    const bool inflects = variation != variations_.end() &&
                          variation->second.varying * 4 > variation->second.constant;
    const Avt alone({attribute});
    if (inflects || !(tree_of(pairs_of(alone)) == alone) ||
        !std::ranges::all_of(group.rows, leads_with_it))
      break;
    fixed.push_back(attribute);
  }
  return Avt(std::move(fixed));
}

const Avt& FormList::own_features(const Avt& fixed, const Avt& features) {
  const auto [found, is_new] = own_features_[fixed].try_emplace(features);
  if (is_new) {
    const auto own = features.attributes().subspan(fixed.attributes().size());
    found->second =
        own_ranks_.try_emplace(Avt({own.begin(), own.end()}), own_ranks_.size()).first->first;
  }
  return found->second;
}

SharedDescription FormList::description_of(const Group& group, const Avt& fixed) {
  const auto headword = std::ranges::find_if(group.rows, [&](const Row& row) {
    return row.form.form == group.lemma && is_flat(row.form.features);
  });
  const Avt& features = headword == group.rows.end() ? fixed : headword->form.features;
  SharedDescription& description = descriptions_[fixed][features];
  if (!description) description = describe_lemma(fixed, features);
  return description;
}

Draft FormList::draft_of(Group group) {
  const Avt fixed = descriptions_.try_emplace(fixed_features(group)).first->first;
  Draft draft{{group.lemma, description_of(group, fixed)}, group.rows.front().line};

  // The same order of cells in every entry, whatever the order of the rows.
  std::vector<std::pair<std::size_t, Row*>> cells;
  for (Row& row : group.rows)
    cells.emplace_back(own_ranks_.at(own_features(fixed, row.form.features)), &row);
  const auto key = [](const auto& cell) {
    const InflectedForm& form = cell.second->form;
    return std::tie(cell.first, form.use, form.form, form.tagging, cell.second->line);
  };
  std::ranges::sort(cells, {}, key);

  draft.forms.reserve(cells.size());
  std::string signature;
  std::size_t stem = group.lemma.size();
  for (const auto& [rank, row] : cells) {
    if (!draft.forms.empty() && draft.forms.back() == row->form) continue;
    const InflectedForm& form = draft.forms.emplace_back(std::move(row->form));
    draft.form_lines.push_back(row->line);
    const std::size_t kept = common_prefix_size(group.lemma, form.form);
    stem = std::min(stem, kept);
    const std::array numbers{rank, group.lemma.size() - kept, form.form.size() - kept,
                             form.tagging.size(), static_cast<std::size_t>(form.use)};
    signature.append(reinterpret_cast<const char*>(numbers.data()), sizeof numbers)
        .append(form.form, kept)
        .append(form.tagging);
  }

  // Most entries change their endings exactly as an earlier one does, and need no induction.
  const std::string_view changing = std::string_view(group.lemma).substr(stem);
  signature += changing;
  if (const auto known = rules_by_endings_.find(signature); known != rules_by_endings_.end()) {
    draft.entry.rule = known->second;
    return draft;
  }
  draft.entry.rule = induce_rule(group.lemma, fixed, draft.forms);
  if (changes_only_ending(*draft.entry.rule, count_letters(changing)))
    rules_by_endings_.emplace(std::move(signature), draft.entry.rule);
  return draft;
}

std::shared_ptr<const Rule> FormList::induce_rule(std::string_view lemma, const Avt& fixed,
                                                  std::span<const InflectedForm> forms) {
  Rule rule;
  for (const InflectedForm& form : forms) {
    rule.inflections.push_back({own_features(fixed, form.features),
                                induce_operations(lemma, form.form), form.use, form.tagging});
  }
  const std::uint64_t hash = content_hash(rule);
  auto [known, end] = rules_.equal_range(hash);
  while (known != end && known->second->inflections != rule.inflections) ++known;
  if (known == end) known = rules_.emplace(hash, std::make_shared<const Rule>(std::move(rule)));
  return known->second;
}

}  // namespace lexkb
