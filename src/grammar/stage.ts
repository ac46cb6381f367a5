import type { Element, Rule } from "./rule.ts";

type Piece = Extract<Element, { kind: "token" | "term" | "list" }>;

/** A rule, and how many of its pieces have been read. */
interface Progress {
  readonly rule: Rule;
  readonly pieces: readonly Piece[];
  readonly read: number;
}

/** The elements of a rule that stand for text. */
export function piecesOf(rule: Rule): Piece[] {
  return rule.elements.filter((element) => element.kind !== "space" && element.kind !== "break");
}

/**
 * A point just after a token, in all the rules that begin alike: `{x}`, `{x | p}` and `{a .. b}`
 * are read together until a token tells them apart. Stages are made when first reached.
 */
export class Stage {
  /** The rule that may end here. Of several, HOL4 reads the oldest of the highest level. */
  readonly complete: Rule | undefined;
  /** The tokens that may come at once. */
  readonly adjacent: ReadonlySet<string>;
  /** The tokens that may come after a term. */
  readonly afterTerm: ReadonlySet<string>;
  readonly #adjacent = new Map<string, Progress[]>();
  readonly #afterTerm = new Map<string, Progress[]>();
  readonly #stages = new Map<Progress[], Stage>();

  /** The stage after the first token of `rules`, which are oldest first. */
  static start(rules: readonly Rule[]): Stage {
    return new Stage(rules.map((rule) => ({ rule, pieces: piecesOf(rule), read: 1 })));
  }

  private constructor(progress: readonly Progress[]) {
    for (const step of progress) this.#addMoves(step);
    const whole = progress.filter(({ pieces, read }) => read === pieces.length);
    this.complete = whole.sort((a, b) => b.rule.level - a.rule.level).at(0)?.rule;
    this.adjacent = new Set(this.#adjacent.keys());
    this.afterTerm = new Set(this.#afterTerm.keys());
  }

  #addMoves({ rule, pieces, read }: Progress): void {
    const move = (moves: Map<string, Progress[]>, token: string, by: number): void => {
      moves.set(token, [...(moves.get(token) ?? []), { rule, pieces, read: read + by }]);
    };
    const [piece, following] = [pieces.at(read), pieces.at(read + 1)];
    if (piece?.kind === "token") move(this.#adjacent, piece.text, 1);
    else if (piece !== undefined && following?.kind === "token") {
      move(this.#afterTerm, following.text, 2);
      if (piece.kind === "list") {
        move(this.#adjacent, following.text, 2);
        move(this.#afterTerm, piece.separator, 0);
      }
    }
  }

  next(token: string, afterTerm: boolean): Stage | undefined {
    const progress = (afterTerm ? this.#afterTerm : this.#adjacent).get(token);
    if (progress === undefined) return undefined;
    // A separator usually leads back to where it started, so a long list makes no new stages.
    let stage = this.#stages.get(progress);
    if (stage === undefined) {
      stage = new Stage(progress);
      if (stage.#repeats(token, progress))
        stage.#stages.set(stage.#afterTerm.get(token) ?? [], stage);
      this.#stages.set(progress, stage);
    }
    return stage;
  }

  #repeats(token: string, progress: readonly Progress[]): boolean {
    const again = this.#afterTerm.get(token);
    return (
      again?.length === progress.length &&
      again.every(({ rule, read }, i) => rule === progress[i].rule && read === progress[i].read)
    );
  }
}
