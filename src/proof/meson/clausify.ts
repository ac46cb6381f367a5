/**
 * Turns theorems into clauses. A clause is kept as a proof of F from the opposites of its
 * literals, so clausifying is only proving hypotheses from simpler ones.
 */
import { ASSUME, EQ_MP, HolError, INST, aconv } from "../../kernel/index.ts";
import { freeVariables, intern, mkApp, mkEq, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { TermMap, destEq, destFunType, destNeg } from "../../terms/index.ts";
import { mkBool, mkForall, mkNeg, rator, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { introductions, type Way, type Witnesses } from "../propositional/introductions.ts";
import { AP_TERM, EXT, PROVE_HYP, SYM, clash } from "../rules/index.ts";
import { AtomReducer } from "./atoms.ts";
import { clauseCounter } from "./clause-count.ts";
import type { Definitions } from "./definitions.ts";

const LIMITS = { clauses: 20_000, "literals in a clause": 1_000, "nodes in an atom": 10_000 };

/** A subformula gets a name if multiplying it out would give more clauses than this. */
const NAMING_THRESHOLD = 24;

export interface Contradiction {
  readonly absurdity: Theorem;
  /** Hypotheses of it that are atoms or negated atoms. */
  readonly literals: readonly Term[];
}

interface Unfinished extends Contradiction {
  /** Hypotheses that may yet be taken apart. */
  readonly open: readonly Term[];
}

export class Clausifier {
  readonly #pending: Unfinished[] = [];
  readonly #named = new TermMap<boolean>();
  readonly #clauseCount = clauseCounter();
  readonly #atoms: AtomReducer;
  readonly #witnesses: Witnesses;
  #made = 0;

  constructor(
    private readonly origin: string,
    private readonly context: Context,
    private readonly definitions: Definitions,
  ) {
    this.#atoms = new AtomReducer(context, definitions, (theorem) => this.#assume(theorem));
    const unknowns = new TermMap<Var>();
    this.#witnesses = {
      unknown: (formula, bound) => intern(unknowns, formula, () => definitions.newUnknown(bound)),
      name: (choice) => definitions.name(choice),
    };
  }

  clausesOf(theorem: Theorem): Contradiction[] {
    const clauses: Contradiction[] = [];
    this.#assume(theorem);
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      this.context.tick();
      this.#check("literals in a clause", next.literals.length + next.open.length);
      if (next.open.length > 0) {
        this.#advance(next);
        continue;
      }
      this.#check("clauses", ++this.#made);
      clauses.push(next);
    }
    return clauses;
  }

  #check(what: keyof typeof LIMITS, count: number): void {
    if (count <= LIMITS[what]) return;
    throw new HolError(this.origin, `too many ${what}: the limit is ${LIMITS[what]}`);
  }

  #assume(theorem: Theorem): void {
    const denial = mkNeg(this.context.signature, theorem.concl);
    this.#pending.push({
      absurdity: clash(this.context, ASSUME(denial), theorem),
      literals: [],
      open: [denial],
    });
  }

  #advance({ absurdity, literals, open: [first, ...open] }: Unfinished): void {
    const atom = destNeg(first) ?? first;
    if (this.definitions.isUnknown(atom)) {
      // A clause with the literal b says no more than its instance at F.
      const value = [[atom, mkBool(this.context.signature, atom === first)]] as const;
      const reopened = [first, ...literals, ...open].map((formula) => subst(value, formula));
      this.#pending.push({ absurdity: INST(value, absurdity), literals: [], open: reopened });
      return;
    }
    const ways =
      this.#byName(first, open) ??
      introductions(this.context, first, this.#witnesses) ??
      this.#byCases(first, atom);
    if (ways) {
      for (const way of ways.toReversed()) this.#follow(way, { absurdity, literals, open });
      return;
    }
    const pointwise = this.#byExtensionality(first);
    if (pointwise) this.#follow(pointwise, { absurdity, literals, open });
    const earlier = literals.find((literal) => aconv(destNeg(literal) ?? literal, atom));
    if (!earlier) this.#pending.push({ absurdity, literals: [...literals, first], open });
    else if (aconv(earlier, first)) this.#pending.push({ absurdity, literals, open });
  }

  /** The largest formulas go first, so that they are the ones to be named. */
  #follow({ premises, prove }: Way, { absurdity, literals, open }: Unfinished): void {
    const sorted = [...premises, ...open].sort(
      (a, b) => this.#clauseCount(b) - this.#clauseCount(a),
    );
    this.#pending.push({ absurdity: PROVE_HYP(prove(), absurdity), literals, open: sorted });
  }

  /** A second way to prove that two particular functions are equal. */
  #byExtensionality(formula: Term): Way | undefined {
    const { context, definitions } = this;
    const [f, g] = destEq(formula) ?? [];
    const domain = f && destFunType(f.type)?.[0];
    if (!f || !g || !domain || [...freeVariables([formula])].some((v) => definitions.isUnknown(v)))
      return undefined;
    const x = context.genvar(domain);
    const premise = mkForall(context.signature, x, mkEq(mkApp(f, x), mkApp(g, x)));
    return { premises: [premise], prove: () => EXT(context, ASSUME(premise)) };
  }

  /** Proves `formula` from a new atom, and gives that atom clauses of its own. */
  #byName(formula: Term, others: readonly Term[]): Way[] | undefined {
    const count = this.#clauseCount(formula);
    if (count <= 1) return undefined;
    const factor = others.reduce((product, other) => product * this.#clauseCount(other), 1);
    if (factor <= 1 || count * factor <= NAMING_THRESHOLD) return undefined;
    const naming = this.definitions.name(formula);
    const name = rhs(naming.concl);
    if (!this.#named.has(formula)) {
      this.#named.set(formula, true);
      const denial = mkNeg(this.context.signature, name);
      const absurdity = clash(this.context, ASSUME(denial), EQ_MP(naming, ASSUME(formula)));
      this.#pending.push({ absurdity, literals: [denial], open: [formula] });
    }
    return [{ premises: [name], prove: () => EQ_MP(SYM(naming), ASSUME(name)) }];
  }

  #byCases(literal: Term, atom: Term): Way[] | undefined {
    this.#check("nodes in an atom", atom.size);
    return this.#atoms.cases(atom)?.map(({ test, equation }) => {
      const lifted = literal === atom ? equation : AP_TERM(rator(literal), equation);
      const simpler = rhs(lifted.concl);
      return {
        premises: test ? [test, simpler] : [simpler],
        prove: () => EQ_MP(SYM(lifted), ASSUME(simpler)),
      };
    });
  }
}
