#include "support/encoding.h"

typedef struct {
    const char *name;
    const char *bytes;
    size_t length;
    const char *text; // NULL if the bytes are to be refused
} Case;

#define BYTES(literal) literal, sizeof(literal) - 1

static const Case cases[] = {
    {"empty", BYTES(""), ""},
    {"utf8", BYTES("ação – 😀"), "ação – 😀"},
    {"utf8-mark", BYTES("\xEF\xBB\xBFpé"), "pé"},
    {"two-marks", BYTES("\xEF\xBB\xBF\xEF\xBB\xBFpé"), "pé"},
    {"only-a-mark", BYTES("\xFF\xFE"), ""},
    {"utf16-little", BYTES("\xFF\xFEp\0\xE9\0"), "pé"},
    {"utf16-big", BYTES("\xFE\xFF\0p\0\xE9"), "pé"},
    {"utf16-little-unmarked", BYTES("p\0\xE9\0\r\0\n\0"), "pé\n"},
    {"utf16-big-unmarked", BYTES("\0p\0\xE9"), "pé"},
    {"utf16-surrogates", BYTES("\xFF\xFE\x3D\xD8\x00\xDE"), "😀"},
    {"utf16-cut-short", BYTES("\xFF\xFEp\0q"), NULL},
    {"utf32", BYTES("\xFF\xFE\0\0p\0\0\0"), "p"},
    {"windows", BYTES("a\xE7\xE3o \x96 \x93\x80\x94"), "ação – “€”"},
    {"windows-that-is-partly-valid-utf8", BYTES("\x93\xC9\x94 n\xE3o"), "“É” não"},
    {"windows-pasted-into-utf8", BYTES("ação, n\xE3o"), "ação, não"},
    {"windows-at-the-very-end", BYTES("IRM\xC3"), "IRMÃ"},
    {"encoded-surrogate", BYTES("\xED\xB0\xA1"), "í°¡"},
    {"line-ends", BYTES("a\r\nb\rc\n\r\nd\r"), "a\nb\nc\n\nd\n"},
    {"dos-end-of-file", BYTES("a\r\n\x1A"), "a\n"},
    {"control-character-in-text", BYTES("a\x01z"), "a\x01z"},
    {"nul", BYTES("some text\0and more"), NULL},
    {"only-nuls", BYTES("\0\0\0\0"), NULL},
    {"noise", BYTES("\x01\x9F\x02\xF3\x10\x80"), NULL},
    {"small-numbers", BYTES("\1\0\2\0\3\0\4\0"), NULL},
};

static void test_decoding(gconstpointer data) {
    const Case *each = data;
    g_autoptr(GString) bytes = g_string_new_len(each->bytes, (gssize)each->length);
    const char *text = decode_text(bytes) == CONTENT_TEXT ? bytes->str : NULL;
    g_assert_cmpstr(text, ==, each->text);
}

static void test_skip_ascii_at_every_offset(void) {
    for (size_t offset = 0; offset < 24; offset++) {
        char text[] = "abcdefghijklmnopqrstuvwxyz";
        g_assert_true(skip_ascii(text, text + offset) == text + offset);
        text[offset] = '\x80';
        g_assert_true(skip_ascii(text, text + sizeof text) == text + offset);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/encoding/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_decoding);
    }
    g_test_add_func("/encoding/skip-ascii", test_skip_ascii_at_every_offset);
    return g_test_run();
}
