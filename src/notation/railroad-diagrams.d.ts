// The part of the library that we use. It ships no types.
declare module "@prantlf/railroad-diagrams" {
  export interface Item {
    /** The SVG, with its text escaped. */
    toString(): string;
  }
  export const Diagram: new (...items: Item[]) => Item;
  export const Sequence: new (...items: Item[]) => Item;
  export const Choice: new (straight: number, ...items: Item[]) => Item;
  export const Optional: new (item: Item) => Item;
  export const OneOrMore: new (item: Item, separator?: Item) => Item;
  export const ZeroOrMore: new (item: Item, separator?: Item) => Item;
  export const Terminal: new (text: string) => Item;
  export const NonTerminal: new (text: string) => Item;
}
