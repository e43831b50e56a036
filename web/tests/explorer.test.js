// Drives the page of --explore in headless Chromium: `npm test`, after a build.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, afterEach, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { COMPILER, launchChromium, ROOT } from "./browser.js";

const DANGLING = `var: inteiro n << 1;
>> procedimento: principal() comece
    var: real n << 2;
    se (n > 0) se (n > 1) imprima('😀'); senao imprima(n * 3);
termine
`;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sarapatel-page-"));
let browser;
let page;
let complaints;

before(async () => (browser = await launchChromium()));

after(async () => {
  await browser?.close();
  fs.rmSync(folder, { recursive: true });
});

afterEach(async () => {
  await page.close();
  assert.deepEqual(complaints, []);
});

function compile(name, source, ...flags) {
  fs.writeFileSync(path.join(folder, name), source);
  return spawnSync(COMPILER, ["--messages=en", ...flags, name], { cwd: folder, encoding: "utf8" });
}

async function explore(source, { name = "case.srptl", flags = [], ...options } = {}) {
  const { status, stderr } = compile(name, source, "--explore", "-o", "page.html", ...flags);
  assert.ok(status === 0 || status === 1, stderr);
  const address = pathToFileURL(path.join(folder, "page.html")).href;
  complaints = [];
  page = await browser.newPage({ offline: true, ...options });
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url() === address || complaints.push(request.url()));
  await page.goto(address);
}

const press = (name) => page.getByRole("button", { name, exact: true }).click();
const shown = (selector) => page.locator(`.stage > div:not([hidden]) ${selector}`);
const texts = (selector) => shown(selector).allTextContents();
const text = (selector) => shown(selector).textContent();
const token = (lexeme) => page.locator(".source .token").getByText(lexeme, { exact: true });
const markedSource = async () => (await page.locator(".source .marked").allTextContents()).join("");

async function visitEveryStage() {
  for (const tab of await page.locator(".tab").all()) {
    await tab.click();
  }
}

test("the parse steps both ways by button, key and slider, as --trace has it", async () => {
  const { steps } = JSON.parse(compile("t.srptl", DANGLING, "--trace", "--format=json").stdout);
  const assertAt = async (number) => {
    const step = steps[number - 1];
    assert.equal(await text("output"), `${number} / ${steps.length}`);
    assert.equal(await text(".state h2"), `State ${step.state}`);
    assert.deepEqual(await texts(".stack sub"), step.stack.filter(Number.isInteger).map(String));
    assert.match(await text(".verb"), new RegExp(`^${step.action}`));
  };
  await explore(DANGLING);
  await press("Parse");
  await assertAt(1);
  await press("Next step");
  await page.keyboard.press("ArrowRight");
  await assertAt(3);
  await press("Previous step");
  await assertAt(2);
  await shown("input").fill("10");
  await assertAt(10);
  await page.keyboard.press("ArrowLeft");
  await assertAt(9);
  await page.keyboard.press("End");
  await assertAt(steps.length);
  await press("First step");
  await press("Play or pause");
  await shown("output")
    .getByText(/^[2-9] \//)
    .waitFor();
});

test("a reduction grows the drawing", async () => {
  await explore(DANGLING);
  await press("Parse");
  await token("inteiro").click();
  await press("Next step");
  assert.deepEqual(await texts(".node.marked"), ["inteiro"]);
  assert.match(await text(".items .marked"), /tipo_base → 'inteiro' • $/);
  const before = await texts(".node");
  await press("Next step");
  assert.deepEqual(await texts(".node"), [...before, "tipo_base"]);
});

test("the dangling senao shows its conflict", async () => {
  await explore(DANGLING);
  await press("Parse");
  await press("Next conflict");
  assert.equal(await markedSource(), "senao");
  assert.match(await text(".conflict"), /shift 'senao' rather than reduce/);
  assert.match(await text(".items .marked"), /comando • 'senao' comando$/);
});

test("selecting source marks it in every view", async () => {
  await explore(DANGLING);
  await token("n").last().click();
  assert.deepEqual(await texts(".row.marked"), ["4:55IDn"]);
  await press("Parse");
  assert.deepEqual((await texts(".input .chip")).slice(0, 3), ["n", "*", "3"]);
  await press("Parse tree");
  assert.equal(await text(".row.marked .label"), "ID n");
  await press("Typed tree");
  assert.match(await text(".row.marked"), /nreal +→ var 3:15$/);
  await press("Symbols");
  assert.deepEqual(await texts("tr.marked td"), ["n", "var", "real", "3:15", "yes"]);
  assert.deepEqual(await texts(".shadowed td"), ["n", "var", "inteiro", "1:14", "yes"]);
  await press("Emitted C");
  assert.match((await texts(".row.marked")).join(""), /if \(.*😀/su);
  await press("Bytecode");
  assert.match((await texts(".row.marked")).join(""), /multiply_reals/);
});

test("choosing in a view marks the source", async () => {
  await explore(DANGLING);
  await shown(".row").getByText("TIPO_INTEIRO").click();
  assert.equal(await markedSource(), "inteiro");
  await press("Parse tree");
  await shown(".node").getByText("dec_var").click();
  assert.equal(await markedSource(), "var: inteiro n << 1;");
  await press("Symbols");
  await shown(".row").getByText("principal").first().click();
  assert.equal(await markedSource(), "principal");
  await token("senao").click();
  await press("Emitted C");
  await shown(".row.marked").first().click();
  assert.equal(await markedSource(), DANGLING.split("\n")[3]);
});

test("a drag selects the node that covers it", async () => {
  await explore(DANGLING);
  await press("Typed tree");
  await token("n")
    .last()
    .hover({ position: { x: 1, y: 8 } });
  await page.mouse.down();
  await token("3").hover({ position: { x: 7, y: 8 } });
  await page.mouse.up();
  assert.equal(await markedSource(), "n * 3");
  assert.equal(await text(".row.marked .label"), "*");
});

test("the keyboard alone selects, changes stage and folds", async () => {
  await explore(DANGLING);
  const type = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
    }
  };
  await type("Tab", "Tab", "Tab", "Tab", "ArrowDown", "Shift+ArrowRight");
  assert.equal(await markedSource(), "var:");
  await type("4", "Tab", "Tab", "Tab", "Tab", "Tab", "ArrowLeft", "ArrowDown");
  assert.equal(await text(".row.marked .label"), "procedimento principal (entry point)");
  assert.match(await markedSource(), /^>> procedimento.*termine$/);
});

test("a file with errors has its diagnostics in place, and the stages that it reached", async () => {
  await explore(DANGLING.replace("n * 3", "m * 3"));
  assert.match(
    await page.locator('[data-number="4"] .diagnostic.error').textContent(),
    /'m' is not declared/,
  );
  assert.deepEqual(await page.locator(".has-error").allTextContents(), ["m"]);
  assert.deepEqual(await page.locator(".unreached").allTextContents(), ["6Emitted C", "7Bytecode"]);
  await press("Errors: 1");
  assert.equal(await markedSource(), "m");
  await visitEveryStage();
  assert.ok(await page.locator(".notice").isVisible());
});

test("a syntax error is a step of the parse", async () => {
  await explore(DANGLING.replace("n * 3", "n * * ) 3 ("));
  assert.equal(await page.locator(".unreached").count(), 4);
  await visitEveryStage();
  await press("Parse");
  await press("Next error");
  assert.equal(await text(".verb"), "syntax error");
  await press("Last step");
  assert.equal(await text(".verb"), "accept");
});

test("only recovery's own symbol looks like an error, and not a token of that name", async () => {
  const grammar = path.join(folder, "log.sable");
  fs.writeFileSync(grammar, "Tokens error = 'oops'; Productions log = error;");
  await explore("oops", { name: "case.txt", flags: [`--lang=${grammar}`] });
  await press("Parse");
  assert.match(await text(".verb"), /^shift to state/);
  await press("Next step");
  assert.equal(await shown(".chip.leaf").count(), 1);
  await press("Parse tree");
  assert.deepEqual(await texts(".label.leaf"), ["error oops"]);
  await page.close();

  await explore(DANGLING.replace("n * 3", "n * * ) 3 ("));
  await press("Parse tree");
  await token("3").click();
  assert.ok((await shown(".label.error").count()) > 0);
});

test("an empty file makes a page", async () => {
  await explore("");
  await visitEveryStage();
  assert.equal(await page.locator(".diagnostic").count(), 1);
});

test("markup in strings, comments and the file's name stays text", async () => {
  const markup = "</script><img src=x><!--<script>&amp;";
  const source = `-- ${markup}\n>> procedimento: p() imprima('${markup}');`;
  const name = "<img src=x>&amp;<!--<script>.srptl";
  await explore(source, { name });
  await token(`'${markup}'`).click();
  await visitEveryStage();
  assert.equal(await page.locator("h1").textContent(), name);
  assert.equal((await page.locator(".line code").allTextContents()).join("\n"), source);
  assert.equal(await page.locator("img").count(), 0);
  assert.equal(await page.locator("script").count(), 2);
});

test("the page follows the messages' language, the system's theme and a narrow screen", async () => {
  await explore(DANGLING, {
    flags: ["--messages=pt"],
    colorScheme: "dark",
    viewport: { width: 360, height: 700 },
  });
  const scheme = () => page.evaluate(() => getComputedStyle(document.body).colorScheme);
  assert.equal(await page.locator("html").getAttribute("lang"), "pt-BR");
  assert.equal(await page.getByRole("button", { name: "Parse", exact: true }).count(), 0);
  assert.equal(await scheme(), "dark");
  await page.locator(".settings button").last().click();
  assert.equal(await scheme(), "light");
  await page.keyboard.press("2");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("a view of a long or a tall program draws only what is in sight", async () => {
  const body = `${"imprima(1 + 2 * 3);\n".repeat(1000)}imprima(${"1 + ".repeat(5000)}7);`;
  await explore(`>> procedimento: p() comece\n${body}\ntermine`);
  await token("7").click();
  for (const tab of await page.locator(".tab").all()) {
    await tab.click();
    assert.ok((await shown("*").count()) < 1500);
  }
});

for (const sample of [
  "sapphire/dates.sapp",
  "rd/bases.rr",
  "softy/statistics.sft",
  "albireo/change.alb",
]) {
  test(`every stage of ${sample} opens`, async () => {
    await explore(fs.readFileSync(path.join(ROOT, "samples", sample)), {
      name: path.basename(sample),
    });
    await page.locator(".source .string").last().click();
    await visitEveryStage();
    assert.equal(await page.locator(".stage > div").count(), 7);
  });
}
