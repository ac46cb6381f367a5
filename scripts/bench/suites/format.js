import { jsonLines } from "../../../test/support/cli.js";
import { measure } from "../measure.js";

/** Formats the whole folder, without writing. */
export function* run({ folder, runs }) {
  const figures = measure(["fmt", "--check", "--json", folder], runs);
  const files = jsonLines(figures.stdout);
  const blocks = files.reduce((sum, file) => sum + file.blocks, 0);
  const skipped = files.flatMap((file) => file.skipped).length;
  const note = `${files.length} files, ${blocks} blocks, ${skipped} left alone`;
  yield { label: "fmt: the folder", ...figures, note };
}
