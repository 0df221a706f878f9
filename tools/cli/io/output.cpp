#include "tools/cli/io/output.hpp"

#include <cerrno>
#include <cstring>
#include <utility>

#include <poll.h>
#include <unistd.h>

#include "lexkb/error.hpp"

namespace lexkb::cli {
namespace {

/// Returns 0 or the error's number.
int write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd wanted{descriptor, POLLOUT, 0};
      poll(&wanted, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

}  // namespace

void Output::flush() {
  const int error = write_all(STDOUT_FILENO, {buffer_.data(), std::exchange(size_, 0)});
  if (error == EPIPE) throw ClosedPipe();
  if (error != 0) throw Error(std::string("standard output: ") + std::strerror(error));
}

void Output::try_flush() noexcept {
  write_all(STDOUT_FILENO, {buffer_.data(), std::exchange(size_, 0)});
}

Output& Output::write_across_flushes(std::string_view text) {
  while (!text.empty()) {
    flush();
    size_ = text.copy(buffer_.data(), buffer_.size());
    text.remove_prefix(size_);
  }
  return *this;
}

void report(std::string_view message) noexcept {
  write_to_standard_error("lexkb: ");
  write_to_standard_error(message);
  write_to_standard_error("\n");
}

void write_to_standard_error(std::string_view text) noexcept { write_all(STDERR_FILENO, text); }

}  // namespace lexkb::cli
