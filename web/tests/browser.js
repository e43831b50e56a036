// What the tests share. $SARAPATEL_BUILD names the native build's folder, and $CHROMIUM the browser
// if it is not on the PATH.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const COMPILER = path.resolve(process.env.SARAPATEL_BUILD ?? `${ROOT}/build`, "sarapatel");
export const PLAYGROUND = pathToFileURL(`${ROOT}/dist/sarapatel.html`).href;

export function findProgram(name) {
  const places = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name));
  return places.find(fs.existsSync);
}

export function launchChromium() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? findProgram("chromium") });
}
