// Runs a holterm command, and adds each function that the run compiled to the command's bytecode.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { bytecodeFile, program } from "../../dist/cli.cjs";

process.on("exit", () => {
  mkdirSync(dirname(bytecodeFile), { recursive: true });
  writeFileSync(bytecodeFile, program.createCachedData());
});
