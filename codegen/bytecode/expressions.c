// Expressions. The code for a number writes its target only in its last instruction. So the target
// may be a variable that the expression reads, as in `n << n - 2`.
#include "codegen/bytecode/generator.h"

#include <float.h>

VarSet variables_read(const Generator *g, Node *node) {
    if (node->kind == NODE_CONDITIONAL) {
        return variables_read(g, node->choice.then) | variables_read(g, node->choice.otherwise);
    }
    const Symbol *root = root_symbol(node);
    return root ? aliases_of(g->effects, root) : 0;
}

static bool is_constant(const Node *node, int64_t *value) {
    switch (node->kind) {
    case NODE_INTEGER:
        *value = node->integer.value;
        return true;
    case NODE_BOOLEAN:
        *value = node->boolean;
        return true;
    case NODE_CHARACTER:
        *value = (unsigned char)node->character;
        return true;
    case NODE_NAME:
        *value = node->reference.symbol->value;
        return node->reference.symbol->has_value;
    default:
        return false;
    }
}

bool is_small_constant(const Node *node, int32_t *value) {
    int64_t whole = 0;
    const bool is_known = is_constant(node, &whole);
    *value = (int32_t)CLAMP(whole, INT32_MIN, INT32_MAX);
    return is_known && *value == whole;
}

void gen_borrowed(Generator *g, Node *node, Register target) {
    const InUse mark = g->out->in_use;
    if (node->kind == NODE_STRING) {
        put_at(g->out, (Site){.node = node}, DO_TEXT, target, 0, 0);
    } else if (node->kind == NODE_CONDITIONAL) {
        gen_choice(g, node, target, gen_borrowed);
    } else {
        gen_load(g, gen_location(g, node, 0), target);
    }
    end_scope(g->out, mark);
}

Register gen_operand(Generator *g, Node *node, VarSet later) {
    if (node->kind == NODE_HELD) {
        return g->held;
    }
    const bool may_borrow =
        node->kind == NODE_NAME || (holds_memory(node->type) && is_borrowable(node));
    const bool borrows = may_borrow && !(variables_read(g, node) & later);
    if (borrows && node->kind == NODE_NAME && !node->reference.symbol->has_value) {
        return gen_loaded(g, gen_location(g, node, 0));
    }
    const Register value = new_registers(g->out, 1);
    if (borrows && holds_memory(node->type)) {
        gen_borrowed(g, node, value);
    } else {
        gen_value(g, node, value);
        mark_owned(g->out, value, node->type);
    }
    return value;
}

// The processor divides slowly, but halves at once.
static Opcode specialized(Opcode op, int32_t constant) {
    if (constant == 2 && (op == DO_DIVIDE_K || op == DO_REMAINDER_K)) {
        return op == DO_DIVIDE_K ? DO_HALF : DO_PARITY;
    }
    return op;
}

static void gen_arithmetic(Generator *g, const Node *node, Register target) {
    static const struct {
        Opcode on_integers;
        Opcode on_constant;
        Opcode on_reals;
    } opcodes[OPERATOR_COUNT] = {
        [OP_ADD] = {DO_ADD, DO_ADD_K, DO_ADD_REALS},
        [OP_SUBTRACT] = {DO_SUBTRACT, DO_SUBTRACT_K, DO_SUBTRACT_REALS},
        [OP_MULTIPLY] = {DO_MULTIPLY, DO_MULTIPLY_K, DO_MULTIPLY_REALS},
        [OP_DIVIDE] = {DO_DIVIDE, DO_DIVIDE_K, DO_DIVIDE_REALS},
        [OP_WHOLE_DIVIDE] = {DO_DIVIDE, DO_DIVIDE_K, DO_DIVIDE_REALS},
        [OP_REMAINDER] = {DO_REMAINDER, DO_REMAINDER_K, DO_REMAINDER},
        [OP_POWER] = {DO_POWER, DO_POWER, DO_POWER_REALS},
    };
    const Operator op = node->binary.op;
    Node *right = node->binary.right;
    const Site site = {.offset = node->anchor};
    const Register left = gen_operand(g, node->binary.left, expression_writes(g->effects, right));
    int32_t constant = 0;
    if (op != OP_POWER && is_small_constant(right, &constant) && constant > 0) {
        put_at(g->out, site, specialized(opcodes[op].on_constant, constant), target, left,
               constant);
    } else {
        const bool is_real = node->type->kind == TYPE_REAL;
        put_at(g->out, site, is_real ? opcodes[op].on_reals : opcodes[op].on_integers, target, left,
               gen_operand(g, right, 0));
    }
}

static void gen_boolean(Generator *g, Node *node, Register target) {
    Label is_false = {0};
    Label end = {0};
    gen_jump_if(g, node, false, &is_false);
    put_integer(g->out, target, true);
    put_goto(g->out, &end);
    place_label(g->out, &is_false);
    put_integer(g->out, target, false);
    place_label(g->out, &end);
}

static void gen_unary(Generator *g, Opcode op, Node *operand, const Node *node, Register target) {
    put_at(g->out, (Site){.offset = node->anchor}, op, target, gen_operand(g, operand, 0), 0);
}

static void gen_operation(Generator *g, Node *node, Register target) {
    if (node->type->kind == TYPE_BOOLEAN) {
        gen_boolean(g, node, target);
    } else if (node->type->kind == TYPE_STRING) {
        gen_text(g, node, target);
    } else if (node->kind == NODE_BINARY) {
        gen_arithmetic(g, node, target);
    } else {
        const Opcode op = node->type->kind == TYPE_REAL ? DO_NEGATE_REAL : DO_NEGATE;
        gen_unary(g, op, node->unary.operand, node, target);
    }
}

static void gen_conversion(Generator *g, Node *node, Register target) {
    const TypeKind wanted = node->type->kind;
    int32_t constant = 0;
    if (wanted == TYPE_STRING) {
        gen_text(g, node, target);
    } else if (wanted == TYPE_REAL && is_small_constant(node->operand, &constant) &&
               constant >= 0 && constant <= 1 << FLT_MANT_DIG) { // exact in a real of any width
        put_real(g->out, target, constant);
    } else if (wanted != TYPE_INTEGER) {
        gen_unary(g, wanted == TYPE_REAL ? DO_TO_REAL : DO_TO_CHARACTER, node->operand, node,
                  target);
    } else if (node->operand->type->kind == TYPE_REAL) {
        gen_unary(g, DO_TO_INTEGER, node->operand, node, target);
    } else {
        gen_value(g, node->operand, target); // a character is its code already
    }
}

// A NAME, an INDEX or a HELD.
static void gen_copy(Generator *g, Node *node, Register target) {
    const Location location =
        node->kind == NODE_HELD ? (Location){.reg = g->held} : gen_location(g, node, 0);
    if (holds_memory(node->type)) {
        const Site site = {node->span.start, .type = node->type};
        put_at(g->out, site, DO_COPY, target, gen_loaded(g, location), 0);
    } else {
        gen_load(g, location, target);
    }
}

void gen_value(Generator *g, Node *node, Register target) {
    int64_t constant = 0;
    if (is_constant(node, &constant)) {
        put_integer(g->out, target, constant);
        return;
    }
    const InUse mark = g->out->in_use;
    switch (node->kind) {
    case NODE_REAL:
        put_real(g->out, target, node->real);
        break;
    case NODE_STRING:
        gen_borrowed(g, node, target);
        break;
    case NODE_UNARY:
    case NODE_BINARY:
    case NODE_FORMAT:
        gen_operation(g, node, target);
        break;
    case NODE_CONVERT:
        gen_conversion(g, node, target);
        break;
    case NODE_CONDITIONAL:
        gen_choice(g, node, target, gen_value);
        break;
    case NODE_LET:
        gen_constants(g, node);
        gen_value(g, node->let.value, target);
        break;
    case NODE_CALL:
        gen_call(g, node, target);
        break;
    case NODE_ARRAY:
        gen_filled(g, node, gen_known_shape(g, node->type), target);
        break;
    case NODE_LENGTH:
        gen_unary(g, node->operand->type->kind == TYPE_ARRAY ? DO_LENGTH : DO_CHARACTERS,
                  node->operand, node, target);
        break;
    case NODE_INPUT:
        gen_input(g, node->type, node->anchor, target);
        break;
    case NODE_ASSIGN:
        gen_assignment(g, node, target);
        break;
    default:
        gen_copy(g, node, target);
    }
    end_scope(g->out, mark);
}
