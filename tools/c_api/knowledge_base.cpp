#include "tools/c_api/handles.hpp"

using lexkb::KnowledgeBase;
using lexkb::c_api::guarded;
using lexkb::c_api::hand_over;
using lexkb::c_api::required;

namespace {

std::uint64_t new_generation() {
  static std::atomic<std::uint64_t> last = 0;
  return ++last;
}

}  // namespace

const char* lexkb_version() {
  return lexkb::version().data();  // A view of a literal, so it ends with NUL.
}

lexkb_kb* lexkb_open(const char* path, char** error) {
  return guarded(error, [&] {
    return new lexkb_kb{KnowledgeBase::open(required(path, "path")), new_generation()};
  });
}

lexkb_kb* lexkb_open_buffer(const void* image, size_t size, char** error) {
  return guarded(error, [&] {
    const auto* bytes = static_cast<const std::byte*>(required(image, "image"));
    return new lexkb_kb{KnowledgeBase::open_buffer({bytes, size}), new_generation()};
  });
}

void lexkb_close(lexkb_kb* kb) { delete kb; }

int lexkb_refresh(lexkb_kb* kb, char** error) {
  return guarded(error, [&] {
    const bool changed = required(kb, "kb")->base.refresh();
    // Even if unchanged: another thread may have taken the snapshot and not yet got this far.
    kb->generation = new_generation();
    return changed ? 1 : 0;
  });
}

char* lexkb_language(const lexkb_kb* kb, char** error) {
  return guarded(error, [&] { return hand_over(required(kb, "kb")->base.language()); });
}

lexkb_avt* lexkb_tree(const lexkb_kb* kb, const char* name, char** error) {
  return guarded(error,
                 [&] { return hand_over(required(kb, "kb")->base.tree(required(name, "name"))); });
}
