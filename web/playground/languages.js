// What depends on a file's language. The core says which that is, here and not in a worker, since
// the answer takes no time.
import { indentOnInput, indentService } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { startToolchain } from "../wasm/toolchain.js";
import { compiled } from "./compiler.js";

const ask = await startToolchain(await compiled, "en");

/** @param {string} name of a file */
export function languageOf(name) {
  const { language } = ask("identify", { name });
  return /** @type {Language} */ (LANGUAGES.find((each) => each.name === language));
}

/** @param {SourceFile} file */
export const kindOf = ({ name }) => ask("identify", { name }).kind;
/** @param {SourceFile} file */
export const isGrammar = (file) => kindOf(file) === "grammar";

/** @param {string} token gives a regular expression for it */
const patternOf = (token) => (/\w/.test(token) ? `\\b${token}\\b` : `[${token}]`);

/**
 * A line is indented like the one above, or a level more if that opens a block. A line that closes
 * a block is indented like the one that opened it.
 * @param {Language} language
 */
function indentation({ blockOpener, blockCloser, lineComment }) {
  const opens = new RegExp(`${patternOf(blockOpener)}\\s*$`);
  const closes = new RegExp(`^\\s*${patternOf(blockCloser)}`);
  return indentService.of((context, offset) => {
    const line = context.lineAt(offset, 1);
    const isCloser = closes.test(line.text);
    const above = context.state.sliceDoc(0, line.from).split("\n");
    let closed = 0;
    for (const text of above.reverse().filter((each) => each.trim())) {
      const indent = context.countColumn(text, text.search(/\S/));
      const isOpener = opens.test(text.split(lineComment)[0]);
      if (!isCloser) {
        return indent + (isOpener ? context.unit : 0);
      }
      if (isOpener && closed-- === 0) {
        return indent;
      }
      closed += Number(closes.test(text));
    }
    return null;
  });
}

/** @param {SourceFile} file */
export function languageSupport(file) {
  if (isGrammar(file)) {
    return EditorState.languageData.of(() => [{ commentTokens: { line: GRAMMAR.lineComment } }]);
  }
  const language = languageOf(file.name);
  const data = {
    commentTokens: { line: language.lineComment },
    // One letter more may show that it was only the start of a name.
    indentOnInput: new RegExp(`^\\s*${language.blockCloser}\\w?$`),
  };
  return [EditorState.languageData.of(() => [data]), indentation(language), indentOnInput()];
}
