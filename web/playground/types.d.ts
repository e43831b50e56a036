// What build.js defines, and what the scripts pass to one another.

declare const LANGUAGES: (Language & { samples: SourceFile[] })[];
/** The first program, by locale. */
declare const WELCOME: Record<string, string>;
/** The text of worker.js, bundled. */
declare const WORKER: string;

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
