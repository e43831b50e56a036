// Files on their way in and out: to and from the disk, and in links.
import { html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { pack, unpack } from "./archive.js";
import { announce } from "./banner.js";
import { download, toBase64 } from "./bytes.js";
import { Compiler } from "./compiler.js";
import { fragmentOf, readLink } from "./links.js";

/** @import { Files } from "./files.js" */

const MAX_OPENED_MEBIBYTES = 4;

/** @param {Files} files */
export function saveFile({ current }) {
  download(current.name, current.text);
}

/** @param {Files} files */
export function saveAllFiles({ all }) {
  download("sarapatel.zip", pack(all));
}

/**
 * The file itself, or those in it if it is an archive. Nothing if that is too much.
 * @param {File} file
 */
async function contentsOf(file) {
  const room = MAX_OPENED_MEBIBYTES << 20;
  if (file.size > room) {
    return undefined;
  }
  return /\.zip$/i.test(file.name)
    ? unpack(new Uint8Array(await file.arrayBuffer()), room)
    : [file];
}

/**
 * @param {Files} files
 * @param {File} file
 * @param {Compiler} compiler
 */
async function openText(files, file, compiler) {
  const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
  const { text = "", refusal } = await compiler.ask("decode", { name: file.name, base64 });
  if (refusal) {
    announce(refusal);
  } else {
    files.add({ name: file.name, text });
  }
}

/**
 * @param {Files} files
 * @param {Iterable<File>} chosen
 */
export async function openFiles(files, chosen) {
  const compiler = new Compiler();
  for (const file of [...chosen]) {
    try {
      const contents = await contentsOf(file);
      if (!contents) {
        announce(
          _("%s is too large: this page opens up to %u MiB.", file.name, MAX_OPENED_MEBIBYTES),
        );
      }
      for (const each of contents ?? []) {
        await openText(files, each, compiler);
      }
    } catch {
      announce(_("%s cannot be read.", file.name));
    }
  }
  compiler.end();
}

/** @param {Files} files */
export function chooseFiles(files) {
  const input = html("input", { type: "file", multiple: "" });
  input.addEventListener("change", () => openFiles(files, input.files ?? []));
  input.click();
}

/** @param {SourceFile} file */
export async function share(file) {
  // An address on the sender's disk works for nobody else, and shows the sender's folders.
  const isOnServer = /^https?:$/.test(location.protocol);
  const value = (isOnServer ? location.origin + location.pathname : "") + (await fragmentOf(file));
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
 * Adds the program in the page's address, if there is one, to the reader's own files.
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
