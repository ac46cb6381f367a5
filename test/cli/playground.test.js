import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import test from "ava";
import { BLANK, fragmentOf, stateIn } from "../../src/playground/state.ts";
import { startPlayground } from "../support/browser.js";
import { holterm, scratchFolder } from "../support/cli.js";

async function started(t, ...args) {
  const { address, stop } = await startPlayground(...args);
  t.teardown(stop);
  return new URL(address);
}

test("the server gives its own files, under its own name", async (t) => {
  const { hostname, port } = await started(t);
  const ask = async (options) => {
    const [response] = await once(request({ hostname, port, ...options }).end(), "response");
    return {
      status: response.statusCode,
      text: Buffer.concat(await response.toArray()).toString(),
    };
  };
  t.is(hostname, "127.0.0.1");
  t.regex((await ask({ path: "/?x" })).text, /default-src 'none'/);
  t.like(await ask({ path: "/page.js", headers: { host: `localhost:${port}` } }), { status: 200 });
  t.like(await ask({ path: "/../cli.cjs" }), { status: 404 });
  t.like(await ask({ method: "POST" }), { status: 405 });
  t.like(await ask({ headers: { host: "localhost.invalid" } }), { status: 403 });
});

test("a port in use is a clear error", async (t) => {
  const { port } = await started(t);
  const { status, stderr } = await holterm(["playground", "--port", port]);
  t.is(status, 2);
  t.is(
    stderr,
    `holterm: error: cannot listen on port ${port}: it is in use; choose another with --port\n`,
  );
  t.regex((await holterm(["playground", "--port", "70000"])).stderr, /from 0 to 65535/);
});

test("a file, a table and ancestors travel in the link", async (t) => {
  const folder = scratchFolder(t, { "a.hol": "1w\n", "a.json": "{}" });
  const [file, table] = ["a.hol", "a.json"].map((name) => join(folder, name));
  const { hash } = await started(t, file, "--grammar", table, "--ancestors", "words");
  t.like(await stateIn(hash), { text: "Theory scratch\nAncestors words\n\n1w\n", table: "{}" });
});

test("a link that is cut short, altered, foreign or huge holds no state", async (t) => {
  const state = { ...BLANK, text: "∀x. 𝕌 x" };
  const link = await fragmentOf(state);
  t.deepEqual(await stateIn(link), state);
  const damaged = [
    link.slice(0, -3),
    link.slice(0, 30) + (link[30] === "A" ? "B" : "A") + link.slice(31),
    `${link}!`,
    link.replace("#1.", "#2."),
    await fragmentOf({ ...BLANK, width: -1 }),
    await fragmentOf({ ...BLANK, text: " ".repeat(2 ** 21) }),
  ];
  for (const each of damaged) t.is(await stateIn(each), undefined);
});
