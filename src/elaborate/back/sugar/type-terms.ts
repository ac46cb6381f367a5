// The terms that are written with a type: `(:α)` and `𝕌(:α)`.
import type { Type } from "../../../kernel/index.ts";
import { operator, parenthesized, token } from "../../../syntax/build.ts";
import { isConstant } from "../../../terms/constants.ts";
import type { Call, Form, Tree } from "../form.ts";
import type { Unparser } from "../unparser.ts";

export function typeAsTerm({ head }: Call, unparser: Unparser): Form | undefined {
  const { type } = head;
  if (type.kind === "variable") return undefined;
  if (isConstant(head, "bool", "the_value")) {
    return { arity: 0, build: () => itself(type.args[0], unparser) };
  }
  if (!isConstant(head, "pred_set", "UNIV")) return undefined;
  const rule = unparser.rule(unparser.symbols === "unicode" ? "𝕌" : "univ");
  if (rule?.fixity !== "prefix") return undefined;
  const operand = itself(type.args[0], unparser);
  return { arity: 0, build: () => ({ kind: "prefix", operator: operator(rule), operand }) };
}

function itself(type: Type, unparser: Unparser): Tree {
  return parenthesized({ kind: "itself", colon: token(":"), type: unparser.type(type) });
}
