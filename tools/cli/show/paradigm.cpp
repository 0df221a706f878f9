#include "tools/cli/show/paradigm.hpp"

#include <utility>

#include "tools/cli/show/entry_grids.hpp"
#include "tools/cli/show/grid_table.hpp"

namespace lexkb::cli {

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
  if (!std::exchange(first_, false)) out_ << '\n';
  out_ << visible(forms[0].lemma);
  if (!fixed_features.is_true()) out_ << ": " << visible(wording_.describe(fixed_features));
  out_ << '\n';
  std::vector<Form> spelt;
  spelt.reserve(forms.size());
  for (const Analysis& form : forms) spelt.push_back({form.form.to_string(), form.features.tree()});
  const std::vector<Grid> grids = grids_of(entry, spelt, configurator_);
  for (const Grid& grid : grids) {
    if (grids.size() > 1) out_ << '\n';
    draw_grid(grid, wording_, out_);
  }
}

}  // namespace lexkb::cli
