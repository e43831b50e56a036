"""Compiled programs against the same algorithms in plain C. Both are in kernels/."""

from statistics import geometric_mean

from measure import BENCH, SARAPATEL, Command, Report
from measure import best_times, milliseconds, require_agreement, save

# Each kernel reads its size first.
SIZES = {
    "shell_sort.sapp": 1_000_000,
    "quicksort.alb": 2_000_000,
    "matrix_product.srptl": 500,
    "knapsack.rr": 100_000,
    "sieve.sft": 2_000_000,
    "fibonacci.srptl": 40,
    "hanoi.srptl": 27,
    "recursive_sum.srptl": 2_000,
    "collatz.srptl": 1_000_000,
    "smoothing.srptl": 10_000,
    "small_vectors.srptl": 20_000_000,
    "appending.rr": 500_000,
    "dot_product.sft": 10_000,
    "array_result.srptl": 5_000_000,
    "recursive_product.srptl": 500,
    "life.srptl": 10_000,
    "bubble_sort.srptl": 8_000,
    "queens.srptl": 100,
    "primes.srptl": 1_000_000,
    "binary_search.sft": 3_000_000,
    "coprimes.alb": 1_500,
    "string_building.rr": 3_000,
    "read_numbers.sft": 1_000_000,
    "print_numbers.alb": 1_000_000,
    "print_reals.rr": 1_000_000,
}
# Nothing was tuned on these, so they tell what a student's own program can expect.
HELD_OUT = {
    "bubble_sort.srptl",
    "queens.srptl",
    "primes.srptl",
    "binary_search.sft",
    "coprimes.alb",
}
# In C these spend their time in printf and scanf, which flatters us: they get a mean apart.
FORMATTING = {"string_building.rr", "read_numbers.sft", "print_numbers.alb", "print_reals.rr"}
# gcc makes C's a loop by adding in another order, which overflow checks forbid.
UNLIMITED = "recursive_sum.srptl"


def input_for(kernel: str, size: int) -> str:
    count = size if kernel == "read_numbers.sft" else 0
    return "".join(f"{n}\n" for n in [size, *(i * 7919 % 20011 - 10005 for i in range(count))])


def build(kernel: str) -> list[Command]:
    """The kernel in C, with our checks, and without them."""
    source = BENCH / "kernels" / kernel
    Command("cc", "-O2", source.with_suffix(".c"), "-o", "plain").output()
    Command(SARAPATEL, source, "-o", "checked").output()
    Command(SARAPATEL, source, "-o", "unchecked", "--no-checks").output()
    stdin = save("input", input_for(kernel, SIZES[kernel]))
    return [Command(f"./{name}", stdin=stdin) for name in ("plain", "checked", "unchecked")]


def run(report: Report, kernels: list[str]) -> None:
    report.table("Kernel", "C", "Sarapatel", "Ratio", "With `--no-checks`", "Target")
    ratios = {}
    for kernel in kernels:
        commands = build(kernel)
        require_agreement(kernel, *commands)
        plain, checked, unchecked = best_times(15, *commands)
        ratios[kernel] = checked / plain, unchecked / plain
        report.row(
            f"`{kernel}`",
            milliseconds(plain),
            milliseconds(checked),
            *(f"{ratio:.2f}" for ratio in ratios[kernel]),
            "none"
            if kernel == UNLIMITED
            else report.verdict("at most 1.6", checked / plain <= 1.6),
        )
    if len(kernels) < len(SIZES):
        return
    for title, chosen in [
        ("Geometric mean of the tuned", ratios.keys() - HELD_OUT - FORMATTING),
        ("Geometric mean of the held out", HELD_OUT),
        ("Geometric mean of the last four", FORMATTING),
    ]:
        means = [geometric_mean(column) for column in zip(*(ratios[each] for each in chosen))]
        verdict = report.verdict("at most 1.10", means[0] <= 1.10)
        report.row(title, "", "", *(f"{mean:.2f}" for mean in means), verdict)
