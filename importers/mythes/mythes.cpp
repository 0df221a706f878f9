#include "importers/mythes/mythes.hpp"
namespace lexkb {
bool is_mythes(std::string_view) { return false; }
void read_mythes(ImportJob&, TextReader&) {}
}
