// Makes dist/sarapatel.html.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { bundle, DIST, languages, notices, portugueseOf, read, ROOT, wasm } from "../bundling.js";

const HERE = import.meta.dirname;

/** @param {Language} language */
function samplesOf({ name, extensions }) {
  const folder = path.join(ROOT, "samples", name);
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => extensions.includes(path.extname(file).slice(1)))
    .sort((a, b) => path.dirname(a).localeCompare(path.dirname(b)) || a.localeCompare(b))
    .map((file) => ({ name: file, text: read(folder, file) }));
}

const script = await bundle(
  "playground/main.js",
  {
    PORTUGUESE: portugueseOf("explorer", "playground"),
    LANGUAGES: languages.map((language) => ({ ...language, samples: samplesOf(language) })),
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
