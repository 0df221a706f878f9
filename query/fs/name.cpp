#include "query/fs/name.hpp"

#include <mutex>
#include <unordered_set>

#include "kb/text/strings.hpp"

namespace lexkb::fs {

Name::Name(std::string_view text) {
  // Never destroyed, as an app's static structures may outlive any static here.
  static auto* const kTexts = new std::unordered_set<std::string, StringHash, std::equal_to<>>;
  static std::mutex mutex;
  const std::scoped_lock lock(mutex);
  const auto found = kTexts->find(text);
  text_ = found != kTexts->end() ? &*found : &*kTexts->emplace(text).first;
}

}  // namespace lexkb::fs
