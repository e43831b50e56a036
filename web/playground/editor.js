// CodeMirror, showing one of the user's files at a time.
import { acceptCompletion, selectedCompletion } from "@codemirror/autocomplete";
import * as commands from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, Prec, Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { _ } from "../explorer/words.js";
import { changeTo } from "./differences.js";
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

/** @param {string} label */
function editing(label) {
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
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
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
  #options;
  /** Holds the extensions that depend on the file's name. */
  #named = new Compartment();
  /** @type {WeakMap<object, {state: EditorState, scroll: import("@codemirror/state").StateEffect<unknown>}>} how each file was left */
  #kept = new WeakMap();
  /** @type {{file: OpenFile, name: string} | undefined} */
  #shown;

  /**
   * @param {import("./files.js").Files} files
   * @param {object} options
   * @param {string} options.label
   * @param {() => OpenFile | undefined} options.pick gives the file that it is to show
   * @param {(file: OpenFile) => import("@codemirror/state").Extension} options.extensionsFor
   */
  constructor(files, options) {
    super();
    this.#files = files;
    this.#options = options;
    files.addEventListener("change", () => this.#follow());
    this.#follow();
    // The list of problems, or a phone's keyboard, may take the room of the line being typed.
    new ResizeObserver(
      () => this.view.hasFocus && this.view.dispatch({ scrollIntoView: true }),
    ).observe(this.view.dom);
  }

  get file() {
    return this.#options.pick();
  }

  #follow() {
    const { file } = this;
    if (!file) {
      return;
    }
    if (file !== this.#shown?.file || file.name !== this.#shown.name) {
      this.#switchTo(file);
    }
    const { state } = this.view;
    if (state.doc.toString() !== file.text) {
      // This is another tab's work, which Undo is not to take back.
      const annotations = Transaction.addToHistory.of(false);
      this.view.dispatch(changeTo(state, file.text), { annotations });
    }
  }

  /** @param {OpenFile} file */
  #switchTo(file) {
    const { view } = this;
    if (this.#shown) {
      this.#kept.set(this.#shown.file, { state: view.state, scroll: view.scrollSnapshot() });
    }
    const { name, text } = file;
    const listener = EditorView.updateListener.of((update) => this.#hear(update));
    const { state, scroll } = this.#kept.get(file) ?? {
      state: EditorState.create({
        doc: text,
        extensions: [editing(this.#options.label), this.#named.of([]), listener],
      }),
      scroll: EditorView.scrollIntoView(0, { y: "end" }),
    };
    const named = this.#options.extensionsFor(file);
    this.#shown = { file, name };
    view.setState(state.update({ effects: this.#named.reconfigure(named) }).state);
    view.dispatch({ effects: scroll });
    this.dispatchEvent(new Event("text"));
  }

  /** @param {import("@codemirror/view").ViewUpdate} update */
  #hear({ docChanged, selectionSet, state }) {
    if (docChanged) {
      const text = state.doc.toString();
      if (text !== this.#shown?.file.text) {
        this.#files.edit({ text }, this.#shown?.file);
      }
      this.dispatchEvent(new Event("text"));
    } else if (selectionSet) {
      this.dispatchEvent(new Event("cursor"));
    }
  }
}
