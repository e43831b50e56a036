// Stands in for libFuzzer in an ordinary build. Gives the target each file under the folders
// named, whole and cut short at several points.
#include "tests/fuzz/target.h"

enum {
    CUTS = 4
};

// Returns how many of the inputs were programs.
static guint replay(const char *path) {
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    guint programs = 0;
    if (folder) {
        for (const char *name = g_dir_read_name(folder); name; name = g_dir_read_name(folder)) {
            g_autofree char *child = g_build_filename(path, name, NULL);
            programs += replay(child);
        }
        return programs;
    }
    g_autofree char *bytes = NULL;
    gsize size = 0;
    if (!g_file_get_contents(path, &bytes, &size, NULL)) {
        g_error("cannot read %s", path);
    }
    for (gsize cut = 1; cut <= CUTS; cut++) {
        programs += compile_bytes((const uint8_t *)bytes, size * cut / CUTS);
    }
    return programs;
}

int main(int argc, char **argv) {
    guint programs = 0;
    for (int i = 1; i < argc; i++) {
        programs += replay(argv[i]);
    }
    g_print("%u inputs went through every stage\n", programs);
    return programs > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
