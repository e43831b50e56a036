"""The built-in machine against Lua's interpreters, and against tcc for the time to start."""

import re
from statistics import geometric_mean

from against_c import HELD_OUT
from measure import BENCH, SARAPATEL, Command, Report
from measure import best_times, milliseconds, require_agreement, save
from programs import many_routines

SIZES = {
    "shell_sort.sapp": 200_000,
    "quicksort.alb": 500_000,
    "matrix_product.srptl": 250,
    "knapsack.rr": 10_000,
    "sieve.sft": 500_000,
    "fibonacci.srptl": 34,
    "hanoi.srptl": 22,
    "recursive_sum.srptl": 200,
    "collatz.srptl": 150_000,
    "smoothing.srptl": 1_000,
    "small_vectors.srptl": 500_000,
    "appending.rr": 50_000,
    "dot_product.sft": 1_500,
    "array_result.srptl": 500_000,
    "recursive_product.srptl": 250,
    "life.srptl": 800,
    "bubble_sort.srptl": 3_500,
    "queens.srptl": 30,
    "primes.srptl": 300_000,
    "binary_search.sft": 400_000,
    "coprimes.alb": 1_200,
}


def for_luajit(lua: str) -> str:
    """It has no `//`, and spells the reading of a number the old way."""
    lua = re.sub(r"(\([^()]*\)|#?\w+) // (\w+)", r"floor(\1 / \2)", lua)
    return "local floor = math.floor\n" + lua.replace('read("n")', 'read("*n")')


def run_start(report: Report) -> None:
    report.table("Lines", "`--interpret`", "`tcc -run`", "Ratio", "Target")
    for lines in 100, 1_000, 10_000:
        program = save("program.srptl", many_routines(lines))
        ours = Command(SARAPATEL, "--interpret", program)
        theirs = Command(
            "tcc", "-run", save("program.c", Command(SARAPATEL, "--emit-c", program).output())
        )
        require_agreement(f"{lines} lines", ours, theirs)
        times = best_times(30, ours, theirs)
        ratio = times[0] / times[1]
        report.row(
            f"{lines:,}",
            *map(milliseconds, times),
            f"{ratio:.2f}",
            report.verdict("under 1", ratio < 1),
        )


def run(report: Report) -> None:
    report.table("Kernel", "Machine", "Over Lua 5.4", "Over `luajit -joff`", "Target")
    ratios = {}
    for kernel, size in SIZES.items():
        source = BENCH / "kernels" / kernel
        lua = BENCH / "lua" / f"{source.stem}.lua"
        stdin = save("input", f"{size}\n")
        commands = [
            Command(SARAPATEL, "--interpret", source, stdin=stdin),
            Command("lua5.4", lua, stdin=stdin),
            Command("luajit", "-joff", save("jit.lua", for_luajit(lua.read_text())), stdin=stdin),
        ]
        require_agreement(kernel, *commands)
        ours, *theirs = best_times(5, *commands)
        ratios[kernel] = [ours / each for each in theirs]
        verdict = report.verdict("both at most 1", max(ratios[kernel]) <= 1)
        report.row(
            f"`{kernel}`", milliseconds(ours), *(f"{each:.2f}" for each in ratios[kernel]), verdict
        )
    for title, chosen in ("tuned", ratios.keys() - HELD_OUT), ("held out", HELD_OUT):
        means = [geometric_mean(column) for column in zip(*(ratios[each] for each in chosen))]
        verdict = report.verdict("at most 0.42 of Lua 5.4", means[0] <= 0.42)
        report.row(
            f"Geometric mean of the {title}", "", *(f"{mean:.2f}" for mean in means), verdict
        )
