import { tokensOf } from "../../grammar/rule.ts";
import { encodeChange, TABLE_FORMAT } from "../../grammar/table.ts";
import { termLadder, typeLadder, type Rung } from "../../notation/ladder.ts";
import { tableOf } from "../../notation/table-file.ts";
import { columns } from "../../notation/wording.ts";
import { printableLine } from "../../syntax/render-diagnostic.ts";
import { show } from "../report.ts";
import { Status } from "../status.ts";
import { jsonLine, message, print } from "../terminal.ts";
import type { ListArguments } from "./command.ts";
import { openSubject } from "./subject.ts";

export async function run(given: ListArguments): Promise<void> {
  const { grammar, name } = await openSubject(given.file, given);
  const { token: wanted } = given;
  const matches = (tokens: readonly string[]): boolean =>
    wanted?.some((one) => tokens.includes(one)) ?? true;
  if (given.json) {
    const rules = grammar.rules.filter((rule) => matches(tokensOf(rule)));
    const changes = rules.map((rule) => encodeChange({ kind: "rule", rule }));
    return print(jsonLine(wanted ? { format: TABLE_FORMAT, changes } : tableOf(grammar)));
  }
  const output = [section("term", termLadder(grammar)), section("type", typeLadder(grammar))]
    .filter(Boolean)
    .join("\n");
  const none = message(name, "note", `no rule has the token ${wanted?.join(" or ")}`);
  show({ status: Status.fine, output, messages: output === "" ? none : "" });

  function section(title: string, ladder: readonly Rung[]): string {
    const rows = ladder
      .filter(({ tokens }) => matches(tokens))
      .map(({ level = "", role, syntax, name, origin }) => [
        String(level).padStart(5),
        role,
        syntax,
        origin,
        name,
      ]);
    if (rows.length === 0) return "";
    const lines = columns([["level", "role", title, "from", "stands for"], ...rows]);
    return lines.map((line) => `${printableLine(line)}\n`).join("");
  }
}
