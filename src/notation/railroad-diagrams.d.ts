// The part of the library that we use. It ships no types.
declare module "@prantlf/railroad-diagrams" {
  export class Item {
    /** The SVG, with its text escaped. */
    toString(): string;
  }
  const railroad: {
    Diagram(...items: Item[]): Item;
    Sequence(...items: Item[]): Item;
    Choice(straight: number, ...items: Item[]): Item;
    Optional(item: Item): Item;
    OneOrMore(item: Item, separator?: Item): Item;
    ZeroOrMore(item: Item, separator?: Item): Item;
    Terminal(text: string): Item;
    NonTerminal(text: string): Item;
  };
  export default railroad;
}
