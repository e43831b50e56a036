// The editor's side of the language server. CodeMirror's client has completion, hover and
// definitions; this adds colours and fixes, and a new start if the server dies.
import * as lsp from "@codemirror/lsp-client";
import { Decoration, keymap } from "@codemirror/view";
import { announceLostWorker } from "./banner.js";
import { Compiler } from "./compiler.js";
import { colours } from "./marks.js";

/** @import * as protocol from "vscode-languageserver-protocol" */
/** @import { EditorView } from "@codemirror/view" */
/** @import { Text } from "@codemirror/state" */

/**
 * @typedef {object} Problem
 * @property {number} from
 * @property {number} to
 * @property {"error" | "warning" | "info"} severity
 * @property {string} message
 * @property {string} code
 * @property {string} explanation
 * @property {{title: string, changes: import("@codemirror/state").ChangeSpec}} [fix]
 */

const SEVERITIES = /** @type {const} */ (["error", "warning", "info"]);
const QUICK_FIXES = { codeActionKind: { valueSet: ["quickfix"] } };
// Past this, colouring the whole text at every key would be felt.
const MAX_COLOURED_LINES = 10_000;

/**
 * @param {Text} doc
 * @param {protocol.Range} range
 */
export function offsetsOf(doc, { start, end }) {
  const [from, to] = [start, end].map(({ line, character }) => doc.line(line + 1).from + character);
  return { from, to };
}

/**
 * @param {Text} doc
 * @param {protocol.TextEdit[]} edits
 */
export function changesOf(doc, edits) {
  return edits.map(({ range, newText }) => ({ ...offsetsOf(doc, range), insert: newText }));
}

/**
 * @param {Text} doc
 * @param {protocol.Diagnostic} diagnostic
 * @param {protocol.CodeAction[]} actions
 * @returns {Problem}
 */
function problemOf(doc, diagnostic, actions) {
  const [message, explanation = ""] = String(diagnostic.message).split("\n\n");
  const wanted = JSON.stringify([diagnostic]);
  const action = actions.find(({ diagnostics }) => JSON.stringify(diagnostics) === wanted);
  const changes = changesOf(doc, Object.values(action?.edit?.changes ?? {}).flat());
  return {
    ...offsetsOf(doc, diagnostic.range),
    severity: SEVERITIES[(diagnostic.severity ?? 1) - 1],
    message,
    code: String(diagnostic.code ?? ""),
    explanation,
    fix: action && { title: action.title, changes },
  };
}

/**
 * @param {Text} doc
 * @param {number[]} data five numbers for each token, placed from the one before
 * @param {string[]} types
 */
function colouring(doc, data, types) {
  const looks = types.map((type) => Decoration.mark({ class: `token-${type}` }));
  const ranges = [];
  for (let i = 0, line = 1, from = 0; i < data.length; i += 5) {
    line += data[i];
    from = (data[i] ? doc.line(line).from : from) + data[i + 1];
    ranges.push(looks[data[i + 3]].range(from, from + data[i + 2]));
  }
  return ranges;
}

export class Analysis {
  #compiler = new Compiler();
  /** @type {protocol.Diagnostic[]} */
  #diagnostics = [];
  #client = new lsp.LSPClient({
    timeout: 30_000,
    notificationHandlers: {
      "textDocument/publishDiagnostics": (client, { diagnostics }) => {
        this.#diagnostics = diagnostics;
        return true;
      },
    },
    extensions: [
      lsp.serverCompletion(),
      lsp.hoverTooltips(),
      lsp.signatureHelp(),
      keymap.of(lsp.jumpToDefinitionKeymap),
      {
        clientCapabilities: {
          textDocument: { codeAction: { codeActionLiteralSupport: QUICK_FIXES } },
        },
      },
    ],
  });
  #isConnected = false;

  constructor() {
    this.#connect();
  }

  /** @param {string} name of a file */
  extensionsFor(name) {
    // Half of a surrogate pair cannot be encoded.
    return this.#client.plugin(`file:///${encodeURIComponent(name.replace(/\p{Cs}/gu, "?"))}`);
  }

  /**
   * Colours the text and gives its problems; nothing if it has changed in the meantime.
   * @param {EditorView} view
   * @returns {Promise<Problem[] | undefined>}
   */
  async examine(view) {
    const isRestart = !this.#isConnected;
    if (isRestart) {
      // What the editor has queued for the dead server must not reach the new one before the text.
      await new Promise((resolve) => setTimeout(resolve));
    }
    if (!this.#isConnected) {
      this.#connect();
    }
    await this.#client.initializing;
    this.#client.sync();
    const { doc } = view.state;
    const textDocument = { uri: lsp.LSPPlugin.get(view)?.uri };
    const end = { line: doc.lines - 1, character: 0 };
    const range = { start: { line: 0, character: 0 }, end };
    const context = { diagnostics: [], only: ["quickfix"] };
    // The server answers in turn, so the diagnostics have come by the time these do.
    const [actions, tokens] = /** @type {[protocol.CodeAction[], protocol.SemanticTokens]} */ (
      await Promise.all([
        this.#client.request("textDocument/codeAction", { textDocument, range, context }),
        doc.lines > MAX_COLOURED_LINES
          ? { data: [] }
          : this.#client.request("textDocument/semanticTokens/full", { textDocument }),
      ])
    );
    if (!this.#isConnected) {
      // A text that kills a new server too is left until it changes.
      return isRestart ? [] : this.examine(view);
    }
    if (view.state.doc !== doc) {
      return undefined;
    }
    const types = this.#client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes ?? [];
    view.dispatch({ effects: colours.set.of(colouring(doc, tokens.data, types)) });
    return this.#diagnostics.map((diagnostic) => problemOf(doc, diagnostic, actions));
  }

  #connect() {
    /** @type {(message: string) => void} */
    let receive;
    this.#isConnected = true;
    this.#client.connect({
      subscribe: (handler) => (receive = handler),
      unsubscribe() {},
      send: async (message) => {
        const { id } = JSON.parse(message);
        const nothing = id === undefined ? [] : [JSON.stringify({ id, result: null })];
        const answers = this.#isConnected ? await this.#serve(message) : undefined;
        (answers ?? nothing).forEach((each) => receive(each));
      },
    });
  }

  /**
   * Nothing if the server dies.
   * @param {string} message
   */
  async #serve(message) {
    try {
      return (await this.#compiler.ask("serve", { message })).messages;
    } catch (error) {
      this.#isConnected = false;
      announceLostWorker(error);
      return undefined;
    }
  }
}
