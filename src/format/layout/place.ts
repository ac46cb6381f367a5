/** Where a call or a binder stands. In mid-line, its column is not known. */
export type Place = "alone" | "left-side" | "mid-line";

/** Lining up after a head of this width costs little more room than indenting. */
const NARROW_HEAD = 3;

/** A larger term gives up too much room by being lined up after a wider head. */
const MOST_LINED_UP = 140;

/** Whether a term of this size should go on after its short head, and be lined up there. */
export function linesUp(place: Place, headWidth: number, size: number): boolean {
  return place !== "mid-line" && (headWidth <= NARROW_HEAD || size <= MOST_LINED_UP);
}
