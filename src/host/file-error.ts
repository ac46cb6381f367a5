import { getSystemErrorMap } from "node:util";

/** A file that cannot be read or written. The message gives the cause, without the path. */
export class FileError extends Error {
  readonly path: string;

  constructor(path: string, message: string) {
    super(message);
    this.name = "FileError";
    this.path = path;
  }
}

/** Whether the operating system refused something, as opposed to a fault of ours. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException & { errno: number } {
  return error instanceof Error && "errno" in error && typeof error.errno === "number";
}

/** The system's own words for a refusal, such as "no space left on device". */
export function causeOf(error: Error & { errno: number }): string {
  return getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
}

/** Runs `action`, and turns a refusal by the system into a `FileError`. */
export function accessing<T>(path: string, verb: "read" | "write", action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw isSystemError(error) ? new FileError(path, `cannot ${verb}: ${causeOf(error)}`) : error;
  }
}

/** The result of `action`, unless the system or a limit of ours refuses it. */
export function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (isSystemError(error) || error instanceof FileError) return undefined;
    throw error;
  }
}

/** The result of `action`, or the reason why its file is out of reach. */
export function orFileError<T>(action: () => T): T | FileError {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}
