import { isCompound } from "./characters.ts";
import type { LexiconName } from "./change.ts";
import type { Grammar, TokenTables } from "./grammar.ts";
import { BINDER, type Grip } from "./precedence.ts";
import { tokensOf, type Rule } from "./rule.ts";
import { piecesOf, Stage } from "./stage.ts";

/** Parentheses are read like any closefix, since `()` and users' rules may also begin with `(`. */
export const PARENTHESES: Rule = {
  name: " _ parentheses",
  fixity: "closefix",
  level: 0,
  assoc: "none",
  elements: [{ kind: "token", text: "(" }, { kind: "term" }, { kind: "token", text: ")" }],
  parens: "if-needed",
};

const NO_TOKENS: readonly string[] = [];

/** A token that some rule uses, and so is no name. It may have no role of its own, like `then`. */
export class Keyword {
  readonly text: string;
  binder: Rule | undefined;
  /** The prefix and closefix rules that begin with it, oldest first. */
  readonly opens: Rule[] = [];
  /** The infix and suffix rules that begin with it, oldest first. */
  readonly follows: Rule[] = [];
  /** The infix and prefix rules that end with it. */
  readonly ends: Rule[] = [];
  /** What some rule has after this token and a term, as `if` has `then`. Only HOL4 minds. */
  readonly leadsTo = new Set<string>();
  #opening: Stage | undefined;
  #following: Stage | undefined;

  constructor(text: string) {
    this.text = text;
  }

  get opening(): Stage {
    return (this.#opening ??= Stage.start(this.opens));
  }

  get following(): Stage {
    return (this.#following ??= Stage.start(this.follows));
  }
}

/** What the rules of a grammar say about tokens. */
export class Keywords {
  readonly lexicon: LexiconName;
  /** By `outline`, so that a token can be looked up without cutting it out of its text. */
  readonly #keywords = new Map<number, Keyword[]>();
  readonly #compounds = new Map<number, string[]>();
  readonly #habits = new Map<Rule, Habits>();

  static of(grammar: Grammar): Keywords {
    return grammar.index(buildKeywords);
  }

  constructor({ rules, compoundNames, lexicon }: TokenTables) {
    this.lexicon = lexicon;
    for (const rule of [PARENTHESES, ...rules]) this.#add(rule);
    for (const token of [":", "::", ".", ","]) this.#keyword(token);
    const tokens = [...this.#keywords.values()].flat().map(({ text }) => text);
    const compounds = [...tokens.filter(isCompound), ...compoundNames];
    for (const text of compounds.sort((a, b) => b.length - a.length)) {
      const first = text.charCodeAt(0);
      this.#compounds.set(first, [...(this.#compounds.get(first) ?? []), text]);
    }
  }

  #add(rule: Rule): void {
    const keywords = tokensOf(rule).map((token) => this.#keyword(token));
    const [first] = keywords;
    if (rule.fixity === "binder") first.binder = rule;
    else (followsOperand(rule) ? first.follows : first.opens).push(rule);
    if (rule.fixity === "infix" || rule.fixity === "prefix") keywords.at(-1)?.ends.push(rule);
    if (keywords.length > 1 || rule.alternatives !== undefined) this.#link(rule);
  }

  #link(rule: Rule): void {
    const link = (from: string, to: string): void => {
      const keyword = this.#keyword(from);
      if (this.lexicon === "hol4") keyword.leadsTo.add(to);
    };
    const pieces = piecesOf(rule);
    pieces.forEach((slot, i) => {
      const [before, after] = [pieces[i - 1], pieces.at(i + 1)];
      if (slot.kind === "token" || before.kind !== "token" || after?.kind !== "token") return;
      link(before.text, after.text);
      if (slot.kind === "list") link(slot.separator, after.text);
    });
    if (rule.alternatives !== undefined) link(rule.alternatives, rule.alternatives);
  }

  #keyword(token: string): Keyword {
    let keyword = this.get(token);
    if (keyword === undefined) {
      keyword = new Keyword(token);
      const key = outline(token, 0, token.length);
      this.#keywords.set(key, [...(this.#keywords.get(key) ?? []), keyword]);
    }
    return keyword;
  }

  /** The keyword that is all of `text`, or the stretch of it from `start` to `end`. */
  get(text: string, start = 0, end = text.length): Keyword | undefined {
    const alike = this.#keywords.get(outline(text, start, end));
    if (alike === undefined) return undefined;
    for (const keyword of alike) if (isAt(keyword.text, text, start, end)) return keyword;
    return undefined;
  }

  /** The known compound tokens that begin with this code unit, longest first. */
  compoundsFrom(code: number): readonly string[] {
    return this.#compounds.get(code) ?? NO_TOKENS;
  }

  /** Whether the rule's tokens are read as this rule, and not as another that looks the same. */
  isRead(rule: Rule): boolean {
    if (rule.fixity === "binder") return this.get(tokensOf(rule)[0])?.binder === rule;
    return this.habitsOf(rule).stages.at(-1)?.complete?.name === rule.name;
  }

  habitsOf(rule: Rule): Habits {
    let habits = this.#habits.get(rule);
    if (habits === undefined) this.#habits.set(rule, (habits = this.#findHabits(rule)));
    return habits;
  }

  #findHabits(rule: Rule): Habits {
    if (rule.fixity === "binder") return { grip: BINDER, stages: [], captures: new Set() };
    const tokens = tokensOf(rule);
    const first = this.get(tokens[0]);
    const known = (followsOperand(rule) ? first?.follows : first?.opens) ?? [];
    const alike = known.includes(rule) ? known : [...known, rule];
    const stages = stagesOf(rule, Stage.start(alike));
    const longer = stages[stages.length - 1].afterTerm;
    const captures = new Set(rule.alternatives === undefined ? longer : [rule.alternatives]);
    const own = gripOf(rule);
    const left = followsOperand(rule) ? alike.map(gripOf) : [own];
    const ending = this.get(tokens[tokens.length - 1])?.ends ?? [];
    const right = [own, ...ending.filter(({ fixity }) => fixity === rule.fixity).map(gripOf)];
    // What may turn out to be inside a longer rule can be any term.
    if (longer.size > 0) right.push({ level: -1 });
    const isPlain = [...left, ...right].every(
      ({ level, assoc }) => level === own.level && assoc === own.assoc,
    );
    return { grip: isPlain ? own : { ...own, shared: { left, right } }, stages, captures };
  }
}

/** The length and the first character of a token, in one small number. */
function outline(text: string, start: number, end: number): number {
  return (((end - start) & 0xff) << 16) | text.charCodeAt(start);
}

function isAt(token: string, text: string, start: number, end: number): boolean {
  if (token.length !== end - start) return false;
  for (let i = 1; i < token.length; i++) {
    if (token.charCodeAt(i) !== text.charCodeAt(start + i)) return false;
  }
  return true;
}

export function followsOperand({ fixity }: Rule): boolean {
  return fixity === "infix" || fixity === "suffix";
}

function gripOf({ fixity, level, assoc }: Rule): Grip {
  return { level, assoc: fixity === "infix" ? assoc : undefined };
}

/** How a rule behaves among the others of its grammar. */
export interface Habits {
  readonly grip: Grip;
  /** The stage after each of its tokens. */
  readonly stages: readonly Stage[];
  /** The tokens that, after its last operand, would go on with it or with a longer rule. */
  readonly captures: ReadonlySet<string>;
}

function stagesOf(rule: Rule, start: Stage): Stage[] {
  const pieces = piecesOf(rule);
  const stages = [start];
  pieces.forEach((piece, i) => {
    if (i === 0 || piece.kind !== "token") return;
    const last = stages[stages.length - 1];
    stages.push(last.next(piece.text, pieces[i - 1].kind !== "token") ?? last);
  });
  return stages;
}

function buildKeywords(tables: TokenTables): Keywords {
  return new Keywords(tables);
}
