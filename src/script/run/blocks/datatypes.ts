// The Datatype block.
import { defineDatatypes } from "../../../define/datatype/define.ts";
import { declareUnproved, obstacleTo } from "../../../define/datatype/unproved.ts";
import { parseDatatypes } from "../../../syntax/parse.ts";
import { readQuotedDatatypes } from "../../bindings/datatypes.ts";
import type { BlockOf } from "../../block.ts";
import { OutOfReach } from "../../interpreter/value.ts";
import type { Step } from "../step.ts";

export function runDatatype(block: BlockOf<"datatype">, step: Step, parse = parseDatatypes): void {
  const { context } = step;
  const body = step.quote(block.body);
  const groups = readQuotedDatatypes(context, body, parse);
  const obstacle = obstacleTo(context, groups);
  if (obstacle === undefined) return defineDatatypes(context, groups, body.options.warn);
  step.salvage = () => declareUnproved(context, groups);
  throw new OutOfReach("typed", `not proved: ${obstacle}`);
}
