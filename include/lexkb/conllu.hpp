// Annotated text as CoNLL-U, the format of Universal Dependencies. In the library lexkb::importers.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <memory>
#include <string>

#include "lexkb/annotator.hpp"

namespace lexkb {

/// The columns UPOS and FEATS. "X" is a class that UD lacks, and "_" no features.
struct UdTags {
  std::string upos;
  std::string feats;
};

LEXKB_API UdTags ud_tags(const Avt& features);

enum class TextFormat : std::uint8_t { kByContent, kPlain, kConllu };

struct AnnotateOptions {
  /// Lists every reading of each word in the column MISC.
  bool all_readings = false;

  /// The code page of a file that is not Unicode, such as "windows-1250".
  std::string encoding = {};

  TextFormat format = TextFormat::kByContent;

  /// Called before more input is awaited: the moment to flush what has been written.
  std::function<void()> before_reading = {};
};

/// Numbers sentences from 1, and gives each token its first candidate. For one thread.
class LEXKB_API ConlluWriter {
 public:
  /// The caller checks the stream for a failed write.
  explicit ConlluWriter(std::ostream& out, bool all_readings = false);
  ConlluWriter(const ConlluWriter&) = delete;
  ConlluWriter& operator=(const ConlluWriter&) = delete;
  ~ConlluWriter();

  void write(const Sentence& sentence);

 private:
  class State;
  std::unique_ptr<State> state_;
};

/// Annotates plain text or CoNLL-U, a sentence at a time; "-" is standard input. Of CoNLL-U it
/// keeps all but LEMMA, UPOS and FEATS. An Error names the file, the line and the cause.
LEXKB_API void annotate_file(const KnowledgeBase& kb, const std::filesystem::path& file,
                             std::ostream& out, const AnnotateOptions& options = {});

/// The same sentences with all their readings, for a caller that writes them in its own way.
LEXKB_API void annotate_file(const KnowledgeBase& kb, const std::filesystem::path& file,
                             const Annotator::Visit& visit, const AnnotateOptions& options = {});

}  // namespace lexkb
