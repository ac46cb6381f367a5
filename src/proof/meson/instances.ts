/** Chooses the types at which polymorphic lemmas are used. */
import { EQUALS, INST_TYPE, bindTypes, intern, typeVariables, walk } from "../../kernel/index.ts";
import type { Const, Constant, Term, Theorem, Type, TypeVariable } from "../../kernel/index.ts";
import { TermMap, argumentTypes, foldTree } from "../../terms/index.ts";
import { isLogical } from "../propositional/formulas.ts";
import { fixedBy } from "../rules/index.ts";

/** Instances bring new constants, which call for more instances; this many times over. */
const ROUNDS = 3;
const INSTANCES_PER_LEMMA = 24;

type Bindings = Map<TypeVariable, Type>;

/** The types at which each constant is in use. Those of variables are filed under equality. */
class Uses {
  readonly #types = new Map<Constant, Set<Type>>();

  add(term: Term): void {
    for (const { constant, type } of landmarks(term))
      intern(this.#types, constant, () => new Set()).add(type);
  }

  of(constant: Constant): Iterable<Type> {
    return this.#types.get(constant) ?? [];
  }
}

/** The instances of `lemmas` whose constants meet those of `goals`, directly or through others. */
export function relevantInstances(lemmas: readonly Theorem[], goals: readonly Term[]): Theorem[] {
  const uses = new Uses();
  const found = lemmas.map(() => new TermMap<Theorem>());
  for (const goal of goals) uses.add(goal);
  for (let round = 0; round < ROUNDS; round++) {
    const added = lemmas.flatMap((lemma, i) => {
      const room = round === 0 ? INSTANCES_PER_LEMMA : INSTANCES_PER_LEMMA / 4 - found[i].size;
      const fresh = instancesOf(lemma, uses, round === ROUNDS - 1 && found[i].size === 0)
        .filter(({ concl }) => !found[i].has(concl))
        .slice(0, Math.max(room, 0));
      for (const instance of fresh) found[i].set(instance.concl, instance);
      return fresh;
    });
    for (const { concl } of added) uses.add(concl);
  }
  return found.flatMap((instances) => Array.from(instances, ([, instance]) => instance));
}

/** The smallest instances first. Those that leave a type undetermined count only as a last resort. */
function instancesOf(lemma: Theorem, uses: Uses, isLastResort: boolean): Theorem[] {
  const fixed: Bindings = new Map(Array.from(fixedBy(lemma).types ?? [], (type) => [type, type]));
  const marks = landmarks(lemma.concl).filter(({ type }) => type.isPolymorphic);
  const variables = [...typeVariables(marks.map(({ type }) => type))];
  const specific = marks.filter(({ constant }) => constant !== EQUALS);
  // The most demanding of the types says most about where the lemma is meant.
  const general = marks
    .filter(({ constant }) => constant === EQUALS)
    .sort((a, b) => sizeOf(b.type) - sizeOf(a.type));
  const isComplete = (bindings: Bindings): boolean =>
    variables.every((variable) => bindings.has(variable));

  let candidates = [fixed];
  for (const mark of specific)
    candidates = distinct([...extensions(candidates, mark, uses), ...candidates], variables);
  if (candidates.length > 1 || (specific.length > 0 && !isComplete(fixed) && !isLastResort)) {
    candidates = candidates.filter((bindings) => bindings !== fixed);
  }
  // What specific constants leave open is tried at the types of the problem.
  if (!candidates.some(isComplete)) {
    for (const mark of general) {
      const extended = extensions(candidates, mark, uses);
      if (extended.length > 0) candidates = distinct(extended, variables);
    }
  }
  const weight = (bindings: Bindings): number =>
    variables.reduce((sum, v) => sum + sizeOf(bindings.get(v) ?? v), 0);
  return candidates
    .filter((bindings) => isLastResort || isComplete(bindings))
    .sort((a, b) => weight(a) - weight(b))
    .map((bindings) => INST_TYPE(bindings, lemma));
}

function extensions(
  candidates: readonly Bindings[],
  { constant, type }: Landmark,
  uses: Uses,
): Bindings[] {
  return candidates.flatMap((bindings) =>
    [...uses.of(constant)].flatMap((use) => {
      const extended = new Map(bindings);
      return bindTypes(type, use, extended) ? [extended] : [];
    }),
  );
}

function distinct(candidates: readonly Bindings[], variables: readonly TypeVariable[]): Bindings[] {
  const kept: Bindings[] = [];
  for (const bindings of candidates) {
    if (kept.length === 4 * INSTANCES_PER_LEMMA) break;
    if (!kept.some((other) => variables.every((v) => other.get(v) === bindings.get(v))))
      kept.push(bindings);
  }
  return kept;
}

interface Landmark {
  readonly constant: Constant;
  readonly type: Type;
}

/** The constants of a term that are not logical, and the types of its variables and operands. */
function landmarks(root: Term): Landmark[] {
  const constants = new Set<Const>();
  const types = new Set<Type>();
  walk(root, (term) => {
    if (term.kind === "var") types.add(term.type);
    else if (term.kind === "const" && !isLogical(term)) constants.add(term);
    else if (term.kind === "app" && term.rand.kind !== "abs") types.add(term.rand.type);
    return true;
  });
  return [...constants, ...Array.from(types, (type) => ({ constant: EQUALS, type }))];
}

function sizeOf(type: Type): number {
  return foldTree<Type, number>(type, argumentTypes, (_, sizes) =>
    sizes.reduce((a, b) => a + b, 1),
  );
}
