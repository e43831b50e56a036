// The user's files. Each is stored at every change, under a key of its own, so that two tabs can
// collide only in one file; and then both texts are kept.
import { attempt } from "../explorer/storage.js";
import { isGrammar, kindOf } from "./languages.js";

const PREFIX = "sarapatel.v1.file.";
// The same in every tab, so that they all have one welcome file between them.
const WELCOME_KEY = `${PREFIX}0`;

/**
 * Whether it is a sample or the welcome, as the page gave it.
 * @param {SourceFile} file
 */
export function isExample({ text }) {
  const grammars = [...SAMPLE_GRAMMARS, ...Object.values(STARTER)];
  const samples = [
    ...LANGUAGES.flatMap(({ samples }) => samples),
    ...grammars.flatMap((grammar) => [grammar, ...(grammar.programs ?? [])]),
  ];
  return [...samples.map((sample) => sample.text), ...Object.values(WELCOME)].includes(text);
}

/**
 * @param {string} name
 * @param {string} ending
 */
export function withEnding(name, ending) {
  return name.replace(/(\.[^.]*)?$/, () => ending);
}

/**
 * @param {string} wanted
 * @param {string[]} taken
 */
export function freeName(wanted, taken) {
  let name = wanted;
  for (let copy = 2; taken.includes(name); copy++) {
    name = wanted.replace(/(\.[^.]*)?$/, `_${copy}$1`);
  }
  return name;
}

/**
 * @param {unknown} value
 * @returns {value is SourceFile}
 */
export function isSourceFile(value) {
  const { name, text } = Object(value);
  return typeof name === "string" && name !== "" && typeof text === "string";
}

/**
 * @param {StoredFile} file
 * @returns {StoredFile}
 */
function storedPart({ name, text, arguments: words, counts, tiedKeys }) {
  const keys = Array.isArray(tiedKeys) ? tiedKeys : undefined;
  return { name, text, arguments: words, counts, tiedKeys: keys };
}

let lastTime = 0;

// Keys sort by age, even those of files that come at once.
function newKey() {
  lastTime = Math.max(Date.now(), lastTime + 1);
  return `${PREFIX}${lastTime}.${String(Math.random()).slice(2, 10)}`;
}

/**
 * Sends "change" when a file, the list or the choice of a file changes. `current` is the file in the
 * main editor. If that is a grammar, one of the programs that are tied to it stands beside it.
 */
export class Files extends EventTarget {
  /** @type {OpenFile[]} */
  all = [];
  /** @type {Set<OpenFile>} Those that the browser refused to store. */
  unstored = new Set();
  #welcome;
  /** @type {OpenFile | undefined} */
  #chosenProgram;
  current;

  /** @param {StoredFile} welcome shown while there is nothing else */
  constructor(welcome) {
    super();
    this.#welcome = welcome;
    attempt(() => Object.keys(localStorage).sort())?.forEach((key) => this.#read(key));
    this.current = this.all.find(({ key }) => key === history.state) ?? this.#newest();
    addEventListener("storage", ({ key }) => this.#hear(key));
  }

  get grammar() {
    return isGrammar(this.current) ? this.current : undefined;
  }

  /** Those that are tied to the current file. */
  get programs() {
    return this.#programsOf(this.current);
  }

  /** @returns {OpenFile | undefined} */
  get program() {
    const { programs } = this;
    return programs.find((file) => file === this.#chosenProgram) ?? programs[0];
  }

  /** A tied program is found under its grammar, unless it is also in one of our languages. */
  get topLevel() {
    const tied = this.all.flatMap((file) => this.#programsOf(file));
    return this.all.filter(
      (file) => file === this.current || !tied.includes(file) || kindOf(file) === "program",
    );
  }

  /** @param {OpenFile} file */
  show(file) {
    this.current = file;
    this.#tell();
  }

  /** @param {OpenFile} file one of `programs` */
  showProgram(file) {
    this.#chosenProgram = file;
    this.#tell();
  }

  /**
   * Shows a file, which replaces no other.
   * @param {StoredFile & FileWithPrograms} source
   */
  add(source) {
    this.current = this.#take(source);
    for (const program of this.grammar ? (source.programs ?? []) : []) {
      this.tie(this.#take(program), true);
    }
    this.#tell();
  }

  /**
   * The same for a program of the current grammar.
   * @param {StoredFile} source
   */
  addProgram(source) {
    this.#chosenProgram = this.#take(source);
    this.tie(this.#chosenProgram, true);
  }

  /**
   * @param {OpenFile} program
   * @param {boolean} isTied
   */
  tie({ key }, isTied, grammar = this.current) {
    const others = grammar.tiedKeys?.filter((each) => each !== key) ?? [];
    this.edit({ tiedKeys: isTied ? [...others, key] : others }, grammar);
  }

  /** @param {Partial<StoredFile>} changes */
  edit(changes, file = this.current) {
    this.#store(Object.assign(file, changes));
    this.#tell();
  }

  /**
   * @param {OpenFile} file
   * @param {string} name
   */
  rename(file, name) {
    if (name !== file.name) {
      this.edit({ name: this.#freeName(name) }, file);
    }
  }

  /**
   * A grammar's programs stay.
   * @param {OpenFile} file
   */
  remove(file) {
    attempt(() => localStorage.removeItem(file.key));
    this.unstored.delete(file);
    this.all = this.all.filter((each) => each !== file);
    this.show(file === this.current ? this.#newest() : this.current);
  }

  /** @returns {OpenFile} */
  #newest() {
    return this.topLevel.at(-1) ?? this.#list(this.#welcome, WELCOME_KEY);
  }

  /** @param {OpenFile} grammar */
  #programsOf(grammar) {
    const keys = grammar.tiedKeys && isGrammar(grammar) ? grammar.tiedKeys : [];
    return this.all.filter((file) => keys.includes(file.key) && !isGrammar(file));
  }

  /**
   * Stores a new file, unless the same is here already.
   * @param {StoredFile} source
   */
  #take(source) {
    const text = source.text.replace(/\r\n?/g, "\n");
    const same = this.all.find((file) => file.name === source.name && file.text === text);
    const file = same ?? this.#list({ ...source, name: this.#freeName(source.name), text });
    this.#store(file);
    return file;
  }

  /**
   * @param {StoredFile} source
   * @returns {OpenFile}
   */
  #list(source, key = newKey()) {
    const file = { ...storedPart(source), key, stored: null };
    this.all.push(file);
    return file;
  }

  /** @param {string} wanted */
  #freeName(wanted) {
    return freeName(
      wanted,
      this.all.map(({ name }) => name),
    );
  }

  #tell() {
    // The history's state is this tab's own, and outlives a reload.
    if (history.state !== this.current.key) {
      attempt(() => history.replaceState(this.current.key, ""));
    }
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string} key */
  #read(key) {
    const stored = localStorage.getItem(key);
    const source = key.startsWith(PREFIX) && attempt(() => JSON.parse(stored ?? ""));
    if (isSourceFile(source)) {
      const file = this.all.find((each) => each.key === key) ?? this.#list(source, key);
      Object.assign(file, storedPart(source), { stored });
    }
  }

  /** @param {OpenFile} file */
  #store(file) {
    try {
      const { key } = file;
      const found = localStorage.getItem(key);
      // Another tab's change has not been heard of yet.
      if (found !== null && found !== file.stored) {
        Object.assign(file, { key: newKey(), name: this.#freeName(file.name) });
        this.#read(key);
        for (const grammar of this.all.filter(({ tiedKeys }) => tiedKeys?.includes(key))) {
          grammar.tiedKeys?.push(file.key);
          this.#store(grammar);
        }
      }
      const stored = JSON.stringify(storedPart(file));
      localStorage.setItem(file.key, stored);
      file.stored = stored;
      this.unstored.delete(file);
    } catch {
      this.unstored.add(file);
    }
  }

  /**
   * Follows another tab. A file that is deleted there stays here while it is in use.
   * @param {string | null} key
   */
  #hear(key) {
    const file = this.all.find((each) => each.key === key);
    if (key === null || (file && this.unstored.has(file))) {
      return;
    }
    if (localStorage.getItem(key) === null && file !== this.current && file !== this.program) {
      this.all = this.all.filter((each) => each !== file);
    }
    this.#read(key);
    this.#tell();
  }
}
