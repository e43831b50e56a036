// The compiler as a host sees it: text and options in; dumps, diagnostics and C out. It opens no
// file, starts no process or thread, handles no signal and keeps nothing once it is freed.
#pragma once

#include "ast/comment_style.h"
#include "support/pages.h"
#include "views/stages.h"

// A host that needs more of these than a pointer includes their headers.
typedef struct Language Language;
typedef struct Host Host;
typedef struct Machine Machine;
typedef struct Bytecode Bytecode;
typedef struct DeskCheck DeskCheck;

typedef enum {
    STATUS_SUCCESS = 0,
    STATUS_SOURCE_ERRORS = 1,
    STATUS_FAILURE = 2, // wrong usage, or a file or the C compiler is not to be had
} Status;

typedef struct {
    StageSet stages;
    const Language *language; // NULL to go by each file's extension
    Format format;
    Locale locale;
    CommentStyle comments;
    bool shows_types;     // in STAGE_AST
    bool shows_snapshots; // in STAGE_SYMTAB
    bool shows_states;    // in STAGE_GRAMMAR
    bool names_files;     // before their dumps, in text
    bool is_colored;
    bool warnings_are_errors;
    bool omits_checks;           // of overflow and indices
    bool has_line_marks;         // in the C
    bool has_endless_desk_check; // the host will keep its table short
    uint64_t max_steps;          // on the machine; 0 for no limit
    PageHint *page_hint;         // or NULL
} Request;

// What the files so far have left for the host.
typedef struct {
    bool has_shown;               // some dump has been written
    const char *first_error_code; // or NULL
    GString *c_code;              // of the latest file to get that far
    Bytecode *bytecode;           // these two are from start_program
    DeskCheck *desk_check;        // NULL without STAGE_DESK_CHECK
} Products;

typedef struct Compiler Compiler;

// Dumps go to `output`, and diagnostics as text to `messages`. The stages recurse over the tree,
// so the tallest one needs a stack of many megabytes.
Compiler *compiler_new(const Request *request, Sink *output, Sink *messages);
void compiler_free(Compiler *compiler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Compiler, compiler_free)

// Makes a SableCC grammar the language of the programs that follow, which then go no further than
// STAGE_AST. Unless this succeeds there can be none. It takes `bytes` over.
Status use_grammar(Compiler *compiler, const char *name, GString *bytes);

// Takes one file through the stages. `bytes`, which this takes over, are as an editor saved them.
Status compile_file(Compiler *compiler, const char *name, GString *bytes);
const Products *compiler_products(const Compiler *compiler);

// STAGE_INTERPRET and STAGE_DESK_CHECK, once a file has been compiled with no errors. The machine
// is the compiler's. The host runs it until it ends, or is not to go on; finishing then shows
// the desk check, and the runtime error or the place of an interruption.
Machine *start_program(Compiler *compiler, Host *host);
void finish_program(Compiler *compiler, bool is_interrupted);

// STAGE_SCANNER and STAGE_GRAMMAR, which come before any file and show what they can of a grammar
// that has errors; and STAGE_COVERAGE, which comes after them all.
void describe_grammar(Compiler *compiler, const char *name);
Status report_coverage(Compiler *compiler);

// Adds one state of the automaton from use_grammar to `json`, if there is an automaton. This is for
// a host that cannot hold them all: a large grammar's states take many megabytes.
void describe_state(const Compiler *compiler, unsigned number, Json *json);
