// Parsing, typing and printing the recorded terms, each in the grammar of its own theory.
//
// Both programs time themselves in processor seconds, all threads counted, and leave out starting,
// loading theories and the first term of each grammar, which builds the parser's tables. Each makes
// several passes. The first includes Node's compiling of holterm; "warm" is the median of the later half.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { timeHol4 } from "../terms/hol4.js";
import { timeHolterm } from "../terms/holterm.js";

const JOBS = { parse: "parse", typed: "parse and type", print: "print" };

/** Node goes on compiling for some ten passes. HOL4 is compiled beforehand. */
const HOLTERM_PASSES = 30;

export function* run({ answers, hol, scratch, runs }) {
  if (answers === undefined) {
    yield { label: "terms", note: "not run: it needs --answers" };
    return;
  }
  const recorded = recordedTerms(answers);
  const theirs = hol && timeHol4(recorded, { hol, answers, scratch, passes: 1 + runs });
  const groups = theirs?.groups ?? recorded;
  const ours = timeHolterm(groups, { scratch, passes: HOLTERM_PASSES });
  const count = groups.flatMap(({ texts }) => texts).length;
  yield { label: "terms", note: `${count} terms in ${groups.length} grammars` };

  for (const [job, title] of Object.entries(JOBS)) {
    for (const [pass, secondsOf] of Object.entries({ "first pass": first, warm })) {
      const cpu = secondsOf(ours, job);
      const other = theirs && secondsOf(theirs.passes, job);
      const note = theirs && `HOL4 ${other.toFixed(3)}, ${(other / cpu).toFixed(1)} times as long`;
      yield { label: `terms: ${title}, ${pass}`, cpu, note };
    }
  }
}

const first = (passes, job) => passes[0][job];

function warm(passes, job) {
  const later = passes.slice(passes.length / 2).map((pass) => pass[job]);
  return later.sort((a, b) => a - b)[Math.floor(later.length / 2)];
}

/** The texts that HOL4 accepts, grouped by the theories that they stand on. */
function recordedTerms(answers) {
  const folder = join(answers, "cases/typed");
  return readdirSync(folder).flatMap((file) => {
    const lines = gunzipSync(readFileSync(join(folder, file)))
      .toString()
      .trimEnd()
      .split("\n");
    const cases = lines.map((line) => JSON.parse(line)).filter(({ term }) => term !== null);
    if (cases.length === 0) return [];
    return { theories: ["hol", ...cases[0].ancestors], texts: cases.map(({ text }) => text) };
  });
}
