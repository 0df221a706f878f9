// Readers and writers of one file at the same time.
#include <atomic>
#include <future>
#include <thread>

#include "kb/file/file_writer.hpp"
#include "lexkb/editor.hpp"
#include "lexkb/pack.hpp"
#include "tests/support/kb_test.hpp"
#include "tests/support/test_disk.hpp"

namespace lexkb {
namespace {

class ConcurrentWriteTest : public KbTest {
 protected:
  void SetUp() override { import_tsv("pom\tpom\t[number: one]\npomi\tpom\t[number: many]\n"); }

  void add(std::string_view lemma) const {
    Editor editor(kb_path);
    editor.add_like(lemma, "pom");
    editor.commit();
  }
};

TEST_F(ConcurrentWriteTest, ReadersAnswerDuringAWriteLargerThanTheCache) {
  TestDisk never_waits;
  KnowledgeBase before = open();
  FileWriter writer(kb_path, Database::Mode::kWrite);
  Database& database = writer.stores().database;
  const std::int64_t cache_bytes = -1024 * database.number("PRAGMA cache_size").value_or(0);
  ASSERT_GT(cache_bytes, 0);
  database.run("DELETE FROM entries");
  database.run(
      concat("CREATE TABLE ballast AS SELECT zeroblob(", cache_bytes + cache_bytes / 4, ")"));

  EXPECT_FALSE(before.refresh());
  EXPECT_EQ(before.entries("pom").size(), 1);
  EXPECT_THAT(lookup("pomi"), ElementsAre("pomi pom [number: many]"));
  EXPECT_THAT(sql("SELECT count(*) FROM forms"), ElementsAre("2"));
}

TEST_F(ConcurrentWriteTest, ASecondWriterIsToldWhyNot) {
  TestDisk never_waits;
  Editor first(kb_path);
  first.add_like("lup", "pom");
  EXPECT_THAT(error_of([&] { add("urs"); }), HasSubstr("test.lkb: another program has it locked"));
  first.commit();
  EXPECT_THAT(sql("SELECT lemma FROM lemmas"), UnorderedElementsAre("pom", "lup"));
}

TEST_F(ConcurrentWriteTest, ASecondWriterThreadWaitsItsTurn) {
  Editor first(kb_path);
  first.add_like("lup", "pom");
  std::future<void> second = std::async(std::launch::async, [this] { add("urs"); });
  EXPECT_EQ(second.wait_for(std::chrono::milliseconds(100)), std::future_status::timeout);
  first.commit();
  second.get();
  EXPECT_THAT(sql("SELECT lemma FROM lemmas"), UnorderedElementsAre("pom", "lup", "urs"));
}

TEST_F(ConcurrentWriteTest, AWriterThreadNeverClaimsAFileThatAFailedFirstWriterTookAway) {
  const Path path = folder / "new.lkb";
  std::future<std::string> second;
  {
    const Editor abandoned = Editor::open_or_create(path);
    second = std::async(std::launch::async,
                        [&] { return error_of([&] { import_files(path, french_sections()); }); });
    second.wait_for(std::chrono::milliseconds(100));
  }
  if (const std::string message = second.get(); message == "no error") {
    EXPECT_THAT(content_of(path), Not(IsEmpty()));
  } else {
    EXPECT_THAT(message, HasSubstr("new.lkb: was removed or replaced"));
  }
}

TEST_F(ConcurrentWriteTest, AWriteToARemovedFileIsAnError) {
  Editor editor(kb_path);
  editor.add_like("lup", "pom");
  std::filesystem::remove(kb_path);
  EXPECT_THAT(error_of([&] { editor.commit(); }), HasSubstr("was removed or replaced"));
}

TEST_F(ConcurrentWriteTest, ReaderThreadsSeeEachWriteWholeOrNotAtAll) {
  KnowledgeBase shared = open();
  std::atomic<bool> is_writing = true;
  const auto keep_reading = [&](bool opens_anew) {
    do {
      shared.refresh();
      const Analyzer analyzer(opens_anew ? open() : shared);
      EXPECT_EQ(analyzer.lookup("pomi").size() + analyzer.lookup("lupi").size(), 1);
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    } while (is_writing);
  };
  std::array readers{std::async(std::launch::async, keep_reading, false),
                     std::async(std::launch::async, keep_reading, true)};
  const auto swap_words = [this] {
    std::string_view present = "pom";
    std::string_view absent = "lup";
    for (int i = 0; i < 10; ++i, std::swap(present, absent)) {
      Editor editor(kb_path);
      editor.add_like(absent, present);
      editor.remove(present);
      editor.commit();
    }
  };
  EXPECT_EQ(error_of(swap_words), "no error");
  is_writing = false;
  for (std::future<void>& reader : readers) reader.get();
}

TEST_F(ConcurrentWriteTest, AReaderOfAPackedFileFindsItsSuccessorWhenItRefreshes) {
  const Path out = folder / "packed.lkb";
  pack(open(), out);
  KnowledgeBase packed = KnowledgeBase::open(out);
  add("lup");
  pack(open(), out);
  EXPECT_THAT(packed.entries("lup"), IsEmpty());
  EXPECT_TRUE(packed.refresh());
  EXPECT_EQ(Analyzer(packed).lookup("lupi").size(), 1);
  std::filesystem::remove(out);
  EXPECT_FALSE(packed.refresh());
}

}  // namespace
}  // namespace lexkb
