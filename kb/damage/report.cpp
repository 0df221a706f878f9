#include "kb/damage/report.hpp"

#include <algorithm>

namespace lexkb {

void DamageReport::add(std::string place, std::string cause) {
  const auto is_same = [&](const Damage& known) {
    return known.cause == cause && known.place == place;
  };
  if (!is_full() && std::ranges::none_of(found_, is_same))
    found_.push_back({std::move(place), std::move(cause)});
}

std::string DamageReport::cause_of(const Error& error, const Database& database) {
  std::string cause = error.what();
  for (const std::string& opening : {database.name() + ": ", std::string("is damaged: ")}) {
    if (cause.starts_with(opening)) cause.erase(0, opening.size());
  }
  return cause;
}

std::string_view remedy_for_derived(Stores& stores) {
  return stores.settings.is_packed()
             ? "; pack the working file again"
             : "; `DELETE FROM lookup_index` and then `lexkb update` derive it anew";
}

}  // namespace lexkb
