// The XML sections: configurator, wordlist, inflectionRules, and those of records. See docs/xml.md.
#pragma once

#include <filesystem>
#include <vector>

#include "importers/formats.hpp"

namespace lexkb {

struct Stores;
using Paths = std::vector<std::filesystem::path>;

bool is_configurator(std::string_view head);
bool is_wordlist(std::string_view head);
bool is_rules(std::string_view head);

void read_configurator(ImportJob& job, TextReader& file);
void read_wordlist(ImportJob& job, TextReader& file);
void read_rules(ImportJob& job, TextReader& file);
void read_record_section(ImportJob& job, TextReader& file);

/// Each writes the sections that have any content, and adds their paths to `written`.
void write_configurator(Stores& stores, const std::filesystem::path& folder, Paths& written);
void write_lexicon_and_rules(Stores& stores, const std::filesystem::path& folder, Paths& written);
void write_record_sections(Stores& stores, const std::filesystem::path& folder, Paths& written);

}  // namespace lexkb
