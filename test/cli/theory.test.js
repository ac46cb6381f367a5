import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { holterm, scratchFolder } from "../support/cli.js";

const SMALL = readFileSync("fixtures/proofs/small.hol", "utf8");

test("an exported theory gives another process its theorems and notation", async (t) => {
  const cwd = scratchFolder(t, { "source.hol": SMALL });
  t.like(await holterm(["theory", "export", "source.hol"], { cwd }), {
    status: 0,
    stdout: "small.holthy\n",
  });
  const input = 'load "smallTheory"; smallTheory.xor_comm; ``a <+> b <+> c``;';
  const { stdout } = await holterm(["repl"], { cwd, input });
  t.regex(stdout, /\|- !p q\. p <\+> q <=> q <\+> p: thm\n +\(rests on theorems read from/);
  t.regex(stdout, /``a <\+> b <\+> c``: term/);
  const shown = await holterm(["theory", "show", "small.holthy"], { cwd });
  t.regex(
    shown.stdout,
    /Constants:\n {2}<\+> : bool -> bool -> bool\n\nDefinitions:\n {2}xor_def ⊢/,
  );
});

test("a file with an error is not exported", async (t) => {
  const cwd = scratchFolder(t, { "bad.hol": "Theory bad\n\nTheorem no = nothing\n" });
  const { status, stderr } = await holterm(["theory", "export", "bad.hol"], { cwd });
  t.is(status, 1);
  t.regex(stderr, /bad\.hol:3:14: error: unknown name nothing[^]*nothing was exported/);
  t.deepEqual(readdirSync(cwd), ["bad.hol"]);
});

test("an export that cannot be written ends with status 2", async (t) => {
  const cwd = scratchFolder(t, { "a.hol": "Theory a\n", plain: "" });
  const { status, stderr } = await holterm(["theory", "export", "a.hol", "-o", "plain"], { cwd });
  t.is(status, 2);
  t.regex(stderr, /^plain\/a\.holthy: error: cannot write: /);
});

test("parents lists those of a standard theory, and refuses an unknown one", async (t) => {
  t.like(await holterm(["theory", "parents", "option"]), { status: 0, stdout: "sum\none\n" });
  const { status, stderr } = await holterm(["theory", "parents", "nowhere"]);
  t.is(status, 1);
  t.regex(stderr, /cannot find the theory nowhere/);
});

test("an exported theory that is not there is an unreadable file", async (t) => {
  t.like(await holterm(["theory", "show", "nowhere.holthy"]), {
    status: 2,
    stderr: "nowhere.holthy: error: cannot read: no such file or directory\n",
  });
});

test("check proves a term file, and shows its theorems", async (t) => {
  const { status, stdout } = await holterm(["check", "--show", "fixtures/proofs/small.hol"]);
  t.is(status, 0);
  t.regex(stdout, /^xor_comm ⊢ ∀p q\. p <\+> q ⇔ q <\+> p$/m);
  t.regex(stdout, /small\.hol: 3 proved, 1 typed\n$/);
});

test("a cheat fails the check of a term file, but not of its types", async (t) => {
  const input = "Theorem shaky:\n  F\nProof\n  cheat\nQED\n";
  const proving = await holterm(["check", "--show", "-"], { input });
  t.like(proving, { status: 1, stdout: "shaky ⊢ F  (not proved)\n<stdin>: 1 typed\n" });
  t.regex(proving.stderr, /warning: not proved: it rests on cheat/);
  t.like(await holterm(["check", "--types-only", "-"], { input }), { status: 0 });
});
