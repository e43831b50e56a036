// Makes dist/sarapatel.vsix: a ZIP archive of the extension, and two files that describe it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {
  bundle,
  DIST,
  grammar,
  languages,
  notices,
  portugueseOf,
  version,
  wasm,
} from "../bundling.js";

const portuguese = portugueseOf("extension");
/** @type {Record<string, string>[]} */
const [manifestEnglish, manifestPortuguese] = [{}, {}];

/**
 * VS Code itself translates the manifest, by key.
 * @param {string} english
 */
function _(english) {
  const key = english.replace(/\W/g, "");
  [manifestEnglish[key], manifestPortuguese[key]] = [english, portuguese[english]];
  return `%${key}%`;
}

const notation = {
  ...grammar,
  title: "SableCC",
  blockComment: "/* ... */",
  quote: "'",
};
const allLanguages = [...languages, notation];

const inProgram = languages.map(({ name }) => `editorLangId == ${name}`).join(" || ");
const commands = [
  { command: "sarapatel.run", title: _("Run"), icon: "$(play)" },
  { command: "sarapatel.runWithArguments", title: _("Run with arguments…") },
  { command: "sarapatel.showStage", title: _("Show a stage…"), icon: "$(open-preview)" },
];
// A grammar's programs may be files of any type.
const throughGrammar = {
  command: "sarapatel.showStageThroughGrammar",
  title: _("Show a stage through a grammar…"),
};
const manifest = {
  name: "sarapatel",
  publisher: "sarapatel",
  displayName: "Sarapatel",
  description: _("Check, run and explore programs in the five languages of Sarapatel"),
  version,
  license: "SEE LICENSE IN LICENSE.txt",
  engines: { vscode: "^1.91.0" },
  categories: ["Programming Languages", "Education"],
  browser: "main.js",
  activationEvents: [], // its languages and commands imply them
  capabilities: {
    virtualWorkspaces: true,
    untrustedWorkspaces: {
      supported: "limited",
      description: _("To run a program takes a terminal, and so a trusted workspace."),
    },
  },
  contributes: {
    languages: allLanguages.map(({ name, title, extensions }) => ({
      id: name,
      aliases: [title],
      extensions: extensions.map((extension) => `.${extension}`),
      configuration: `${name}.json`,
    })),
    // With no second grammar, the colours are the server's, whatever the theme. Without one, VS
    // Code would also take the brackets in comments and strings for unmatched ones.
    configurationDefaults: Object.fromEntries(
      allLanguages.map(({ name }) => [
        `[${name}]`,
        {
          "editor.semanticHighlighting.enabled": true,
          "editor.bracketPairColorization.enabled": false,
        },
      ]),
    ),
    commands: [...commands, throughGrammar].map((command) => ({
      ...command,
      category: "Sarapatel",
    })),
    keybindings: [
      { command: "sarapatel.run", key: "ctrl+f5", when: `editorFocus && (${inProgram})` },
    ],
    menus: {
      commandPalette: [
        ...commands.map(({ command }) => ({ command, when: inProgram })),
        {
          command: throughGrammar.command,
          when: `editorIsOpen && editorLangId != ${grammar.name}`,
        },
      ],
      "editor/title": commands
        .filter(({ icon }) => icon)
        .map(({ command }) => ({ command, when: inProgram, group: "navigation" })),
    },
  },
};

/** @param {Pick<Language, "lineComment" | "blockComment" | "quote">} language */
function configurationOf({ lineComment, blockComment, quote }) {
  const block = blockComment ? blockComment.split(" ... ") : undefined;
  const pairs = ["()", "[]", "{}"].map((pair) => [...pair]);
  return {
    comments: { lineComment, blockComment: block },
    brackets: pairs.filter(([opener]) => opener !== block?.[0]),
    autoClosingPairs: [...pairs, [quote, quote]],
  };
}

const script = await bundle(
  "extension/main.js",
  { PORTUGUESE: portuguese, LANGUAGES: languages, GRAMMAR: grammar },
  { format: "cjs", external: ["vscode"] },
);
const files = {
  "[Content_Types].xml": `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
  <Default Extension=".wasm" ContentType="application/wasm"/>
</Types>`,
  "extension.vsixmanifest": `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="sarapatel" Version="${version}" Publisher="sarapatel"/>
    <DisplayName>Sarapatel</DisplayName>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>`,
  "extension/LICENSE.txt": notices(script.packages),
  "extension/main.js": script.text,
  "extension/sarapatel.wasm": wasm,
  "extension/package.json": JSON.stringify(manifest),
  "extension/package.nls.json": JSON.stringify(manifestEnglish),
  "extension/package.nls.pt-br.json": JSON.stringify(manifestPortuguese),
  ...Object.fromEntries(
    allLanguages.map((each) => [
      `extension/${each.name}.json`,
      JSON.stringify(configurationOf(each)),
    ]),
  ),
};

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sarapatel-extension-"));
fs.mkdirSync(path.join(folder, "extension"));
Object.entries(files).forEach(([name, data]) => fs.writeFileSync(path.join(folder, name), data));
fs.mkdirSync(DIST, { recursive: true });
const archive = path.join(DIST, "sarapatel.vsix");
execFileSync("python3", ["-m", "zipfile", "-c", archive, ...fs.readdirSync(folder)], {
  cwd: folder,
});
fs.rmSync(folder, { recursive: true });
