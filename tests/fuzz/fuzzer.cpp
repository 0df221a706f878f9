// libFuzzer's entry, for the target that $LEXKB_FUZZ_TARGET names.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>

#include "tests/fuzz/targets.hpp"

namespace {

const lexkb::fuzz::Target& chosen_target() {
  const char* name = std::getenv("LEXKB_FUZZ_TARGET");
  for (const lexkb::fuzz::Target& target : lexkb::fuzz::targets()) {
    if (name != nullptr && target.name == name) return target;
  }
  throw std::invalid_argument("LEXKB_FUZZ_TARGET must name a folder of tests/fuzz/inputs");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const lexkb::fuzz::Target& target = chosen_target();
  target.run({reinterpret_cast<const char*>(data), size});
  return 0;
}
