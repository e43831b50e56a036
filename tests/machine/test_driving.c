// The machine as a library: stepping, pausing and looking.
#include "codegen/machine/machine.h"
#include "languages/registry.h"
#include "semantic/check.h"

static const char doubling[] = "var: inteiro total << 0;\n"
                               "funcao: inteiro dobro(inteiro n)\n"
                               "    2 * n\n"
                               ">> procedimento: principal() comece\n"
                               "    var: inteiro n << 2;\n"
                               "    var: real[2] v;\n"
                               "    enquanto (n > 0) comece\n"
                               "        total << total + dobro(n); n << n - 1;\n"
                               "    termine\n"
                               "    v[1] << 0,5;\n"
                               "    imprima(total);\n"
                               "termine\n";

typedef struct {
    Host host;
    GString *output;
    const char *typed; // NULL while nothing has come
    Source *source;
    Unit *unit;
    Bytecode *code;
    Machine *machine;
} Bench;

static void keep_output(Sink *sink, const char *bytes, size_t length) {
    g_string_append_len(((Bench *)sink)->output, bytes, (gssize)length);
}

static bool give_input(Host *host, char *bytes, size_t room, size_t *count) {
    const char *typed = g_steal_pointer(&((Bench *)host)->typed);
    *count = typed ? g_strlcpy(bytes, typed, room) : 0;
    return typed != NULL;
}

static Bench *bench_new(const char *path, const char *text, bool is_traced) {
    static const char *const no_arguments[] = {NULL};
    Bench *bench = g_new0(Bench, 1);
    bench->host = (Host){{keep_output}, give_input, no_arguments, .recursion_memory = 1 << 24};
    bench->output = g_string_new(NULL);
    bench->source = source_new(path, text, strlen(text));
    bench->unit = unit_new(language_for_path(path), bench->source, LOCALE_ENGLISH);
    analyse_unit(bench->unit, COMMENTS_AUTOMATIC, &(Analysis){0});
    g_assert_cmpuint(bench->unit->diagnostics->error_count, ==, 0);
    bench->code = bytecode_new(bench->unit, is_traced);
    bench->machine = machine_new(bench->code, &bench->host);
    return bench;
}

static void bench_free(Bench *bench) {
    machine_free(bench->machine);
    bytecode_free(bench->code);
    unit_free(bench->unit);
    source_free(bench->source);
    g_string_free(bench->output, TRUE);
    g_free(bench);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Bench, bench_free)

static uint32_t line_of(const Bench *bench, CallFrame frame) {
    return source_position(bench->source, frame.site->statement.start).line;
}

// Each call, innermost first, with its line and its variables.
static void assert_state(const Bench *bench, const char *expected) {
    g_auto(TextSink) state = text_sink_open();
    CallFrame frame = machine_frame(bench->machine);
    do {
        g_string_append_printf(state.text, "%s:%u", frame.routine->name->text,
                               line_of(bench, frame));
        g_autoptr(GPtrArray) variables = visible_variables(bench->machine, frame);
        for (guint i = 0; i < variables->len; i++) {
            const Symbol *variable = g_ptr_array_index(variables, i);
            const Datum datum = variable_datum(bench->machine, frame, variable);
            g_string_append_printf(state.text, " %s=%s", variable->name->text,
                                   datum.type ? "" : "?");
            if (datum.type) {
                write_datum(bench->machine, datum, 3, &state.sink);
            }
        }
        sink_text(&state.sink, ";");
    } while (machine_caller(bench->machine, &frame) && frame.routine);
    g_assert_cmpstr(state.text->str, ==, expected);
}

// The line of a stop. That of a return is the caller's, and the result follows it.
static void write_stop(const Bench *bench, TextSink *stops) {
    CallFrame frame = machine_frame(bench->machine);
    const bool is_returning = machine_is_returning(bench->machine);
    if (is_returning) {
        machine_caller(bench->machine, &frame);
    }
    g_string_append_printf(stops->text, "%u%s", line_of(bench, frame), is_returning ? "=" : "");
    if (is_returning && machine_event(bench->machine).datum.type) {
        write_datum(bench->machine, machine_event(bench->machine).datum, 3, &stops->sink);
    }
    sink_text(&stops->sink, " ");
}

// Where it stops, if it is given that goal again and again.
static void assert_stops(Bench *bench, Goal goal, const char *expected) {
    g_auto(TextSink) stops = text_sink_open();
    for (machine_aim(bench->machine, goal); machine_run(bench->machine, 1000) == STOP_GOAL;
         machine_aim(bench->machine, goal)) {
        write_stop(bench, &stops);
    }
    g_assert_cmpstr(stops.text->str, ==, expected);
}

static void run_to_line(Bench *bench, uint32_t line) {
    machine_set_breakpoint(bench->machine, line, true);
    g_assert_cmpint(machine_run(bench->machine, 1000), ==, STOP_GOAL);
    machine_set_breakpoint(bench->machine, line, false);
}

static void test_goals(void) {
    g_autoptr(Bench) steps = bench_new("p.srptl", doubling, true);
    assert_stops(steps, GOAL_STEP, "1 5 6 7 8 3 8=4 8 7 8 3 8=2 8 7 10 11 ");
    g_assert_cmpstr(steps->output->str, ==, "6");

    g_autoptr(Bench) over = bench_new("p.srptl", doubling, true);
    run_to_line(over, 6);
    assert_stops(over, GOAL_OVER, "7 8 7 8 7 10 11 ");

    g_autoptr(Bench) lines = bench_new("p.srptl", doubling, true);
    run_to_line(lines, 7);
    assert_stops(lines, GOAL_LINE, "8 3 8=4 7 8 3 8=2 7 10 11 ");

    g_autoptr(Bench) out = bench_new("p.srptl", doubling, true);
    run_to_line(out, 3);
    assert_stops(out, GOAL_OUT, "8=4 ");
}

static void test_over_goes_from_the_globals_into_the_entry_routine(void) {
    g_autoptr(Bench) bench = bench_new("p.srptl", doubling, true);
    assert_stops(bench, GOAL_OVER, "1 5 6 7 8 7 8 7 10 11 ");
}

// Stops at the first base case, on line 2, and goes on from there.
static void assert_unwinds(const char *recursive_case, Goal goal, const char *expected) {
    g_autofree char *text = g_strconcat("funcao: inteiro f(inteiro n) se (2 > n)\n"
                                        "    1 senao\n",
                                        recursive_case,
                                        "\n>> procedimento: p() comece imprima(f(4));\n"
                                        "    imprima('!'); termine\n",
                                        NULL);
    g_autoptr(Bench) bench = bench_new("p.srptl", text, true);
    run_to_line(bench, 2);
    assert_stops(bench, goal, expected);
}

static void test_a_recursion_unwinds_one_call_at_a_time(void) {
    assert_unwinds("n * f(n - 1)", GOAL_OUT, "3=1 3=2 3=6 4=24 ");
    assert_unwinds("n * f(n - 1)", GOAL_LINE, "3=1 3=2 3=6 4=24 5 ");
    assert_unwinds("f(n - 1) + f(n - 2)", GOAL_OVER, "3=1 3=2 3=3 4=5 5 ");
}

static void test_over_does_not_enter_a_tail_call(void) {
    g_autoptr(Bench) bench = bench_new("p.srptl",
                                       "funcao: inteiro f(inteiro n) se (1 > n) 7 senao\n"
                                       "    f(n - 1)\n"
                                       ">> procedimento: p() imprima(f(3));\n",
                                       true);
    run_to_line(bench, 2);
    assert_stops(bench, GOAL_OVER, "3=7 ");
}

static void test_a_breakpoint_stops_once_for_each_visit(void) {
    g_autoptr(Bench) bench = bench_new("p.srptl", doubling, true);
    machine_set_breakpoint(bench->machine, 8, true);
    assert_stops(bench, GOAL_END, "8 8 ");
}

static void test_calls_and_variables(void) {
    g_autoptr(Bench) bench = bench_new("p.srptl", doubling, true);
    run_to_line(bench, 3);
    assert_state(bench, "dobro:3 total=0 n=2;principal:8 total=0 n=2 v=?;");
    run_to_line(bench, 11);
    assert_state(bench, "principal:11 total=6 n=0 v=[0,0 | 0,5];");
}

static void test_references_and_hidden_names(void) {
    g_autoptr(Bench) bench = bench_new("p.sft",
                                       "int a = 1;\n"
                                       "proc p(int a, bool b) { a = 7; b = true;\n"
                                       "    return; }\n"
                                       "fun int main() { bool v[5]; p(a, v[1]); }\n",
                                       true);
    run_to_line(bench, 3);
    assert_state(bench, "p:3 a=7 b=true;main:4 a=7 v=false, true, false, ...;");
}

static void test_a_replay_stops_at_the_same_place(void) {
    g_autoptr(Bench) first = bench_new("p.srptl", doubling, true);
    run_to_line(first, 10);
    g_autoptr(Bench) again = bench_new("p.srptl", doubling, true);
    g_assert_cmpint(machine_run(again->machine, machine_events(first->machine)), ==, STOP_FUEL);
    assert_state(again, "principal:10 total=6 n=0 v=?;");
}

static void test_input_may_come_in_pieces(void) {
    g_autoptr(Bench) bench = bench_new("p.srptl",
                                       ">> procedimento: p() comece imprima('? ');\n"
                                       "imprima(1 + leia()); imprima(leia()); termine\n",
                                       false);
    const char *const pieces[] = {NULL, " 1", "2", "\n\xC3", "\xA9"};
    for (size_t i = 0; i < G_N_ELEMENTS(pieces); i++) {
        bench->typed = pieces[i];
        g_assert_cmpint(machine_run(bench->machine, 1000), ==, STOP_INPUT);
    }
    g_assert_cmpstr(bench->output->str, ==, "? 13");
    bench->typed = "";
    g_assert_cmpint(machine_run(bench->machine, 1000), ==, STOP_END);
    g_assert_cmpstr(bench->output->str, ==, "? 13é");
}

static void test_an_endless_loop_gives_way(void) {
    g_autoptr(Bench) bench = bench_new(
        "p.srptl",
        ">> procedimento: p() enquanto (verdade) comece var: real[9] v << [i | 0]; termine", false);
    g_assert_cmpint(machine_run(bench->machine, 1000), ==, STOP_FUEL);
    g_assert_cmpint(machine_run(bench->machine, 1000), ==, STOP_FUEL);
}

// The run pauses at each jump and call, including those inside a superinstruction.
static void test_a_run_may_pause_at_every_jump(void) {
    g_autoptr(Bench) bench =
        bench_new("p.srptl",
                  "funcao: inteiro f(inteiro n) se (2 > n) n senao f(n - 1) + f(n - 2)\n"
                  "funcao: inteiro mdc(inteiro a | inteiro b) se (b = 0) a senao mdc(b | a % b)\n"
                  ">> procedimento: p() imprima(mdc(f(12) | f(6)));",
                  false);
    int pauses = 0;
    while (machine_run(bench->machine, 1) == STOP_FUEL) {
        pauses++;
    }
    g_assert_cmpint(pauses, >, 465 + 25); // the calls of f
    g_assert_cmpstr(bench->output->str, ==, "8");
}

static void test_a_recursion_keeps_to_the_hosts_memory(void) {
    g_autoptr(Bench) bench = bench_new("p.srptl",
                                       "procedimento: r() comece var: real[1000] v; r(); termine\n"
                                       ">> procedimento: p() r();",
                                       false);
    g_assert_cmpint(machine_run(bench->machine, 2100), ==, STOP_FAULT);
    g_assert_true(g_str_has_prefix(machine_fault(bench->machine).message, "memory is exhausted"));
    g_assert_cmpint(machine_status(bench->machine), ==, FAULT_STATUS);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/machine/goals", test_goals);
    g_test_add_func("/machine/over-globals",
                    test_over_goes_from_the_globals_into_the_entry_routine);
    g_test_add_func("/machine/unwinding", test_a_recursion_unwinds_one_call_at_a_time);
    g_test_add_func("/machine/over-tail-call", test_over_does_not_enter_a_tail_call);
    g_test_add_func("/machine/breakpoint", test_a_breakpoint_stops_once_for_each_visit);
    g_test_add_func("/machine/calls-and-variables", test_calls_and_variables);
    g_test_add_func("/machine/references-and-hidden-names", test_references_and_hidden_names);
    g_test_add_func("/machine/replay", test_a_replay_stops_at_the_same_place);
    g_test_add_func("/machine/input-in-pieces", test_input_may_come_in_pieces);
    g_test_add_func("/machine/endless-loop", test_an_endless_loop_gives_way);
    g_test_add_func("/machine/pauses", test_a_run_may_pause_at_every_jump);
    g_test_add_func("/machine/recursion-memory", test_a_recursion_keeps_to_the_hosts_memory);
    return g_test_run();
}
