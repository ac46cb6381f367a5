// Stands in for the library of this name, with which yargs lays out its help on every run. That
// takes as long to get ready for emoji as Node takes to start, and our help is plain ASCII.
export default function stringWidth(text) {
  return text.length;
}
