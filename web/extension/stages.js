// A stage's dump, in a read-only document that follows its source.
import * as vscode from "vscode";
import { fileOf } from "./documents.js";

const SCHEME = "sarapatel-stage";
// VS Code garbles a document that is replaced again while it is being replaced.
const TYPING_PAUSE_MS = 500;

/**
 * @param {() => Promise<Ask>} start
 * @param {vscode.TextDocument} document
 */
export async function chooseStage(start, document) {
  const { stages } = (await start())("stages", {});
  const choices = stages.map(({ flag, title }) => ({ label: title, stage: flag }));
  const choice = await vscode.window.showQuickPick(choices);
  if (choice) {
    const { stage } = choice;
    const path = `${fileOf(document).name}.${stage === "emit-c" ? "c" : `${stage}.txt`}`;
    const uri = vscode.Uri.from({
      scheme: SCHEME,
      path,
      query: `${document.uri}`,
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
      async provideTextDocumentContent({ query, fragment: stage }) {
        const source = await vscode.workspace.openTextDocument(vscode.Uri.parse(query));
        const { output, messages } = (await start())("compile", { stage, files: [fileOf(source)] });
        return output || messages;
      },
    }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      const stages = vscode.workspace.textDocuments.filter(
        ({ uri }) => uri.scheme === SCHEME && uri.query === `${document.uri}`,
      );
      if (stages.length > 0) {
        clearTimeout(timer);
        timer = setTimeout(() => stages.forEach(({ uri }) => changes.fire(uri)), TYPING_PAUSE_MS);
      }
    }),
  );
}
