// What the tests share. $SARAPATEL_BUILD names the native build's folder, and $CHROMIUM the browser
// if it is not on the PATH. $SARAPATEL_BROWSER=firefox runs the playground's tests in Firefox.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, firefox } from "playwright-core";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const COMPILER = path.resolve(process.env.SARAPATEL_BUILD ?? `${ROOT}/build`, "sarapatel");
export const PLAYGROUND = pathToFileURL(`${ROOT}/dist/sarapatel.html`).href;
export const IS_FIREFOX = process.env.SARAPATEL_BROWSER === "firefox";

function findProgram(name) {
  const places = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name));
  return places.find(fs.existsSync);
}

export function launchChromium() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? findProgram("chromium") });
}

export function launchBrowser() {
  // This channel drives an ordinary Firefox, and not Playwright's own build of it. Playwright is held
  // at 1.63 for its sake: 1.65 needs a command that Firefox's extended support release lacks.
  const executablePath = findProgram("firefox-esr") ?? findProgram("firefox");
  return IS_FIREFOX ? firefox.launch({ channel: "moz-firefox", executablePath }) : launchChromium();
}
