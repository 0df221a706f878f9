#pragma once

#include "kb/file/format.hpp"
#include "kb/stores/stores.hpp"

namespace lexkb {

/// The one transaction in which a file is written. Unless it is committed the file stays as it
/// was, and one that did not exist is taken away again.
class FileWriter {
 public:
  /// Refuses a foreign, newer or packed file, and migrates an older one. With Mode::kCreate, a
  /// missing one is made.
  FileWriter(const std::filesystem::path& path, Database::Mode mode,
             Migrations migrations = released_migrations());

  Stores& stores() { return stores_; }
  void commit();

 private:
  /// Goes last, when the rollback has left a new file empty and the connection is closed.
  class Leftover {
   public:
    explicit Leftover(std::filesystem::path path);
    Leftover(const Leftover&) = delete;
    Leftover& operator=(const Leftover&) = delete;
    ~Leftover();

   private:
    std::filesystem::path path_;
    bool existed_;
  };

  Leftover leftover_;
  Database database_;
  Transaction transaction_;
  Stores stores_{database_};
};

}  // namespace lexkb
