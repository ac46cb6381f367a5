// Making types, and taking them apart.
import { HolError } from "../../kernel/index.ts";
import * as kernel from "../../kernel/index.ts";
import * as terms from "../../terms/index.ts";
import { constant, pure, withContext, type Table } from "../interpreter/binding.ts";
import { bool, holType, list, mapped } from "../interpreter/kinds.ts";
import { string, substitution, term, tuple } from "../interpreter/kinds.ts";

const typeVariable = mapped(
  holType,
  (type, origin) => {
    if (type.kind !== "variable") throw new HolError(origin, "not a type variable", type);
    return type;
  },
  (type) => type,
);
export const typeSubstitution = substitution(typeVariable, holType);

export const TYPES: Table = {
  bool: constant("The type of truth values.", holType, kernel.BOOL),
  ind: constant("The type of individuals.", holType, kernel.IND),
  alpha: constant("The type 'a.", holType, kernel.ALPHA_TYPE),
  beta: constant("The type 'b.", holType, kernel.mkVartype("'b")),
  gamma: constant("The type 'c.", holType, kernel.mkVartype("'c")),
  delta: constant("The type 'd.", holType, kernel.mkVartype("'d")),
  "numSyntax.num": withContext("The type num.", [], holType, ({ signature }) =>
    terms.numType(signature),
  ),
  "-->": pure("Makes a function type.", [tuple(holType, holType)], holType, ([a, b]) =>
    kernel.mkFunType(a, b),
  ),
  dom_rng: pure(
    "The domain and range of a function type.",
    [holType],
    tuple(holType, holType),
    (type) => terms.orFail(terms.destFunType(type), "dom_rng", "not a function type", type),
  ),
  mk_vartype: pure("Makes a type variable.", [string], holType, kernel.mkVartype),
  dest_vartype: pure("The name of a type variable.", [typeVariable], string, ({ name }) => name),
  is_vartype: pure(
    "Whether a type is a variable.",
    [holType],
    bool,
    ({ kind }) => kind === "variable",
  ),
  mk_type: withContext(
    "Applies the newest type operator of that name.",
    [tuple(string, list(holType))],
    holType,
    ({ signature }, [name, args]) => {
      const operator = signature.theories
        .flatMap((theory) => signature.typeOperator(theory, name) ?? [])
        .at(-1);
      return kernel.mkType(terms.orFail(operator, "mk_type", `${name} not found`), args);
    },
  ),
  dest_type: pure(
    "The operator and arguments of a type.",
    [holType],
    tuple(string, list(holType)),
    (type) => {
      if (type.kind === "variable") throw new HolError("dest_type", "a type variable", type);
      return [type.operator.name, [...type.args]];
    },
  ),
  type_of: pure("The type of a term.", [term], holType, ({ type }) => type),
  type_vars: pure("The variables of a type.", [holType], list(holType), (type) =>
    kernel.typeVariables([type]),
  ),
  type_vars_in_term: pure(
    "The type variables of a term.",
    [term],
    list(holType),
    kernel.typeVariablesIn,
  ),
  type_subst: pure(
    "Instantiates a type's variables.",
    [typeSubstitution, holType],
    holType,
    (theta, type) => kernel.typeInstantiator(new Map(theta))(type),
  ),
  match_type: pure(
    "The substitution that turns one type into another.",
    [holType, holType],
    typeSubstitution,
    terms.requireTypeMatch,
  ),
};
