#include "tools/cli/show/grid.hpp"

#include <algorithm>
#include <set>

namespace lexkb::cli {
namespace {

using Step = std::vector<Value>;

/// The most places that one form is repeated in. Its further alternatives stay together.
constexpr std::size_t kPlacesOfForm = 256;

/// For each attribute, the steps that the form stands on.
std::vector<std::vector<Step>> steps_of(const GridForm& form) {
  std::vector<std::vector<Step>> all;
  std::size_t places = 1;
  for (const Attribute& attribute : form.attributes) {
    const std::span<const Value> values = attribute.values();
    std::vector<Step>& steps = all.emplace_back();
    if (places * values.size() > kPlacesOfForm) {
      steps.emplace_back(values.begin(), values.end());
    } else {
      for (const Value& value : values) steps.push_back({value});
    }
    places *= steps.size();
  }
  return all;
}

std::size_t position_of(const Step& step, const Grid::Axis& axis) {
  const auto same_value = [](const Value& left, const Value& right) {
    return left.name == right.name && left.below == right.below;
  };
  const auto found = std::ranges::find_if(
      axis.steps, [&](const Step& other) { return std::ranges::equal(step, other, same_value); });
  return static_cast<std::size_t>(found - axis.steps.begin());
}

std::vector<Grid::Axis> axes_of(std::span<const GridForm> forms, const ValueOrder& order) {
  std::vector<Grid::Axis> axes;
  for (const Attribute& attribute : forms.front().attributes)
    axes.push_back({attribute.name(), {}});
  for (const GridForm& form : forms) {
    const std::vector<std::vector<Step>> steps = steps_of(form);
    for (std::size_t i = 0; i < axes.size(); ++i) {
      Grid::Axis& axis = axes[i];
      const auto rank = [&](const Step& step) { return order.rank(axis.attribute, step[0].name); };
      for (const Step& step : steps[i]) {
        if (position_of(step, axis) < axis.steps.size()) continue;
        axis.steps.insert(std::ranges::upper_bound(axis.steps, rank(step), {}, rank), step);
      }
    }
  }
  return axes;
}

std::vector<Grid::Place> places_of(const GridForm& form, const std::vector<Grid::Axis>& axes) {
  const std::vector<std::vector<Step>> steps = steps_of(form);
  std::vector<Grid::Place> places(1);
  for (std::size_t i = 0; i < axes.size(); ++i) {
    std::vector<Grid::Place> longer;
    for (const Grid::Place& place : places) {
      for (const Step& step : steps[i])
        longer.emplace_back(place).push_back(position_of(step, axes[i]));
    }
    places = std::move(longer);
  }
  return places;
}

void merge_alike_steps(Grid& grid, std::size_t axis) {
  using Slice = std::set<std::pair<Grid::Place, std::string>>;
  std::vector<Step>& steps = grid.axes[axis].steps;
  std::vector<Slice> slices(steps.size());
  for (const auto& [place, spellings] : grid.spellings) {
    Grid::Place rest = place;
    rest[axis] = 0;
    for (const std::string& spelling : spellings) slices[place[axis]].emplace(rest, spelling);
  }

  std::map<Slice, std::size_t> positions;
  std::vector<Step> merged;
  std::vector<std::size_t> moved_to;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const std::size_t position = positions.try_emplace(slices[i], merged.size()).first->second;
    merged.resize(positions.size());
    merged[position].insert(merged[position].end(), steps[i].begin(), steps[i].end());
    moved_to.push_back(position);
  }
  steps = std::move(merged);

  decltype(grid.spellings) moved;
  for (auto& [place, spellings] : grid.spellings) {
    Grid::Place target = place;
    target[axis] = moved_to[place[axis]];
    moved.try_emplace(std::move(target), std::move(spellings));
  }
  grid.spellings = std::move(moved);
}

}  // namespace

Grid make_grid(std::span<const GridForm> forms, const ValueOrder& order) {
  Grid grid{axes_of(forms, order), {}};
  for (const GridForm& form : forms) {
    for (const Grid::Place& place : places_of(form, grid.axes)) {
      std::vector<std::string>& spellings = grid.spellings[place];
      if (std::ranges::count(spellings, form.spelling) == 0) spellings.push_back(form.spelling);
    }
  }
  for (std::size_t axis = 0; axis < grid.axes.size(); ++axis) merge_alike_steps(grid, axis);
  return grid;
}

}  // namespace lexkb::cli
