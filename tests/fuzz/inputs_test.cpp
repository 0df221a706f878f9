// Runs the fuzzer's seeds, and the inputs that once showed a fault.
#include "tests/fuzz/targets.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb::fuzz {
namespace {

TEST(FuzzInputs, AreAnsweredOrRefused) {
  for (const Target& target : targets()) {
    std::size_t inputs = 0;
    for (const auto& entry :
         std::filesystem::directory_iterator(source_path("tests/fuzz/inputs") / target.name)) {
      EXPECT_NO_THROW(target.run(read_file(entry.path()))) << entry.path();
      ++inputs;
    }
    EXPECT_GT(inputs, 0) << target.name;
  }
}

}  // namespace
}  // namespace lexkb::fuzz
