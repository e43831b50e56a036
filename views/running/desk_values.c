// --desk-check: what a cell says. A cell has no room for a whole array, so it must find the
// elements that changed. An assignment to one element names it. After any other change, a hash of
// each element is compared with the one kept from the time before.
#include "support/characters.h"
#include "views/running/desk.h"

enum {
    LONGEST_TEXT = 4096, // in bytes
    MOST_COMPARED = 1000000,
};

static void append_escaping_nul(GString *text, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        g_string_append_len(text, bytes[i] ? bytes + i : "\\0", bytes[i] ? 1 : 2);
    }
}

void extend_text(char **text, const char *bytes, size_t length) {
    g_autoptr(GString) whole = g_string_new(*text);
    append_escaping_nul(whole, bytes, length);
    if (whole->len > LONGEST_TEXT) {
        size_t start = LONGEST_TEXT / 2;
        size_t end = whole->len - LONGEST_TEXT / 2;
        while (start > 0 && !starts_character(whole->str[start])) {
            start--;
        }
        while (!starts_character(whole->str[end])) {
            end++;
        }
        g_string_erase(whole, (gssize)start, (gssize)(end - start));
        g_string_insert(whole, (gssize)start, "...");
    }
    g_free(*text);
    *text = g_strdup(whole->str);
}

char *datum_text(const DeskCheck *desk, Datum datum) {
    char *text = NULL;
    if (datum.type) {
        g_auto(TextSink) whole = text_sink_open();
        write_datum(desk->machine, datum, MOST_ELEMENTS, &whole.sink);
        extend_text(&text, whole.text->str, whole.text->len);
    }
    return text;
}

// Counts over all its dimensions. Anything but an array counts as 1.
static int64_t count_elements(const DeskCheck *desk, Datum datum) {
    if (datum.type->kind != TYPE_ARRAY) {
        return 1;
    }
    const int64_t length = datum.slot.array.length;
    return length > 0 ? length * count_elements(desk, element_datum(desk->machine, datum, 0)) : 0;
}

// A number is its own hash. That of a string is FNV-1a.
static uint64_t hash_of(Datum element) {
    if (element.type->kind != TYPE_STRING) {
        return element.slot.words[0];
    }
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (uint32_t i = 0; i < element.slot.string.length; i++) {
        hash = (hash ^ (unsigned char)element.slot.string.bytes[i]) * UINT64_C(0x100000001B3);
    }
    return hash;
}

static void add_changed(DeskColumn *column, int64_t position) {
    for (guint i = 0; i < column->changed_count; i++) {
        if (column->changed[i] == position) {
            return;
        }
    }
    if (column->changed_count < G_N_ELEMENTS(column->changed)) {
        column->changed[column->changed_count++] = position;
    }
}

// Counts in `position` the elements before the indexed row. Returns that row, if it is in `array`.
static Datum find_indexed_row(const DeskCheck *desk, Datum array, int64_t *position) {
    if (array.type->element->kind != TYPE_ARRAY) {
        const bool is_found = array.slot.array.items == desk->indexed_items;
        *position += is_found ? 0 : array.slot.array.length;
        return is_found ? array : (Datum){0};
    }
    Datum row = {0};
    for (int64_t i = 0; i < array.slot.array.length && !row.type; i++) {
        row = find_indexed_row(desk, element_datum(desk->machine, array, i), position);
    }
    return row;
}

void note_element(const DeskCheck *desk, DeskColumn *column, Datum array, int64_t index) {
    int64_t position = index;
    const Datum row = find_indexed_row(desk, array, &position);
    add_changed(column, position);
    if (position < column->hashes->len) {
        g_array_index(column->hashes, uint64_t, position) =
            hash_of(element_datum(desk->machine, row, index));
    }
}

static void compare_from(const DeskCheck *desk, DeskColumn *column, Datum datum, guint *position) {
    if (datum.type->kind == TYPE_ARRAY) {
        for (int64_t i = 0; i < datum.slot.array.length; i++) {
            compare_from(desk, column, element_datum(desk->machine, datum, i), position);
        }
        return;
    }
    uint64_t *kept = &g_array_index(column->hashes, uint64_t, *position);
    const uint64_t hash = hash_of(datum);
    if (*kept != hash) {
        add_changed(column, *position);
    }
    *kept = hash;
    ++*position;
}

void compare_elements(const DeskCheck *desk, DeskColumn *column, Datum array) {
    const int64_t count = count_elements(desk, array);
    const bool is_new = count != column->hashes->len;
    g_array_set_size(column->hashes, count <= MOST_COMPARED ? (guint)count : 0);
    if (count <= MOST_COMPARED) {
        compare_from(desk, column, array, &(guint){0});
        column->changed_count = is_new ? 0 : column->changed_count;
    }
}

// Such as `[3][2] = 77`.
static void append_element(const DeskCheck *desk, GString *list, Datum datum, int64_t position) {
    while (datum.type->kind == TYPE_ARRAY) {
        const int64_t row_size = count_elements(desk, element_datum(desk->machine, datum, 0));
        g_assert(row_size > 0);
        g_string_append_printf(list, "[%lld]", (long long)(position / row_size));
        datum = element_datum(desk->machine, datum, position / row_size);
        position %= row_size;
    }
    g_autofree char *value = datum_text(desk, datum);
    g_string_append_printf(list, " = %s", value);
}

char *cell_text(const DeskCheck *desk, const DeskColumn *column, Datum datum) {
    g_autofree char *value = datum_text(desk, datum);
    // The first elements show all that a list could, unless their text has been cut.
    bool is_enough = column->changed_count == 0 || strlen(value) < LONGEST_TEXT - 3;
    const guint listed = MIN(column->changed_count, MOST_ELEMENTS);
    for (guint i = 0; i < listed; i++) {
        is_enough &= column->changed[i] < MOST_ELEMENTS;
    }
    if (is_enough) {
        return g_steal_pointer(&value);
    }
    GString *list = g_string_new(NULL);
    for (guint i = 0; i < listed; i++) {
        g_string_append(list, i > 0 ? ", " : "");
        append_element(desk, list, datum, column->changed[i]);
    }
    return g_string_free(g_string_append(list, listed < column->changed_count ? ", ..." : ""),
                         FALSE);
}
