// Values as the REPL shows them.
import { isTerm, isTheorem, isType } from "../../kernel/index.ts";
import { indented, labelledTheorem } from "../../theory/listing.ts";
import { printOptions, termToText, theoremToText, typeToText } from "../../theory/printing.ts";
import { doubtsOf } from "../../theory/trust.ts";
import { Quoted } from "../interpreter/quoted.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import {
  Character,
  Constructed,
  Foreign,
  MlRecord,
  Tuple,
  isList,
  type Value,
} from "../interpreter/value.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\t": "\\t",
  '"': '\\"',
  "\\": "\\\\",
};

/** The colour codes of a backend, which take no room. */
export const COLOUR_CODE = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g");

/** `val name = value: type`. */
export function showBinding(interpreter: Interpreter, name: string, value: Value): string {
  const { context } = interpreter;
  const label = `val ${name} =`;
  if (isTheorem(value)) return labelledTheorem(context, label, value, ": thm");
  const text = showValue(interpreter, value);
  if (value instanceof Foreign && value.species.isReport) return text;
  const type = typeOf(value);
  const typed = type === undefined ? text : `${text}: ${type}`;
  const fits = fitsOnLine(`${label} ${typed}`, interpreter) || fitsOnLine(text, interpreter);
  return fits ? `${label} ${typed}` : `${label}\n${indented(typed, 2)}`;
}

export function showValue(interpreter: Interpreter, value: Value): string {
  const { context } = interpreter;
  const show = (part: Value): string => showValue(interpreter, part);
  const isAscii = printOptions(context).symbols === "ascii";
  const enclosed = (open: string, parts: readonly string[], close: string): string => {
    const flat = open + parts.join(", ") + close;
    if (fitsOnLine(flat, interpreter)) return flat;
    return open + parts.join(",\n").replaceAll("\n", `\n${" ".repeat(open.length)}`) + close;
  };
  const quoted = (text: string): string =>
    isAscii ? enclosed("``", [text], "``") : enclosed("“", [text], "”");

  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "function") return "fn";
  if (typeof value !== "object") return String(value).replace("-", "~");
  if (isList(value)) {
    const items = value.map(show);
    return enclosed("[", typeof value[0] === "object" ? items : filled(items, interpreter), "]");
  }
  if (isTerm(value)) return quoted(termToText(context, value));
  if (isType(value)) return quoted(typeToText(context, value));
  if (isTheorem(value)) {
    return (
      theoremToText(context, value) +
      doubtsOf(value)
        .map(({ name }) => ` [${name}]`)
        .join("")
    );
  }
  if (value instanceof Tuple) return enclosed("(", value.items.map(show), ")");
  if (value instanceof MlRecord) {
    return enclosed(
      "{",
      Array.from(value.fields, ([label, field]) => `${label} = ${show(field)}`),
      "}",
    );
  }
  if (value instanceof Constructed) {
    const { name, argument } = value;
    if (argument === undefined) return name;
    const isCompound =
      isTheorem(argument) || (argument instanceof Constructed && argument.argument !== undefined);
    return isCompound
      ? enclosed(`${name} (`, [show(argument)], ")")
      : enclosed(`${name} `, [show(argument)], "");
  }
  if (value instanceof Character) return `#${stringLiteral(value.text)}`;
  if (value instanceof Quoted) return isAscii ? `\`${value.text}\`` : `‘${value.text}’`;
  return value.species.show?.(value.inner, interpreter) ?? (value.species.call ? "fn" : "-");
}

/** Short items, as many to a line as fit after an indent. */
function filled(items: readonly string[], interpreter: Interpreter): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)}, ${item}`;
    if (lines.length > 0 && fitsOnLine(`   ${longer},`, interpreter))
      lines[lines.length - 1] = longer;
    else lines.push(item);
  }
  return lines;
}

function fitsOnLine(text: string, { context }: Interpreter): boolean {
  return (
    !text.includes("\n") && text.replace(COLOUR_CODE, "").length <= printOptions(context).width
  );
}

function stringLiteral(text: string): string {
  const escape = (character: string): string => {
    const code = character.charCodeAt(0);
    return ESCAPES[character] ?? (code < 32 ? `\\^${String.fromCharCode(code + 64)}` : `\\${code}`);
  };
  return `"${text.replace(/[\p{Cc}"\\]/gu, escape)}"`;
}

/** The ML type of a value, where the value alone tells it and it is short enough to be of help. */
function typeOf(value: Value): string | undefined {
  if (typeof value === "function") return undefined;
  if (typeof value === "string") return "string";
  if (typeof value === "number") return "int";
  if (typeof value === "boolean") return "bool";
  if (isTerm(value)) return "term";
  if (isType(value)) return "hol_type";
  if (isTheorem(value)) return "thm";
  if (value instanceof Foreign) return value.species.name;
  if (value instanceof Tuple) return value.items.length === 0 ? "unit" : undefined;
  const item = isList(value) && value.length > 0 ? typeOf(value[0]) : undefined;
  return item && `${item} list`;
}
