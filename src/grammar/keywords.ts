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

/** A token that some rule uses, and so is no name. It may have no role of its own, like `then`. */
export class Keyword {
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
  readonly #keywords = new Map<string, Keyword>();
  readonly #compounds = new Map<number, string[]>();
  readonly #habits = new Map<Rule, Habits>();

  static of(grammar: Grammar): Keywords {
    return grammar.index(buildKeywords);
  }

  constructor({ rules, compoundNames, lexicon }: TokenTables) {
    this.lexicon = lexicon;
    for (const rule of [PARENTHESES, ...rules]) this.#add(rule);
    for (const token of [":", "::", ".", ","]) this.#keyword(token);
    const compounds = [...this.#keywords.keys()].filter(isCompound).concat([...compoundNames]);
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
    const keyword = this.#keywords.get(token) ?? new Keyword();
    this.#keywords.set(token, keyword);
    return keyword;
  }

  get(token: string): Keyword | undefined {
    return this.#keywords.get(token);
  }

  /** The known compound tokens that begin with this code unit, longest first. */
  compoundsFrom(code: number): readonly string[] | undefined {
    return this.#compounds.get(code);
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
