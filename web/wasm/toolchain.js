// The core as WebAssembly, in a browser or in Node.js.

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(size: number) => number} malloc
 * @property {(address: number) => void} free
 * @property {(speaksPortuguese: boolean) => number} session_new
 * @property {(session: number, question: number) => number} session_answer
 */

const NOT_SUPPORTED = 52; // WASI's ENOSYS

/**
 * What GLib and the C library ask of a system. All but these few calls are refused.
 * @param {WebAssembly.Module} module
 * @param {() => ArrayBuffer} memory
 */
function systemFor(module, memory) {
  let spare = 0; // setjmp's second result
  /** @type {Record<string, (...values: number[]) => unknown>} */
  const provided = {
    getTempRet0: () => spare,
    setTempRet0: (value) => (spare = value),
    clock_time_get(clock, precision, address) {
      new DataView(memory()).setBigUint64(
        address,
        BigInt(Math.round(performance.now() * 1e6)),
        true,
      );
      return 0;
    },
    proc_exit() {
      throw new Error("the compiler has aborted");
    },
  };
  /** @type {WebAssembly.Imports} */
  const imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    (imports[group] ??= {})[name] = provided[name] ?? (() => NOT_SUPPORTED);
  }
  return imports;
}

/**
 * Gives a function that puts questions to a new instance. Once that throws, it must not be used.
 * @param {WebAssembly.Module} module
 * @param {string} locale
 * @returns {Promise<Ask>}
 */
export async function startToolchain(module, locale) {
  // Memory that grows leaves its old buffer empty.
  /** @type {() => ArrayBuffer} */
  const memory = () => core.memory.buffer;
  const instance = await WebAssembly.instantiate(module, systemFor(module, memory));
  const core = /** @type {Exports} */ (instance.exports);
  const from = (/** @type {number} */ address) => new Uint8Array(memory(), address);
  core._initialize();
  const session = core.session_new(locale === "pt-BR");
  return (topic, details) => {
    const question = new TextEncoder().encode(`${JSON.stringify({ topic, ...details })}\0`);
    const address = core.malloc(question.length);
    from(address).set(question);
    const answer = from(core.session_answer(session, address));
    core.free(address);
    const text = new TextDecoder().decode(answer.subarray(0, answer.indexOf(0)));
    const lineEnd = text.indexOf("\n");
    return { output: text.slice(lineEnd + 1), ...JSON.parse(text.slice(0, lineEnd)) };
  };
}
