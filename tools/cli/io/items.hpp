#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace lexkb::cli {

/// The words or trees that a command is asked about: its operands, with the lines of standard input
/// in the place of `-`. Lines are trimmed, and blank ones usually left out.
class Items {
 public:
  enum class BlankLines : std::uint8_t { kSkipped, kKept };

  /// `deliver` is called before each read that may wait, to flush the answers so far.
  Items(std::span<const std::string> operands, std::function<void()> deliver,
        BlankLines blank_lines = BlankLines::kSkipped)
      : operands_(operands), deliver_(std::move(deliver)), blank_lines_(blank_lines) {}

  /// Valid until the next call. Throws Error for what is not UTF-8, and for an endless line.
  std::optional<std::string_view> next();

  /// Where the last item came from, for a message.
  [[nodiscard]] std::string place() const;

 private:
  std::optional<std::string_view> next_line();
  void read_more();
  [[noreturn]] void refuse(std::string_view cause) const;

  std::span<const std::string> operands_;
  std::function<void()> deliver_;
  BlankLines blank_lines_;
  std::size_t taken_ = 0;
  bool reading_input_ = false;

  std::string buffer_;
  std::string_view unread_;  ///< A part of the buffer.
  std::size_t line_number_ = 0;
  bool input_ended_ = false;
};

}  // namespace lexkb::cli
