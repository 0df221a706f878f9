// What the fuzz targets share.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "lexkb/knowledge_base.hpp"

namespace lexkb::fuzz {

/// Says whether the work was done, and not refused.
template <class Work>
bool unless_refused(Work work) {
  try {
    work();
    return true;
  } catch (const Error&) {
    return false;
  }
}

/// A path in a folder that is removed at exit, and a file there.
std::filesystem::path scratch(std::string_view name);
std::filesystem::path scratch_file(std::string_view name, std::string_view content);

/// The bytes of the Romanian sample, which has every section, and of a file without words.
const std::string& working_image();
const std::string& packed_image();
const std::string& empty_image();

const KnowledgeBase& sample();

/// One of the things that read a knowledge base, any number choosing some. The first few are those
/// that the lookup index alone answers. A refusal is an answer.
void ask(const KnowledgeBase& kb, std::size_t question);
inline constexpr std::size_t kIndexQuestions = 6;
inline constexpr std::size_t kQuestions = 24;

}  // namespace lexkb::fuzz
