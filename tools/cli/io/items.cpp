#include "tools/cli/io/items.hpp"

#include <cerrno>
#include <cstring>

#include <poll.h>
#include <unistd.h>

#include "lexkb/error.hpp"
#include "tools/cli/io/text.hpp"

namespace lexkb::cli {
namespace {

constexpr std::size_t kLineBytes = 1U << 24U;
constexpr std::size_t kReadBytes = 1U << 16U;
constexpr std::string_view kByteOrderMark = "\xef\xbb\xbf";

constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

bool looks_like_utf16(std::string_view first_line) {
  return first_line.starts_with("\xff\xfe") || first_line.starts_with("\xfe\xff") ||
         first_line.find('\0') != std::string_view::npos;
}

std::size_t read_input(char* place, std::size_t room) {
  while (true) {
    const ssize_t size = read(STDIN_FILENO, place, room);
    if (size >= 0) return static_cast<std::size_t>(size);
    if (errno == EAGAIN) {
      pollfd wanted{STDIN_FILENO, POLLIN, 0};
      poll(&wanted, 1, -1);
    } else if (errno != EINTR) {
      throw Error(std::string("standard input: ") + std::strerror(errno));
    }
  }
}

}  // namespace

std::optional<std::string_view> Items::next() {
  while (reading_input_ || taken_ < operands_.size()) {
    std::string_view item;
    if (!reading_input_) {
      item = operands_[taken_++];
      reading_input_ = item == "-";
      if (reading_input_) continue;
    } else {
      const std::optional<std::string_view> line = next_line();
      reading_input_ = line.has_value();
      item = trim(line.value_or(""));
      if (!line || (item.empty() && blank_lines_ == BlankLines::kSkipped)) continue;
    }
    if (!is_utf8(item)) refuse("is not valid UTF-8");
    return item;
  }
  return std::nullopt;
}

std::string Items::place() const {
  if (reading_input_) return "standard input:" + std::to_string(line_number_);
  return operands_.size() == 1 ? "the operand" : "item " + std::to_string(taken_);
}

std::optional<std::string_view> Items::next_line() {
  std::size_t end = unread_.find('\n');
  while (end == std::string_view::npos && !input_ended_ && unread_.size() <= kLineBytes) {
    const std::size_t searched = unread_.size();
    read_more();
    end = unread_.find('\n', searched);
  }
  if (unread_.empty()) return std::nullopt;
  std::string_view line = unread_.substr(0, end);
  unread_.remove_prefix(end == std::string_view::npos ? line.size() : end + 1);
  if (++line_number_ == 1) {
    if (looks_like_utf16(line)) refuse("is UTF-16; convert it with `iconv -f UTF-16 -t UTF-8`");
    if (line.starts_with(kByteOrderMark)) line.remove_prefix(kByteOrderMark.size());
  }
  if (line.size() > kLineBytes)
    refuse("the line is longer than the limit of " + std::to_string(kLineBytes) + " bytes");
  return line;
}

void Items::read_more() {
  deliver_();
  const std::size_t kept = unread_.size();
  if (kept > 0) std::memmove(buffer_.data(), unread_.data(), kept);
  if (buffer_.size() < kept + kReadBytes) buffer_.resize(kept + kReadBytes);
  const std::size_t size = read_input(buffer_.data() + kept, kReadBytes);
  input_ended_ = size == 0;
  unread_ = {buffer_.data(), kept + size};
}

void Items::refuse(std::string_view cause) const {
  deliver_();
  throw Error(place().append(": ").append(cause));
}

}  // namespace lexkb::cli
