// From a preterm whose names have one meaning each to a kernel term.
import { mkAbs, mkApp, mkVar, type Term, type Var } from "../../kernel/index.ts";
import { applyReducing } from "../../terms/index.ts";
import { type Diagnostic } from "../../syntax/diagnostic.ts";
import { compileCase } from "../match/compile.ts";
import { PatternError } from "../match/patterns.ts";
import type { Scope } from "../scope/scope.ts";
import { isIdentityInjection } from "../special-names.ts";
import { quote, spanAt, type Place } from "./place.ts";
import { isBranch } from "./preterm.ts";
import type { Branch, Occurrence, Ready, Slot, Use, Variable } from "./preterm.ts";
import type { Settler } from "./settle.ts";

/** A branch whose parts are being finished. Their terms gather on a stack from `base` up. */
interface Frame {
  readonly node: Branch;
  readonly parts: readonly Slot[];
  readonly base: number;
}

export class Finisher {
  readonly #scope: Scope;
  readonly #settler: Settler;
  readonly #warn: ((warning: Diagnostic) => void) | undefined;

  constructor(scope: Scope, settler: Settler, warn?: (warning: Diagnostic) => void) {
    this.#scope = scope;
    this.#settler = settler;
    this.#warn = warn;
  }

  /** Goes from left to right, since that is the order in which type variables get their names. */
  term(root: Slot): Term {
    const frames: Frame[] = [];
    const terms: Term[] = [];
    for (let node = root.term; ;) {
      while (isBranch(node)) {
        const parts = this.#enter(node);
        frames.push({ node, parts, base: terms.length });
        node = parts[0].term;
      }
      let term = this.#leaf(node);
      for (;;) {
        if (frames.length === 0) return term;
        const frame = frames[frames.length - 1];
        const done = terms.push(term) - frame.base;
        if (done < frame.parts.length) {
          node = frame.parts[done].term;
          break;
        }
        term = this.#join(frame, terms);
        while (terms.length > frame.base) terms.pop();
        frames.pop();
      }
    }
  }

  variable(variable: Variable): Var {
    return (variable.settled ??= mkVar(variable.name, this.#settler.settle(variable.type)));
  }

  #enter(node: Branch): readonly Slot[] {
    let { parts } = node;
    if (node.kind === "case") {
      this.#settler.settle(parts[0].type);
      this.#settler.settle(node.type);
    } else if (node.kind === "application") {
      // A pattern takes its arguments through parentheses too.
      for (let head = parts[0].term; head.kind === "application"; head = parts[0].term) {
        parts = head.parts.concat(parts.slice(1));
      }
    }
    return parts;
  }

  #leaf(node: Occurrence | Use | Ready): Term {
    if (node.kind === "variable") return this.variable(node.variable);
    if (node.kind === "ready") return node.term;
    const { meanings, images } = node;
    if (!images?.length) return meanings[0].term;
    return meanings[0].at(images.map((image) => this.#settler.settle(image)));
  }

  #join({ node, parts, base }: Frame, terms: readonly Term[]): Term {
    let term = terms[base];
    if (node.kind === "abstraction") return mkAbs(term as Var, terms[base + 1]);
    if (node.kind === "case") return this.#case(parts, terms.slice(base));
    const head = parts[0].term;
    if (node.kind === "application" && head.kind === "use") {
      if (term.kind === "abs") return applyReducing(term, terms.slice(base + 1));
      if (isIdentityInjection(term) && !isQualified(head.place)) return terms[base + 1];
    }
    for (let i = base + 1; i < terms.length; i++) term = mkApp(term, terms[i]);
    return term;
  }

  #case(parts: readonly Slot[], [subject, ...arms]: readonly Term[]): Term {
    const rows = Array.from({ length: arms.length / 2 }, (_, row) => {
      return { patterns: [arms[2 * row]], result: arms[2 * row + 1] };
    });
    const placeOf = (row: number): Place => parts[2 * row + 1].term.place;
    try {
      const { term, redundant } = compileCase(this.#scope, subject, rows);
      for (const place of redundant.map(placeOf)) {
        const message = `the arm for ${quote(place)} is never reached: earlier arms cover it`;
        this.#warn?.({ severity: "warning", message, ...spanAt(place) });
      }
      return term;
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const place = placeOf(error.row);
      throw error.at(spanAt(place), `${quote(place)} cannot be a pattern`, this.#scope);
    }
  }
}

function isQualified(place: Place): boolean {
  return place.kind === "name" && place.theory !== undefined;
}
