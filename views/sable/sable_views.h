// The views of what only a SableCC grammar has.
#pragma once

#include "sable/sable.h"
#include "views/writing/output.h"

// The tree that SableCC's parser builds. `steps` must be those of a program that was accepted.
void show_sable_tree(Output output, const Sable *sable, Source *source, const GArray *steps);

// The grammar must have a scanner. In JSON, this is a document of its own.
void show_scanner(Output output, const Sable *sable);

// Each character that the scanner reads in `source`, as JSON alone.
void show_scanner_trace(Json *json, const Sable *sable, Source *source);
