// The language client, with its server in the same thread. A server that crashes is replaced.
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/browser.js";

const documentSelector = [...LANGUAGES, GRAMMAR].map(({ name }) => name);

/**
 * The client talks to a port, and the server answers at its other end.
 * @param {Ask} ask
 * @param {() => void} onCrash
 */
function connect(ask, onCrash) {
  const { port1, port2 } = new MessageChannel();
  // Requests are still answered, so that neither the editor nor the client's own end waits.
  const answerNothing = (/** @type {MessageEvent} */ { data: { id } }) =>
    id !== undefined && port2.postMessage({ jsonrpc: "2.0", id, result: null });
  port2.onmessage = (event) => {
    try {
      const { messages } = ask("serve", { message: JSON.stringify(event.data) });
      messages.forEach((message) => port2.postMessage(JSON.parse(message)));
    } catch (error) {
      client.error("The server has stopped, and will start again at the next edit", error, false);
      port2.onmessage = answerNothing;
      answerNothing(event);
      onCrash();
    }
  };
  // The client takes a port as well as the worker that its type names.
  const server = /** @type {Worker} */ (/** @type {unknown} */ (port1));
  const client = new LanguageClient("sarapatel", "Sarapatel", { documentSelector }, server);
  return client;
}

/** @param {() => Promise<Ask>} start */
export async function startClient(start) {
  let hasCrashed = false;
  const begin = async () => {
    const fresh = connect(await start(), () => (hasCrashed = true));
    await fresh.start();
    return fresh;
  };
  let client = await begin();
  // The same text would crash a new server too, so that waits for an edit.
  const restarter = vscode.workspace.onDidChangeTextDocument(async ({ document }) => {
    if (hasCrashed && documentSelector.includes(document.languageId)) {
      hasCrashed = false;
      await client.dispose();
      client = await begin();
    }
  });
  return vscode.Disposable.from(restarter, { dispose: () => client.dispose() });
}
