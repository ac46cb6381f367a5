// From a preterm whose names have one meaning each to a kernel term.
import { inst, mkAbs, mkConst, mkVar, type Term, type Var } from "../../kernel/index.ts";
import { applyReducing, listMkApp } from "../../terms/index.ts";
import { SourceError, type Diagnostic } from "../../syntax/diagnostic.ts";
import { compileCase } from "../match/compile.ts";
import { PatternError } from "../match/patterns.ts";
import type { Scope } from "../scope/scope.ts";
import { isIdentityInjection } from "../special-names.ts";
import { quote, spanAt, type Place } from "./place.ts";
import type { Branch, Occurrence, Ready, Slot, Use, Variable } from "./preterm.ts";
import type { Settler } from "./settle.ts";

interface Frame {
  readonly node: Branch;
  readonly parts: readonly Slot[];
  readonly terms: Term[];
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
    for (let node = root.term; ;) {
      while ("parts" in node) {
        const parts = this.#enter(node);
        frames.push({ node, parts, terms: [] });
        node = parts[0].term;
      }
      let term = this.#leaf(node);
      let frame = frames.at(-1);
      for (; frame && frame.terms.push(term) === frame.parts.length; frame = frames.at(-1)) {
        term = this.#join(frame);
        frames.pop();
      }
      if (frame === undefined) return term;
      node = frame.parts[frame.terms.length].term;
    }
  }

  variable(variable: Variable): Var {
    return mkVar(variable.name, this.#settler.settle(variable.type));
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
    const { term, parameters } = node.meanings[0];
    if (parameters.length === 0) return term;
    if (term.kind === "const") return mkConst(term.constant, this.#settler.settle(node.type));
    const images = (node.images ?? []).map((image) => this.#settler.settle(image));
    return inst(
      parameters.map((parameter, i) => [parameter, images[i]]),
      term,
    );
  }

  #join({ node, parts, terms }: Frame): Term {
    const first = terms[0];
    switch (node.kind) {
      case "annotation":
        return first;
      case "abstraction":
        return mkAbs(first as Var, terms[1]);
      case "case":
        return this.#case(parts, terms);
      case "application":
        if (parts[0].term.kind === "use") {
          if (first.kind === "abs") return applyReducing(first, terms.slice(1));
          if (isIdentityInjection(first)) return terms[1];
        }
        return listMkApp(first, terms.slice(1));
    }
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
      throw new SourceError(`${quote(place)} cannot be a pattern: ${error.reason}`, spanAt(place));
    }
  }
}
