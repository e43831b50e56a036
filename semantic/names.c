// Declaring names, and binding their uses.
#include "semantic/checker.h"

void note_declaration(Checker *checker, const Symbol *symbol) {
    if (symbol->declaration) {
        report_note(checker->diagnostics, node_name_span(symbol->declaration),
                    "'%s' is declared here", symbol->name->text);
    }
}

static void report_redeclaration(Checker *checker, const Symbol *symbol, const Symbol *earlier) {
    const Span span = node_name_span(symbol->declaration);
    const Span earlier_span = node_name_span(earlier->declaration);
    if (diagnostics_distrusts(checker->diagnostics, earlier_span)) {
        return;
    }
    const bool may_assign =
        symbol->kind == SYMBOL_VARIABLE && symbol->declaration->variable.initializer &&
        (earlier->kind == SYMBOL_VARIABLE || earlier->kind == SYMBOL_PARAMETER) &&
        same_shape(symbol->type, earlier->type);
    if (may_assign) {
        report(checker->diagnostics, CODE_REDECLARED_NAME, span,
               "'%s' is already declared in this scope; to give it a new value, write just '%s %s "
               "...'",
               symbol->name->text, symbol->name->text, checker->language->assignment);
    } else if (earlier->kind == SYMBOL_PARAMETER) {
        report(checker->diagnostics, CODE_REDECLARED_NAME, span,
               "'%s' is already a parameter of this routine; choose another name",
               symbol->name->text);
    } else {
        report(checker->diagnostics, CODE_REDECLARED_NAME, span,
               "'%s' is already declared in this scope; choose another name", symbol->name->text);
    }
    report_note(checker->diagnostics, earlier_span, "the first '%s' is here", symbol->name->text);
}

Symbol *declare(Checker *checker, Node *declaration, const Type *type) {
    const Name *name = node_declared_name(declaration);
    Symbol *earlier = symtab_lookup_here(checker->table, name);
    Symbol *symbol = symtab_declare(checker->table, declaration);
    symbol->type = type;
    symbol->is_global = checker->table->scope == GLOBAL_SCOPE;
    checker->has_lost_name |= name->length == 0;
    if (earlier) {
        report_redeclaration(checker, symbol, earlier);
        // A later use may mean either of them.
        earlier->is_doubted = symbol->is_doubted = true;
        symbol->type = error_type();
    }
    return symbol;
}

Symbol *resolve(Checker *checker, const Node *use, const Name *name) {
    Symbol *symbol = symtab_lookup(checker->table, name);
    // A built-in's name with no call is more likely a variable that lacks its declaration.
    if (G_UNLIKELY(!symbol || (symbol->kind == SYMBOL_BUILTIN && use->kind == NODE_NAME &&
                               symbol->builtin != BUILTIN_INPUT))) {
        report_undeclared(checker, use, name);
        return NULL;
    }
    symbol->is_used = true;
    return symbol;
}
