#include "kb/stores/sound_store.hpp"

#include "kb/records/shape.hpp"
#include "kb/text/hash.hpp"
#include "schema/scripts.hpp"

namespace lexkb {
namespace {

constexpr std::string_view kHasExceptions =
    " WHERE coalesce(pronunciation, euphonic_syllables, phonetic_syllables, "
    "morphological_syllables) NOT NULL OR id IN (SELECT article_id FROM segments)";

std::uint64_t mix_rows(Database& database, std::uint64_t hash, const Shape& shape,
                       std::string_view condition = "") {
  std::vector<std::string> columns{"id"};
  if (!shape.owner_column.empty()) columns.emplace_back(shape.owner_column);
  for (const Column& column : shape.columns) {
    columns.push_back(column.type == Column::Type::kTree
                          ? concat("(SELECT digest FROM trees WHERE id = ", column.sql_name, ')')
                          : concat('"', column.sql_name, '"'));
  }
  hash = hash_mix(hash, shape.table);
  for (Rows rows = database.query(concat("SELECT ", join(columns, ", "), " FROM ", shape.table,
                                         condition, " ORDER BY id"));
       rows.next();) {
    for (int i = 0; i < std::ssize(columns); ++i) hash = hash_mix(hash, rows.view(i));
  }
  return hash;
}

}  // namespace

bool SoundStore::has_table(std::string_view name) {
  return database_.number("SELECT 1 FROM sqlite_schema WHERE name = ?", {name}).has_value();
}

std::vector<std::string> SoundStore::lemmas_with_exceptions() {
  if (!has_table("articles")) return {};
  return database_.texts(concat("SELECT DISTINCT lemma FROM articles", kHasExceptions));
}

std::vector<TransformedSound> SoundStore::transformed() {
  std::vector<TransformedSound> sounds;
  if (!has_table("transformed_sounds")) return sounds;
  for (Rows rows = database_.query("SELECT * FROM transformed_sounds"); rows.next();)
    sounds.push_back(
        {rows.text(0), rows.text(1), stores_.trees.load(rows.number(2)), rows.text(3)});
  return sounds;
}

void SoundStore::copy_to(Stores& packed) {
  const std::vector<TransformedSound> sounds = transformed();
  if (!sounds.empty()) packed.database.run_script(std::string(schema::kTransformed));
  for (const TransformedSound& sound : sounds) SoundStore(packed).add(sound);
}

std::optional<std::int64_t> SoundStore::digest_of_sections() {
  if (!has_table("letters") || !database_.number("SELECT 1 FROM letters")) return std::nullopt;
  std::uint64_t hash = mix_rows(database_, kHashSeed, shape_of("articles"), kHasExceptions);
  for (const char* table : {"segments", "morphemes"})
    hash = mix_rows(database_, hash, shape_of(table));
  for (const char* section : {"alphabet", "syllabification", "forms"}) {
    for (const Shape& shape : section_named(section).tables)
      hash = mix_rows(database_, hash, shape);
  }
  return static_cast<std::int64_t>(hash);
}

std::optional<std::int64_t> SoundStore::derived_digest() {
  return database_.number("SELECT value FROM settings WHERE name = 'sounds_digest'");
}

void SoundStore::start_over(std::optional<std::int64_t> digest) {
  database_.run_script(
      "DELETE FROM derived_sounds; DELETE FROM transformed_sounds;"
      "DELETE FROM settings WHERE name = 'sounds_digest'");
  if (digest) database_.run("INSERT INTO settings VALUES ('sounds_digest', ?)", {digest});
}

void SoundStore::remove(std::string_view lemma) {
  database_.run("DELETE FROM derived_sounds WHERE lemma = ?", {lemma});
  database_.run("DELETE FROM transformed_sounds WHERE lemma = ?", {lemma});
}

std::vector<std::int64_t> SoundStore::positions(RowId entry) {
  return database_.numbers(
      "SELECT position FROM inflected_forms WHERE entry_id = ? ORDER BY position", {entry});
}

void SoundStore::add(std::string_view lemma, RowId entry, std::int64_t position,
                     std::string_view form, const Sounds& sounds) {
  const auto if_known = [&](std::string_view text) {
    return sounds.unknown_letters.empty() ? Parameter(text) : Parameter(std::nullopt);
  };
  database_.run("INSERT INTO derived_sounds VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                {lemma, entry, position, form, if_known(sounds.pronunciation),
                 join(sounds.euphonic, "-"), if_known(join(sounds.phonetic, "-")),
                 join(sounds.morphological, "-"), join(sounds.hyphenation, "-")});
}

void SoundStore::add(const TransformedSound& sound) {
  database_.run("INSERT OR IGNORE INTO transformed_sounds VALUES (?, ?, ?, ?)",
                {sound.lemma, sound.form, stores_.trees.save(sound.features), sound.pronunciation});
}

}  // namespace lexkb
