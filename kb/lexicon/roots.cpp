#include "kb/lexicon/roots.hpp"

#include "kb/text/unicode.hpp"

namespace lexkb {

std::vector<RootGroup> group_by_root(std::span<const std::string_view> forms,
                                     std::size_t min_length) {
  std::vector<RootGroup> groups;
  while (!forms.empty()) {
    const std::string_view first = forms.front();
    const std::string_view beginning = first_letters(first, min_length);
    std::size_t size = 1;
    while (size < forms.size() && first_letters(forms[size], min_length) == beginning) ++size;
    groups.push_back(
        {first.substr(0, common_prefix_size(first, forms[size - 1])), forms.first(size)});
    forms = forms.subspan(size);
  }
  return groups;
}

}  // namespace lexkb
