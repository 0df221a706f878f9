// Serving the page and its calls, to a browser on this computer and to no other site's page.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace lexkb::web {

inline constexpr std::size_t kMaxRequestBytes = std::size_t{4} << 20U;

enum class Status : std::uint16_t {
  kOk = 200,
  kBadRequest = 400,
  kForbidden = 403,
  kNotFound = 404,
  kMethodNotAllowed = 405,
  kConflict = 409,
  kTooLarge = 413,
  kUnsupportedType = 415,
  kUnprocessable = 422,
  kFailed = 500,
};

/// Is answered with its status, and its cause as plain text.
class Refusal : public std::runtime_error {
 public:
  Refusal(Status answer, const std::string& cause) : std::runtime_error(cause), status(answer) {}

  Status status;
};

/// From the JSON that is posted to /api/NAME to the JSON of the answer. Called on many threads.
using Calls = std::function<std::string(std::string_view name, std::string_view body)>;

/// Listens on 127.0.0.1 until the process is ended; port 0 is any free one. Throws Error if the
/// port cannot be had.
void serve(int port, const Calls& calls, const std::function<void(const std::string& url)>& ready);

}  // namespace lexkb::web
