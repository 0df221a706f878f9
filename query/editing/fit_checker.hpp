#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "query/avt/set_algebra.hpp"

namespace lexkb {

/// Tests analyses against the configurator, each different tree once.
class FitChecker {
 public:
  /// Without a configurator everything fits.
  explicit FitChecker(std::optional<Avt> configurator) : configurator_(std::move(configurator)) {}

  /// Empty if each EC of the tree is contained in one of the configurator; else why not.
  const std::string& misfit(const Avt& features);

 private:
  bool fits(const Avt& features);
  std::string explain(const Avt& features);

  std::optional<Avt> configurator_;
  std::optional<SetAlgebra> algebra_;
  std::unordered_map<Avt, std::string> verdicts_;
};

}  // namespace lexkb
