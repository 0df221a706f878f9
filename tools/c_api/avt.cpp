#include <functional>

#include "lexkb/algebra.hpp"
#include "tools/c_api/handles.hpp"

using lexkb::Avt;
using lexkb::By;
using lexkb::c_api::guarded;
using lexkb::c_api::hand_over;
using lexkb::c_api::required;
using lexkb::c_api::tree_of;

struct lexkb_stream {  // NOLINT(readability-identifier-naming): the C header names it
  lexkb::TreeStream trees;
};

namespace {

By by_of(int by) {
  if (by == LEXKB_BY_ECS) return By::kEcs;
  if (by == LEXKB_BY_PATHS) return By::kPaths;
  throw lexkb::Error("the argument `by` is " + std::to_string(by) +
                     "; use LEXKB_BY_ECS or LEXKB_BY_PATHS");
}

lexkb_avt* combine(Avt (*operation)(const Avt&, const Avt&, By), const lexkb_avt* left,
                   const lexkb_avt* right, int by, char** error) {
  return guarded(error, [&] {
    return hand_over(operation(tree_of(left, "left"), tree_of(right, "right"), by_of(by)));
  });
}

int compare(bool (*test)(const Avt&, const Avt&), const lexkb_avt* left, const lexkb_avt* right,
            char** error) {
  return guarded(error,
                 [&] { return test(tree_of(left, "left"), tree_of(right, "right")) ? 1 : 0; });
}

}  // namespace

lexkb_avt* lexkb_avt_parse(const char* text, char** error) {
  return guarded(error, [&] { return hand_over(Avt::parse(required(text, "text"))); });
}

lexkb_avt* lexkb_avt_evaluate(const char* text, const lexkb_avt* configurator, char** error) {
  return guarded(error, [&] {
    std::function<Avt()> source;
    if (configurator != nullptr) source = [configurator] { return configurator->tree; };
    return hand_over(lexkb::evaluate(required(text, "text"), source));
  });
}

void lexkb_avt_free(lexkb_avt* tree) { delete tree; }

char* lexkb_avt_to_string(const lexkb_avt* tree, char** error) {
  return guarded(error, [&] { return hand_over(tree_of(tree, "tree").to_string()); });
}

char* lexkb_avt_count(const lexkb_avt* tree, int by, char** error) {
  return guarded(error, [&] {
    const auto count = by_of(by) == By::kEcs ? lexkb::count_ecs : lexkb::count_paths;
    return hand_over(count(tree_of(tree, "tree")).to_string());
  });
}

lexkb_avt* lexkb_avt_intersect(const lexkb_avt* left, const lexkb_avt* right, int by,
                               char** error) {
  return combine(lexkb::intersect, left, right, by, error);
}

lexkb_avt* lexkb_avt_subtract(const lexkb_avt* left, const lexkb_avt* right, int by, char** error) {
  return combine(lexkb::subtract, left, right, by, error);
}

lexkb_avt* lexkb_avt_union(const lexkb_avt* left, const lexkb_avt* right, int by, char** error) {
  return combine(lexkb::unite, left, right, by, error);
}

lexkb_avt* lexkb_avt_unify(const lexkb_avt* left, const lexkb_avt* right, char** error) {
  return guarded(error, [&] {
    return hand_over(lexkb::unify(tree_of(left, "left"), tree_of(right, "right")));
  });
}

lexkb_avt* lexkb_avt_repair(const lexkb_avt* tree, char** error) {
  return guarded(error, [&] { return hand_over(lexkb::repair(tree_of(tree, "tree"))); });
}

lexkb_avt* lexkb_avt_normalize(const lexkb_avt* tree, char** error) {
  return guarded(error, [&] { return hand_over(lexkb::normalize(tree_of(tree, "tree"))); });
}

lexkb_avt* lexkb_avt_order(const lexkb_avt* tree, int by, char** error) {
  return guarded(error, [&] { return hand_over(lexkb::order(tree_of(tree, "tree"), by_of(by))); });
}

int lexkb_avt_compatible(const lexkb_avt* left, const lexkb_avt* right, char** error) {
  return compare(lexkb::compatible, left, right, error);
}

int lexkb_avt_unifiable(const lexkb_avt* left, const lexkb_avt* right, char** error) {
  return compare(lexkb::unifiable, left, right, error);
}

int lexkb_avt_equivalent(const lexkb_avt* left, const lexkb_avt* right, char** error) {
  return compare(lexkb::equivalent, left, right, error);
}

int lexkb_avt_subsumes(const lexkb_avt* general, const lexkb_avt* specific, char** error) {
  return guarded(error, [&] {
    return lexkb::subsumes(tree_of(general, "general"), tree_of(specific, "specific")) ? 1 : 0;
  });
}

int lexkb_avt_matches(const lexkb_avt* tree, const lexkb_avt* filter, char** error) {
  return guarded(error, [&] {
    return lexkb::matches(tree_of(tree, "tree"), tree_of(filter, "filter")) ? 1 : 0;
  });
}

int lexkb_avt_well_formed(const lexkb_avt* tree, char** error) {
  return guarded(error, [&] { return lexkb::well_formed(tree_of(tree, "tree")) ? 1 : 0; });
}

lexkb_stream* lexkb_avt_stream(const lexkb_avt* tree, int by, char** error) {
  return guarded(error, [&] {
    const auto stream = by_of(by) == By::kEcs ? lexkb::ecs : lexkb::paths;
    return new lexkb_stream{stream(tree_of(tree, "tree"))};
  });
}

int lexkb_stream_next(lexkb_stream* stream, lexkb_avt** tree, char** error) {
  if (tree != nullptr) *tree = nullptr;
  return guarded(error, [&] {
    required(tree, "tree");
    auto position = required(stream, "stream")->trees.begin();
    if (position == lexkb::TreeStream::end()) return 0;
    Avt current = *position;
    ++position;
    *tree = hand_over(std::move(current));
    return 1;
  });
}

void lexkb_stream_free(lexkb_stream* stream) { delete stream; }
