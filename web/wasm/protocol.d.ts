// What host.c can be asked, and what it answers.

interface SourceFile {
  name: string;
  text: string;
}

interface Language {
  name: string;
  title: string;
  extensions: string[];
  quote: string;
  lineComment: string;
  /** Such as "{ ... }"; empty if there is none. */
  blockComment: string;
  blockOpener: string;
  blockCloser: string;
}

/** What editors know of the notation of grammars. */
type GrammarLanguage = Pick<Language, "name" | "extensions" | "lineComment">;

type Goal = "end" | "step" | "line" | "over" | "out";

interface Progress {
  state: "running" | "paused" | "reading" | "ended";
  output: string;
  /** So far. As `lastEvent`, it brings a new run with the same input to the same place. */
  events: number;
  status: number;
  /** After a runtime error, and the same as the command line words it. */
  fault?: { message: string; line?: number; column?: number };
  report?: string;
}

/** A scalar has `text`, an array has the first of its `items`, and what is unassigned has neither. */
interface Value {
  text?: string;
  isText?: boolean;
  length?: number;
  items?: Value[];
}

type Variable = Value & { name: string };

interface DeskRow {
  kind: "statement" | "call" | "return" | "resumed";
  line: number;
  text: string;
  depth: number;
  routine: string;
  value?: string;
  changes: { column: number; value?: string }[];
  read: string;
  printed: string;
}

interface Frames {
  /** The routine that has just returned to the first call, with its result if it has one. */
  returned?: Variable;
  globals: Variable[];
  /** `base` tells a call from the others that are under way. */
  calls: { routine: string; base: number; line: number; variables: Variable[] }[];
  hasMoreCalls: boolean;
}

interface DeskCheck {
  columns: string[];
  rows: DeskRow[];
  isTableFull: boolean;
}

interface Topics {
  languages: [object, { languages: Language[]; grammar: GrammarLanguage }];
  stages: [{ grammar?: SourceFile }, { stages: StageName[] }];
  /** What a file's name says that it holds, and the language in which it is read as a program. */
  identify: [{ name: string }, { kind: "program" | "grammar" | "unknown"; language: string }];
  /** The text of a file, in whatever encoding it was saved. */
  decode: [{ name: string; base64: string }, { text?: string; refusal?: string; isKey: boolean }];
  /** As `--explain`. */
  explain: [{ code: string }, { text: string }];
  /** One message to the language server, and all that it sends back. */
  serve: [{ message: string }, { messages: string[] }];
  /**
   * The stages are named in views/stages.c, and `grammar` is as `--lang`. An output of more than
   * `maxOutput` bytes is dropped.
   */
  compile: [
    {
      stages: string[];
      json?: boolean;
      files: SourceFile[];
      grammar?: SourceFile;
      maxOutput?: number;
    },
    {
      statuses: number[];
      output: string;
      messages: string;
      isGrammarRefused: boolean;
      isTooLarge: boolean;
    },
  ];
  /** Of the automaton of the last grammar that `compile` was given. */
  state: [{ number: number }, { state?: State & { state_count: number } }];
  /** As `--grade`, in each of its formats. With no reference, the language is Sarapatel. */
  grade: [
    { file: SourceFile; reference?: SourceFile; stage: number },
    { refusal: string } | { json: string; text: string; csv: string },
  ];
  /** Takes the place of the last run. The topics below need one that was not refused. */
  start: [
    { file: SourceFile; arguments: string; isStepped: boolean },
    { refusal?: string; statementLines?: number[] },
  ];
  /** null ends the input. */
  input: [{ text: string | null }, object];
  /** Runs for a moment. A goal lasts until it is reached or replaced, and breakpoints until replaced. */
  advance: [{ goal?: Goal; breakpoints?: number[]; lastEvent?: number }, Progress];
  /** Only in a run that is stepped. */
  inspect: [object, { frames: Frames; deskCheck: DeskCheck }];
}

type Topic = keyof Topics;
type Question<T extends Topic> = Topics[T][0];
type Answer<T extends Topic> = Topics[T][1];
type Ask = <T extends Topic>(topic: T, question: Question<T>) => Answer<T>;
