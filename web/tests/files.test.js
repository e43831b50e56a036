// The playground's files: in the browser's storage, on disk and in links.
import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { test } from "node:test";
import { unzipSync, zipSync } from "fflate";
import { PLAYGROUND, ROOT } from "./browser.js";
import {
  choose,
  fileNames,
  inMain,
  open,
  openFiles,
  openTab,
  page,
  pausedAt,
  press,
  reload,
  returnTo,
  saved,
  see,
  source,
  texts,
  write,
} from "./playground.js";

test("two tabs that change one file unheard keep both texts", async () => {
  const setUp = () => addEventListener("storage", (event) => event.stopImmediatePropagation());
  const first = await open({ setUp });
  await write(inMain("imprima(1);"));
  await openTab();
  await write(inMain("imprima(2);"));
  await returnTo(first);
  await page.waitForFunction(() => Object.values(localStorage).join().includes("imprima(2)"));
  await write(inMain("imprima(3);"));
  await reload();
  await see(".cm-line", "imprima(3);");
  await press("welcome.srptl");
  await see(".cm-line", "imprima(2);");
});

test("the page says so if it cannot store, and still works", async () => {
  const setUp = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  await open({ setUp });
  await write(inMain("imprima(5);"));
  await see(".banner", "will not store");
  assert.deepEqual(await saved(() => page.keyboard.press("Control+s")), [
    "welcome.srptl",
    inMain("imprima(5);"),
  ]);
});

test("files open in any encoding, and what is no text is refused", async () => {
  const text = inMain("imprima('ação');");
  const windows = text.replaceAll("\n", "\r\n");
  await open();
  await openFiles({
    "a.srptl": Buffer.from(windows, "latin1"),
    "b.srptl": Buffer.from(`\ufeff${windows}`, "utf16le"),
    "c.srptl": Buffer.from(text, "utf16le").swap16(),
    "d.srptl": `\ufeff${text}`,
    "e.srptl": "%PDF-1.4",
  });
  await see(".banner", "'e.srptl' is a PDF");
  for (const name of ["a.srptl", "b.srptl", "c.srptl", "d.srptl"]) {
    await press(name);
    assert.equal(await source(), text);
  }
});

test("a file is renamed into another language, and deleted only when confirmed", async () => {
  await open();
  await write(fs.readFileSync(`${ROOT}/samples/rd/hello.rr`, "utf8") + " ");
  await see(".problem", "error");
  page.once("dialog", (dialog) => dialog.accept("mine.rr"));
  await choose("Rename the file…");
  await page.locator(".problem").first().waitFor({ state: "detached" });
  page.once("dialog", (dialog) => dialog.dismiss());
  await press("Delete the file");
  assert.deepEqual(await fileNames(), ["mine.rr"]);
  page.once("dialog", (dialog) => dialog.accept());
  await press("Delete the file");
  await reload();
  assert.deepEqual(await fileNames(), ["welcome.srptl"]);
});

test("a link neither runs nor replaces, and a damaged one says so", async () => {
  await open();
  await write(inMain("imprima('deles 😀');"));
  await choose("Share as a link");
  await see(".banner", "no link can reach it");
  const link = PLAYGROUND + (await page.getByLabel("Link", { exact: true }).inputValue());
  await write(inMain("imprima('meu');"));
  await openTab(link);
  await see(".cm-line", "deles 😀");
  assert.deepEqual(await fileNames(), ["welcome.srptl", "welcome_2.srptl"]);
  assert.deepEqual(await texts(".printed"), []);
  await press("welcome.srptl");
  await see(".cm-line", "meu");
  for (const damaged of [
    link.slice(0, -9),
    link.replace("#v1", "#v2"),
    link.replace("#v1", "#v3"),
  ]) {
    await openTab(damaged);
    await see(".banner", "This link is cut short");
  }
});

test("the first versions of the link and of the storage are still read", async () => {
  const stored = JSON.stringify({ name: "old.srptl", text: ">> procedimento: p() imprima(1);" });
  await open({
    setUp: `localStorage["sarapatel.v1.file.1.1"] = ${JSON.stringify(stored)};
            localStorage["sarapatel.v1.file.2.2"] = "{damaged";`,
  });
  await openTab(
    `${PLAYGROUND}#v1:eJyrVspLzE1VslJK1CsuKijJUdJRKkmtKFGyUrKzUygoyk9OTcnMTc0rybdSKNDQVMjMLSjKzE3UMNK0VqoFAFRKE2A`,
  );
  await see(".cm-line", "imprima(2);");
  assert.deepEqual(await fileNames(), ["old.srptl", "a.srptl"]);
});

test("markup in a program, its output and its name stays text", async () => {
  const markup = "</script><img src=x>&amp;";
  const name = "<img src=x>.srptl";
  await open();
  await openFiles({
    [name]: inMain(`var: cadeia s << '${markup}';\nimprima(s);\nimprima(1 / 0);`),
  });
  await see(".cm-line", markup);
  await write(inMain(`var: cadeia s << '${markup}';\nimprima(s);\nimprima(s);`));
  await press("Step");
  for (const line of [2, 3, 4]) {
    await pausedAt(line);
    await press("Over");
  }
  await see(".printed", markup);
  await see(".desk td", markup);
  await press("Compiler");
  await see(".tokens .row", markup);
  await press("Coverage");
  await see(".coverage label", name);
  assert.equal(await page.locator("img[src]").count(), 0);
});

test("the page warns that files may be lost, saves them all, and opens them again", async () => {
  const files = { "ação.srptl": inMain("imprima('😀');"), "empty.rr": "" };
  await open();
  await openFiles(files);
  await see(".tab.file", "empty.rr");
  await see(".banner", "Only this browser has your files");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save all")]);
  const archive = fs.readFileSync(await download.path());
  await press("Close");
  await reload();
  await see(".tab.file", "empty.rr");
  assert.deepEqual(await texts(".banner"), []);

  await page.evaluate(() => localStorage.clear());
  await reload();
  await see(".banner", "Only this browser has your files");
  await openFiles({ [download.suggestedFilename()]: archive });
  await see(".tab.file", "empty.rr");
  assert.deepEqual(await fileNames(), ["welcome.srptl", ...Object.keys(files)]);
  await press("ação.srptl");
  assert.equal(await source(), files["ação.srptl"]);
});

test("files of one name, as version 1 could store them, are all saved", async () => {
  const setUp = () => {
    for (const id of [1, 2]) {
      const file = { name: "a/b.srptl", text: `>> procedimento: p() imprima(${id});` };
      localStorage[`sarapatel.v1.file.${id}.1`] = JSON.stringify(file);
    }
  };
  await open({ setUp });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    choose("Save all the files"),
  ]);
  const entries = unzipSync(fs.readFileSync(await download.path()));
  assert.deepEqual(Object.keys(entries), ["a_b.srptl", "a_b_2.srptl"]);
});

test("an archive's folders are flattened, and one that is damaged or huge is refused", async () => {
  const archive = zipSync({
    work: { "a.rr": new Uint8Array(0) },
    "__MACOSX/._a.rr": new Uint8Array(9),
  });
  await open();
  await openFiles({
    "cut.zip": archive.slice(0, -30),
    "huge.zip": zipSync({ "b.rr": new Uint8Array(5 << 20) }),
    "good.ZIP": archive,
  });
  await see(".tab.file", "a.rr");
  await see(".banner", "cut.zip cannot be read");
  await see(".banner", "huge.zip is too large");
  assert.deepEqual(await fileNames(), ["welcome.srptl", "a.rr"]);
});

test("a page on a server shares its whole address", async (t) => {
  const server = http.createServer((request, response) =>
    response.setHeader("Content-Type", "text/html").end(fs.readFileSync(new URL(PLAYGROUND))),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  const address = `http://127.0.0.1:${server.address().port}/sarapatel.html`;
  await open({ offline: false });
  await openTab(`${address}?lang=en`);
  await choose("Share as a link");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  assert.ok(link.startsWith(`${address}#v1:`), link);
});

test("a file's name chooses its language as on the command line", async () => {
  const sapphire = fs.readFileSync(`${ROOT}/samples/sapphire/hello.sapp`, "utf8");
  await open();
  await openFiles({ "prog.txt": sapphire });
  await see(".problem", "it parses as Sapphire");
  await press("Run");
  await see(".fault", "it parses as Sapphire");
  await openFiles({ "prog.sapp.txt": "nota" });
  await see(".cm-line", /^nota$/);
  await page.locator(".cm-content").press("Control+/");
  await see(".cm-line", "@ nota");
});
