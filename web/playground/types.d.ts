// What build.js defines, and what the scripts pass to one another.

declare const LANGUAGES: (Language & { samples: SourceFile[] })[];
declare const GRAMMAR: GrammarLanguage;
declare const SAMPLE_GRAMMARS: FileWithPrograms[];
/** A new grammar, by locale. */
declare const STARTER: Record<string, FileWithPrograms>;
/** The first program, by locale. */
declare const WELCOME: Record<string, string>;
/** The text of worker.js, bundled. */
declare const WORKER: string;

/** A file as it is stored. Version 1 began with the name and the text alone. */
interface StoredFile extends SourceFile {
  /** For its runs. */
  arguments?: string;
  /** In the coverage. */
  counts?: boolean;
  /** Of a grammar: the keys of the programs that are tied to it. */
  tiedKeys?: string[];
}

/** What a link carries. Only a grammar has programs. */
type FileWithPrograms = SourceFile & { programs?: StoredFile[] };

/** `stored` is what its `key` held when this tab last looked. */
type OpenFile = StoredFile & { key: string; stored: string | null };

type CountedRule = Rule & { uses: number };

/** What --coverage writes, as far as the page reads it. */
interface Coverage {
  total: number;
  percentage: number;
  used: CountedRule[];
  missing: CountedRule[];
}

/** What can be shown beside the editor. */
interface Pane {
  name: string;
  element: HTMLElement;
  /** Called while it is in sight, when it may be out of date. */
  refresh?(): Promise<void>;
}
