// The playground takes a program through a SableCC grammar.
import assert from "node:assert/strict";
import { test } from "node:test";
import { clickNode, commandLine, sample, seeMarked, seeNode, writeProgram } from "./grammars.js";
import {
  mainEditor,
  open,
  openExample,
  openFiles,
  page,
  press,
  saved,
  see,
  seeInSight,
  texts,
  write,
} from "./playground.js";

test("the first screen leads to a grammar, whose tree follows each key in either editor", async () => {
  await open();
  await see(".invitation", "Bring your own grammar");
  await press("New grammar");
  await seeNode("sum {add}");
  await page.locator(".tied .cm-content").press("Control+End");
  await page.keyboard.type("x = 77");
  await see(".tied .problem", "expected plus or semicolon, but found");
  await see(".through .notice", "so it has no tree");
  await page.keyboard.type(";");
  await seeNode("77");
  await mainEditor().getByText("add", { exact: true }).dblclick();
  await page.keyboard.type("join");
  await seeNode("sum {join}");
  await page.keyboard.type("?");
  await see(".through .notice", "The grammar has errors");
  await press("Tokens");
  await see(".tokens .row", /number\s*77/);
});

test("a token, a node and a step each mark their text and their line of the grammar", async () => {
  await open();
  await openExample("jabuti-4.sable");
  await clickNode("comando {giro}");
  await seeMarked("gire 90;", "{giro} gire exp");
  await seeInSight(page.locator(".marked-line"));
  await press("Abstract tree");
  await writeProgram('escreva "😀"; se 1 < 2 { }');
  await clickNode("AEscolhaComando");
  await seeMarked("se 1 < 2 { }", "New comando.escolha");
  await press("Tokens");
  await page.getByRole("option").getByText("2", { exact: true }).click();
  await seeMarked("2", "numero = digito+");
  await page.locator(".tied").getByText("escreva").click();
  await see(".marked-line", "escreva = 'escreva'");
  await press("Parse");
  await see(".action", "shift");
  for (const [text, line] of [
    ['"😀"', "texto ="],
    [";", "ponto_e_virgula = ';'"],
    ['escreva "😀";', "{escrita} escreva texto"],
    ['escreva "😀";', "programa = definicao* comando*"],
  ]) {
    await press("Next step");
    await seeMarked(text, line);
  }
  await see(".items", "in the list comando+");
});

test("the scanner is stepped, and says why each token won", async () => {
  await open();
  await press("New grammar");
  await writeProgram("show 12.x");
  await press("Scanner");
  await see(".scanner", "Last accepting place");
  await press("First step");
  await see(".action", /'s' leads from state 1 to state \d+\. That state accepts name\./);
  await press("Next token");
  await see(".action", "name matches it too, but show is defined first. name matches only 'sho'.");
  await seeMarked("show", "show = 'show'");
  await press("Next step back");
  await see(".action", "steps back over '.x'. The longest match is '12'. Only number matches it.");
  await seeMarked("12", "number = digit+");
  await press("Previous step");
  await see(".action", /has no transition on 'x'/);
  assert.deepEqual(await texts(".facts dd"), ["none", "number '12'"]);
  await press("Last step");
  await see(".action", "no token matches");
  await see(".tied .problem", "no token matches the text that begins with '.'");
});

test("a grammar with no productions has its tokens and its lexer states", async () => {
  await open();
  await openFiles({
    "a.sable": `States out, in;
      Tokens {out -> in, in -> out} quote = '"'; {in} inside = 'a'; {out} outside = 'a';`,
    "a.cj": 'a"a"',
  });
  await see(".through .notice", "no productions yet");
  await press("Scanner");
  await page.locator(".tied .cm-content").press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await see(".verb", "inside");
  assert.equal((await texts(".facts dd"))[0], "in");
  await press("Coverage");
  await see(".report", "needs a grammar that has productions");
});

test("a conflict has both trees side by side, leads to its state, and can be mended", async () => {
  await open();
  await openExample("jabuti-conflito.sable");
  await press("Tokens");
  await press("Show the conflict");
  await see(".conflicts h2", "dangling else");
  const roots = await texts(".readings svg > g > .node");
  assert.deepEqual(roots, ["comando {se_senao}", "comando {se}"]);
  const [left, right] = await Promise.all(
    (await page.locator(".readings figure").all()).map((figure) => figure.boundingBox()),
  );
  assert.ok(left.y === right.y && left.x + left.width <= right.x);
  await clickNode("comando {se_senao}");
  await see(".marked-line", "{se_senao}");
  await page.getByRole("button", { name: /^See state/ }).click();
  await see(".automaton .conflict", "senaoreduce by rule 5");
  await page.locator(".automaton .conflict button").click();
  await see(".automaton .row", "comando senao • comando");
  await press("Next conflict");
  await see(".automaton .row", "comando • senao");
  await write(sample("jabuti-conflito.sable").replace(/\| {se} .*/, ""));
  await page.locator(".automaton .conflict").first().waitFor({ state: "detached" });
  await press("Parse");
  await see(".parse .state", "State 0");
});

test("coverage goes through the grammar, as on the command line", async () => {
  const files = { "j.sable": sample("jabuti-3.sable"), "q.jbt": "ande 2 * 3;" };
  await open();
  await openFiles({ ...files, "wrong.jbt": "ande;" });
  await see(".tied .tab", "wrong.jbt");
  await press("Coverage");
  await see(".report", "wrong.jbt does not count until it parses.");
  await page.locator(".report li", { hasText: "{divisao}" }).getByRole("button").click();
  await see(".marked-line", "{divisao}");
  const [, report] = await saved(() => press("Save the report"));
  const expected = commandLine(files, "--lang=j.sable", "--coverage", "q.jbt");
  assert.match(expected, /{divisao}/);
  assert.ok(report.endsWith(expected), report);
  await press("welcome.srptl");
  await press("Coverage");
  await see(".report", "No file counts yet");
  assert.deepEqual(await texts(".coverage label"), ["welcome.srptl"]);
});

test("a program's own stages come back after a grammar's", async () => {
  await open();
  await press("Compiler");
  await press("Parse");
  await press("Next step");
  await openExample("jabuti-3.sable");
  await clickNode("bloco");
  await press("welcome.srptl");
  await see(".exploring .input", "procedimento");
  await press("Last step");
  await see(".action", "accept");
});

test("the editor takes keys while the compiler is busy, and what is too large is refused", async () => {
  await open();
  await press("New grammar");
  await seeNode("sum {add}");
  await writeProgram("show 1 + 2;\n".repeat(20_000) + "show;");
  await see(".through .notice", "too long for this pane");
  await see(".tied .problem", "Line 20001");
  await writeProgram("a");
  const optional = Array.from({ length: 30 }, (unused, i) => `[e${i}]:a?`);
  await write(`Tokens a = 'a'; Productions p = ${optional.join(" ")};`);
  await see(".problem .explanation", "Split a long alternative");
  await write(`Tokens a = ('a' | 'b')* 'a' ${"('a' | 'b') ".repeat(20)};`);
  await see(".problem", "grows too large");
  for (const worker of page.workers()) {
    await worker.evaluate(() => (self.onmessage = () => {})).catch(() => {}); // it may have ended
  }
  await page.keyboard.type(" b = 'still typing';");
  await see(".cm-line", "still typing");
});
