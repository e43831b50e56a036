"""How each stage's time and memory grow when the program grows tenfold."""

from measure import SARAPATEL, Batch, Command, Report, best_times, milliseconds, save
from programs import SHAPES

LINES = {"many-routines": 500_000, "one-routine": 500_000, "one-scope": 100_000}
# The trees go out as JSON, since indented text grows with their depth as well.
STAGES = [
    "--tokens",
    "--parse-tree --format=json",
    "--ast --format=json",
    "--symtab",
    "--check",
    "--emit-c",
]


def run(report: Report) -> None:
    report.table("Program", "Stage", "Time", "Over a tenth", "Memory", "Over a tenth", "Target")
    for shape, lines in LINES.items():
        files = [save(f"{size}.srptl", SHAPES[shape](size)) for size in (lines // 10, lines)]
        for stage in STAGES:
            small, large = (Command(SARAPATEL, *stage.split(), file) for file in files)
            small_memory, memory = small.megabytes(), large.megabytes()
            small_time, time = best_times(5, Batch(small, 10), large)
            growth = time / small_time, memory / small_memory
            report.row(
                f"{shape}, {lines:,} lines",
                f"`{stage.split()[0]}`",
                milliseconds(time),
                f"{growth[0]:.1f}",
                f"{memory:.0f} MB",
                f"{growth[1]:.1f}",
                report.verdict("at most 12", max(growth) <= 12),
            )
