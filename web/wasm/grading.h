// The answer to "grade".
#pragma once

#include "tools/grader/grader.h"
#include "tools/server/json.h"

// The last reference is kept, since the next question is likely to have the same. Start it zeroed.
typedef struct {
    Source *source; // NULL for Sarapatel
    CourseStage stage;
    Reference *reference;
} Grading;

void grading_answer(Grading *grading, const cJSON *question, Locale locale, Json *answer);
