// Each write, sync, truncate and delete of each kind of change fails in turn.
#include <fstream>

#include "kb/text/strings.hpp"
#include "lexkb/editor.hpp"
#include "lexkb/pack.hpp"
#include "tests/support/kb_test.hpp"
#include "tests/support/test_disk.hpp"

namespace lexkb {
namespace {

namespace fs = std::filesystem;
using Step = TestDisk::Step;
using testing::AnyOf;
using testing::IsSubsetOf;

enum class Change : std::uint8_t { kFirstImport, kLaterImport, kEdit, kFirstPack, kLaterPack };

Strings names_in(const Path& folder) {
  Strings names;
  for (const fs::directory_entry& file : fs::directory_iterator(folder))
    names.push_back(file.path().filename());
  return names;
}

Strings every_row(const Path& file) {
  Strings rows = run_sql(file, "PRAGMA integrity_check; SELECT * FROM sqlite_schema");
  std::string queries;
  for (const std::string& table :
       run_sql(file, "SELECT name FROM sqlite_schema WHERE type = 'table'"))
    queries += concat("SELECT * FROM ", table, ';');
  for (std::string& row : run_sql(file, queries)) rows.push_back(std::move(row));
  return rows;
}

class DiskFaultTest : public KbTest, public testing::WithParamInterface<Change> {
 protected:
  void SetUp() override {
    import({cats_}, {.language = "eng"});
    if (GetParam() == Change::kLaterPack) {
      pack(open(), old_);
      import({dogs_});
    } else if (GetParam() == Change::kLaterImport || GetParam() == Change::kEdit) {
      fs::copy_file(kb_path, old_);
    }
    go_back();
    TestDisk disk([this](Step) {
      ++steps;
      return SQLITE_OK;
    });
    change();
    // A packed file is closed before it takes its name, so by then it was durable.
    EXPECT_THAT(disk.unsynced(), IsEmpty());
    fs::copy_file(target, new_);
    ASSERT_THAT(run_sql(new_, "PRAGMA integrity_check"), ElementsAre("ok"));
    ASSERT_NE(read_file(old_), read_file(new_));
    RecordProperty("steps", steps);
  }

  void go_back() const {
    fs::remove_all(place);
    fs::create_directory(place);
    if (fs::exists(old_)) fs::copy_file(old_, target);
  }

  void change() const {
    if (GetParam() == Change::kEdit) {
      Editor editor(target);
      editor.add_like("rat", "cat");
      editor.remove("cat");
      editor.commit();
    } else if (GetParam() == Change::kFirstPack || GetParam() == Change::kLaterPack) {
      pack(open(), target);
    } else {
      import_files(target, {dogs_}, {.language = "eng"});
    }
  }

  /// Makes the change on a disk with this verdict. Returns what the caller was told it would find.
  std::string change_on(const TestDisk::Verdict& verdict) const {
    go_back();
    TestDisk disk(verdict);
    const std::string message = error_of([this] { change(); });
    if (message == "no error") return "new";
    EXPECT_THAT(message, AllOf(HasSubstr(target.string() + ": "), HasSubstr("disk")));
    return "old";
  }

  /// "old", "new" or "neither". Where there was no file, an empty one counts as old.
  std::string content_in(const Path& file) const {
    const std::string bytes = read_file(file);
    if (bytes == read_file(old_)) return "old";
    if (bytes == read_file(new_)) return "new";
    // A rollback need not restore the bytes of free pages.
    return fs::exists(old_) && every_row(file) == every_row(old_) ? "old" : "neither";
  }

  /// The same, once a reader has opened the file.
  std::string reopened(const Path& file) const {
    TestDisk healthy;
    const std::string message = error_of([&] { KnowledgeBase::open(file); });
    if (!read_file(file).empty()) {
      EXPECT_EQ(message, "no error");
    }
    return content_in(file);
  }

  void expect_no_litter(const std::string& content) const {
    EXPECT_EQ(names_in(place),
              content == "new" || fs::exists(old_) ? Strings{"target.lkb"} : Strings{});
  }

  const Path place = fs::canonical(folder) / "disk";
  const Path target = place / "target.lkb";
  int steps = 0;

 private:
  const Path cats_ = write("cats.tsv", "cat\tcat\t[number: one]\ncats\tcat\t[number: many]\n");
  const Path dogs_ = write("dogs.tsv", "dog\tdog\t[number: one]\ndogs\tdog\t[number: many]\n");
  const Path old_ = folder / "old.lkb";
  const Path new_ = folder / "new.lkb";
};

TEST_P(DiskFaultTest, OneFaultLeavesTheFileWholeAtOnce) {
  for (int fault = 0; fault < steps && !HasFailure(); ++fault) {
    SCOPED_TRACE(concat("step ", fault, " of ", steps));
    int step = 0;
    const std::string told =
        change_on([&](Step) { return step++ == fault ? SQLITE_IOERR : SQLITE_OK; });
    ASSERT_GT(step, fault);
    expect_no_litter(told);
    EXPECT_EQ(content_in(target), told);
  }
}

TEST_P(DiskFaultTest, ADiskThatDiesLeavesTheFileWholeForItsNextReader) {
  for (int fault = 0; fault < steps && !HasFailure(); ++fault) {
    SCOPED_TRACE(concat("step ", fault, " of ", steps));
    int step = 0;
    const std::string told = change_on([&](Step kind) {
      if (step++ < fault) return SQLITE_OK;
      return kind == Step::kWrite ? SQLITE_FULL : SQLITE_IOERR;
    });
    EXPECT_EQ(reopened(target), told);
    // A journal that could not be deleted, and has nothing to undo, goes with the next write.
    EXPECT_THAT(names_in(place), IsSubsetOf({"target.lkb", "target.lkb-journal"}));
    if (told == "old" && fs::exists(place / "target.lkb-journal")) {
      TestDisk healthy;
      change();
      expect_no_litter("new");
      EXPECT_EQ(content_in(target), "new");
    }
  }
}

// Before each step, the folder is copied as a kill would leave it, and once more for each file that
// a power cut could take back to its last sync while the others keep their writes.
TEST_P(DiskFaultTest, AKillOrAPowerCutLeavesTheOldOrTheNew) {
  Paths remains;
  const auto copy_folder = [&] {
    remains.push_back(folder / concat("remains", remains.size()));
    fs::copy(place, remains.back());
    return remains.back();
  };
  go_back();
  {
    TestDisk disk([&](Step) {
      copy_folder();
      for (const auto& [path, synced] : disk.unsynced())
        std::ofstream(copy_folder() / path.filename(), std::ios::binary) << synced;
      return SQLITE_OK;
    });
    change();
  }
  ASSERT_GT(std::ssize(remains), steps);
  for (const Path& copy : remains)
    ASSERT_THAT(reopened(copy / "target.lkb"), AnyOf("old", "new")) << copy;
}

std::string name_of_change(const testing::TestParamInfo<Change>& change) {
  return Strings{"FirstImport", "LaterImport", "Edit", "FirstPack", "LaterPack"}.at(change.index);
}

INSTANTIATE_TEST_SUITE_P(Each, DiskFaultTest,
                         testing::Values(Change::kFirstImport, Change::kLaterImport, Change::kEdit,
                                         Change::kFirstPack, Change::kLaterPack),
                         name_of_change);

using StrayJournalTest = KbTest;

TEST_F(StrayJournalTest, IsNotPlayedBackIntoANewPackedFile) {
  const Path journal = folder / "test.lkb-journal";
  import(french_sections());
  {
    TestDisk disk([&](Step step) {
      if (step == Step::kDelete) fs::copy_file(journal, folder / "out.lkb-journal");
      return SQLITE_OK;
    });
    sql("DELETE FROM forms WHERE form = 'yeux'");
  }
  pack(open(), folder / "out.lkb");
  EXPECT_EQ(content_of(folder / "out.lkb"), content());
}

}  // namespace
}  // namespace lexkb
