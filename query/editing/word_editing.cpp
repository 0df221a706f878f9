// The Editor's methods for words. Each checks all that it will store before it stores any of it.
#include <algorithm>

#include "kb/text/unicode.hpp"
#include "lexkb/algebra.hpp"
#include "lexkb/editor.hpp"
#include "query/avt/flat.hpp"
#include "query/editing/fit_checker.hpp"
#include "query/editing/form_list.hpp"
#include "query/editing/induction.hpp"
#include "query/editing/lexicon_writer.hpp"

namespace lexkb {
namespace {

std::string checked_word(std::string_view text, std::string_view what) {
  if (find_invalid_utf8(text) != std::string_view::npos) fail("the ", what, " is not UTF-8");
  std::string word = to_nfc(trim(text));
  require_word(word, what);
  return word;
}

std::vector<RowId> entries_matching(Stores& stores, const std::string& lemma, const Avt& where) {
  std::vector<RowId> ids = stores.entries.ids_of(lemma);
  if (ids.empty()) fail_in(stores.database.name(), "has no lemma ", quote(lemma));
  std::erase_if(ids, [&](RowId id) {
    return !matches(stores.entries.load(id).description->features, where);
  });
  if (ids.empty())
    fail_in(stores.database.name(), "no entry of ", quote(lemma), " matches ", where.to_string());
  return ids;
}

void require_sound(Stores& stores, const std::vector<Draft>& drafts) {
  FitChecker checker(stores.trees.load_named(kConfiguratorName));
  for (const Draft& draft : drafts) {
    if (draft.forms.empty()) fail("the features contradict every inflection of the rule");
    for (const InflectedForm& form : draft.forms) {
      const std::string& misfit = checker.misfit(form.features);
      if (!misfit.empty()) fail("the form ", quote(form.form), " does not fit: ", misfit);
    }
  }
}

std::vector<Form> store(LexiconWriter& writer, std::vector<Draft> drafts) {
  Stores& stores = writer.stores();
  for (Draft& draft : drafts) {
    if (draft.forms.empty()) draft.forms = writer.inflector().forms_of(draft.entry);
  }
  require_sound(stores, drafts);
  std::vector<Form> forms;
  for (Draft& draft : drafts) {
    for (const InflectedForm& form : draft.forms) forms.push_back({form.form, form.features});
    const auto is_the_same = [&](RowId id) {
      return same_forms(stores.entries.load_forms(id), draft.forms);
    };
    if (std::ranges::any_of(stores.entries.ids_of(draft.entry.lemma), is_the_same)) continue;
    if (draft.entry.rule && draft.entry.rule->name.empty())
      draft.entry.rule = stores.rules.save_unnamed(*draft.entry.rule);
    stores.entries.insert(draft.entry, draft.forms);
  }
  return forms;
}

}  // namespace

std::vector<Form> Editor::add_like(std::string_view lemma, std::string_view model,
                                   const Avt& where) {
  Stores& stores = writer().stores();
  std::vector<Draft> drafts;
  for (const RowId id : entries_matching(stores, checked_word(model, "model"), where)) {
    const EntryRecord entry = stores.entries.load(id);
    drafts.push_back({{checked_word(lemma, "lemma"), entry.description, entry.rule}});
  }
  return store(writer(), std::move(drafts));
}

std::vector<Form> Editor::add_by_rule(std::string_view lemma, std::string_view rule,
                                      const Avt& fixed_features) {
  Stores& stores = writer().stores();
  const std::optional<RowId> id = stores.rules.id_of(to_nfc(rule));
  if (!id) fail_in(stores.database.name(), "has no rule ", quote(rule));
  if (!is_flat(fixed_features))
    fail("fixed features must be a flat tree, with each attribute once");
  EntryRecord entry{checked_word(lemma, "lemma"), describe_lemma(fixed_features, {}),
                    stores.rules.load(*id)};
  for (const InflectedForm& form : writer().inflector().forms_of(entry)) {
    if (form.form != entry.lemma || !is_flat(form.features)) continue;
    entry.description = describe_lemma(fixed_features, form.features);
    break;
  }
  return store(writer(), {{entry}});
}

std::vector<Form> Editor::add_forms(std::string_view lemma, const std::vector<Form>& forms) {
  if (forms.empty()) fail("a word needs at least one form");
  FormList list;
  for (const Form& form : forms)
    list.add(checked_word(lemma, "lemma"), {checked_word(form.spelling, "form"), form.features}, 0);
  return store(writer(), list.take_drafts());
}

std::size_t Editor::remove(std::string_view lemma, const Avt& where) {
  Stores& stores = writer().stores();
  const std::string word = checked_word(lemma, "lemma");
  const std::vector<RowId> ids = entries_matching(stores, word, where);
  for (const RowId id : ids) writer().remove_entry(id);
  if (stores.entries.ids_of(word).empty()) stores.sources.remove_occurrences(word);
  return ids.size();
}

}  // namespace lexkb
