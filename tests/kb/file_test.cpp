#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using FileTest = KbTest;

TEST_F(FileTest, AMissingFileIsNamedAndNotMade) {
  EXPECT_THAT(error_of([&] { open(); }), HasSubstr("test.lkb: No such file"));
  EXPECT_FALSE(std::filesystem::exists(kb_path));
}

TEST_F(FileTest, AForeignDatabaseIsLeftAlone) {
  sql("PRAGMA journal_mode = WAL; CREATE TABLE mine(x)");
  EXPECT_THAT(refusal(french_sections()),
              HasSubstr("test.lkb: is an SQLite database of another program"));
  EXPECT_THAT(error_of([&] { open(); }), HasSubstr("another program"));
}

TEST_F(FileTest, ATextFileIsLeftAlone) {
  write("test.lkb", "<wordlist/>");
  EXPECT_THAT(refusal(french_sections()), HasSubstr("test.lkb: is not a lexkb knowledge base"));
}

TEST_F(FileTest, ANewerFileIsLeftAlone) {
  import(french_sections());
  sql("PRAGMA user_version = 99");
  EXPECT_THAT(refusal(french_sections()), HasSubstr("has format version 99"));
  EXPECT_THAT(error_of([&] { open(); }), HasSubstr("use a newer lexkb"));
}

TEST_F(FileTest, ACancelledImportLeavesNothing) {
  const auto cancel = [](const ImportProgress& progress) {
    if (progress.stage == "indexing") throw Error("cancelled");
  };
  EXPECT_EQ(refusal(french_sections(), {.progress = cancel}), "cancelled");
}

TEST_F(FileTest, AReaderKeepsItsSnapshotUntilItRefreshes) {
  import(french_sections());
  KnowledgeBase kb = open();
  const Analyzer before(kb);
  EXPECT_FALSE(kb.refresh());
  sql("DELETE FROM forms WHERE form = 'yeux'");
  EXPECT_EQ(Analyzer(kb).lookup("yeux").size(), 1);
  EXPECT_TRUE(kb.refresh());
  EXPECT_THAT(Analyzer(kb).lookup("yeux"), IsEmpty());
  EXPECT_EQ(before.lookup("yeux").at(0).lemma, "œil");
}

TEST_F(FileTest, TellsWhatItHolds) {
  import(french_sections());
  const KnowledgeBase kb = open();
  EXPECT_EQ(kb.language(), "fra");
  EXPECT_EQ(kb.entries("pomme de terre").at(0).rule, "first word");
  EXPECT_EQ(kb.entries("œil").at(0).fixed_features, Avt::parse("[class: noun][gender: masculine]"));
  EXPECT_EQ(kb.labels("fr").at(0).translation, "nom");
  EXPECT_THAT(error_of([&] { return kb.labels("ron"); }), HasSubstr("it has fra"));
  EXPECT_EQ(kb.info().figures.at(1).count, 21);
}

TEST_F(FileTest, StoresEachSubtreeOnce) {
  import(french_sections());
  // Nouns and the indicative have the same attribute, with different flags.
  EXPECT_THAT(sql("SELECT count(*) FROM (SELECT 1 FROM attributes a JOIN attribute_values v ON "
                  "v.attribute_id = a.id "
                  "WHERE a.name = 'number' GROUP BY a.id HAVING count(*) = 2)"),
              ElementsAre("1"));
}

}  // namespace
}  // namespace lexkb
