// The FTS5 tokenizer. Documents and queries both get lemmas as synonyms, since a form in either
// may have several; two words match if they share one.
#include <vector>

#include "lexkb/analyzer.hpp"
#include "tools/sqlite_extension/extension.hpp"
#include "tools/sqlite_extension/tokens.hpp"
#include "tools/sqlite_extension/words.hpp"

namespace lexkb::sql {
namespace {

using Receiver = int (*)(void* data, int flags, const char* term, int size, int begin, int end);

int create(void* /*data*/, const char** arguments, int size, Fts5Tokenizer** tokenizer) {
  return guarded([&] {
    if (size != 1) throw Error("name one knowledge base, as in tokenize = \"lexkb 'ro.lkb'\"");
    const KnowledgeBase kb = KnowledgeBase::open(arguments[0]);
    *tokenizer = reinterpret_cast<Fts5Tokenizer*>(new Analyzer(kb));
    return SQLITE_OK;
  });
}

void remove(Fts5Tokenizer* tokenizer) { delete reinterpret_cast<Analyzer*>(tokenizer); }

int send(const Token& token, const char* text, Receiver receive, void* data) {
  const int begin = static_cast<int>(token.source.data() - text);
  const int end = begin + static_cast<int>(token.source.size());
  int flags = 0;
  for (const std::string& term : token.terms) {
    const int status = receive(data, flags, term.data(), static_cast<int>(term.size()), begin, end);
    if (status != SQLITE_OK) return status;
    flags = FTS5_TOKEN_COLOCATED;
  }
  return SQLITE_OK;
}

int tokenize(Fts5Tokenizer* tokenizer, void* data, int purpose, const char* text, int size,
             Receiver receive) {
  if (size <= 0) return SQLITE_OK;
  return guarded([&] {
    const Analyzer& analyzer = *reinterpret_cast<const Analyzer*>(tokenizer);
    std::string_view rest(text, static_cast<std::size_t>(size));
    for (std::vector<std::string_view> words = pop_compound(rest); !words.empty();) {
      std::vector<Token> tokens = tokens_of(words, analyzer);
      words = pop_compound(rest);
      // A prefix is not a word, and its lemmas would be taken for prefixes too.
      if (words.empty() && (purpose & FTS5_TOKENIZE_PREFIX) != 0) tokens.back().terms.resize(1);
      for (const Token& token : tokens) {
        if (const int status = send(token, text, receive, data); status != SQLITE_OK) return status;
      }
    }
    return SQLITE_OK;
  });
}

}  // namespace

int register_tokenizer(sqlite3* connection) {
  sqlite3_stmt* statement = nullptr;
  int status = sqlite3_prepare_v2(connection, "SELECT fts5(?1)", -1, &statement, nullptr);
  // An SQLite without FTS5 has no such function, and can still use the rest.
  if (status != SQLITE_OK) return status == SQLITE_ERROR ? SQLITE_OK : status;
  fts5_api* fts5 = nullptr;
  sqlite3_bind_pointer(statement, 1, static_cast<void*>(&fts5), "fts5_api_ptr", nullptr);
  sqlite3_step(statement);
  status = sqlite3_finalize(statement);
  if (status != SQLITE_OK || fts5 == nullptr) return status;
  fts5_tokenizer methods{create, remove, tokenize};
  return fts5->xCreateTokenizer(fts5, "lexkb", nullptr, &methods, nullptr);
}

}  // namespace lexkb::sql
