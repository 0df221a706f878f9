#include <memory>
#include <new>
#include <thread>
#include <utility>

#include "lexkb/lexkb.h"
#include "tests/support/kb_test.hpp"
#include "tools/c_api/boundary.hpp"

namespace lexkb {
namespace {

using Tree = std::unique_ptr<lexkb_avt, decltype(&lexkb_avt_free)>;

std::string taken(char* text) {
  std::string copy = text == nullptr ? "NULL" : text;
  lexkb_free(text);
  return copy;
}

Tree owned(lexkb_avt* tree) { return {tree, lexkb_avt_free}; }
Tree parsed(const char* text) { return owned(lexkb_avt_parse(text, nullptr)); }
std::string printed(lexkb_avt* tree) {
  return taken(lexkb_avt_to_string(owned(tree).get(), nullptr));
}

Strings spellings_in(const lexkb_result* result) {
  Strings spellings;
  for (std::size_t i = 0; i < lexkb_result_size(result); ++i) {
    spellings.emplace_back(lexkb_result_form(result, i));
  }
  return spellings;
}

class CApiTreeTest : public testing::Test {
 protected:
  void TearDown() override { EXPECT_EQ(message(), "NULL"); }
  std::string message() { return taken(std::exchange(error, nullptr)); }

  char* error = nullptr;
};

class CApiTest : public KbTest {
 protected:
  void SetUp() override {
    import(romanian_sections());
    kb = lexkb_open(kb_path.c_str(), &error);
  }
  void TearDown() override {
    EXPECT_EQ(message(), "NULL");
    lexkb_close(kb);
    lexkb_result_free(result);
  }
  std::string message() { return taken(std::exchange(error, nullptr)); }
  Strings found(const char* word) {
    lexkb_lookup(kb, word, nullptr, result, &error);
    return spellings_in(result);
  }

  char* error = nullptr;
  lexkb_kb* kb = nullptr;
  lexkb_result* result = lexkb_result_new(nullptr);
};

TEST_F(CApiTest, LooksUpAndInflectsThroughOneResult) {
  EXPECT_EQ(lexkb_version(), version());
  EXPECT_EQ(taken(lexkb_language(kb, &error)), "ron");
  EXPECT_EQ(printed(lexkb_tree(kb, "configurator", &error)),
            open().tree("configurator").to_string());
  EXPECT_THAT(found("Casele"), ElementsAre("casele"));
  EXPECT_THAT(lexkb_result_features(result, 0), HasSubstr("[number: plural]"));
  EXPECT_EQ(lexkb_result_form(result, 1), nullptr);
  const Tree plural = parsed("[number: plural]");
  EXPECT_EQ(lexkb_inflect(kb, lexkb_result_lemma(result, 0), plural.get(), result, &error), 0);
  EXPECT_THAT(spellings_in(result), ElementsAre("case", "casele", "caselor"));
  lexkb_lookup(kb, "case", plural.get(), result, &error);
  EXPECT_THAT(spellings_in(result), ElementsAre("case"));
  EXPECT_THAT(found("xyzzy"), IsEmpty());
}

TEST_F(CApiTest, ResultOutlivesItsKnowledgeBaseAndServesAnother) {
  found("ploile");
  lexkb_close(kb);
  EXPECT_STREQ(lexkb_result_lemma(result, 0), "ploaie");
  sql("DELETE FROM forms WHERE form = 'ploile'");
  kb = lexkb_open(kb_path.c_str(), &error);
  EXPECT_THAT(found("ploile"), IsEmpty());
}

TEST_F(CApiTest, OpensABufferAndRefusesAForeignOne) {
  const std::string image = read_file(kb_path);
  lexkb_kb* in_memory = lexkb_open_buffer(image.data(), image.size(), &error);
  EXPECT_EQ(lexkb_lookup(in_memory, "ploile", nullptr, result, &error), 0);
  EXPECT_STREQ(lexkb_result_lemma(result, 0), "ploaie");
  lexkb_result_free(std::exchange(result, nullptr));
  lexkb_close(in_memory);
  for (const std::size_t size : {0U, 5U}) {
    EXPECT_EQ(lexkb_open_buffer("hello", size, &error), nullptr);
    EXPECT_NE(message(), "NULL");
  }
}

TEST_F(CApiTest, EditsShowAfterCommitAndRefresh) {
  const Tree fixed = parsed("[class: noun][gender: feminine]");
  found("casele");
  const Tree whole = parsed(lexkb_result_features(result, 0));
  const char* spelling = "zorile";
  const lexkb_avt* features = whole.get();
  lexkb_editor* editor = lexkb_editor_open(kb_path.c_str(), &error);
  lexkb_editor_add_by_rule(editor, "clasă", "casă", fixed.get(), result, &error);
  EXPECT_THAT(spellings_in(result), Contains("claselor"));
  lexkb_editor_add_forms(editor, "zori", &spelling, &features, 1, nullptr, &error);
  EXPECT_EQ(lexkb_editor_remove(editor, "ploaie", nullptr, &error), 1);
  EXPECT_EQ(lexkb_editor_commit(editor, &error), 0);
  EXPECT_EQ(lexkb_editor_commit(editor, nullptr), -1);
  lexkb_editor_close(editor);
  EXPECT_THAT(found("claselor"), IsEmpty());
  EXPECT_EQ(lexkb_refresh(kb, &error), 1);
  EXPECT_THAT(found("claselor"), ElementsAre("claselor"));
  EXPECT_THAT(found("zorile"), ElementsAre("zorile"));
  EXPECT_THAT(found("ploile"), IsEmpty());
}

TEST_F(CApiTest, FirstErrorStaysAndStopsLaterCalls) {
  found("ploile");
  lexkb_editor* editor = lexkb_editor_open(kb_path.c_str(), &error);
  lexkb_editor_add_like(editor, "clasă", "casă", nullptr, nullptr, &error);
  const Tree where = owned(lexkb_avt_parse("[gender", &error));
  EXPECT_EQ(lexkb_editor_remove(editor, "ploaie", where.get(), &error), -1);
  EXPECT_EQ(lexkb_editor_commit(editor, &error), -1);
  lexkb_editor_close(editor);
  EXPECT_THAT(found("ploile"), IsEmpty());
  EXPECT_THAT(message(), HasSubstr("column"));
  EXPECT_EQ(lexkb_refresh(kb, &error), 0);
}

TEST_F(CApiTest, NullArgumentsAreErrors) {
  EXPECT_EQ(lexkb_lookup(kb, nullptr, nullptr, result, &error), -1);
  EXPECT_EQ(message(), "the argument `word` is NULL");
  const Tree tree = parsed("[a: b]");
  lexkb_avt* next = nullptr;
  const char* spelling = nullptr;
  const lexkb_avt* features = tree.get();
  EXPECT_THAT(
      (std::vector<const void*>{
          lexkb_open(nullptr, nullptr), lexkb_open_buffer(nullptr, 9, nullptr),
          lexkb_language(nullptr, nullptr), lexkb_tree(kb, nullptr, nullptr),
          lexkb_editor_open(nullptr, nullptr), lexkb_avt_parse(nullptr, nullptr),
          lexkb_avt_evaluate(nullptr, nullptr, nullptr), lexkb_avt_to_string(nullptr, nullptr),
          lexkb_avt_count(nullptr, 0, nullptr), lexkb_avt_union(tree.get(), nullptr, 0, nullptr),
          lexkb_avt_unify(nullptr, tree.get(), nullptr), lexkb_avt_repair(nullptr, nullptr),
          lexkb_avt_normalize(nullptr, nullptr), lexkb_avt_order(nullptr, 0, nullptr),
          lexkb_avt_stream(nullptr, 0, nullptr), lexkb_result_form(nullptr, 0)}),
      testing::Each(nullptr));
  EXPECT_THAT(
      (std::vector<int>{
          lexkb_refresh(nullptr, nullptr), lexkb_lookup(nullptr, "a", nullptr, result, nullptr),
          lexkb_inflect(kb, "a", nullptr, nullptr, nullptr),
          lexkb_editor_add_like(nullptr, "a", "b", nullptr, nullptr, nullptr),
          lexkb_editor_add_by_rule(nullptr, nullptr, "b", nullptr, nullptr, nullptr),
          lexkb_editor_add_forms(nullptr, "a", &spelling, &features, 1, nullptr, nullptr),
          lexkb_editor_remove(nullptr, "a", nullptr, nullptr),
          lexkb_editor_commit(nullptr, nullptr), lexkb_avt_compatible(nullptr, nullptr, nullptr),
          lexkb_avt_subsumes(tree.get(), nullptr, nullptr),
          lexkb_avt_matches(nullptr, tree.get(), nullptr), lexkb_avt_well_formed(nullptr, nullptr),
          lexkb_stream_next(nullptr, &next, nullptr),
          lexkb_stream_next(nullptr, nullptr, nullptr)}),
      testing::Each(-1));
}

TEST_F(CApiTest, ThreadsLookUpWhileAnotherRefreshes) {
  const auto look_up = [this] {
    lexkb_result* own = lexkb_result_new(nullptr);
    for (int i = 0; i < 2000; ++i) {
      lexkb_lookup(kb, "ploile", nullptr, own, nullptr);
      EXPECT_STREQ(lexkb_result_lemma(own, 0), "ploaie");
    }
    lexkb_result_free(own);
  };
  sql("DELETE FROM forms WHERE form = 'casele'");
  std::thread first(look_up);
  std::thread second(look_up);
  EXPECT_EQ(lexkb_refresh(kb, &error), 1);
  first.join();
  second.join();
}

TEST_F(CApiTreeTest, LackOfMemoryIsAnError) {
  EXPECT_EQ(c_api::guarded(&error, []() -> int { throw std::bad_alloc(); }), -1);
  EXPECT_EQ(message(), "out of memory");
}

TEST_F(CApiTreeTest, Computes) {
  const Tree wide = parsed("[a: x, y, z][b: u, v]");
  const Tree narrow = parsed("[a: x][b: u, v]");
  const auto count = [&](lexkb_avt* tree, int by) {
    return taken(lexkb_avt_count(owned(tree).get(), by, &error));
  };
  EXPECT_EQ(count(lexkb_avt_intersect(wide.get(), narrow.get(), LEXKB_BY_ECS, &error), 0), "2");
  EXPECT_EQ(count(lexkb_avt_subtract(wide.get(), narrow.get(), LEXKB_BY_ECS, &error), 0), "4");
  EXPECT_EQ(count(lexkb_avt_union(wide.get(), narrow.get(), LEXKB_BY_ECS, &error), 0), "6");
  EXPECT_EQ(count(lexkb_avt_repair(wide.get(), &error), LEXKB_BY_PATHS), "5");
  EXPECT_EQ(printed(lexkb_avt_subtract(wide.get(), narrow.get(), LEXKB_BY_PATHS, &error)),
            "[a: y, z]");
  EXPECT_EQ(printed(lexkb_avt_evaluate("~[a/x]", wide.get(), &error)), "[a: y, z]");
  EXPECT_EQ(printed(lexkb_avt_order(parsed("[a: y, x]").get(), LEXKB_BY_ECS, &error)), "[a: x, y]");
  EXPECT_EQ(printed(lexkb_avt_normalize(parsed("[a: x[b: u], y[b: u]]").get(), &error)),
            "[a: x, y][b: u]");
  EXPECT_EQ(lexkb_avt_subsumes(wide.get(), narrow.get(), &error), 1);
  EXPECT_EQ(lexkb_avt_subsumes(narrow.get(), wide.get(), &error), 0);
  EXPECT_EQ(lexkb_avt_matches(wide.get(), parsed("[c: w]").get(), &error), 0);
  EXPECT_EQ(lexkb_avt_compatible(wide.get(), parsed("[c: w]").get(), &error), 1);
  EXPECT_EQ(lexkb_avt_unifiable(wide.get(), narrow.get(), &error), 1);
  EXPECT_EQ(lexkb_avt_equivalent(wide.get(), narrow.get(), &error), 0);
  EXPECT_EQ(lexkb_avt_well_formed(wide.get(), &error), 1);
  EXPECT_EQ(lexkb_avt_count(wide.get(), 7, &error), nullptr);
  EXPECT_THAT(message(), HasSubstr("`by` is 7"));
}

TEST_F(CApiTreeTest, StreamOutlivesItsTree) {
  const auto listed = [&](int by) {
    lexkb_stream* stream = lexkb_avt_stream(parsed("[a: x, y][b: u]").get(), by, &error);
    Strings texts;
    lexkb_avt* tree = nullptr;
    while (lexkb_stream_next(stream, &tree, &error) == 1) texts.push_back(printed(tree));
    EXPECT_EQ(lexkb_stream_next(stream, &tree, &error), 0);
    EXPECT_EQ(tree, nullptr);
    lexkb_stream_free(stream);
    return texts;
  };
  EXPECT_THAT(listed(LEXKB_BY_ECS), ElementsAre("[a: x][b: u]", "[a: y][b: u]"));
  EXPECT_THAT(listed(LEXKB_BY_PATHS), ElementsAre("[a: x]", "[a: y]", "[b: u]"));
}

}  // namespace
}  // namespace lexkb
