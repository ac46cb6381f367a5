import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CHROMIUM, launchChromium, startPlayground } from "../../../test/support/browser.js";

const EDITS_EACH = 10;

/** Twenty lines. */
const part = (i) => `Datatype:
  tree${i} = Leaf${i} | Node${i} tree${i} num tree${i}
End

Definition insert${i}_def:
  insert${i} x Leaf${i} = Node${i} Leaf${i} x Leaf${i} /\\
  insert${i} x (Node${i} l y r) =
    if x < y then Node${i} (insert${i} x l) y r
    else if y < x then Node${i} l y (insert${i} x r)
    else Node${i} l y r
End

Theorem insert${i}_grows:
  !t x. insert${i} x t <> Leaf${i}
Proof
  Cases >> rw [insert${i}_def]
QED

FOLDR insert${i} Leaf${i} (MAP (\\n. n * n + 1) [1; 2; 3])

`;

/** Runs in the page: the time from the next key to the frame in which both views have `name`. */
function timeUntilShown(name) {
  const { document, requestAnimationFrame, MutationObserver } = globalThis;
  const has = (id) => document.getElementById(id).textContent.includes(name);
  globalThis.timing = new Promise((resolve) => {
    const watch = ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        if (!has("blocks") || !has("formatted")) return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - timeStamp));
      });
      observer.observe(document.body, { childList: true, subtree: true, characterData: true });
    };
    document.addEventListener("keydown", watch, { capture: true, once: true });
  });
}

/** Types into a 200-line file in Chromium, with its proofs running as they do for a user. */
export async function* run({ scratch, runs }) {
  const label = "playground: an edit to 200 lines";
  if (!CHROMIUM) return yield { label, note: "skipped: there is no Chromium on PATH" };
  const file = join(scratch, "playground.hol");
  writeFileSync(file, `v\n\n${Array.from({ length: 10 }, (_, i) => part(i)).join("")}`);
  const { address, stop } = await startPlayground(file);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 820 } });
    await page.goto(address);
    await page.waitForSelector("#blocks .proved", { timeout: 60_000 });
    await page.getByRole("textbox", { name: "Source" }).press("End");
    const times = [];
    for (let count = 1; count <= EDITS_EACH * runs; count++) {
      await page.evaluate(timeUntilShown, `v${"z".repeat(count)}`);
      await page.keyboard.press("z");
      times.push(await page.evaluate("timing"));
    }
    times.sort((a, b) => a - b);
    const note = `from key to formatted text and types; the slowest of ${times.length} took ${Math.round(times.at(-1))} ms`;
    yield { label, seconds: times[Math.floor(times.length / 2)] / 1000, note };
  } finally {
    await browser.close();
    stop();
  }
}
