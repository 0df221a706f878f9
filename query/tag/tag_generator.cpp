// Keeps the pieces, and remakes the drafts of those that something has changed below.
#include <algorithm>
#include <atomic>
#include <future>
#include <thread>

#include "kb/limits.hpp"
#include "kb/text/unicode.hpp"
#include "query/fs/internals.hpp"
#include "query/tag/grammar_state.hpp"
#include "query/tag/utterance.hpp"

namespace lexkb {
namespace {

using Words = std::vector<std::string>;

/// Runs all the jobs, and throws the error of the first that failed, whichever thread ran it.
void run_in_parallel(std::size_t jobs, std::size_t threads,
                     const std::function<void(std::size_t)>& run) {
  std::vector<std::exception_ptr> errors(jobs);
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t job = next++; job < jobs; job = next++) {
      try {
        run(job);
      } catch (...) {
        errors[job] = std::current_exception();
      }
    }
  };
  {
    std::vector<std::future<void>> others;
    while (others.size() + 1 < std::min(threads, jobs))
      others.push_back(std::async(std::launch::async, work));
    work();
  }
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
}

}  // namespace

class TagGenerator::State {
 public:
  State(std::shared_ptr<const tag::TreeLexicon> lexicon, std::size_t threads)
      : lexicon_(std::move(lexicon)), sides_(*lexicon_), threads_(threads) {}

  Words add(std::span<const Piece> pieces) {
    Objects objects = objects_;
    for (const Piece& piece : pieces) {
      if (piece.name.empty()) fail("a piece has no name");
      if (objects.size() == limits::kGenerationPieces)
        fail("a sentence has more pieces than the limit of ", limits::kGenerationPieces);
      if (!objects.emplace(piece.name, Object{piece}).second)
        fail("two pieces are named ", quote(piece.name));
      touch(objects, piece.name);
    }
    return update(std::move(objects));
  }

  Words close(std::string_view name) {
    Objects objects = objects_;
    if (!objects.contains(name)) fail("no piece is named ", quote(name));
    close_in(objects, std::string(name));
    return update(std::move(objects));
  }

  Words finish() {
    Objects objects = objects_;
    for (const auto& [name, object] : objects_) {
      if (!object.piece.governor.empty() && !objects.contains(object.piece.governor))
        fail("the governor ", quote(object.piece.governor), " of ", quote(name), " has not come");
      if (!object.is_finished) close_in(objects, name);
    }
    Words rest = update(std::move(objects));
    objects_.clear();
    spoken_ = 0;
    return rest;
  }

 private:
  /// Copies are cheap, so a call works on one and keeps it only if all goes well.
  struct Object {
    Piece piece;
    std::shared_ptr<const std::vector<tag::InflectableTree>> trees = {};
    std::shared_ptr<const std::vector<tag::Draft>> drafts = {};  ///< Null if they are out of date.
    bool is_finished = false;
  };

  /// By name, so that nothing depends on the order of arrival.
  using Objects = std::map<std::string, Object, std::less<>>;

  static std::vector<const Object*> dependents_of(const Objects& objects, std::string_view name) {
    std::vector<const Object*> dependents;
    for (const auto& entry : objects) {
      if (entry.second.piece.governor == name) dependents.push_back(&entry.second);
    }
    return dependents;
  }

  static void touch(Objects& objects, const std::string& name) {
    for (auto above = objects.find(name); above != objects.end();) {
      above->second.drafts = nullptr;
      if (above->second.piece.governor == name) fail("the piece ", quote(name), " governs itself");
      above = objects.find(above->second.piece.governor);
    }
  }

  static void close_in(Objects& objects, const std::string& name) {
    std::optional<std::size_t>& wanted = objects.at(name).piece.dependents;
    const std::size_t present = dependents_of(objects, name).size();
    if (wanted > present)
      fail(quote(name), " takes ", counted(*wanted, "dependent", "dependents"), ", and has ",
           present);
    wanted = present;
    touch(objects, name);
  }

  Words update(Objects objects) {
    for (std::vector<Object*> ready; !(ready = ready_in(objects)).empty();)
      run_in_parallel(ready.size(), threads_, [&](std::size_t i) { remake(objects, *ready[i]); });

    const std::vector<const Object*> heads = dependents_of(objects, "");
    if (heads.size() > 1)
      fail("both ", quote(heads[0]->piece.name), " and ", quote(heads[1]->piece.name),
           " lack a governor");
    Words words = heads.empty() ? Words() : words_of(*heads.front());
    words.erase(words.begin(),
                words.begin() + static_cast<std::ptrdiff_t>(std::min(spoken_, words.size())));
    objects_ = std::move(objects);
    spoken_ += words.size();
    return words;
  }

  /// Those that are out of date while their dependents are not. None of them needs another.
  static std::vector<Object*> ready_in(Objects& objects) {
    std::vector<Object*> ready;
    for (auto& [name, object] : objects) {
      if (!object.drafts &&
          std::ranges::count(dependents_of(objects, name), nullptr, &Object::drafts) == 0)
        ready.push_back(&object);
    }
    return ready;
  }

  void remake(const Objects& objects, Object& object) const try {
    const Piece& piece = object.piece;
    if (!object.trees)
      object.trees = std::make_shared<const std::vector<tag::InflectableTree>>(
          lexicon_->trees_of(to_nfc(piece.lemma)));
    if (object.trees->empty()) fail("the lemma ", quote(piece.lemma), " anchors no tree");

    const std::vector<const Object*> dependents = dependents_of(objects, piece.name);
    const std::size_t most =
        std::min(piece.dependents.value_or(limits::kDependents), limits::kDependents);
    if (dependents.size() > most)
      fail("it takes no more than ", counted(most, "dependent", "dependents"));
    const bool is_open = piece.dependents != dependents.size();
    object.is_finished = !is_open && std::ranges::all_of(dependents, &Object::is_finished);
    tag::DraftTask task{
        *object.trees, StructureInternals::graph(piece.features), {}, is_open, object.is_finished};
    Words names;
    for (const Object* dependent : dependents) {
      task.dependents.push_back({dependent->piece.node, dependent->drafts.get()});
      names.push_back(quote(dependent->piece.name));
    }
    std::vector<tag::Draft> drafts = make_drafts(lexicon_->types(), sides_, task);
    if (piece.governor.empty())
      std::erase_if(drafts, [](const tag::Draft& draft) { return draft.tree->foot.has_value(); });
    if (drafts.empty()) {
      fail("no ", piece.governor.empty() ? "initial " : "", "tree of ", quote(piece.lemma),
           " fits its features and ", is_open ? "" : "exactly ",
           names.empty() ? "no dependents" : "the dependents " + join(names, ", "));
    }
    object.drafts = std::make_shared<const std::vector<tag::Draft>>(std::move(drafts));
  } catch (const Error& error) {
    fail("the piece ", quote(object.piece.name), ": ", error.what());
  }

  [[nodiscard]] Words words_of(const Object& head) const {
    if (!head.is_finished) return settled_words(lexicon_->types(), *head.drafts);
    std::optional<Words> sentence = first_sentence(lexicon_->types(), *head.drafts);
    if (!sentence) fail("the words have no forms that agree");
    return std::move(*sentence);
  }

  std::shared_ptr<const tag::TreeLexicon> lexicon_;
  tag::AdjunctionSides sides_;
  std::size_t threads_;
  Objects objects_;
  std::size_t spoken_ = 0;
};

TagGenerator::TagGenerator(const TagGrammar& grammar, std::size_t threads)
    : state_(std::make_unique<State>(
          grammar.state_, threads == 0 ? std::thread::hardware_concurrency() : threads)) {}
TagGenerator::TagGenerator(TagGenerator&& other) noexcept = default;
TagGenerator& TagGenerator::operator=(TagGenerator&& other) noexcept = default;
TagGenerator::~TagGenerator() = default;

Words TagGenerator::add(std::span<const Piece> pieces) { return state_->add(pieces); }
Words TagGenerator::close(std::string_view name) { return state_->close(name); }
Words TagGenerator::finish() { return state_->finish(); }

}  // namespace lexkb
