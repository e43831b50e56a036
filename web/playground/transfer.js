// Files on their way in and out: from the disk, and in links.
import { html } from "../explorer/dom.js";
import { _ } from "../explorer/words.js";
import { announce } from "./banner.js";
import { toBase64 } from "./bytes.js";
import { Compiler } from "./compiler.js";
import { linkTo, readLink } from "./links.js";

/** @import { Files } from "./files.js" */

const MAX_OPENED_MEBIBYTES = 4;

/**
 * @param {Files} files
 * @param {Iterable<File>} chosen
 */
export async function openFiles(files, chosen) {
  const compiler = new Compiler();
  for (const file of [...chosen]) {
    const { name } = file;
    if (file.size > MAX_OPENED_MEBIBYTES << 20) {
      announce(_("%s is too large: this page opens up to %u MiB.", name, MAX_OPENED_MEBIBYTES));
      continue;
    }
    try {
      const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
      const { text = "", refusal } = await compiler.ask("decode", { name, base64 });
      if (refusal) {
        announce(refusal);
      } else {
        files.add({ name, text });
      }
    } catch {
      announce(_("%s cannot be read.", name));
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
  const value = await linkTo(file);
  const field = html("input", { readonly: "", value, "aria-label": _("Link") });
  const isCopied = await navigator.clipboard?.writeText(value).then(
    () => true,
    () => false,
  );
  announce(isCopied ? _("The link is copied.") : _("Copy this link."), field);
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
