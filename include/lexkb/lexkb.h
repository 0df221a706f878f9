/* The C API: all that an app needs, for C99 and for any language that can call it.
 *
 * Text is UTF-8 and ends with NUL, paths included. No call keeps a string that it is given.
 *
 * Errors. A call that can fail takes `char** error` last. If it fails it returns NULL or -1, and
 * sets `*error` to a message that you release with lexkb_free. Start with `*error` NULL: while it
 * is set, a call does nothing and fails, so a run of calls needs one check, at its end. Pass NULL
 * for `error` to do without the message. Any other NULL argument is an error, unless it is called
 * optional here. So is a lack of memory. No exception leaves the library.
 *
 * Ownership. A handle or a `char*` that a call returns is yours, to release once with the `_free`
 * or `_close` function of its type; those accept NULL. A `const char*` is only lent. No handle
 * needs another to stay alive, so release them in any order.
 *
 * Threads. Any number of threads may use one lexkb_kb or lexkb_avt at once. The other handles are
 * for one thread at a time. Release a handle only when no call is using it.
 */
#ifndef LEXKB_LEXKB_H
#define LEXKB_LEXKB_H

/* NOLINTBEGIN(modernize-*, readability-identifier-naming, performance-enum-size): this is C */
#include <stddef.h>
#include <stdint.h>

#include "lexkb/visibility.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lexkb_kb lexkb_kb;         /* A knowledge base, open for reading. */
typedef struct lexkb_result lexkb_result; /* A list of analyses, to be filled again and again. */
typedef struct lexkb_editor lexkb_editor; /* One transaction that changes a knowledge base. */
typedef struct lexkb_avt lexkb_avt;       /* An attribute value tree. It never changes. */
typedef struct lexkb_stream lexkb_stream; /* Flat trees, made one at a time. */

/* The library's version, such as "1.0.0". Valid for ever. */
LEXKB_API const char* lexkb_version(void);

/* Releases a `char*` that this library gave, an error message included. */
LEXKB_API void lexkb_free(char* text);

/* ---- Knowledge bases ---- */

/* Opens a working or a packed file, and takes a snapshot of its words. Fails if the file is
 * missing, foreign, newer or damaged. No lock is held on the file between calls. */
LEXKB_API lexkb_kb* lexkb_open(const char* path, char** error);

/* Opens the image of a file, such as an app's asset. The bytes are not copied: they must stay in
 * place until it is closed and every result that was filled from it is freed. */
LEXKB_API lexkb_kb* lexkb_open_buffer(const void* image, size_t size, char** error);

LEXKB_API void lexkb_close(lexkb_kb* kb);

/* Takes a new snapshot if the file has changed. Returns 1 if it had, else 0. Other threads may go
 * on looking up meanwhile. Results that are filled already stay as they are. */
LEXKB_API int lexkb_refresh(lexkb_kb* kb, char** error);

/* The ISO 639 code of three letters. */
LEXKB_API char* lexkb_language(const lexkb_kb* kb, char** error);

/* A named tree, such as "configurator", as the file has it now. Fails if there is none. */
LEXKB_API lexkb_avt* lexkb_tree(const lexkb_kb* kb, const char* name, char** error);

/* ---- Looking up and inflecting ---- */

/* An empty result. Keep one for each thread: filling it again reuses its memory, and takes no lock
 * unless the knowledge base is another or was refreshed. It keeps the snapshot that it last read
 * alive, even after lexkb_close. */
LEXKB_API lexkb_result* lexkb_result_new(char** error);
LEXKB_API void lexkb_result_free(lexkb_result* result);

/* Fills `result` with the analyses of the exact spelling, after NFC. If there are none, with those
 * of the language's equivalent letters, and then of lower case. The most frequent come first.
 * With the optional `where`, only those that match it are kept (see lexkb_avt_matches).
 *
 * Returns 0, also for an unknown word, which leaves the result empty. So does a failure. `word`
 * may be a string that `result` itself has lent. */
LEXKB_API int lexkb_lookup(const lexkb_kb* kb, const char* word, const lexkb_avt* where,
                           lexkb_result* result, char** error);

/* The same for the forms of all entries with this lemma, in the order of their paradigms. */
LEXKB_API int lexkb_inflect(const lexkb_kb* kb, const char* lemma, const lexkb_avt* where,
                            lexkb_result* result, char** error);

/* How many analyses it holds, and the parts of each, from index 0. The strings are valid until the
 * result is filled again or freed. A NULL result, or an index past the end, gives NULL or 0. */
LEXKB_API size_t lexkb_result_size(const lexkb_result* result);
LEXKB_API const char* lexkb_result_form(const lexkb_result* result, size_t index);
LEXKB_API const char* lexkb_result_lemma(const lexkb_result* result, size_t index);

/* The tree as text, which lexkb_avt_parse reads. */
LEXKB_API const char* lexkb_result_features(const lexkb_result* result, size_t index);

/* Occurrences in the corpora that were imported. */
LEXKB_API uint64_t lexkb_result_count(const lexkb_result* result, size_t index);

/* ---- Adding and removing words ---- */

/* Begins a transaction. Until it ends other writers wait, and readers see the file as it was.
 * Fails if the file is missing, foreign, newer or packed, or stays locked for seconds. */
LEXKB_API lexkb_editor* lexkb_editor_open(const char* path, char** error);

/* Discards whatever was not committed. */
LEXKB_API void lexkb_editor_close(lexkb_editor* editor);

/* Each `add` returns 0, and puts the word's forms in the optional `added`; to preview them, do not
 * commit. A word that is there already is not added again. If a form does not fit the
 * configurator, or the rule does not fit the lemma, the call fails and adds nothing.
 *
 * This one takes the rule and the fixed features of each entry of the lemma `model` that matches
 * the optional `where`. */
LEXKB_API int lexkb_editor_add_like(lexkb_editor* editor, const char* lemma, const char* model,
                                    const lexkb_avt* where, lexkb_result* added, char** error);

/* `fixed_features` are those that all the forms have, such as a noun's class and gender. */
LEXKB_API int lexkb_editor_add_by_rule(lexkb_editor* editor, const char* lemma, const char* rule,
                                       const lexkb_avt* fixed_features, lexkb_result* added,
                                       char** error);

/* Takes two arrays of `size` items: the spelling of each form, and its whole tree. */
LEXKB_API int lexkb_editor_add_forms(lexkb_editor* editor, const char* lemma,
                                     const char* const* spellings, const lexkb_avt* const* features,
                                     size_t size, lexkb_result* added, char** error);

/* Removes the lemma's entries that match the optional `where`, and returns how many. Fails if
 * there is none. */
LEXKB_API int lexkb_editor_remove(lexkb_editor* editor, const char* lemma, const lexkb_avt* where,
                                  char** error);

/* Makes all the changes, and returns 0; or fails, and makes none. Either way the editor can then
 * only be closed. An open lexkb_kb sees the changes after lexkb_refresh. */
LEXKB_API int lexkb_editor_commit(lexkb_editor* editor, char** error);

/* ---- Trees ----
 *
 * A tree means its set of exclusive combinations (ECs); see docs/avt.md. An operation that would
 * pass the limit of work or depth fails. */

/* The values of `by`: what an operation takes a tree to be a set of. */
enum { LEXKB_BY_ECS = 0, LEXKB_BY_PATHS = 1 };

/* Reads a tree such as "[number: plural][case: dative, genitive]". An error names its column. */
LEXKB_API lexkb_avt* lexkb_avt_parse(const char* text, char** error);

/* Reads a tree, or an expression such as "[a/a1] * ([b/b1] + ~[b/b2])", where `*` unifies and `+`
 * unites. `~` means the attribute's other values, and needs the optional `configurator`. */
LEXKB_API lexkb_avt* lexkb_avt_evaluate(const char* text, const lexkb_avt* configurator,
                                        char** error);

LEXKB_API void lexkb_avt_free(lexkb_avt* tree);

/* One line that lexkb_avt_parse reads back. The tree without ECs is "false". */
LEXKB_API char* lexkb_avt_to_string(const lexkb_avt* tree, char** error);

/* The number of ECs or paths, in decimal, because it may not fit any integer type. */
LEXKB_API char* lexkb_avt_count(const lexkb_avt* tree, int by, char** error);

/* The set operations. They fail if no attribute is in all the resulting ECs: those have no tree. */
LEXKB_API lexkb_avt* lexkb_avt_intersect(const lexkb_avt* left, const lexkb_avt* right, int by,
                                         char** error);
LEXKB_API lexkb_avt* lexkb_avt_subtract(const lexkb_avt* left, const lexkb_avt* right, int by,
                                        char** error);
LEXKB_API lexkb_avt* lexkb_avt_union(const lexkb_avt* left, const lexkb_avt* right, int by,
                                     char** error);

/* Every consistent merge of an EC of the one with an EC of the other. If there is none the result
 * is the tree "false", which is not a failure. */
LEXKB_API lexkb_avt* lexkb_avt_unify(const lexkb_avt* left, const lexkb_avt* right, char** error);

/* An equivalent tree that is well-formed. Fails if there is none. */
LEXKB_API lexkb_avt* lexkb_avt_repair(const lexkb_avt* tree, char** error);

/* Moves up each attribute that stands, identical, under every value. The result is ordered. */
LEXKB_API lexkb_avt* lexkb_avt_normalize(const lexkb_avt* tree, char** error);

/* Sorts attributes and values by name. By paths it sorts each path instead and merges them, which
 * keeps the paths but not the ECs. */
LEXKB_API lexkb_avt* lexkb_avt_order(const lexkb_avt* tree, int by, char** error);

/* The tests return 1 for yes and 0 for no. A failure is -1, so compare the answer with 1.
 *
 * Whether unifying them would not give "false". */
LEXKB_API int lexkb_avt_compatible(const lexkb_avt* left, const lexkb_avt* right, char** error);

/* Whether they are compatible, and of the same shape once normalised. */
LEXKB_API int lexkb_avt_unifiable(const lexkb_avt* left, const lexkb_avt* right, char** error);

/* Whether they have the same ECs. */
LEXKB_API int lexkb_avt_equivalent(const lexkb_avt* left, const lexkb_avt* right, char** error);

/* Whether every EC of `specific` contains an EC of `general`. */
LEXKB_API int lexkb_avt_subsumes(const lexkb_avt* general, const lexkb_avt* specific, char** error);

/* Whether some EC of `tree` contains an EC of `filter`. */
LEXKB_API int lexkb_avt_matches(const lexkb_avt* tree, const lexkb_avt* filter, char** error);

/* Whether no EC has an attribute twice, no list a value twice, and no attribute two index marks. */
LEXKB_API int lexkb_avt_well_formed(const lexkb_avt* tree, char** error);

/* The tree's ECs or paths, in constant memory however many they are. */
LEXKB_API lexkb_stream* lexkb_avt_stream(const lexkb_avt* tree, int by, char** error);

/* Returns 1 and sets `*tree` to the next one, which is yours to free; or returns 0 after the last.
 * Unless it returns 1, `*tree` is set to NULL. */
LEXKB_API int lexkb_stream_next(lexkb_stream* stream, lexkb_avt** tree, char** error);

LEXKB_API void lexkb_stream_free(lexkb_stream* stream);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*, readability-identifier-naming, performance-enum-size) */

#endif
