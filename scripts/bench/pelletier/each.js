// Proves each theorem of a file by MESON_TAC, and prints its name and processor seconds as JSON.
import { readFileSync } from "node:fs";
import { openShelf } from "../../../src/host/shelf.ts";
import { MESON_TAC } from "../../../src/proof/meson/index.ts";
import { prove } from "../../../src/proof/tactics/index.ts";
import { splitFile } from "../../../src/script/split/split.ts";
import { Loader } from "../../../src/theory/store/loader.ts";

const source = readFileSync(process.argv[2], "utf8");
const { context } = new Loader(openShelf(), { ancestors: ["hol"] });

const times = splitFile(source, "terms").blocks.map(({ name, body }) => {
  const goal = context.term(source.slice(body.start, body.end));
  const before = process.cpuUsage();
  prove(context, goal, MESON_TAC([]));
  const { user, system } = process.cpuUsage(before);
  return [name, (user + system) / 1e6];
});
console.log(JSON.stringify(times));
