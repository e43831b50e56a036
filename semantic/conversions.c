// Whether a value fits where it stands, and the CONVERT nodes that make it fit.
#include "semantic/checker.h"

Node *wrap(Checker *checker, Node *node, NodeKind kind, const Type *type) {
    Node *inner = ARENA_NEW(&checker->unit->arena, Node);
    *inner = *node;
    inner->next = NULL;
    *node = (Node){
        .kind = kind,
        .anchor = inner->span.start,
        .span = inner->span,
        .type = type,
        .next = node->next,
        .operand = inner,
    };
    return inner;
}

void unwrap(Node *node, const Node *inner) {
    Node *next = node->next;
    *node = *inner;
    node->next = next;
}

void convert(Checker *checker, Node *node, TypeKind kind) {
    if (node->type->kind != kind) {
        wrap(checker, node, NODE_CONVERT, simple_type(kind));
    }
}

void widen_pair(Checker *checker, Node *left, Node *right) {
    if (left->type != right->type && type_is_in(left->type, TYPES_NUMBER) &&
        type_is_in(right->type, TYPES_NUMBER) &&
        (checker->language->conversions[TYPE_REAL] & TYPES_INTEGER)) {
        convert(checker, left, TYPE_REAL);
        convert(checker, right, TYPE_REAL);
    }
}

bool same_shape(const Type *a, const Type *b) {
    return type_rank(a) == type_rank(b) && type_base(a) == type_base(b);
}

static bool lengths_differ(const Type *a, const Type *b) {
    for (; a->kind == TYPE_ARRAY; a = a->element, b = b->element) {
        if (a->length != b->length && a->length != LENGTH_UNKNOWN && b->length != LENGTH_UNKNOWN) {
            return true;
        }
    }
    return false;
}

// The first value that `node` can give whose size is known not to be that of `type`.
static const Node *find_wrong_size(const Node *node, const Type *type) {
    if (node->kind == NODE_LET) {
        return find_wrong_size(node->let.value, type);
    }
    if (node->kind == NODE_CONDITIONAL) {
        const Node *found = find_wrong_size(node->choice.then, type);
        return found ? found : find_wrong_size(node->choice.otherwise, type);
    }
    return lengths_differ(node->type, type) ? node : NULL;
}

static void require_size(Checker *checker, const Node *value, const Type *type,
                         const Symbol *owner) {
    const Node *culprit = find_wrong_size(value, type);
    if (culprit) {
        report(checker->diagnostics, CODE_SIZE_MISMATCH, culprit->span,
               "the sizes differ: %s is needed here, but this is %s", type_text(checker, type),
               type_text(checker, culprit->type));
        if (owner && !owner->is_being_initialized) {
            note_declaration(checker, owner);
        }
    }
}

// The first three begin with the name of their owner.
static const char *const mismatch_messages[] = {
    [ROLE_ASSIGNED] = N_("'%s' has type %s, but this value has type %s"),
    [ROLE_ARGUMENT] = N_("the parameter '%s' has type %s, but this argument has type %s"),
    [ROLE_RESULT] = N_("'%s' returns type %s, but this value has type %s"),
    [ROLE_ELEMENT] = N_("the elements have type %s, but this value has type %s"),
    [ROLE_FORMATTED] = N_("only type %s has decimals to show, but this value has type %s"),
    [ROLE_CONDITION] = N_("a condition must have type %s, but this one has type %s"),
    [ROLE_INDEX] = N_("an index must have type %s, but this one has type %s"),
    [ROLE_SIZE] = N_("a size must have type %s, but this one has type %s"),
    [ROLE_LOOP_BOUND] = N_("a loop counts in type %s, but this has type %s"),
};

static void note_how_to_convert(Checker *checker, const Node *value, const Type *type, Role role) {
    const Language *language = checker->language;
    if (role == ROLE_CONDITION && type_is_in(value->type, TYPES_NUMBER)) {
        report_note(checker->diagnostics, value->span,
                    "a number is neither true nor false; compare it, as in '... > 0'");
    } else if (role == ROLE_LOOP_BOUND && value->type->kind == TYPE_BOOLEAN) {
        report_note(checker->diagnostics, value->span,
                    "this kind of loop takes a number to count up to, not a condition");
    } else if (type->kind != TYPE_ARRAY && type_is_in(value->type, language->casts[type->kind])) {
        report_note(checker->diagnostics, value->span, "to convert it, write '(%s)' before it",
                    type_text(checker, type));
    }
}

static void report_mismatch(Checker *checker, const Node *value, const Type *type, Role role,
                            const Symbol *owner) {
    const char *wanted = type_text(checker, type);
    const char *found = type_text(checker, value->type);
    if (owner && role != ROLE_ELEMENT) {
        report(checker->diagnostics, CODE_TYPE_MISMATCH, value->span, mismatch_messages[role],
               owner->name->text, wanted, found);
    } else {
        const DiagnosticCode code =
            role == ROLE_CONDITION ? CODE_BAD_CONDITION : CODE_TYPE_MISMATCH;
        report(checker->diagnostics, code, value->span, mismatch_messages[role], wanted, found);
    }
    // An initializer has the declaration beside it already.
    if (owner && !owner->is_being_initialized) {
        note_declaration(checker, owner);
    }
    note_how_to_convert(checker, value, type, role);
}

void require(Checker *checker, Node *value, const Type *type, Role role, const Symbol *owner) {
    if (value->type == type || is_error(value->type) || is_error(type)) {
        return;
    }
    if (same_shape(value->type, type)) {
        require_size(checker, value, type, owner);
    } else if (role < ROLE_CONDITION && type->kind != TYPE_ARRAY &&
               type_is_in(value->type, checker->language->conversions[type->kind])) {
        convert(checker, value, type->kind);
    } else {
        report_mismatch(checker, value, type, role, owner);
    }
}

void expect(Checker *checker, Node *value, Wanted wanted, Role role, const Symbol *owner) {
    check_expression(checker, value, wanted);
    require(checker, value, wanted.type, role, owner);
}

void expect_simple(Checker *checker, Node *value, TypeKind kind, Role role) {
    expect(checker, value, (Wanted){.type = simple_type(kind)}, role, NULL);
}

const Type *check_cast(Checker *checker, Node *node) {
    const Type *type = simple_type(node->cast.base);
    Node *operand = node->cast.operand;
    const Type *from = check_expression(checker, operand, ANY_VALUE);
    if (from == type) {
        unwrap(node, operand);
        return type;
    }
    if (!is_error(from) && !type_is_in(from, checker->language->casts[type->kind])) {
        report(checker->diagnostics, CODE_BAD_CAST, node->span,
               "there is no conversion from type %s to type %s", type_text(checker, from),
               type_text(checker, type));
    }
    node->kind = NODE_CONVERT;
    node->operand = operand;
    return type;
}
