// EVAL beside HOL4's, on the same definitions, in processor seconds with all threads counted.
//
// HOL4 times the call itself. holterm's figure is that of a whole run, less that of a run which
// proves the same file and reads and prints a value of the same size.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure } from "../measure.js";

const DEFINITIONS = `
Definition split_def:
  split P [] yes no = (yes, no) /\\
  split P (h::t) yes no = if P h then split P t (h::yes) no else split P t yes (h::no)
End

Theorem split_length:
  !l yes no a b. (a, b) = split P l yes no ==>
    LENGTH a + LENGTH b = LENGTH l + LENGTH yes + LENGTH no
Proof
  Induct >> rw [split_def] >> res_tac >> fs []
QED

Definition quicksort_def:
  quicksort ord [] = [] /\\
  quicksort ord (h::t) =
    let (low, high) = split (\\y. ord y h) t [] []
    in quicksort ord low ++ [h] ++ quicksort ord high
Termination
  WF_REL_TAC \`measure (LENGTH o SND)\` >> rw [] >> imp_res_tac split_length >> fs []
End
`;

let seed = 1;
const NUMBERS = `[${Array.from({ length: 1000 }, () => (seed = (seed * 75) % 65537)).join("; ")}]`;

const JOBS = [
  { label: "eval: FACT 100", term: "FACT 100", idle: "9".repeat(158) },
  { label: "eval: quicksort of 1,000 numbers", term: `quicksort $<= ${NUMBERS}`, idle: NUMBERS },
];

export function* run({ hol, scratch, runs }) {
  const file = join(scratch, "quicksort.hol");
  writeFileSync(file, DEFINITIONS);
  for (const { label, term, idle } of JOBS) {
    const [busy, base] = [term, idle].map((text) => measure(["eval", file, "-e", text], runs));
    if (busy.status !== 0) throw new Error(`${label} failed`);
    const cpu = busy.cpu - base.cpu;
    const other = hol && timeHol4(hol, term, scratch);
    yield {
      label,
      cpu,
      note: other && `HOL4 ${other.toFixed(3)}, ${(other / cpu).toFixed(1)} times as long`,
    };
    yield { label: `${label}, whole run`, ...busy };
  }
}

function timeHol4(hol, term, cwd) {
  const input = `${DEFINITIONS}
    val term = \`\`${term}\`\`;
    val timer = Timer.startCPUTimer ();
    val {usr, sys} = (EVAL term; Timer.checkCPUTimer timer);
    val _ = print ("\\nSECONDS " ^ Time.toString (Time.+ (usr, sys)) ^ "\\n");`;
  const { stdout, error } = spawnSync(hol, { input, cwd, encoding: "utf8" });
  if (error) throw error;
  const seconds = /^SECONDS (.*)$/m.exec(stdout)?.[1];
  if (!seconds || /^Exception/m.test(stdout))
    throw new Error(`${hol} failed:\n${stdout.slice(-2000)}`);
  return Number(seconds);
}
