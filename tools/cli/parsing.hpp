// What `parse` and `tag parse` share.
#pragma once

#include <functional>

#include "lexkb/annotator.hpp"
#include "lexkb/count.hpp"
#include "tools/cli/command.hpp"
#include "tools/cli/show/json.hpp"

namespace lexkb::cli {

/// Throws UsageError for options that ask for different outputs.
void require_one_format(const Arguments& arguments);

/// Visits the sentences after the operand KB, and gives an Error of the visit their place.
void for_each_sentence(const KnowledgeBase& kb, const Arguments& arguments, Output& out,
                       const std::function<void(const Sentence&)>& visit);

void write_count(const Sentence& sentence, const Count& count, Style style, JsonLines& json,
                 Output& out);

/// Says so if the limit has left parses out.
void report_unlisted(std::uint64_t listed, const Count& count, Output& out);

}  // namespace lexkb::cli
