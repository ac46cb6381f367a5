// A kernel type as a syntax tree.
import type { TypeInfix } from "../../grammar/rule.ts";
import { isAscii } from "../../grammar/characters.ts";
import { bindTypes, typeVariables } from "../../kernel/index.ts";
import type { Type, TypeApplication, TypeVariable } from "../../kernel/index.ts";
import { token } from "../../syntax/build.ts";
import type { TypeTree } from "../../syntax/tree.ts";
import { qualifiedName } from "../../terms/constants.ts";
import { typeArgumentsOf } from "../../terms/types.ts";
import { sizeOfIndexType } from "../index-types.ts";
import type { TypeName } from "../scope/meaning.ts";
import type { Environment } from "../scope/scope.ts";

export type Symbols = "ascii" | "unicode";

/** A type under one of its names. It has a theory when the name alone means something else. */
interface Named {
  readonly name: string;
  readonly theory?: string;
  readonly args: readonly Type[];
}

export function typeTree(type: Type, environment: Environment, symbols: Symbols): TypeTree {
  if (type.kind === "variable") return variableTree(type, symbols);
  const size = sizeOfIndexType(type);
  if (size && size > 1n)
    return { kind: "type-numeral", value: size, token: token(`${size}`, "type") };

  const treeOf = (part: Type): TypeTree => typeTree(part, environment, symbols);
  const named = bestName(type, environment);
  if (named.name === "cart" && named.args.length === 2 && typeArgumentsOf(type, "fcp", "cart")) {
    const [element, index] = type.args.map(treeOf);
    return { kind: "array-type", element, open: token("["), index, close: token("]") };
  }
  const infix = infixFor(named, environment, symbols);
  if (infix) {
    const operands = operandsOfChain(named, infix, environment).map(treeOf);
    const operators = operands.slice(1).map(() => ({ infix, token: token(infix.token) }));
    return { kind: "type-chain", operands, operators };
  }
  const args = named.args.map(treeOf);
  const { name, theory } = named;
  const text = theory === undefined ? name : qualifiedName({ theory, name });
  return {
    kind: "type-application",
    argument: grouped(args),
    name,
    theory,
    token: token(text, "type"),
  };
}

function variableTree({ name }: TypeVariable, symbols: Symbols): TypeTree {
  // `'l` stays as it is, since its Greek letter is the binder.
  const isGreek = symbols === "unicode" && /^'[a-km-y]$/.test(name);
  const text = isGreek ? String.fromCharCode(name.charCodeAt(1) - 0x61 + 0x3b1) : name;
  return { kind: "type-variable", name, token: token(text, "type") };
}

/** The most specific name that fits, and of those the newest. */
function bestName(type: TypeApplication, { scope }: Environment): Named {
  let best: TypeName | undefined;
  let args = type.args;
  for (const candidate of scope.typeNamesHeadedBy(type.operator)) {
    const bindings = new Map<TypeVariable, Type>();
    if (!bindTypes(candidate.type, type, bindings)) continue;
    if (best && specificity(candidate.type) <= specificity(best.type)) continue;
    best = candidate;
    args = candidate.parameters.map((parameter) => bindings.get(parameter) ?? parameter);
  }
  const { name, theory } = best ?? type.operator;
  return best && scope.typeName(name) === best ? { name, args } : { name, theory, args };
}

/** Greater for a proper instance: it counts operators, and repeats of a variable. */
export function specificity(pattern: Type): number {
  const size = (type: Type): number =>
    type.kind === "variable" ? 1 : type.args.reduce((sum, arg) => sum + size(arg), 1);
  return size(pattern) - typeVariables([pattern]).size;
}

function infixFor(named: Named, { grammar }: Environment, symbols: Symbols): TypeInfix | undefined {
  if (named.theory !== undefined || named.args.length !== 2) return undefined;
  return grammar.tables.typeInfixes.findLast(
    (infix) => infix.name === named.name && (symbols === "unicode" || isAscii(infix.token)),
  );
}

/** The operands of a run of one infix that associates to the right, as `a -> b -> c` does. */
function operandsOfChain(first: Named, infix: TypeInfix, environment: Environment): Type[] {
  const operands = [first.args[0]];
  let last = first.args[1];
  while (infix.assoc === "right" && last.kind === "application") {
    const { name, theory, args } = bestName(last, environment);
    if (name !== first.name || theory !== undefined) break;
    operands.push(args[0]);
    last = args[1];
  }
  return [...operands, last];
}

function grouped(types: readonly TypeTree[]): TypeTree | undefined {
  if (types.length < 2) return types[0];
  const commas = types.slice(1).map(() => token(","));
  return { kind: "type-group", open: token("("), types, commas, close: token(")") };
}
