// The user's files. Each is stored at every change, under a key of its own, so that two tabs can
// collide only in one file; and then both texts are kept.
import { attempt } from "../explorer/storage.js";

const PREFIX = "sarapatel.v1.file.";
// The same in every tab, so that they all have one welcome file between them.
const WELCOME_KEY = `${PREFIX}0`;

/**
 * Whether it is a sample or the welcome, as the page gave it.
 * @param {SourceFile} file
 */
export function isExample({ text }) {
  const samples = LANGUAGES.flatMap(({ samples }) => samples.map((sample) => sample.text));
  return [...samples, ...Object.values(WELCOME)].includes(text);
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
function storedPart({ name, text, arguments: words, counts }) {
  return { name, text, arguments: words, counts };
}

// Keys sort by age.
function newKey() {
  return `${PREFIX}${Date.now()}.${String(Math.random()).slice(2, 10)}`;
}

/** Sends "change" when a file, the list or the choice of a file changes. */
export class Files extends EventTarget {
  /** @type {OpenFile[]} */
  all = [];
  /** @type {Set<OpenFile>} Those that the browser refused to store. */
  unstored = new Set();
  #welcome;
  current;

  /** @param {StoredFile} welcome shown while there is nothing else */
  constructor(welcome) {
    super();
    this.#welcome = welcome;
    attempt(() => Object.keys(localStorage).sort())?.forEach((key) => this.#read(key));
    this.current = this.all.find(({ key }) => key === history.state) ?? this.#newest();
    addEventListener("storage", ({ key }) => this.#hear(key));
  }

  /** @param {OpenFile} file */
  show(file) {
    this.current = file;
    this.#tell();
  }

  /**
   * Shows a file, which replaces no other.
   * @param {StoredFile} source
   */
  add(source) {
    const text = source.text.replace(/\r\n?/g, "\n");
    const same = this.all.find((file) => file.name === source.name && file.text === text);
    this.current = same ?? this.#list({ ...source, name: this.#freeName(source.name), text });
    this.edit({});
  }

  /** @param {Partial<StoredFile>} changes */
  edit(changes, file = this.current) {
    this.#store(Object.assign(file, changes));
    this.#tell();
  }

  /** @param {string} name */
  rename(name) {
    if (name !== this.current.name) {
      this.edit({ name: this.#freeName(name) });
    }
  }

  remove() {
    const { key } = this.current;
    attempt(() => localStorage.removeItem(key));
    this.unstored.delete(this.current);
    this.all = this.all.filter((file) => file !== this.current);
    this.show(this.#newest());
  }

  #newest() {
    return this.all.at(-1) ?? this.#list(this.#welcome, WELCOME_KEY);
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
    if (localStorage.getItem(key) === null && file !== this.current) {
      this.all = this.all.filter((each) => each !== file);
    }
    this.#read(key);
    this.#tell();
  }
}
