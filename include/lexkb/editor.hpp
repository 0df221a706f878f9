// Changing a knowledge base.
#pragma once

#include <filesystem>
#include <memory>
#include <string_view>

#include "lexkb/avt.hpp"

namespace lexkb {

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

  /// Stores a tree under a name, in place of any other. The configurator is "configurator".
  void put_tree(std::string_view name, const Avt& tree);

  /// Ends the Editor's use. An open KnowledgeBase sees the changes when it has been refreshed.
  void commit();

 private:
  explicit Editor(std::unique_ptr<class LexiconWriter> writer);
  LexiconWriter& writer();

  std::unique_ptr<class LexiconWriter> writer_;
};

}  // namespace lexkb
