// Calls of the program's routines and of the built-ins.
#include "semantic/checker.h"

// A call that has drawn an error may have been meant to fill its arguments.
static const Type *give_up(Checker *checker, Node *node) {
    FOR_EACH_NODE (argument, node->call.arguments) {
        check_expression(checker, argument, AFTER_ERROR);
        if (is_mutable_place(argument)) {
            root_symbol(argument)->is_doubted = true;
        }
    }
    return error_type();
}

static bool has_result(const Symbol *routine) {
    if (routine->kind == SYMBOL_BUILTIN) {
        return routine->builtin == BUILTIN_INPUT || routine->builtin == BUILTIN_LENGTH;
    }
    return routine->kind == SYMBOL_FUNCTION;
}

static bool fits_its_context(Checker *checker, const Node *node, bool is_statement) {
    const Symbol *symbol = node->call.symbol;
    const bool may_discard =
        checker->language->may_discard_results && symbol->kind != SYMBOL_BUILTIN;
    if (is_statement && has_result(symbol) && !may_discard) {
        report(checker->diagnostics, CODE_FUNCTION_AS_COMMAND, node->span,
               "'%s' is a function, so its result must be used: assign it or print it",
               symbol->name->text);
    } else if (!is_statement && !has_result(symbol)) {
        report(checker->diagnostics, CODE_PROCEDURE_AS_VALUE, node->span,
               "'%s' has no result to use here; call it as a command of its own",
               symbol->name->text);
    } else {
        return true;
    }
    note_declaration(checker, symbol);
    return false;
}

static bool has_argument_count(Checker *checker, const Node *node, uint32_t wanted) {
    const uint32_t given = node_count(node->call.arguments);
    if (given != wanted && explain_joined_arguments(checker, node, wanted)) {
        return false;
    }
    if (given != wanted) {
        report(checker->diagnostics, CODE_ARGUMENT_COUNT, node->span,
               "wrong number of arguments: '%s' takes %u, but this call has %u",
               node->call.name->text, wanted, given);
        note_declaration(checker, node->call.symbol);
    }
    doubt_joined_arguments(checker, node);
    return given == wanted;
}

// Makes a statement of each argument of a call, by putting `ending` after it.
static void fix_into_statements(Checker *checker, const Node *call, const char *ending) {
    const bool needs_block = call->call.arguments->next && call != checker->listed;
    const char *end = checker->unit->source->text + call->span.end;
    if (checker->unit->is_rearranged || (needs_block && *end != ';')) {
        return;
    }
    uint32_t start = call->span.start;
    const char *first = needs_block ? "comece " : "";
    g_autofree char *between = g_strconcat(ending, "; ", NULL);
    FOR_EACH_NODE (argument, call->call.arguments) {
        report_fix(checker->diagnostics, (Span){start, argument->span.start},
                   argument == call->call.arguments ? first : between);
        start = argument->span.end;
    }
    report_fix(checker->diagnostics, (Span){start, call->span.end}, ending);
    if (needs_block) {
        report_fix(checker->diagnostics, span_at(call->span.end + 1), " termine");
    }
}

// `leia(n);`, as in Pascal.
static void report_input_argument(Checker *checker, const Node *node, bool is_statement) {
    const Node *first = node->call.arguments;
    g_autofree char *reading =
        g_strdup_printf(" %s %s()", checker->language->assignment, node->call.name->text);
    g_autofree char *assignment =
        g_strconcat(first->kind == NODE_NAME ? first->reference.name->text : "x", reading, NULL);
    report(checker->diagnostics, CODE_INPUT_WITH_ARGUMENT, node->span,
           "'%s' takes no arguments and returns what it read: write '%s'", node->call.name->text,
           assignment);
    bool are_places = is_statement;
    FOR_EACH_NODE (argument, node->call.arguments) {
        are_places &= place_root(argument) && !argument->is_parenthesized;
    }
    if (are_places) {
        fix_into_statements(checker, node, reading);
    }
}

static const Type *check_input(Checker *checker, Node *node, Wanted wanted) {
    if (wanted.type && wanted.type->kind == TYPE_ARRAY) {
        report(checker->diagnostics, CODE_INPUT_OF_ARRAY, node->span,
               "'%s' reads one value, not an array; to fill one, write '[i | %s()]'",
               node->call.name->text, node->call.name->text);
        return error_type();
    }
    node->kind = NODE_INPUT;
    return wanted.type ? wanted.type : simple_type(TYPE_STRING);
}

// The call becomes the node that another language would have a keyword for.
static const Type *check_builtin(Checker *checker, Node *node, const Wanted *wanted) {
    const Builtin builtin = node->call.symbol->builtin;
    Node *arguments = node->call.arguments;
    if (builtin == BUILTIN_INPUT) {
        return check_input(checker, node, *wanted);
    }
    const bool takes_many = builtin == BUILTIN_READ && arguments;
    if (!takes_many && !has_argument_count(checker, node, 1)) {
        return give_up(checker, node);
    }
    if (builtin == BUILTIN_LENGTH) {
        node->kind = NODE_LENGTH;
        node->operand = arguments;
        return check_length(checker, node);
    }
    node->kind = builtin == BUILTIN_PRINT ? NODE_PRINT : NODE_READ;
    node->list = arguments;
    check_statement(checker, node);
    return NULL;
}

static void check_argument(Checker *checker, Node *argument, const Symbol *parameter) {
    expect(checker, argument, (Wanted){.type = parameter->type}, ROLE_ARGUMENT, parameter);
    if (parameter->is_reference && is_mutable_place(argument)) {
        mark_written(checker, argument);
        wrap(checker, argument, NODE_REFERENCE, argument->type);
    }
}

static const Type *check_routine_call(Checker *checker, Node *node) {
    const Symbol *symbol = node->call.symbol;
    const Routine *routine = symbol->declaration->routine;
    if (!has_argument_count(checker, node, node_count(routine->parameters))) {
        return give_up(checker, node);
    }
    const Node *parameter = routine->parameters;
    FOR_EACH_NODE (argument, node->call.arguments) {
        check_argument(checker, argument, parameter->variable.symbol);
        parameter = parameter->next;
    }
    checker->last_call = node->span.start;
    if (!routine->body) {
        const EarlyCall call = {node->call.symbol, node_name_span(node)};
        g_array_append_val(checker->early_calls, call);
    }
    return symbol->type;
}

const Type *check_call(Checker *checker, Node *node, const Wanted *wanted) {
    Symbol *symbol = resolve(checker, node, node->call.name);
    node->call.symbol = symbol;
    if (!symbol || is_error(symbol->type)) {
        return give_up(checker, node);
    }
    if (!symbol_is_routine(symbol)) {
        report(checker->diagnostics, CODE_NOT_A_ROUTINE, node_name_span(node),
               symbol->type->kind == TYPE_ARRAY
                   ? N_("'%s' is an array, not a routine; an index goes between '[' and ']'")
                   : N_("'%s' is not a routine, so it cannot be called"),
               symbol->name->text);
        note_declaration(checker, symbol);
        return give_up(checker, node);
    }
    const bool is_builtin = symbol->kind == SYMBOL_BUILTIN;
    if (is_builtin && symbol->builtin == BUILTIN_INPUT && node->call.arguments) {
        report_input_argument(checker, node, !wanted);
        return give_up(checker, node);
    }
    if (!fits_its_context(checker, node, !wanted)) {
        return give_up(checker, node);
    }
    return is_builtin ? check_builtin(checker, node, wanted) : check_routine_call(checker, node);
}
