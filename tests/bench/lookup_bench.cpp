// lexkb beside libfoma and plain SQLite, on one lexicon and the same words.
#include <random>
#include <sstream>
#include <thread>

#include <fomalib.h>
#include <sqlite3.h>

#include "lexkb/analyzer.hpp"
#include "lexkb/import.hpp"
#include "lexkb/pack.hpp"
#include "tests/bench/measure.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

using Path = std::filesystem::path;
using Words = std::vector<std::string>;

constexpr int kRounds = 5;
constexpr std::size_t kDrawn = 50'000;

struct Row {
  std::string form;
  std::string lemma;
  std::string tree;
};

Row row_of(const Analysis& analysis) {
  return {analysis.form.to_string(), std::string(analysis.lemma),
          std::string(analysis.features.text())};
}

std::vector<Row> all_rows(const Analyzer& analyzer) {
  std::vector<Row> rows;
  analyzer.find({}, [&rows](const Analysis& analysis) { rows.push_back(row_of(analysis)); });
  return rows;
}

std::vector<Row> drawn_from(const std::vector<Row>& rows) {
  std::mt19937 random(1);
  std::vector<Row> drawn(kDrawn);
  for (Row& row : drawn) row = rows[random() % rows.size()];
  return drawn;
}

Words forms_of(const std::vector<Row>& rows) {
  Words forms;
  for (const Row& row : rows) forms.push_back(row.form);
  return forms;
}

/// The lexicon as a transducer. Each tree is one short symbol, which is foma at its fastest.
class Foma {
 public:
  Foma(const std::vector<Row>& rows, const ScratchFolder& folder) {
    for (const Row& row : rows) tags_.try_emplace(row.tree, concat("+T", tags_.size(), '+'));
    std::ofstream lexc(folder / "lexicon.lexc");
    lexc << "Multichar_Symbols\n";
    for (const auto& [tree, tag] : tags_) lexc << escaped(tag) << '\n';
    lexc << "LEXICON Root\n";
    for (const Row& row : rows)
      lexc << escaped(upper_side(row)) << ':' << escaped(row.form) << " # ;\n";
    lexc.close();
    std::string binary = folder / "lexicon.foma";
    run_shell(concat("foma -q -e 'read lexc ", (folder / "lexicon.lexc").string(),
                     "' -e 'save stack ", binary, "' -s >/dev/null"));
    // As flookup does: the arcs are sorted by the side that is read.
    for (const int side : {1, 2}) {
      fsm* net = fsm_read_binary_file(binary.data());
      fsm_sort_arcs(net, side);
      (side == 1 ? down_ : up_) = apply_init(net);
    }
  }

  [[nodiscard]] std::string upper_side(const Row& row) const {
    return row.lemma + tags_.at(row.tree);
  }
  std::size_t analyze(Words& words) const { return count_answers(apply_up, up_, words); }
  std::size_t generate(Words& requests) const { return count_answers(apply_down, down_, requests); }

 private:
  static std::string escaped(std::string_view text) {
    std::string result;
    for (const char c : text)
      result +=
          static_cast<unsigned char>(c) < 0x80 && std::isalpha(c) == 0 ? concat('%', c) : concat(c);
    return result;
  }

  static std::size_t count_answers(char* (*apply)(apply_handle*, char*), apply_handle* handle,
                                   Words& inputs) {
    std::size_t answers = 0;
    for (std::string& input : inputs) {
      for (char* answer = apply(handle, input.data()); answer != nullptr;
           answer = apply(handle, nullptr))
        ++answers;
    }
    return answers;
  }

  StringMap<std::string> tags_;
  apply_handle* up_ = nullptr;
  apply_handle* down_ = nullptr;
};

/// One table with an index on the form, one prepared statement, one transaction.
class PlainSqlite {
 public:
  PlainSqlite(const Path& kb, const ScratchFolder& folder) {
    sqlite3_open((folder / "plain.db").c_str(), &database_);
    const std::string script =
        concat("ATTACH '", kb.string(),
               "' AS kb; CREATE TABLE f AS SELECT form, lemma, features FROM kb.forms;"
               "CREATE INDEX i ON f (form); DETACH kb; PRAGMA cache_size = -100000; BEGIN");
    if (sqlite3_exec(database_, script.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK)
      fail(sqlite3_errmsg(database_));
    sqlite3_prepare_v2(database_, "SELECT lemma, features FROM f WHERE form = ?", -1, &select_,
                       nullptr);
  }

  std::size_t analyze(const Words& words) const {
    std::size_t answers = 0;
    for (const std::string& word : words) {
      sqlite3_bind_text(select_, 1, word.data(), static_cast<int>(word.size()), SQLITE_STATIC);
      while (sqlite3_step(select_) == SQLITE_ROW)
        answers += sqlite3_column_text(select_, 0) != nullptr ? 1U : 0U;
      sqlite3_reset(select_);
    }
    return answers;
  }

 private:
  sqlite3* database_ = nullptr;
  sqlite3_stmt* select_ = nullptr;
};

std::size_t analyze(const Analyzer& analyzer, const Words& words, int passes = 1) {
  std::vector<Analysis> analyses;
  std::size_t answers = 0;
  for (int pass = 0; pass < passes; ++pass) {
    for (const std::string& word : words) {
      analyzer.lookup(word, analyses);
      answers += analyses.size();
    }
  }
  return answers;
}

double nanoseconds(double seconds, std::size_t items) {
  return seconds * 1e9 / static_cast<double>(items);
}

/// A short text needs more rounds before each runner has had a quiet one.
int rounds_for(const Words& words) { return words.size() < kDrawn ? 8 * kRounds : kRounds; }

void compare_lookup(const std::string& title, Words words, const Analyzer& analyzer,
                    const Foma& foma, const PlainSqlite& sqlite) {
  // lexkb also finds words in lower case and with equivalent letters, so it may have more.
  if (foma.analyze(words) != sqlite.analyze(words) ||
      analyze(analyzer, words) < sqlite.analyze(words))
    fail("the answers differ");
  constexpr int kPasses = 10;
  const std::vector<double> best =
      race(rounds_for(words), {[&] { analyze(analyzer, words, kPasses); },
                               [&] { foma.analyze(words); }, [&] { sqlite.analyze(words); }});
  report("lookup, " + title + ": lexkb", nanoseconds(best[0] / kPasses, words.size()), "ns a word");
  report("  libfoma", nanoseconds(best[1], words.size()), "ns a word");
  report("  SQLite", nanoseconds(best[2], words.size()), "ns a word");
  report("  libfoma / lexkb", best[1] / best[0] * kPasses, "times");
}

/// From a lemma and a tree to the text of each form. Each side has its trees ready beforehand.
void compare_generation(const std::string& title, const std::vector<Row>& rows,
                        const Analyzer& analyzer, const Foma& foma) {
  StringMap<Filter> filters;
  std::vector<std::pair<std::string, const Filter*>> requests;
  Words upper_sides;
  for (const Row& row : rows) {
    requests.emplace_back(
        row.lemma, &filters.try_emplace(row.tree, analyzer, Avt::parse(row.tree)).first->second);
    upper_sides.push_back(foma.upper_side(row));
  }
  std::size_t answers = 0;
  const auto generate = [&] {
    std::vector<Analysis> forms;
    std::string text;
    answers = 0;
    for (const auto& [lemma, filter] : requests) {
      analyzer.inflect(lemma, *filter, forms);
      for (const Analysis& each : forms) text.assign(each.form.stem).append(each.form.ending);
      answers += forms.size();
    }
  };
  const std::vector<double> best = race(kRounds, {generate, [&] { foma.generate(upper_sides); }});
  if (answers < foma.generate(upper_sides)) fail("lexkb generates fewer forms");
  report("generation, " + title + ": lexkb", nanoseconds(best[0], rows.size()), "ns a word");
  report("  libfoma", nanoseconds(best[1], rows.size()), "ns a word");
  report("  libfoma / lexkb", best[1] / best[0], "times");
}

void compare_threads(const Analyzer& analyzer, const Words& words) {
  const auto work = [&] { analyze(analyzer, words, 100); };
  const std::vector<double> best = race(kRounds, {work, [&] {
                                                    std::thread other(work);
                                                    work();
                                                    other.join();
                                                  }});
  report("two threads / one", 2 * best[0] / best[1], "times");
}

/// Each entry ten times, nine of them behind a prefix.
Path tenfold(const Path& wordlist, const ScratchFolder& folder) {
  std::stringstream content;
  content << std::ifstream(wordlist).rdbuf();
  const std::string text = content.str();
  const std::size_t first = text.find("<word ");
  const std::size_t last = text.rfind("</wordlist>");
  const std::string_view opening = "<form lexicon=\"entry\">";
  std::ofstream out(folder / "tenfold.xml");
  out << text.substr(0, first);
  for (const char* prefix : {"", "re", "ne", "pre", "con", "des", "sub", "în", "anti", "supra"}) {
    std::string_view rest = std::string_view(text).substr(first, last - first);
    for (std::size_t at = 0; (at = rest.find(opening)) != std::string_view::npos;
         rest.remove_prefix(at + opening.size())) {
      out << rest.substr(0, at) << opening << prefix;
    }
    out << rest;
  }
  out << text.substr(last);
  return folder / "tenfold.xml";
}

void compare_sizes(const Path& sections, const ScratchFolder& folder, const Words& text) {
  const auto importing = [&](const std::string& name, const Path& wordlist) {
    return [&, name, wordlist] {
      std::filesystem::remove(folder / name);
      import_files(folder / name,
                   {sections / "configurator.xml", sections / "rules.xml", wordlist});
    };
  };
  const std::vector<double> imports =
      race(2, {importing("1.lkb", sections / "lexicon.xml"),
               importing("10.lkb", tenfold(sections / "lexicon.xml", folder))});
  report("import", imports[0], "s");
  report("ten times the lexicon: import", imports[1] / imports[0], "times as long");
  const Analyzer small(KnowledgeBase::open(folder / "1.lkb"));
  const Analyzer large(KnowledgeBase::open(folder / "10.lkb"));
  const Words few = forms_of(drawn_from(all_rows(small)));
  const Words many = forms_of(drawn_from(all_rows(large)));
  const std::vector<double> best =
      race(kRounds, {[&] { analyze(small, text, 10); }, [&] { analyze(large, text, 10); },
                     [&] { analyze(small, few, 3); }, [&] { analyze(large, many, 3); }});
  report("  lookup, running text", best[1] / best[0], "times as long");
  report("  lookup, uniform forms", best[3] / best[2], "times as long");
}

void bench(const Path& data) {
  const ScratchFolder folder;
  const Path sections = data / "romanian-lkb";
  import_files(folder / "ro.lkb",
               {sections / "configurator.xml", sections / "rules.xml", sections / "lexicon.xml"});
  pack(KnowledgeBase::open(folder / "ro.lkb"), folder / "packed.lkb");
  report("packed file",
         static_cast<double>(std::filesystem::file_size(folder / "packed.lkb")) / 1e6, "MB");
  report("opening it", race(20, {[&] { KnowledgeBase::open(folder / "packed.lkb"); }})[0] * 1e3,
         "ms");

  const Analyzer analyzer(KnowledgeBase::open(folder / "packed.lkb"));
  const std::vector<Row> rows = all_rows(analyzer);
  const Foma foma(rows, folder);
  const PlainSqlite sqlite(folder / "ro.lkb", folder);
  const Words text = running_text(data / "ud/ro_rrt-ud-dev.conllu");
  std::vector<Row> text_rows;
  for (const std::string& word : text) {
    if (const std::vector<Analysis> found = analyzer.lookup(word); !found.empty())
      text_rows.push_back(row_of(found.front()));
  }
  compare_lookup("running text", text, analyzer, foma, sqlite);
  compare_lookup("uniform forms", forms_of(drawn_from(rows)), analyzer, foma, sqlite);
  compare_generation("running text", text_rows, analyzer, foma);
  compare_generation("uniform forms", drawn_from(rows), analyzer, foma);
  compare_threads(analyzer, text);
  compare_sizes(sections, folder, text);
}

}  // namespace
}  // namespace lexkb

int main(int argc, char** argv) { return lexkb::bench_main(argc, argv, lexkb::bench); }
