// A program in a link: "#v1:", then its name and text as JSON, deflated, in base64url.
import { fromBase64, pipe, toBase64 } from "./bytes.js";
import { isSourceFile } from "./files.js";

const VERSION = "#v1:";
const MAX_UNPACKED_BYTES = 4 << 20;

/** @param {SourceFile} file */
export async function fragmentOf({ name, text }) {
  const packed = pipe(JSON.stringify({ name, text }), new CompressionStream("deflate"));
  const base64 = toBase64(new Uint8Array(await packed.arrayBuffer()));
  return VERSION + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

// A short link could unpack to gigabytes.
function limit() {
  let size = 0;
  return new TransformStream({
    transform: (chunk, stream) =>
      (size += chunk.length) > MAX_UNPACKED_BYTES ? stream.error() : stream.enqueue(chunk),
  });
}

/**
 * Nothing if the link is damaged, or of another version.
 * @param {string} fragment
 */
export async function readLink(fragment) {
  try {
    const base64 = fragment.slice(VERSION.length).replaceAll("-", "+").replaceAll("_", "/");
    const file = await pipe(fromBase64(base64), new DecompressionStream("deflate"), limit()).json();
    return fragment.startsWith(VERSION) && isSourceFile(file)
      ? { name: file.name, text: file.text }
      : undefined;
  } catch {
    return undefined;
  }
}
