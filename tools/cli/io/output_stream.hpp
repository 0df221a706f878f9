#pragma once

#include <ostream>
#include <streambuf>

#include "tools/cli/io/output.hpp"

namespace lexkb::cli {

/// The output as the library's writers take it. What Output throws passes through.
class OutputStream : private std::streambuf, public std::ostream {
 public:
  explicit OutputStream(Output& output) : std::ostream(this), output_(output) {
    exceptions(badbit);
  }

 private:
  std::streamsize xsputn(const char* text, std::streamsize size) override {
    output_ << std::string_view(text, static_cast<std::size_t>(size));
    return size;
  }

  int overflow(int c) override {
    if (c != std::char_traits<char>::eof()) output_ << static_cast<char>(c);
    return 0;
  }

  Output& output_;
};

}  // namespace lexkb::cli
