#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace lexkb {

/// Turns a file's bytes into UTF-8, a block at a time. A byte-order mark decides the encoding; then
/// the pattern of UTF-16; then being valid UTF-8; then what the file declares; then the user's
/// word. A code page is never guessed, since text in one is always valid text in another.
class Decoder {
 public:
  explicit Decoder(std::string fallback) : fallback_(std::move(fallback)) {}

  /// Moves what can be decoded from `bytes` to `text`; the start of a character may stay behind.
  /// On bad bytes it throws Error, with the cause alone, after appending the text before them.
  void decode(std::string& bytes, bool is_last, std::string& text);

 private:
  void read_marks(std::string& bytes);
  void choose_encoding(std::string_view bytes, bool is_last);
  void convert_from(const std::string& encoding);
  std::size_t convert(std::string_view bytes, bool is_last, std::string& text);

  std::string fallback_;
  std::string declared_;
  std::string encoding_;  ///< Empty while all has been ASCII.
  bool started_ = false;
  std::shared_ptr<void> converter_;
};

}  // namespace lexkb
