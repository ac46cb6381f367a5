import type { Scope } from "../../elaborate/scope/scope.ts";
import type { Block } from "../block.ts";
import type { FileWithGrammar } from "../notation/walk.ts";
import type { Workspace } from "../workspace.ts";
import { startOf } from "./ancestors.ts";
import { Follower } from "./follower.ts";

/** Gives what names mean before a block of a file, or else at its end. Ask in the order of the file. */
export function scopesOf(read: FileWithGrammar, workspace: Workspace): (before?: Block) => Scope {
  const { file, blocks } = read;
  const follower = new Follower(read, startOf(file, workspace), workspace);
  let next = 0;
  return (before) => {
    while (next < blocks.length && blocks[next].block !== before) follower.follow(blocks[next++]);
    return follower.scope;
  };
}
