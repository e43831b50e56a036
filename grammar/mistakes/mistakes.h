// The actions of the error productions of Sapphire, RD, Softy and Albireo, but for those about
// arrays. Each reports a mistake and builds what was meant.
#pragma once

#include "ast/build.h"

// Sapphire: variables outside a function.
NodeList refuse_globals(Unit *unit, Span span, NodeList variables);

// RD and Softy: a heading as in C, which lacks `keyword` at the offset `position`.
void refuse_bare_heading(Unit *unit, uint32_t position, const char *keyword);
// RD: `func int f()`.
void refuse_late_result(Unit *unit, Span keyword, Span type);

// RD: a second statement in a case, a case outside a switch, and one after `default`.
Node *refuse_long_case(Unit *unit, Span span);
Node *refuse_stray_case(Unit *unit, Span span);
Node *refuse_early_default(Unit *unit, Span span);

// Softy and Albireo: a lone statement where a block must stand.
Node *refuse_missing_braces(Unit *unit, Span span, NodeList statements);
// Albireo: `else if`.
Node *refuse_else_if(Unit *unit, Span span, Node *conditional);
// Albireo: `"total: " + .f2 x`.
Node *refuse_inner_format(Unit *unit, Span format, Span whole);

// RD, Softy and Albireo. The body is kept, to be checked.
Node *refuse_do_while(Unit *unit, Span span, Node *body);

// A routine whose heading was given up, so that its body is still checked.
Node *new_headless_routine(Unit *unit, Span heading, Node *body);
