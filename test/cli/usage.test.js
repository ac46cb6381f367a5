import test from "ava";
import { holterm } from "../support/cli.js";

/** The help of a command, and those of all the commands under it. */
async function helpsUnder(words) {
  const { stdout } = await holterm([...words, "--help"]);
  const listing = /^Commands:\n(.*?)\n\n/ms.exec(stdout)?.[1] ?? "";
  const names = listing.match(new RegExp(`(?<=^  ${["holterm", ...words].join(" ")} )\\w+`, "gm"));
  const below = (names ?? []).map((name) => helpsUnder([...words, name]));
  return [[words.join(" "), stdout], ...(await Promise.all(below)).flat()];
}

test("every command's help has an example", async (t) => {
  const helps = new Map(await helpsUnder([]));
  t.true(helps.has("fmt") && helps.has("grammar diff"));
  helps.delete("completion");
  for (const [command, help] of helps)
    t.regex(help, new RegExp(`^Examples:\n.*holterm ${command}`, "m"));
});

test("a lone dash is standard input as a path, and itself as a value", async (t) => {
  const { stdout } = await holterm(["grammar", "list", "-", "--token", "-"], { input: "" });
  t.regex(stdout, /^ +500 +infix left +_ - _ /m);
});

test("the shell is offered commands, options and their values", async (t) => {
  const offers = async (...words) => {
    const args = ["--get-yargs-completions", "holterm", ...words];
    return (await holterm(args, { env: { SHELL: "bash" } })).stdout.split("\n");
  };
  t.true((await offers("")).includes("parse"));
  t.true((await offers("fmt", "--wi")).includes("--width"));
  t.deepEqual(await offers("fmt", "--parens", ""), ["keep", "minimal", ""]);
  t.true((await offers("theory", "")).includes("show"));
  t.deepEqual(await offers("fmt", ""), [""], "the shell is left to offer files");
  t.regex((await holterm(["completion"])).stdout, /holterm --get-yargs-completions/);
});

for (const [line, complaint] of Object.entries({
  "": /give a command/,
  "fnt .": /Did you mean fmt/,
  fmt: /give a file/,
  "fmt --wdith 3 .": /Unknown argument: wdith/,
  "fmt --width wide .": /--width takes a whole number/,
  "fmt --symbols greek .": /"keep", "ascii", "unicode"/,
  "fmt --write --check nowhere": /mutually exclusive/,
  "fmt --write -": /cannot rewrite standard input/,
  "fmt -I nowhere -": /-I nowhere: no such folder/,
  parse: /give a file/,
  "repl -- a.hol": /takes nothing after --/,
  "theory verify -": /Unknown argument: -$/m,
})) {
  test(`"holterm ${line}" is wrong usage`, async (t) => {
    const { status, stdout, stderr } = await holterm(line.split(" ").filter(Boolean));
    t.is(status, 2);
    t.is(stdout, "");
    t.regex(stderr, /^holterm: error: (.*\n){1,3}$/);
    t.regex(stderr, complaint);
  });
}
