#include "importers/xmg/xmg.hpp"

#include "importers/record_intake.hpp"
#include "importers/xmg/entry.hpp"
#include "importers/xmg/structures.hpp"
#include "importers/xmg/words.hpp"
#include "importers/xml/xml_reader.hpp"
#include "kb/text/language.hpp"

namespace lexkb {
namespace {

bool is_xmg_root(std::string_view name) { return name == "grammar" || name == "mcgrammar"; }

class XmgReader {
 public:
  XmgReader(ImportJob& job, TextReader& file)
      : job_(job), file_(file), intake_(job, file, "treeGrammar") {}

  void run() {
    const auto enter = [](const Element& element, std::size_t depth) {
      if (depth == 0 && !is_xmg_root(element.name))
        element.fail_unexpected("<grammar> or <mcgrammar>");
      return depth == 0 || element.name == "lemmas" || element.name == "morphs";
    };
    read_xml(file_, {enter, [this](const Element& element) { read(element); }});
    intake_.finish();
    if (treeless_ == 0) return;
    job_.figures().skipped += treeless_;
    job_.warn(concat(file_.name(), ": skipped ", counted(treeless_, "entry", "entries"),
                     " without a tree"));
  }

 private:
  void read(const Element& element) {
    if (element.name == "entry") return read_tree(element);
    if (element.name == "mcset") return read_set(element);
    if (element.name == "type_info") return;  // The hierarchy of frames.
    const bool is_lemma = element.name == "lemma";
    if (!is_lemma && element.name != "morph")
      element.fail_unexpected("<entry>, <lemma> or <morph>");
    for (const Element& part : element.children)
      take(part, [&] { return (is_lemma ? xmg::read_anchor : xmg::read_reading)(element, part); });
  }

  void read_set(const Element& set) {
    if (set.children.size() == 1) return read_tree(set.children.front());
    job_.read_row(file_, set.line, [&] {
      fail("the set ", quote(set.optional("id")), " has ", set.children.size(),
           " trees; multi-component grammars are not read");
    });
  }

  void read_tree(const Element& entry) {
    if (xmg::child_named(xmg::child_named(&entry, "tree"), "node") == nullptr) {
      ++treeless_;
      return;
    }
    take(entry, [&] { return xmg::read_entry(entry, unused_name(entry.required("name"))); });
  }

  /// XMG may give several trees one name. The second is then NAME_2.
  std::string unused_name(const std::string& given) {
    std::size_t& uses = uses_[given];
    if (++uses == 1) return given;
    while (!uses_.emplace(concat(given, '_', uses), 1).second) ++uses;
    return concat(given, '_', uses);
  }

  template <class Read>
  void take(const Element& element, Read make_record) {
    job_.read_row(file_, element.line, [&] { intake_.take(make_record(), element.line); });
  }

  ImportJob& job_;
  TextReader& file_;
  RecordIntake intake_;
  std::map<std::string, std::size_t> uses_;
  std::size_t treeless_ = 0;
};

}  // namespace

bool is_xmg(std::string_view head) { return is_xmg_root(xml_root_name(head)); }

void read_xmg(ImportJob& job, TextReader& file) {
  job.declare_language(kUndeterminedLanguage);
  XmgReader(job, file).run();
}

}  // namespace lexkb
