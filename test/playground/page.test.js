// The built playground, in a real browser.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ava from "ava";
import { BLANK, fragmentOf } from "../../src/playground/state.ts";
import { CHROMIUM, launchChromium, startPlayground } from "../support/browser.js";
import { holterm, scratchFolder } from "../support/cli.js";

const test = CHROMIUM
  ? ava.serial
  : (title, run) => ava.skip(`${title} (needs Chromium on PATH)`, run);

let browser, server;

if (CHROMIUM) {
  ava.before(async () => {
    server = await startPlayground();
    browser = await launchChromium();
  });
  ava.after.always(() => Promise.all([browser?.close(), server?.stop()]));
}

/** The page must log no error, and ask for nothing but its own files. */
async function visit(t, address) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 820 } });
  const home = new URL(".", address).href;
  const troubles = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("console", (entry) => entry.type() === "error" && troubles.push(entry.text()));
  page.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(home) && !url.startsWith("blob:")) troubles.push(url);
  });
  t.teardown(() => page.close());
  await page.goto(address);
  /** Waits until some element has the text, and gives all its text. */
  const shown = async (selector, hasText) => {
    const text = await page.locator(selector, { hasText }).first().textContent();
    t.deepEqual(troubles, []);
    return text;
  };
  const type = async (label, text) => {
    await page.getByRole("textbox", { name: label, exact: true }).press("ControlOrMeta+a");
    await page.keyboard.type(text);
  };
  return { page, shown, type };
}

const linkTo = async (state) => server.address + (await fragmentOf({ ...BLANK, ...state }));

const tableWith = (name, level) =>
  JSON.stringify({ format: 1, changes: [{ kind: "infix", name, level, assoc: "right" }] });

test("type a term, change a level, and see the tree change", async (t) => {
  const { page, shown, type } = await visit(t, await linkTo({ table: tableWith("op", 550) }));
  await type("Source", "a+b op c*d");
  await shown("#tree", "(a + (b op (c * d)))");
  await shown("#formatted", "a + b op c * d");
  await shown("#blocks", "a : num");

  t.is((await page.locator("#tree > ul > li > ul > li > .operator").innerText()).trim(), "+");

  await type("Grammar table", tableWith("op", 470));
  await shown("#tree", "((a + b) op (c * d))");
  t.is((await page.locator("#tree > ul > li > ul > li > .operator").innerText()).trim(), "op");
  await type("Grammar table", tableWith("op", 500));
  await shown("#clashes", "level 500 has mixed associativity");
  await type("Grammar table", tableWith("op", "high"));
  await shown("#faults", "changes[0].level should be a whole number");
});

test("a shared link brings back the text, the table and the settings", async (t) => {
  const first = await visit(t, await linkTo({ table: tableWith("op", 470) }));
  await first.type("Source", "alphabet /\\ (betatron op gamma)");
  await first.page.getByRole("slider").press("Home");
  await first.page.selectOption("#symbols", "unicode");
  await first.page.click("#share");
  await first.shown("#message", "The link is");

  const { page, shown } = await visit(t, first.page.url());
  await shown("#tree", "operator op");
  const lines = await page.locator("#formatted .cm-line").allTextContents();
  t.deepEqual(lines, ["alphabet ∧", "(betatron op gamma)"]);
  await page.click("#apply");
  await shown("#source", "alphabet ∧");
});

test("a damaged link opens the page with a message", async (t) => {
  const { shown } = await visit(t, (await linkTo({ text: "T" })).slice(0, -9));
  await shown("#notice", "This link is damaged");
  await shown("#blocks .status", "proved");
});

test("each example gives what it is there to show", async (t) => {
  const { page, shown } = await visit(t, server.address);
  const seen = {};
  for (const label of await page.locator("#examples option:not([hidden])").allTextContents()) {
    await page.evaluate('document.querySelector("#clashes").replaceChildren()');
    await page.selectOption("#examples", { label });
    await shown("#clashes > *");
    await page.waitForSelector("#blocks:not(.unproved)");
    const statuses = await page.locator("#blocks .status").allTextContents();
    seen[label] = [statuses.join(" "), await page.locator("#clashes .card").count()];
  }
  t.deepEqual(seen, {
    "Define and prove": ["proved proved proved proved", 0],
    "Choose a precedence": ["proved proved typed", 0],
    "Find a clash": ["typed typed", 3],
    "Types and their errors": ["typed typed typed error error", 0],
    "An inductive relation": ["proved proved error", 0],
    "A language that is not HOL": ["", 0],
  });
});

test("theorems that were unfolded stay so while another block is edited", async (t) => {
  const { page, shown } = await visit(t, await linkTo({ text: "x\n\nDatatype: t = A | B t\nEnd" }));
  await shown("#blocks .proved");
  await page.click("#blocks summary");
  await page.getByRole("textbox", { name: "Source" }).press("y");
  await shown("#blocks .typing", "yx");
  await shown("#blocks .proved");
  t.is(await page.locator("#blocks details[open]").count(), 1);
});

test("an error is underlined", async (t) => {
  const { shown } = await visit(t, await linkTo({ text: "SOME T = 42" }));
  t.is(await shown("#source .cm-lintRange-error"), "42");
});

test("markup in a token, a string or a comment stays text", async (t) => {
  const markup = "</script><b>";
  const text = `(* ${markup} *)\nf "${markup}"\n\n1 = "${markup}"`;
  const { page, shown, type } = await visit(
    t,
    await linkTo({ text, table: tableWith(markup, 500) }),
  );
  for (const pane of ["#formatted", "#tree", "#blocks .typing", "#blocks .remark", "#clashes"])
    await shown(pane, markup);
  await type("Grammar table", JSON.stringify({ format: markup, changes: [] }));
  await shown("#faults", markup);
  t.is(await page.locator("b").count(), 0);
});

test("a proof that runs away holds up neither the types nor the next proof", async (t) => {
  const endless = "fun spin n = if n < 1 then 0 else spin (n - 1) + spin (n - 1)\nval _ = spin 99";
  const { page, shown, type } = await visit(t, await linkTo({ text: `${endless}\n\n1 + x` }));
  await shown("#blocks", "x : num");
  // The proofs are asked for right after the clashes.
  await shown("#clashes > *");
  t.is(await shown("#progress"), "proving…");
  const replaced = page.waitForEvent("worker");
  await type("Source", "Theorem easy = TRUTH");
  await replaced;
  await shown("#blocks .status", "proved");
});

test("the static site works from a folder, with no server", async (t) => {
  const folder = scratchFolder(t);
  const { stdout } = await holterm(["playground", "--out", "site"], { cwd: folder });
  const address = pathToFileURL(join(folder, "site", "index.html")).href;
  t.is(stdout, `Open ${address}\n`);
  await (await visit(t, address)).shown("#blocks .status", "proved");
});
