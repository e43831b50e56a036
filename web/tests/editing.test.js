// The playground's editor: no text is lost, and each command does its work or says why not.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  choose,
  clickLineNumber,
  fileNames,
  inMain,
  open,
  openExample,
  openTab,
  page,
  paste,
  press,
  reload,
  returnTo,
  see,
  seeInSight,
  source,
  texts,
  word,
  write,
} from "./playground.js";

test("an error comes with its explanation and a button for its fix", async () => {
  await open();
  await write(inMain("imprima('😀'); imprima(1)\nimprima(2);"));
  await see(".problem .explanation", /^E02\d\d · \w+/);
  await page.getByRole("button", { name: /^Explain E02/ }).click();
  await see("dialog pre", /Wrong, in Sarapatel:[^]*Right:/);
  await page.keyboard.press("Escape");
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

test("what is typed survives a reload, and reaches a second tab", async () => {
  const first = await open();
  await write(inMain("imprima(1);"));
  await reload();
  await see(".cm-line", "imprima(1);");
  await openTab();
  await write(inMain("imprima(2);"));
  await returnTo(first);
  await see(".cm-line", "imprima(2);");
  assert.deepEqual(await fileNames(), ["welcome.srptl"]);
});

const SUM = inMain("var: inteiro alfa << 1;\nvar: inteiro beta << 2;\nimprima(alfa + beta);");
const seeSource = async (text) => {
  await page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n") ===
      wanted,
    text,
  );
};

async function select(name) {
  await word(name).click();
  await page.keyboard.press("Control+ArrowLeft");
  await page.keyboard.press("Control+Shift+ArrowRight");
  assert.equal(await page.evaluate(() => String(getSelection())), name);
}

test("another tab's typing leaves the selection and breakpoints, and is not undone here", async () => {
  const first = await open();
  await write(SUM);
  await clickLineNumber(4);
  await select("beta");
  await openTab();
  await page.locator(".cm-content").press("Control+Home");
  await paste("-- nota\n");
  await returnTo(first);
  await seeSource(`-- nota\n${SUM}`);
  assert.deepEqual(await texts(".breakpoint"), ["5"]);
  await page.keyboard.press("6");
  await seeSource(`-- nota\n${SUM.replace("beta", "6")}`);
  await press("Undo");
  await seeSource(`-- nota\n${SUM}`);
  await press("Undo");
  await see(".cm-line", "squares");
  await see(".cm-line", "-- nota");
});

test("a selection that another tab writes over does not grow to hold the new text", async () => {
  const first = await open();
  await write(SUM);
  await select("beta");
  await openTab();
  await select("beta");
  await paste("xyz");
  await returnTo(first);
  await see(".cm-line", "xyz");
  await page.keyboard.press("6");
  await seeSource(SUM.replace("beta", "xyz6"));
});

test("tabs that open on the welcome file share it", async () => {
  const first = await open();
  await openTab();
  await write(SUM);
  await returnTo(first);
  await seeSource(SUM);
  assert.deepEqual(await fileNames(), ["welcome.srptl"]);
});

test("Format leaves the selection and breakpoints where they were", async () => {
  await open();
  await write(SUM);
  await clickLineNumber(4);
  await select("beta");
  await page.keyboard.press("Shift+Alt+F");
  await see(".cm-line", /^comece$/);
  const formatted = await source();
  assert.deepEqual(await texts(".breakpoint"), ["5"]);
  await page.keyboard.press("6");
  await seeSource(formatted.replace("beta", "6"));
});

test("Rename keeps to the name that it was asked about", async () => {
  await open();
  await write(SUM);
  await word("alfa").click();
  await page.keyboard.press("F2");
  await page.getByLabel("New name").fill("gama");
  await word("beta").click();
  await page.keyboard.press("Control+Home");
  await paste("-- nota\n");
  await word("beta").click();
  await press("Rename");
  await seeSource(`-- nota\n${SUM.replaceAll("alfa", "gama")}`);
});

test("Format and Rename say why they do nothing", async () => {
  await open();
  await write(SUM);
  await page.keyboard.press("F2");
  await see(".banner", "there is no declared name here to rename");
  await word("alfa").click();
  await page.keyboard.press("F2");
  await page.getByLabel("New name").fill("comece");
  await page.keyboard.press("Enter");
  await see(".banner", "'comece' cannot be a name");
  await write(inMain("imprima(1"));
  await choose("Format");
  await see(".banner", "cannot be formatted until");
});

test("a new file has the focus, and its blocks are indented as they are typed", async () => {
  await open();
  for (const [title, lines] of [
    ["Sarapatel", ["comece -- a", "    comece", "        x;", "    termine", "termine"]],
    ["Sapphire", ["main():", "    endereco", "end"]],
    ["RD", ["a {", "    b;", "} else {", "    c;", "}"]],
  ]) {
    await openExample(`New ${title} file`);
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Delete");
    for (const line of lines) {
      await page.keyboard.type(`${line.trim()} `);
      await page.keyboard.press("Backspace");
      await page.keyboard.press("Escape");
      await page.keyboard.press("Enter");
    }
    assert.equal(await source(), `${lines.join("\n")}\n`);
  }
});

test("each file has its own scroll position", async () => {
  await open();
  await write(inMain("imprima(1);\n".repeat(200) + "imprima(777);"));
  await see(".cm-line", "777");
  await openExample("shell_sort.srptl");
  await see(".cm-line", "Ordenação de Shell");
  await page.waitForFunction(() => document.querySelector(".cm-scroller").scrollTop === 0);
  await press("welcome.srptl");
  await seeInSight(word("777"));
});

test("the list of problems does not cover the line being typed", async () => {
  await open();
  await write(inMain("imprima(1);\n".repeat(100)));
  await paste(" 777");
  await see(".problem", "error");
  await seeInSight(word("777"));
});
