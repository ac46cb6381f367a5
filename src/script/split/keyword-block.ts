import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import type { Block, FileKind, Label } from "../block.ts";
import { endOfLayout } from "../ml/skip.ts";
import { endOfCode, stopOfBody, stopOfQuote, stopOfTactic, type Stop } from "./extent.ts";
import { attributesAt, labelAt } from "./label.ts";

/** The block that `keyword` opens at `start`. Throws a `SourceError` if it lacks a part. */
export function keywordBlock(text: string, start: number, keyword: string, kind: FileKind): Block {
  const opener = { start, end: start + keyword.length };

  function past(mark: string, from: number, expected = `\`${mark}\``): number {
    const at = endOfLayout(text, from);
    if (text[at] === mark) return at + 1;
    const place = { start: from, end: from };
    throw new SourceError(`expected ${expected} after the name of this ${keyword}`, place);
  }

  function closed(stop: Stop, closer: string): number {
    if (stop.keyword === closer) return stop.start + closer.length;
    const span = { start: stop.start, end: stop.start + stop.keyword.length };
    const notes = stop.keyword ? [{ message: `\`${stop.keyword}\` comes first`, span }] : [];
    throw new SourceError(`this ${keyword} needs \`${closer}\` in column 0`, opener, notes);
  }

  function body(from: number, closer: string): { body: Span; end: number } {
    const stop = stopOfBody(text, from);
    return { body: { start: from, end: stop.start }, end: closed(stop, closer) };
  }

  function tactic(from: number, closer: string): { proof: Span; end: number } {
    const stop = stopOfTactic(text, from);
    return { proof: { start: from, end: stop.start }, end: closed(stop, closer) };
  }

  function code(from: number): { code: Span; end: number } {
    const end = endOfCode(text, from, kind);
    return { code: { start: from, end }, end };
  }

  function definition(label: Label, from: number): Block {
    const stop = stopOfBody(text, from);
    const head = { kind: "definition", ...label, start } as const;
    const body = { start: from, end: stop.start };
    if (stop.keyword !== "Termination") return { ...head, body, end: closed(stop, "End") };
    const { proof, end } = tactic(closed(stop, "Termination"), "End");
    return { ...head, body, termination: proof, end };
  }

  function theorem(label: Label, from: number): Block {
    if (text[endOfLayout(text, from)] === "=") {
      return { kind: "derived-theorem", ...label, start, ...code(past("=", from)) };
    }
    const statement = body(past(":", from, "`:` or `=`"), "Proof");
    const { attributes: proofAttributes, end } = attributesAt(text, statement.end);
    const proof = tactic(end, "QED");
    return { kind: "theorem", ...label, start, body: statement.body, proofAttributes, ...proof };
  }

  if (keyword === "Datatype") {
    return { kind: "datatype", start, ...body(past(":", opener.end), "End") };
  }
  const named = labelAt(text, opener.end);
  if (named === undefined) throw new SourceError(`expected a name after \`${keyword}\``, opener);
  const { label, end } = named;
  switch (keyword) {
    case "Definition":
      return definition(label, past(":", end));
    case "Theorem":
      return theorem(label, end);
    case "Triviality": {
      const attributes = [...label.attributes, { key: "local", values: [] }];
      return theorem({ ...label, attributes }, end);
    }
    case "Inductive":
      return { kind: "inductive", ...label, start, ...body(past(":", end), "End") };
    case "CoInductive":
      return { kind: "coinductive", ...label, start, ...body(past(":", end), "End") };
    case "Overload":
      return { kind: "overload", ...label, start, ...code(past("=", end)) };
    case "Type":
      return { kind: "type", ...label, start, ...code(past("=", end)) };
    case "Resume":
      return { kind: "resume", ...label, start, ...tactic(past(":", end), "QED") };
    case "Quote":
      return { kind: "quote", ...label, start, end: closed(stopOfQuote(text, end), "End") };
    default:
      return { kind: "finalise", ...label, start, end };
  }
}
