#include "importers/text/byte_source.hpp"

#include <cerrno>
#include <system_error>

#include <unistd.h>
#include <zlib.h>

#include "kb/text/strings.hpp"

namespace lexkb {
namespace {

constexpr unsigned kBlock = 1U << 16U;

}  // namespace

ByteSource::ByteSource(const std::filesystem::path& path, Pace pace)
    : name_(path == "-" ? "standard input" : path.string()),
      file_(path == "-" ? gzdopen(dup(STDIN_FILENO), "rb") : gzopen(path.c_str(), "rb"), gzclose),
      is_live_(pace == Pace::kAsItArrives && path == "-" &&
               (lseek(STDIN_FILENO, 0, SEEK_CUR) < 0 || isatty(STDIN_FILENO) != 0)) {
  if (!file_) fail_in(name_, std::generic_category().message(errno));
  std::error_code error;
  size_ = std::filesystem::file_size(path, error);
  if (error) size_ = 0;
}

bool ByteSource::read_into(std::string& bytes) {
  if (is_live_) return read_what_arrived(bytes);
  const std::size_t before = bytes.size();
  bytes.resize(before + kBlock);
  const int size = gzread(file_.get(), &bytes[before], kBlock);
  int code = Z_OK;
  gzerror(file_.get(), &code);
  if (code == Z_ERRNO) fail_in(name_, std::generic_category().message(errno));
  if (code != Z_OK) fail_in(name_, "the gzip data is damaged or cut short");
  bytes.resize(before + static_cast<std::size_t>(size));
  return size > 0;
}

// zlib would wait for a full block.
bool ByteSource::read_what_arrived(std::string& bytes) {
  constexpr std::size_t kLongestMark = 4;
  const bool is_start = arrived_ == 0;
  const std::size_t before = bytes.size();
  bytes.resize(before + kBlock);
  std::size_t size = 0;
  while (size < (is_start ? kLongestMark : 1)) {
    const ssize_t part = read(STDIN_FILENO, &bytes[before + size], kBlock - size);
    if (part == 0) break;
    if (part < 0 && errno != EINTR) fail_in(name_, std::generic_category().message(errno));
    if (part > 0) size += static_cast<std::size_t>(part);
  }
  bytes.resize(before + size);
  arrived_ += size;
  if (is_start && bytes.starts_with("\x1f\x8b"))
    fail_in(name_, "is gzip data; unpack it with zcat, or name the file");
  return size > 0;
}

double ByteSource::fraction() const {
  return size_ == 0 ? 0 : static_cast<double>(gzoffset(file_.get())) / static_cast<double>(size_);
}

}  // namespace lexkb
