#pragma once

#include <memory>
#include <mutex>

namespace lexkb {

/// A value that the first thread to ask for it makes, while the others wait. Only that caller needs
/// the type's definition, so a program that never asks links none of its code.
template <class T>
class Lazy {
 public:
  template <class... Sources>
  const T& get(const Sources&... sources) const {
    std::call_once(made_, [&] { value_ = std::make_shared<const T>(sources...); });
    return *value_;
  }

 private:
  mutable std::once_flag made_;
  mutable std::shared_ptr<const T> value_;
};

}  // namespace lexkb
