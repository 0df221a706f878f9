#include "lexkb/grammar.hpp"

#include "query/syntax/dead_end.hpp"
#include "query/syntax/generator.hpp"
#include "query/syntax/interpretation.hpp"

namespace lexkb {

class Parses::State {
 public:
  State(std::shared_ptr<syntax::Memory> memory, const syntax::Procedures& procedures,
        std::span<const std::string> tokens)
      : memory_(std::move(memory)),
        scan_(*memory_->language, tokens),
        chart_(*memory_, procedures, scan_, syntax::Chart::Gaps::kAllowed) {
    if (chart_.root() == Forest::kNone) {
      diagnosis_ = diagnose(*memory_, procedures, scan_);
      return;
    }
    cost_ = chart_.forest().keep_cheapest(chart_.root());
    if (const Forest::Id node = chart_.forest().find_cycle(chart_.root()); node != Forest::kNone) {
      const syntax::Productions& productions = memory_->language->productions;
      fail("a cycle of rules through <",
           productions.symbol(productions[chart_[node].production].symbol).name,
           "> gives the sentence endless parses");
    }
    if (cost_ < syntax::kFailure) derivations_.emplace(chart_.forest(), chart_.root());
  }

  Count count() { return derivations_ ? chart_.forest().count(chart_.root()) : 0; }

  std::optional<Parse> next() {
    if (!derivations_) return std::nullopt;
    const std::vector<DerivationNode>& derivation = derivations_->next();
    if (derivation.empty()) return std::nullopt;
    return interpret(*memory_, scan_, chart_, derivation);
  }

  std::vector<Message> messages() {
    if (diagnosis_) return diagnosis_->messages;
    if (cost_ == 0) return {};
    return interpret(*memory_, scan_, chart_, Derivations(chart_.forest(), chart_.root()).next())
        .messages;
  }

  [[nodiscard]] std::optional<DeadEnd> dead_end() const {
    return diagnosis_ ? std::optional(diagnosis_->dead_end) : std::nullopt;
  }

 private:
  std::shared_ptr<syntax::Memory> memory_;
  syntax::Scan scan_;
  syntax::Chart chart_;
  syntax::Cost cost_ = 0;
  std::optional<syntax::Diagnosis> diagnosis_;
  std::optional<Derivations> derivations_;
};

Parses::Parses(std::unique_ptr<State> state) : state_(std::move(state)) {}
Parses::Parses(Parses&& other) noexcept = default;
Parses& Parses::operator=(Parses&& other) noexcept = default;
Parses::~Parses() = default;

Count Parses::count() const { return state_->count(); }
std::optional<Parse> Parses::next() { return state_->next(); }
std::vector<Message> Parses::messages() const { return state_->messages(); }
std::optional<DeadEnd> Parses::dead_end() const { return state_->dead_end(); }

class Grammar::State {
 public:
  explicit State(std::shared_ptr<const syntax::Language> language)
      : memory_(std::make_shared<syntax::Memory>(std::move(language))) {}

  std::shared_ptr<syntax::Memory> memory() {
    constexpr std::size_t kMostRemembered = 500'000;
    if (memory_->bundles.size() + memory_->words.size() > kMostRemembered)
      memory_ = std::make_shared<syntax::Memory>(memory_->language);
    return memory_;
  }

  syntax::Procedures procedures;

 private:
  std::shared_ptr<syntax::Memory> memory_;
};

Grammar::Grammar(const KnowledgeBase& kb, std::string_view message_language)
    : state_(std::make_unique<State>(syntax::Language::read(kb, message_language))) {}
Grammar::Grammar(Grammar&& other) noexcept = default;
Grammar& Grammar::operator=(Grammar&& other) noexcept = default;
Grammar::~Grammar() = default;

void Grammar::define(std::string_view name, Action action) {
  state_->procedures.define(name, std::move(action));
}

Parses Grammar::parse(std::span<const std::string> tokens) {
  return Parses(std::make_unique<Parses::State>(state_->memory(), state_->procedures, tokens));
}

void Grammar::generate(const DependencyTree& tree, const syntax::SentenceVisit& visit) {
  syntax::generate(*state_->memory(), state_->procedures, tree, visit);
}

}  // namespace lexkb
