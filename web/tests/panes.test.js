// The playground's panes for the compiler's stages and the coverage.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { test } from "node:test";
import { COMPILER, ROOT } from "./browser.js";
import {
  inMain,
  open,
  openExample,
  openFiles,
  page,
  press,
  reload,
  saved,
  see,
  texts,
  word,
  write,
} from "./playground.js";

test("the stages follow the text, mark it, and are saved as the command line dumps them", async () => {
  const text = inMain("imprima('😀'); imprima(777);");
  await open();
  await press("Compiler");
  await write(text);
  await page.getByRole("option").getByText("777").click();
  await see(".cm-content .marked", /^777$/);
  for (const [name, flag, selector] of [
    ["Parse tree", "--parse-tree", ".tree .row"],
    ["Bytecode", "--bytecode", ".bytecode .row"],
    ["Emitted C", "--emit-c", ".code .row"],
  ]) {
    await press(name);
    await see(selector, "777");
    const { stdout } = spawnSync(COMPILER, ["--messages=en", flag, "-"], { input: text });
    const [, dump] = await saved(() => press("Save this stage"));
    assert.equal(dump, String(stdout).replace("<stdin>", "welcome.srptl"));
  }
  assert.match((await texts(".code .row"))[0], /The program/);
  await page.getByText(/^The runtime/).click();
  await see(".code .row", "Translated from");
  await write(inMain("imprima(x);"));
  await see(".stage .notice", "did not get this far");
  await openFiles({ "long.srptl": inMain("\n".repeat(5000)) });
  await see(".exploring > .notice", "too large for the page");
});

test("Symbols opens and ends on names, and has a comprehension's scope inside it", async () => {
  await open();
  await press("Compiler");
  await press("Symbols");
  await see(".scopes td", "principal");
  await press("Last step");
  await see(".scopes td", "principal");
  await page.locator(".cm-line", { hasText: "i * i" }).getByText("*").click();
  await see(".scopes th", "comprehension");
  await word("tamanho").click();
  await see(".scopes td", "sum");
  assert.deepEqual(await texts(".scopes tbody th"), ["global", "principal"]);
});

test("coverage counts the user's own files of one language, and names them", async () => {
  await open();
  await openExample("rainhas.srptl");
  await press("Coverage");
  await see(".report", "No file counts yet");
  await openFiles({
    "other.rr": "?",
    "good.srptl": inMain("imprima(1);"),
    "left.srptl": inMain("imprima(2);"),
    "wrong.srptl": inMain("imprima(x);"),
    "broken.srptl": "?",
  });
  await page.getByRole("checkbox", { name: "broken.srptl" }).waitFor();
  await page.getByRole("checkbox", { name: "left.srptl" }).uncheck();
  await reload();
  await press("Coverage");
  await see(".report", "Alternatives missing");
  const verdicts = [
    "good.srptl counts.",
    "wrong.srptl counts, but has errors.",
    "broken.srptl does not count until it parses.",
  ];
  assert.deepEqual(await texts(".report p"), verdicts);
  const [, report] = await saved(() => press("Save the report"));
  assert.deepEqual(report.split("\n").slice(0, 3), verdicts);
});

test("the samples cover the whole grammar, once they are ticked", async () => {
  const folder = `${ROOT}/samples/sarapatel`;
  const names = fs.readdirSync(folder).filter((name) => name.endsWith(".srptl"));
  await open();
  await openFiles(
    Object.fromEntries(names.map((name) => [name, fs.readFileSync(`${folder}/${name}`)])),
  );
  await see(".tab.file", names.at(-1));
  await press("Coverage");
  await see(".report", "No file counts yet");
  for (const name of names) {
    await page.getByRole("checkbox", { name, exact: true }).check();
  }
  await see(".share", "100%");
});
