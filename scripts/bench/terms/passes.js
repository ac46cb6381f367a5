// The timed program: it does to each group of terms what HOL4's side does.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { printTerm } from "../../../src/elaborate/back/print.ts";
import { elaborateTerm } from "../../../src/elaborate/elaborate.ts";
import { StandardSignatures } from "../../../src/elaborate/scope/standard.ts";
import { StandardTheories } from "../../../src/grammar/standard.ts";
import { parseTerm } from "../../../src/syntax/parse.ts";

const HOL4_LINE_WIDTH = 72;

const { groups, passes, data } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const readData = (path) =>
  existsSync(join(data, path)) ? readFileSync(join(data, path), "utf8") : undefined;
const signatures = new StandardSignatures(readData, new StandardTheories(readData));

const prepared = groups.map(({ theories, texts }) => {
  const environment = signatures.environment(theories);
  const parse = (text) => parseTerm(text, environment.grammar).tree;
  const type = (text) => elaborateTerm(parse(text), environment);
  const print = (term) => printTerm(term, environment, { width: HOL4_LINE_WIDTH });
  type(texts[0]);
  return { texts, parse, type, print };
});

function pass() {
  const seconds = {};
  const timed = (job, work) => {
    const start = process.cpuUsage();
    const results = prepared.map(work);
    const { user, system } = process.cpuUsage(start);
    seconds[job] = (user + system) / 1e6;
    return results;
  };
  timed("parse", ({ texts, parse }) => texts.map(parse));
  const terms = timed("typed", ({ texts, type }) => texts.map(type));
  timed("print", ({ print }, index) => terms[index].map(print));
  return seconds;
}

console.log(JSON.stringify(Array.from({ length: passes }, pass)));
