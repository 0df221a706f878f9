#pragma once

#include <functional>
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

  /// Where the lines of a text that was made from a file came from.
  struct Origin {
    std::function<std::string(std::size_t line)> place;
    std::function<std::string(std::size_t line, std::string_view cause)> placed;
  };

  /// Reads such a text under the file's name.
  TextReader(std::string name, std::string text, Origin origin);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] double fraction() const { return source_ ? source_->fraction() : 0; }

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

  /// "file:line".
  [[nodiscard]] std::string place(std::size_t line) const {
    return origin_.place ? origin_.place(line) : concat(name(), ':', line);
  }

  /// "file:line: cause".
  [[nodiscard]] std::string placed(std::size_t line, std::string_view cause) const {
    return origin_.placed ? origin_.placed(line, cause) : concat(place(line), ": ", cause);
  }
  [[noreturn]] void fail_at(std::size_t line, std::string_view cause) const {
    throw PlacedError(placed(line, cause));
  }

 private:
  bool fill();
  void take_in(std::string_view decoded);

  std::optional<ByteSource> source_;
  std::string name_;
  Origin origin_;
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
