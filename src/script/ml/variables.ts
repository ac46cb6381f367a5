import { Timeline } from "../timeline.ts";

type Binding<Value> = readonly [name: string, value: Value];

/** The bindings of one `let`, function call or top level, which its successive scopes share. */
class Frame<Value> {
  readonly bindings: Binding<Value>[] = [];
  readonly timeline = new Timeline<Value>();

  constructor(readonly outer?: Variables<Value>) {}
}

/** The variables in force at a point of some ML. They never change, so a closure can keep them. */
export class Variables<Value> {
  readonly #frame: Frame<Value>;
  /** How many of the frame's bindings are in force. */
  readonly #count: number;

  constructor(frame = new Frame<Value>()) {
    this.#frame = frame;
    this.#count = frame.bindings.length;
  }

  /** The same variables, for a `let` or a call to add to without using up this frame. */
  inner(): Variables<Value> {
    return new Variables(new Frame(this));
  }

  with(bindings: Iterable<Binding<Value>>): Variables<Value> {
    const frame = this.#count === this.#frame.bindings.length ? this.#frame : new Frame(this);
    for (const binding of bindings) {
      frame.timeline.add(binding[0], frame.bindings.push(binding), binding[1]);
    }
    return new Variables(frame);
  }

  get(name: string): Value | undefined {
    return this.#frame.timeline.get(name, this.#count) ?? this.#frame.outer?.get(name);
  }

  /** What has been bound since `earlier`, or else all, oldest first. */
  since(earlier?: Variables<Value>): Binding<Value>[] {
    const { bindings, outer } = this.#frame;
    if (earlier && earlier.#frame === this.#frame)
      return bindings.slice(earlier.#count, this.#count);
    return [...(outer?.since(earlier) ?? []), ...bindings.slice(0, this.#count)];
  }
}
