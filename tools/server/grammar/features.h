// What the server can say of a SableCC grammar. Diagnostics and their fixes are as for a program.
#pragma once

#include "tools/server/features.h"
#include "tools/server/grammar/index.h"

Feature complete_in_grammar, find_grammar_definition, hover_in_grammar, list_grammar_tokens,
    outline_grammar, prepare_grammar_rename, rename_in_grammar;

// The name at the query's position, if it has a definition; or else NULL.
const Mention *chosen_name(const Query *query);
// A new array of Span: where that name is mentioned. NULL if there is no such name.
GArray *grammar_mentions(const Query *query, bool includes_definitions);

// "token", for instance, in the client's language.
const char *kind_in_words(const Document *document, NameKind kind);
// Some texts that the scanner takes for a token, in SableCC's notation. It may be empty.
char *sample_texts(Document *document, const Mention *token);
