// lexkb-serve KB PORT read|edit. `lexkb serve` reads the user's command line, and starts this.
#include <charconv>
#include <cstdint>
#include <iostream>
#include <mutex>
#include <optional>
#include <string_view>
#include <vector>

#include "lexkb/editor.hpp"
#include "tools/web/calls.hpp"
#include "tools/web/http.hpp"

namespace lexkb::web {
namespace {

std::optional<std::uint16_t> port_of(std::string_view text) {
  std::uint16_t port = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), port);
  return fault == std::errc() && end == text.data() + text.size() ? std::optional(port)
                                                                  : std::nullopt;
}

void run(const std::filesystem::path& file, int port, bool editable) {
  Workbench bench(file, editable);
  if (editable) {
    // A file that cannot be edited is refused now, and not after the user has typed a word.
    const Editor trial(file);
  }
  std::mutex turn;
  serve(
      port,
      [&](std::string_view call, std::string_view body) {
        const std::scoped_lock lock(turn);
        return answer(bench, call, body);
      },
      [](const std::string& url) {
        std::cout << url << std::endl;
        std::cerr << "Open this address in a browser. Ctrl+C stops the server.\n";
      });
}

}  // namespace
}  // namespace lexkb::web

int main(int argc, char** argv) {
  const std::vector<std::string_view> words(argv, argv + argc);
  const auto port = words.size() == 4 ? lexkb::web::port_of(words[2]) : std::nullopt;
  if (!port) {
    std::cerr << "lexkb-serve is started by `lexkb serve`. See `lexkb serve --help`.\n";
    return 2;
  }
  try {
    lexkb::web::run(words[1], *port, words[3] == "edit");
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "lexkb: " << error.what() << '\n';
    return 1;
  }
}
