// Grading in the playground: one grammar as it is edited, and a class's.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { ROOT } from "./browser.js";
import { commandLine, sample } from "./grammars.js";
import { open, openFiles, page, press, saved, see, texts, write } from "./playground.js";

const RIGHT = sample("jabuti-3.sable");
const NO_DECIMALS = RIGHT.replace(" ('.' digito+)?", "");
const chooseReference = (label) => page.getByRole("combobox").first().selectOption({ label });

test("an answer key puts findings on the grammar's lines, until they are mended", async () => {
  const key = commandLine({ "r.sable": RIGHT }, "--answer-key", "r.sable");
  await open();
  await openFiles({ "mine.sable": NO_DECIMALS, "term.key": key });
  await page.getByRole("button", { name: /^Line/ }).click();
  await see(".cm-line.failed-line", "numero = digito+;");
  await see(".fault-note", "where the token is");
  assert.equal((await texts(".tab.file")).includes("term.key"), false);
  await press("Try this program");
  await see(".tied .problem", "no token matches the text that begins with '.'");
  await page.locator(".fault-note").waitFor({ state: "detached" });
  await press("Grading");
  await write(RIGHT);
  await see(".findings", /100%.*evidence, not proof/);
  await write("Tokens x");
  await see(".findings", "The grammar has errors");
  await openFiles({ "cut.key": key.slice(0, -500) }, () => press("Open a key or a reference…"));
  await see(".findings", "the answer key 'cut.key' is damaged");
});

test("Sarapatel can be the reference, at a chosen stage", async () => {
  const peer = fs.readFileSync(`${ROOT}/bench/peer/sarapatel.sable`, "utf8");
  const files = { "s.sable": peer.replace("'enquanto'", "'durante'") };
  await open();
  await openFiles(files);
  await press("Grading");
  await see(".findings", "Choose a reference");
  await chooseReference("Sarapatel");
  await page.getByRole("combobox").last().selectOption("2");
  await see(".findings h2", "Stage 2");
  const grade = JSON.parse(commandLine(files, "--grade", "--stage=2", "--format=json", "s.sable"));
  assert.deepEqual(await texts(".share"), [`${grade.share}%`]);
  const lines = grade.findings.map(({ line }) => `Line ${line}`);
  assert.ok(lines.length > 0);
  assert.deepEqual(await texts(".findings .line-button"), lines);
});

test("a class is dropped in, and its table is the command line's", async () => {
  const grammars = { "g1/j.sable": RIGHT, "g2/j.sable": NO_DECIMALS, "=g3/j.sable": "Tokens x" };
  const entries = Object.entries(grammars).map(([name, text]) => [name, strToU8(text)]);
  const archive = zipSync({
    ...Object.fromEntries(entries),
    "g1/big.jar": new Uint8Array(5 << 20),
  });
  await open();
  await openFiles({ "ref.sable": RIGHT });
  await press("Grading");
  await page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "class.zip"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, Array.from(archive));
  await see(".class", "Graded 0 of 3.");
  await chooseReference("ref.sable");
  await see(".class", "Graded 3 of 3.");
  await see(".class tr", "=g3/j.sabledoes not build");
  const words = ["--grade", "--reference=g1/j.sable", ...Object.keys(grammars)];
  const [, table] = await saved(() => press("Save the table"));
  assert.equal(table, commandLine(grammars, ...words, "--format=csv"));
  const [, reports] = await saved(() => press("Save the reports"));
  assert.match(reports, /^g2\/j.sable:24:5: fault/m);
  await press("g2/j.sable");
  await see(".findings .problem", "Line 24");
  await press("Clear the table");
  await see(".class", "Drop the class's grammars here");
});
