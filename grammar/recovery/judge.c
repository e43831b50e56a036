// Among repairs that parse equally well, the checker often accepts only one. Each is written into a
// copy of the source, which is then parsed and checked.
#include "ast/children.h"
#include "grammar/recovery/search.h"

#include <string.h>

// Effort counts bytes parsed.
enum {
    MAX_EFFORT = 32 * 1024 * 1024, // for one file
    EFFORT_OF_ERROR = 64 * 1024,   // that a trial has to recover from
    EFFORT_OF_TRIAL = 8 * 1024,
};

typedef struct {
    bool is_tried;
    uint32_t errors;
    uint32_t errors_here; // in its statement; a name that is not declared counts only against a
                          // mere edit
    uint32_t warnings;
    uint64_t meaning; // the same for two repairs that give the same tree
} Verdict;

static uint64_t mix(uint64_t hash, uint64_t value) {
    return (hash ^ value) * 0x100000001B3U + (hash >> 32U);
}

static uint64_t own_meaning(const Node *node) {
    switch (node->kind) {
    case NODE_NAME:
        return g_str_hash(node->reference.name->text);
    case NODE_CALL:
        return g_str_hash(node->call.name->text);
    case NODE_UNARY:
        return node->unary.op;
    case NODE_BINARY:
        return node->binary.op;
    case NODE_ASSIGN:
        return node->assign.op;
    case NODE_TYPE:
        return node->written_type.base;
    case NODE_CAST:
    case NODE_TYPED_PLACE:
        return node->cast.base;
    case NODE_ROUTINE:
        return mix(g_str_hash(node->routine->name->text), node->routine->is_entry);
    case NODE_INTEGER:
        return node->integer.magnitude;
    case NODE_REAL:
        return g_double_hash(&node->real);
    case NODE_BOOLEAN:
        return node->boolean;
    case NODE_CHARACTER:
        return (unsigned char)node->character;
    case NODE_STRING:
        return g_str_hash(node->string.bytes);
    default:
        return node_declared_name(node) ? g_str_hash(node_declared_name(node)->text) : 0;
    }
}

static uint64_t meaning_of(const Node *node) {
    uint64_t hash = mix(mix(1, node->kind), own_meaning(node));
    const Children children = node_children(node);
    for (uint32_t i = 0; i < children.count; i++) {
        FOR_EACH_NODE (child, children.lists[i]) {
            hash = mix(hash, meaning_of(child));
        }
        hash = mix(hash, i);
    }
    return hash;
}

// Where `offset` is once the edits are made.
static uint32_t shifted(uint32_t offset, const GArray *edits) {
    uint32_t moved = offset;
    for (guint i = 0; i < edits->len && g_array_index(edits, Edit, i).span.end < offset; i++) {
        const Edit *edit = &g_array_index(edits, Edit, i);
        moved += (uint32_t)strlen(edit->text) - span_length(edit->span);
    }
    return moved;
}

static uint32_t statement_end(const Draft *draft, const Repair *repair) {
    uint32_t last = repair->position;
    while (last + 1 < repair->reach && (last < repair->position + repair->removed ||
                                        symbol_at(draft, last) != draft->terminator)) {
        last++;
    }
    return span_of(draft, repair_changes_blocks(draft, repair) ? repair->position : last).start;
}

static Verdict try_on_checker(Draft *draft, const Repair *repair) {
    g_autoptr(GArray) own = repair_as_edits(draft, repair);
    if (!own || own->len == 0) {
        return (Verdict){0};
    }
    g_autoptr(GArray) edits = edits_new();
    edits_merge(edits, draft->edits);
    for (guint i = 0; i < own->len; i++) {
        edits_add(edits, g_array_index(own, Edit, i).span, g_array_index(own, Edit, i).text);
    }
    const Source *written = draft->unit->source;
    GString *text = g_string_sized_new(written->length);
    append_edited(text, written->text, (Span){0, written->length}, edits);
    g_autoptr(Source) source = source_take(written->path, text);
    g_autoptr(Unit) trial = unit_new(draft->unit->language, source, LOCALE_ENGLISH);
    draft->parse_copy(trial, draft->unit->comments, NULL);
    const Diagnostics *diagnostics = trial->diagnostics;
    draft->effort +=
        EFFORT_OF_TRIAL + source->length + (uint64_t)diagnostics->error_count * EFFORT_OF_ERROR;
    if (!trial->program) {
        return (Verdict){.is_tried = true, .errors = MAX_ERRORS, .errors_here = 1};
    }
    Verdict verdict = {.is_tried = true, .meaning = meaning_of(trial->program)};
    draft->judge(trial);
    verdict.errors = diagnostics->error_count;
    verdict.warnings = diagnostics->items->len - verdict.errors;
    const uint32_t offset = MIN(shifted(edits_extent(own).start, edits), source->length);
    const uint32_t last = MIN(shifted(statement_end(draft, repair), edits), source->length);
    const Span line = span_join(source_line_around(source, offset),
                                source_line_around(source, MAX(offset, last)));
    for (guint i = 0; i < diagnostics->items->len; i++) {
        const Diagnostic *item = &g_array_index(diagnostics->items, Diagnostic, i);
        verdict.errors_here += item->severity == SEVERITY_ERROR && spans_touch(item->span, line) &&
                               !(item->code == CODE_UNDECLARED_NAME && repair_has_reason(repair));
    }
    return verdict;
}

static const Repair *finalist(const Search *search, guint index) {
    return &g_array_index(search->finalists, Repair, index);
}

// None is tried if there is no judge, or no time to try them all.
static void hear_all(const Search *search, Verdict *verdicts) {
    Draft *draft = search->draft;
    const guint count = search->finalists->len;
    draft->unit->wants_judge = !draft->judge;
    uint64_t each = draft->unit->source->length;
    uint32_t elsewhere = MAX_ERRORS;
    for (guint i = 0; i < count; i++) {
        const uint64_t before = draft->effort;
        if (!draft->judge || before + each * (count - i) > MAX_EFFORT) {
            memset(verdicts, 0, count * sizeof *verdicts);
            return;
        }
        verdicts[i] = try_on_checker(draft, finalist(search, i));
        if (verdicts[i].is_tried) {
            each = draft->effort - before;
            elsewhere = MIN(elsewhere, verdicts[i].errors - verdicts[i].errors_here);
        }
    }
    // The name or value that a repair would make up may be just the right one.
    for (guint i = 0; i < count; i++) {
        verdicts[i].errors = verdicts[i].is_tried ? verdicts[i].errors : elsewhere;
    }
}

static bool is_better(const Search *search, const Verdict *verdicts, guint one, guint other) {
    const Repair *a = finalist(search, one);
    const Repair *b = finalist(search, other);
    if (verdicts[one].errors != verdicts[other].errors) {
        return verdicts[one].errors < verdicts[other].errors;
    }
    if (a->oddities != b->oddities) {
        return a->oddities < b->oddities;
    }
    return a->cost != b->cost ? a->cost < b->cost
                              : verdicts[one].warnings < verdicts[other].warnings;
}

// Whether another finalist, with another meaning, has as much to be said for it. The layout counts
// only where the checker has not overruled it.
static bool is_contested(const Search *search, const Verdict *verdicts, guint winner) {
    const uint32_t oddities = finalist(search, winner)->oddities;
    const bool heeds_layout = oddities <= search->best.oddities;
    for (guint i = 0; i < search->finalists->len; i++) {
        const bool is_same = i == winner || (verdicts[i].is_tried && verdicts[winner].is_tried &&
                                             verdicts[i].meaning == verdicts[winner].meaning);
        const Repair *other = finalist(search, i);
        const bool is_far_fetched = verdicts[winner].is_tried &&
                                    (other->cost >= finalist(search, winner)->cost + CLEAR_MARGIN ||
                                     (!verdicts[i].is_tried && other->piece_count > 1));
        if (!is_same && !is_far_fetched && verdicts[i].errors == verdicts[winner].errors &&
            (!heeds_layout || other->oddities == oddities)) {
            return true;
        }
    }
    return false;
}

// A name, a value or a strange character says something, and so does the word that starts a
// statement. So may a foreign word beside the repair, and the operator of `n - 1;`, which could be
// short for `n = n - 1;`.
static bool drops_meaning(const Draft *draft, const Repair *repair) {
    const uint32_t position = repair->position;
    if (!repair_has_reason(repair) &&
        (synonym_at(draft, position) || (position > 0 && synonym_at(draft, position - 1)))) {
        return true;
    }
    if (repair->removed == 0 || repair_has_reason(repair) || repair->pieces[0].end > 0) {
        return false;
    }
    const SymbolNumber symbol = symbol_at(draft, position);
    const char *spelling = spelling_of(draft, symbol);
    if (!spelling || symbol == draft->opener || symbol == draft->closer) {
        return !spelling;
    }
    const uint32_t start = statement_start(draft, position);
    if (is_reserved_word(draft, symbol)) {
        return (start == position || lexeme_at(draft, position)->starts_line) &&
               !is_reserved_word(draft, repair->pieces[0].symbol);
    }
    return strchr("+-*/", spelling[0]) && symbol_at(draft, start) == draft->lexicon->rules->name &&
           g_strcmp0(spelling_of(draft, repair->pieces[0].symbol),
                     draft->unit->language->assignment) == 0;
}

void judge_finalists(Search *search) {
    Draft *draft = search->draft;
    Verdict *verdicts = g_new0(Verdict, search->finalists->len);
    hear_all(search, verdicts);
    guint winner = 0;
    for (guint i = 1; i < search->finalists->len; i++) {
        winner = is_better(search, verdicts, i, winner) ? i : winner;
    }
    Repair repair = *finalist(search, winner);
    const bool is_alone = !is_contested(search, verdicts, winner);
    const bool is_first_choice =
        repair.cost == search->best.cost && repair.oddities == search->best.oddities;
    repair.has_rival = !is_alone && (search->best.has_rival || !is_first_choice);

    // A bracket or a block is no less right for a mistake in what it holds.
    const bool is_guess = repair.kind == REPAIR_RESERVED_WORD ||
                          (repair.kind == REPAIR_HABIT && !repair_is_fix(&repair));
    const bool changes_blocks = repair_changes_blocks(draft, &repair);
    const bool only_closes = repair.removed == 0 && opener_of(draft, repair.pieces[0].symbol);
    const bool mends =
        only_closes || (verdicts[winner].is_tried && verdicts[winner].errors_here == 0);
    repair.is_certain =
        (is_alone || repair.kind == REPAIR_MISSPELLING || repair_is_fix(&repair)) && mends &&
        !is_guess && is_convincing(search, &repair) && !drops_meaning(draft, &repair) &&
        !(changes_blocks &&
          (draft->has_guessed || (repair.oddities > 0 && repair.reach < search->horizon)));
    search->best = repair;
    g_free(verdicts);
}
