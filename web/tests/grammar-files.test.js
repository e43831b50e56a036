// How the playground ties programs to a grammar, and stores and shares them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { PLAYGROUND } from "./browser.js";
import { sample, seeNode, writeProgram } from "./grammars.js";
import {
  choose,
  inMain,
  open,
  openFiles,
  openTab,
  page,
  press,
  reload,
  returnTo,
  saved,
  see,
  texts,
} from "./playground.js";

const GRAMMAR = sample("jabuti-3.sable");
const topNames = () => texts(".editor:not(.tied) .tab.file");
const tiedNames = () => texts(".tied .tab.file");

test("programs are tied as they are opened or ticked, and stay so", async () => {
  await open();
  await openFiles({ "a.jbt": "ande 11;", "j.sable": GRAMMAR, "own.srptl": inMain("imprima(1);") });
  await seeNode("11");
  await openFiles({ "b.jbt": "gire 22;" });
  await seeNode("22");
  await press("Add or remove programs");
  await page.getByRole("checkbox", { name: "own.srptl" }).check();
  await page.getByRole("checkbox", { name: "a.jbt" }).uncheck();
  await page.keyboard.press("Escape");
  page.once("dialog", (dialog) => dialog.accept("k.sable"));
  await page.locator(".cm-content").first().focus();
  await choose("Rename the file…");
  await reload();
  assert.deepEqual(await topNames(), ["own.srptl", "k.sable", "a.jbt"]);
  assert.deepEqual(await tiedNames(), ["own.srptl", "b.jbt"]);
});

test("the editor in use is the one saved, and a deleted grammar leaves its programs", async () => {
  await open();
  await openFiles({ "j.sable": `${GRAMMAR} ` });
  await press("New program");
  await page.keyboard.type("ande 5;");
  await seeNode("5");
  assert.deepEqual(await saved(() => page.keyboard.press("Control+s")), ["program.txt", "ande 5;"]);
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Delete the file" }).first().click();
  await see(".cm-line", "ande 5;");
  assert.deepEqual(await topNames(), ["welcome.srptl", "program.txt"]);
});

test("two tabs that change one program unheard keep both texts under the grammar", async () => {
  const setUp = () => addEventListener("storage", (event) => event.stopImmediatePropagation());
  const first = await open({ setUp });
  await openFiles({ "j.sable": GRAMMAR, "a.jbt": "ande 1;" });
  await seeNode("1");
  await openTab();
  await writeProgram("ande 2;");
  await returnTo(first);
  await page.waitForFunction(() => Object.values(localStorage).join().includes("ande 2"));
  await writeProgram("ande 3;");
  await seeNode("3");
  await reload();
  await seeNode("2");
  await press("a_2.jbt");
  await seeNode("3");
});

test("one link carries a grammar with its programs, and replaces nothing", async () => {
  await open();
  await openFiles({ "j.sable": GRAMMAR, "a.jbt": "ande 11;", "b.jbt": 'escreva "<img src=x>";' });
  await seeNode("11");
  await choose("Share as a link");
  const fragment = await page.getByLabel("Link", { exact: true }).inputValue();
  assert.match(fragment, /^#v2:/);
  await page.evaluate(() => localStorage.clear());
  await reload();
  await openFiles({ "a.jbt": "mine" });
  await see(".cm-line", "mine");
  await openTab(PLAYGROUND + fragment);
  await seeNode("11");
  assert.deepEqual(await topNames(), ["a.jbt", "j.sable"]);
  assert.deepEqual(await tiedNames(), ["a_2.jbt", "b.jbt"]);
  await press("b.jbt");
  await seeNode('"<img src=x>"');
});

test("version 2 of the link is read, and damage in it or in the storage is survived", async () => {
  const file = { name: "g.sable", text: "Tokens a = 'a'; Productions p = a;" };
  const linkTo = (programs) =>
    `${PLAYGROUND}#v2:${deflateSync(JSON.stringify({ ...file, programs })).toString("base64url")}`;
  const stored = JSON.stringify({ ...file, name: "old.sable", tiedKeys: 7 });
  await open({ setUp: `localStorage["sarapatel.v1.file.1.1"] = ${JSON.stringify(stored)};` });
  await see(".tied", "No program is tied");
  await openTab(linkTo([{ name: "p.txt", text: "a" }]));
  await seeNode("a");
  for (const programs of [[{ name: "p.txt" }], "p.txt", null]) {
    await openTab(linkTo(programs));
    await see(".banner", "This link is cut short or damaged");
  }
});
