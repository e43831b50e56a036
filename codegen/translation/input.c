// Reading.
#include "codegen/translation/emitter.h"

CExpr emit_input(Emitter *e, const Type *type, uint32_t offset) {
    return call_result(
        e->b, type,
        c_text(e->c, "rt_read_%s(%s)", runtime_type_name(type->kind), c_position(e->c, offset)));
}

CExpr parse_text(Emitter *e, const Type *type, const char *view, uint32_t offset) {
    const char *function = type->kind == TYPE_STRING
                               ? "rt_keep"
                               : c_text(e->c, "rt_parse_%s", runtime_type_name(type->kind));
    return call_result(e->b, type,
                       c_text(e->c, "%s(%s, %s)", function, view, c_position(e->c, offset)));
}

static CExpr emit_destination(Emitter *e, Node *node) {
    const CExpr place = place_value(e->b, evaluate_indices(e->b, locate(e, node)));
    note_change(e->facts, root_symbol(node), CHANGE_ANY);
    return place;
}

static void read_into(Emitter *e, CExpr target, uint32_t offset) {
    if (target.type->kind != TYPE_ARRAY) {
        store(e->b, target, emit_input(e, target.type, offset));
        return;
    }
    const CExpr index = begin_index_loop(e->b, NULL, array_length(e->b, target, 0));
    read_into(e, element_at(e->b, target, index), offset);
    end_index_loop(e->b, index);
}

void emit_read(Emitter *e, Node *node) {
    FOR_EACH_NODE (place, node->list) {
        read_into(e, emit_destination(e, place), place->span.start);
        note_assigned(e->b, root_symbol(place));
    }
}

static void read_field(Emitter *e, CExpr rest, Node *place, bool follows_field) {
    const Node *next = place->next;
    const bool precedes_field = next && next->kind != NODE_STRING;
    const char *delimiter =
        string_value(e->b, next && !precedes_field ? next->string.bytes : "").text;
    const CExpr target = emit_destination(e, place);
    const char *field = NULL;
    if (target.type->kind != TYPE_STRING || precedes_field) {
        field = c_text(e->c, "rt_word_field(&%s, %s, %s)", rest.text, delimiter,
                       c_position(e->c, place->span.start));
    } else {
        if (follows_field) {
            emit_line(e->c, "rt_skip_blanks(&%s);", rest.text);
        }
        field = c_text(e->c, "rt_text_field(&%s, %s)", rest.text, delimiter);
    }
    store(e->b, target, parse_text(e, target.type, field, place->span.start));
    note_assigned(e->b, root_symbol(place));
}

void emit_read_line(Emitter *e, Node *node) {
    const CExpr rest = to_temp(e->b, emit_input(e, simple_type(TYPE_STRING), node->anchor));
    bool follows_field = false;
    FOR_EACH_NODE (item, node->list) {
        if (item->kind == NODE_STRING) {
            emit_line(e->c, "rt_match(&%s, %s, %s);", rest.text, emit_value(e, item).text,
                      c_position(e->c, item->span.start));
        } else {
            read_field(e, rest, item, follows_field);
        }
        follows_field = item->kind != NODE_STRING;
    }
    emit_line(e->c, "rt_match_end(&%s, %s);", rest.text, c_position(e->c, node->anchor));
}
