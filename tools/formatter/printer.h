// Prints a file's tokens again, in order, with the comments that lie between them.
#pragma once

#include "ast/unit.h"

typedef enum {
    BREAK_NEVER, // unless a comment needs it
    BREAK_AS_WRITTEN,
    BREAK_ALWAYS,
} Break;

// The white space before a token.
typedef struct {
    Break line_break;
    uint32_t level;         // of indentation, should the token start a line
    bool follows_tightly;   // the token before wants no space after it
    bool is_tight;          // this one wants none before it
    bool closes;            // comments before it are a level further in
    bool keeps_first_blank; // a blank line that follows the previous token
    bool keeps_last_blank;  // a blank line just before this token
} Spacing;

typedef struct {
    const Unit *unit;
    const char *source;
    GString *text;
    uint32_t offset; // in the source: all before it has been printed
    uint32_t level;  // of the line being printed
} TokenPrinter;

// Returns whether the token is the first on its line.
bool print_token(TokenPrinter *printer, Span token, Spacing spacing);

// The comments after the last token, and the last line end.
void print_ending(TokenPrinter *printer, uint32_t end_of_file);
