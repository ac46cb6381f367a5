// The commands of OpenTheory's article format, versions 5 and 6, on our kernel.
import {
  ABS,
  INST,
  aconv,
  defineConstant,
  defineType,
  freeVariables,
  intern,
  markedTheorem,
} from "../../kernel/index.ts";
import { mkAbs, mkApp, mkConst, mkType, mkVar } from "../../kernel/index.ts";
import { ALPHA_TYPE, BOOL, EQUALS, FUN, SELECT } from "../../kernel/index.ts";
import type { Constant, Term, TypeOperator, Var } from "../../kernel/index.ts";
import { destEq, rhs, Signature } from "../../terms/index.ts";
import { PROVE_HYP, SYM } from "../rules/index.ts";
import { inference, typeVariable } from "./inferences.ts";
import { itemsOf, pairOf, refuse, Stack, type Cell, type Item } from "./stack.ts";

const THEORY = "article";
const SINCE_VERSION_6 = new Set(["defineConstList", "hdTl", "pragma", "proveHyp", "sym", "trans"]);

/** One run of one article, in a signature of its own. */
export class Machine {
  readonly stack = new Stack();
  readonly counts = { inferences: 0, assumptions: 0, definitions: 0, theorems: 0 };
  #version = 5;
  #isStarted = false;
  readonly #dictionary = new Map<number, Item>();
  readonly #signature = new Signature();
  readonly #operators = new Map<string, TypeOperator>([
    ["bool", BOOL.operator],
    ["->", FUN],
  ]);
  readonly #constants = new Map<string, Constant>([
    ["=", EQUALS],
    ["select", SELECT],
  ]);

  run(command: string): void {
    if (this.#version < 6 && SINCE_VERSION_6.has(command)) refuse("this command needs version 6");
    const isKnown =
      this.#shuffle(command) ||
      this.#build(command) ||
      this.#infer(command) ||
      this.#declare(command);
    if (!isKnown) refuse("there is no such command");
    this.#isStarted = true;
  }

  #shuffle(command: string): boolean {
    const { stack } = this;
    switch (command) {
      case "ref":
      case "remove": {
        const key = stack.pop("number");
        stack.pushItem(this.#dictionary.get(key) ?? refuse(`nothing is stored under ${key}`));
        if (command === "remove") this.#dictionary.delete(key);
        return true;
      }
      case "def": {
        const key = stack.pop("number");
        const item = stack.popItem();
        this.#dictionary.set(key, item);
        stack.pushItem(item);
        return true;
      }
      case "nil":
        stack.push("list", undefined);
        return true;
      case "cons": {
        const tail = stack.pop("list");
        stack.push("list", { head: stack.popItem(), tail });
        return true;
      }
      case "hdTl": {
        const { head, tail } = stack.pop("list") ?? refuse("the list is empty");
        stack.pushItem(head);
        stack.push("list", tail);
        return true;
      }
      case "pop":
      case "pragma":
        stack.popItem();
        return true;
      default:
        return false;
    }
  }

  #build(command: string): boolean {
    const { stack } = this;
    switch (command) {
      case "appTerm": {
        const operand = stack.pop("term");
        stack.push("term", mkApp(stack.pop("term"), operand));
        return true;
      }
      case "absTerm": {
        const body = stack.pop("term");
        stack.push("term", mkAbs(stack.pop("variable"), body));
        return true;
      }
      case "varTerm":
        stack.push("term", stack.pop("variable"));
        return true;
      case "constTerm": {
        const type = stack.pop("type");
        stack.push("term", mkConst(stack.pop("constant"), type));
        return true;
      }
      case "var": {
        const type = stack.pop("type");
        stack.push("variable", mkVar(stack.pop("name"), type));
        return true;
      }
      case "varType":
        stack.push("type", typeVariable(stack.pop("name")));
        return true;
      case "opType": {
        const args = stack.popAll("type");
        stack.push("type", mkType(stack.pop("type operator")(args.length), args));
        return true;
      }
      default:
        return false;
    }
  }

  #infer(command: string): boolean {
    const theorem = inference(command, this.stack);
    if (theorem === undefined) return false;
    this.stack.push("theorem", theorem);
    this.counts.inferences++;
    return true;
  }

  #declare(command: string): boolean {
    const { stack } = this;
    switch (command) {
      case "version":
        if (this.#isStarted) refuse("the version must come first");
        this.#version = stack.pop("number");
        if (this.#version !== 5 && this.#version !== 6) refuse("only versions 5 and 6 are read");
        return true;
      case "typeOp": {
        const name = stack.pop("name");
        const declare = (arity: number): TypeOperator =>
          this.#signature.declareType(THEORY, name, arity);
        stack.push("type operator", (arity) => intern(this.#operators, name, () => declare(arity)));
        return true;
      }
      case "const": {
        const name = stack.pop("name");
        const declare = (): Constant => this.#signature.declareConstant(THEORY, name, ALPHA_TYPE);
        stack.push("constant", intern(this.#constants, name, declare));
        return true;
      }
      case "axiom": {
        const conclusion = stack.pop("term");
        stack.push(
          "theorem",
          markedTheorem("article assumption", stack.popAll("term"), conclusion),
        );
        this.counts.assumptions++;
        return true;
      }
      case "thm":
        this.#export();
        return true;
      case "defineConst": {
        const term = stack.pop("term");
        const { constant, theorem } = this.#defineConstant(stack.pop("name"), term);
        stack.push("constant", constant);
        stack.push("theorem", theorem);
        return true;
      }
      case "defineConstList":
        this.#defineConstants();
        return true;
      case "defineTypeOp":
        this.#defineType();
        return true;
      default:
        return false;
    }
  }

  #export(): void {
    const conclusion = this.stack.pop("term");
    const allowed = this.stack.popAll("term");
    const { hyps, concl } = this.stack.pop("theorem");
    if (!aconv(concl, conclusion)) refuse("the theorem is not the one that is claimed");
    if (!hyps.every((hyp) => allowed.some((term) => aconv(term, hyp)))) {
      refuse("the theorem has a hypothesis that the claim lacks");
    }
    this.counts.theorems++;
  }

  #defineConstant(name: string, term: Term): ReturnType<typeof defineConstant> {
    const definition = defineConstant(THEORY, name, term);
    if (name !== "=" && name !== "select") this.#constants.set(name, definition.constant);
    this.counts.definitions++;
    return definition;
  }

  /** v₁ = t₁, …, vₙ = tₙ ⊢ p  ⟹  ⊢ p[c₁/v₁ … cₙ/vₙ] */
  #defineConstants(): void {
    const theorem = this.stack.pop("theorem");
    const named = itemsOf(this.stack.pop("list")).map((item) => pairOf("name", "variable", item));
    const witnesses = new Map(
      theorem.hyps.map((hyp) => destEq(hyp) ?? refuse("a hypothesis is no equation")),
    );
    const definitions = named.map(([name, variable]) => ({
      variable,
      ...this.#defineConstant(
        name,
        witnesses.get(variable) ?? refuse(`no hypothesis gives ${variable.name}`),
      ),
    }));
    const result = definitions.reduce(
      (sofar, definition) => PROVE_HYP(definition.theorem, sofar),
      INST(
        definitions.map(({ variable, constant }) => [variable, mkConst(constant)]),
        theorem,
      ),
    );
    if (result.hyps.length > 0) refuse("a hypothesis is left that defines none of the constants");
    if (freeVariables([result.concl]).size > 0) refuse("the conclusion has another free variable");
    this.stack.push(
      "list",
      definitions.reduceRight<Cell | undefined>(
        (tail, { constant }) => ({ head: { sort: "constant", value: constant }, tail }),
        undefined,
      ),
    );
    this.stack.push("theorem", result);
  }

  #defineType(): void {
    const { stack } = this;
    const inhabited = stack.pop("theorem");
    const parameters = stack.popAll("name").map(typeVariable);
    const [rep, abs, type] = [stack.pop("name"), stack.pop("name"), stack.pop("name")];
    const made = defineType(THEORY, { type, abs, rep }, parameters, inhabited);
    this.#operators.set(type, made.operator);
    this.#constants.set(abs, made.abs).set(rep, made.rep);
    this.counts.definitions++;
    stack.push("type operator", () => made.operator);
    stack.push("constant", made.abs);
    stack.push("constant", made.rep);
    // Version 6 states both under a λ:  ⊢ (λa. abs (rep a)) = λa. a,  ⊢ (λr. rep (abs r) = r) = λr. P r
    const [a, r] = [rhs(made.absRep.concl), rhs(rhs(made.repAbs.concl))] as Var[];
    stack.push("theorem", this.#version < 6 ? made.absRep : ABS(a, made.absRep));
    stack.push("theorem", this.#version < 6 ? made.repAbs : ABS(r, SYM(made.repAbs)));
  }
}
