// Which of the usual mistakes a counterexample shows.
#pragma once

#include "sable/conflicts/readings.h"

typedef struct {
    DiagnosticCode code;         // there is one for each shape
    const ExampleNode *at_fault; // the alternative to change; never a leaf
    const ExampleNode *part;     // the child that is at fault, in either tree; or NULL
} ConflictShape;

ConflictShape recognize_shape(const ParserTables *tables, const Counterexample *counterexample);
