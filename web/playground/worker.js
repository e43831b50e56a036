// The first message brings the WebAssembly module. Each later one is a question, answered in turn.
import { startToolchain } from "../wasm/toolchain.js";

onmessage = ({ data: { module, locale } }) => {
  const started = startToolchain(module, locale);
  onmessage = ({ data: { topic, question } }) =>
    started.then((ask) => postMessage(ask(topic, question))).catch(reportError);
};
