/** Exit statuses. A run ends with the highest that it met. */
export const Status = {
  fine: 0,
  /** A fault in the input, or a change found by `--check`. */
  fault: 1,
  /** Wrong usage, or a file that cannot be read or written. */
  trouble: 2,
} as const;

export type Status = (typeof Status)[keyof typeof Status];

export function raiseStatus(status: Status): void {
  process.exitCode = Math.max(Number(process.exitCode ?? Status.fine), status);
}

/** The command line asks for something that cannot be done. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** The input is sound, but the answer to it is too large to give. */
export class LimitError extends Error {
  override readonly name = "LimitError";
}
