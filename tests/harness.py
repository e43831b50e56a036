"""What the Python tests share: where the executables are, and a clean place to run them.

$SARAPATEL_BUILD names the build folder (default: build/), $CC the C compiler (default: cc).
"""

import contextlib
import functools
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import textwrap
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("SARAPATEL_BUILD", ROOT / "build")).resolve()
SAMPLES = ROOT / "samples"
# Seconds. It is there to end a hang, so it leaves room for a slow, busy machine.
TIMEOUT = 180


@dataclass(frozen=True)
class Language:
    name: str
    extensions: tuple
    comment: str


LANGUAGES = {
    language.name: language
    for language in [
        Language("sarapatel", (".srptl",), "--"),
        Language("sapphire", (".sapp",), "@"),
        Language("rd", (".rr", ".rd"), "//"),
        Language("softy", (".sft",), "//"),
        Language("albireo", (".alb",), "//"),
    ]
}


def language_of(path):
    """The language that the extension of `path` stands for, or None."""
    suffix = Path(path).suffix.lower()
    return next((each for each in LANGUAGES.values() if suffix in each.extensions), None)


def programs_in(path):
    """The source files under a folder, in order; a file stands for itself."""
    path = Path(path)
    return sorted(filter(language_of, path.rglob("*"))) if path.is_dir() else [path]


def executable(name="sarapatel"):
    return BUILD / name


@functools.cache
def is_sanitized():
    options = json.loads((BUILD / "meson-info/intro-buildoptions.json").read_bytes())
    return any(each["name"] == "b_sanitize" and "address" in each["value"] for each in options)


def strict_cc(compiler=None):
    """A C compiler's command line with warnings as errors, and the sanitizers if we have them."""
    compiler = compiler or os.environ.get("CC") or "cc"
    if "tcc" in compiler:
        return f"{compiler} -Wall -Werror"
    sanitizers = " -O0 -g -fsanitize=address,undefined -fno-sanitize-recover=all"
    return f"{compiler} -std=c11 -Wall -Wextra -pedantic -Werror" + sanitizers * is_sanitized()


def skip(reason):
    """Skips the running test. .ci/run allows no skipping, so there it fails."""
    raise (AssertionError if "SARAPATEL_REQUIRE_TOOLS" in os.environ else unittest.SkipTest)(reason)


def require(*tools):
    for tool in tools:
        if not shutil.which(tool):
            skip(f"needs {tool}")


@dataclass(frozen=True)
class Result:
    status: int
    stdout: str
    stderr: str


class Scratch:
    """A temporary working folder, with a home, a cache and a $TMPDIR of its own beside it."""

    def __init__(self):
        self._top = tempfile.TemporaryDirectory(prefix="sarapatel-test-")
        self.folder, self.home, self.cache, self.tmp = folders = [
            Path(self._top.name, name) for name in ("work", "home", "cache", "tmp")
        ]
        for folder in folders:
            folder.mkdir()
        self.env = {
            "PATH": f"{BUILD}{os.pathsep}{os.environ['PATH']}",
            "HOME": str(self.home),
            "XDG_CACHE_HOME": str(self.cache),
            "TMPDIR": str(self.tmp),
            "LANG": "C.UTF-8",
            "CC": strict_cc(),
            # A sanitizer's own status is 1, which would pass for "the source has errors".
            "ASAN_OPTIONS": "exitcode=99:allocator_may_return_null=1",
            "UBSAN_OPTIONS": "exitcode=99:halt_on_error=1:print_stacktrace=1",
        }

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def close(self):
        self._top.cleanup()

    def write(self, name, content):
        """Saves text (as UTF-8) or bytes in the working folder."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(_as_bytes(content))
        return path

    def start(self, *command, env=None, **options):
        """A Popen in a process group of its own. A None in `env` unsets that variable."""
        merged = {k: str(v) for k, v in (self.env | (env or {})).items() if v is not None}
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        options = {"cwd": self.folder, **pipes, **options}
        return subprocess.Popen(command, env=merged, start_new_session=True, **options)

    def execute(self, *command, stdin="", timeout=TIMEOUT, **options):
        """Runs a command to its end. Takes the options of `start`."""
        with self.start(*command, **options) as process:
            try:
                streams = process.communicate(_as_bytes(stdin), timeout)
            except BaseException:
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)
                raise
        return Result(process.returncode, *(as_text(stream or b"") for stream in streams))

    def sarapatel(self, *arguments, **options):
        return self.execute(executable(), *arguments, **options)


class TestCase(Scratch, unittest.TestCase):
    """A test that is also a fresh Scratch: self.write(...), self.sarapatel(...), self.folder."""

    maxDiff = None

    def __init__(self, *arguments):
        unittest.TestCase.__init__(self, *arguments)

    def setUp(self):
        Scratch.__init__(self)
        self.addCleanup(self.close)

    def do(self, *command, **options):
        """The output of any command, however long it takes, which must end well."""
        result = self.execute(*command, timeout=1800, **options)
        self.assertEqual(result.status, 0, f"{command}\n{result.stdout}{result.stderr}")
        return result.stdout

    def assert_all_pass(self, check, cases):
        self.assertEqual(check_all(check, cases), 0)

    def succeed(self, *arguments, **options):
        """The output of a `sarapatel` command that must end well and say nothing."""
        result = self.sarapatel(*arguments, **options)
        self.assertEqual((result.status, result.stderr), (0, ""))
        return result.stdout


def stop_blocking():
    """As a `preexec_fn`: leaves the streams as Node.js and some graders do."""
    for stream in range(3):
        os.set_blocking(stream, False)


def take_signals():
    """As a `preexec_fn`: undoes their being ignored, as they are in a job in the background."""
    for number in signal.SIGINT, signal.SIGTERM:
        signal.signal(number, signal.SIG_DFL)


def wait_until_caught(process, number):
    """Until the process has a handler for that signal."""
    status = Path(f"/proc/{process.pid}/status")
    while not int(status.read_text().split("SigCgt:")[1].split()[0], 16) >> (number - 1) & 1:
        time.sleep(0.001)


def wait_until_busy(process):
    """Until it has taken five more ticks of the processor's time, as only an endless loop will."""
    status = Path(f"/proc/{process.pid}/stat")
    before = int(status.read_text().split()[13])
    while int(status.read_text().split()[13]) < before + 5:
        time.sleep(0.001)


def as_text(data):
    """Decodes UTF-8 and loses nothing: line ends and invalid bytes survive."""
    return data.decode(errors="surrogateescape")


def _as_bytes(content):
    return content if isinstance(content, bytes) else content.encode(errors="surrogateescape")


def check_all(check, cases):
    """Runs `check`, which lists a case's problems, on every core. Returns an exit status."""
    sys.stdout.reconfigure(errors="backslashreplace")
    failed = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for case, problems in zip(cases, pool.map(check, cases)):
            if problems:
                failed += 1
                details = textwrap.indent("\n".join(problems), "    ")
                print(f"FAIL {os.path.relpath(case)}", details, sep="\n", flush=True)
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed or not cases else 0
