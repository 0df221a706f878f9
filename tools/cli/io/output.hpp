// Standard output and standard error.
#pragma once

#include <algorithm>
#include <array>
#include <exception>
#include <string_view>

#include "tools/cli/io/text.hpp"

namespace lexkb::cli {

/// The reader has gone, as `head` does. That ends the program, and is no fault.
class ClosedPipe : public std::exception {};

/// Text that must stay within one field of a TSV row.
struct Field {
  std::string_view text;
};

/// Buffered standard output. A failed write throws Error or ClosedPipe.
class Output {
 public:
  Output& operator<<(std::string_view text) {
    if (text.size() > buffer_.size() - size_) return write_across_flushes(text);
    std::copy_n(text.data(), text.size(), buffer_.data() + size_);
    size_ += text.size();
    return *this;
  }

  Output& operator<<(char c) {
    if (size_ == buffer_.size()) flush();
    buffer_[size_++] = c;
    return *this;
  }

  Output& operator<<(Field field) {
    if (field.text.size() <= buffer_.size() - size_) {
      // Fields are short, so one pass that copies and checks beats a scan and a memcpy.
      char* place = buffer_.data() + size_;
      bool plain = true;
      for (const char c : field.text) plain &= !is_control(*place++ = c);
      if (plain) {
        size_ += field.text.size();
        return *this;
      }
    }
    return *this << visible(field.text);
  }

  void flush();

  /// For when another fault is being reported already.
  void try_flush() noexcept;

 private:
  Output& write_across_flushes(std::string_view text);

  std::size_t size_ = 0;
  std::array<char, 1U << 16U> buffer_;
};

/// Writes `lexkb: message` and a line break to standard error.
void report(std::string_view message) noexcept;

void write_to_standard_error(std::string_view text) noexcept;

}  // namespace lexkb::cli
