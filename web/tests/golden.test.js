// Every golden program gives the same diagnostics and output under WebAssembly as natively.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { startToolchain } from "../wasm/toolchain.js";
import { COMPILER, ROOT } from "./browser.js";

const LIST_PROGRAMS = `
import json, harness, expectations
programs = []
for path in harness.programs_in(harness.ROOT / "tests/programs") + harness.programs_in(harness.SAMPLES):
    text = harness.as_text(path.read_bytes())
    expected = expectations.read_expectations(text, harness.language_of(path).comment)
    given = path.with_suffix(".in")
    typed = harness.as_text(given.read_bytes()) if given.exists() else expected.stdin or ""
    programs.append([str(path), typed, expected.args, expected.flags])
print(json.dumps(programs))`;

const module = new WebAssembly.Module(
  fs.readFileSync(`${ROOT}/build-wasm/web/wasm/sarapatel.wasm`),
);
const programs = JSON.parse(
  execFileSync("python3", ["-Bc", LIST_PROGRAMS], { cwd: `${ROOT}/tests`, maxBuffer: 1 << 26 }),
);

function natively(file, flags, input = "") {
  const command = ["--messages=en", path.basename(file), ...flags];
  const options = { cwd: path.dirname(file), input, encoding: "utf8", maxBuffer: 1 << 26 };
  const { status, stdout, stderr } = spawnSync(COMPILER, command, options);
  return { status, output: stdout, messages: stderr };
}

function check(ask, file) {
  const name = path.basename(file);
  const { text, refusal } = ask("decode", { name, base64: fs.readFileSync(file, "base64") });
  assert.equal(refusal, undefined);
  const { statuses, messages } = ask("compile", { stages: ["check"], files: [{ name, text }] });
  return { source: { name, text }, status: statuses[0], messages };
}

function run(ask, source, input, words) {
  const quoted = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  ask("start", { file: source, arguments: quoted, isStepped: false });
  ask("input", { text: input });
  ask("input", { text: null });
  for (let output = ""; ;) {
    const { state, status, report = "", ...slice } = ask("advance", {});
    output += slice.output;
    if (state === "ended") {
      return { status, output, report: faultIn(report) };
    }
  }
}

// A run repeats the warnings first. How deep an endless recursion gets depends on the memory.
const faultIn = (messages) =>
  (/^.*: runtime error: [^]*/m.exec(messages)?.[0] ?? "").replace(/\d{7,} times/, "millions");

test("the golden programs agree", async (context) => {
  const ask = await startToolchain(module, "en");
  const differences = [];
  let runs = 0;
  for (const [file, input, words, flags] of programs) {
    try {
      const { source, ...checked } = check(ask, file);
      assert.deepEqual({ ...checked, output: "" }, natively(file, ["--check"]));
      // One with flags of its own may never end without them.
      if (checked.status === 0 && flags.length === 0) {
        const { messages, ...wanted } = natively(file, ["--interpret", "--", ...words], input);
        assert.deepEqual(run(ask, source, input, words), {
          ...wanted,
          report: faultIn(messages),
        });
        runs++;
      }
    } catch (error) {
      differences.push(`${file}: ${error.message.slice(0, 600)}`);
    }
  }
  context.diagnostic(`${programs.length} programs checked, and ${runs} of them run`);
  assert.equal(differences.join("\n"), "");
  assert.ok(runs > 100);
});

test("every dump of every sample agrees", async () => {
  const ask = await startToolchain(module, "en");
  for (const [file] of programs.filter(([each]) => each.startsWith(`${ROOT}/samples`))) {
    const files = [check(ask, file).source];
    for (const stage of ["tokens", "trace", "parse-tree", "ast", "symtab", "emit-c", "bytecode"]) {
      const { output } = natively(file, [`--${stage}`, ...(stage === "ast" ? ["--typed"] : [])]);
      assert.equal(ask("compile", { stages: [stage], files }).output, output, `--${stage} ${file}`);
    }
  }
});
