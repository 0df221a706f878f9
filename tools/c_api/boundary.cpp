#include "tools/c_api/boundary.hpp"

#include <array>
#include <new>
#include <string>

#include "lexkb/error.hpp"

namespace lexkb::c_api {
namespace {

/// The one message that needs no memory. lexkb_free knows it by its address.
char* out_of_memory() {
  static auto message = std::to_array("out of memory");
  return message.data();
}

char* current_message() {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    return out_of_memory();
  } catch (const std::exception& exception) {
    return hand_over(exception.what());
  } catch (...) {
    return hand_over("an unknown fault");
  }
}

}  // namespace

char* hand_over(std::string_view text) {
  char* copy = new char[text.size() + 1];
  copy[text.copy(copy, text.size())] = '\0';
  return copy;
}

void report_exception(char** error) noexcept {
  if (error == nullptr) return;
  try {
    *error = current_message();
  } catch (const std::bad_alloc&) {
    *error = out_of_memory();
  }
}

void refuse_null(const char* argument) {
  throw Error(std::string("the argument `") + argument + "` is NULL");
}

}  // namespace lexkb::c_api

// NOLINTNEXTLINE(readability-non-const-parameter): so that C cannot pass a string that is only lent
void lexkb_free(char* text) {
  if (text != lexkb::c_api::out_of_memory()) delete[] text;
}
