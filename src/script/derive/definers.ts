// How a block of a script is proved without running its ML.
import { isType, type Term, type Type } from "../../kernel/index.ts";
import type { Span } from "../../syntax/diagnostic.ts";
import { parseOldDatatypes } from "../../syntax/parse.ts";
import { termFromWire, termToWire, typeFromWire, typeToWire } from "../../terms/index.ts";
import type { BlockOf } from "../block.ts";
import { stringOf } from "../calls/value.ts";
import type { Followed } from "../check/follower.ts";
import type { Site } from "../check/site.ts";
import { runDatatype } from "../run/blocks/datatypes.ts";
import { runBlock } from "../run/blocks/index.ts";
import { Step } from "../run/step.ts";
import type { Evaluator } from "../interpreter/evaluate.ts";
import { Quoted } from "../interpreter/quoted.ts";

type DefiningBlock = BlockOf<"datatype" | "definition" | "inductive" | "coinductive">;

export interface Definer {
  readonly run: (step: Step) => void;
  /** Whether the script proves termination by a tactic, which holterm must do without. */
  readonly hasProof: boolean;
}

/** The kind of block that each of HOL4's older functions amounts to. */
const OLDER_FORMS: Readonly<Record<string, DefiningBlock["kind"] | undefined>> = {
  Datatype: "datatype",
  Hol_datatype: "datatype",
  Define: "definition",
  zDefine: "definition",
  xDefine: "definition",
  tDefine: "definition",
  Hol_reln: "inductive",
  xHol_reln: "inductive",
  Hol_coreln: "coinductive",
  xHol_coreln: "coinductive",
};

export function definerOf(followed: Followed): Definer | undefined {
  const { block } = followed.site;
  switch (block.kind) {
    case "definition":
      return definer({ ...block, termination: undefined }, block.termination !== undefined);
    case "datatype":
    case "inductive":
    case "coinductive":
      return definer(block, false);
    default:
      return olderDefinerOf(followed);
  }
}

function definer(block: DefiningBlock, hasProof: boolean): Definer {
  return { run: (step) => runBlock(block, step), hasProof };
}

/** ML that makes one definition, from a quotation that stands in it, is taken for the block. */
function olderDefinerOf({ site, calls, constants }: Followed): Definer | undefined {
  if (calls.length !== 1 || constants.length === 0) return undefined;
  const [{ name: called, args = [] }] = calls;
  const kind = OLDER_FORMS[called];
  const quotation = args.find((arg) => arg.kind === "quotation");
  if (!kind || !quotation || quotation.scope.top.file !== site.file) return undefined;
  const { body } = quotation;
  const { start, end } = site.block;
  if (body.start < start || body.end > end) return undefined;
  if (kind === "datatype") {
    const block: BlockOf<"datatype"> = { kind, start, end, body };
    if (called === "Datatype") return definer(block, false);
    return { run: (step) => runDatatype(block, step, parseOldDatatypes), hasProof: false };
  }
  const stem = stringOf(args[0]) ?? constants[0].name;
  const name = kind === "definition" ? `${stem}_def` : stem;
  return definer(
    { kind, start, end, body, name, nameSpan: body, attributes: [] },
    called === "tDefine",
  );
}

/** A step whose antiquotations are what the type checker has found them to be. */
export class ScriptStep extends Step {
  constructor(
    evaluator: Evaluator,
    readonly site: Site,
  ) {
    super(evaluator);
  }

  override quote(span: Span): Quoted {
    return new Quoted(this.evaluator.code, span, { antiquote: (_, code) => this.#valueAt(code) });
  }

  /** The type checker has a signature of its own, so the value is carried over by its names. */
  #valueAt(code: Span): Term | Type | undefined {
    const { site, context } = this;
    const value = site.meaning(site.setting.top.valueAt(code));
    if (value === undefined) return undefined;
    return isType(value)
      ? typeFromWire(context.signature, typeToWire(value))
      : termFromWire(context.signature, termToWire(value));
  }
}
