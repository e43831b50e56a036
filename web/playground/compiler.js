// The toolchain in a worker, where no program can freeze the page.
import { locale } from "../explorer/words.js";
import { fromBase64, pipe } from "./bytes.js";

// A worker that runs out of memory may die without a word.
const PATIENCE_MS = 15_000;

const script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
const packed = fromBase64(document.getElementById("wasm")?.textContent ?? "");
export const compiled = pipe(packed, new DecompressionStream("gzip"))
  .arrayBuffer()
  .then(WebAssembly.compile);

/** Why a question went unanswered: its worker died, or was ended. */
export class WorkerLost extends Error {}

export class Compiler {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{resolve: (answer: never) => void, reject: (error: WorkerLost) => void}[]} */
  #waiting = [];
  #watchdog = 0;
  #isPatient;

  constructor({ isPatient = false } = {}) {
    this.#isPatient = isPatient;
  }

  /**
   * Starts a worker if there is none.
   * @template {Topic} T
   * @param {T} topic
   * @param {Question<T>} question
   * @returns {Promise<Answer<T>>}
   */
  ask(topic, question) {
    const worker = (this.#worker ??= this.#start());
    compiled.then(() => worker.postMessage({ topic, question }));
    return new Promise((resolve, reject) => {
      if (this.#waiting.push({ resolve, reject }) === 1) {
        this.#watch();
      }
    });
  }

  /** Ends the worker, and gives its memory back. */
  end(cause = "") {
    this.#worker?.terminate();
    this.#worker = undefined;
    clearTimeout(this.#watchdog);
    this.#waiting.splice(0).forEach(({ reject }) => reject(new WorkerLost(cause)));
  }

  #start() {
    const worker = new Worker(script);
    compiled.then((module) => worker.postMessage({ module, locale }));
    worker.onmessage = ({ data }) => {
      this.#waiting.shift()?.resolve(/** @type {never} */ (data));
      this.#watch();
    };
    worker.onerror = (event) => {
      event.preventDefault();
      console.error(event.message);
      // One that has been ended may still have errors on their way.
      if (worker === this.#worker) {
        this.end(event.message);
      }
    };
    return worker;
  }

  #watch() {
    clearTimeout(this.#watchdog);
    if (this.#waiting.length > 0 && !this.#isPatient) {
      this.#watchdog = window.setTimeout(() => this.end(), PATIENCE_MS);
    }
  }
}
