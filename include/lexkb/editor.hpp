// Changing a knowledge base.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/avt.hpp"

namespace lexkb {

struct Form {
  std::string spelling;
  Avt features;
};

/// One transaction. Nothing is changed unless `commit` is called, and succeeds. Until then other
/// writers wait, and readers see the file as it was. For one thread.
class LEXKB_API Editor {
 public:
  /// Throws Error if the file is missing, foreign, newer or packed, or stays locked for seconds.
  explicit Editor(const std::filesystem::path& kb);

  /// The same, but a missing file is made, without words or a language.
  static Editor open_or_create(const std::filesystem::path& kb);

  Editor(Editor&& other) noexcept;
  Editor& operator=(Editor&& other) noexcept;
  ~Editor();

  /// Each `add_…` returns the word's forms; to preview them, do not commit. A word that is there
  /// already is not added again. If a form does not fit the configurator, or an operation of the
  /// rule reaches outside the lemma, it throws Error and adds nothing.
  ///
  /// This one takes the rule and the fixed features of each entry of `model` that matches `where`.
  std::vector<Form> add_like(std::string_view lemma, std::string_view model, const Avt& where = {});
  std::vector<Form> add_by_rule(std::string_view lemma, std::string_view rule,
                                const Avt& fixed_features);
  std::vector<Form> add_forms(std::string_view lemma, const std::vector<Form>& forms);

  /// Removes the lemma's entries that match, and says how many. Throws Error if there is none.
  std::size_t remove(std::string_view lemma, const Avt& where = {});

  /// Stores and returns a configurator that all the analyses fit. Another that is stored already is
  /// an Error, unless `replace` is set.
  Avt infer_configurator(bool replace = false);

  /// Stores a tree under a name, in place of any other. The configurator is "configurator", and all
  /// stored analyses must fit a new one.
  void put_tree(std::string_view name, const Avt& tree);

  /// Ends the Editor's use. An open KnowledgeBase sees the changes when it has been refreshed.
  void commit();

 private:
  explicit Editor(std::unique_ptr<class LexiconWriter> writer);
  LexiconWriter& writer();

  std::unique_ptr<class LexiconWriter> writer_;
};

}  // namespace lexkb
