// Seeded laws of feature structures, and their agreement with the plain definitions.
#include "lexkb/algebra.hpp"
#include "query/fs/internals.hpp"
#include "tests/query/fs/term.hpp"
#include "tests/support/kb_test.hpp"

namespace lexkb {
namespace {

class StructureLaws : public KbTest {
 protected:
  using Result = std::optional<FeatureStructure>;
  static constexpr int kRounds = 3000;

  Signature signature_of(std::string_view declarations) const {
    import({write("a.graalan", concat("Section structures Source language RUM\n", declarations,
                                      "\nend of section"))});
    return Signature(open());
  }
  FeatureStructure structure_of(const psi::Term& term) const {
    return FeatureStructure::parse(psi::text_of(term), signature);
  }
  FeatureStructure any() { return structure_of(psi::random_term(random)); }
  static Result both(const Result& left, const Result& right) {
    return left && right ? unify(*left, *right) : std::nullopt;
  }

  const Signature signature = signature_of(psi::kHierarchy);
  std::mt19937 random{1};
};

TEST_F(StructureLaws, UnificationAndSubsumptionFollowTheirDefinitions) {
  int unified = 0;
  int subsumed = 0;
  for (int round = 0; round < kRounds; ++round) {
    const psi::Term left = psi::random_term(random);
    const psi::Term right = psi::random_term(random);
    const FeatureStructure a = structure_of(left);
    const FeatureStructure b = structure_of(right);
    const std::optional<psi::Term> expected = psi::unify(left, right);
    ASSERT_EQ(unify(a, b), expected ? Result(structure_of(*expected)) : std::nullopt) << a << b;
    ASSERT_EQ(why_not_unifiable(a, b).has_value(), !expected) << a << b;
    ASSERT_EQ(subsumes(a, b), psi::subsumes(left, right)) << a << b;
    ASSERT_EQ(a == b, psi::subsumes(left, right) && psi::subsumes(right, left)) << a << b;
    unified += expected.has_value();
    subsumed += subsumes(a, b);
  }
  EXPECT_GT(unified, kRounds / 4);
  EXPECT_LT(unified, kRounds * 9 / 10);
  EXPECT_GT(subsumed, kRounds / 20);
}

TEST_F(StructureLaws, UnificationIsCommutativeAssociativeAndIdempotent) {
  for (int round = 0; round < kRounds; ++round) {
    const FeatureStructure a = any();
    const FeatureStructure b = any();
    const FeatureStructure c = any();
    ASSERT_EQ(unify(a, b), unify(b, a)) << a << b;
    ASSERT_EQ(both(unify(a, b), c), both(a, unify(b, c))) << a << b << c;
    ASSERT_EQ(unify(a, a), a);
    ASSERT_EQ(unify(a, FeatureStructure()), a);
  }
}

TEST_F(StructureLaws, UnificationIsTheLeastUpperBound) {
  int bounds = 0;
  for (int round = 0; round < kRounds / 10; ++round) {
    const FeatureStructure a = any();
    const FeatureStructure b = any();
    const Result least = unify(a, b);
    ASSERT_TRUE(!least || (subsumes(a, *least) && subsumes(b, *least))) << a << b;
    for (int tries = 0; tries < 30; ++tries) {
      const FeatureStructure c = unify(a, any()).value_or(a);
      const bool is_bound = subsumes(a, c) && subsumes(b, c);
      ASSERT_EQ(is_bound, least && subsumes(*least, c)) << a << b << c;
      bounds += is_bound;
    }
  }
  EXPECT_GT(bounds, kRounds / 10);
}

TEST_F(StructureLaws, UndoRestoresEachEarlierState) {
  fs::Workspace workspace(StructureInternals::types(signature));
  for (int round = 0; round < kRounds / 3; ++round) {
    fs::StructureReader reader(workspace);
    const std::array roots{reader.read(psi::text_of(psi::random_term(random))), workspace.add()};
    std::vector<std::pair<fs::Workspace::Mark, fs::Graph>> states;
    for (bool goes_on = true; goes_on && states.size() < 4;) {
      states.emplace_back(workspace.mark(), workspace.freeze(roots));
      const fs::NodeId other = fs::StructureReader(workspace).read(any().to_string());
      goes_on = workspace.unify(roots[random() % 2], other);
    }
    for (; !states.empty(); states.pop_back()) {
      workspace.undo(states.back().first);
      ASSERT_TRUE(workspace.freeze(roots) == states.back().second) << "round " << round;
    }
    workspace.undo({});
  }
}

TEST_F(StructureLaws, TextsDescriptionsAndRowsReadBack) {
  std::vector<FeatureStructure> structures;
  std::string declarations;
  for (int round = 0; round < kRounds / 3; ++round) {
    const FeatureStructure& a = structures.emplace_back(any());
    ASSERT_EQ(FeatureStructure::parse(a.to_string(), signature), a);
    ASSERT_EQ(most_general_satisfier(a.to_description(), signature), a) << a.to_description();
    declarations += concat("Structure s", round, ": ",
                           round % 2 == 0 ? a.to_string() : a.to_description(), '\n');
  }
  const Signature stored = signature_of(declarations);
  for (std::size_t i = 0; i < structures.size(); ++i)
    ASSERT_EQ(FeatureStructure::parse(concat("@s", i), stored), structures[i]);
}

TEST_F(StructureLaws, SatisfactionFollowsItsDefinition) {
  int satisfied = 0;
  for (int round = 0; round < 3 * kRounds; ++round) {
    const psi::Term term = psi::random_term(random);
    const auto [description, holds] = psi::random_claim(term, random);
    ASSERT_EQ(satisfies(structure_of(term), description), holds)
        << psi::text_of(term) << " and " << description;
    const Result least = most_general_satisfier(description, signature);
    ASSERT_TRUE(!least || satisfies(*least, description)) << description;
    satisfied += holds;
  }
  EXPECT_GT(satisfied, kRounds / 5);
}

TEST_F(StructureLaws, TheStructuresOfATreeHaveItsCombinations) {
  const auto values = [this] { return std::array{"1", "2", "1, 2", "2, 3"}[random() % 4]; };
  for (int round = 0; round < 200; ++round) {
    std::string text = "[a: ";
    for (const char* part : {"x[b.c: ", "][d: ", "], y[d: ", "]][e: "}) (text += part) += values();
    const Avt tree = Avt::parse(text + ']');
    Avt all = Avt::none();
    for (const FeatureStructure& structure : to_structures(tree))
      all = unite(all, to_avt(structure));
    ASSERT_TRUE(equivalent(all, tree)) << text;
  }
}

/// Types that are numbers, each of which may have smaller ones as supertypes.
struct RandomHierarchy {
  explicit RandomHierarchy(std::mt19937& random) : ancestors(2 + random() % 9) {
    for (std::size_t type = 0; type < ancestors.size(); ++type) {
      Record& record = records.emplace_back("structure_types").set("name", concat(type));
      ancestors[type] = {type};
      for (std::size_t above = 0; above < type; ++above) {
        if (random() % 3 != 0) continue;
        record.add("supertype").set("name", concat(above));
        ancestors[type].insert(ancestors[above].begin(), ancestors[above].end());
      }
    }
    std::shuffle(records.begin(), records.end(), random);
  }

  [[nodiscard]] std::vector<fs::Name> minimal_bounds(std::size_t left, std::size_t right) const {
    const auto is_bound = [&](std::size_t type) {
      return ancestors[type].contains(left) && ancestors[type].contains(right);
    };
    std::vector<fs::Name> bounds;
    for (std::size_t type = 0; type < ancestors.size(); ++type) {
      if (std::ranges::count_if(ancestors[type], is_bound) == 1) bounds.emplace_back(concat(type));
    }
    return bounds;
  }

  std::vector<std::set<std::size_t>> ancestors;
  std::vector<Record> records;
};

TEST_F(StructureLaws, AHierarchyIsTakenJustIfItIsBoundedComplete) {
  int refused = 0;
  for (int round = 0; round < kRounds; ++round) {
    const RandomHierarchy hierarchy(random);
    std::optional<fs::Types> types;
    const std::string error = error_of([&] { types.emplace(hierarchy.records); });
    bool names_a_culprit = false;
    const std::size_t size = hierarchy.records.size();
    for (std::size_t pair = 0; pair < size * size; ++pair) {
      const std::vector<fs::Name> bounds = hierarchy.minimal_bounds(pair / size, pair % size);
      const std::string left = concat(pair / size);
      const std::string right = concat(pair % size);
      names_a_culprit |= bounds.size() > 1 && error.find(concat(quote(left), " and ", quote(right),
                                                                " lack")) != error.npos;
      if (!types) continue;
      ASSERT_LE(bounds.size(), 1) << "round " << round;
      ASSERT_TRUE(types->join(fs::Name(left), fs::Name(right)) ==
                  (bounds.empty() ? std::nullopt : std::optional(bounds[0])));
    }
    ASSERT_EQ(names_a_culprit, !types) << error;
    refused += !types;
  }
  EXPECT_GT(refused, kRounds / 20);
}

}  // namespace
}  // namespace lexkb
