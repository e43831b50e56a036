// The message of an explained conflict.
#pragma once

#include "sable/conflicts/shapes.h"

// The diagnostic takes `counterexample`.
void report_counterexample(Diagnostics *diagnostics, const ParserTables *tables,
                           ConflictShape shape, Counterexample *counterexample);
