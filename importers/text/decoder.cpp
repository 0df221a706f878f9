#include "importers/text/decoder.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <utility>

#include <iconv.h>

#include "kb/text/strings.hpp"
#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8 = "UTF-8";

// UTF-32 first, since one of its marks begins with one of UTF-16's.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kMarks{
    {{"\xff\xfe\0\0"sv, "UTF-32LE"},
     {"\0\0\xfe\xff"sv, "UTF-32BE"},
     {"\xff\xfe", "UTF-16LE"},
     {"\xfe\xff", "UTF-16BE"},
     {"\xef\xbb\xbf", kUtf8}}};

/// Any script's file has tabs and line ends, and in UTF-16 each has a zero on the same side.
std::string_view unmarked_utf16(std::string_view bytes) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < bytes.size(); ++i) zeros.at(i % 2) += bytes[i] == '\0' ? 1U : 0U;
  if (std::max(zeros[0], zeros[1]) * 40 < bytes.size()) return {};
  if (zeros[1] > 4 * zeros[0]) return "UTF-16LE";
  return zeros[0] > 4 * zeros[1] ? "UTF-16BE" : "";
}

/// A first line that is only the name of a code page, as thesauri and hyphenation patterns have it.
std::string encoding_on_first_line(std::string_view bytes) {
  constexpr std::size_t kLongestName = 24;
  std::string name =
      ascii_lower(trim(bytes.substr(0, std::min(bytes.find_first_of("\r\n"), kLongestName))));
  if (name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos)
    return {};
  if (name.starts_with("iso8859-")) return "iso-" + name.substr(3);
  if (name.starts_with("microsoft-cp")) return name.substr(name.find('-') + 1);
  for (const std::string_view known : {"iso-8859-", "koi8-", "windows-125", "cp125", "tis-620"}) {
    if (name.starts_with(known)) return name;
  }
  return {};
}

/// From an XML declaration, or else from the first line.
std::string declared_encoding(std::string_view bytes) {
  bytes = trim(bytes);
  if (!bytes.starts_with("<?xml")) return encoding_on_first_line(bytes);
  bytes = bytes.substr(0, bytes.find('>'));
  const std::size_t opening = bytes.find_first_of("\"'", bytes.find("encoding"));
  if (opening == std::string_view::npos) return {};
  bytes.remove_prefix(opening + 1);
  return std::string(bytes.substr(0, bytes.find_first_of("\"'")));
}

/// The size of the UTF-8 at the start, and whether what stops it may just be a cut-off character.
std::pair<std::size_t, bool> valid_start(std::string_view bytes, bool is_last) {
  const std::size_t size = std::min(find_invalid_utf8(bytes), bytes.size());
  return {size, size == bytes.size() || (!is_last && bytes.size() - size < 4)};
}

bool is_ascii(std::string_view bytes) {
  return std::ranges::none_of(bytes,
                              [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; });
}

bool is_unicode(std::string_view encoding) { return ascii_lower(encoding).starts_with("utf"); }

}  // namespace

void Decoder::decode(std::string& bytes, bool is_last, std::string& text) {
  if (!std::exchange(started_, true)) read_marks(bytes);
  if (encoding_.empty() && !is_ascii(bytes)) choose_encoding(bytes, is_last);
  if (converter_) {
    bytes.erase(0, convert(bytes, is_last, text));
    return;
  }
  const auto [size, sound] = valid_start(bytes, is_last);
  text.append(bytes, 0, size);
  if (!sound && encoding_ == kUtf8)
    fail("invalid UTF-8, in a file that is UTF-8 before this place");
  if (!sound) {
    fail(
        "the text is not UTF-8; if it is in a code page, name that with --encoding, such as "
        "--encoding windows-1250");
  }
  bytes.erase(0, size);
}

void Decoder::read_marks(std::string& bytes) {
  for (const auto& [mark, encoding] : kMarks) {
    if (!bytes.starts_with(mark)) continue;
    bytes.erase(0, mark.size());
    convert_from(std::string(encoding));
    return;
  }
  if (const std::string_view encoding = unmarked_utf16(bytes); !encoding.empty()) {
    convert_from(std::string(encoding));
  } else if (ascii_lower(fallback_).starts_with("utf-16") &&
             bytes.find('\0') != std::string::npos) {
    convert_from(fallback_);
  }
  declared_ = declared_encoding(bytes);
}

// Editors save as UTF-8 and leave the old declaration, but a code page is hardly ever valid UTF-8.
void Decoder::choose_encoding(std::string_view bytes, bool is_last) {
  const auto [size, sound] = valid_start(bytes, is_last);
  const bool has_utf8 = !is_ascii(bytes.substr(0, size));
  if (sound && !has_utf8) return;
  const std::string& named = declared_.empty() || is_unicode(declared_) ? fallback_ : declared_;
  if (!sound && !named.empty() && !is_unicode(named)) {
    // Files that say Latin-1 are written by Windows, which has letters where Latin-1 has none.
    convert_from(ascii_lower(named) == "iso-8859-1" ? "windows-1252" : named);
  } else if (has_utf8) {
    encoding_ = kUtf8;
  }
}

void Decoder::convert_from(const std::string& encoding) {
  encoding_ = encoding;
  if (encoding == kUtf8) return;
  iconv_t handle = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) {
    fail("the encoding ", quote(encoding), " is unknown; `iconv -l` lists the known ones");
  }
  converter_.reset(handle, iconv_close);
}

std::size_t Decoder::convert(std::string_view bytes, bool is_last, std::string& text) {
  const std::size_t before = text.size();
  text.resize(before + 4 * bytes.size() + 16);
  char* in = const_cast<char*>(bytes.data());  // iconv does not write through it.
  std::size_t in_left = bytes.size();
  char* out = &text[before];
  std::size_t out_left = text.size() - before;
  const bool stopped =
      iconv(converter_.get(), &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1);
  const bool bad = stopped && (errno != EINVAL || is_last);
  // Some converters hold a letter back, in case a mark follows it.
  if (is_last) iconv(converter_.get(), nullptr, nullptr, &out, &out_left);
  text.resize(text.size() - out_left);
  if (bad)
    fail("these bytes are not ", encoding_, " text; name the right encoding with --encoding");
  return bytes.size() - in_left;
}

}  // namespace lexkb
