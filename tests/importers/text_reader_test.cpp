#include "importers/text/text_reader.hpp"

#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

using namespace std::string_literals;

std::string utf16(std::string_view text, bool little_endian) {
  std::string bytes;
  for (const char32_t letter : to_letters(text)) {
    const std::string unit{static_cast<char>(letter / 256), static_cast<char>(letter % 256)};
    bytes += little_endian ? std::string(unit.rbegin(), unit.rend()) : unit;
  }
  return bytes;
}

class TextReaderTest : public KbTest {
 protected:
  Strings lines(std::string_view bytes, const std::string& encoding = "") {
    TextReader file(write("in.txt", bytes), encoding);
    Strings read;
    while (const auto line = file.next_line()) read.emplace_back(*line);
    return read;
  }

  std::string fault(std::string_view bytes, const std::string& encoding = "") {
    return error_of([&] { lines(bytes, encoding); });
  }
};

TEST_F(TextReaderTest, ReadsTextHoweverItWasSaved) {
  const std::string text = "casă\tx\nmână\n";
  for (const std::string& saved :
       {text, "\ufeff" + text, "casă\tx\r\nmână"s, "casă\tx\rmână\r"s,
        "casa\u0306\tx\nma\u0302na\u0306\n"s, utf16("\ufeff" + text, true),
        utf16("\ufeff" + text, false), utf16(text, true), utf16(text, false)}) {
    EXPECT_THAT(lines(saved), ElementsAre("casă\tx", "mână")) << testing::PrintToString(saved);
  }
}

TEST_F(TextReaderTest, AMarkCountsOnlyAtTheStart) {
  EXPECT_THAT(lines("a\n\ufeffb"), ElementsAre("a", "\ufeffb"));
}

TEST_F(TextReaderTest, ACodePageMustBeNamed) {
  EXPECT_THAT(fault("a\ncas\xe3\n"), AllOf(HasSubstr("in.txt:2:"), HasSubstr("--encoding")));
  EXPECT_THAT(lines("cas\xe3", "windows-1250"), ElementsAre("casă"));
  EXPECT_THAT(lines("\xe0\xe1", "windows-1255"), ElementsAre("אב"));
  EXPECT_THAT(lines("<?xml encoding='ISO-8859-2'?>\n\xe3"), Contains("ă"));
  EXPECT_THAT(lines("<?xml encoding='ISO-8859-1'?>\n\x9cil"), Contains("œil"));
  EXPECT_THAT(fault("\xe3", "klingon"), HasSubstr("\"klingon\" is unknown"));
  EXPECT_THAT(fault("\x9a", "ISO-8859-2"), HasSubstr("control character"));
}

TEST_F(TextReaderTest, Utf8OutranksAStaleDeclaration) {
  EXPECT_THAT(lines("<?xml encoding='ISO-8859-2'?>\ncasă"), Contains("casă"));
  EXPECT_THAT(lines("<?xml encoding='UTF-16'?>\ncasă"), Contains("casă"));
}

TEST_F(TextReaderTest, LettersAndLineEndsMayStraddleBlocks) {
  for (std::size_t padding = 65'530; padding < 65'538; ++padding) {
    const std::string start(padding, 'a');
    EXPECT_TRUE(lines(start + "€\r\nb") == (Strings{start + "€", "b"})) << padding;
    EXPECT_TRUE(lines(start + "\xe3\r\nb", "windows-1250") == (Strings{start + "ă", "b"}))
        << padding;
  }
}

TEST_F(TextReaderTest, RefusesWhatIsNotText) {
  EXPECT_THAT(fault("é\n\né\xff\n"), HasSubstr("in.txt:3: invalid UTF-8"));
  EXPECT_THAT(fault("a\n\1"), HasSubstr("in.txt:2: there is a control character"));
  EXPECT_THAT(fault("\x1f\x8b\x08\0\0\0\0\0\0\3abc"s), HasSubstr("gzip data is damaged"));
  EXPECT_EQ(lines(std::string(limits::kLineBytes, 'a')).size(), 1);
  EXPECT_THAT(fault(std::string(limits::kLineBytes + 1, 'a')), HasSubstr("longer than the limit"));
}

}  // namespace
}  // namespace lexkb
