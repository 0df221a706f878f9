#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "importers/text/text_reader.hpp"
#include "kb/text/label.hpp"

namespace lexkb {

/// A GRAALAN file without comments, with its includes and macros carried out. It knows where each
/// byte came from.
class Expansion {
 public:
  /// `encoding` is for the included files. Throws Error, with the place, for a loop or a bad call.
  Expansion(TextReader& file, const std::string& encoding);

  [[nodiscard]] std::string_view text() const { return text_; }

  /// "file:line".
  [[nodiscard]] std::string place(std::size_t offset) const;

  /// "file:line:column: cause" and the line itself, and the same for each call that led there.
  [[nodiscard]] std::string placed(std::size_t offset, std::string_view cause) const;

 private:
  friend class Expander;

  struct File {
    std::string name;
    std::string text;
    std::vector<std::size_t> line_starts = {};
  };

  /// A byte of a file, as it was reached by a call or an include.
  struct Spot {
    const File* file = nullptr;
    std::size_t offset = 0;
    std::optional<std::size_t> call = {};
  };

  struct Call {
    Spot spot;
    std::string_view macro;  ///< Empty for an include.
  };

  /// From `start` on, the text is a copy of what stands at `spot`.
  struct Piece {
    std::size_t start;
    Spot spot;
  };

  [[nodiscard]] Spot spot_of(std::size_t offset) const;
  [[nodiscard]] std::string describe(Spot spot, std::string_view cause) const;
  static std::size_t line_of(const Spot& spot);

  std::deque<File> files_;
  std::vector<Call> calls_;
  std::vector<Piece> pieces_;
  std::string text_;
};

/// The label that the text begins with, if any.
std::string_view first_label(std::string_view text);

/// The size of the comment that the text begins with, or 0. One that is never closed is npos.
std::size_t comment_size(std::string_view text);

}  // namespace lexkb
