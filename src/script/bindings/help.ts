import { HolError } from "../../kernel/index.ts";
import { suggestion } from "../../syntax/near.ts";
import { labelledTheorem } from "../../theory/listing.ts";
import { withInterpreter, type Table } from "../interpreter/binding.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import { anything, unit } from "../interpreter/kinds.ts";

const OVERVIEW = `End an input with ";" or an empty line. Blocks such as Theorem … QED are inputs too.
  \`\`x + 1\`\`;               read a term
  g \`p /\\ q ==> q\`;        start a proof; then e (tactic), b (), p (), top_thm ()
  DB.find "append";        search theorems by name, or with DB.match [] \`\`pattern\`\`
  help "rw";               describe a name; Tab completes one
  load "stringTheory";     load a theory
Ctrl-C stops the running tactic, and Ctrl-D leaves.`;

function helpOn(interpreter: Interpreter, written: string): string {
  const { context, bindings } = interpreter;
  const name = written.split(".").at(-1) || written;
  const binding = bindings.get(written) ?? bindings.get(name);
  if (binding) {
    const others = [...bindings.keys()].filter(
      (key) => key !== written && bindings.get(key) === binding,
    );
    const also = others.length > 0 ? `\n  See also ${others.join(", ")}.` : "";
    return `${written} : ${binding.type}\n  ${binding.help}${also}`;
  }
  const stored = context.theories.findNewest(name);
  if (stored) return labelledTheorem(context, `${stored.theory}Theory.${name}`, stored.theorem);
  throw new HolError(
    "help",
    `nothing is called ${written}${suggestion(written, interpreter.names())}`,
  );
}

export const HELP: Table = {
  help: withInterpreter(
    'Describes a name: help "rw". help () tells how to use the REPL.',
    [anything],
    unit,
    (interpreter, topic) =>
      interpreter.context.print(
        typeof topic === "string" && topic !== "" ? helpOn(interpreter, topic) : OVERVIEW,
      ),
  ),
};
