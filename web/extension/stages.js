// A stage's dump, in a read-only document that follows its source, and its grammar if it has one.
import * as vscode from "vscode";
import { _ } from "../explorer/words.js";
import { fileOf, plainFileOf } from "./documents.js";

const SCHEME = "sarapatel-stage";
// VS Code garbles a document that is replaced again while it is being replaced.
const TYPING_PAUSE_MS = 500;

/** Offers the grammars that are open, and then those of the workspace. */
export async function chooseGrammar() {
  const open = vscode.workspace.textDocuments.filter((each) => each.languageId === GRAMMAR.name);
  const saved = await vscode.workspace.findFiles(`**/*.{${GRAMMAR.extensions}}`);
  const uris = new Map([...open.map(({ uri }) => uri), ...saved].map((uri) => [`${uri}`, uri]));
  if (uris.size === 0) {
    vscode.window.showInformationMessage(_("Open a .sable file first."));
    return undefined;
  }
  const choice = await vscode.window.showQuickPick(
    [...uris.values()].map((uri) => ({ label: vscode.workspace.asRelativePath(uri), uri })),
    { placeHolder: _("Which grammar?") },
  );
  return choice && vscode.workspace.openTextDocument(choice.uri);
}

/**
 * The URIs of a dump's source and grammar. Written out, a URI has no space.
 * @param {vscode.Uri} uri
 */
const inputsOf = ({ query }) => query.split(" ");

/**
 * @param {() => Promise<Ask>} start
 * @param {vscode.TextDocument} document
 * @param {vscode.TextDocument} [grammar]
 */
export async function chooseStage(start, document, grammar) {
  const { stages } = (await start())("stages", { grammar: grammar && plainFileOf(grammar) });
  const choices = stages.map(({ flag, title }) => ({ label: title, stage: flag }));
  const choice = await vscode.window.showQuickPick(choices);
  if (choice) {
    const { stage } = choice;
    const { name } = grammar ? plainFileOf(document) : fileOf(document);
    const path = `${name}.${stage === "emit-c" ? "c" : `${stage}.txt`}`;
    const uri = vscode.Uri.from({
      scheme: SCHEME,
      path,
      query: grammar ? `${document.uri} ${grammar.uri}` : `${document.uri}`,
      fragment: stage,
    });
    const placing = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    await vscode.window.showTextDocument(uri, placing);
  }
}

/** @param {() => Promise<Ask>} start */
export function provideStages(start) {
  /** @type {vscode.EventEmitter<vscode.Uri>} */
  const changes = new vscode.EventEmitter();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  return vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      async provideTextDocumentContent(uri) {
        const [source, grammar] = await Promise.all(
          inputsOf(uri).map((each) => vscode.workspace.openTextDocument(vscode.Uri.parse(each))),
        );
        const { output, messages } = (await start())("compile", {
          stages: [uri.fragment],
          files: [grammar ? plainFileOf(source) : fileOf(source)],
          grammar: grammar && plainFileOf(grammar),
        });
        return output || messages;
      },
    }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      const stages = vscode.workspace.textDocuments.filter(
        ({ uri }) => uri.scheme === SCHEME && inputsOf(uri).includes(`${document.uri}`),
      );
      if (stages.length > 0) {
        clearTimeout(timer);
        timer = setTimeout(() => stages.forEach(({ uri }) => changes.fire(uri)), TYPING_PAUSE_MS);
      }
    }),
  );
}
