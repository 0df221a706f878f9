#pragma once

#include "kb/limits.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {

/// The work and the depth that one operation on trees may use. Some inputs are hard in principle,
/// and must be refused rather than take all the time, memory or stack there is.
class Budget {
 public:
  /// What a new node or memo costs, in steps: about half its bytes.
  static constexpr std::uint64_t kNode = 100;

  /// One level of recursion, for as long as it lives.
  class Level {
   public:
    explicit Level(Budget& budget) : budget_(budget) {
      budget_.spend(kNode);
      if (budget_.depth_ == limits::kAlgebraDepth) {
        fail("the operation needs more nested decisions than the limit of ", limits::kAlgebraDepth);
      }
      ++budget_.depth_;
    }
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --budget_.depth_; }

   private:
    Budget& budget_;
  };

  [[nodiscard]] std::uint64_t spent() const { return steps_; }

  void spend(std::uint64_t steps) {
    steps_ += steps;
    if (steps_ > limits::kAlgebraSteps) {
      fail("the operation needs more work than the limit of ", limits::kAlgebraSteps,
           " steps; attributes that depend on each other in many ways make a tree hard");
    }
  }

 private:
  std::uint64_t steps_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace lexkb
