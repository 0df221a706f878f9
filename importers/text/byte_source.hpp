#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>

struct gzFile_s;  // NOLINT(readability-identifier-naming): zlib's name

namespace lexkb {

/// How a pipe or a terminal on standard input is read. A short block is too little to know a table
/// by.
enum class Pace : std::uint8_t { kFullBlocks, kAsItArrives };

/// The bytes of a file or of standard input ("-"), unpacked if they are gzipped.
class ByteSource {
 public:
  explicit ByteSource(const std::filesystem::path& path, Pace pace = Pace::kFullBlocks);

  [[nodiscard]] const std::string& name() const { return name_; }

  /// Appends the next block, and says whether there was any.
  bool read_into(std::string& bytes);

  /// How much has been read, from 0 to 1; 0 for a pipe.
  [[nodiscard]] double fraction() const;

 private:
  bool read_what_arrived(std::string& bytes);

  std::string name_;
  std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
  std::uintmax_t size_ = 0;
  bool is_live_;
  std::uintmax_t arrived_ = 0;
};

}  // namespace lexkb
