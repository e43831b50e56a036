#include "tools/grader/suite.h"

#include "support/characters.h"
#include "tools/grader/csv.h"
#include "tools/grader/handout.h"

enum {
    INDEX_VERSION = 1
};

typedef struct {
    unsigned stage;
    TopicId topic;
    const char *name;
    const char *rule; // where there is no topic
    const char *program;
} Entry;

static const Entry entries[] = {
#define OF_TOPIC(stage, name, topic, program) {stage, TOPIC_##topic, name, NULL, program},
#define OF_RULE(stage, name, rule, program) {stage, TOPIC_COUNT, name, rule, program},
#include "tools/grader/suite.def"
#undef OF_TOPIC
#undef OF_RULE
};

static void suite_file_clear(SuiteFile *file) {
    g_free(file->name);
    g_free(file->text);
}

static void add_programs(GArray *files, Writer *index, const Entry *entry, Locale locale) {
    g_auto(GStrv) parts = g_strsplit(entry->program, "#", 4);
    const bool has_mark = parts[1] != NULL;
    for (unsigned is_refused = 0; is_refused <= has_mark; is_refused++) {
        const SuiteFile file = {
            g_strdup_printf("etapa%u_%s_%s.srptl", entry->stage, entry->name,
                            is_refused ? "errado" : "certo"),
            has_mark ? g_strconcat(parts[0], parts[1 + is_refused], parts[3], NULL)
                     : g_strdup(parts[0]),
        };
        g_array_append_val(files, file);
        write_format(index, "%s,%u,%s,%.0u,", file.name, entry->stage,
                     is_refused ? "refused" : "accepted", is_refused ? count_lines(parts[0]) : 0);
        write_csv_text(index, translate(locale, entry->rule
                                                    ? entry->rule
                                                    : sarapatel_handout.topics[entry->topic].rule));
        write_format(index, ",%d\n", INDEX_VERSION);
    }
}

GArray *make_suite(Locale locale) {
    GArray *files = g_array_new(FALSE, FALSE, sizeof(SuiteFile));
    g_array_set_clear_func(files, (GDestroyNotify)suite_file_clear);
    g_auto(Writer) index = writer_open(NULL);
    write_text(&index, "file,stage,verdict,line,rule,version\n");
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++) {
        add_programs(files, &index, &entries[i], locale);
    }
    const SuiteFile last = {g_strdup("index.csv"), g_strndup(index.bytes, index.length)};
    g_array_append_val(files, last);
    return files;
}
