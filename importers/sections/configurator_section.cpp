#include "importers/sections/common.hpp"
#include "importers/sections/sections.hpp"
#include "kb/avt/notation.hpp"

namespace lexkb {
namespace {

class ConfiguratorReader {
 public:
  void read_top(const Element& attribute) { read_attribute(attribute, top_places_, top_); }

  Configurator take() {
    configurator_.tree = Avt(std::move(top_));
    return std::move(configurator_);
  }

 private:
  static std::string name_of(const Element& element, std::string_view expected) {
    if (element.name != expected) element.fail_unexpected(concat('<', expected, '>'));
    if (element.parts().empty() || element.parts().front().name != "name") {
      element.fail(concat('<', expected, "> must begin with its <name>"));
    }
    return element.parts().front().text_as_name();
  }

  void read_attribute(const Element& element, PlaceNames& places, std::vector<Attribute>& list) {
    const std::string name = name_of(element, "attribute");
    configurator_.attribute_flags[places.next_attribute(name)] = read_attribute_flags(element);
    std::vector<Value> values;
    for (const Element& value : std::span(element.parts()).subspan(1)) {
      std::string value_name = name_of(value, "value");
      const std::string place = places.next_value(name, value_name);
      configurator_.value_flags[place] = read_value_flags(value);
      PlaceNames places_below(place);
      std::vector<Attribute> below;
      for (const Element& part : std::span(value.parts()).subspan(1))
        read_attribute(part, places_below, below);
      values.push_back({std::move(value_name), Avt(std::move(below))});
    }
    // An attribute without values allows nothing more, so it is kept among the flags alone.
    if (!values.empty()) list.emplace_back(name, std::move(values), read_indexed(element));
  }

  Configurator configurator_;
  PlaceNames top_places_{""};
  std::vector<Attribute> top_;
};

template <class Flags>
Flags take_flags(std::map<std::string, Flags>& flags, const std::string& place) {
  auto found = flags.extract(place);
  return found ? std::move(found.mapped()) : Flags();
}

/// Takes each flag out of the configurator as it writes it.
class ConfiguratorWriter {
 public:
  ConfiguratorWriter(XmlWriter& xml, Configurator configurator)
      : xml_(xml), configurator_(std::move(configurator)) {}

  void write() { write(configurator_.tree, ""); }

 private:
  void write(const Avt& tree, const std::string& parent) {
    PlaceNames places(parent);
    for (const Attribute& attribute : tree.attributes()) {
      write_flags(xml_.open("attribute"), take_flags(configurator_.attribute_flags,
                                                     places.next_attribute(attribute.name())));
      write_indexed(xml_, attribute.indexed());
      xml_.leaf("name", attribute.name());
      for (const Value& value : attribute.values()) {
        const std::string place = places.next_value(attribute.name(), value.name);
        write_flags(xml_.open("value"), take_flags(configurator_.value_flags, place));
        xml_.leaf("name", value.name);
        write(value.below, place);
        xml_.close();
      }
      xml_.close();
    }
    write_attributes_without_values(parent + '[');
  }

  void write_attributes_without_values(const std::string& prefix) {
    const auto& flags = configurator_.attribute_flags;
    for (auto left = flags.lower_bound(prefix);
         left != flags.end() && left->first.starts_with(prefix); ++left) {
      Scanner scanner(std::string_view(left->first).substr(prefix.size()));
      const std::string name = NotationReader(scanner).read_name();
      if (!scanner.accept("]")) continue;
      write_flags(xml_.open("attribute"), left->second);
      xml_.leaf("name", name).close();
    }
  }

  XmlWriter& xml_;
  Configurator configurator_;
};

}  // namespace

bool is_configurator(std::string_view head) { return xml_root_name(head) == "configurator"; }

void read_configurator(ImportJob& job, TextReader& file) {
  ConfiguratorReader reader;
  read_section(job, file, Section::kConfigurator,
               [&](const Element& attribute) { reader.read_top(attribute); });
  Configurator configurator;
  try {
    configurator = reader.take();
  } catch (const Error& error) {
    fail_in(file.name(), error.what());
  }
  if (!configurator.tree.is_true()) job.store_configurator(file, configurator);
}

void write_configurator(Stores& stores, const std::filesystem::path& folder, Paths& written) {
  const std::optional<Configurator> configurator = stores.categories.load_configurator();
  if (!configurator && stores.categories.dictionaries(Section::kConfigurator).empty()) return;
  if (configurator) require_unfoldable(configurator->tree);
  XmlWriter xml(folder / "configurator.xml");
  begin_section(xml, stores, "configurator", "sourceLanguage");
  if (configurator) ConfiguratorWriter(xml, *configurator).write();
  end_section(xml, stores, Section::kConfigurator);
  written.push_back(xml.finish());
}

}  // namespace lexkb
