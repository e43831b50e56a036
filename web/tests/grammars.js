// What the tests of grammars in the playground share.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { COMPILER, ROOT } from "./browser.js";
import { page, see, write } from "./playground.js";

export const sample = (name) => fs.readFileSync(`${ROOT}/samples/grammars/${name}`, "utf8");
export const writeProgram = (text) => write(text, page.locator(".tied .cm-content"));
export const seeNode = (label) => see(".tree .node", new RegExp(`^${label}$`));
export const clickNode = (label) =>
  page.locator(".drawing").getByText(label, { exact: true }).first().click();

/** Waits until the program's text and the grammar's line are both marked. */
export async function seeMarked(text, line) {
  await page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll(".tied .marked")].map((each) => each.textContent).join("") ===
      wanted,
    text,
  );
  await see(".marked-line", line);
}

/** What the command line prints, in a folder that has `files`. */
export function commandLine(files, ...words) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "sarapatel-"));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const { stdout } = spawnSync(COMPILER, ["--messages=en", ...words], { cwd, maxBuffer: 1 << 24 });
  fs.rmSync(cwd, { recursive: true });
  return String(stdout);
}
