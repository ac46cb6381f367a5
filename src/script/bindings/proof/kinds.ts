/** The ML types of proof tools. */
import { HolError, isTheorem, type Theorem } from "../../../kernel/index.ts";
import type { Rewrite } from "../../../proof/rewrite/index.ts";
import { sourceOf } from "../../../proof/rewrite/rule.ts";
import { convert, type Conv } from "../../../proof/rules/index.ts";
import { isRewrite, type Fragment, type Hint, type Simpset } from "../../../proof/simp/simpset.ts";
import { apply, unlessFailed } from "../../../proof/tactics/index.ts";
import type { Position, Tactic, TheoremTactic } from "../../../proof/tactics/index.ts";
import { fn, list, mapped, opaque, term, theorem, type Kind } from "../../interpreter/kinds.ts";
import * as kinds from "../../interpreter/kinds.ts";

/** However one of these fails, the failure tells the goal that it was given. */
export const tactic = mapped<Tactic, Tactic>(
  kinds.tactic,
  (outer) => outer,
  (inner) => (goal, context) => apply(inner, goal, context),
);

export const theoremTactic: Kind<TheoremTactic> = fn(theorem, tactic, "thm_tactic");
export const theoremTactical = fn(theoremTactic, theoremTactic, "thm_tactical");
export const rule = fn(theorem, theorem, "rule");

/** As in ML it is also a function of a term, which fails where the conversion does not apply. */
export const conv = opaque<Conv>(
  {
    name: "conv",
    call: (inner, argument, interpreter, origin) =>
      convert(origin, inner, term.from(argument, interpreter, origin)),
  },
  (value, interpreter, origin) => {
    if (typeof value !== "function") return undefined;
    const call = fn(term, theorem).from(value, interpreter, origin);
    return (subject) => unlessFailed(() => call(subject));
  },
);

/** To ML these are all theorems, as in HOL4, where `Once th` and `Excl "name"` are marked ones. */
export const hint = opaque<Hint>({ name: "thm" }, (value) =>
  isTheorem(value) ? value : undefined,
);

export const rewrites = list(
  mapped<Hint, Rewrite>(
    hint,
    (given, origin) => {
      if (!isRewrite(given))
        throw new HolError(origin, "only the simplifier takes Cong, AC, SF, Excl and Abbr");
      return given;
    },
    (inner) => inner,
  ),
);

/** Proof search takes no notice of `Once`. */
export const lemmas = mapped<Rewrite[], Theorem[]>(
  rewrites,
  (given) => given.map((rewrite) => sourceOf(rewrite).theorem),
  (inner) => inner,
);

export const fragment = opaque<Fragment>({ name: "ssfrag" });
export const simpset = opaque<Simpset>({ name: "simpset" });
export const position = opaque<Position>({ name: "match_position" });
