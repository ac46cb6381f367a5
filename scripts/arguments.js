/** The one argument of a script, which is a folder. Without it the script ends with its usage. */
export function folderArgument(usage) {
  if (process.argv.length === 3) return process.argv[2];
  console.error(`usage: ${usage}`);
  process.exit(2);
}
