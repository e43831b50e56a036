// The playground's stepping: its moves, breakpoints, variables and desk check.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answer,
  clickLineNumber,
  inMain,
  open,
  page,
  pausedAt,
  press,
  see,
  STEPPED,
  texts,
  write,
} from "./playground.js";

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
  await see(".returned", "dobrohas returned42");
  await press("Over");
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
  await see(".returned", "42");
  await press("Back");
  await pausedAt(2);
  await page.locator(".printed").waitFor({ state: "detached" });
  await press("Over");
  await see(".returned", "42");
  await press("Over");
  await pausedAt(7);
  assert.deepEqual(await texts(".array .value"), ["0", "42", "2"]);
});

test("a breakpoint moves with its line, and a run outlasts its table", async () => {
  await open();
  await write(inMain("var: inteiro n << 0;\nenquanto (5000 > n) n << n + 1;\nimprima(n);"));
  await clickLineNumber(4);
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

const recursive = (rest) =>
  `funcao: inteiro f(inteiro n) se (2 > n)\n1 senao\n${rest}\n${inMain("imprima(f(4));")}`;

async function seeReturn(value, line, depth) {
  await see(".returned .value", new RegExp(`^${value}$`));
  await see("footer", `Paused on line ${line}, back from f.`);
  assert.equal(await page.locator(".call:not(.returned)").count(), depth);
}

test("Out unwinds a recursion one call at a time, and Back winds it again", async () => {
  await open();
  await write(recursive("n * f(n - 1)"));
  await clickLineNumber(2);
  await press("Run");
  await pausedAt(2);
  for (const [value, line, depth] of [
    [1, 3, 4],
    [2, 3, 3],
    [6, 3, 2],
    [24, 5, 1],
  ]) {
    await press("Out");
    await seeReturn(value, line, depth);
  }
  await press("Back");
  await seeReturn(6, 3, 2);
  assert.deepEqual(await texts(".paused-line"), ["n * f(n - 1)"]);
  assert.match(
    (await texts(".desk tr")).findLast((row) => row.includes("return")),
    /from f6$/,
  );
});

test("Over does not enter a sibling call", async () => {
  await open();
  await write(recursive("f(n - 1) + f(n - 2)"));
  await clickLineNumber(2);
  await press("Run");
  await pausedAt(2);
  await clickLineNumber(2);
  for (const [value, line, depth] of [
    [1, 3, 4],
    [2, 3, 3],
    [3, 3, 2],
    [5, 5, 1],
  ]) {
    await press("Over");
    await seeReturn(value, line, depth);
  }
});

test("Over goes from the last global into the entry routine, and Step and Run go on", async () => {
  await open();
  await write(
    `var: inteiro g << 1;\n${inMain("imprima(1);\nimprima(2);\nimprima(3);\nimprima(4);")}`,
  );
  await clickLineNumber(1);
  await press("Step");
  await pausedAt(1);
  await press("Over");
  await pausedAt(3);
  await press("Step");
  await pausedAt(4);
  await clickLineNumber(6);
  await press("Run");
  await pausedAt(6);
  await see(".printed", /^123$/);
});

test("the desk check shows the whole of a change", async () => {
  await open();
  await write(inMain("var: inteiro[10] v << [i | 1000 + i];\nv[9] << 777;\nimprima(v[0]);"));
  await clickLineNumber(4);
  await press("Run");
  await see(".desk td", /1008.*777/);
});

test("a breakpoint where no statement begins moves to the next one", async () => {
  await open();
  await write(">> procedimento: p()\ncomece\nimprima(1);\n\nimprima(2);\ntermine");
  for (const line of [1, 2, 4, 6]) {
    await clickLineNumber(line);
  }
  await press("Run");
  await pausedAt(3);
  assert.deepEqual(await texts(".breakpoint"), ["3", "5"]);
  await press("Continue");
  await pausedAt(5);
});

const READING = inMain(
  "var: inteiro a << leia(); var: inteiro b;\nimprima('?');\nb << leia();\nimprima(a);\nimprima(b);",
);

test("a wait for input shows its own line and variables, and heeds new breakpoints", async () => {
  await open();
  await write(READING);
  await clickLineNumber(5);
  await press("Step");
  await pausedAt(2);
  await press("Continue");
  await answer("7");
  await see(".paused-line", "b << leia()");
  await see("footer", "Waiting for input.");
  assert.deepEqual(await texts(".calls .value"), ["7", "?"]);
  await clickLineNumber(5);
  await clickLineNumber(6);
  await answer("8");
  await pausedAt(6);
});

test("a breakpoint that is set while a plain run waits stops it further on", async () => {
  await open();
  await write(READING);
  await press("Run");
  await answer("7");
  await see(".printed", "?");
  await clickLineNumber(3);
  await clickLineNumber(6);
  await answer("8");
  await pausedAt(6);
  await see(".console pre", /^7\s\?8\s7$/);
});
