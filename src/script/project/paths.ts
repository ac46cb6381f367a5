// Steps on paths that are absolute and normal already. A search takes thousands of them, and
// general path functions would spend most of its time normalising.
import { resolve } from "pathe";

export function childOf(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** A root is its own folder. */
export function folderOf(path: string): string {
  const slash = path.lastIndexOf("/");
  return path.slice(0, slash === path.indexOf("/") ? slash + 1 : slash);
}

/** `folder` and each that holds it, innermost first. */
export function foldersAbove(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; folderOf(at) !== at; at = folderOf(at)) folders.push(folderOf(at));
  return folders;
}

/** The folder that holds a file, and each above that. The path may be in any form. */
export function foldersAround(file: string): string[] {
  return foldersAbove(folderOf(resolve(file)));
}

/** Fewer steps up from `folder` come first, then fewer steps down. */
export function byDistanceFrom(folder: string): (a: string, b: string) => number {
  const above = foldersAbove(folder);
  const up = (path: string): number => above.findIndex((top) => path.startsWith(childOf(top, "")));
  return (a, b) => up(a) - up(b) || a.split("/").length - b.split("/").length;
}
