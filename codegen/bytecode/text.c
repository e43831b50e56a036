// Printing, joining and reading. A chain of concatenations is taken apart, so that the strings in
// between are never made.
#include "codegen/bytecode/generator.h"

// All the pieces are evaluated before the first is used. Returns their registers.
static Register *gen_pieces(Generator *g, TextPieces pieces) {
    VarSet writes = 0;
    for (uint32_t i = 0; i < pieces.count; i++) {
        writes |= expression_writes(g->effects, pieces.items[i].node);
    }
    Register *values = ARENA_ARRAY(g->arena, Register, pieces.count);
    for (uint32_t i = 0; i < pieces.count; i++) {
        values[i] = gen_operand(g, pieces.items[i].node, writes);
    }
    return values;
}

void gen_print(Generator *g, Node *node) {
    const TextPieces pieces = pieces_of(g->arena, g->language, node);
    const Register *values = gen_pieces(g, pieces);
    for (uint32_t i = 0; i < pieces.count; i++) {
        const TextPiece *piece = &pieces.items[i];
        put_at(g->out, (Site){.type = piece->node->type}, DO_PRINT, values[i], piece->decimals, 0);
    }
}

static void append_from(Generator *g, const Node *node, TextPieces pieces, const Register *values,
                        uint32_t first, Register target) {
    for (uint32_t i = first; i < pieces.count; i++) {
        const Site site = {node->anchor, .type = pieces.items[i].node->type};
        put_at(g->out, site, DO_APPEND, target, values[i], pieces.items[i].decimals);
    }
}

void gen_text(Generator *g, Node *node, Register target) {
    const TextPieces pieces = pieces_of(g->arena, g->language, node);
    const Register *values = gen_pieces(g, pieces);
    const Type *type = pieces.items[0].node->type;
    const bool starts_with_string = type->kind == TYPE_STRING;
    put_at(g->out, (Site){.type = type}, starts_with_string ? DO_COPY : DO_CLEAR, target, values[0],
           0);
    append_from(g, node, pieces, values, starts_with_string, target);
}

bool gen_append(Generator *g, const Symbol *variable, Node *value) {
    if (!is_concatenation(value)) {
        return false;
    }
    const TextPieces pieces = pieces_of(g->arena, g->language, value);
    const VarSet variables = aliases_of(g->effects, variable);
    bool is_in_place = is_name_of(pieces.items[0].node, variable) &&
                       !(expression_writes(g->effects, value) & variables);
    for (uint32_t i = 1; i < pieces.count; i++) {
        Node *piece = pieces.items[i].node;
        is_in_place &= !holds_memory(piece->type) || !(variables_read(g, piece) & variables);
    }
    if (is_in_place) {
        append_from(g, value, pieces, gen_pieces(g, pieces), 1, storage_of(g, variable)->reg);
    }
    return is_in_place;
}

void gen_input(Generator *g, const Type *type, uint32_t offset, Register target) {
    const Site site = {offset, .type = type};
    put_at(g->out, site, DO_READ, target, 0, 0);
    put_event(g->out, EVENT_READ, site, target, NO_REGISTER);
}

static void read_into(Generator *g, Location target, uint32_t offset) {
    const Type *type = target.site.type;
    if (type->kind == TYPE_ARRAY) {
        const Register array = gen_loaded(g, target);
        IndexLoop loop = gen_index_loop(g, array);
        read_into(g, (Location){LOCATION_ELEMENT, array, loop.index, {.type = type->element}},
                  offset);
        gen_next_index(g, &loop);
    } else {
        const Register value = new_registers(g->out, 1);
        gen_input(g, type, offset, value);
        gen_store(g, target, value);
    }
}

void gen_read(Generator *g, const Node *node) {
    FOR_EACH_NODE (place, node->list) {
        const Location target = gen_location(g, place, 0);
        gen_index_check(g, target);
        read_into(g, target, place->span.start);
        gen_change(g, root_symbol(place), &target);
    }
}

static void read_field(Generator *g, Register rest, Node *place, bool follows_field) {
    Node *next = place->next;
    const bool precedes_field = next && next->kind != NODE_STRING;
    const Location target = gen_location(g, place, 0);
    gen_index_check(g, target);
    const Register field = new_registers(g->out, 1); // the delimiter, until the field is cut
    if (next && !precedes_field) {
        gen_borrowed(g, next, field);
    } else {
        put(g->out, DO_CLEAR, field, 0, 0);
    }
    const bool is_word = place->type->kind != TYPE_STRING || precedes_field;
    if (!is_word && follows_field) {
        put(g->out, DO_SKIP_BLANKS, rest, 0, 0);
    }
    const Site site = {place->span.start, .type = place->type};
    put_at(g->out, site, is_word ? DO_WORD_FIELD : DO_TEXT_FIELD, field, rest, field);
    put_at(g->out, site, DO_PARSE, field, field, 0);
    gen_store(g, target, field);
    gen_change(g, root_symbol(place), &target);
}

void gen_read_line(Generator *g, const Node *node) {
    const Register line = new_registers(g->out, 2);
    const Register rest = line + 1;
    gen_input(g, simple_type(TYPE_STRING), node->anchor, line);
    mark_owned(g->out, line, simple_type(TYPE_STRING));
    put_move(g->out, rest, line);
    bool follows_field = false;
    FOR_EACH_NODE (item, node->list) {
        if (item->kind == NODE_STRING) {
            put_at(g->out, (Site){.offset = item->span.start}, DO_MATCH, rest,
                   gen_operand(g, item, 0), 0);
        } else {
            read_field(g, rest, item, follows_field);
        }
        follows_field = item->kind != NODE_STRING;
    }
    put_at(g->out, (Site){.offset = node->anchor}, DO_MATCH_END, rest, 0, 0);
}
