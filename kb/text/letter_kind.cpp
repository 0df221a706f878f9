#include "kb/text/letter_kind.hpp"

#include <utf8proc.h>

#include "kb/text/unicode.hpp"

namespace lexkb {
namespace {

LetterKind kind_in_unicode(char32_t letter) {
  using enum LetterKind;
  if (letter == U'\u200b' || letter == U'\ufeff') return kSpace;
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(letter));
  if (category == UTF8PROC_CATEGORY_LL) return kLower;
  if (category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LT) return kUpper;
  if (category == UTF8PROC_CATEGORY_CF) return kCaseless;
  if (category == UTF8PROC_CATEGORY_CN) return kSymbol;
  if (category <= UTF8PROC_CATEGORY_ME) return kCaseless;
  if (category <= UTF8PROC_CATEGORY_NO) return kDigit;
  if (category == UTF8PROC_CATEGORY_PE || category == UTF8PROC_CATEGORY_PF) return kClosing;
  if (category <= UTF8PROC_CATEGORY_PO) return kPunctuation;
  return category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_CC ? kSpace : kSymbol;
}

}  // namespace

LetterKind kind_of(char32_t letter) {
  if (letter >= 'a' && letter <= 'z') return LetterKind::kLower;
  return letter == ' ' ? LetterKind::kSpace : kind_in_unicode(letter);
}

LetterKind first_kind(std::string_view text) { return kind_of(pop_letter(text)); }

}  // namespace lexkb
