#include "lexkb/pack.hpp"

#include "lexkb/editor.hpp"
#include "lexkb/export.hpp"
#include "lexkb/paradigms.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class PackTest : public KbTest {
 protected:
  PackTest() {
    import(romanian_sections());
    pack(open(), packed);
  }

  const Path packed = folder / "packed.lkb";
};

TEST_F(PackTest, GivesTheSameAnswersAndViews) {
  EXPECT_EQ(content_of(packed), content());
  for (const char* query :
       {"SELECT form, lemma, features FROM forms ORDER BY 1, 2, 3",
        "SELECT form, lemma, attribute, value FROM form_features ORDER BY 1, 2, 3, 4",
        "SELECT lemma, features, rule FROM lemmas ORDER BY 1, 2, 3",
        "SELECT root, lemma FROM roots ORDER BY 1, 2"}) {
    EXPECT_EQ(run_sql(packed, query), sql(query)) << query;
  }
  const auto kb = KnowledgeBase::open(packed);
  EXPECT_EQ(kb.tree("configurator"), open().tree("configurator"));
  EXPECT_EQ(kb.labels("ro").size(), open().labels("ro").size());
  EXPECT_EQ(Analyzer(kb).lookup("ţara").size(), 1);
  EXPECT_EQ(find_gaps(kb).size(), 1);
  EXPECT_THAT(run_sql(packed,
                      "SELECT name FROM sqlite_schema WHERE name = 'inflected_forms'; PRAGMA "
                      "foreign_key_check"),
              IsEmpty());
}

TEST_F(PackTest, ItsTablesAloneHoldTheLexicon) {
  run_sql(packed, "DELETE FROM lookup_index");
  EXPECT_EQ(content_of(packed), content());
  import_files(folder / "back.lkb", export_sections(KnowledgeBase::open(packed), folder / "out"));
  EXPECT_EQ(content_of(folder / "back.lkb"), content());
}

TEST_F(PackTest, OpensFromABuffer) {
  const std::string image = read_file(packed);
  const auto kb = KnowledgeBase::open_buffer(std::as_bytes(std::span(image)));
  EXPECT_EQ(texts_of(Analyzer(kb).lookup("ploile")), lookup("ploile"));
  EXPECT_EQ(kb.entries("om").size(), 1);
  EXPECT_THAT(
      error_of([&] { KnowledgeBase::open_buffer(std::as_bytes(std::span(image)).subspan(1)); }),
      HasSubstr("not a lexkb"));
  EXPECT_THAT(error_of([] { KnowledgeBase::open_buffer({}); }), HasSubstr("empty"));
}

TEST_F(PackTest, RefusesWritesAndSaysWhatToDo) {
  const std::string before = read_file(packed);
  EXPECT_THAT(error_of([&] { import_files(packed, romanian_sections()); }),
              HasSubstr("pack that again"));
  EXPECT_THAT(error_of([&] { Editor{packed}; }), HasSubstr("is packed"));
  for (const char* edit : {"DELETE FROM forms", "UPDATE endings SET ending = 'x'",
                           "UPDATE attribute_values SET name = 'x'"}) {
    EXPECT_THAT(error_of([&] { run_sql(packed, edit); }), HasSubstr("pack again"));
  }
  EXPECT_TRUE(read_file(packed) == before);
}

TEST_F(PackTest, ReplacesOnlyAPackedFile) {
  sql("DELETE FROM forms WHERE form = 'ploile'");
  pack(open(), packed);
  EXPECT_EQ(content_of(packed), content());
  EXPECT_THAT(error_of([&] { pack(open(), kb_path); }), HasSubstr("would destroy"));
  EXPECT_THAT(error_of([&] { pack(open(), write("notes.txt", "mine")); }),
              HasSubstr("notes.txt: is not a lexkb"));
  EXPECT_THAT(error_of([&] { pack(open(), folder / "no/such.lkb"); }),
              HasSubstr("no/such.lkb: cannot be opened"));
}

}  // namespace
}  // namespace lexkb
