#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class SqlEditTest : public KbTest {
 protected:
  SqlEditTest() { import(french_sections()); }

  void write_the_file() { import({source_path("tests/data/french/configurator.xml")}); }
  Strings view() {
    return sql("SELECT form || '\t' || lemma || '\t' || features FROM forms ORDER BY 1");
  }
};

TEST_F(SqlEditTest, TheViewsShowWhatLookupDoes) {
  EXPECT_EQ(view(), content());
  EXPECT_THAT(
      sql("SELECT attribute, value FROM form_features WHERE form = 'prix'"),
      UnorderedElementsAre("class|noun", "gender|masculine", "number|singular", "number|plural"));
  EXPECT_THAT(sql("SELECT features, rule FROM lemmas WHERE lemma = 'aller'"),
              ElementsAre("[class: verb][mood: infinitive]|aller"));
}

TEST_F(SqlEditTest, AnUpdateChangesThatEntryAlone) {
  sql("UPDATE forms SET form = 'chevals' WHERE form = 'chevaux'");
  EXPECT_THAT(forms_of("cheval"), ElementsAre("cheval", "chevals"));
  EXPECT_THAT(forms_of("journal"), ElementsAre("journal", "journaux"));
  EXPECT_THAT(lookup("chevaux"), IsEmpty());
  EXPECT_EQ(content_of(through_xml()), view());
}

TEST_F(SqlEditTest, ACorrectionSurvivesTheSameImportAgain) {
  sql("UPDATE forms SET form = 'chevals' WHERE form = 'chevaux'; DELETE FROM forms WHERE form = "
      "'vas'");
  const Strings corrected = view();
  import(french_sections());
  EXPECT_EQ(view(), corrected);
  import(french_sections(), {.replace = true});
  EXPECT_EQ(view(), sorted_lines(read_file(source_path("tests/data/french/forms.tsv"))));
}

TEST_F(SqlEditTest, DecomposedAccentsAreFound) {
  sql("UPDATE forms SET form = 'ce\u0301de' WHERE form = 'cède'");
  EXPECT_EQ(lookup("c\u00e9de").size(), 1);
}

TEST_F(SqlEditTest, OnlyTheFormChangesThroughTheView) {
  EXPECT_THAT(error_of([&] { sql("UPDATE forms SET lemma = 'x'"); }), HasSubstr("only form"));
}

TEST_F(SqlEditTest, ARuleEditReachesTheFormsAtTheNextWrite) {
  sql("UPDATE forms SET form = 'chevals' WHERE form = 'chevaux'; UPDATE operations SET text = 'us' "
      "WHERE text = 'ux'");
  EXPECT_THAT(forms_of("journal"), ElementsAre("journal", "journaux"));
  write_the_file();
  EXPECT_THAT(forms_of("journal"), ElementsAre("journal", "journaus"));
  EXPECT_THAT(forms_of("cheval"), ElementsAre("cheval", "chevals"));
}

TEST_F(SqlEditTest, AnEntryAddedOrDeletedInSqlIsSettledAtTheNextWrite) {
  sql("INSERT INTO entries SELECT NULL, 'canal', description_id, rule_id FROM entries WHERE lemma "
      "= 'cheval';"
      "DELETE FROM entries WHERE lemma = 'aller'");
  EXPECT_THAT(lookup("vais"), IsEmpty());
  write_the_file();
  EXPECT_THAT(forms_of("canal"), ElementsAre("canal", "canaux"));
  EXPECT_THAT(sql("PRAGMA foreign_key_check"), IsEmpty());
}

TEST_F(SqlEditTest, TheEntriesOfADeletedRuleKeepTheirForms) {
  const Strings before = view();
  sql("DELETE FROM rules WHERE name = 'aller'");
  EXPECT_TRUE(open().info().has_pending_edits);
  EXPECT_EQ(content_of(through_xml()), before);
  write_the_file();
  EXPECT_EQ(view(), before);
  EXPECT_FALSE(open().info().has_pending_edits);
  EXPECT_THAT(sql("PRAGMA foreign_key_check"), IsEmpty());
}

TEST_F(SqlEditTest, AFormThatNoFileCouldHoldIsRefused) {
  for (const std::string form : {"'a' || char(9)", "''", "hex(zeroblob(501))"}) {
    EXPECT_THAT(error_of([&] { sql("UPDATE forms SET form = " + form); }),
                HasSubstr("a form has 1 to 1000 bytes"));
  }
}

TEST_F(SqlEditTest, ANodeEditShowsAtOnce) {
  sql("UPDATE attribute_values SET name = 'many' WHERE name = 'plural'");
  EXPECT_THAT(lookup("yeux"), ElementsAre(HasSubstr("[number: many]")));
  import({write("more.tsv", "ciels\tciel\t[class: noun][number: many]\n")});
  EXPECT_EQ(view(), content());
}

TEST_F(SqlEditTest, AReplacedRowTakesItsLemmaAlong) {
  sql("REPLACE INTO entries SELECT id, 'hongre', description_id, rule_id FROM entries WHERE lemma "
      "= 'cheval'");
  EXPECT_THAT(lookup("chevaux"), ElementsAre(HasSubstr(" hongre ")));
}

TEST_F(SqlEditTest, WithoutItsTriggersTheIndexIsNotTrusted) {
  sql("DROP TRIGGER lexkb_after_delete_inflected_forms; DELETE FROM inflected_forms WHERE form = "
      "'yeux'");
  EXPECT_THAT(lookup("yeux"), IsEmpty());
  EXPECT_FALSE(open().info().index_current);
  write_the_file();
  EXPECT_TRUE(open().info().index_current);
  EXPECT_THAT(lookup("yeux"), IsEmpty());
}

}  // namespace
}  // namespace lexkb
