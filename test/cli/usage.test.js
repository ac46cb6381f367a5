import test from "ava";
import { holterm } from "../support/cli.js";

test("every command's help has an example", async (t) => {
  const { stdout } = await holterm(["--help"]);
  const listing = stdout.slice(stdout.indexOf("Commands:"), stdout.indexOf("Options:"));
  const commands = [...listing.matchAll(/^ {2}holterm (\w+)/gm)].map(([, command]) => command);
  t.true(commands.includes("fmt"));
  for (const command of commands.filter((name) => name !== "completion")) {
    const help = await holterm([command, "--help"]);
    t.is(help.status, 0);
    t.regex(help.stdout, new RegExp(`^Examples:\n.*holterm ${command}`, "m"));
  }
});

test("the shell is offered commands, options and their values", async (t) => {
  const offers = async (...words) => {
    const args = ["--get-yargs-completions", "holterm", ...words];
    return (await holterm(args, { env: { SHELL: "bash" } })).stdout.split("\n");
  };
  t.true((await offers("")).includes("parse"));
  t.true((await offers("fmt", "--wi")).includes("--width"));
  t.deepEqual(await offers("fmt", "--parens", ""), ["keep", "minimal", ""]);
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
})) {
  test(`"holterm ${line}" is wrong usage`, async (t) => {
    const { status, stdout, stderr } = await holterm(line.split(" ").filter(Boolean));
    t.is(status, 2);
    t.is(stdout, "");
    t.regex(stderr, /^holterm: error: (.*\n){1,3}$/);
    t.regex(stderr, complaint);
  });
}
