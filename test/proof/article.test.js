import { readFileSync } from "node:fs";
import test from "ava";
import { replayArticle } from "../../src/proof/article/replay.ts";
import { holterm, scratchFolder } from "../support/cli.js";

const TRUTH = readFileSync("fixtures/articles/truth.art", "utf8");
const article = (words) => words.trim().split(/\s+/).join("\n");

const BOOL = '"bool" typeOp nil opType';
const P = `"p" ${BOOL} var`;

function refusal(t, text) {
  const { message, diagnostic } = t.throws(() => replayArticle(text));
  return `${text.slice(diagnostic.start, diagnostic.end)}: ${message}`;
}

test("an article replays, with any line ends, and is counted", (t) => {
  const counts = { inferences: 3, assumptions: 0, definitions: 1, theorems: 1 };
  t.deepEqual(replayArticle(TRUTH), counts);
  t.deepEqual(replayArticle(TRUTH.replaceAll("\n", "\r\n")), counts);
});

test("an axiom is an assumption, and an unknown constant or type is declared", (t) => {
  const c = `"c" const "t" typeOp ${BOOL} nil cons opType constTerm`;
  t.is(replayArticle(article(`${c} refl pop nil ${P} varTerm axiom`)).assumptions, 1);
});

test("a rule swapped for another is refused at a line", (t) => {
  t.regex(refusal(t, TRUTH.replace("eqMp", "trans")), /^trans: the middle terms differ/);
  t.regex(refusal(t, TRUTH.replace("sym\n", "")), /^eqMp: the left side is not/);
});

test("a claim must be the theorem, and list its hypotheses", (t) => {
  t.regex(refusal(t, article(`${P} varTerm assume nil ${P} varTerm thm`)), /^thm: .* hypothesis/);
  t.regex(refusal(t, article(`${P} varTerm refl nil ${P} varTerm thm`)), /^thm: .* not the one/);
});

test("a definition must be closed", (t) => {
  t.regex(refusal(t, article(`"c" ${P} varTerm defineConst`)), /p is free/);
});

test("an article without a version is of version 5", (t) => {
  t.regex(refusal(t, article(`${P} varTerm refl sym`)), /^sym: this command needs version 6/);
  t.regex(refusal(t, article("nil 6 version")), /must come first/);
  t.regex(refusal(t, article("7 version")), /only versions 5 and 6/);
});

test("the command warns of an empty article", async (t) => {
  const cwd = scratchFolder(t, { "empty.art": "" });
  t.like(await holterm(["theory", "replay", "empty.art"], { cwd }), {
    status: 0,
    stderr: "empty.art: warning: this article is empty\n",
  });
});

test("the command exits 1 with the article's line", async (t) => {
  const cwd = scratchFolder(t, { "good.art": TRUTH, "bad.art": "nil\nrefl\n" });
  t.like(await holterm(["theory", "replay", "good.art"], { cwd }), { status: 0, stderr: "" });
  const { status, stderr } = await holterm(["theory", "replay", "."], { cwd });
  t.is(status, 1);
  t.regex(stderr, /^bad.art:2:1: error: expected a term, but found a list/);
});
