#include "kb/lexicon/flags.hpp"

#include "kb/avt/notation.hpp"

namespace lexkb {

std::string PlaceNames::next_attribute(std::string_view attribute) {
  std::string step = "[";
  write_name(step, attribute);
  return numbered(step + ']');
}

std::string PlaceNames::next_value(std::string_view attribute, std::string_view value) {
  std::string step = "[";
  write_name(step, attribute);
  step += ": ";
  write_name(step, value);
  return numbered(step + ']');
}

std::string PlaceNames::numbered(const std::string& step) {
  const int number = ++seen_[step];
  return number == 1 ? parent_ + step : concat(parent_, step, number);
}

}  // namespace lexkb
