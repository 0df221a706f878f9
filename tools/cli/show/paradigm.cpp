#include "tools/cli/show/paradigm.hpp"

#include <algorithm>
#include <utility>

#include "tools/cli/show/grid_table.hpp"

namespace lexkb::cli {
namespace {

Avt configurator_of(const KnowledgeBase& kb) {
  return kb.has_tree("configurator") ? kb.tree("configurator") : Avt();
}

/// Without the fixed features, which the heading shows.
GridForm form_of(const Analysis& analysis, const std::vector<Attribute>& fixed) {
  GridForm form{analysis.form.to_string(), flatten(analysis.features.tree())};
  for (const Attribute& attribute : fixed) std::erase(form.attributes, attribute);
  return form;
}

/// Puts the form's attributes in the model's order, if the two have the same ones.
bool align(GridForm& form, const GridForm& model) {
  if (form.attributes.size() != model.attributes.size()) return false;
  std::vector<Attribute> rest = form.attributes;
  std::vector<Attribute> aligned;
  for (const Attribute& attribute : model.attributes) {
    const auto found = std::ranges::find(rest, attribute.name(), &Attribute::name);
    if (found == rest.end()) return false;
    aligned.push_back(*found);
    rest.erase(found);
  }
  form.attributes = std::move(aligned);
  return true;
}

std::vector<std::vector<GridForm>> group_by_attributes(std::span<const Analysis> analyses,
                                                       const std::vector<Attribute>& fixed) {
  std::vector<std::vector<GridForm>> groups;
  for (const Analysis& analysis : analyses) {
    GridForm form = form_of(analysis, fixed);
    std::size_t group = 0;
    while (group < groups.size() && !align(form, groups[group].front())) ++group;
    if (group == groups.size()) groups.emplace_back();
    groups[group].push_back(std::move(form));
  }
  return groups;
}

}  // namespace

ParadigmTables::ParadigmTables(Output& out, const KnowledgeBase& kb, Wording wording)
    : out_(out), kb_(kb), wording_(std::move(wording)), configurator_(configurator_of(kb)) {}

void ParadigmTables::draw(std::span<const Analysis> forms) {
  // Respelling can find several lemmas for one that was typed.
  while (!forms.empty()) {
    std::size_t count = 1;
    while (count < forms.size() && forms[count].lemma == forms[0].lemma) ++count;
    draw_lemma(forms.first(count));
    forms = forms.subspan(count);
  }
}

void ParadigmTables::draw_lemma(std::span<const Analysis> forms) {
  const Analyzer analyzer(kb_);
  std::vector<Analysis> rest(forms.begin(), forms.end());
  for (const Entry& entry : kb_.entries(forms[0].lemma)) {
    const Filter fixed(analyzer, entry.fixed_features);
    std::vector<Analysis> own;
    std::vector<Analysis> others;
    for (const Analysis& form : rest) (fixed.accepts(form) ? own : others).push_back(form);
    draw_entry(entry, own);
    rest = std::move(others);
  }
  draw_entry(Entry{}, rest);
}

void ParadigmTables::draw_entry(const Entry& entry, std::span<const Analysis> forms) {
  if (forms.empty()) return;
  const Avt& fixed_features = entry.fixed_features;
  const ValueOrder order(entry.features, configurator_);
  if (!std::exchange(first_, false)) out_ << '\n';
  out_ << visible(forms[0].lemma);
  if (!fixed_features.is_true()) out_ << ": " << visible(wording_.describe(fixed_features));
  out_ << '\n';
  const std::vector<std::vector<GridForm>> groups =
      group_by_attributes(forms, flatten(fixed_features));
  for (const std::vector<GridForm>& group : groups) {
    if (groups.size() > 1) out_ << '\n';
    draw_grid(make_grid(group, order), wording_, out_);
  }
}

}  // namespace lexkb::cli
