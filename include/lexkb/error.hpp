#pragma once

#include <stdexcept>

#include "lexkb/visibility.h"

namespace lexkb {

/// The one exception that lexkb throws, besides std::bad_alloc. `what()` is written for the person
/// who ran the program: it names the file, the line and the cause, where there are such.
class LEXKB_API Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace lexkb
