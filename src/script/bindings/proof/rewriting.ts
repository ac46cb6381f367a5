import { HO_REWR_CONV, Ntimes, Once } from "../../../proof/rewrite/index.ts";
import { REWRITE_CONV, REWRITE_RULE, REWR_CONV } from "../../../proof/rewrite/index.ts";
import type { RewriteOptions } from "../../../proof/rewrite/index.ts";
import { ASM_REWRITE_TAC, ASSUM_LIST } from "../../../proof/tactics/index.ts";
import { DEP_REWRITE_TAC, REWRITE_TAC, oneline } from "../../../proof/tactics/index.ts";
import { constant, pure, withContext } from "../../interpreter/binding.ts";
import type { Binding, Table } from "../../interpreter/binding.ts";
import { fn, int, list, opaque, theorem } from "../../interpreter/kinds.ts";
import { conv, hint, rewrites, tactic } from "./kinds.ts";

const VARIANTS: readonly (readonly [prefix: string, manner: string, options: RewriteOptions])[] = [
  ["", "to a normal form, with the basic rewrites", {}],
  ["PURE_", "to a normal form", { pure: true }],
  ["ONCE_", "once over, with the basic rewrites", { once: true }],
  ["PURE_ONCE_", "once over", { pure: true, once: true }],
];

/** Each variant as a conversion, a rule and two tactics. A tactic also has a lower-case name. */
function family(structure: string, higherOrder: boolean): Table {
  const entries = VARIANTS.flatMap(([prefix, manner, variant]): [string, Binding][] => {
    const options = { ...variant, higherOrder };
    const help = (what: string): string =>
      `Rewrites ${what} ${manner}${higherOrder ? ", by higher-order matching" : ""}.`;
    const spellings = (name: string): string =>
      higherOrder ? `${structure}${name}` : `${name} ${name.toLowerCase()}`;
    return [
      [
        `${structure}${prefix}REWRITE_CONV`,
        withContext(help("a term"), [rewrites], conv, (context, given) =>
          REWRITE_CONV(context, given, options),
        ),
      ],
      [
        `${structure}${prefix}REWRITE_RULE`,
        withContext(help("a theorem"), [rewrites, theorem], theorem, (context, given, subject) =>
          REWRITE_RULE(context, given, subject, options),
        ),
      ],
      [
        spellings(`${prefix}REWRITE_TAC`),
        pure(help("the goal"), [rewrites], tactic, (given) => REWRITE_TAC(given, options)),
      ],
      [
        spellings(`${prefix}ASM_REWRITE_TAC`),
        pure(help("the goal, by its assumptions too,"), [rewrites], tactic, (given) =>
          ASM_REWRITE_TAC(given, options),
        ),
      ],
    ];
  });
  return Object.fromEntries(entries);
}

const strategy = fn(conv, conv);
const base = opaque<RewriteOptions>({ name: "rewrites" });

export const REWRITING: Table = {
  ...family("", false),
  ...family("Ho_Rewrite.", true),
  REWR_CONV: withContext("Rewrites a whole term by one equation.", [theorem], conv, REWR_CONV),
  HO_REWR_CONV: withContext(
    "As REWR_CONV, by higher-order matching.",
    [theorem],
    conv,
    HO_REWR_CONV,
  ),
  DEP_REWRITE_TAC: pure(
    "Rewrites by conditional equations, and adds their conditions to the goal.",
    [list(theorem)],
    tactic,
    DEP_REWRITE_TAC,
  ),
  DEP_ONCE_REWRITE_TAC: pure(
    "As DEP_REWRITE_TAC, but uses each equation once.",
    [list(theorem)],
    tactic,
    (given) => DEP_REWRITE_TAC(given, { once: true }),
  ),
  DEP_ASM_REWRITE_TAC: pure(
    "As DEP_REWRITE_TAC, by the assumptions too.",
    [list(theorem)],
    tactic,
    (given) => ASSUM_LIST((assumptions) => DEP_REWRITE_TAC([...given, ...assumptions])),
  ),
  oneline: withContext(
    "A function's clauses as one equation, with a case on the right.",
    [theorem],
    theorem,
    oneline,
  ),
  Once: pure("Lets a rewrite be used once.", [theorem], hint, Once),
  Ntimes: pure("Lets a rewrite be used so many times.", [theorem, int], hint, Ntimes),
  GEN_REWRITE_CONV: withContext(
    "Rewrites a term where a strategy says.",
    [strategy, base, rewrites],
    conv,
    (context, where, options, given) =>
      REWRITE_CONV(context, given, { ...options, strategy: where }),
  ),
  GEN_REWRITE_RULE: withContext(
    "Rewrites a theorem where a strategy says.",
    [strategy, base, rewrites, theorem],
    theorem,
    (context, where, options, given, subject) =>
      REWRITE_RULE(context, given, subject, { ...options, strategy: where }),
  ),
  GEN_REWRITE_TAC: pure(
    "Rewrites the goal where a strategy says.",
    [strategy, base, rewrites],
    tactic,
    (where, options, given) => REWRITE_TAC(given, { ...options, strategy: where }),
  ),
  empty_rewrites: constant("For GEN_REWRITE_TAC: no rewrites but those given.", base, {
    pure: true,
  }),
  bool_rewrites: constant("For GEN_REWRITE_TAC: the basic rewrites.", base, {}),
};
