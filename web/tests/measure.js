// For the benchmark: prints some times of the playground in Chromium, in milliseconds, as JSON.
// Usage: measure.js opening | typing FILE | parsing GRAMMAR PROGRAM | running FILE INPUT OUTPUT
import assert from "node:assert/strict";
import { launchChromium, PLAYGROUND } from "./browser.js";

const browser = await launchChromium();

// In the page. Gives its clock at the moment when `isSo` first holds.
function installWatch() {
  window.when = (isSo) =>
    new Promise((resolve) => {
      const look = () => isSo() && (observer.disconnect(), resolve(performance.now()));
      const observer = new MutationObserver(look);
      observer.observe(document, { subtree: true, childList: true, attributes: true });
      look();
    });
  window.pressRun = () => document.querySelector(".controls .run").click();
  window.hasEnded = () => document.querySelector(".controls .stop").disabled;
}

async function open(...files) {
  const page = await browser.newPage({ locale: "en-US" });
  await page.addInitScript(installWatch);
  const chooser = files[0] && page.waitForEvent("filechooser");
  await page.goto(PLAYGROUND);
  if (chooser) {
    await page.locator(".token-keyword").first().waitFor();
    await page.keyboard.press("Control+o");
    await (await chooser).setFiles(files);
    await page.locator(".tab.file").nth(1).waitFor();
    await page.locator(".token-keyword").first().waitFor();
  }
  return page;
}

async function repeat(count, measure) {
  const times = [];
  while (times.length < count) {
    times.push(await measure());
  }
  return times;
}

// Each in a new profile, with nothing cached.
function opening() {
  return repeat(5, async () => {
    const page = await open();
    const time = await page.evaluate(async () => {
      await window.when(() => document.querySelector(".controls .run"));
      window.pressRun();
      return window.when(() => document.querySelector(".printed"));
    });
    await page.close();
    return time;
  });
}

async function typing(file) {
  const page = await open(file);
  await page.evaluate(() => addEventListener("keydown", (event) => (window.key = event.timeStamp)));
  await page.locator(".cm-content").press("Control+End");
  return repeat(21, async () => {
    const shown = page.evaluate(async () => {
      await window.when(() => document.querySelector(".problem.error"));
      await new Promise(requestAnimationFrame);
      return performance.now() - window.key;
    });
    await page.keyboard.press(")");
    const time = await shown;
    await page.keyboard.press("Backspace");
    await page.locator(".problem.error").waitFor({ state: "detached" });
    return time;
  });
}

// Each key changes the name of the grammar's production "program", which the tree's root shows.
async function parsing(grammar, program) {
  const page = await open(grammar, program);
  await page.evaluate(() => addEventListener("keydown", (event) => (window.key = event.timeStamp)));
  await page.locator(".node", { hasText: /^program$/ }).waitFor();
  await page.locator(".node", { hasText: /^program$/ }).click();
  await page.locator(".marked-line .token-function").first().dblclick();
  await page.keyboard.press("ArrowRight");
  return repeat(21, async () => {
    const shown = page.evaluate(async () => {
      await window.when(() => document.querySelector(".tree")?.textContent.includes("programs"));
      await new Promise(requestAnimationFrame);
      return performance.now() - window.key;
    });
    await page.keyboard.press("s");
    const time = await shown;
    await page.keyboard.press("Backspace");
    await page.locator(".node", { hasText: /^program$/ }).waitFor();
    await page.waitForTimeout(100);
    return time;
  });
}

// From the Enter that gives the input, to the end of the run.
async function running(file, input, output) {
  const page = await open(file);
  await page.evaluate(() => addEventListener("keydown", (event) => (window.key = event.timeStamp)));
  return repeat(3, async () => {
    await page.evaluate(() => window.pressRun());
    await page.locator(".prompt textarea").fill(input);
    const ended = page.evaluate(async () => (await window.when(window.hasEnded)) - window.key);
    await page.keyboard.press("Enter");
    const time = await ended;
    await page.evaluate(() => new Promise(requestAnimationFrame));
    assert.equal((await page.locator(".printed").allTextContents()).join(""), output);
    return time;
  });
}

const [part, ...details] = process.argv.slice(2);
try {
  console.log(JSON.stringify(await { opening, typing, parsing, running }[part](...details)));
} finally {
  await browser.close();
}
