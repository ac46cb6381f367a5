import { findInputs } from "../inputs.ts";
import { runJobs } from "../threads/pool.ts";
import { print } from "../terminal.ts";
import type { ArgumentsOf } from "../command.ts";
import type { REPLAY } from "./commands.ts";

const WARM_UP_BYTES = 4 * 1024 * 1024;

export async function run({ paths, json = false }: ArgumentsOf<typeof REPLAY>): Promise<void> {
  const inputs = await findInputs(paths, { wanted: /\.art$/ });
  const total = { articles: 0, inferences: 0, seconds: 0 };
  const jobs = inputs.map((input) => ({ input }));
  await runJobs("replay", { json }, jobs, {
    warmUpBytes: WARM_UP_BYTES,
    finish(report) {
      total.articles += Number(report.inferences !== undefined);
      total.inferences += report.inferences ?? 0;
      total.seconds += report.seconds ?? 0;
      return report;
    },
  });
  if (json || total.inferences === 0) return;
  const rate = Math.round(total.inferences / total.seconds);
  print(
    `${total.articles} of ${inputs.length} replayed: ${total.inferences} inferences, ${rate} a second\n`,
  );
}
