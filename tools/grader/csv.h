// Fields of CSV.
#pragma once

#include "views/writing/writer.h"

// Text that a spreadsheet would take for a formula or a number gets an apostrophe before it.
void write_csv_text(Writer *writer, const char *text);
