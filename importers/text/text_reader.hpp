#pragma once

#include <optional>

#include "importers/text/byte_source.hpp"
#include "importers/text/decoder.hpp"
#include "kb/text/hash.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {

/// The one way into every text format: a file as UTF-8 with "\n" at its line ends, however it was
/// saved. Read it either by lines or by blocks.
class TextReader {
 public:
  /// `encoding` is for a file that is not Unicode and declares none.
  TextReader(const std::filesystem::path& path, const std::string& encoding,
             Pace pace = Pace::kFullBlocks);

  [[nodiscard]] const std::string& name() const { return source_.name(); }
  [[nodiscard]] double fraction() const { return source_.fraction(); }

  /// The first block, by which formats are recognised. Only before anything else is read.
  [[nodiscard]] std::string_view head() const { return text_; }

  /// Empty at the end. Not in NFC, which could join a mark to the markup before it.
  std::string_view next_block();

  /// In NFC, without its line end. Valid until the next call.
  std::optional<std::string_view> next_line();

  /// The number of the line last read, from 1.
  [[nodiscard]] std::size_t line() const { return line_; }

  /// Of the text read so far. By lines, it does not depend on how the file was saved.
  [[nodiscard]] std::uint64_t digest() const { return digest_; }

  /// "file:line: cause".
  [[nodiscard]] std::string placed(std::size_t line, std::string_view cause) const {
    return concat(name(), ':', line, ": ", cause);
  }
  [[noreturn]] void fail_at(std::size_t line, std::string_view cause) const {
    throw PlacedError(placed(line, cause));
  }

 private:
  bool fill();
  void take_in(std::string_view decoded);

  ByteSource source_;
  Decoder decoder_;
  std::string bytes_;
  std::string text_;
  std::string composed_;
  std::size_t taken_ = 0;
  std::size_t line_ = 0;
  std::size_t lines_decoded_ = 0;
  bool after_return_ = false;
  bool at_end_ = false;
  std::uint64_t digest_ = kHashSeed;
};

}  // namespace lexkb
