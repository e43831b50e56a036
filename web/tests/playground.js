// Drives dist/sarapatel.html in a headless browser, from disk and offline. Each test opens it anew.
import assert from "node:assert/strict";
import fs from "node:fs";
import { after, afterEach, before } from "node:test";
import axe from "axe-core";
import { IS_FIREFOX, launchBrowser, PLAYGROUND } from "./browser.js";

export const STEPPED = `funcao: inteiro dobro(inteiro x)
    x * 2
>> procedimento: principal() comece
    var: inteiro[3] v << [i | i];
    var: inteiro n << leia();
    v[1] << dobro(n);
    imprima(v[1]);
    imprima('!');
termine`;

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

let browser;
export let context;
export let page;
let complaints;

before(async () => (browser = await launchBrowser()));
after(() => browser?.close());
afterEach(async () => {
  await context.close();
  assert.deepEqual(complaints, []);
});

export async function openTab(address = PLAYGROUND) {
  page = await context.newPage();
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("filechooser", () => {}); // Playwright takes a moment to begin catching these
  page.on("request", (request) => {
    const url = request.url();
    return (
      url.startsWith(address.replace(/[?#].*/, "")) ||
      url.startsWith("blob:") ||
      complaints.push(url)
    );
  });
  await page.goto(address);
  await page.locator(".token-keyword").first().waitFor();
  return page;
}

/** The page starts some time after it has loaded. */
export async function reload() {
  await page.reload();
  await page.locator("main").waitFor();
}

export async function open({ setUp, ...options } = {}) {
  complaints = [];
  context = await browser.newContext({ offline: !IS_FIREFOX, locale: "en-US", ...options });
  if (setUp) {
    await context.addInitScript(setUp);
  }
  return openTab();
}

export const inMain = (body) => `>> procedimento: p() comece\n${body}\ntermine`;
export const press = (name) => page.getByRole("button", { name, exact: true }).click();
export const see = (selector, hasText) =>
  page.locator(selector).filter({ hasText }).first().waitFor();
export const texts = (selector) => page.locator(selector).allTextContents();
export const source = async () => (await texts(".cm-line")).join("\n");
export const fileNames = () => texts(".tab.file");
export const inputField = () => page.getByRole("textbox", { name: "Input" });
export const pausedAt = (line) => see("footer", `Paused before line ${line}.`);

export const mainEditor = () => page.locator(".cm-content").first();

export function paste(text, editor = mainEditor()) {
  return editor.evaluate((content, pasted) => {
    const event = new ClipboardEvent("paste", { clipboardData: new DataTransfer() });
    event.clipboardData.setData("text/plain", pasted);
    content.dispatchEvent(event);
  }, text);
}

export async function write(text, editor = mainEditor()) {
  await editor.focus();
  await page.keyboard.press("Control+a");
  await paste(text, editor);
}

export async function choose(item) {
  await press("Menu");
  await press(item);
}

export async function openFiles(files, ask = () => choose("Open files…")) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ask()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, data]) => ({
      name,
      mimeType: "",
      buffer: Buffer.from(data),
    })),
  );
}

export async function answer(line) {
  await inputField().fill(line);
  await page.keyboard.press("Enter");
}

export async function saved(act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return [download.suggestedFilename(), fs.readFileSync(await download.path(), "utf8")];
}

/** Makes an earlier tab the one that is driven. */
export async function returnTo(tab) {
  page = tab;
  await page.bringToFront();
}

export async function openExample(name) {
  await press("Examples");
  await press(name);
}

export const clickLineNumber = (line) =>
  page.locator(".cm-gutterElement").getByText(String(line), { exact: true }).first().click();
export const word = (text) => page.locator(".cm-content").getByText(text, { exact: true }).first();

/** Waits until all of it is on the screen, and clipped by nothing that scrolls. */
export async function seeInSight(locator) {
  const shareInSight = (element) =>
    new Promise((resolve) =>
      new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(element),
    );
  for (let tries = 0; (await locator.evaluate(shareInSight)) < 0.9; tries++) {
    assert.ok(tries < 50, `${locator} is out of sight`);
    await page.waitForTimeout(100);
  }
}

/** Types as a phone's keyboard does: the word grows while it is composed, and is then committed. */
export async function compose(text) {
  const session = await context.newCDPSession(page);
  for (let end = 1; end <= text.length; end++) {
    const range = { selectionStart: end, selectionEnd: end };
    await session.send("Input.imeSetComposition", { text: text.slice(0, end), ...range });
  }
  await session.send("Input.insertText", { text });
}

export async function assertLargeTargets() {
  const small = await page
    .locator("button, a, input:not([type=checkbox]), select, textarea, .row[role]")
    .evaluateAll((targets) =>
      targets
        .filter(
          ({ offsetWidth, offsetHeight }) =>
            offsetWidth && Math.min(offsetWidth, offsetHeight) < 44,
        )
        .map(({ outerHTML }) => outerHTML),
    );
  assert.deepEqual(small, []);
}

/** Axe finds no serious fault, and the page is no wider than the screen. */
export async function audit() {
  if (await page.evaluate(() => !window.axe)) {
    await page.evaluate(axe.source);
  }
  const { violations } = await page.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => /serious|critical/.test(impact));
  assert.deepEqual(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`)),
    [],
  );
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.equal(width, page.viewportSize().width);
}
