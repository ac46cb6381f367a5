import { tokensOf } from "../../grammar/rule.ts";
import { encodeChange, TABLE_FORMAT } from "../../grammar/table.ts";
import { termLadder, typeLadder, type Rung } from "../../notation/ladder.ts";
import { tableOf } from "../../notation/table-of.ts";
import { columns } from "../../notation/wording.ts";
import { jsonLine } from "../json.ts";
import { remark, show } from "../report.ts";
import { outputLines, print } from "../terminal.ts";
import type { ArgumentsOf } from "../command.ts";
import type { LIST } from "./commands.ts";
import { openSubject } from "./subject.ts";

export async function run(given: ArgumentsOf<typeof LIST>): Promise<void> {
  const { grammar, name } = await openSubject(given.file, given);
  const { token: wanted } = given;
  const matches = (tokens: readonly string[]): boolean =>
    wanted?.some((one) => tokens.includes(one)) ?? true;
  if (given.json) {
    const rules = grammar.rules.filter((rule) => matches(tokensOf(rule)));
    const changes = rules.map((rule) => encodeChange({ kind: "rule", rule }));
    return print(jsonLine(wanted ? { format: TABLE_FORMAT, changes } : tableOf(grammar)));
  }
  const sections = Object.entries({ term: termLadder(grammar), type: typeLadder(grammar) })
    .map(([title, ladder]) =>
      section(
        title,
        ladder.filter(({ tokens }) => matches(tokens)),
      ),
    )
    .filter(Boolean);
  if (sections.length > 0) print(sections.join("\n"));
  else show(remark(name, "note", `no rule has the token ${wanted?.join(" or ")}`));
}

function section(title: string, rungs: readonly Rung[]): string {
  if (rungs.length === 0) return "";
  const rows = rungs.map(({ level = "", role, syntax, name, origin }) => [
    String(level).padStart(5),
    role,
    syntax,
    origin,
    name,
  ]);
  return outputLines(columns([["level", "role", title, "from", "stands for"], ...rows]));
}
