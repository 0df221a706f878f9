#pragma once

#include "kb/records/record.hpp"
#include "kb/text/strings.hpp"

namespace lexkb {

/// `read(record, context...)` for a stored record. A RecordError gets the record's file and line.
template <class Read, class... Context>
auto read_placing_faults(Read read, const Record& record, const Context&... context) {
  try {
    return read(record, context...);
  } catch (const RecordError& error) {
    fail_in(record.where(), error.what());
  }
}

}  // namespace lexkb
