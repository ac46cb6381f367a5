/** The user asked to stop. It is no `HolError`, so nothing that handles failure catches it. */
export class Interrupt extends Error {
  constructor() {
    super("Interrupted.");
    this.name = "Interrupt";
  }
}

/** `action()`, but with `replacement` thrown in place of any failure. An interrupt passes through. */
export function withExn<T>(action: () => T, replacement: unknown): T {
  try {
    return action();
  } catch (failure) {
    throw failure instanceof Interrupt ? failure : replacement;
  }
}
