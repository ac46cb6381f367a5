// A command is described by plain data, and its work is imported only when it runs.
import type { Argv, InferredOptionTypes, Options, PositionalOptions } from "yargs";
import { valuesOf } from "./options.ts";
import { UsageError } from "./status.ts";

export interface Command {
  /** Its name and its positionals, as in `diff <old> <new> [paths..]`. */
  readonly usage: string;
  readonly summary: string;
  readonly positionals?: Readonly<Record<string, Options & PositionalOptions>>;
  readonly options?: Readonly<Record<string, Options>>;
  /** What each command line does. */
  readonly examples: Readonly<Record<string, string>>;
}

export type ArgumentsOf<C extends Command> = InferredOptionTypes<
  NonNullable<C["positionals"]> & NonNullable<C["options"]>
>;

type Registration = (cli: Argv) => void;

export function command<C extends Command>(
  { usage, summary, positionals = {}, options = {}, examples }: C,
  load: () => Promise<{ run(given: ArgumentsOf<C>): Promise<void> }>,
): Registration {
  const declare = (cli: Argv): Argv => {
    for (const [name, positional] of Object.entries(positionals)) cli.positional(name, positional);
    return withExamples(cli.group("help", "Options:").options(options), examples);
  };
  return (cli) =>
    cli.command(usage, summary, declare, async (given) => {
      // What follows `--` is a path, even if it looks like an option.
      const rest = valuesOf(given["--"] as string[] | undefined);
      if (Array.isArray(given.paths)) given.paths = [...given.paths, ...rest];
      else if (rest.length > 0)
        throw new UsageError(`${usage.split(" ")[0]} takes nothing after --`);
      await (await load()).run(given as unknown as ArgumentsOf<C>);
    });
}

export function group(
  { usage, summary, examples }: Command,
  members: readonly Registration[],
): Registration {
  return (cli) =>
    cli.command(usage, summary, (inner) => {
      for (const addTo of members) addTo(inner);
      withExamples(inner, examples).demandCommand(1, `give one of the commands of ${usage}`);
    });
}

function withExamples(cli: Argv, examples: Command["examples"]): Argv {
  return cli.example(Object.entries(examples).map(([line, effect]) => [`$0 ${line}`, effect]));
}
