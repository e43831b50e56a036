// --bytecode: each instruction, under the source line that it comes from.
#include "codegen/text/literals.h"
#include "views/running/running.h"

enum {
    MOST_FREED_NAMES = 8
};

typedef struct {
    const Bytecode *code;
    Arena arena;
    GArray *lifetimes; // Lifetime, by where each is declared
    uint32_t next_lifetime;
    GPtrArray *owners;  // the latest Lifetime of each register
    GPtrArray *globals; // the same, for the globals
    uint32_t index;     // of the instruction being listed
} Listing;

static gint by_declaration(gconstpointer first, gconstpointer second) {
    const Lifetime *a = first;
    const Lifetime *b = second;
    return (a->declaration > b->declaration) - (a->declaration < b->declaration);
}

static void note_owner(const Listing *listing, GPtrArray *owners, const Lifetime *lifetime) {
    const guint reg = (guint)listing->code->storage[lifetime->symbol->id].reg;
    if (reg >= owners->len) {
        g_ptr_array_set_size(owners, (gint)reg + 1);
    }
    g_ptr_array_index(owners, reg) = (Lifetime *)lifetime;
}

static void move_to(Listing *listing, uint32_t index) {
    listing->index = index;
    for (; listing->next_lifetime < listing->lifetimes->len; listing->next_lifetime++) {
        const Lifetime *lifetime =
            &g_array_index(listing->lifetimes, Lifetime, listing->next_lifetime);
        if (lifetime->declaration > index) {
            break;
        }
        note_owner(listing, listing->owners, lifetime);
        if (lifetime->symbol->is_global) {
            note_owner(listing, listing->globals, lifetime);
        }
    }
}

// A variable's name, or `%3` for a temporary.
static const char *register_name(Listing *listing, Register reg, bool is_global) {
    const GPtrArray *owners = is_global ? listing->globals : listing->owners;
    const Lifetime *owner = (guint)reg < owners->len ? g_ptr_array_index(owners, (guint)reg) : NULL;
    if (owner && (is_global || listing->index < owner->end)) {
        return owner->symbol->name->text;
    }
    return arena_printf(&listing->arena, "%%%d", reg);
}

static const char *routine_name(const Bytecode *code, const Instruction *frame) {
    const Node *node = site_of(code, frame)->node;
    return node ? node->routine->name->text : "";
}

static const char *operand_text(Listing *listing, const Instruction *instruction, char letter,
                                int32_t operand) {
    Arena *arena = &listing->arena;
    switch (letter) {
    case 'r':
    case 'g':
        return register_name(listing, operand / REGISTER_SIZE, letter == 'g');
    case 'j':
        return instruction->op == DO_CALL
                   ? routine_name(listing->code, instruction->target)
                   : arena_printf(arena, "@%d",
                                  (int)(instruction->target - instruction_at(listing->code, 0)));
    case 'i':
        return arena_printf(arena, "%lld", (long long)instruction->integer);
    case 'f':
        return real_literal(arena, instruction->real, 64);
    case 't':
        return string_literal(arena, site_of(listing->code, instruction)->node->string.bytes);
    default:
        return arena_printf(arena, "%d", operand);
    }
}

static GPtrArray *operand_texts(Listing *listing, const Instruction *instruction) {
    GPtrArray *texts = g_ptr_array_new();
    const Site *site = site_of(listing->code, instruction);
    if (instruction->op == DO_FREE) {
        const Owned *owned = site->owned;
        for (int32_t i = 0; i < instruction->a && i <= MOST_FREED_NAMES;
             i++, owned = owned->previous) {
            g_ptr_array_add(
                texts,
                (char *)(i < MOST_FREED_NAMES ? register_name(listing, owned->reg, false) : "..."));
        }
        return texts;
    }
    const char *letters = operands_of(instruction->op);
    const int32_t operands[] = {instruction->a, instruction->b, instruction->c};
    const bool has_decimals = instruction->op == DO_PRINT || instruction->op == DO_APPEND;
    for (size_t i = 0; i < G_N_ELEMENTS(operands) && letters[i]; i++) {
        const bool is_unused =
            has_decimals && letters[i] == 'k' &&
            (type_base(site->type)->kind != TYPE_REAL || operands[i] == SHORTEST_DECIMALS);
        if (letters[i] != '-' && !is_unused) {
            g_ptr_array_add(texts,
                            (char *)operand_text(listing, instruction, letters[i], operands[i]));
        }
    }
    return texts;
}

static const char *mnemonic(Listing *listing, Opcode op) {
    static const char *const names[] = {
#define OPCODE(name, operands) #name,
#include "codegen/bytecode/opcodes.def"
    };
    g_autofree char *lower = g_ascii_strdown(names[op], -1);
    return arena_copy(&listing->arena, lower, strlen(lower));
}

static void write_as_json(Listing *listing, Json *json, const char *routine, uint32_t line) {
    const Instruction *instruction = instruction_at(listing->code, listing->index);
    json_open_object(json, NULL);
    json_string(json, "routine", routine);
    json_number(json, "line", line);
    json_string(json, "op", mnemonic(listing, instruction->op));
    json_open_array(json, "operands");
    g_autoptr(GPtrArray) texts = operand_texts(listing, instruction);
    for (guint i = 0; i < texts->len; i++) {
        json_string(json, NULL, g_ptr_array_index(texts, i));
    }
    json_close_array(json);
    json_close_object(json);
}

static void write_as_text(Listing *listing, Writer *writer) {
    const Instruction *instruction = instruction_at(listing->code, listing->index);
    write_format(writer, "%12u  %-17s", listing->index, mnemonic(listing, instruction->op));
    g_autoptr(GPtrArray) texts = operand_texts(listing, instruction);
    for (guint i = 0; i < texts->len; i++) {
        write_text(writer, i > 0 ? ", " : "");
        write_text(writer, g_ptr_array_index(texts, i));
    }
    write_char(writer, '\n');
}

static void write_source_line(Writer *writer, Source *source, uint32_t offset) {
    Span line = source_line_around(source, offset);
    line.start += (uint32_t)strspn(source->text + line.start, " \t");
    write_format(writer, "%4u | ", source_position(source, offset).line);
    write_visible(writer, source->text + line.start, span_length(line));
    write_char(writer, '\n');
}

static void write_listing(Listing *listing, Output output) {
    const Bytecode *code = listing->code;
    g_auto(Writer) writer = writer_open(output.sink);
    const char *routine = "";
    uint32_t shown_line = 0;
    for (uint32_t i = 0; i < code->instructions->len; i++) {
        const Instruction *instruction = instruction_at(code, i);
        const uint32_t offset = site_of(code, instruction)->statement.start;
        const uint32_t line = source_position(code->unit->source, offset).line;
        move_to(listing, i);
        routine = instruction->op == DO_FRAME ? routine_name(code, instruction) : routine;
        if (output.format == FORMAT_JSON) {
            write_as_json(listing, output.json, routine, line);
        } else {
            if (instruction->op == DO_FRAME) {
                write_format(&writer, "%s%s:\n", i > 0 ? "\n" : "",
                             i > 0 ? routine : translate(output.locale, "(start)"));
                shown_line = 0;
            }
            if (line != shown_line && i > 0) {
                write_source_line(&writer, code->unit->source, offset);
                shown_line = line;
            }
            write_as_text(listing, &writer);
        }
        arena_rewind(&listing->arena);
    }
}

void show_bytecode(Output output, const Bytecode *code) {
    g_autoptr(GArray) lifetimes = g_array_copy(code->lifetimes);
    g_array_sort(lifetimes, by_declaration);
    g_autoptr(GPtrArray) owners = g_ptr_array_new();
    g_autoptr(GPtrArray) globals = g_ptr_array_new();
    Listing listing = {.code = code, .lifetimes = lifetimes, .owners = owners, .globals = globals};
    if (output.format == FORMAT_JSON) {
        json_open_array(output.json, "bytecode");
    }
    write_listing(&listing, output);
    if (output.format == FORMAT_JSON) {
        json_close_array(output.json);
    }
    arena_clear(&listing.arena);
}
