// The scalar functions on trees.
#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <optional>

#include "lexkb/algebra.hpp"
#include "tools/sqlite_extension/extension.hpp"
#include "tools/sqlite_extension/tree_cache.hpp"

namespace lexkb::sql {
namespace {

using Trees = std::array<Avt, 2>;

void set_result(sqlite3_context* call, bool answer) { sqlite3_result_int(call, answer ? 1 : 0); }

void set_result(sqlite3_context* call, const Avt& tree) { set_text(call, tree.to_string()); }

void set_result(sqlite3_context* call, const Count& count) {
  constexpr std::uint64_t kLargest = std::numeric_limits<sqlite3_int64>::max();
  const std::optional<std::uint64_t> number = count.to_uint64();
  if (number && *number <= kLargest) {
    sqlite3_result_int64(call, static_cast<sqlite3_int64>(*number));
  } else {
    set_text(call, count.to_string());
  }
}

template <Avt (*operation)(const Avt&, const Avt&, By)>
void by_ecs(sqlite3_context* call, const Trees& trees) {
  set_result(call, operation(trees[0], trees[1], By::kEcs));
}

template <auto operation>
void of_two(sqlite3_context* call, const Trees& trees) {
  set_result(call, operation(trees[0], trees[1]));
}

void count(sqlite3_context* call, const Trees& trees) { set_result(call, count_ecs(trees[0])); }

struct Function {
  const char* name;
  int operands;
  void (*answer)(sqlite3_context*, const Trees&);
};

constexpr std::array<Function, 7> kFunctions{{
    {"avt_count", 1, count},
    {"avt_intersect", 2, by_ecs<intersect>},
    {"avt_subtract", 2, by_ecs<subtract>},
    {"avt_union", 2, by_ecs<unite>},
    {"avt_unify", 2, of_two<unify>},
    {"avt_unifiable", 2, of_two<unifiable>},
    {"avt_matches", 2, of_two<matches>},
}};

struct Registered {
  Function function;
  std::shared_ptr<TreeCache> trees;
};

/// A tree too large for the cache is left with the statement, which keeps it if it is a constant.
/// Doing that for every tree would cost a scan two allocations a row.
Avt read_operand(sqlite3_context* call, int position, sqlite3_value* value, TreeCache& trees) {
  if (const void* kept = sqlite3_get_auxdata(call, position)) return *static_cast<const Avt*>(kept);
  const std::string_view text = text_of(value);
  Avt tree = trees.read(text);
  if (!TreeCache::keeps(text, tree))
    sqlite3_set_auxdata(call, position, new Avt(tree), destroy<Avt>);
  return tree;
}

void set_error(sqlite3_context* call, const char* function, const char* cause) {
  char* message = sqlite3_mprintf("%s: %s", function, cause);
  sqlite3_result_error(call, message != nullptr ? message : cause, -1);
  sqlite3_free(message);
}

void call_function(sqlite3_context* call, int size, sqlite3_value** values) {
  if (std::any_of(values, values + size, is_null)) return;
  const auto& self = *static_cast<const Registered*>(sqlite3_user_data(call));
  const int status = guarded(
      [&] {
        Trees trees;
        for (int i = 0; i < size; ++i)
          trees[static_cast<std::size_t>(i)] = read_operand(call, i, values[i], *self.trees);
        self.function.answer(call, trees);
        return SQLITE_OK;
      },
      [&](const char* cause) { set_error(call, self.function.name, cause); });
  if (status == SQLITE_NOMEM) sqlite3_result_error_nomem(call);
}

}  // namespace

int register_functions(sqlite3* connection, const std::shared_ptr<TreeCache>& trees) {
  for (const Function& function : kFunctions) {
    const int status = sqlite3_create_function_v2(
        connection, function.name, function.operands,
        SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS, new Registered{function, trees},
        call_function, nullptr, nullptr, destroy<Registered>);
    if (status != SQLITE_OK) return status;
  }
  return SQLITE_OK;
}

}  // namespace lexkb::sql
