// The JSON about SableCC grammars, as far as the page reads it.

/** One character that the scanner reads. The target 0 is the dead state. */
interface Move extends Located, Made {
  target: number;
  accepts?: string;
}

/** The scanner's search for one token. The last two members are missing if it finds none. */
interface Match {
  start: number;
  lexer_state: string;
  moves: Move[];
  ignored?: boolean;
  /** A later token that matches the same text. */
  rival?: string;
}

interface Program {
  matches?: Match[];
}

/** Its place is in the grammar. A production is one whose derivation does not matter. */
interface ExampleNode extends Located {
  kind: "alternative" | "token" | "production";
  label: string;
  text: string;
  name?: string;
  fork?: true;
  children: ExampleNode[];
}

interface Reading extends Located {
  action: "shift" | "reduce";
  before: string;
  after: string;
  tree: ExampleNode;
}

interface Conflict {
  state: number;
  token: string;
  readings: Reading[];
}

interface Diagnostic {
  conflict?: Conflict;
}

interface Finding {
  kind: string;
  fault: boolean;
  line: number;
  message: string;
  program: string;
  rule: string;
  untried: string[];
}

/** The stage is missing if the grammar does not build. */
interface Grade {
  stage?: number;
  total: number;
  working: number;
  untried: number;
  parts: number;
  share: number;
  findings: Finding[];
}
