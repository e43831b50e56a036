#include "grammar/language_syntax.h"

typedef struct {
    Syntax syntax; // first, so that it leads back here
    const Language *language;
    CommentStyle comments;
    TokenClass token_classes[];
} LanguageSyntax;

// A unit comes with diagnostics of its own, and the caller's are to have what it reported.
static void take_diagnostics(Diagnostics *diagnostics, Unit *unit) {
    const Diagnostics empty = *diagnostics;
    *diagnostics = *unit->diagnostics;
    *unit->diagnostics = empty;
}

static Unit *new_unit(const LanguageSyntax *own, Source *source, const Diagnostics *model) {
    Unit *unit = unit_new(own->language, source, model->locale);
    unit->diagnostics->warnings_are_errors = model->warnings_are_errors;
    return unit;
}

static GArray *scan(const Syntax *syntax, Source *source, Diagnostics *diagnostics) {
    const LanguageSyntax *own = (const LanguageSyntax *)syntax;
    g_autoptr(Unit) unit = new_unit(own, source, diagnostics);
    GArray *tokens = scan_unit(unit, own->comments);
    take_diagnostics(diagnostics, unit);
    return tokens;
}

static bool parse(const Syntax *syntax, Source *source, Diagnostics *diagnostics, GArray *steps) {
    const LanguageSyntax *own = (const LanguageSyntax *)syntax;
    g_autoptr(Unit) unit = new_unit(own, source, diagnostics);
    parse_unit(unit, own->comments, steps);
    take_diagnostics(diagnostics, unit);
    return unit->program != NULL;
}

static TokenClass token_class(const Lexicon *lexicon, SymbolNumber symbol) {
    const Terminal *terminal = &lexicon->terminals[symbol];
    TokenClass class = {terminal->name, .is_shown_as_its_text = terminal->spelling != NULL};
    for (const Category *own = lexicon->rules->categories; own && own->symbol; own++) {
        if (own->symbol == symbol) {
            class.name = own->name;
        }
    }
    if (terminal->is_literal) {
        class.category = CATEGORY_LITERAL;
    } else if (symbol == lexicon->rules->name) {
        class.category = CATEGORY_NAME;
    } else if (terminal->spelling && g_ascii_isalpha(terminal->spelling[0])) {
        class.category = CATEGORY_KEYWORD;
    }
    return class;
}

Syntax *language_syntax_new(const Language *language, CommentStyle comments) {
    const Automaton *automaton = language_automaton(language);
    LanguageSyntax *own = g_malloc(sizeof *own + automaton->terminal_count * sizeof(TokenClass));
    own->syntax =
        (Syntax){language->name, language->title, NULL, own->token_classes, automaton, scan, parse};
    own->language = language;
    own->comments = comments;
    for (SymbolNumber symbol = 0; symbol < automaton->terminal_count; symbol++) {
        own->token_classes[symbol] = token_class(language->front_end->lexicon, symbol);
    }
    return &own->syntax;
}
