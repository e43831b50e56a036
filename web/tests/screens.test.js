// The playground as a whole: its start, settings and keys, and screens of each size.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { PLAYGROUND } from "./browser.js";
import {
  assertLargeTargets,
  audit,
  choose,
  compose,
  context,
  inMain,
  inputField,
  open,
  page,
  pausedAt,
  PHONE,
  press,
  reload,
  saved,
  see,
  seeInSight,
  STEPPED,
  word,
  write,
} from "./playground.js";

test("one small file opens on a program that runs, in the browser's language", async () => {
  assert.ok(fs.statSync(new URL(PLAYGROUND)).size <= 2e6);
  await open({ locale: "pt-BR" });
  await press("Executar");
  await see(".printed", "Olá! Os quadrados somam 30.");
  await write(inMain("imprima(x);"));
  await see(".problem", "'x' não foi declarado");
  await choose("Licenças");
  await see("dialog pre", /scripts\/fetch-source[^]*LESSER GENERAL[^]*cJSON[^]*@codemirror\/view/);
});

test("the page works without what came to browsers after mid-2023", async () => {
  const setUp = () => {
    delete String.prototype.toWellFormed;
    delete Element.prototype.ariaPressed;
    delete Element.prototype.ariaDisabled;
  };
  await open({ setUp });
  await press("Step");
  await pausedAt(4);
  await see(".tab[aria-pressed=true]", "welcome.srptl");
  await see("[aria-disabled=true]", "Back");
});

test("a failure to start is shown", async () => {
  await open();
  const broken = await context.newPage();
  await broken.addInitScript(() => delete window.DecompressionStream);
  await broken.goto(PLAYGROUND);
  await broken.getByText(/has not started[^]*DecompressionStream/).waitFor();
});

test("the theme and the size of the text are remembered", async () => {
  const look = () =>
    page.evaluate(() => {
      const { fontSize, colorScheme } = getComputedStyle(document.documentElement);
      return [fontSize, colorScheme];
    });
  await open();
  await choose("Larger text");
  await press("Light or dark");
  await reload();
  await see(".cm-line", "principal");
  assert.deepEqual(await look(), ["15.75px", "dark"]);
});

test("the shortcuts work with Caps Lock on, and with a Mac's Option", async () => {
  const keyDown = (event) => page.locator(".cm-content").dispatchEvent("keydown", event);
  await open();
  await write(inMain("imprima(leia() + 1);"));
  await keyDown({ key: "Ï", code: "KeyF", shiftKey: true, altKey: true });
  await see(".cm-line", /^comece$/);
  const [name] = await saved(() => keyDown({ key: "S", code: "KeyS", ctrlKey: true }));
  assert.equal(name, "welcome.srptl");
  await press("Run");
  await inputField().fill("41");
  await inputField().dispatchEvent("keydown", { key: "D", code: "KeyD", ctrlKey: true });
  await see(".printed", "42");
});

test("on a projector, a pane fills the window, and a conflict fits", async () => {
  await open({ viewport: { width: 1024, height: 768 } });
  await write(inMain("se (verdade) se (falso) imprima(1); senao imprima(2);"));
  await press("Compiler");
  await press("Fill the window");
  await press("Parse");
  await press("Next conflict");
  assert.ok((await page.locator(".parse").boundingBox()).width > 1000);
  for (const selector of [".conflict", ".items .marked"]) {
    await seeInSight(page.locator(selector).first());
  }
  await press("Fill the window");
  await seeInSight(word("senao"));
});

test("a phone's keyboard composes a program and its input", async () => {
  await open(PHONE);
  await write(">> procedimento: p() comece imprima(0 + leia() + leia()); termine -- ");
  await compose("ação");
  await see(".token-comment", "-- ação");
  await press("Run");
  await inputField().waitFor();
  await compose("40");
  await press("Send");
  await see(".typed", "40");
  await inputField().waitFor();
  await compose("2");
  await inputField().evaluate((field) =>
    field.dispatchEvent(new InputEvent("beforeinput", { inputType: "insertLineBreak" })),
  );
  await see(".printed", "42");
  await press("Undo");
  await page.locator(".token-comment", { hasText: "ação" }).waitFor({ state: "detached" });
  await press("Redo");
  await reload();
  await see(".token-comment", "-- ação");
});

test("on a phone, targets suit a finger, and what matters stays in sight", async () => {
  await open(PHONE);
  await press("Close");
  await press("Step");
  await pausedAt(4);
  await press("Over");
  await pausedAt(5);
  await seeInSight(page.locator(".desk th", { hasText: "step" }));
  await seeInSight(page.locator(".desk td div", { hasText: "16" }));
  await assertLargeTargets();
  await press("Compiler");
  await press("Parse tree");
  await word("5").click();
  await seeInSight(page.locator(".node.marked"));
  await seeInSight(page.locator(".row.marked .label"));
  await assertLargeTargets();
  await press("Menu");
  await assertLargeTargets();
  for (let presses = 0; presses < 8; presses++) {
    await press("Larger text");
  }
  await page.keyboard.press("Escape");
  await seeInSight(page.getByRole("button", { name: "Menu" }));
});

for (const options of [
  { colorScheme: "light", viewport: { width: 1280, height: 720 } },
  { colorScheme: "dark", viewport: { width: 360, height: 700 } },
]) {
  test(`axe finds no serious fault: ${JSON.stringify(options)}`, async () => {
    await open(options);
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
