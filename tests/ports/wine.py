"""Runs what is in dist/sarapatel-windows.zip under wine."""

import os
import re
import shutil
import subprocess
import tempfile
import threading
import time
import unittest
import zipfile
from pathlib import Path

import harness

MINGW = "x86_64-w64-mingw32-gcc"
TOP = Path(tempfile.gettempdir(), f"sarapatel-wine-{os.getpid()}")
UNPACKED = TOP / "Área de Trabalho"
EXECUTABLE = UNPACKED / "sarapatel.exe"
SETTINGS = {
    "WINEPREFIX": str(TOP / "prefix"),
    "WINEDEBUG": "-all,err+virtual",
    "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
}


def start():
    """As a `setUpModule`. One server for all, since each takes seconds to start."""
    harness.require("wine", MINGW)
    quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
    options = {"env": os.environ | SETTINGS | {"LANG": "C.UTF-8"}, **quiet}
    (TOP / "prefix").mkdir(parents=True)
    unittest.addModuleCleanup(shutil.rmtree, TOP)
    subprocess.run(["wineserver", "--persistent"], check=True, **options)
    unittest.addModuleCleanup(subprocess.run, ["wineserver", "--wait"], **options)
    unittest.addModuleCleanup(subprocess.run, ["wineserver", "--kill"], **options)
    subprocess.run(["wine", "wineboot"], check=True, **options)
    for key in (
        r"HKCU\Environment",
        r"HKLM\System\CurrentControlSet\Control\Session Manager\Environment",
    ):
        # Or they would win over each test's own folder.
        subprocess.run(["wine", "reg", "delete", key, "/v", "TEMP", "/f"], check=True, **options)
    with zipfile.ZipFile(harness.ROOT / "dist/sarapatel-windows.zip") as archive:
        archive.extractall(UNPACKED)
    relay = Path(__file__).with_name("relay_windows.c")
    subprocess.run([MINGW, "-municode", relay, "-o", TOP / "relay.exe"], check=True)


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


def own_path(word):
    return re.sub(r"Z:(\\.*)", lambda match: match[1].replace("\\", "/"), word)


def wait_until(holds):
    deadline = time.monotonic() + harness.TIMEOUT
    while not holds():
        assert time.monotonic() < deadline, "waited too long"
        time.sleep(0.1)


def wait_until_busy(process):
    """Until its program has taken a whole second of the processor's time."""

    def seconds():
        table = subprocess.check_output(["ps", "-o", "times=,args=", "--sid", str(process.pid)])
        return sum(int(row.split()[0]) for row in table.splitlines() if b"system32" not in row)

    wait_until(lambda: seconds() > 0)


class Scratch(harness.Scratch):
    def start(self, *command, env=None, **options):
        folders = {"WINETEMP": self.tmp, "XDG_CACHE_HOME": self.cache, "RELAY": self.home}
        own = {name: windows_path(folder) for name, folder in folders.items()}
        own |= SETTINGS | (env or {}) | {"CC": None, "TMPDIR": None}
        return super().start(*command, env=own, **options)

    def execute(self, *command, **options):
        """Now and then wine cannot start, since Linux has put something at an address it needs."""
        result = super().execute(*command, **options)
        if "failed to map the shared user data" in result.stderr:
            return super().execute(*command, **options)
        return result

    def sarapatel(self, *arguments, **options):
        return self.execute("wine", EXECUTABLE, *arguments, **options)


class TestCase(Scratch, harness.TestCase):
    def provide(self, name, tool):
        """Makes a Windows program that `tool` stands behind. Returns a list of its calls' words.

        Debian has no gcc that runs on Windows, and wine cannot wait for its own.
        """
        shutil.copy(TOP / "relay.exe", self.write(name, ""))
        calls = []
        is_over = threading.Event()

        def serve():
            while not is_over.wait(0.02):
                for request in self.home.glob("*.request"):
                    text = request.read_text("utf-16-le")
                    if text.endswith("\0\0"):
                        request.unlink()
                        calls.append(text.split("\0")[1:-2])
                        status = self.execute(tool, *map(own_path, calls[-1])).status
                        request.with_suffix(".draft").write_bytes(bytes([status]))
                        request.with_suffix(".draft").rename(request.with_suffix(".status"))

        server = threading.Thread(target=serve)
        server.start()
        self.addCleanup(server.join)
        self.addCleanup(is_over.set)
        return calls
