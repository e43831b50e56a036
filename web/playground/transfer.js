// Files on their way in and out: to and from the disk, and in links.
import { html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { pack, unpack } from "./archive.js";
import { announce } from "./banner.js";
import { download, toBase64 } from "./bytes.js";
import { Compiler } from "./compiler.js";
import { isGrammar, kindOf } from "./languages.js";
import { fragmentOf, readLink } from "./links.js";

/** @import { Files } from "./files.js" */

const MAX_OPENED_MEBIBYTES = 4;
// An archive may also hold much that is not wanted.
const MAX_ARCHIVE_BYTES = 200 << 20;

/** @param {SourceFile} file */
export function saveFile({ name, text }) {
  download(name, text);
}

/** @param {Files} files */
export function saveAllFiles({ all }) {
  download("sarapatel.zip", pack(all));
}

/**
 * The file itself, or those in it if it is an archive. Nothing if that is too much.
 * @param {File} file
 * @param {(name: string) => boolean} isWanted
 */
async function contentsOf(file, isWanted) {
  const room = MAX_OPENED_MEBIBYTES << 20;
  if (/\.zip$/i.test(file.name) && file.size <= MAX_ARCHIVE_BYTES) {
    return unpack(new Uint8Array(await file.arrayBuffer()), room, isWanted);
  }
  return file.size <= room ? [file] : undefined;
}

/**
 * Gives the texts, and announces each file that has none.
 * @param {Iterable<File>} chosen
 * @param {(name: string) => boolean} isWanted asked of what is in an archive
 */
export async function readFiles(chosen, isWanted = () => true) {
  const compiler = new Compiler();
  const sources = [];
  for (const file of [...chosen]) {
    try {
      const contents = await contentsOf(file, isWanted);
      if (!contents) {
        announce(
          _("%s is too large: this page opens up to %u MiB.", file.name, MAX_OPENED_MEBIBYTES),
        );
      }
      for (const each of contents ?? []) {
        const base64 = toBase64(new Uint8Array(await each.arrayBuffer()));
        const {
          text = "",
          refusal,
          isKey,
        } = await compiler.ask("decode", { name: each.name, base64 });
        if (refusal) {
          announce(refusal);
        } else {
          sources.push({ name: each.name, text, isKey });
        }
      }
    } catch {
      announce(_("%s cannot be read.", file.name));
    }
  }
  compiler.end();
  return sources;
}

/**
 * A file whose name shows no language is tied to the grammars that came with it, or else to the one
 * on show. An answer key is not kept with the files: it is sent on, as the event "key".
 * @param {Files} files
 * @param {Iterable<File>} chosen
 * @param {(file: SourceFile) => boolean} isToBeTied
 */
export async function openFiles(files, chosen, isToBeTied = (file) => kindOf(file) === "unknown") {
  const all = (await readFiles(chosen)).map((file) => ({
    ...file,
    name: file.name.replace(/.*\//, ""),
  }));
  const sources = all.filter(({ isKey }) => !isKey);
  const hasGrammar = sources.some(isGrammar);
  const programs = hasGrammar || files.grammar ? sources.filter(isToBeTied) : [];
  if (!hasGrammar) {
    programs.forEach((program) => files.addProgram(program));
  }
  const others = sources.filter((source) => !programs.includes(source));
  // A grammar comes last, so that it is the one on show.
  others.sort((a, b) => Number(isGrammar(a)) - Number(isGrammar(b)));
  others.forEach((source) => files.add({ ...source, programs }));
  for (const key of all.filter(({ isKey }) => isKey)) {
    files.dispatchEvent(new CustomEvent("key", { detail: key }));
  }
}

/** @param {(chosen: Iterable<File>) => void} use */
export function chooseFiles(use) {
  const input = html("input", { type: "file", multiple: "" });
  input.addEventListener("change", () => use(input.files ?? []));
  input.click();
}

/** @param {Files} files */
export function chooseAndOpen(files) {
  chooseFiles((chosen) => openFiles(files, chosen));
}

/** @param {Files} files */
export async function share({ current, programs }) {
  const fragment = await fragmentOf(current, programs);
  // An address on the sender's disk works for nobody else, and shows the sender's folders.
  const isOnServer = /^https?:$/.test(location.protocol);
  const value = (isOnServer ? location.origin + location.pathname : "") + fragment;
  const field = html("input", { readonly: "", value, "aria-label": _("Link") });
  if (isOnServer) {
    const isCopied = await navigator.clipboard?.writeText(value).then(
      () => true,
      () => false,
    );
    announce(isCopied ? _("The link is copied.") : _("Copy this link."), field);
  } else {
    announce(
      _(
        "This page is on your disk, where no link can reach it. Save the file and send it, or have others add this to the address of their own copy.",
      ),
      field,
    );
  }
  field.select();
}

/**
 * Adds what is in the page's address, if there is one, to the reader's own files.
 * @param {Files} files
 */
export async function followLink(files) {
  if (location.hash.length > 1) {
    const file = await readLink(location.hash);
    if (file) {
      history.replaceState(null, "", location.href.replace(/#.*/, ""));
      files.add(file);
    } else {
      announce(_("This link is cut short or damaged, or is for a newer version of this page."));
    }
  }
}
