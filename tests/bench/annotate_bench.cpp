// annotate_file on a treebank's text and on a text with a large vocabulary.
#include <ctime>
#include <random>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lexkb/analyzer.hpp"
#include "lexkb/conllu.hpp"
#include "lexkb/import.hpp"
#include "tests/bench/measure.hpp"
#include "tests/support/scratch_folder.hpp"

namespace lexkb {
namespace {

using Path = std::filesystem::path;

constexpr int kRepeats = 30;
constexpr int kDrawnSentences = 12'000;

/// Runs the work in a process of its own, and returns that process's peak memory.
double peak_megabytes_of(const std::function<void()>& work) {
  const pid_t child = fork();
  if (child == 0) {
    try {
      work();
    } catch (const std::exception& error) {
      std::fprintf(stderr, "%s\n", error.what());
      _exit(1);
    }
    _exit(0);
  }
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) fail("a child failed");
  return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

/// The least processor time of some rounds, which other programs disturb less than the clock.
double best_seconds(int rounds, const std::function<void()>& work) {
  double best = 1e9;
  for (int round = 0; round < rounds; ++round) {
    const std::clock_t start = std::clock();
    work();
    best = std::min(best, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return best;
}

void write_treebank_text(const Path& treebank, const Path& path, int times) {
  constexpr std::string_view kText = "# text = ";
  std::string text;
  std::ifstream in(treebank);
  for (std::string line; std::getline(in, line);) {
    if (line.starts_with(kText)) text += line.substr(kText.size()) + '\n';
  }
  std::ofstream out(path);
  for (int i = 0; i < times; ++i) out << text << '\n';
}

/// Every form is as likely as any other, which no cache likes. 8% have a syllable put in front.
void write_drawn_text(const KnowledgeBase& kb, const Path& path, int sentences) {
  std::vector<std::string> forms;
  Analyzer(kb).find(Avt(), [&](const Analysis& each) {
    std::string form = each.form.to_string();
    if (form.find_first_of(" -.") == std::string::npos) forms.push_back(std::move(form));
  });
  std::ranges::sort(forms);
  forms.erase(std::unique(forms.begin(), forms.end()), forms.end());
  std::mt19937 random(7);
  std::ofstream out(path);
  for (int sentence = 0; sentence < sentences; ++sentence) {
    out << "Iar";
    for (int word = 0; word < 18; ++word) {
      out << ' ';
      if (random() % 100 < 8)
        out << "zvo"
            << "bcdfglmnprst"[random() % 12];
      out << forms[random() % forms.size()];
    }
    out << ".\n";
  }
}

void annotate_to(const Path& kb, const Path& file, const Path& result) {
  std::ofstream out(result);
  annotate_file(KnowledgeBase::open(kb), file, out);
}

void bench_text(const std::string& name, const Path& kb, const Path& text, double start_up) {
  const Path conllu = text.string() + ".conllu";
  annotate_to(kb, text, conllu);
  const auto thousands = static_cast<double>(running_text(conllu).size()) / 1e3;
  const auto speed = [&](const Path& file) {
    return thousands / (best_seconds(2, [&] { annotate_to(kb, file, "/dev/null"); }) - start_up);
  };
  report(name + ", tokens", thousands, "thousand");
  report(name + ", plain (target 500)", speed(text), "thousand a second");
  report(name + ", CoNLL-U (target 500)", speed(conllu), "thousand a second");
}

void bench_writer(const Path& kb, const Path& text) {
  std::vector<Sentence> sentences;
  double tokens = 0;
  annotate_file(KnowledgeBase::open(kb), text, [&](Sentence& sentence) {
    sentences.push_back(sentence);
    tokens += static_cast<double>(sentence.tokens.size());
  });
  std::ofstream out("/dev/null");
  ConlluWriter writer(out);
  const auto write = [&] {
    for (const Sentence& sentence : sentences) writer.write(sentence);
  };
  report("ConlluWriter alone", best_seconds(20, write) / tokens * 1e9, "ns a token");
}

void bench(const Path& data) {
  const ScratchFolder scratch;
  const Path kb = scratch / "ron.lkb";
  const Path treebank = data / "ud/ro_rrt-ud-dev.conllu";
  // Apart, so that the memory for it counts in no later figure.
  peak_megabytes_of([&] {
    import_files(kb, {data / "apertium/ron.dix", treebank}, {.language = "ron"});
    write_treebank_text(treebank, scratch / "once", 1);
    write_treebank_text(treebank, scratch / "repeated", kRepeats);
    write_drawn_text(KnowledgeBase::open(kb), scratch / "drawn", kDrawnSentences);
    write_drawn_text(KnowledgeBase::open(kb), scratch / "longer", 10 * kDrawnSentences);
    std::ofstream(scratch / "short") << "Zvoploile vin.\n";
  });
  const auto job = [&](const char* name) {
    return [&, name] { annotate_to(kb, scratch / name, "/dev/null"); };
  };
  report("peak memory, large vocabulary", peak_megabytes_of(job("drawn")), "MB");
  report("peak memory, ten times as long", peak_megabytes_of(job("longer")), "MB");

  const double start_up = best_seconds(3, job("short"));
  report("start-up, which the speeds leave out", start_up * 1e3, "ms");
  bench_text("treebank repeated", kb, scratch / "repeated", start_up);
  bench_text("large vocabulary", kb, scratch / "drawn", start_up);
  bench_writer(kb, scratch / "once");
}

}  // namespace
}  // namespace lexkb

int main(int argc, char** argv) { return lexkb::bench_main(argc, argv, lexkb::bench); }
