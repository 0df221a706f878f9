#pragma once

#include "lexkb/count.hpp"
#include "tools/cli/command.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {

/// A line for each answer, or an element of the JSON array.
class Answers {
 public:
  Answers(const Arguments& arguments, Output& out)
      : out_(out), json_(out), as_json_(arguments.style == Style::kJson) {}

  void add(const Avt& tree) { add_text("tree", tree.to_string()); }
  void add(const Count& count) { add_text("count", count.to_string()); }
  void add(bool truth) { add_line(truth ? "true" : "false", Json::object({{"answer", truth}})); }

  void add_text(std::string_view key, std::string_view text) {
    add_line(text.ends_with('\n') ? text.substr(0, text.size() - 1) : text,
             as_json_ ? Json::object({{key, text}}) : Json::object());
  }

  /// The answer to a test that says why it fails.
  void add(const std::optional<std::string>& reason) {
    if (!reason) return add(true);
    add_line("false", Json::object({{"answer", false}, {"reason", *reason}}));
    explain(*reason);
  }

  void explain(const std::string& reason) {
    out_.flush();
    report(reason);
  }

  void finish() {
    if (as_json_) json_.finish();
  }

 private:
  void add_line(std::string_view text, const Json& json) {
    if (as_json_) return json_.add(json);
    out_ << text << '\n';
  }

  Output& out_;
  JsonLines json_;
  bool as_json_;
};

}  // namespace lexkb::cli
