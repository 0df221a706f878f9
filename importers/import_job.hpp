#pragma once

#include <map>
#include <set>

#include "importers/complaints.hpp"
#include "importers/text/text_reader.hpp"
#include "lexkb/import.hpp"
#include "query/editing/fit_checker.hpp"
#include "query/editing/lexicon_writer.hpp"

namespace lexkb {

/// What the files of one import share: the transaction, the report, and the checks at its end.
class ImportJob {
 public:
  ImportJob(const std::filesystem::path& kb, const ImportOptions& options);

  [[nodiscard]] const ImportOptions& options() const { return options_; }
  LexiconWriter& writer() { return writer_; }
  Stores& stores() { return writer_.stores(); }

  /// The figures of the file that is being read.
  ImportedFile& figures() { return report_.files.back(); }
  void begin_file(const TextReader& file, std::string_view format, std::string_view unit);
  void end_file(const TextReader& file);

  void warn(std::string warning) { report_.warnings.push_back(std::move(warning)); }

  /// Cheap enough for every row. Without a fraction, it is that of the file that has been read.
  void report_progress(const TextReader& file, std::string_view stage = "reading",
                       std::optional<double> fraction = {});

  /// The language that a file or the user names. Throws Error if the knowledge base has another.
  void declare_language(std::string_view code);

  /// Runs `read` on a row of a list. An Error from it ends the import, or if that is lenient only
  /// skips the row.
  template <class Read>
  void read_row(const TextReader& file, std::size_t line, Read read) {
    try {
      read();
    } catch (const PlacedError& error) {
      refuse_row(error.what());
    } catch (const Error& error) {
      refuse_row(file.placed(line, error.what()));
    }
    report_progress(file);
  }

  /// A rule without a name is known by its place in its file, and only to this import.
  void store_rule(const TextReader& file, Rule rule, std::size_t place);

  /// Its parts, of which only the names count, may come in a later file. So it is stored when the
  /// first rule is asked for, or at the end.
  void store_compound(const TextReader& file, std::size_t line, Rule rule);

  /// Null if there is none.
  SharedRule find_rule(const std::string& name);
  void store_configurator(const TextReader& file, const Configurator& configurator);

  /// Tests an analysis against the configurator. `place` gives its file and line.
  template <class Place>
  void check_fit(std::string_view lemma, const InflectedForm& form, Place place) {
    const std::string& why = checker().misfit(form.features);
    if (!why.empty())
      misfits_.add([&] { return concat(place(), ": ", describe_misfit(lemma, form, why)); });
  }

  /// The entries and sources that this import has stored or met, which it must not replace.
  std::unordered_set<RowId>& own_entries() { return own_entries_; }
  std::unordered_set<RowId>& own_sources() { return own_sources_; }

  /// The same for records with a unique key: their tables and keys.
  std::set<std::string>& own_records() { return own_records_; }

  ImportReport commit();

 private:
  struct Compound {
    Rule rule;
    std::size_t file = 0;  ///< In the report.
    std::string message;   ///< For a fault of it, with a mark where the cause goes.
  };

  static std::string describe_misfit(std::string_view lemma, const InflectedForm& form,
                                     std::string_view why);

  FitChecker& checker();
  void refuse_row(const std::string& message);

  /// Counts a named rule, and says whether it is to be stored. Throws Error if it may not be.
  bool admit_rule(const Rule& rule, const std::string& file, ImportedFile& figures);
  void link_compounds();
  void reinflect_for_replaced_rules();
  void check_earlier_entries();

  const ImportOptions& options_;
  LexiconWriter writer_;
  ImportReport report_;
  std::optional<FitChecker> checker_;
  Complaints misfits_;
  Complaints bad_rows_;
  std::multimap<std::string, SharedRule> rules_by_place_;
  StringMap<SharedRule> rules_by_name_;
  std::set<std::string> own_rules_;
  std::vector<Compound> compounds_;
  std::map<std::string, std::string> replaced_rules_;                  // Each with its file.
  std::vector<std::pair<std::string, SharedRule>> new_unnamed_rules_;  // Each after its place.
  std::string new_configurator_file_;
  std::unordered_set<RowId> own_entries_;
  std::unordered_set<RowId> own_sources_;
  std::set<std::string> own_records_;
  std::size_t progress_calls_ = 0;
};

}  // namespace lexkb
