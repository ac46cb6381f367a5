// From rows of patterns to a tree of decisions, which says nothing yet about the rows' results.
import { mkConst, mkVar, typeInstantiator } from "../../kernel/index.ts";
import type { Const, Constant, Term, Type, Var } from "../../kernel/index.ts";
import {
  destString,
  listMkApp,
  matchType,
  stripApp,
  stripFunType,
  TermMap,
} from "../../terms/index.ts";
import type { Scope } from "../scope/scope.ts";
import { isLiteral, isOpaqueLiteral, PatternError, type Row } from "./patterns.ts";
import type { Strategy } from "./strategies.ts";

export type Decision = Outcome | Split;

/** The row that matches, if any does. */
export interface Outcome {
  readonly kind: "outcome";
  readonly row: number | undefined;
  readonly bindings: Bindings | undefined;
}

/** By constructor, or else by literal, and then the last branch is a variable for all other values. */
export interface Split {
  readonly kind: "split";
  readonly subject: Var;
  readonly caseConstant: Constant | undefined;
  readonly branches: readonly Branch[];
}

export interface Branch {
  /** The form that the subject has here, over new variables. */
  readonly form: Term;
  readonly variables: readonly Var[];
  readonly next: Decision;
}

/** What the variables of a row stand for. A value may have variables that a later link binds. */
export interface Bindings {
  readonly variable: Var;
  readonly value: Term;
  readonly earlier: Bindings | undefined;
}

/** A row, with the patterns that are still to be examined. */
interface Candidate {
  readonly row: number;
  readonly patterns: readonly Term[];
  readonly bindings: Bindings | undefined;
}

/** Past these the rows are refused. A tree can be exponentially larger than its rows. */
const OUTCOME_LIMIT = 200_000;
const DEPTH_LIMIT = 600;

/**
 * New variables are `v`, `v1`, `v2`…, and the user sees those that no pattern gives a name.
 * Some numbers are passed over, for no reason but that HOL4 passes over them.
 */
export class Decider {
  outcomes = 0;
  /** Whether another strategy could have made another tree. */
  hadChoice = false;
  #count = 0;

  /** With `comparesStrings`, several strings are told apart whole, and not character by character. */
  constructor(
    private readonly scope: Scope,
    private readonly strategy: Strategy,
    private readonly takenNames: ReadonlySet<string>,
    private readonly comparesStrings: boolean,
  ) {}

  decide(subjects: readonly Var[], rows: readonly Row[]): Decision {
    const candidates = rows.map(({ patterns }, row) => ({ row, patterns, bindings: undefined }));
    return this.#decide(subjects, candidates, 0);
  }

  #decide(subjects: readonly Var[], rows: readonly Candidate[], depth: number): Decision {
    if (rows.length === 0) return this.#outcome(undefined, undefined);
    if (depth > DEPTH_LIMIT) throw tooLarge(rows[0], `${DEPTH_LIMIT} tests in a row`);
    if (this.outcomes > OUTCOME_LIMIT) throw tooLarge(rows[0], `${OUTCOME_LIMIT} outcomes`);
    for (;;) {
      const [first] = rows;
      const tested = subjects.map((_, i) =>
        rows.some(({ patterns }) => patterns[i].kind !== "var"),
      );
      if (first.patterns.every(isVariable)) {
        const bind = (earlier: Bindings | undefined, subject: Var, i: number): Bindings => {
          return { variable: first.patterns[i] as Var, value: subject, earlier };
        };
        return this.#outcome(first.row, subjects.reduce(bind, first.bindings));
      }
      const isOnly = tested.indexOf(true) === tested.lastIndexOf(true);
      this.hadChoice ||= !isOnly;
      const column = isOnly ? tested.indexOf(true) : this.strategy(rows, this.scope);
      const subject = subjects[column];
      subjects = subjects.toSpliced(column, 1);
      if (tested[column]) {
        const forms = rows.map(({ patterns }) => patterns[column]);
        const byLiteral =
          forms.some(isOpaqueLiteral) || (this.comparesStrings && areSeveralStrings(forms));
        const problem = { subject, others: subjects, column, rows, depth: depth + 1 };
        return byLiteral ? this.#splitByLiteral(problem) : this.#splitByConstructor(problem);
      }
      rows = rows.map((row) => advance(row, column, [], subject));
    }
  }

  #splitByConstructor({ subject, others, column, rows, depth }: Problem): Split {
    const datatype = this.scope.datatypeOf(subject.type);
    if (!datatype) throw new PatternError(rows[0].row, "its type has no constructors", subject);
    const groups = new Map(
      datatype.constructors.map((constant) => {
        return [constant, { ...instanceOf(constant, subject.type), rows: [] as Candidate[] }];
      }),
    );
    for (const row of rows) {
      const [head, args] = stripApp(row.patterns[column]);
      if (head.kind === "const") groups.get(head.constant)?.rows.push(advance(row, column, args));
      else {
        for (const { constructor, domains, rows } of groups.values()) {
          const parts = domains.map((type) => this.#fresh(type));
          rows.push(advance(row, column, parts, listMkApp(constructor, parts)));
        }
      }
    }
    const opened = Array.from(groups.values(), ({ constructor, domains, rows }) => {
      const variables = domains.map((type) => this.#fresh(type));
      if (rows.length === 0) this.#passOver(domains.length);
      return { form: listMkApp(constructor, variables), variables, rows };
    });
    const branches = opened.map(({ form, variables, rows }) => {
      if (rows.length === 0) this.#passOver(others.length);
      return { form, variables, next: this.#decide([...variables, ...others], rows, depth) };
    });
    return { kind: "split", subject, caseConstant: datatype.caseConstant, branches };
  }

  #splitByLiteral({ subject, others, column, rows, depth }: Problem): Split {
    const groups = new TermMap<Candidate[]>();
    for (const { row, patterns } of rows) {
      const form = patterns[column];
      if (form.kind === "var") continue;
      if (!isLiteral(form)) {
        throw new PatternError(row, "it has a constructor where another has a literal", form);
      }
      groups.set(form, []);
    }
    const other = this.#fresh(subject.type);
    this.#passOver(groups.size + 1);
    const otherRows: Candidate[] = [];
    for (const row of rows) {
      const own = groups.get(row.patterns[column]);
      if (own) own.push(advance(row, column, []));
      else {
        for (const [form, rows] of groups) rows.push(advance(row, column, [], form));
        otherRows.push(advance(row, column, [], other));
      }
    }
    const branches = Array.from(groups, ([form, rows]): Branch => {
      return { form, variables: [], next: this.#decide(others, rows, depth) };
    });
    if (otherRows.length === 0) this.#passOver(others.length + 1);
    branches.push({
      form: other,
      variables: [other],
      next: this.#decide(others, otherRows, depth),
    });
    return { kind: "split", subject, caseConstant: undefined, branches };
  }

  #outcome(row: number | undefined, bindings: Bindings | undefined): Outcome {
    this.outcomes++;
    return { kind: "outcome", row, bindings };
  }

  #fresh(type: Type): Var {
    return mkVar(this.#nextName(), type);
  }

  #passOver(count: number): void {
    for (let i = 0; i < count; i++) this.#nextName();
  }

  #nextName(): string {
    for (;;) {
      const name = this.#count++ === 0 ? "v" : `v${this.#count - 1}`;
      if (!this.takenNames.has(name)) return name;
    }
  }
}

interface Problem {
  readonly subject: Var;
  readonly others: readonly Var[];
  /** Where the rows have their patterns for the subject. */
  readonly column: number;
  readonly rows: readonly Candidate[];
  readonly depth: number;
}

function tooLarge({ row }: Candidate, limit: string): PatternError {
  return new PatternError(row, `telling the patterns apart takes more than ${limit}`);
}

function isVariable(term: Term): boolean {
  return term.kind === "var";
}

function areSeveralStrings(patterns: readonly Term[]): boolean {
  const strings = new Set(patterns.filter((pattern) => !isVariable(pattern)).map(destString));
  strings.delete("");
  return strings.size > 1 && !strings.has(undefined);
}

/** The row with `parts` in front and `column` gone. A variable there now stands for `value`. */
function advance(row: Candidate, column: number, parts: readonly Term[], value?: Term): Candidate {
  const variable = row.patterns[column] as Var;
  return {
    row: row.row,
    patterns: parts.concat(row.patterns.toSpliced(column, 1)),
    bindings: value ? { variable, value, earlier: row.bindings } : row.bindings,
  };
}

function instanceOf(constant: Constant, type: Type): { constructor: Const; domains: Type[] } {
  const [domains, range] = stripFunType(constant.type);
  if (range === type) return { constructor: mkConst(constant), domains };
  const instantiate = typeInstantiator(matchType(range, type) ?? []);
  return {
    constructor: mkConst(constant, instantiate(constant.type)),
    domains: domains.map(instantiate),
  };
}
