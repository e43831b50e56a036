#include "tools/formatter/layouts.h"

#include "languages/registry.h"

static const LayoutRules sarapatel = {
    .language = &sarapatel_language,
    .symbols[TRAIT_STATEMENT] = "dec_var dec_cons subrotina comando",
    .symbols[TRAIT_HEADED] = "dec_funcao",
    .symbols[TRAIT_EXPRESSION] = "exp",
    .symbols[TRAIT_OPENER] = "comece",
    .symbols[TRAIT_CLOSER] = "termine",
    .symbols[TRAIT_IF] = "se",
    .symbols[TRAIT_ELSE] = "senao",
    .symbols[TRAIT_TIGHT] = "; :",
    .opener_starts_line = true,
};

static const LayoutRules sapphire = {
    .language = &sapphire_language,
    .symbols[TRAIT_STATEMENT] = "funcao declaracao comando condicional",
    .symbols[TRAIT_EXPRESSION] = "exp",
    .symbols[TRAIT_OPENER] = ":",
    .symbols[TRAIT_CLOSER] = "end",
    .symbols[TRAIT_ELSE] = "elif else",
    .symbols[TRAIT_CALLED] = "main input show",
    .symbols[TRAIT_TIGHT] = ", : ++ --",
};

static const LayoutRules rd = {
    .language = &rd_language,
    .symbols[TRAIT_STATEMENT] = "variaveis funcao principal instrucao caso default",
    .symbols[TRAIT_EXPRESSION] = "exp",
    .symbols[TRAIT_OPENER] = "{",
    .symbols[TRAIT_CLOSER] = "}",
    .symbols[TRAIT_IF] = "if",
    .symbols[TRAIT_ELSE] = "else default",
    .symbols[TRAIT_CALLED] = "print",
    .symbols[TRAIT_TIGHT] = ", ; :",
    .joins_else = true,
};

static const LayoutRules softy = {
    .language = &softy_language,
    .symbols[TRAIT_STATEMENT] = "declaracao subprograma instrucao atribuicoes",
    .symbols[TRAIT_EXPRESSION] = "exp",
    .symbols[TRAIT_OPENER] = "{",
    .symbols[TRAIT_CLOSER] = "}",
    .symbols[TRAIT_ELSE] = "ceif else",
    .symbols[TRAIT_CALLED] = "read print length",
    .symbols[TRAIT_TIGHT] = ", ;",
    .joins_else = true,
};

static const LayoutRules albireo = {
    .language = &albireo_language,
    .symbols[TRAIT_STATEMENT] = "declaracao funcao instrucao",
    .symbols[TRAIT_EXPRESSION] = "exp",
    .symbols[TRAIT_OPENER] = "{",
    .symbols[TRAIT_CLOSER] = "}",
    .symbols[TRAIT_ELSE] = "else",
    .symbols[TRAIT_CALLED] = "readin printout",
    .symbols[TRAIT_TIGHT] = ", ;",
    .joins_else = true,
};

const LayoutRules *layout_of(const Language *language) {
    static const LayoutRules *const layouts[] = {&sarapatel, &sapphire, &rd, &softy, &albireo};
    for (size_t i = 0; i < G_N_ELEMENTS(layouts); i++) {
        if (layouts[i]->language == language) {
            return layouts[i];
        }
    }
    g_assert_not_reached();
}

const Traits *list_traits(const LayoutRules *layout, Arena *arena) {
    const Automaton *automaton = language_automaton(layout->language);
    const Terminal *terminals = layout->language->front_end->lexicon->terminals;
    Traits *traits = ARENA_ARRAY(arena, Traits, automaton->symbol_count);
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        g_auto(GStrv) names =
            g_strsplit(layout->symbols[trait] ? layout->symbols[trait] : "", " ", 0);
        for (SymbolNumber symbol = 0; symbol < automaton->symbol_count; symbol++) {
            const char *name = symbol < automaton->terminal_count ? terminals[symbol].spelling
                                                                  : automaton->symbols[symbol].name;
            traits[symbol].has[trait] = name && g_strv_contains((const char *const *)names, name);
        }
    }
    return traits;
}
