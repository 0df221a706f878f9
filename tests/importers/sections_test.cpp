#include "lexkb/export.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class SectionsTest : public KbTest {
 protected:
  static std::string french(const char* name) {
    return read_file(source_path("tests/data/french") / name);
  }

  /// The French sections, with one change in one of them.
  Paths changed(const char* name, std::string_view from, std::string_view to) {
    Paths files = french_sections();
    std::erase_if(files, [name](const Path& file) { return file.filename() == name; });
    files.push_back(write(name, replaced(french(name), from, to)));
    return files;
  }

  std::string exported(const char* name) {
    export_sections(open(), folder / "out");
    return read_file(folder / "out" / name);
  }
};

TEST_F(SectionsTest, MeanTheListedForms) {
  import(french_sections());
  EXPECT_EQ(content(), sorted_lines(french("forms.tsv")));
}

TEST_F(SectionsTest, ASecondImportChangesNothing) {
  import(french_sections());
  const std::string before = read_file(kb_path);
  for (const ImportedFile& file : import(french_sections()).files)
    EXPECT_EQ(file.added, 0) << file.name;
  EXPECT_TRUE(read_file(kb_path) == before);
}

TEST_F(SectionsTest, ExportKeepsFlagsCommentsLabelsAndIds) {
  import(changed("lexicon.xml", R"(<attribute inflection="no">gender)",
                 R"(<attribute inflection="no" treatment="t" comment="a&#10;&lt;b">gender)"));
  EXPECT_THAT(exported("lexicon.xml"),
              AllOf(HasSubstr(R"(treatment="t" comment="a&#10;&lt;b">gender)"),
                    HasSubstr(R"(<form lexicon="no">cieux)"), HasSubstr(R"(rule="first word")")));
  EXPECT_THAT(exported("configurator.xml"),
              AllOf(HasSubstr(R"(comment="part of speech")"), HasSubstr(R"(treatment="pluralise")"),
                    HasSubstr(R"(lexicon="supplement" hint="yes"><name>plural)"),
                    HasSubstr("<abbreviation>pl.<")));
  EXPECT_THAT(exported("rules.xml"), HasSubstr(R"(<word exclusive="yes">suis</word>)"));
}

TEST_F(SectionsTest, ExportImportsToTheSameKnowledgeBase) {
  import(romanian_sections());
  const Path copy = through_xml();
  EXPECT_EQ(content_of(copy), content());
  EXPECT_EQ(run_sql(copy, "SELECT * FROM lemmas"), sql("SELECT * FROM lemmas"));
  for (const Path& file : export_sections(KnowledgeBase::open(copy), folder / "again")) {
    EXPECT_TRUE(read_file(file) == exported(file.filename().c_str())) << file;
  }
}

TEST_F(SectionsTest, AnAttributeWithoutValuesIsKept) {
  import(changed("configurator.xml", "<name>verb</name>",
                 R"(<name>verb</name><attribute inflection="yes"><name>voice</name></attribute>)"));
  EXPECT_THAT(exported("configurator.xml"), HasSubstr("<name>voice</name></attribute>"));
}

TEST_F(SectionsTest, ALaterImportUsesStoredRulesButNotPlaces) {
  import(french_sections());
  const std::string word =
      R"(<wordlist sourceLanguage="fr"><word rule="céder"><form lexicon="entry">léser</form></word></wordlist>)";
  import({write("more.xml", word)});
  EXPECT_THAT(forms_of("léser"), ElementsAre("léser", "lèse"));
  EXPECT_THAT(refusal({write("more.xml", replaced(word, "céder", "2"))}),
              HasSubstr("more.xml:1: there is no rule \"2\""));
}

TEST_F(SectionsTest, ANewVersionOfAWordlistKeepsItsPlaces) {
  import(french_sections());
  import({changed("lexicon.xml", "cheval", "canal").back()});
  EXPECT_THAT(forms_of("canal"), ElementsAre("canal", "canaux"));
}

TEST_F(SectionsTest, AKnownIdWithOtherContentNeedsReplace) {
  import(french_sections());
  const Path rules = changed("rules.xml", ">ons<", ">ions<").back();
  EXPECT_THAT(refusal({rules}), AllOf(HasSubstr("rules.xml:3:"), HasSubstr("--replace")));
  import({rules}, {.replace = true});
  EXPECT_THAT(forms_of("aller"), AllOf(Contains("allions"), Not(Contains("allons"))));
}

TEST_F(SectionsTest, ARuleWithoutIdReplacesNothingAndSaysSo) {
  import(french_sections());
  const Paths files = changed("rules.xml", ">ux<", ">us<");
  EXPECT_THAT(import({files.back()}, {.replace = true}).warnings,
              ElementsAre(HasSubstr("rule 2 has no id")));
  EXPECT_THAT(import(files, {.replace = true}).warnings, IsEmpty());
  EXPECT_THAT(forms_of("cheval"), ElementsAre("cheval", "chevaus"));
}

TEST_F(SectionsTest, AFlattenedRuleDoesNotClashWithItsOriginal) {
  import_tsv("a\ta\t[x: y[z: q], k]\n");
  EXPECT_EQ(error_of([&] { import(export_sections(open(), folder / "out")); }), "no error");
}

TEST_F(SectionsTest, MisfitsAreListedOrWithLenientStored) {
  const Paths files = changed("lexicon.xml", ">feminine<", ">neuter<");
  EXPECT_THAT(refusal(files), AllOf(HasSubstr("2 analyses do not fit"),
                                    HasSubstr("lexicon.xml:26: \"pommes de terre\""),
                                    HasSubstr("does not have [gender: neuter]")));
  EXPECT_THAT(import(files, {.lenient = true}).warnings, ElementsAre(HasSubstr("do not fit")));
  EXPECT_EQ(lookup("pommes de terre").size(), 1);
}

TEST_F(SectionsTest, ANewConfiguratorMustSuitTheStoredLexicon) {
  import({write("old.tsv", "x\tx\t[class: noun][tense: present]\n")}, {.language = "fr"});
  EXPECT_THAT(refusal(french_sections()),
              HasSubstr("does not allow [tense: present] with [class: noun]"));
}

TEST_F(SectionsTest, FaultsNameFileLineAndCause) {
  const auto message = [&](const char* name, std::string_view from, std::string_view to) {
    return refusal(changed(name, from, to));
  };
  EXPECT_THAT(message("lexicon.xml", "pomme de terre", "pot"),
              AllOf(HasSubstr("lexicon.xml:26: entry \"pot\", rule \"first word\""),
                    HasSubstr("insert from=begin position=5")));
  EXPECT_THAT(message("lexicon.xml", "rule=\"aller\"", "rules=\"aller\""),
              HasSubstr(":4: <word> has no attribute \"rules\""));
  EXPECT_THAT(message("lexicon.xml", "lemma=\"ciel\"", "lemma=\"prix\""),
              HasSubstr("no earlier entry"));
  EXPECT_THAT(message("lexicon.xml", "FRA", "RUM"), HasSubstr(":3: the language is ron"));
  EXPECT_THAT(message("lexicon.xml", ">prix<", "> <"), HasSubstr("the form is empty"));
  EXPECT_THAT(message("lexicon.xml", "</wordlist>", ""), HasSubstr("cut short"));
  EXPECT_THAT(message("lexicon.xml", "</wordlist>", "</wordlist><wordlist/>"),
              HasSubstr("junk after"));
  EXPECT_THAT(message("rules.xml", "position=\"3\"", "position=\"-3\""),
              HasSubstr("must be a whole number"));
  EXPECT_THAT(message("rules.xml", "from=\"end\"", "from=\"back\""),
              HasSubstr("must be one of: begin, end"));
  EXPECT_THAT(message("rules.xml", "<value>infinitive</value>", ""),
              HasSubstr(":5: a <value> must follow"));
  EXPECT_THAT(message("rules.xml", "id=\"céder\"", "id=\"aller\""),
              HasSubstr("two different rules"));
}

TEST_F(SectionsTest, EntitiesCdataAndCommentsAreText) {
  std::string text = replaced(french("lexicon.xml"), "SYSTEM \"wordlist.dtd\"",
                              "[<!ENTITY oe 'œ'><!ENTITY r 'aller'>]");
  text = replaced(replaced(text, ">œil<", ">\n &oe;<!-- c --><![CDATA[il]]> <"), "rule=\"aller\"",
                  "rule=\"&r;\"");
  import({write("lexicon.xml", replaced(text, ">céder<", ">ce&#x301;der<")), french_sections()[2]});
  EXPECT_EQ(content(), sorted_lines(french("forms.tsv")));
}

TEST_F(SectionsTest, EntitiesFromElsewhereAreRefused) {
  EXPECT_THAT(refusal(changed("lexicon.xml", ">œil<", ">&oelig;il<")),
              HasSubstr("&oelig; is not declared"));
  EXPECT_THAT(refusal(changed("lexicon.xml", "rule=\"aller\"", "rule=\"aller&x;\"")),
              HasSubstr("&x; is not declared"));
  EXPECT_THAT(refusal(changed("lexicon.xml", "SYSTEM \"wordlist.dtd\"",
                              "[<!ENTITY x SYSTEM 'rules.xml'>]")),
              HasSubstr("never reads"));
}

TEST_F(SectionsTest, ASpaceAloneIsTextInAnOperation) {
  import(changed("rules.xml", "position=\"5\">s<", "position=\"2\"> <"));
  EXPECT_THAT(content_of(through_xml()), Contains(testing::StartsWith("po mme de terre\t")));
}

}  // namespace
}  // namespace lexkb
