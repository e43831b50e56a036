/**
 * @param {import("vscode").TextDocument} document
 * @returns {SourceFile}
 */
export const plainFileOf = (document) => ({
  name: document.uri.path.replace(/.*\//, ""),
  text: document.getText(),
});

/**
 * A document as the compiler takes it. The compiler goes by the name's extension, so a document
 * that is untitled, or whose language was set by hand, is given one.
 * @param {import("vscode").TextDocument} document
 * @returns {SourceFile}
 */
export function fileOf(document) {
  const { name, text } = plainFileOf(document);
  const { extensions } =
    LANGUAGES.find((each) => each.name === document.languageId) ?? LANGUAGES[0];
  const fits = extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  return { name: fits ? name : `${name}.${extensions[0]}`, text };
}
