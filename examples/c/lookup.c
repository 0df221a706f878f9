/* Looks a word up, inflects its lemma, adds a word that inflects like it, and unifies two trees.
 *
 *   cc lookup.c $(pkg-config --cflags --libs lexkb) -o lookup
 *   ./lookup ro.lkb casele clasă
 *
 * A call does nothing while `error` is set, so main checks it once, at the end. */
#include <lexkb/lexkb.h>
#include <stdio.h>

static void print(const char* title, const lexkb_result* result) {
  for (size_t i = 0; i < lexkb_result_size(result); ++i) {
    printf("%s\t%s\t%s\t%s\n", title, lexkb_result_form(result, i), lexkb_result_lemma(result, i),
           lexkb_result_features(result, i));
  }
}

static void add_like(const char* path, const char* lemma, const char* model, char** error) {
  lexkb_editor* editor = lexkb_editor_open(path, error);
  lexkb_editor_add_like(editor, lemma, model, NULL, NULL, error);
  lexkb_editor_commit(editor, error);
  lexkb_editor_close(editor);
}

static void unify(const char* left_text, const char* right_text, char** error) {
  lexkb_avt* left = lexkb_avt_parse(left_text, error);
  lexkb_avt* right = lexkb_avt_parse(right_text, error);
  lexkb_avt* both = lexkb_avt_unify(left, right, error);
  char* text = lexkb_avt_to_string(both, error);
  if (text != NULL) printf("unify\t%s\n", text);
  lexkb_free(text);
  lexkb_avt_free(both);
  lexkb_avt_free(right);
  lexkb_avt_free(left);
}

int main(int argc, char** argv) {
  if (argc != 4) {
    fputs("usage: lookup KB WORD NEW_LEMMA\n", stderr);
    return 2;
  }
  const char* path = argv[1];
  const char* word = argv[2];
  const char* new_lemma = argv[3];

  char* error = NULL;
  lexkb_kb* kb = lexkb_open(path, &error);
  lexkb_result* analyses = lexkb_result_new(&error);
  lexkb_result* forms = lexkb_result_new(&error);
  lexkb_avt* plural = lexkb_avt_parse("[number: plural]", &error);

  lexkb_lookup(kb, word, NULL, analyses, &error);
  print("lookup", analyses);

  const char* lemma = lexkb_result_lemma(analyses, 0);
  if (lemma != NULL) {
    lexkb_inflect(kb, lemma, plural, forms, &error);
    print("inflect", forms);

    add_like(path, new_lemma, lemma, &error);
    lexkb_refresh(kb, &error);
    lexkb_inflect(kb, new_lemma, plural, forms, &error);
    print("added", forms);
  }
  unify("[case: dative, genitive]", "[case: dative][number: plural]", &error);

  lexkb_avt_free(plural);
  lexkb_result_free(forms);
  lexkb_result_free(analyses);
  lexkb_close(kb);
  if (error == NULL) return 0;
  fprintf(stderr, "lookup: %s\n", error);
  lexkb_free(error);
  return 1;
}
