// Colours for HOL text. They go by its look alone, and the real lexer has the last word.
import { StreamLanguage, type StringStream } from "@codemirror/language";

interface Nesting {
  comments: number;
}

const BLOCK_WORD =
  /^(?:Theory|Ancestors|Libs|Datatype|Definition|Termination|End|Theorem|Triviality|Proof|QED|(?:Co)?Inductive|Overload|Type|val|fun|open)(?![\w'])/;

const LOOKS: readonly [RegExp, string | null][] = [
  [/^#?"(?:[^"\\]|\\.)*"?/, "string"],
  [/^(?:if|then|else|let|in|and|case|of|with|do|od|fn)(?![\w'])/, "keyword"],
  [/^'[\w']+/, "typeName"],
  [/^\d\w*/, "number"],
  [/^[A-Za-z_][\w']*/, null],
  [/^[\s()[\]{},;.]/, null],
];

function restOfComment(stream: StringStream, nesting: Nesting): string {
  while (nesting.comments > 0 && !stream.eol()) {
    if (stream.match("(*")) nesting.comments++;
    else if (stream.match("*)")) nesting.comments--;
    else stream.next();
  }
  return "comment";
}

export const holLanguage = StreamLanguage.define<Nesting>({
  startState: () => ({ comments: 0 }),
  token(stream, nesting) {
    if (nesting.comments === 0 && stream.match("(*")) nesting.comments = 1;
    if (nesting.comments > 0) return restOfComment(stream, nesting);
    if (stream.sol() && stream.match(BLOCK_WORD)) return "heading";
    const look = LOOKS.find(([pattern]) => stream.match(pattern));
    if (look) return look[1];
    stream.next();
    return "operator";
  },
  languageData: { commentTokens: { block: { open: "(*", close: "*)" } } },
});
