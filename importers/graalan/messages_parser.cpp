#include "importers/graalan/parsers.hpp"

namespace lexkb {

void parse_messages(Source& source) {
  Element& document = source.document("messages");
  while (!source.section_ends()) {
    Element message = source.element("message");
    if (!source.accept_word("Message")) source.fail_expecting("Message or `end of section`");
    message.set("label", source.label("the label of the message"));
    source.accept(":");
    message.set("text", source.word("a message"))
        .set("language", source.header.exploitation_language)
        .set("direction", source.header.exploitation_direction);
    document.add(std::move(message));
  }
}

}  // namespace lexkb
