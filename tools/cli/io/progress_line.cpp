#include "tools/cli/io/progress_line.hpp"

#include <unistd.h>

#include "tools/cli/io/output.hpp"

namespace lexkb::cli {
namespace {

constexpr std::string_view kEraseLine = "\r\x1b[K";
constexpr std::size_t kBarWidth = 20;

}  // namespace

ProgressLine::ProgressLine() : on_terminal_(isatty(STDERR_FILENO) != 0) {}

ProgressLine::~ProgressLine() {
  if (!shown_.empty()) write_to_standard_error(kEraseLine);
}

void ProgressLine::show(std::string_view activity, double fraction) {
  if (!on_terminal_) return;
  const auto percent = static_cast<std::size_t>(fraction > 0 ? std::min(fraction, 1.0) * 100 : 0);
  const std::string bar(percent * kBarWidth / 100, '#');
  std::string line = std::string(kEraseLine) + "[" + padded(bar, kBarWidth) + "] " +
                     padded(std::to_string(percent) + "%", 5) + visible(activity);
  if (line == shown_) return;
  write_to_standard_error(line);
  shown_ = std::move(line);
}

}  // namespace lexkb::cli
