#!/usr/bin/env node
// The executable. On a small file, compiling the program takes longer than running it, so the
// build saves V8's bytecode for each command. Under another Node it is compiled as usual.
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { Script } = process.getBuiltinModule("node:vm");

const { version, platform, arch, argv } = process;
const word = /^[a-z]+$/.exec(argv[2] ?? "")?.[0] ?? "none";
// The REPL works on a thread, whose bytecode cannot be saved. `check` runs much the same code.
const command = ["repl", "theory"].includes(word) ? "check" : word;
const bundle = new URL("program.js", import.meta.url);

export const bytecodeFile = new URL(`bytecode/${command}-${version}-${platform}-${arch}`, bundle);

/** The bundle is one function, whose modules are evaluated only when a command imports them. */
export const program = new Script(readFileSync(bundle, "utf8"), {
  filename: bundle.href,
  cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
});

program.runInThisContext()(createRequire(bundle), bundle.href);
