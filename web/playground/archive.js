// Many files as one ZIP archive, and back.
import { unzipSync, zipSync } from "fflate";

// Folders, and what macOS adds to an archive.
const NOT_A_FILE = /\/$|(^|\/)(\._|\.DS_Store$)/;

/** @param {SourceFile[]} files */
export function pack(files) {
  const entries = files.map(({ name, text }) => [
    name.replace(/[/\\]/g, "_"),
    new TextEncoder().encode(text),
  ]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}

/**
 * Nothing if they come to more than `room` bytes. It throws if the archive is damaged.
 * @param {Uint8Array} archive
 * @param {number} room
 */
export function unpack(archive, room) {
  const entries = unzipSync(archive, {
    filter: ({ name, originalSize }) => !NOT_A_FILE.test(name) && (room -= originalSize) >= 0,
  });
  const files = Object.entries(entries).map(
    ([path, bytes]) => new File([new Uint8Array(bytes)], path.replace(/.*\//, "")),
  );
  return room >= 0 ? files : undefined;
}
