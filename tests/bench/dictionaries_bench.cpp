// How long a bilingual dictionary and a thesaurus take to import, and a word to translate.
#include "lexkb/import.hpp"
#include "lexkb/translator.hpp"
#include "tests/bench/measure.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

void bench_import(const std::filesystem::path& file, const std::filesystem::path& kb) {
  ImportReport imported;
  const auto import = [&] {
    std::filesystem::remove(kb);
    imported = import_files(kb, {file}, {.language = "ron"});
  };
  const double seconds = race(3, {import}).front();
  const ImportedFile& figures = imported.files.front();
  report(concat("import ", file.filename().string(), ", ", figures.added, ' ', figures.unit,
                " (target 5)"),
         seconds, "s");
}

void bench(const std::filesystem::path& data) {
  const ScratchFolder scratch;
  bench_import(data / "apertium/es-ro.dix", scratch / "bilingual.lkb");
  const auto translate = [&] {
    if (Translator(KnowledgeBase::open(scratch / "bilingual.lkb")).translate("ploaie").empty())
      fail("ploaie has no translation");
  };
  report("open and translate one word", race(5, {translate}).front() * 1e3, "ms");
  bench_import("/usr/share/mythes/th_ro_RO_v2.dat", scratch / "thesaurus.lkb");
}

}  // namespace
}  // namespace lexkb

int main(int argc, char** argv) { return lexkb::bench_main(argc, argv, lexkb::bench); }
