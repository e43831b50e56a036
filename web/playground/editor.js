// CodeMirror, showing the current file.
import { acceptCompletion, selectedCompletion } from "@codemirror/autocomplete";
import * as commands from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import { EditorState, Prec } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { _ } from "../explorer/words.js";
import { languageOf } from "./files.js";
import { marks } from "./marks.js";

// CodeMirror's own words, as far as this page can show them.
function phrases() {
  return EditorState.phrases.of({
    close: _("Close"),
    Completions: _("Completions"),
    "Control character": _("Control character"),
    Find: _("Find"),
    Replace: _("Replace with"),
    next: _("Next"),
    previous: _("Previous"),
    all: _("All"),
    "match case": _("Match case"),
    regexp: _("Regular expression"),
    "by word": _("Whole words"),
    replace: _("Replace"),
    "replace all": _("Replace all"),
    "Go to line": _("Go to line"),
    go: _("Go"),
    "New name": _("New name"),
    rename: _("Rename"),
    "Rename request failed": _("Cannot rename"),
  });
}

/**
 * After a word that is already whole, Enter is to start a line.
 * @param {EditorView} view
 */
function breakAfterWholeWord(view) {
  const { state } = view;
  const word = state.wordAt(state.selection.main.head);
  const isWhole = word && selectedCompletion(state)?.label === state.sliceDoc(word.from, word.to);
  return Boolean(isWhole) && commands.insertNewlineAndIndent(view);
}

/** @param {string} name of a file */
function editing(name) {
  const commentTokens = { line: languageOf(name).lineComment };
  return [
    Prec.highest(keymap.of([{ key: "Enter", run: breakAfterWholeWord }])),
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      commands.indentWithTab,
      ...commands.defaultKeymap,
      ...commands.historyKeymap,
      ...searchKeymap,
    ]),
    commands.history(),
    EditorView.lineWrapping,
    bracketMatching(),
    highlightSpecialChars(),
    indentUnit.of("    "),
    EditorState.languageData.of(() => [{ commentTokens }]),
    EditorView.contentAttributes.of({ "aria-label": _("Source"), tabindex: "0" }),
    // A file that is dropped is opened, and not pasted.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
    phrases(),
    marks,
  ];
}

/** Sends "text" when its text changes or is another file's, and "cursor" when that moves. */
export class Editor extends EventTarget {
  view = new EditorView();
  #files;
  #extensionsFor;
  /** @type {WeakMap<object, {name: string, state: EditorState}>} so that undo outlasts a visit */
  #kept = new WeakMap();
  /** @type {{file: object, name: string} | undefined} */
  #shown;

  /**
   * @param {import("./files.js").Files} files
   * @param {(name: string) => import("@codemirror/state").Extension} extensionsFor
   */
  constructor(files, extensionsFor) {
    super();
    this.#files = files;
    this.#extensionsFor = extensionsFor;
    files.addEventListener("change", () => this.#follow());
    this.#follow();
  }

  #follow() {
    const file = this.#files.current;
    if (file !== this.#shown?.file || file.name !== this.#shown.name) {
      this.#switchTo(file);
    }
    const { doc } = this.view.state;
    if (doc.toString() !== file.text) {
      this.view.dispatch({ changes: { from: 0, to: doc.length, insert: file.text } });
    }
  }

  /** @param {SourceFile} file */
  #switchTo(file) {
    if (this.#shown) {
      this.#kept.set(this.#shown.file, { name: this.#shown.name, state: this.view.state });
    }
    const { name, text } = file;
    const kept = this.#kept.get(file);
    const listener = EditorView.updateListener.of((update) => this.#hear(update));
    const extensions = [editing(name), this.#extensionsFor(name), listener];
    this.#shown = { file, name };
    this.view.setState(
      kept?.name === name && kept.state.doc.toString() === text
        ? kept.state
        : EditorState.create({ doc: text, extensions }),
    );
    this.dispatchEvent(new Event("text"));
  }

  /** @param {import("@codemirror/view").ViewUpdate} update */
  #hear({ docChanged, selectionSet, state }) {
    if (docChanged) {
      const text = state.doc.toString();
      if (text !== this.#files.current.text) {
        this.#files.edit(text);
      }
      this.dispatchEvent(new Event("text"));
    } else if (selectionSet) {
      this.dispatchEvent(new Event("cursor"));
    }
  }
}
