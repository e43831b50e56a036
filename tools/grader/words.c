// A breadth-first search of the product of two scanners' automata, whose nodes are the pairs of
// states that one text can reach. If the scanners differ on any token, some node shows it. The
// product of a scanner with itself is just its own automaton.
//
// Where a token leads to an inner lexer state, the search goes on into the next one, so that a
// string that is read in pieces is still one word.
#include "tools/grader/words.h"

#include "sable/scanner/longest_match.h"

enum {
    MAX_NODES = 4000,
    MAX_ALPHABET = 400,
    MAX_WORDS = 8000,
    MAX_WORD_LENGTH = 200,
    FEW_CHARACTERS = 12,
};

typedef struct {
    DfaState state;
    uint16_t lexer_state;
} ScannerState;

// Node 0 is the dead one, and as the end of an edge it means that there is no edge.
typedef struct {
    uint32_t node;
    uint16_t character;
} Edge;

typedef struct {
    union {
        ScannerState states[2];
        gint64 key;
    };
    SymbolNumber opener; // the first piece of the first scanner's word, once it is past; or 0
    uint32_t depth;
    Edge back;      // on a shortest path from a start
    Edge onward;    // on a short path to the end of a word
    uint32_t *next; // by letter of the alphabet
} Node;

typedef struct {
    const Reader *readers[2];
    Arena arena;
    Numbers alphabet; // the most readable characters first
    Node *nodes;      // there is room for MAX_NODES
    uint32_t node_count;
    GHashTable *numbers; // of the nodes, by key
} Product;

static void add_character(Product *product, uint32_t character) {
    bool is_new =
        character != 0 && (character < 0xD800 || (0xE000 <= character && character < 0xFFFE));
    FOR_EACH (const uint32_t, known, product->alphabet) {
        is_new &= *known != character;
    }
    if (is_new && product->alphabet.count < MAX_ALPHABET) {
        APPEND(&product->arena, product->alphabet, character);
    }
}

static void choose_alphabet(Product *product) {
    static const CharacterRange usual[] = {{'a', 'z'},   {'1', '9'},   {'0', '0'},
                                           {'A', 'Z'},   {' ', '~'},   {'\t', '\n'},
                                           {'\r', '\r'}, {0xE9, 0xE9}, {0x20AC, 0x20AC}};
    for (size_t i = 0; i < G_N_ELEMENTS(usual); i++) {
        for (uint32_t character = usual[i].first; character <= usual[i].last; character++) {
            add_character(product, character);
        }
    }
    for (size_t side = 0; side < 2; side++) {
        const Dfa *dfa = product->readers[side]->sable->scanner;
        for (uint32_t i = 0; i < dfa->class_count; i++) {
            add_character(product, MAX(dfa->classes[i].first, 1));
        }
    }
}

// The token that may end in the state `at`, if it leads to an inner lexer state or if not, as
// asked.
static const TokenDefinition *token_ending(const Reader *reader, ScannerState at,
                                           bool leads_inside) {
    const TokenDefinition *token = reader->sable->scanner->accepted[at.state];
    return token && reader->is_inner[lexer_state_after(token, at.lexer_state)] == leads_inside
               ? token
               : NULL;
}

// The last token of the word that one scanner has at `node`; 0 if the word is not complete.
static SymbolNumber kind_at(const Product *product, const Node *node, size_t side) {
    const TokenDefinition *token = token_ending(product->readers[side], node->states[side], false);
    return token ? symbol_of_token(token) : 0;
}

static ScannerState step(const Reader *reader, ScannerState at, uint16_t character) {
    const Dfa *dfa = reader->sable->scanner;
    DfaState next = dfa_next(dfa, at.state, character);
    const TokenDefinition *piece = next == DFA_DEAD ? token_ending(reader, at, true) : NULL;
    if (piece) {
        at.lexer_state = (uint16_t)lexer_state_after(piece, at.lexer_state);
        next = dfa_next(dfa, dfa->starts[at.lexer_state], character);
    }
    return (ScannerState){next, next == DFA_DEAD ? 0 : at.lexer_state};
}

static uint32_t node_number(Product *product, Node node) {
    gpointer number = NULL;
    if (!g_hash_table_lookup_extended(product->numbers, &node.key, NULL, &number) &&
        product->node_count < MAX_NODES && node.depth < MAX_WORD_LENGTH) {
        Node *kept = &product->nodes[product->node_count];
        *kept = node;
        kept->next = ARENA_ARRAY(&product->arena, uint32_t, product->alphabet.count);
        number = GUINT_TO_POINTER(product->node_count++);
        g_hash_table_insert(product->numbers, &kept->key, number);
    }
    return GPOINTER_TO_UINT(number);
}

static Product explore(const Reader *one, const Reader *other) {
    Product product = {{one, other}, .numbers = g_hash_table_new(g_int64_hash, g_int64_equal)};
    product.nodes = ARENA_ARRAY(&product.arena, Node, MAX_NODES);
    choose_alphabet(&product);
    node_number(&product, (Node){0});
    for (uint32_t is_main = 2; is_main-- > 0;) {
        Node start = {0};
        for (size_t side = 0; side < 2; side++) {
            const uint32_t state = is_main * product.readers[side]->main_state;
            start.states[side] = (ScannerState){
                product.readers[side]->sable->scanner->starts[state], (uint16_t)state};
        }
        node_number(&product, start);
    }
    for (uint32_t number = 1; number < product.node_count; number++) {
        const Node *from = &product.nodes[number];
        const TokenDefinition *piece = token_ending(one, from->states[0], true);
        for (uint32_t i = 0; i < product.alphabet.count; i++) {
            const uint16_t character = (uint16_t)product.alphabet.items[i];
            Node to = {
                .opener = from->opener, .depth = from->depth + 1, .back = {number, character}};
            to.states[0] = step(one, from->states[0], character);
            to.states[1] = step(other, from->states[1], character);
            if (piece && !to.opener && to.states[0].lexer_state != from->states[0].lexer_state) {
                to.opener = symbol_of_token(piece);
            }
            from->next[i] = to.key ? node_number(&product, to) : 0;
        }
    }
    g_hash_table_unref(product.numbers);
    return product;
}

static void find_ways_onward(const Product *product) {
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (uint32_t number = product->node_count; number-- > 1;) {
            Node *node = &product->nodes[number];
            const bool is_end = kind_at(product, node, 0) || node->depth == 0;
            for (uint32_t i = 0; !is_end && !node->onward.node && i < product->alphabet.count;
                 i++) {
                const Node *next = &product->nodes[node->next[i]];
                if (next->onward.node || kind_at(product, next, 0)) {
                    node->onward = (Edge){node->next[i], (uint16_t)product->alphabet.items[i]};
                    has_changed = true;
                }
            }
        }
    }
}

// The way to `from`, then `character` so many times, and then the way on from `to`.
static TestWord word_through(const Product *product, uint32_t from, uint32_t character,
                             unsigned times, uint32_t to, Arena *arena) {
    const Node *nodes = product->nodes;
    g_autoptr(GString) text = g_string_new(NULL);
    for (Edge edge = nodes[from].back; edge.node; edge = nodes[edge.node].back) {
        g_string_prepend_unichar(text, edge.character);
    }
    for (unsigned i = 0; i < times; i++) {
        g_string_append_unichar(text, character);
    }
    for (; nodes[to].onward.node; to = nodes[to].onward.node) {
        g_string_append_unichar(text, nodes[to].onward.character);
    }
    const SymbolNumber opener = nodes[to].opener;
    return (TestWord){arena_copy(arena, text->str, text->len),
                      opener ? opener : kind_at(product, &nodes[to], 0), opener ? 0 : to,
                      times == 0};
}

// At a start and in a loop, every character is tried. Elsewhere one character will do for a
// transition that has many, and for going wrong the last one is typed twice.
static void add_words_at(const Product *product, uint32_t number, TestWords *words, Arena *arena) {
    const Node *node = &product->nodes[number];
    uint16_t widths[MAX_NODES] = {0}; // of the transitions, by the node that they lead to
    for (uint32_t i = 0; i < product->alphabet.count; i++) {
        widths[node->next[i]]++;
    }
    const bool tries_all = node->depth == 0 || widths[number] > 0;
    bool has_looped = false;
    for (uint32_t i = 0; i < product->alphabet.count; i++) {
        const uint32_t next = node->next[i];
        const uint32_t character = product->alphabet.items[i];
        if (tries_all || (next ? widths[next] > 0 : character == node->back.character)) {
            TestWord word =
                word_through(product, number, character, 1, next ? next : number, arena);
            word.ending = next ? word.ending : 0;
            APPEND(arena, *words, word);
            widths[next] = widths[next] > FEW_CHARACTERS ? 0 : widths[next];
        }
        if (next == number && !has_looped) {
            APPEND(arena, *words, word_through(product, number, character, 12, number, arena));
            has_looped = true;
        }
    }
    if (node->onward.node) {
        TestWord unfinished = word_through(product, number, 0, 0, 0, arena);
        unfinished.kind = word_through(product, number, 0, 0, number, arena).kind;
        APPEND(arena, *words, unfinished);
    }
}

TestWords words_of_scanner(const Reader *reader, Arena *arena) {
    Product product = explore(reader, reader);
    find_ways_onward(&product);
    TestWords words = {0};
    for (uint32_t number = 1; number < product.node_count; number++) {
        if (kind_at(&product, &product.nodes[number], 0)) {
            APPEND(arena, words, word_through(&product, number, 0, 0, number, arena));
        }
    }
    for (uint32_t number = 1; number < product.node_count && words.count < MAX_WORDS; number++) {
        add_words_at(&product, number, &words, arena);
    }
    arena_clear(&product.arena);
    return words;
}

TestWords words_of_both(const Reader *one, const Reader *other, Arena *arena) {
    Product product = explore(one, other);
    g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
    TestWords words = {0};
    for (uint32_t number = 1; number < product.node_count; number++) {
        const uint32_t first = kind_at(&product, &product.nodes[number], 0);
        const uint32_t second = kind_at(&product, &product.nodes[number], 1);
        gpointer pair = GUINT_TO_POINTER(first << 16 | second);
        const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(counts, pair));
        if (pair && count < (first && second ? 1 : FEW_CHARACTERS)) {
            g_hash_table_insert(counts, pair, GUINT_TO_POINTER(count + 1));
            APPEND(arena, words, word_through(&product, number, 0, 0, 0, arena));
        }
    }
    arena_clear(&product.arena);
    return words;
}
