// The counterexample of a grammar's conflict, within its diagnostic.
#pragma once

#include "support/counterexample.h"
#include "views/writing/output.h"

// As text. Positions are those of the alternatives in `grammar`.
void write_example_tree(Writer *writer, Source *grammar, const ExampleNode *root);

// Adds the members "example" and "conflict".
void json_counterexample(Json *json, Source *grammar, const Counterexample *counterexample);
