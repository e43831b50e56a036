#!/usr/bin/env python3
"""Asks the real SableCC 3.7, and javac after it, about grammars and programs.

Usage: oracle.py GRAMMAR.sable [PROGRAM...] [GRAMMAR.sable [PROGRAM...]]...

An answer has a "verdict": "built", "sablecc" or "javac" (the one that refused, with its "message"),
or "limit" (out of time or memory). Its "programs" have, for each program of a grammar that built:

    "tokens"       each is [class, text, line, column], ignored ones too
    "lexer_error"  the exception that ended them, or null
    "tree"         a token or [class, [child, ...]], if there is a parser and it took the program
    "error"        the exception, if it did not

$SARAPATEL_ORACLE_CACHE may name a folder to keep answers in, so that a second run needs no Java.
"""

import base64
import hashlib
import json
import os
import select
import subprocess
import sys
import tempfile
from pathlib import Path

JAR = Path(os.environ.get("SABLECC_JAR", "/usr/share/java/sablecc.jar"))
DRIVER = Path(__file__).with_name("Oracle.java")
JAVA = ["java", "-Dfile.encoding=UTF-8", "-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]


class Oracle:
    """Use it in a `with`. Java starts with the first question that the cache cannot answer."""

    def __init__(self, timeout=120):
        self.timeout = timeout
        self.process = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()

    def stop(self):
        if self.process:
            self.process.kill()
            self.process.communicate()
        self.process = None

    def ask(self, grammar, programs=()):
        """The answer for a grammar (text or bytes) and its programs (texts)."""
        grammar = grammar if isinstance(grammar, bytes) else grammar.encode()
        cache = os.environ.get("SARAPATEL_ORACLE_CACHE")
        if not cache:
            return self._ask_java(grammar, programs)
        kept = Path(cache, hashlib.sha256(ascii((grammar, list(programs))).encode()).hexdigest())
        if not kept.exists():
            answer = self._ask_java(grammar, programs)
            kept.parent.mkdir(parents=True, exist_ok=True)
            kept.write_text(json.dumps(answer))
        return json.loads(kept.read_text())

    def _ask_java(self, grammar, programs):
        if not self.process:
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
            self.process = subprocess.Popen([*JAVA, DRIVER, JAR], **pipes)
        with tempfile.TemporaryDirectory(prefix="sarapatel-oracle-") as folder:
            path = Path(folder, "g.sable")
            path.write_bytes(grammar)
            words = (base64.b64encode(text.encode()) for text in (str(path), *programs))
            self.process.stdin.write(b" ".join(words) + b"\n")
            self.process.stdin.flush()
            if not select.select([self.process.stdout], [], [], self.timeout)[0]:
                self.stop()
                return {"verdict": "limit", "message": "out of time", "programs": []}
            line = self.process.stdout.readline()
        if not line:
            self.stop()
            raise RuntimeError("the oracle ended without an answer")
        return json.loads(line)


def main(paths):
    questions = []
    for path in map(Path, paths):
        if path.suffix == ".sable" or not questions:
            questions.append((path, []))
        else:
            questions[-1][1].append(path.read_bytes().decode())
    with Oracle() as oracle:
        for path, programs in questions:
            answer = oracle.ask(path.read_bytes(), programs)
            print(f"{path}: {answer['verdict']} {answer['message']}")
            for result in answer["programs"]:
                print("   ", json.dumps(result))


if __name__ == "__main__":
    main(sys.argv[1:])
