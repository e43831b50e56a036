// Drives dist/sarapatel.html in headless Chromium, from disk and offline.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { after, afterEach, before, test } from "node:test";
import axe from "axe-core";
import { COMPILER, launchChromium, PLAYGROUND, ROOT } from "./browser.js";

const STEPPED = `funcao: inteiro dobro(inteiro x)
    x * 2
>> procedimento: principal() comece
    var: inteiro[3] v << [i | i];
    var: inteiro n << leia();
    v[1] << dobro(n);
    imprima(v[1]);
    imprima('!');
termine`;

let browser;
let context;
let page;
let complaints;

before(async () => (browser = await launchChromium()));
after(() => browser?.close());
afterEach(async () => {
  await context.close();
  assert.deepEqual(complaints, []);
});

async function openTab(address = PLAYGROUND) {
  page = await context.newPage();
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => {
    const url = request.url();
    return url.startsWith(PLAYGROUND) || url.startsWith("blob:") || complaints.push(url);
  });
  await page.goto(address);
  await page.locator(".token-keyword").first().waitFor();
  return page;
}

async function open({ setUp, ...options } = {}) {
  complaints = [];
  context = await browser.newContext({ offline: true, locale: "en-US", ...options });
  if (setUp) {
    await context.addInitScript(setUp);
  }
  return openTab();
}

const inMain = (body) => `>> procedimento: p() comece\n${body}\ntermine`;
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const see = (selector, hasText) => page.locator(selector).filter({ hasText }).first().waitFor();
const texts = (selector) => page.locator(selector).allTextContents();
const source = async () => (await texts(".cm-line")).join("\n");
const fileNames = () => texts(".tab.file");
const pausedAt = (line) => see("footer", `Paused before line ${line}.`);

async function write(text) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

async function choose(item) {
  await press("Menu");
  await press(item);
}

async function openFiles(files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), choose("Open files…")]);
  await chooser.setFiles(
    Object.entries(files).map(([name, data]) => ({
      name,
      mimeType: "",
      buffer: Buffer.from(data),
    })),
  );
}

async function answer(line) {
  await page.getByRole("textbox", { name: "Input" }).fill(line);
  await page.keyboard.press("Enter");
}

async function saved(act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return [download.suggestedFilename(), fs.readFileSync(await download.path(), "utf8")];
}

test("one small file opens on a program that runs, in the browser's language", async () => {
  assert.ok(fs.statSync(new URL(PLAYGROUND)).size <= 3e6);
  await open({ locale: "pt-BR" });
  await press("Executar");
  await see(".printed", "Olá! Os quadrados somam 30.");
  await write(inMain("imprima(x);"));
  await see(".problem", "'x' não foi declarado");
  await choose("Licenças");
  await see("dialog pre", /scripts\/fetch-source[^]*LESSER GENERAL[^]*cJSON[^]*@codemirror\/view/);
});

test("each language has a new file and its samples, and they run", async () => {
  await open();
  for (const title of ["Sarapatel", "Sapphire", "RD", "Softy", "Albireo"]) {
    await press("Examples");
    await press(`New ${title} file`);
    await press("Run");
    await see("footer", "The program has ended.");
    await see(".printed", /Olá|Hello/);
  }
  await press("Examples");
  await press("rainhas.srptl");
  await press("Run");
  await see(".printed", fs.readFileSync(`${ROOT}/samples/sarapatel/rainhas.out`, "utf8"));
});

test("an error comes with its explanation and a button for its fix", async () => {
  await open();
  await write(inMain("imprima('😀'); imprima(1)\nimprima(2);"));
  await see(".problem .explanation", /^E02\d\d · \w+/);
  await press("Run");
  await see(".fault", "welcome.srptl:2:");
  await press("Insert ';'");
  await page.locator(".problem").waitFor({ state: "detached" });
  assert.equal(await source(), inMain("imprima('😀'); imprima(1);\nimprima(2);"));
});

test("completion, hover, rename and format come from the server", async () => {
  await open();
  await write(">> procedimento: p() comece var: real media<<1;imprima(); termine");
  for (let left = 0; left < "); termine".length; left++) {
    await page.keyboard.press("ArrowLeft");
  }
  await page.keyboard.type("med");
  await page.getByRole("option", { name: /^media/ }).click();
  await page.locator(".token-variable").getByText("media").nth(1).hover();
  await see(".cm-lsp-hover-tooltip", "var media: real");
  await page.keyboard.press("F2");
  await page.getByLabel("New name").fill("m");
  await page.keyboard.press("Enter");
  await see(".cm-line", "real m<<1;imprima(m)");
  await choose("Format");
  await see(".cm-line", /^ {4}var: real m << 1;$/);
});

test("the console takes input as it is asked for, and a fault is marked", async () => {
  await open();
  await write(inMain("enquanto (verdade) comece\nimprima('n? ');\nimprima(8 / leia()); termine"));
  await page.keyboard.press("Control+Enter");
  await answer("2");
  await see(".console", /n\? 2\s4n\? /);
  await answer("4\n0");
  await see(".fault", "welcome.srptl:4:11: runtime error: division by zero");
  await see(".cm-line.failed-line", "8 / leia()");
  await see(".fault-note", "division by zero");
  await press("Run");
  await press("End of input");
  await see(".fault", /input/);
});

test("a program gets its arguments", async () => {
  await open();
  await write(
    ">> procedimento: p(cadeia a | inteiro b) comece imprima(a); imprima(b + 1); termine",
  );
  await page.getByLabel("Arguments").fill("'um dois' 3");
  await press("Run");
  await see(".printed", "um dois4");
  await page.getByLabel("Arguments").fill("'um");
  await press("Run");
  await see(".fault", "quote");
});

test("endless loops, output and recursion leave the page in order", async () => {
  await open();
  for (const body of ["comece termine", "imprima('linha\\n');", "imprima('x');"]) {
    await write(inMain(`enquanto (verdade) ${body}`));
    await press("Run");
    await see("footer", "Running…");
    if (body.startsWith("imprima")) {
      await page.getByText("Earlier output").waitFor();
    }
    await press("Stop");
    await see("footer", "Stopped.");
    assert.ok((await texts(".console pre"))[0].length <= 100_000);
  }
  await write(`funcao: inteiro f(inteiro n) 1 + f(n)\n${inMain("imprima(f(1));")}`);
  await press("Run");
  await see(".fault", "'f' was called here");
});

test("stepping goes into, out, over and back, with variables and the desk check", async () => {
  await open();
  await write(STEPPED);
  await press("Step");
  await pausedAt(4);
  await press("Over");
  await pausedAt(5);
  assert.deepEqual(await texts(".array mark"), ["0", "1", "2"]);
  await page.keyboard.press("F8");
  await answer("21");
  await pausedAt(6);
  assert.deepEqual(await texts(".calls mark"), ["21"]);
  await press("Into");
  await pausedAt(2);
  assert.deepEqual(await texts(".call h2"), ["dobroLine 2", "principalLine 6"]);
  await press("Out");
  await pausedAt(7);
  assert.deepEqual(await texts(".paused-line"), ["    imprima(v[1]);"]);
  assert.deepEqual(await texts(".calls mark"), ["42"]);
  await press("Continue");
  await see("footer", "The program has ended.");
  await see(".console", /21\s42!/);
  assert.deepEqual((await texts(".desk th")).slice(3), ["v", "n", "x", "read", "printed"]);
  await see(".desk tr", "return from dobro42");
  await press("Back");
  await pausedAt(7);
  await press("Back");
  await pausedAt(2);
  await page.locator(".printed").waitFor({ state: "detached" });
  await press("Over");
  await pausedAt(7);
  assert.deepEqual(await texts(".array .value"), ["0", "42", "2"]);
});

test("a breakpoint moves with its line, and a run outlasts its table", async () => {
  await open();
  await write(inMain("var: inteiro n << 0;\nenquanto (5000 > n) n << n + 1;\nimprima(n);"));
  await page.locator(".cm-gutterElement").getByText("4", { exact: true }).click();
  await page.locator(".cm-content").press("Control+Home");
  await page.keyboard.press("Enter");
  await press("Run");
  await pausedAt(5);
  assert.deepEqual(await texts(".calls .value"), ["5000"]);
  await see(".desk", "The table is full");
  await page.locator(".cm-content").press("Enter");
  await see("footer", "Stopped.");
  assert.equal(await page.locator(".paused-line").count(), 0);
});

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

test("coverage counts the chosen files of one language", async () => {
  const folder = `${ROOT}/samples/sarapatel`;
  const names = fs.readdirSync(folder).filter((name) => name.endsWith(".srptl"));
  await open();
  await press("Coverage");
  await see(".report", "Alternatives missing");
  await openFiles({
    "other.rr": "?",
    ...Object.fromEntries(names.map((name) => [name, fs.readFileSync(`${folder}/${name}`)])),
    "broken.srptl": "?",
  });
  await see(".share", "100%");
  assert.deepEqual(await texts(".report .notice"), [
    "broken.srptl does not count until it parses.",
  ]);
  for (const name of names) {
    await page.getByRole("checkbox", { name, exact: true }).uncheck();
  }
  await see(".report", "Alternatives missing");
});

test("what is typed survives a reload, and reaches a second tab", async () => {
  const first = await open();
  await write(inMain("imprima(1);"));
  await page.reload();
  await see(".cm-line", "imprima(1);");
  await openTab();
  await write(inMain("imprima(2);"));
  page = first;
  await see(".cm-line", "imprima(2);");
  assert.deepEqual(await fileNames(), ["welcome.srptl"]);
});

test("two tabs that change one file unheard keep both texts", async () => {
  const setUp = () => addEventListener("storage", (event) => event.stopImmediatePropagation());
  const first = await open({ setUp });
  await write(inMain("imprima(1);"));
  await openTab();
  await write(inMain("imprima(2);"));
  page = first;
  await write(inMain("imprima(3);"));
  await page.reload();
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
  await page.reload();
  assert.deepEqual(await fileNames(), ["welcome.srptl"]);
});

test("a link neither runs nor replaces, and a damaged one says so", async () => {
  await open();
  await write(inMain("imprima('deles 😀');"));
  await choose("Share as a link");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await write(inMain("imprima('meu');"));
  await openTab(link);
  await see(".cm-line", "deles 😀");
  assert.deepEqual(await fileNames(), ["welcome.srptl", "welcome_2.srptl"]);
  assert.deepEqual(await texts(".printed"), []);
  await press("welcome.srptl");
  await see(".cm-line", "meu");
  for (const damaged of [link.slice(0, -9), link.replace("#v1", "#v2")]) {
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

test("a program that is too deep is refused, and one just within the limit goes everywhere", async () => {
  const shapes = [
    (depth) => `imprima(${"1 + ".repeat(depth)}leia());`,
    (depth) => `${"se (verdade) ".repeat(depth)}imprima(leia() + 1);`,
    (depth) => `imprima(${"f(".repeat(depth)}leia()${")".repeat(depth)});`,
  ];
  await open();
  for (const shape of shapes) {
    await openFiles({ "deep.srptl": inMain(shape(20_000)) });
    await see(".problem", "E0208");
    await openFiles({ "tall.srptl": `funcao: inteiro f(inteiro x) x\n${inMain(shape(490))}` });
    await page.locator(".problem.error").waitFor({ state: "detached" });
    await press("Compiler");
    await press("Bytecode");
    await see(".bytecode .row", "frame");
    await press("Run");
    await answer("1");
    await see("footer", "The program has ended.");
  }
  assert.deepEqual(await texts(".banner"), []);
});

test("the page recovers from the death of its workers, with the text intact", async () => {
  const text = inMain("imprima(leia() + 1);");
  await open();
  await write(text);
  await press("Run");
  await page.getByRole("textbox", { name: "Input" }).waitFor();
  for (const worker of page.workers()) {
    await worker.evaluate(() => (self.onmessage = () => [].crash()));
  }
  await answer("1");
  await see(".banner", "stopped unexpectedly");
  assert.equal(await source(), text);
  await write(inMain("imprima(x);"));
  await see(".problem", "'x' is not declared");
  await write(inMain("imprima(7);"));
  await press("Run");
  await see(".printed", "7");
  for (const worker of page.workers()) {
    await worker.evaluate(() => (self.onmessage = () => 1 + self.onmessage())).catch(() => {});
  }
  await write(text);
  await see(".banner", "nests too deeply for this browser");
});

for (const options of [
  { colorScheme: "light", viewport: { width: 1280, height: 720 } },
  { colorScheme: "dark", viewport: { width: 360, height: 700 } },
]) {
  test(`axe finds no serious fault: ${JSON.stringify(options)}`, async () => {
    const audit = async () => {
      const { violations } = await page.evaluate(() => window.axe.run());
      const serious = violations.filter(({ impact }) => /serious|critical/.test(impact));
      assert.deepEqual(
        serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`)),
        [],
      );
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      assert.equal(width, options.viewport.width);
    };
    await open(options);
    await page.evaluate(axe.source);
    await write(STEPPED);
    await press("Step");
    await pausedAt(4);
    await press("Over");
    await pausedAt(5);
    await press("Over");
    await audit();
    await press("Compiler");
    await see(".tokens .row", "dobro");
    for (const tab of await page.locator(".stage .tab").all()) {
      await tab.click();
      await audit();
    }
    await press("Coverage");
    await write(inMain("imprima(1)\nimprima(x);"));
    await see(".problem", "error");
    await audit();
    for (const name of ["Examples", "Menu"]) {
      await press(name);
      await audit();
      await page.keyboard.press("Escape");
    }
  });
}
