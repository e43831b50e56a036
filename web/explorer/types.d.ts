// The JSON of the dumps, as far as the page reads it, and what the scripts pass to one another.

/** From English to Portuguese; the build defines it. */
declare const PORTUGUESE: Record<string, string>;

interface Located {
  line: number;
  column: number;
  end_line: number;
  end_column: number;
}

/** What a SableCC grammar made knows the line there that made it. */
interface Made {
  grammar_line?: number;
}

interface Token extends Located, Made {
  kind: string;
  text: string;
  class: "keyword" | "name" | "literal" | "punctuation";
}

interface Rule {
  number: number;
  left: string;
  right: string[];
  name?: string;
  /** In a SableCC grammar. */
  line?: number;
  error_production?: boolean;
}

interface Step extends Located, Made {
  state: number;
  lookahead: string;
  action: "shift" | "reduce" | "error" | "pop" | "discard" | "accept";
  rule?: Rule;
  list?: string;
  popped?: number;
  inlined?: Rule[];
  target?: number;
  precedence?: string;
}

type Item = RuleItem | { list: string; kernel: true };

interface RuleItem {
  rule: number;
  dot: number;
  kernel: boolean;
}

interface Action {
  symbol: string;
  action: "shift" | "goto" | "reduce" | "accept" | "error";
  target?: number;
  rule?: number;
  list?: string;
  conflict?: true;
}

interface State {
  number: number;
  items: Item[];
  actions: Action[];
  conflicts: { symbol: string; explanation: string }[];
}

interface DumpedNode extends Located, Made {
  kind: string;
  label: string;
  children: DumpedNode[];
  text?: string;
  rule?: number;
  role_label?: string;
  type?: string;
  inserted?: boolean;
  binding?: Located & { id: number; kind: string };
}

interface DeclaredSymbol extends Located {
  id: number;
  name: string;
  kind: string;
  type: string;
  parameters?: string[];
}

interface Update extends Located {
  kind: "open" | "declare" | "assign" | "close";
  scope: string;
  scope_id: number;
  id?: number;
  name?: string;
  assigned?: boolean;
}

interface Diagnostic extends Located {
  severity: "error" | "warning";
  code: string;
  message: string;
  notes?: (Located & { message: string })[];
}

interface Instruction {
  routine: string;
  line: number;
  op: string;
  operands: string[];
}

interface StageName {
  flag: string;
  title: string;
}

interface Grammar {
  rules: Rule[];
  /** Nothing if the automaton is no longer to be had. */
  state(number: number): Promise<State | undefined>;
}

/** The optional members are missing where errors stopped the compiler. */
interface Program {
  file: string;
  title: string;
  locale: string;
  source: string;
  stages: StageName[];
  /** The symbol that recovery shifts. A grammar with no recovery has none. */
  error_symbol?: string;
  tokens: Token[];
  steps: Step[];
  diagnostics: Diagnostic[];
  parse_tree?: DumpedNode;
  tree?: DumpedNode;
  symbols?: DeclaredSymbol[];
  updates?: Update[];
  c?: string;
  bytecode?: Instruction[];
}

/** Offsets into the source, in characters; `end` is one past the last. */
interface Span {
  start: number;
  end: number;
}

/** A node as the page draws it. */
interface Branch extends Made {
  label: string;
  span: Span;
  look: "rule" | "leaf" | "inserted" | "error";
  children: Branch[];
  type?: string;
}

interface View {
  element: HTMLElement;
  /** Shows what stands for a piece of source, and may give the line of the grammar that made it. */
  mark(span: Span): number | undefined | void;
  /** Takes a key pressed anywhere on the page; true if it had a use for it. */
  press?(key: string): boolean;
}
