#include "tools/cli/show/grid_table.hpp"

#include <optional>
#include <set>

#include "tools/cli/show/box.hpp"

namespace lexkb::cli {
namespace {

constexpr std::size_t kMostColumns = 4;
constexpr std::string_view kNoForm = "—";

struct Layout {
  std::vector<std::size_t> down;
  std::optional<std::size_t> across;
};

/// The share of cells that would hold a form if this axis went across.
double fullness(const Grid& grid, std::size_t axis) {
  std::set<Grid::Place> rows;
  for (const auto& [place, spellings] : grid.spellings) {
    Grid::Place row = place;
    row[axis] = 0;
    rows.insert(std::move(row));
  }
  return static_cast<double>(grid.spellings.size()) /
         static_cast<double>(rows.size() * grid.axes[axis].steps.size());
}

/// Grammars put number across. Without it the fullest table wins, and then the later attribute.
Layout layout_of(const Grid& grid) {
  Layout layout;
  double best = 0;
  for (std::size_t i = 0; i < grid.axes.size(); ++i) {
    const Grid::Axis& axis = grid.axes[i];
    if (axis.steps.size() == 1) continue;
    layout.down.push_back(i);
    if (axis.steps.size() > kMostColumns) continue;
    const bool is_number = axis.attribute == "number" || axis.attribute == "Number";
    const double merit = fullness(grid, i) + (is_number ? 1 : 0);
    if (merit < best) continue;
    best = merit;
    layout.across = i;
  }
  if (layout.across) std::erase(layout.down, *layout.across);
  return layout;
}

std::string caption_of(const Grid& grid, const Wording& wording) {
  std::vector<std::string> parts;
  for (const Grid::Axis& axis : grid.axes) {
    if (axis.steps.size() == 1)
      parts.push_back(wording.describe(Attribute(axis.attribute, axis.steps[0])));
  }
  return join(parts, ", ");
}

Box::Row header_of(const Grid& grid, const Layout& layout, const Wording& wording) {
  Box::Row header;
  for (const std::size_t axis : layout.down)
    header.push_back(wording.name(grid.axes[axis].attribute));
  if (!layout.across) {
    header.emplace_back();
    return header;
  }
  const Grid::Axis& axis = grid.axes[*layout.across];
  for (const std::vector<Value>& step : axis.steps) {
    header.push_back(wording.describe(Attribute(axis.attribute, step)));
  }
  return header;
}

/// The cells of forms, by their row's steps on the axes that go down.
std::map<Grid::Place, Box::Row> rows_of(const Grid& grid, const Layout& layout) {
  const std::size_t columns = layout.across ? grid.axes[*layout.across].steps.size() : 1;
  std::map<Grid::Place, Box::Row> rows;
  for (const auto& [place, spellings] : grid.spellings) {
    Grid::Place steps;
    for (const std::size_t axis : layout.down) steps.push_back(place[axis]);
    Box::Row& cells = rows.try_emplace(steps, columns, std::string(kNoForm)).first->second;
    cells[layout.across ? place[*layout.across] : 0] = join(spellings, ", ");
  }
  return rows;
}

std::string step_name(const std::vector<Value>& step, const Wording& wording) {
  std::vector<std::string> names;
  names.reserve(step.size());
  for (const Value& value : step) names.push_back(wording.describe(value));
  return join(names, "/");
}

}  // namespace

void draw_grid(const Grid& grid, const Wording& wording, Output& out) {
  const Layout layout = layout_of(grid);
  Box box;
  if (layout.across || !layout.down.empty())
    box.bands.push_back({header_of(grid, layout, wording)});

  std::optional<Grid::Place> above;
  for (const auto& [steps, cells] : rows_of(grid, layout)) {
    std::size_t repeated = 0;
    while (above && steps[repeated] == (*above)[repeated]) ++repeated;
    if (!above || (repeated == 0 && steps.size() > 1)) box.bands.emplace_back();
    Box::Row& row = box.bands.back().emplace_back(repeated);
    for (std::size_t i = repeated; i < steps.size(); ++i) {
      row.push_back(step_name(grid.axes[layout.down[i]].steps[steps[i]], wording));
    }
    row.insert(row.end(), cells.begin(), cells.end());
    above = steps;
  }

  if (const std::string caption = caption_of(grid, wording); !caption.empty()) {
    out << visible(caption) << '\n';
  }
  out << box;
}

}  // namespace lexkb::cli
