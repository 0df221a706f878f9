#include <sstream>

#include "importers/text/table_layout.hpp"
#include "importers/unimorph/tags.hpp"
#include "kb/text/strings.hpp"
#include "lexkb/export.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class TablesTest : public KbTest {
 protected:
  /// Into an empty knowledge base.
  ImportReport import_text(std::string_view text, ImportOptions options = {}) {
    std::filesystem::remove(kb_path);
    options.language = "ron";
    return import({write("table.txt", text)}, options);
  }

  std::string refusal_of(std::string_view text) {
    return refusal({write("table.txt", text)}, {.language = "ron"});
  }

  static std::string exported(const Path& kb, std::string_view format) {
    std::ostringstream out;
    export_analyses(KnowledgeBase::open(kb), format, out);
    return out.str();
  }
};

TEST_F(TablesTest, HoweverATableIsSavedItMeansTheSame) {
  const std::vector<std::pair<std::string, std::string>> files{
      {"csv", "form,lemma,number,class\nploi,ploaie,plural,noun\n"},
      {"csv",
       "sep=;\r\nMy words;;\r\n;;;\r\n;LEMMA;Word\u00a0Form;Class;NUMBER;\r\n"
       ";ploaie\u00a0; \"ploi\" ;noun;\"plural\n\";;\r\n"},
      {"csv", "word\tlemma\tclass\tnumber\tcase\nploi\tploaie\tnoun\tplural\n"},
      {"tsv", "Form\tLemma\tTree\nploi\tploaie\t[class: noun][number:\u00a0plural]\t\t\n"},
      {"tsv", "Title\n,,\nploi,ploaie,[class: noun][number: plural]\n"},
      {"tsv", "\"ploi\"\t\"ploaie\"\t\"[class: noun][number: plural]\"\n"},
      {"unimorph", "ploaie\tploi\tPL;N\n"},
      {"unimorph", "lemma;form;tags\nploaie;ploi;\"N;PL\"\n"},
      {"unimorph", "ploaie\tploi\tN;PL\tplo|i\nploaie\t\tN;SG\n"}};
  for (const auto& [format, text] : files) {
    EXPECT_EQ(import_text(text).files.at(0).format, format) << text;
    EXPECT_THAT(content(), ElementsAre("ploi\tploaie\t[class: noun][number: plural]")) << text;
  }
}

TEST(TableLayoutTest, TheFormatsAreNotTakenForOneAnother) {
  EXPECT_EQ(survey_table("lemma\tform\tpos\na\tb\tN\n").kind, TableKind::kCsv);
  EXPECT_EQ(survey_table("form\tlemma\treflexive\na\tb\ttrue\n").kind, TableKind::kCsv);
  EXPECT_EQ(survey_table("lemma\tword\tN;SG\n").kind, TableKind::kUnimorph);
  EXPECT_EQ(survey_table("a\tb\t{NOM/ACC};N\n").kind, TableKind::kUnimorph);
  EXPECT_EQ(survey_table("a\tb\tn;sg\na\tc\tXX;YY\n").kind, TableKind::kUnimorph);
  EXPECT_EQ(survey_table("word\tlemma\t[class: noun]\n").kind, TableKind::kTsv);
  EXPECT_EQ(survey_table("a,b,noun,PL\n").kind, TableKind::kUnknown);
}

TEST_F(TablesTest, AQuoteBetweenTabsIsText) {
  const std::string rows = "\"\t\"\t[n: 1]\n\"a\"\t\"a\"\t[n: 1]\nצה\"ל\t\"b\t[n: 1]\n";
  import_text(rows);
  EXPECT_EQ(content(), sorted_lines(rows));
}

TEST_F(TablesTest, WhatIsLeftOutIsCounted) {
  const ImportReport report = import_text("Title\n,form,lemma\n1,a,a\n,form,lemma\n2,b,a\n");
  EXPECT_EQ(report.files.at(0).skipped, 2);
  EXPECT_THAT(report.warnings, ElementsAre(HasSubstr(":1: skipped 1 row above the table"),
                                           HasSubstr(":4: skipped 1 row repeating the header"),
                                           HasSubstr(":3: left out 2 cells of column 1")));
}

TEST_F(TablesTest, BadRowsAreNamedByTheirLines) {
  EXPECT_THAT(refusal_of("form,lemma,n\na,a,\"1\n2\"\nb,b,1,2\nc,\"c,1\nd,d,1\n"),
              AllOf(HasSubstr("2 bad rows"), HasSubstr(":4: the row has 4 cells"),
                    HasSubstr(":5: a cell begins with a quote")));
  EXPECT_THAT(refusal_of("form,lemma,n,N\n"), HasSubstr(":1: columns 3 and 4 are both named"));
}

TEST_F(TablesTest, OptionsSettleWhatTheContentDoesNot) {
  EXPECT_THAT(refusal_of("Cuvânt,Lemă\nploi,ploaie\n"), HasSubstr("--form-column"));
  EXPECT_THAT(refusal_of("a\tb\tx y\n"), HasSubstr("--format unimorph"));
  import_text("Cuvânt:Lemă\nploi:ploaie\n",
              {.delimiter = ':', .form_column = "CUVÂNT", .lemma_column = "lemă"});
  EXPECT_THAT(content(), ElementsAre("ploi\tploaie\ttrue"));
  import_text("a\tb\tx y\n", {.format = "unimorph"});
  EXPECT_THAT(content(), ElementsAre("b\ta\t[tag: x y]"));
}

TEST_F(TablesTest, CsvComesBackAndHoldsNoFormula) {
  import_text("-n\t=în\t[class: x][Case: a, b](form: \"1,5|2\")\n'-n\t\"a\t[class: @y][n: +1]\n");
  const Strings before = content();
  const std::string csv = exported(kb_path, "csv");
  EXPECT_THAT(csv, AllOf(testing::StartsWith("\xef\xbb\xbf"), HasSubstr("\r\n'-n,'=în,x,"),
                         HasSubstr("\r\n''-n,\"\"\"a\",'@y,")));
  import_text(csv);
  EXPECT_EQ(content(), before);
}

TEST(UnimorphTagsTest, TagsGoUnderTheirDimensions) {
  EXPECT_EQ(tree_of_unimorph("NOM/ACC;N;PL;SG;PSS3S;XYZ").to_string(),
            "[class: noun][case: nominative, accusative][number: plural][number-2: singular]"
            "[possessor-person: III][possessor-number: singular][tag: XYZ]");
  EXPECT_EQ(unimorph_of(Avt::parse("[tense: imperfect][class: verb][colour: red][person: I, II]")),
            "V;PST;IPFV;1/2");
}

TEST_F(TablesTest, OddUnimorphTagsComeBackEvenThroughXml) {
  std::string rows;
  for (const char* tags :
       {"N;PSS3S;PSS1P", "V;ARGNO1S;ARGAC3P", "N;IN+ESS;POST+ABL", "V;NOM(1;SG)",
        "N;{NOM/ACC};{A/B}", "N;SG;SG;X;X", "n;sg", "V.PTCP;PST", "N;;SG/FEM", ""}) {
    rows += concat("a\tb\t", tags, '\n');
  }
  import_text(rows);
  EXPECT_EQ(sorted_lines(exported(through_xml(), "unimorph")), sorted_lines(rows));
}

}  // namespace
}  // namespace lexkb
