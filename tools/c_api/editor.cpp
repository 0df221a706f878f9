#include "lexkb/editor.hpp"

#include "tools/c_api/handles.hpp"

using lexkb::Avt;
using lexkb::Editor;
using lexkb::Form;
using lexkb::c_api::filling;
using lexkb::c_api::guarded;
using lexkb::c_api::required;
using lexkb::c_api::tree_of;

struct lexkb_editor {  // NOLINT(readability-identifier-naming): the C header names it
  Editor editor;
};

namespace {

Editor& editor_of(lexkb_editor* handle) { return required(handle, "editor")->editor; }

Avt filter_of(const lexkb_avt* where) { return where == nullptr ? Avt() : where->tree; }

/// What the three ways to add have in common. `add` takes the lemma and returns the forms.
template <class Add>
int add_word(const char* lemma, lexkb_result* added, char** error, Add add) {
  return filling(added, error, [&] {
    const std::string headword = required(lemma, "lemma");  // A copy: `added` may have lent it.
    const std::vector<Form> forms = add(headword);
    if (added == nullptr) return;
    added->clear();
    for (const Form& form : forms) {
      added->append({form.spelling, {}}, headword, form.features.to_string(), 0);
    }
  });
}

}  // namespace

lexkb_editor* lexkb_editor_open(const char* path, char** error) {
  return guarded(error, [&] { return new lexkb_editor{Editor(required(path, "path"))}; });
}

void lexkb_editor_close(lexkb_editor* editor) { delete editor; }

int lexkb_editor_add_like(lexkb_editor* editor, const char* lemma, const char* model,
                          const lexkb_avt* where, lexkb_result* added, char** error) {
  return add_word(lemma, added, error, [&](std::string_view headword) {
    return editor_of(editor).add_like(headword, required(model, "model"), filter_of(where));
  });
}

int lexkb_editor_add_by_rule(lexkb_editor* editor, const char* lemma, const char* rule,
                             const lexkb_avt* fixed_features, lexkb_result* added, char** error) {
  return add_word(lemma, added, error, [&](std::string_view headword) {
    return editor_of(editor).add_by_rule(headword, required(rule, "rule"),
                                         tree_of(fixed_features, "fixed_features"));
  });
}

int lexkb_editor_add_forms(lexkb_editor* editor, const char* lemma, const char* const* spellings,
                           const lexkb_avt* const* features, size_t size, lexkb_result* added,
                           char** error) {
  return add_word(lemma, added, error, [&](std::string_view headword) {
    required(spellings, "spellings");
    required(features, "features");
    std::vector<Form> forms;
    forms.reserve(size);
    for (std::size_t i = 0; i < size; ++i) {
      const Avt& tree = tree_of(features[i], "features[i]");
      forms.push_back({required(spellings[i], "spellings[i]"), tree});
    }
    return editor_of(editor).add_forms(headword, forms);
  });
}

int lexkb_editor_remove(lexkb_editor* editor, const char* lemma, const lexkb_avt* where,
                        char** error) {
  return guarded(error, [&] {
    return static_cast<int>(editor_of(editor).remove(required(lemma, "lemma"), filter_of(where)));
  });
}

int lexkb_editor_commit(lexkb_editor* editor, char** error) {
  return guarded(error, [&] {
    editor_of(editor).commit();
    return 0;
  });
}
