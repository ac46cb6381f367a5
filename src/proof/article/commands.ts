/** The commands of OpenTheory's article format, versions 5 and 6, on our kernel. */
import { ABS, ASSUME, BETA, DEDUCT_ANTISYM, EQ_MP, INST } from "../../kernel/index.ts";
import { INST_TYPE, MK_COMB, REFL, TRANS, aconv } from "../../kernel/index.ts";
import { markedTheorem, mkAbs, mkApp, mkConst, mkType, mkVar } from "../../kernel/index.ts";
import type { Theorem } from "../../kernel/index.ts";
import { TermMap } from "../../terms/index.ts";
import { PROVE_HYP, SYM } from "../rules/index.ts";
import { defineConst, defineConstList, defineTypeOp } from "./definitions.ts";
import type { Machine } from "./machine.ts";
import { itemsOf, pairOf, refuse, typeVariable, type Item, type Stack } from "./stack.ts";

type Command = (machine: Machine) => void;

const ON_ANY_VALUE: Record<string, Command> = {
  def({ stack, dictionary }) {
    const key = stack.pop("number");
    dictionary.set(key, stack.top());
  },
  ref: (machine) => machine.stack.pushItem(stored(machine, machine.stack.pop("number"))),
  remove(machine) {
    const key = machine.stack.pop("number");
    machine.stack.pushItem(stored(machine, key));
    machine.dictionary.delete(key);
  },
  nil: ({ stack }) => stack.push("list", undefined),
  cons: ({ stack }) => stack.push("list", { tail: stack.pop("list"), head: stack.popItem() }),
  hdTl: since6(({ stack }) => {
    const { head, tail } = stack.pop("list") ?? refuse("the list is empty");
    stack.pushItem(head);
    stack.push("list", tail);
  }),
  pop: ({ stack }) => stack.popItem(),
  pragma: since6(({ stack }) => stack.popItem()),
};

const TYPES_AND_TERMS: Record<string, Command> = {
  typeOp(machine) {
    const name = machine.stack.pop("name");
    machine.stack.push("type operator", (arity) => machine.operator(name, arity));
  },
  varType: ({ stack }) => stack.push("type", typeVariable(stack.pop("name"))),
  opType({ stack }) {
    const args = stack.popAll("type");
    stack.push("type", mkType(stack.pop("type operator")(args.length), args));
  },
  const: (machine) => machine.stack.push("constant", machine.constant(machine.stack.pop("name"))),
  constTerm({ stack }) {
    const type = stack.pop("type");
    stack.push("term", mkConst(stack.pop("constant"), type));
  },
  var({ stack }) {
    const type = stack.pop("type");
    stack.push("variable", mkVar(stack.pop("name"), type));
  },
  varTerm: ({ stack }) => stack.push("term", stack.pop("variable")),
  appTerm({ stack }) {
    const operand = stack.pop("term");
    stack.push("term", mkApp(stack.pop("term"), operand));
  },
  absTerm({ stack }) {
    const body = stack.pop("term");
    stack.push("term", mkAbs(stack.pop("variable"), body));
  },
};

const INFERENCES: Record<string, Command> = {
  refl: inference((stack) => REFL(stack.pop("term"))),
  assume: inference((stack) => ASSUME(stack.pop("term"))),
  betaConv: inference((stack) => BETA(stack.pop("term"))),
  absThm: inference((stack) => {
    const theorem = stack.pop("theorem");
    return ABS(stack.pop("variable"), theorem);
  }),
  appThm: fromTwo(MK_COMB),
  deductAntisym: fromTwo(DEDUCT_ANTISYM),
  eqMp: fromTwo(EQ_MP),
  subst: inference(substituted),
  proveHyp: since6(fromTwo(PROVE_HYP)),
  sym: since6(inference((stack) => SYM(stack.pop("theorem")))),
  trans: since6(fromTwo(TRANS)),
};

const STATEMENTS: Record<string, Command> = {
  version(machine) {
    if (machine.version !== undefined) refuse("the version must come first");
    machine.version = machine.stack.pop("number");
    if (machine.version !== 5 && machine.version !== 6) refuse("only versions 5 and 6 are read");
  },
  axiom({ stack, counts }) {
    const conclusion = stack.pop("term");
    stack.push("theorem", markedTheorem("article assumption", stack.popAll("term"), conclusion));
    counts.assumptions++;
  },
  thm({ stack, counts }) {
    const conclusion = stack.pop("term");
    const allowed = new TermMap(stack.popAll("term").map((term) => [term, true]));
    const { hyps, concl } = stack.pop("theorem");
    if (!aconv(concl, conclusion)) refuse("the theorem is not the one that is claimed");
    if (!hyps.every((hyp) => allowed.has(hyp))) {
      refuse("the theorem has a hypothesis that the claim lacks");
    }
    counts.theorems++;
  },
  defineConst,
  defineConstList: since6(defineConstList),
  defineTypeOp,
};

const COMMANDS = new Map(
  Object.entries({ ...ON_ANY_VALUE, ...TYPES_AND_TERMS, ...INFERENCES, ...STATEMENTS }),
);

export function runCommand(name: string, machine: Machine): void {
  if (name !== "version") machine.version ??= 5;
  (COMMANDS.get(name) ?? refuse("there is no such command"))(machine);
}

function since6(command: Command): Command {
  return (machine) =>
    machine.version === 5 ? refuse("this command needs version 6") : command(machine);
}

function stored({ dictionary }: Machine, key: number): Item {
  return dictionary.get(key) ?? refuse(`nothing is stored under ${key}`);
}

function inference(rule: (stack: Stack) => Theorem): Command {
  return ({ stack, counts }) => {
    stack.push("theorem", rule(stack));
    counts.inferences++;
  };
}

function fromTwo(rule: (first: Theorem, second: Theorem) => Theorem): Command {
  return inference((stack) => {
    const second = stack.pop("theorem");
    return rule(stack.pop("theorem"), second);
  });
}

function substituted(stack: Stack): Theorem {
  const theorem = stack.pop("theorem");
  const [typeItems, termItems] = pairOf("list", "list", stack.popItem()).map(itemsOf);
  const types = typeItems.map((item) => {
    const [name, type] = pairOf("name", "type", item);
    return [typeVariable(name), type] as const;
  });
  const terms = termItems.map((item) => pairOf("variable", "term", item));
  const typed = types.length === 0 ? theorem : INST_TYPE(types, theorem);
  return terms.length === 0 ? typed : INST(terms, typed);
}
