type Child = Node | string | false | undefined;

/** A string among the children is only ever text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className !== "") made.className = className;
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/** As `replaceChildren`, but a child that is in its place already is not touched. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

export function byId<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`the page has no ${kind.name} called ${id}`);
}

/** What a view says when it has nothing to show. */
export function aside(text: string): HTMLElement {
  return element("p", "aside", text);
}

/** A message, with what it has between backquotes set as code. */
export function prose(message: string): Node {
  const parts = message.split(/`([^`]+)`/);
  return element("span", "", ...parts.map((part, i) => (i % 2 ? element("code", "", part) : part)));
}

/** HOL text that wraps only at its spaces, and never inside `->` or `|-`. */
export function formula(text: string): Node {
  const parts = text.split(/(?<= )([^\w\s]{2,4})(?= )/);
  const span = element("span", "");
  for (const [i, part] of parts.entries())
    span.append(i % 2 ? element("span", "unbroken", part) : part);
  return span;
}
