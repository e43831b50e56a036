// The playground's runs: input, arguments, faults and limits.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { ROOT } from "./browser.js";
import {
  answer,
  inMain,
  inputField,
  open,
  openExample,
  openFiles,
  page,
  press,
  reload,
  see,
  source,
  texts,
  write,
} from "./playground.js";

test("each language has a new file and its samples, and they run", async () => {
  await open();
  for (const title of ["Sarapatel", "Sapphire", "RD", "Softy", "Albireo"]) {
    await openExample(`New ${title} file`);
    await press("Run");
    await see("footer", "The program has ended.");
    await see(".printed", /Olá|Hello/);
  }
  await openExample("rainhas.srptl");
  await press("Run");
  await see(".printed", fs.readFileSync(`${ROOT}/samples/sarapatel/rainhas.out`, "utf8"));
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

test("a program that is too deep is refused, and one just within the limit goes everywhere", async () => {
  const shapes = [
    (depth) => `imprima(${"1 + ".repeat(depth)}leia());`,
    (depth) => `${"se (verdade) ".repeat(depth)}imprima(leia() + 1);`,
    (depth) => `imprima(${"f(".repeat(depth)}leia()${")".repeat(depth)});`,
  ];
  await open();
  await press("Close");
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
  await inputField().waitFor();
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

test("arguments belong to their file", async () => {
  await open();
  await write(">> procedimento: p(inteiro n) imprima(n + 1);");
  await page.getByLabel("Arguments").fill("41");
  await openExample("New Sarapatel file");
  await press("Run");
  await see("footer", "The program has ended.");
  await press("welcome.srptl");
  await reload();
  await press("Run");
  await see(".printed", "42");
});

test("End of input first sends what was typed", async () => {
  await open();
  await write(inMain("imprima(leia() + 1);\nimprima(leia() + 1);"));
  await press("Run");
  await inputField().fill("41");
  await press("End of input");
  await see(".printed", "42");
  await see(".fault", "welcome.srptl:3:");
});
