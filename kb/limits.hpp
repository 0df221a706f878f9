// Every limit on size, nesting and work. docs/limits.md explains them to users.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lexkb::limits {

inline constexpr std::size_t kTreeDepth = 2'000;
inline constexpr std::size_t kAnalysisValues = 1'000;
inline constexpr std::size_t kWordBytes = 1'000;
inline constexpr std::size_t kLemmas = 2'000'000;
inline constexpr std::size_t kFormsOfALemma = 250'000;
inline constexpr std::size_t kLineBytes = 1U << 20U;

/// XML: a tag or a comment, a number in an attribute, and the nesting of elements. A level of a
/// tree is an attribute and a value; the rest is room for the elements around it.
inline constexpr std::size_t kXmlTagBytes = 4U << 20U;
inline constexpr std::size_t kXmlNumber = 1'000'000;
inline constexpr std::size_t kXmlDepth = 2 * kTreeDepth + 8;

/// Plain text is cut into sentences of at most so many tokens.
inline constexpr std::size_t kSentenceTokens = 10'000;

/// What an Apertium dictionary expands to: forms of one entry and of all, and bytes of one entry or
/// of all paradigms.
inline constexpr std::uint64_t kDixEntryPaths = 1'000'000;
inline constexpr std::uint64_t kDixPaths = 10'000'000;
inline constexpr std::uint64_t kDixBytes = 256U << 20U;

/// A sentence of CoNLL-U that is annotated, with its comments.
inline constexpr std::size_t kConlluSentenceBytes = 1U << 20U;

/// What a GRAALAN file expands to, and how deep its includes and macros go.
inline constexpr std::size_t kExpandedBytes = 256U << 20U;
inline constexpr std::size_t kExpansions = 2'000'000;
inline constexpr std::size_t kExpansionDepth = 100;

/// The XML elements that the inflection rules of one section of text unfold to.
inline constexpr std::size_t kUnfoldedElements = 5'000'000;

inline constexpr std::size_t kExpressionWords = 32;

/// How deep compound rules, the tree of a basic rule, and a condition may each be nested.
inline constexpr std::size_t kRuleDepth = 100;

/// The readings and forms that are followed at each step of one translation.
inline constexpr std::size_t kTranslationChoices = 256;

/// A sentence to parse, the links of its chart, and the different sets of features in one item.
inline constexpr std::size_t kParseTokens = 1'000;
inline constexpr std::size_t kChartEdges = 20'000'000;
inline constexpr std::size_t kFeatureAlternatives = 10'000;

/// Rules within rules in one derivation, and all its nodes.
inline constexpr std::size_t kDerivationDepth = 2'000;
inline constexpr std::size_t kDerivationNodes = 1'000'000;

/// The ways in which a grammar's rules can hand external relations down.
inline constexpr std::size_t kExternalRelationSteps = 200'000;

/// A dependency tree to generate from: its levels, the dependents of a word, the steps of search,
/// and the choices that are open at once.
inline constexpr std::size_t kDependencyDepth = 500;
inline constexpr std::size_t kDependents = 64;
inline constexpr std::size_t kGenerationSteps = 20'000'000;
inline constexpr std::size_t kGenerationDepth = 4'000;

/// The nesting of a feature structure's text, the nodes and features of the structures in one
/// operation, and the types of a hierarchy.
inline constexpr std::size_t kStructureDepth = 1'000;
inline constexpr std::size_t kStructureNodes = 1'000'000;
inline constexpr std::size_t kStructureFeatures = 10'000'000;
inline constexpr std::size_t kTypes = 5'000;

/// The nodes of an elementary tree; the trees that a sentence selects, and its chart.
inline constexpr std::size_t kElementaryTreeNodes = 1'000;
inline constexpr std::size_t kSelectedTrees = 100'000;
inline constexpr std::size_t kTreeChartItems = 4'000'000;
inline constexpr std::size_t kTreeChartSteps = 200'000'000;

/// Incremental generation: the pieces of a sentence, and the shapes and steps of one piece.
inline constexpr std::size_t kGenerationPieces = 200;
inline constexpr std::size_t kDrafts = 10'000;
inline constexpr std::size_t kDraftSteps = 5'000'000;

/// How far a stray quote in a table makes the reader look ahead.
inline constexpr std::size_t kRowLines = 100;

/// Steps of one operation on trees, and the decisions that it may have open at once.
inline constexpr std::uint64_t kAlgebraSteps = 100'000'000;
inline constexpr std::size_t kAlgebraDepth = 4'000;

/// Values in a drawing or an expression, which cannot abbreviate by labels.
inline constexpr std::uint64_t kUnfoldedValues = 1'000'000;

/// The attributes that the labels in one tree's text repeat.
inline constexpr std::size_t kRepeatedAttributes = 10'000'000;

/// A drawing of a tree, and a feature structure that is written out or drawn.
inline constexpr std::size_t kWrittenBytes = 256U << 20U;

}  // namespace lexkb::limits
