import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** ML writes a string as JSON does, while it is ASCII. */
const quoted = JSON.stringify;

/** HOL4's seconds for each pass, and the groups that it could take: it may lack some theories. */
export function timeHol4(groups, { hol, answers, scratch, passes }) {
  const setUp = [
    ...["json", "speed"].map((name) => `use ${quoted(join(answers, `hol4/ask/${name}.sml`))};`),
    `val _ = Feedback.emit_WARNING := false;`,
    ...groups
      .flatMap(({ theories }) => theories)
      .map((name) => `load "${name}Theory" handle _ => ();`),
    `new_theory "bench";`,
  ];
  const timings = groups.map(({ theories, texts }, index) => {
    const file = join(scratch, `terms-${index}.txt`);
    writeFileSync(file, `${texts.join("\n")}\n`);
    const pass = `print "\\nGROUP ${index} "; timeFile ${quoted(file)}; `;
    return `(set_grammar_ancestry ${quoted(theories)}; ${pass.repeat(passes)}()) handle _ => ();`;
  });
  const input = [...setUp, ...timings].join("\n");
  const run = spawnSync(hol, { input, cwd: scratch, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (run.error) throw run.error;

  const reports = groups.map(() => []);
  for (const [, index, report] of run.stdout.matchAll(/^GROUP (\d+) (\{.*\})$/gm)) {
    reports[index].push(JSON.parse(report));
  }
  const complete = reports.filter((report) => report.length === passes);
  if (complete.length === 0) throw new Error(`${hol} timed nothing:\n${run.stdout.slice(-2000)}`);
  const total = (pass, job) => complete.reduce((sum, report) => sum + report[pass][job], 0);
  return {
    groups: groups.filter((_, index) => complete.includes(reports[index])),
    passes: Array.from({ length: passes }, (_, pass) => ({
      parse: total(pass, "parse"),
      typed: total(pass, "typed"),
      print: total(pass, "print"),
    })),
  };
}
