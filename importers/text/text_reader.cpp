#include "importers/text/text_reader.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {

TextReader::TextReader(const std::filesystem::path& path, const std::string& encoding, Pace pace)
    : source_(std::in_place, path, pace), name_(source_->name()), decoder_(encoding) {
  fill();
}

TextReader::TextReader(std::string name, std::string text, Origin origin)
    : name_(std::move(name)),
      origin_(std::move(origin)),
      decoder_(""),
      text_(std::move(text)),
      at_end_(true) {}

bool TextReader::fill() {
  if (at_end_ || !source_) return false;
  text_.erase(0, std::exchange(taken_, 0));
  at_end_ = !source_->read_into(bytes_);
  if (text_.empty() && lines_decoded_ == 0 && bytes_.starts_with("PK\3\4")) {
    fail(name(), ": is a zip archive or a workbook; unpack it, or save the sheet as CSV");
  }
  std::string decoded;
  std::string fault;
  try {
    decoder_.decode(bytes_, at_end_, decoded);
  } catch (const Error& error) {
    fault = error.what();
  }
  take_in(decoded);
  if (!fault.empty()) fail_at(lines_decoded_ + 1, fault);
  return true;
}

void TextReader::take_in(std::string_view decoded) {
  // 0xc2 begins the control characters from U+0080, which a wrong code page tends to give.
  static constexpr auto kNeedsALook = [] {
    std::array<bool, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte)
      table[byte] = (byte < ' ' && byte != '\t') || byte == 0xc2;
    return table;
  }();
  const auto needs_a_look = [](char c) { return kNeedsALook[static_cast<unsigned char>(c)]; };
  while (!decoded.empty()) {
    const auto plain =
        static_cast<std::size_t>(std::ranges::find_if(decoded, needs_a_look) - decoded.begin());
    const std::size_t size = std::max<std::size_t>(plain, 1);
    const char first = decoded.front();
    const bool ends_a_pair = std::exchange(after_return_, first == '\r') && first == '\n';
    if (plain > 0 || (first == '\xc2' && static_cast<unsigned char>(decoded[1]) >= 0xa0)) {
      text_ += decoded.substr(0, size);
    } else if (first != '\n' && first != '\r') {
      fail_at(lines_decoded_ + 1,
              "there is a control character here: the file is not text, or its "
              "encoding is another; name that with --encoding");
    } else if (!ends_a_pair) {
      text_ += '\n';
      ++lines_decoded_;
    }
    decoded.remove_prefix(size);
  }
}

std::string_view TextReader::next_block() {
  while (taken_ == text_.size() && fill()) {
  }
  constexpr std::size_t kLargestBlock = 1U << 18U;
  std::size_t size = std::min(text_.size() - taken_, kLargestBlock);
  while (is_continuation(text_[taken_ + size])) ++size;
  const std::string_view block = std::string_view(text_).substr(taken_, size);
  taken_ += size;
  digest_ = hash_bytes(block, digest_);
  return block;
}

std::optional<std::string_view> TextReader::next_line() {
  std::size_t end = text_.find('\n', taken_);
  while (end == std::string::npos && text_.size() - taken_ <= limits::kLineBytes && fill()) {
    end = text_.find('\n', taken_);
  }
  if (taken_ == text_.size()) return std::nullopt;
  std::string_view line = std::string_view(text_).substr(taken_, end - taken_);
  taken_ = std::min(text_.size(), taken_ + line.size() + 1);
  ++line_;
  if (line.size() > limits::kLineBytes) {
    fail_at(line_, concat("the line is longer than the limit of ", limits::kLineBytes, " bytes"));
  }
  if (!is_surely_nfc(line)) line = composed_ = to_nfc(line);
  if (!trim(line).empty()) digest_ = hash_mix(digest_, trim(line));
  return line;
}

}  // namespace lexkb
