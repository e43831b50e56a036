// A smoke test of the playground in the system's Firefox, which Playwright cannot drive.
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { findProgram, PLAYGROUND } from "./browser.js";

test("the playground runs, steps, explores, checks and stores in Firefox", async (context) => {
  const executablePath = findProgram("firefox-esr") ?? findProgram("firefox");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const press = (name) => page.locator(`button[aria-label="${name}"]`).click();
  const see = (selector, text) => page.waitForSelector(`${selector}::-p-text("${text}")`);
  const append = async (text) => {
    await page.click(".cm-line:last-child");
    await page.keyboard.press("End");
    await page.keyboard.type(text);
  };
  await page.goto(`${PLAYGROUND}?lang=en`);
  await press("Run");
  await see(".printed", "add up to 30.");
  await press("Step");
  await see("footer span", "Paused before line 4.");
  await press("Compiler");
  await see(".tokens .row span", "principal");

  await press("Examples");
  await press("erros/fora_do_vetor.srptl");
  await press("Run");
  await see(".fault-note", "is outside");
  await append("@");
  await page.reload();
  await see(".problem p", "'@'");
});
