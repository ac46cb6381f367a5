// Random families of types, random functions on them, and an interpreter for those functions.
// A type is "num", the index of one of the family's types, or { list: index }.
// A value or a pattern is a number, or { name, args }; a pattern may also be { variable, type }.

/** Makes things from `pick(n)`, which gives a whole number below n. */
export class Maker {
  #variables = 0;

  constructor(pick) {
    this.pick = pick;
    const count = 1 + pick(3);
    const field = () => this.oneOf(["num", pick(count), pick(count), { list: pick(count) }]);
    this.family = this.several(count, (type) =>
      this.several(2 + pick(2), (i) => ({
        name: `C${type}_${i}`,
        fields: this.several(pick(3), i === 0 ? () => "num" : field),
      })),
    );
  }

  oneOf(items) {
    return items[this.pick(items.length)];
  }

  several(count, make) {
    return Array.from({ length: count }, (_, i) => make(i));
  }

  /** The first has no recursive field. */
  constructorsOf(type) {
    if (typeof type === "number") return this.family[type];
    return [
      { name: "NIL", fields: [] },
      { name: "CONS", fields: [type.list, type] },
    ];
  }

  value(type, depth) {
    if (type === "num") return this.pick(4);
    const all = this.constructorsOf(type);
    const { name, fields } = depth === 0 ? all[0] : this.oneOf([...all, ...all.slice(1)]);
    return { name, args: fields.map((field) => this.value(field, Math.max(depth - 1, 0))) };
  }

  pattern(type, depth, constructor) {
    if (!constructor && (depth === 0 || this.pick(3) > 0)) {
      return { variable: `y${this.#variables++}`, type };
    }
    if (type === "num") return this.pick(3);
    const { name, fields } = constructor ?? this.oneOf(this.constructorsOf(type));
    return { name, args: fields.map((field) => this.pattern(field, Math.max(depth - 1, 0))) };
  }

  /** A function `fᵢ acc value` for each type. With `depth` 1 its patterns are flat and distinct. */
  functions(depth) {
    return this.family.map((constructors, type) => {
      const chosen =
        depth === 1
          ? constructors.filter(() => this.pick(4) > 0)
          : this.several(1 + this.pick(4), () => this.oneOf(constructors));
      const patterns = chosen.map((constructor) => this.pattern(type, depth, constructor));
      return [
        ...patterns.map((pattern) => ({
          pattern,
          body: this.body(variablesOf(pattern), depth, 3),
        })),
        { pattern: { variable: "allelse", type }, body: this.body([], depth, 1) },
      ];
    });
  }

  body(variables, depth, size) {
    const part = () => this.body(variables, depth, size - 1);
    const choices = [() => ["number", this.pick(5)], () => ["variable", "acc"]];
    if (size > 0)
      choices.push(
        () => ["+", part(), part()],
        () => ["if", part(), part(), part()],
      );
    for (const { variable, type } of variables) {
      if (type === "num") choices.push(() => ["variable", variable]);
      else if (size === 0) continue;
      else if (typeof type === "number") choices.push(() => ["call", type, part(), variable]);
      else if (depth > 1) choices.push(() => ["map", type.list, part(), variable]);
    }
    return this.oneOf([...choices, ...choices.slice(2)])();
  }
}

function variablesOf(pattern) {
  return pattern.variable ? [pattern] : (pattern.args?.flatMap(variablesOf) ?? []);
}

function typeText(type) {
  if (type === "num") return type;
  return typeof type === "number" ? `t${type}` : `(t${type.list} list)`;
}

export function familyText(family) {
  const constructorText = ({ name, fields }) => [name, ...fields.map(typeText)].join(" ");
  return family
    .map((own, type) => `t${type} = ${own.map(constructorText).join(" | ")}`)
    .join(" ; ");
}

export function valueText(value) {
  if (typeof value === "number") return `${value}`;
  if (value.variable) return `(${value.variable} : ${typeText(value.type)})`;
  return `(${[value.name, ...value.args.map(valueText)].join(" ")})`;
}

function bodyText([kind, a, b, c]) {
  if (kind === "number" || kind === "variable") return `${a}`;
  if (kind === "+") return `(${bodyText(a)} + ${bodyText(b)})`;
  if (kind === "if") return `(if EVEN ${bodyText(a)} then ${bodyText(b)} else ${bodyText(c)})`;
  const call = `f${a} ${bodyText(b)}`;
  return kind === "call" ? `(${call} ${c})` : `(SUM (MAP (${call}) ${c}))`;
}

export function clausesText(functions) {
  const clauseText = (type, { pattern, body }) =>
    `f${type} (acc:num) ${valueText(pattern)} = (${bodyText(body)} : num)`;
  return functions
    .flatMap((own, type) => own.map((clause) => clauseText(type, clause)))
    .join(" ∧\n  ");
}

/** The value of `fᵢ acc value`: the first clause that matches applies. */
export function interpret(functions, type, acc, value) {
  const bound = { acc };
  const matches = (pattern, actual) => {
    if (pattern.variable) bound[pattern.variable] = actual;
    if (pattern.variable || typeof pattern === "number")
      return pattern.variable || pattern === actual;
    return (
      pattern.name === actual.name && pattern.args.every((arg, i) => matches(arg, actual.args[i]))
    );
  };
  const itemsOf = ({ args: [head, tail] }) => (tail ? [head, ...itemsOf(tail)] : []);
  const run = ([kind, a, b, c]) => {
    if (kind === "number") return a;
    if (kind === "variable") return bound[a];
    if (kind === "+") return run(a) + run(b);
    if (kind === "if") return run(run(a) % 2 === 0 ? b : c);
    const items = kind === "call" ? [bound[c]] : itemsOf(bound[c]);
    return items.reduce((sum, item) => sum + interpret(functions, a, run(b), item), 0);
  };
  return run(functions[type].find(({ pattern }) => matches(pattern, value)).body);
}
