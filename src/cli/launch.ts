#!/usr/bin/env node
// The executable. On a small file, compiling the program takes longer than running it, so the
// build saves V8's bytecode for each command. Under another Node it is compiled as usual.
// It is built as CommonJS, which Node starts sooner than a module.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

const { version, platform, arch, argv } = process;
/** A thread is given the name of its task in this place. */
const word = argv[2];
// `check` runs much the same code as any other command or task.
const command = word === "fmt" || word === "parse" ? word : "check";
const bundle = join(__dirname, "program.js");

export const bytecodeFile = join(
  __dirname,
  "bytecode",
  `${command}-${version}-${platform}-${arch}`,
);

/** The bundle is one function, whose modules are evaluated only when a command imports them. */
export const program = new Script(readFileSync(bundle, "utf8"), {
  filename: bundle,
  cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
});

program.runInThisContext()(require, pathToFileURL(bundle).href);
