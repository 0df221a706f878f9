// Opening a knowledge base, and reading what it holds. lexkb/analyzer.hpp looks words up in it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lexkb/avt.hpp"

namespace lexkb {

/// The library's version, such as "1.0.0".
LEXKB_API std::string_view version();

/// A word of the lexicon. Homonyms are separate entries with the same lemma.
struct Entry {
  std::string lemma;
  Avt features;        ///< Of the lemma itself.
  Avt fixed_features;  ///< Those that all of its forms have.
  std::string rule;    ///< Empty if it has none.
};

/// What a label dictionary says about the name of an attribute or a value.
struct Label {
  std::string name;
  std::string translation;
  std::string abbreviation;
};

/// What a knowledge base holds.
struct Info {
  struct Figure {
    std::string name;  ///< "entries", "analyses", "rules", …
    std::uint64_t count = 0;
  };

  int format_version = 0;
  bool packed = false;
  bool index_current = false;      ///< If not, opening costs a pass over the tables.
  bool has_pending_edits = false;  ///< Made in SQL; they reach the forms at the next write.
  std::uint64_t bytes = 0;
  std::vector<Figure> figures;
  std::vector<std::string> sources;
  std::vector<std::string> label_languages;
  std::vector<std::string> tree_names;
};

/// A knowledge base, open for reading. It holds no lock on its file between calls.
///
/// Copies are cheap and share the open file. Any number of threads may call the const methods of
/// one object, and `refresh` too. Those methods read the file as it is now, one thread at a time;
/// an Analyzer answers from a snapshot in memory, with no lock at all.
class LEXKB_API KnowledgeBase {
 public:
  /// Opens a working or a packed file. Throws Error if it is missing, foreign, newer or damaged.
  static KnowledgeBase open(const std::filesystem::path& path);

  /// Opens the image of a file, such as an app's asset. The bytes are not copied: they must stay
  /// in place for as long as this object, its copies, and whatever was made from them.
  static KnowledgeBase open_buffer(std::span<const std::byte> image);

  /// Takes a new snapshot if the file has changed, and says whether it had. Analyzers made from
  /// now on use the new one; earlier ones keep theirs.
  bool refresh();

  /// The ISO 639 code of three letters.
  [[nodiscard]] std::string language() const;

  /// A named tree, such as "configurator". Throws Error if there is none.
  [[nodiscard]] Avt tree(std::string_view name) const;
  [[nodiscard]] bool has_tree(std::string_view name) const;

  [[nodiscard]] std::vector<Entry> entries(std::string_view lemma) const;

  /// The label dictionary for a language. Throws Error, naming the others, if there is none.
  [[nodiscard]] std::vector<Label> labels(std::string_view language) const;

  [[nodiscard]] Info info() const;

 private:
  friend class OpenFile;
  explicit KnowledgeBase(std::shared_ptr<class OpenFile> file) : file_(std::move(file)) {}
  std::shared_ptr<class OpenFile> file_;
};

}  // namespace lexkb
