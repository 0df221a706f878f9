// Where C++ ends: exceptions become messages, and pointers from C are checked.
#pragma once

#include <string_view>
#include <type_traits>

#include "lexkb/lexkb.h"

namespace lexkb::c_api {

/// A copy for the caller to give to lexkb_free.
char* hand_over(std::string_view text);

/// Sets `*error`, if it is wanted, to the message of the exception that is being handled.
void report_exception(char** error) noexcept;

[[noreturn]] void refuse_null(const char* argument);

/// The body of every call that can fail: what `work` returns, or else NULL or -1.
template <class Work>
auto guarded(char** error, Work work) noexcept -> decltype(work()) {
  if (error == nullptr || *error == nullptr) {
    try {
      return work();
    } catch (...) {
      report_exception(error);
    }
  }
  if constexpr (std::is_pointer_v<decltype(work())>) {
    return nullptr;
  } else {
    return -1;
  }
}

template <class Pointee>
Pointee* required(Pointee* pointer, const char* argument) {
  if (pointer == nullptr) refuse_null(argument);
  return pointer;
}

}  // namespace lexkb::c_api
