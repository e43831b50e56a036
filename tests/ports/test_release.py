"""Copies what scripts/release has left in dist/ out of the checkout, and tries each artefact."""

import base64
import gzip
import json
import os
import re
import shutil
import tarfile
import unittest
import zipfile
from pathlib import Path

import harness
import wine
from test_shipping import InstallationTest

OPENS_THE_PAGE = """
const { launchChromium } = await import(process.argv[1]);
const browser = await launchChromium();
const page = await browser.newPage({ offline: true });
await page.goto(process.argv[2]);
await page.locator(".token-keyword").first().waitFor(); // only the compiler colours them
await browser.close();
"""

PARSES_THROUGH_A_GRAMMAR = """
const { startToolchain } = await import(process.argv[1]);
const { readFileSync } = await import("node:fs");
const ask = await startToolchain(new WebAssembly.Module(readFileSync(0)), "en");
const [grammar, program] = process.argv.slice(2).map((name) => ({
  name,
  text: readFileSync(name, "utf8"),
}));
console.log(ask("compile", { stages: ["ast"], files: [program], grammar }).output);
"""


class Release(InstallationTest):
    def setUp(self):
        super().setUp()
        self.version = self.do(harness.executable(), "--version").split()[1]
        shutil.copytree(harness.ROOT / "dist", self.folder, dirs_exist_ok=True)

    def check_webassembly(self, module):
        host = (harness.ROOT / "web/wasm/toolchain.js").as_uri()
        script = shutil.which("node"), "--input-type=module", "--eval", PARSES_THROUGH_A_GRAMMAR
        options = {"stdin": module, "cwd": harness.SAMPLES / "grammars", "env": self.without_java}
        tree = self.do(*script, host, "jabuti-4.sable", "quadrado.jbt", **options)
        self.assertIn("comando: ARepeticaoComando", tree)

    def test_checksums_and_notices(self):
        checked = self.do("sha256sum", "--check", "SHA256SUMS").splitlines()
        self.assertEqual((len(checked), len(os.listdir(self.folder))), (6, 7))
        _, *notices = (self.folder / "NOTICES.txt").read_text(encoding="utf-8").split("\n######## ")
        self.assertEqual(len(notices), 3)
        for text in notices:
            for part in "GNU LESSER GENERAL PUBLIC LICENSE", "To rebuild", "cJSON contributors":
                self.assertIn(part, text)

    def test_source_archive(self):
        with tarfile.open(self.folder / f"sarapatel-{self.version}.tar.xz") as archive:
            names = {name.split("/")[1] for name in archive.getnames()}
        self.assertLessEqual({"README.md", "LICENSE", "scripts", "tests"}, names)
        self.assertEqual(names & {".git", "build", "dist"}, set())

    def test_windows_download(self):
        wine.start()
        with wine.Scratch() as windows:
            hello = windows.sarapatel("--run", wine.UNPACKED / "samples/sarapatel/ola.srptl")
            self.assertEqual(hello, harness.Result(0, "Olá, mundo!\n", ""))
            self.assertIn(self.version, windows.sarapatel("--version").stdout)
            # Wine has a PATH of its own.
            self.assertNotEqual(windows.execute("wine", "cmd", "/c", "java", "-version").status, 0)
            self.check_grammars(windows.sarapatel, wine.UNPACKED / "samples")

    def test_page(self):
        places = harness.ROOT / "web/tests/browser.js", self.folder / "sarapatel.html"
        addresses = (place.as_uri() for place in places)
        self.do("node", "--input-type=module", "--eval", OPENS_THE_PAGE, *addresses)
        [packed] = re.findall(rb'id="wasm">([^<]+)', places[1].read_bytes())
        self.check_webassembly(gzip.decompress(base64.b64decode(packed)))

    def test_extension(self):
        with zipfile.ZipFile(self.folder / "sarapatel.vsix") as archive:
            archive.extractall(self.folder)
        folder = self.folder / "extension"
        manifest = json.loads((folder / "package.json").read_bytes())
        self.assertEqual(manifest["version"], self.version)
        self.do("node", "--check", folder / manifest["browser"])
        languages = manifest["contributes"]["languages"]
        self.assertIn(".sable", [name for each in languages for name in each["extensions"]])
        self.check_webassembly((folder / "sarapatel.wasm").read_bytes())

    def test_debian_package(self):
        [package] = self.folder.glob(f"sarapatel_{self.version}_*.deb")
        depends = self.do("dpkg-deb", "--field", package, "Depends")
        for dependency in "c-compiler", "libc6-dev", "libglib2.0":
            self.assertIn(dependency, depends)
        wanted = self.do("dpkg-deb", "--field", package, "Depends", "Recommends", "Suggests")
        self.assertNotRegex(wanted, "java|jre|jdk|sablecc")

        # dpkg may be set to leave manuals out, so the contents are looked for in an unpacked copy.
        self.do("dpkg-deb", "--extract", package, "unpacked")
        self.check_contents(self.folder / "unpacked/usr")
        if os.geteuid() == 0 and self.execute("dpkg", "--status", "sarapatel").status != 0:
            self.addCleanup(self.do, "dpkg", "--purge", "sarapatel")
            self.do("dpkg", "--path-include=/usr/share/doc/sarapatel*", "--install", package)
            self.check_installation(Path("/usr"))
        else:
            self.check_installation(self.folder / "unpacked/usr")


if __name__ == "__main__":
    unittest.main()
