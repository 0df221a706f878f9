#pragma once

#include <filesystem>
#include <map>

#include "importers/graalan/expansion.hpp"

namespace lexkb {

/// Fills an Expansion: the macro processor.
class Expander {
 public:
  Expander(Expansion& result, const std::string& encoding) : result_(result), encoding_(encoding) {}

  void run(TextReader& reader);

 private:
  using File = Expansion::File;
  struct Scope;

  /// A part of a file, and what the parameters in it stand for.
  struct Passage {
    const File* file = nullptr;
    std::string_view text = {};
    const Scope* scope = nullptr;
  };

  struct Macro {
    std::vector<std::string_view> parameters;
    Passage body;
  };

  /// One call of a macro, or one reading of a file.
  struct Scope {
    const Scope* outer = nullptr;
    std::optional<std::size_t> call = {};
    const Macro* macro = nullptr;
    std::vector<Passage> arguments = {};
    std::filesystem::path path = {};
  };

  const File& load(TextReader& reader);
  void expand(const Passage& passage);
  void copy(const Passage& passage, std::string_view part);

  /// Each takes what it handles off the front of `rest`.
  void define(const Passage& passage, std::string_view& rest);
  void include(const Passage& passage, std::string_view& rest);
  void substitute(const Passage& passage, std::string_view& rest);
  std::vector<Passage> take_arguments(const Passage& passage, std::string_view& rest) const;

  /// The size of the quoted text or comment that comes next, or 0.
  [[nodiscard]] std::size_t opaque_size(const Passage& passage, std::string_view rest) const;

  std::size_t note_call(const Passage& passage, std::string_view at, std::string_view macro);
  static Expansion::Spot spot_of(const Passage& passage, std::string_view at);
  [[noreturn]] void fail_at(const Passage& passage, std::string_view at,
                            std::string_view cause) const;

  Expansion& result_;
  const std::string& encoding_;
  std::map<std::string_view, Macro> macros_;
  std::map<std::filesystem::path, const File*> files_by_path_;
  std::size_t depth_ = 0;
  std::size_t steps_ = 0;
  std::size_t bytes_passed_ = 0;
};

}  // namespace lexkb
