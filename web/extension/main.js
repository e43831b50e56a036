// The VS Code extension. It is a web extension, which every VS Code runs, on the desktop too.
import * as vscode from "vscode";
import { _, chooseLocale, locale } from "../explorer/words.js";
import { startToolchain } from "../wasm/toolchain.js";
import { startClient } from "./client.js";
import { chooseGrammar, chooseStage, provideStages } from "./stages.js";
import { runInTerminal } from "./terminal.js";

/** @param {vscode.ExtensionContext} context */
export async function activate({ extensionUri, subscriptions }) {
  chooseLocale(vscode.env.language);
  const bytes = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(extensionUri, "sarapatel.wasm"),
  );
  const module = await WebAssembly.compile(new Uint8Array(bytes));
  // Each job has an instance of its own, whose memory goes with it.
  const start = () => startToolchain(module, locale);
  const command = (
    /** @type {string} */ name,
    /** @type {(document: vscode.TextDocument) => unknown} */ act,
  ) =>
    vscode.commands.registerCommand(`sarapatel.${name}`, () => {
      const document = vscode.window.activeTextEditor?.document;
      return document && act(document);
    });
  subscriptions.push(
    command("run", (document) => runInTerminal(start, document, "")),
    command("runWithArguments", async (document) => {
      const words = await vscode.window.showInputBox({ prompt: _("Arguments") });
      return words !== undefined && runInTerminal(start, document, words);
    }),
    command("showStage", (document) => chooseStage(start, document)),
    command("showStageThroughGrammar", async (document) => {
      const grammar = await chooseGrammar();
      return grammar && chooseStage(start, document, grammar);
    }),
    provideStages(start),
    await startClient(start),
  );
}
