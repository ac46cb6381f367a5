import { join } from "pathe";
import { HolError } from "../kernel/index.ts";
import { THEORY_EXTENSION, type TheoryFile } from "../theory/store/theory-file.ts";
import { orFileError } from "./file-error.ts";
import { putFile } from "./write-file.ts";

/** Writes exported theories into a folder. */
export function writerInto(folder: string): (file: TheoryFile) => string {
  return ({ data, text }) => {
    const path = join(folder, data.name + THEORY_EXTENSION);
    const refusal = orFileError(() => putFile(path, Buffer.from(text)));
    if (refusal) throw new HolError("export_theory", `${path}: ${refusal.message}`);
    return path;
  };
}
