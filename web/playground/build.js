// Makes dist/sarapatel.html.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import {
  bundle,
  DIST,
  grammar,
  languages,
  notices,
  portugueseOf,
  read,
  ROOT,
  wasm,
} from "../bundling.js";

const HERE = import.meta.dirname;
const SAMPLES = path.join(ROOT, "samples/grammars");
const STARTERS = path.join(ROOT, "web/grammars/starters");

/** @param {Language} language */
function samplesOf({ name, extensions }) {
  const folder = path.join(ROOT, "samples", name);
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => extensions.includes(path.extname(file).slice(1)))
    .sort((a, b) => path.dirname(a).localeCompare(path.dirname(b)) || a.localeCompare(b))
    .map((file) => ({ name: file, text: read(folder, file) }));
}

/**
 * @param {string} folder
 * @param {string} name of a grammar
 * @param {string} programFolder
 * @param {string[]} programNames
 */
function withPrograms(folder, name, programFolder, ...programNames) {
  const programs = programNames.map((each) => ({
    name: each,
    text: read(programFolder, each),
    counts: true,
  }));
  return { name, text: read(folder, name), programs };
}

const script = await bundle(
  "playground/main.js",
  {
    PORTUGUESE: portugueseOf("explorer", "playground", "grammars"),
    LANGUAGES: languages.map((language) => ({ ...language, samples: samplesOf(language) })),
    GRAMMAR: grammar,
    SAMPLE_GRAMMARS: [
      ...[2, 3, 4].map((stage) =>
        withPrograms(
          SAMPLES,
          `jabuti-${stage}.sable`,
          SAMPLES,
          "quadrado.jbt",
          "espiral.jbt",
          "floco.jbt",
        ),
      ),
      withPrograms(SAMPLES, "jabuti-conflito.sable", STARTERS, "desvio.jbt"),
    ],
    STARTER: {
      en: withPrograms(STARTERS, "sums.sable", STARTERS, "first.sum"),
      "pt-BR": withPrograms(STARTERS, "somas.sable", STARTERS, "primeiro.soma"),
    },
    WELCOME: { en: read(HERE, "welcome.srptl"), "pt-BR": read(HERE, "boas_vindas.srptl") },
    WORKER: (await bundle("playground/worker.js")).text,
  },
  { format: "esm" },
);

/** @type {Record<string, string>} */
const parts = {
  STYLE: (await bundle("playground/page.css")).text,
  NOTICES: notices(script.packages).replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  WASM: gzipSync(wasm, { level: 9 }).toString("base64"),
  SCRIPT: script.text,
  HASH: createHash("sha256").update(script.text).digest("base64"),
};
const page = read(HERE, "page.html").replace(
  /(?:\/\* )?@(\w+)@(?: \*\/)?/g,
  (mark, name) => parts[name],
);
fs.mkdirSync(DIST, { recursive: true });
fs.writeFileSync(path.join(DIST, "sarapatel.html"), page);
