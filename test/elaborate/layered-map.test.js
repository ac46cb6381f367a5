import test from "ava";
import { LayeredMap } from "../../src/elaborate/scope/layered-map.ts";

test("every version keeps its own entries, through thousands of changes and deletions", (t) => {
  const keys = Array.from({ length: 3001 }, (_, i) => `key${i}`);
  const expected = new Map();
  const versions = [];
  let map = new LayeredMap();
  for (let step = 0; step < 8000; step++) {
    const key = keys[(step * 37) % keys.length];
    const value = step % 5 === 0 ? undefined : step;
    map = map.with(new Map([[key, value]]));
    if (value === undefined) expected.delete(key);
    else expected.set(key, value);
    if (step % 997 === 0) versions.push([map, new Map(expected)]);
  }
  for (const [version, entries] of versions) {
    t.true(keys.every((key) => version.get(key) === entries.get(key)));
    t.is(version.entries().map(String).sort().join(), [...entries].map(String).sort().join());
  }
});
