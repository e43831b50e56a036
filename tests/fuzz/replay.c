// Stands in for libFuzzer in an ordinary build. Gives the target each file under the folders
// named, whole and cut short at several points.
#include "tests/fuzz/target.h"

enum {
    CUTS = 16
};

static guint replay(const char *path) {
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    if (folder) {
        guint files = 0;
        for (const char *name = g_dir_read_name(folder); name; name = g_dir_read_name(folder)) {
            g_autofree char *child = g_build_filename(path, name, NULL);
            files += replay(child);
        }
        return files;
    }
    g_autofree char *bytes = NULL;
    gsize size = 0;
    if (!g_file_get_contents(path, &bytes, &size, NULL)) {
        g_error("cannot read %s", path);
    }
    for (gsize cut = 1; cut <= CUTS; cut++) {
        LLVMFuzzerTestOneInput((const uint8_t *)bytes, size * cut / CUTS);
    }
    return 1;
}

int main(int argc, char **argv) {
    guint files = 0;
    for (int i = 1; i < argc; i++) {
        files += replay(argv[i]);
    }
    g_print("%u files replayed\n", files);
    return files > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
