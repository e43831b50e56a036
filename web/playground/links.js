// A file in a link: the format's version, then the file as JSON, deflated, in base64url. Version 2
// adds a grammar's programs. A file with none is still written as version 1, which older pages read.
import { fromBase64, pipe, toBase64 } from "./bytes.js";
import { isSourceFile } from "./files.js";

const MAX_UNPACKED_BYTES = 4 << 20;
const MAX_PROGRAMS = 500;

/** @param {SourceFile} file */
const nameAndText = ({ name, text }) => ({ name, text });

/**
 * @param {SourceFile} file
 * @param {SourceFile[]} tied
 */
export async function fragmentOf(file, tied) {
  const programs = tied.length > 0 ? tied.map(nameAndText) : undefined;
  const packed = pipe(
    JSON.stringify({ ...nameAndText(file), programs }),
    new CompressionStream("deflate"),
  );
  const base64 = toBase64(new Uint8Array(await packed.arrayBuffer()));
  const version = programs ? "#v2:" : "#v1:";
  return version + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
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
 * @returns {Promise<FileWithPrograms | undefined>}
 */
export async function readLink(fragment) {
  try {
    const [, version, base64url] = /^#v([12]):(.*)/.exec(fragment) ?? [];
    const base64 = base64url.replaceAll("-", "+").replaceAll("_", "/");
    const file = await pipe(fromBase64(base64), new DecompressionStream("deflate"), limit()).json();
    const programs = version === "2" ? file.programs : [];
    return isSourceFile(file) && programs.length <= MAX_PROGRAMS && programs.every(isSourceFile)
      ? { ...nameAndText(file), programs: programs.map(nameAndText) }
      : undefined;
  } catch {
    return undefined;
  }
}
