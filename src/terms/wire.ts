/** Types and terms as plain JSON. */
import { HolError, checkVar, mkAbs, mkApp, mkVar, mkVartype } from "../kernel/index.ts";
import type { Term, Type } from "../kernel/index.ts";
import { partsOf } from "./basic.ts";
import { constantAt, qualifiedName, splitQualifiedName } from "./constants.ts";
import { foldTree } from "./fold.ts";
import type { Signature } from "./signature.ts";
import { argumentTypes, typeNamed } from "./types.ts";

/** A variable's name, or a qualified operator followed by its arguments. */
export type WireType = string | readonly WireType[];
export type WireTerm =
  | readonly ["var" | "const", name: string, type: WireType]
  | readonly ["app" | "abs", WireTerm, WireTerm];

export function typeToWire(root: Type, done = new Map<Type, WireType>()): WireType {
  return foldTree<Type, WireType>(
    root,
    argumentTypes,
    (type, args) =>
      type.kind === "variable" ? type.name : [qualifiedName(type.operator), ...args],
    done,
  );
}

export function termToWire(root: Term): WireTerm {
  const types = new Map<Type, WireType>();
  return foldTree<Term, WireTerm>(root, partsOf, (term, [first, second]) => {
    if (term.kind === "app" || term.kind === "abs") return [term.kind, first, second];
    const name = term.kind === "var" ? term.name : qualifiedName(term.constant);
    return [term.kind, name, typeToWire(term.type, types)];
  });
}

/** `wire` may be anything that was read from a file: what is malformed is refused. */
export function typeFromWire(signature: Signature, wire: unknown): Type {
  return foldTree<unknown, Type>(
    wire,
    (node) => (Array.isArray(node) ? node.slice(1) : []),
    (node, args) => {
      if (typeof node === "string") return mkVartype(node);
      const [theory, name] = qualified(Array.isArray(node) ? node[0] : undefined);
      return typeNamed(signature, theory, name, args);
    },
  );
}

export function termFromWire(signature: Signature, wire: unknown): Term {
  return foldTree<unknown, Term>(
    wire,
    (node) => {
      const [kind, ...parts] = triple(node);
      return kind === "app" || kind === "abs" ? parts : [];
    },
    (node, [first, second]) => {
      const [kind, name, type] = triple(node);
      if (kind === "app") return mkApp(first, second);
      if (kind === "const")
        return constantAt(signature, ...qualified(name), typeFromWire(signature, type));
      if (kind === "var" && typeof name === "string")
        return mkVar(name, typeFromWire(signature, type));
      if (kind !== "abs") throw malformed('"var" and a name, "const", "app" or "abs"');
      checkVar("from_wire", first);
      return mkAbs(first, second);
    },
  );
}

function triple(node: unknown): unknown[] {
  if (Array.isArray(node) && node.length === 3) return node;
  throw malformed("a term, which is a list of three");
}

function qualified(name: unknown): [theory: string, name: string] {
  const parts = typeof name === "string" ? splitQualifiedName(name) : undefined;
  if (!parts) throw malformed("a name of the form theory$name");
  return parts;
}

function malformed(expected: string): HolError {
  return new HolError("from_wire", `expected ${expected}`);
}
