// Many files as one ZIP archive, and back.
import { unzipSync, zipSync } from "fflate";
import { freeName } from "./files.js";

// Folders, and what macOS adds to an archive.
const NOT_A_FILE = /\/$|(^|\/)(\._|\.DS_Store$)/;

/** @param {SourceFile[]} files */
export function pack(files) {
  /** @type {Record<string, Uint8Array>} */
  const entries = {};
  for (const { name, text } of files) {
    // Two tabs may each have given a file the same name.
    entries[freeName(name.replace(/[/\\]/g, "_"), Object.keys(entries))] = new TextEncoder().encode(
      text,
    );
  }
  return new Uint8Array(zipSync(entries));
}

/**
 * The files, named with their folders. Nothing if they come to more than `room` bytes. It throws if
 * the archive is damaged.
 * @param {Uint8Array} archive
 * @param {number} room
 * @param {(name: string) => boolean} isWanted
 */
export function unpack(archive, room, isWanted) {
  const entries = unzipSync(archive, {
    filter: ({ name, originalSize }) =>
      !NOT_A_FILE.test(name) && isWanted(name) && (room -= originalSize) >= 0,
  });
  const files = Object.entries(entries).map(
    ([path, bytes]) => new File([new Uint8Array(bytes)], path),
  );
  return room >= 0 ? files : undefined;
}
