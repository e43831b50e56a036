// What the views call the abstract tree's nodes, in the language's own words where it has any.
#pragma once

#include "ast/unit.h"

// Replaces the text of `label`: "var total", "se", "+", "3,5".
void label_node(GString *label, const Unit *unit, Locale locale, const Node *node);

// The part that the `index`th list of node_children plays, in English; NULL where order tells.
const char *child_role(const Node *node, uint32_t index);

// NULL for a node that has none.
const char *node_name(const Node *node);
const char *node_operator(const Language *language, const Node *node);
