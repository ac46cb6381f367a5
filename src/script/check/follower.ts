import { isDeclaration, type ScopeChange } from "../../elaborate/scope/change.ts";
import { unqualify } from "../../elaborate/scope/packed.ts";
import type { Scope } from "../../elaborate/scope/scope.ts";
import { HolError, type Constant } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import type { Signature } from "../../terms/index.ts";
import type { CallFinder } from "../calls/call-finder.ts";
import type { Call } from "../calls/value.ts";
import { unfollowed } from "../notation/declarations.ts";
import type { FileWithGrammar, PlacedBlock } from "../notation/walk.ts";
import { lastUpTo, Timeline } from "../timeline.ts";
import type { Workspace } from "../workspace.ts";
import { findCalls, callsOf, declarerOf } from "./declarers/index.ts";
import { isGap, type Addition, type Declarer } from "./declarers/declarer.ts";
import { Gaps, Unknowable, type Gap } from "./gaps.ts";
import { guessedArgument, guessedDefiner, guessedName } from "./guesses.ts";
import { OwnTable } from "./own-table.ts";
import { Site, type Setting, type TheoremBlock } from "./site.ts";

/** What a file starts from. */
export interface Start {
  readonly scope: Scope;
  readonly gaps: readonly Gap[];
}

export type Failure = SourceError | Unknowable;

/** What came of a block's declarations. */
export interface Followed {
  readonly site: Site;
  /** The ML functions that it calls or stands for. With none it declares nothing. */
  readonly calls: readonly Call[];
  readonly constants: readonly Constant[];
  readonly changes: readonly ScopeChange[];
  readonly failures: readonly Failure[];
}

/** Follows the declarations of one file, block by block, without proving anything. */
export class Follower implements Setting {
  readonly top: CallFinder;
  readonly gaps = new Gaps();
  readonly isAncestor: boolean;
  /** What the theories that stand on this one get from it. */
  readonly exported: Addition[] = [];
  readonly #sites: Site[] = [];
  readonly #theorems = new Timeline<TheoremBlock>();
  readonly #table: OwnTable | undefined;
  /** Those of the block at hand. */
  #changes: ScopeChange[] = [];
  #scope: Scope;

  constructor(
    { file, blocks }: FileWithGrammar,
    start: Start,
    workspace: Workspace,
    isAncestor = false,
  ) {
    this.top = findCalls(file, workspace);
    this.isAncestor = isAncestor;
    this.#table = OwnTable.of(blocks, this.top, workspace);
    this.#scope = start.scope.apply(this.#table?.start ?? []);
    for (const gap of start.gaps) this.gaps.add(gap);
  }

  get scope(): Scope {
    return this.#scope;
  }

  /** Takes the next block of the file. */
  follow({ block, grammar }: PlacedBlock): Followed {
    const site = new Site(block, { grammar, scope: this.#scope }, this);
    this.#sites.push(site);
    this.#changes = [];
    if (block.kind === "theorem" || block.kind === "derived-theorem") {
      this.#theorems.add(block.name, block.end, block);
    }
    const calls = callsOf(block, this.top);
    const constants: Constant[] = [];
    const failures: Failure[] = [];
    for (const call of calls) {
      const declarer = declarerOf(call);
      const outcome = attempt(() => additionsOf(call, declarer, site));
      const isExported = !call.temporary && !declarer.isLocal;
      if (outcome instanceof Error) {
        failures.push(outcome);
        const loss = { reason: describeLoss(call, outcome, site), grammar };
        const lost = declarer.lost?.(loss, ...(call.args ?? [])) ?? [];
        this.#add([...lost, ...(site.salvage?.() ?? [])], site, isExported);
      } else {
        constants.push(...this.#add(outcome, site, isExported));
      }
      site.salvage = undefined;
    }
    const unfollowed = calls.length > 0 ? [] : [...guessedArgument(site), ...guessedDefiner(site)];
    this.#add([...guessedName(site), ...unfollowed], site, true);
    return { site, calls, constants, changes: this.#changes, failures };
  }

  siteAt(offset: number): Site | undefined {
    const site = lastUpTo(this.#sites, offset, ({ block }) => block.start);
    return site && offset < site.block.end ? site : undefined;
  }

  theorem(name: string, before: number): TheoremBlock | undefined {
    return this.#theorems.get(name, before);
  }

  /** Gives the constants that this declares. */
  #add(additions: readonly Addition[], site: Site, isExported: boolean): Constant[] {
    if (additions.length === 0) return [];
    const changes: ScopeChange[] = [];
    for (const addition of additions) {
      if (isExported || (!isGap(addition) && isDeclaration(addition))) this.exported.push(addition);
      if (!isGap(addition)) changes.push(addition);
      else {
        this.gaps.add(addition);
        changes.push(...(this.#table?.fill(addition) ?? []));
      }
    }
    for (const change of changes) this.#changes.push(change);
    const scope = (this.#scope = this.#scope.apply(changes));
    site.environment = { ...site.environment, scope };
    return constantsOf(changes, scope.signature);
  }
}

/** The constants that these changes have declared in `signature`. */
export function constantsOf(changes: readonly ScopeChange[], signature: Signature): Constant[] {
  return changes.flatMap((change) => {
    if (change.kind !== "constant") return [];
    const { theory, name } = unqualify(change.name);
    return signature.constant(theory, name) ?? [];
  });
}

/** The result of `work`, or why a block has none. */
export function attempt<Result>(work: () => Result): Result | Failure {
  try {
    return work();
  } catch (error) {
    if (error instanceof SourceError || error instanceof Unknowable) return error;
    // The kernel refuses only what was built from a value that ML code has since made stale.
    if (error instanceof HolError) return new Unknowable(error.reason);
    throw error;
  }
}

function additionsOf({ name, args }: Call, declarer: Declarer, site: Site): readonly Addition[] {
  const { block } = site;
  if (block.kind === "malformed")
    throw new SourceError(block.error.message, block.error, block.error.notes);
  const additions = args && declarer.follow?.(site, ...args);
  if (additions !== undefined) return additions;
  if (declarer.follow === undefined) throw new Unknowable(`holterm does not follow ${name}`);
  throw new Unknowable(`it calls ${name} with what only running its ML would tell`);
}

function describeLoss({ name }: Call, failure: Failure, { file, block }: Site): string {
  const place = file.placeOf(block);
  if (failure instanceof SourceError) return `the block at ${place} has an error`;
  const isCode = block.kind === "ml" || block.kind === "derived-theorem";
  return isCode ? unfollowed(name, block, file) : `the block at ${place} was skipped`;
}
