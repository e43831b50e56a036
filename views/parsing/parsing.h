// The views of scanning and parsing. All that they know of a language is its Syntax.
#pragma once

#include "grammar/tables/syntax.h"
#include "views/writing/output.h"

// `tokens` is from the syntax's `scan`, and `steps` from its `parse`.
void show_tokens(Output output, const Syntax *syntax, Source *source, const GArray *tokens);
void show_trace(Output output, const Syntax *syntax, Source *source, const GArray *steps);
// `key` names the tree in JSON, where the abstract one may have taken "tree".
void show_parse_tree(Output output, const Syntax *syntax, Source *source, const GArray *steps,
                     const char *key);

// These two are about no source, and write JSON documents of their own.
void show_grammar(Output output, const Syntax *syntax, bool states);
// True if no alternative is missing.
bool show_coverage(Output output, const Syntax *syntax, const uint32_t *uses);
// Adds the reductions in `steps` to `uses`, which has a count for each alternative.
void count_uses(const Automaton *automaton, const GArray *steps, uint32_t *uses);

// The member "state": that state of the automaton, or the last if there are not so many.
void show_state(Json *json, const Automaton *automaton, Locale locale, unsigned number);

// False if the source is past the explorer's size limit.
bool fits_explorer(const Syntax *syntax, Source *source, Locale locale, GError **error);
// The page, or in JSON its data alone. `dumps` has the JSON of the grammar, then of the stages.
void show_explorer(Output output, const Syntax *syntax, const Source *source, const char *dumps);
