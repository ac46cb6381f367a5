// Random well-typed terms over very few names, so that clashes between variables are common.
import fc from "fast-check";
import {
  ALPHA_TYPE,
  BOOL,
  FUN,
  intern,
  mkAbs,
  mkApp,
  mkEq,
  mkFunType,
  mkVar,
  mkVartype,
} from "../../src/kernel/index.ts";

const names = fc.constantFrom("x", "x'", "y");
const TYPES = [BOOL, ALPHA_TYPE, mkVartype("'b")];

export const smallTypes = fc.constantFrom(...TYPES);
export const smallVariables = fc.tuple(names, smallTypes).map((parts) => mkVar(...parts));

const made = new Map();

export function smallTerms(type, depth) {
  return intern(
    intern(made, type, () => new Map()),
    depth,
    () => {
      const variable = names.map((name) => mkVar(name, type));
      if (depth === 0) return variable;
      const join = (make, ...types) =>
        fc
          .tuple(...types.map((part) => smallTerms(part, depth - 1)))
          .map((parts) => make(...parts));
      if (type.operator === FUN) {
        const [domain, range] = type.args;
        const abstraction = fc
          .tuple(names, smallTerms(range, depth - 1))
          .map(([name, body]) => mkAbs(mkVar(name, domain), body));
        return fc.oneof(variable, abstraction, abstraction, abstraction);
      }
      return fc.oneof(
        variable,
        ...TYPES.map((arg) => join(mkApp, mkFunType(arg, type), arg)),
        ...(type === BOOL ? TYPES.map((side) => join(mkEq, side, side)) : []),
      );
    },
  );
}
