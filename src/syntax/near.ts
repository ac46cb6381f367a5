import { distance } from "fastest-levenshtein";

const MOST = 4;

/** `; did you mean …?` with the candidates that `name` could be a slip for, or nothing. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const wanted = name.toLowerCase();
  const furthest = Math.min(Math.ceil(name.length / 3), name.length - 1);
  const alike = [...candidates].filter(({ length }) => Math.abs(length - name.length) <= furthest);
  const near = alike
    .map((candidate) => ({ candidate, gap: distance(wanted, candidate.toLowerCase()) }))
    .filter(({ gap }) => gap <= furthest)
    .sort((a, b) => a.gap - b.gap || distance(name, a.candidate) - distance(name, b.candidate))
    .map(({ candidate }) => candidate);
  if (near.length === 0) return "";
  return `; did you mean ${eitherOf([...new Set(near)].slice(0, MOST))}?`;
}

/** `a, b or c` */
export function eitherOf(choices: Iterable<string>): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);
}
