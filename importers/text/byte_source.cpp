#include "importers/text/byte_source.hpp"

#include <cerrno>
#include <system_error>

#include <unistd.h>
#include <zlib.h>

#include "kb/text/strings.hpp"

namespace lexkb {

ByteSource::ByteSource(const std::filesystem::path& path)
    : name_(path == "-" ? "standard input" : path.string()),
      file_(path == "-" ? gzdopen(dup(STDIN_FILENO), "rb") : gzopen(path.c_str(), "rb"), gzclose) {
  if (!file_) fail_in(name_, std::generic_category().message(errno));
  std::error_code error;
  size_ = std::filesystem::file_size(path, error);
  if (error) size_ = 0;
}

bool ByteSource::read_into(std::string& bytes) {
  constexpr unsigned kBlock = 1U << 16U;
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

double ByteSource::fraction() const {
  return size_ == 0 ? 0 : static_cast<double>(gzoffset(file_.get())) / static_cast<double>(size_);
}

}  // namespace lexkb
