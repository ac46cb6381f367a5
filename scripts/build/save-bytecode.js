// Runs a holterm command, and saves the bytecode of every function that the run compiled.
import { mkdirSync, writeFileSync } from "node:fs";
import { bytecodeFile, program } from "../../dist/cli.js";

process.on("exit", () => {
  mkdirSync(new URL(".", bytecodeFile), { recursive: true });
  writeFileSync(bytecodeFile, program.createCachedData());
});
