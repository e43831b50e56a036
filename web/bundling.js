// What the builds of the playground and of the extension share. Both come after scripts/wasm.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { startToolchain } from "./wasm/toolchain.js";

const WEB = import.meta.dirname;
export const ROOT = path.dirname(WEB);
export const DIST = path.join(ROOT, "dist");
const BUILD = path.join(ROOT, "build-wasm");

/** @param {string[]} parts */
export const read = (...parts) => fs.readFileSync(path.join(...parts), "utf8");

export const wasm = fs.readFileSync(path.join(BUILD, "web/wasm/sarapatel.wasm"));
export const { languages, grammar } = (await startToolchain(new WebAssembly.Module(wasm), "en"))(
  "languages",
  {},
);
/** @type {{version: string}} */
export const { version } = JSON.parse(read(BUILD, "meson-info/intro-projectinfo.json"));

/**
 * The Portuguese of the words that are marked in some folders.
 * @param {string[]} folders
 * @returns {Record<string, string>}
 */
export function portugueseOf(...folders) {
  const files = folders
    .flatMap((folder) => fs.readdirSync(path.join(WEB, folder)).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith(".js"));
  const command = ["words.py", path.join(BUILD, "po/sarapatel.mo"), ...files];
  return JSON.parse(execFileSync("python3", command, { cwd: WEB, encoding: "utf8" }));
}

/**
 * One file's text, with all that it imports, and the folders of the packages among that.
 * @param {string} entry
 * @param {Record<string, unknown>} constants
 * @param {import("esbuild").BuildOptions} options
 */
export async function bundle(entry, constants = {}, options = {}) {
  const define = Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]);
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: WEB,
    entryPoints: [entry],
    define: Object.fromEntries(define),
    bundle: true,
    minify: true,
    legalComments: "none",
    metafile: true,
    write: false,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  return { text: outputFiles[0].text, packages: [...new Set(packages)].sort() };
}

/** @param {string} folder */
function packageNotice(folder) {
  const { name, version } = JSON.parse(read(WEB, folder, "package.json"));
  const file = fs.readdirSync(path.join(WEB, folder)).find((each) => /^licen[cs]e/i.test(each));
  return [`${name} ${version}`, read(WEB, folder, file ?? "LICENSE")];
}

/** @param {string} name */
function libraryNotice(name) {
  const version = /^Version: (.*)/m.exec(read(BUILD, `libraries/${name}.pc`))?.[1];
  return [`${name} ${version}`, read(BUILD, `libraries/${name}.licence`)];
}

/**
 * The licences of all that is linked in.
 * @param {string[]} packages
 */
export function notices(packages) {
  const sections = [
    [`Sarapatel ${version}`, `${read(ROOT, "LICENSE")}\n${read(WEB, "wasm/rebuilding.txt")}`],
    libraryNotice("glib-2.0"),
    libraryNotice("libcjson"),
    ["musl", read(BUILD, "libraries/musl.licence")],
    ["Emscripten", "Copyright (c) 2010-2022 the Emscripten authors. MIT licence, as musl's above."],
    ...packages.map(packageNotice),
  ];
  return sections.map(([title, text]) => `==== ${title} ====\n\n${text.trim()}\n`).join("\n");
}
