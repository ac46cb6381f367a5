import type { Grammar } from "../grammar/grammar.ts";
import { escapeHtml } from "../syntax/html.ts";
import { termLadder, typeLadder, type Rung } from "./ladder.ts";
import { parserRailroads, tableRailroads, type Railroad } from "./railroads.ts";

const STYLE = `
:root { color-scheme: light dark; --line: #8886; --token: #2a7fd822; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: baseline; padding: 0.3rem 0.6rem; border-top: 1px solid var(--line); }
tr > :first-child { width: 3em; text-align: right; font-variant-numeric: tabular-nums; }
tr > :nth-child(2) { width: 6em; white-space: nowrap; }
code { display: inline-block; margin: 0.1rem; padding: 0 0.4rem; border-radius: 4px; background: var(--token); }
.figures { display: flex; flex-wrap: wrap; gap: 0.75rem; }
figure { flex: auto; min-width: 0; margin: 0; overflow-x: auto; border: 1px solid var(--line); border-radius: 8px; }
figcaption { padding: 0.5rem 1rem 0; font-family: monospace; }
svg path, svg rect { stroke: currentColor; stroke-width: 1.5; fill: none; }
svg .terminal rect { fill: var(--token); }
svg text { font: 14px monospace; text-anchor: middle; fill: currentColor; }`;

/** One HTML file with no scripts, and nothing to fetch. */
export function diagramPage(grammar: Grammar, subject: string): string {
  const title = `The grammar of ${escapeHtml(subject)}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<h2>Precedence</h2>
<p>A higher level binds tighter. Point at a rule to see where it came from.</p>
${ladder(termLadder(grammar))}
<h2>Precedence in types</h2>
${ladder(typeLadder(grammar))}
<h2>Rules of several tokens</h2>
${figures(tableRailroads(grammar))}
<h2>The parser</h2>
<p>The parser reads a term as a flat sequence. The rules above then group it.</p>
${figures(parserRailroads())}
</html>
`;
}

function ladder(rungs: readonly Rung[]): string {
  const rows = new Map<string, string[]>();
  for (const { level = "", role, syntax, name, origin } of rungs) {
    const cells = `<td>${level}</td><td>${role}</td>`;
    const hint = escapeHtml(name === "" ? origin : `${name}, ${origin}`);
    rows.set(cells, [
      ...(rows.get(cells) ?? []),
      `<code title="${hint}">${escapeHtml(syntax)}</code>`,
    ]);
  }
  const body = Array.from(rows, ([cells, rules]) => `<tr>${cells}<td>${rules.join(" ")}</td></tr>`);
  return `<table>\n<tr><th>level</th><th>role</th><th>rules</th></tr>\n${body.join("\n")}\n</table>`;
}

function figures(railroads: readonly Railroad[]): string {
  const each = railroads.map(
    ({ title, svg }) => `<figure><figcaption>${escapeHtml(title)}</figcaption>\n${svg}</figure>`,
  );
  return `<div class="figures">\n${each.join("\n")}\n</div>`;
}
