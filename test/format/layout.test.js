import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { formatFile } from "../../src/script/format-file.ts";
import { matchesGolden } from "../support/golden.js";
import { workspaceOf } from "../support/workspaces.js";

const FOLDER = "fixtures/format";
const OPTIONS = { width: 80, symbols: "keep", parens: "keep" };

function format(text, name) {
  return formatFile(text, `/${name}`, OPTIONS, workspaceOf());
}

for (const name of readdirSync(FOLDER).filter((file) => /^[^.]+\.hol$/.test(file))) {
  test(name, (t) => {
    const { text, diagnostics } = format(readFileSync(`${FOLDER}/${name}`, "utf8"), name);
    t.deepEqual(
      diagnostics.filter(({ severity }) => severity === "error"),
      [],
    );
    matchesGolden(t, `${FOLDER}/${name.replace(".hol", ".formatted.hol")}`, text);
    t.is(format(text, name).text, text, "a second format changes nothing");
  });
}
