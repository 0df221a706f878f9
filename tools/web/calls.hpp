// What the page asks of the knowledge base. page/api.js describes each question and answer.
#pragma once

#include <string>
#include <string_view>

#include "tools/web/workbench.hpp"

namespace lexkb::web {

/// From JSON to JSON. Throws Refusal for a bad request, and Error where the library does.
std::string answer(Workbench& bench, std::string_view call, std::string_view body);

}  // namespace lexkb::web
