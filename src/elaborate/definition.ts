// Typing the body of a definition, in which the names being defined are variables.
import { BOOL, type Term, type Var } from "../kernel/index.ts";
import { SourceError, type Span } from "../syntax/diagnostic.ts";
import type { Binder, InductiveRules, Token, Term as Tree } from "../syntax/tree.ts";
import { spanOf, walk } from "../syntax/walk.ts";
import { listMkConj } from "../terms/index.ts";
import { quote, spanAt } from "./infer/place.ts";
import { leavesOf, Slot, Variable } from "./infer/preterm.ts";
import type { TermOptions } from "./options.ts";
import { readBindings } from "./read/binders.ts";
import { headName, parameterNames, stripQuantifiers } from "./read/heads.ts";
import { isWildcard, Reader } from "./read/reader.ts";
import { leavesOfChain, sidesOf } from "./read/shapes.ts";
import { readStep } from "./read/terms.ts";
import type { Environment, Scope } from "./scope/scope.ts";
import { withGuessedLengths } from "./word-lengths.ts";

export interface TypedDefinition {
  /** The conjunction of the clauses. */
  readonly term: Term;
  /** What is being defined, in order of first clause. */
  readonly functions: readonly Var[];
  readonly clauses: readonly TypedClause[];
}

export interface TypedClause {
  readonly term: Term;
  readonly span: Span;
  readonly head: Var;
  /** The label of the inductive rule that the clause is from. */
  readonly label?: Token;
  /** Where each variable of the clause, free or bound, is first written. */
  readonly variables: ReadonlyMap<Var, Span>;
}

export interface ClauseOptions extends TermOptions {
  /**
   * Clauses never share their parameters. By default they share all other free variables, as in
   * HOL4; with `functions`, only the names being defined.
   */
  readonly shared?: "functions";
}

interface Clause {
  readonly tree: Tree;
  readonly head: string;
  readonly label?: Token;
}

interface Equation extends Clause {
  readonly quantifiers: readonly Binder[];
  readonly left: Tree;
  readonly right: Tree;
  readonly parameters: ReadonlySet<string>;
}

/** Equations joined by `∧`. A parameter is a variable unless it is the name of a constructor. */
export function elaborateClauses(
  tree: Tree,
  environment: Environment,
  options: ClauseOptions = {},
): TypedDefinition {
  const { scope } = environment;
  const equations = leavesOfChain(tree, "/\\").map((clause) => asEquation(clause, scope, options));
  const heads = new Set(equations.map(({ head }) => head));
  const parameters = equations.flatMap((equation) => [...equation.parameters]);
  const hidden = [...(options.hidden ?? []), ...heads, ...parameters];
  const reader = new Reader(environment, { ...options, hidden }, readStep);
  const nameWildcard = wildcardNamer(tree);
  const slots = equations.map((equation) => {
    if (options.shared === "functions") reader.variables.forgetFree((name) => heads.has(name));
    return readEquation(reader, equation, nameWildcard);
  });
  return finish(reader, equations, slots, options);
}

/** The rules of an inductive definition, each of which concludes with a relation being defined. */
export function elaborateRules(
  tree: InductiveRules | Tree,
  environment: Environment,
  options: TermOptions = {},
): TypedDefinition {
  const rules = tree.kind === "rules" ? tree.rules : [{ term: tree, label: undefined }];
  const clauses = rules.flatMap(({ term, label }) =>
    leavesOfChain(term, "/\\").map((rule) => ({
      tree: rule,
      label,
      head: relationOf(rule, options),
    })),
  );
  const hidden = [...(options.hidden ?? []), ...clauses.map(({ head }) => head)];
  const reader = new Reader(environment, { ...options, hidden }, readStep);
  const slots = clauses.map((clause) => {
    const slot = new Slot(BOOL);
    reader.read(clause.tree, slot);
    return slot;
  });
  return finish(reader, clauses, slots, options);
}

/** The names that clauses or rules are about, as far as their shape tells, even if they have no type. */
export function definedNames(tree: InductiveRules | Tree): string[] {
  const conjunctions = tree.kind === "rules" ? tree.rules.map(({ term }) => term) : [tree];
  const clauses = conjunctions.flatMap((term) => leavesOfChain(term, "/\\"));
  const names = clauses.flatMap((clause) => {
    try {
      if (tree.kind === "rules") return relationOf(clause, {});
      const sides = sidesOf(stripQuantifiers(clause)[1], "=", "<=>");
      return sides ? headName(sides[0], {}) : [];
    } catch (error) {
      if (error instanceof SourceError) return [];
      throw error;
    }
  });
  return [...new Set(names)];
}

function asEquation(tree: Tree, scope: Scope, options: TermOptions): Equation {
  const [quantifiers, body] = stripQuantifiers(tree);
  const sides = sidesOf(body, "=", "<=>");
  if (sides === undefined) {
    throw new SourceError(`expected an equation, but found ${quote(body)}`, spanOf(body), [
      { message: "`=` binds more tightly than `∧`, `∨` and `⇒`: define a predicate with `⇔`" },
    ]);
  }
  const [left, right] = sides;
  const head = headName(left, options);
  const isConstructor = (name: string): boolean =>
    scope
      .meanings(name)
      .some(({ term }) => term.kind === "const" && scope.datatypeMadeBy(term.constant));
  const parameters = parameterNames(left);
  for (const name of parameters) {
    if (name === head || isWildcard(name) || isConstructor(name)) parameters.delete(name);
  }
  return { tree, head, quantifiers, left, right, parameters };
}

function readEquation(reader: Reader, equation: Equation, nameWildcard: () => string): Slot {
  const { tree, quantifiers, left, right, parameters } = equation;
  const { variables } = reader;
  const { level } = variables;
  for (const name of parameters) variables.bind(new Variable(name));
  const root = new Slot(BOOL);
  const body = quantifiers.reduce((slot, binder) => readBindings(reader, binder, slot), root);
  // In a clause for `allelse`, `arg` is the same argument by another name.
  if (parameters.has("allelse") && !parameters.has("arg")) {
    variables.bind(new Variable("arg", variables.named("allelse").type));
  }
  const sides = reader.apply(body, reader.constant("min", "=", tree), 2, tree);
  const usual = reader.nameWildcard;
  reader.nameWildcard = nameWildcard;
  reader.read(left, sides[0]);
  reader.nameWildcard = usual;
  reader.read(right, sides[1]);
  variables.unbindTo(level);
  return root;
}

/** Gives `v0`, `v1` and so on, passing over the names that `tree` has. */
function wildcardNamer(tree: Tree): () => string {
  let taken: Set<string> | undefined;
  let count = 0;
  return () => {
    if (taken === undefined) {
      const names = (taken = new Set());
      walk(tree, (node) => node.kind === "name" && names.add(node.name));
    }
    while (taken.has(`v${count}`)) count++;
    return `v${count++}`;
  };
}

function relationOf(rule: Tree, options: TermOptions): string {
  let [, conclusion] = stripQuantifiers(rule);
  for (let sides = sidesOf(conclusion, "==>"); sides; sides = sidesOf(conclusion, "==>")) {
    conclusion = sides[1];
  }
  const name = headName(conclusion, options);
  const isNegation = conclusion.kind === "prefix" && (name === "~" || name === "¬");
  if (!isNegation && !["/\\", "\\/", "!", "?", "=", "<=>", "LET"].includes(name)) return name;
  const message = `a rule must conclude with the relation being defined, not with ${quote(conclusion)}`;
  throw new SourceError(message, spanOf(conclusion));
}

function finish(
  reader: Reader,
  clauses: readonly Clause[],
  slots: readonly Slot[],
  { warn }: TermOptions,
): TypedDefinition {
  const heads = clauses.map(({ head }) => reader.variables.named(head));
  const finisher = reader.solve(slots, warn);
  const { scope } = reader.environment;
  const inferred = slots.map((slot) => finisher.term(slot));
  const withLengths = withGuessedLengths(scope, inferred);
  const terms = inferred.map(withLengths);
  const varFor = (variable: Variable): Var => withLengths(finisher.variable(variable)) as Var;
  const typed = clauses.map(({ tree, label }, i): TypedClause => {
    let variables: Map<Var, Span> | undefined;
    return {
      term: terms[i],
      span: spanOf(tree),
      head: varFor(heads[i]),
      label,
      get variables() {
        return (variables ??= firstOccurrences(slots[i], varFor));
      },
    };
  });
  return {
    term: listMkConj(scope.signature, terms),
    functions: [...new Set(typed.map(({ head }) => head))],
    clauses: typed,
  };
}

function firstOccurrences(slot: Slot, varFor: (variable: Variable) => Var): Map<Var, Span> {
  const spans = new Map<Var, Span>();
  for (const leaf of leavesOf([slot])) {
    if (leaf.kind !== "variable") continue;
    const [variable, span] = [varFor(leaf.variable), spanAt(leaf.place)];
    if (span.start < (spans.get(variable)?.start ?? Infinity)) spans.set(variable, span);
  }
  return spans;
}
