// The files here are made older than they are: a table has another name, which two migrations of
// the test's own put right. So nothing can read them unless both have run, in order.
#include "kb/file/file_writer.hpp"
#include "kb/file/open_file.hpp"
#include "kb/stores/lexicon_reader.hpp"
#include "lexkb/pack.hpp"
#include "tests/support/kb_test.hpp"
#include "tests/support/test_disk.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kFirstStep = "ALTER TABLE oldest RENAME TO older;";
constexpr std::string_view kSecondStep = R"(
ALTER TABLE older RENAME TO attribute_values;
-- IF TABLE entries
UPDATE entries SET lemma = 'working' WHERE lemma = 'pom';
-- IF TABLE packed_entries
UPDATE packed_entries SET lemma = 'packed' WHERE lemma = 'pom';
)";

std::vector<std::string_view> released_and(std::initializer_list<std::string_view> more) {
  std::vector<std::string_view> scripts(released_migrations().begin(), released_migrations().end());
  scripts.insert(scripts.end(), more);
  return scripts;
}

Strings lemmas_in(OpenFile& file) {
  return file.read([](Stores& stores) { return LexiconReader(stores).lemmas(); });
}

class MigrationTest : public KbTest {
 protected:
  void SetUp() override {
    import_tsv("pom\tpom\t[number: one]\npomi\tpom\t[number: many]\n");
    pack(open(), packed_path);
    for (const Path& path : {kb_path, packed_path})
      run_sql(path, "ALTER TABLE attribute_values RENAME TO oldest");
    old_bytes = read_file(kb_path);
  }

  void write_with(Migrations scripts) const {
    FileWriter(kb_path, Database::Mode::kWrite, scripts).commit();
  }
  [[nodiscard]] std::int64_t version() const { return std::stoi(sql("PRAGMA user_version").at(0)); }
  [[nodiscard]] bool is_untouched() const { return read_file(kb_path) == old_bytes; }

  const std::vector<std::string_view> migrations = released_and({kFirstStep, kSecondStep});
  const Path packed_path = folder / "packed.lkb";
  std::string old_bytes;
};

TEST_F(MigrationTest, AWriterMigratesOnce) {
  write_with(migrations);
  write_with(migrations);
  EXPECT_EQ(version(), newest_version(migrations));
  EXPECT_THAT(sql("SELECT lemma FROM lemmas; PRAGMA integrity_check"),
              ElementsAre("working", "ok"));
}

TEST_F(MigrationTest, OnlyTheMissingStepsAreTaken) {
  sql(concat(kFirstStep, "PRAGMA user_version = ", version() + 1));
  write_with(migrations);
  EXPECT_THAT(sql("SELECT lemma FROM lemmas"), ElementsAre("working"));
}

TEST_F(MigrationTest, TheOldIndexGoesAndEditsAreStillNoticed) {
  write_with(migrations);
  EXPECT_THAT(sql("SELECT id FROM lookup_index"), IsEmpty());
  EXPECT_THAT(sql("DELETE FROM forms; SELECT lemma FROM stale_lemmas"), ElementsAre("working"));
}

TEST_F(MigrationTest, AWriteThatIsNotCommittedDoesNotMigrate) {
  {
    FileWriter writer(kb_path, Database::Mode::kWrite, migrations);
    EXPECT_THAT(LexiconReader(writer.stores()).lemmas(), ElementsAre("working"));
  }
  EXPECT_TRUE(is_untouched());
}

TEST_F(MigrationTest, ANewFileHasTheNewestVersionWithoutMigrating) {
  FileWriter(folder / "new.lkb", Database::Mode::kCreate, migrations).commit();
  EXPECT_THAT(run_sql(folder / "new.lkb", "PRAGMA user_version"),
              ElementsAre(concat(newest_version(migrations))));
}

TEST_F(MigrationTest, AReaderMigratesACopyAndWritesNothing) {
  TestDisk read_only([](TestDisk::Step) {
    ADD_FAILURE() << "a reader wrote";
    return SQLITE_READONLY;
  });
  OpenFile working(kb_path, migrations);
  OpenFile packed(packed_path, migrations);
  EXPECT_THAT(lemmas_in(working), ElementsAre("working"));
  EXPECT_THAT(lemmas_in(packed), ElementsAre("packed"));
  EXPECT_FALSE(working.refresh());
  EXPECT_TRUE(is_untouched());
}

TEST_F(MigrationTest, AnImageIsMigratedInACopy) {
  const std::string image = read_file(packed_path);
  OpenFile file(std::as_bytes(std::span(image)), migrations);
  EXPECT_THAT(lemmas_in(file), ElementsAre("packed"));
  EXPECT_TRUE(image == read_file(packed_path));
}

TEST_F(MigrationTest, AReaderFollowsAnOlderFileThroughEditsAndItsMigration) {
  OpenFile file(kb_path, migrations);
  sql("UPDATE entries SET lemma = 'lup'");
  EXPECT_THAT(lemmas_in(file), ElementsAre("lup"));
  EXPECT_TRUE(file.refresh());
  write_with(migrations);
  sql("UPDATE entries SET lemma = 'pom'");
  EXPECT_THAT(lemmas_in(file), ElementsAre("pom"));
}

TEST_F(MigrationTest, AFailureLeavesTheFileAsItWas) {
  const auto faulty = released_and({kFirstStep, kSecondStep, "DELETE FROM nowhere"});
  const auto names_the_cause = AllOf(HasSubstr("test.lkb: "), HasSubstr("no such table: nowhere"),
                                     HasSubstr(concat("from format version ", version())));
  EXPECT_THAT(error_of([&] { write_with(faulty); }), names_the_cause);
  EXPECT_THAT(error_of([&] { OpenFile(kb_path, faulty).refresh(); }), names_the_cause);
  EXPECT_TRUE(is_untouched());
}

TEST_F(MigrationTest, ADiskFaultAtAnyStepLeavesTheFileAsItWas) {
  const Strings old_schema = sql("SELECT * FROM sqlite_schema");
  const std::int64_t old_version = version();
  int fault = 0;
  for (;; ++fault) {
    int step = 0;
    TestDisk disk([&](TestDisk::Step) { return step++ == fault ? SQLITE_IOERR : SQLITE_OK; });
    if (error_of([&] { write_with(migrations); }) == "no error") break;
    ASSERT_GT(step, fault);
    ASSERT_EQ(version(), old_version);
    ASSERT_TRUE(is_untouched() || sql("SELECT * FROM sqlite_schema") == old_schema);
  }
  EXPECT_GT(fault, 0);
  EXPECT_EQ(version(), newest_version(migrations));
}

TEST_F(MigrationTest, APackedFileIsNotMigratedByAWriter) {
  const std::string before = read_file(packed_path);
  EXPECT_THAT(
      error_of([&] { FileWriter(packed_path, Database::Mode::kWrite, migrations).commit(); }),
      HasSubstr("is packed"));
  EXPECT_TRUE(read_file(packed_path) == before);
}

TEST_F(MigrationTest, AnOlderLexkbRefusesTheMigratedFileEvenIfItHadItOpen) {
  sql("ALTER TABLE oldest RENAME TO attribute_values");
  const KnowledgeBase already_open = open();
  write_with(released_and({"CREATE TABLE novelty (x)"}));
  EXPECT_THAT(error_of([&] { return already_open.entries("pom"); }),
              HasSubstr("use a newer lexkb"));
  EXPECT_THAT(error_of([&] { open(); }), HasSubstr("use a newer lexkb"));
  EXPECT_THAT(refusal(french_sections()), HasSubstr("use a newer lexkb"));
}

}  // namespace
}  // namespace lexkb
