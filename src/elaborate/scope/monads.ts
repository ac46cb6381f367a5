import { mkAbs, mkApp, mkConst, mkFunType, mkVar, type Term } from "../../kernel/index.ts";
import { destFunType, stripFunType } from "../../terms/types.ts";
import { MONAD_BIND, MONAD_IGNORE_BIND } from "../special-names.ts";
import type { Monad, ScopeChange } from "./change.ts";
import { packTerm, unpackTerm, type PackedTerm } from "./packed.ts";
import type { Scope } from "./scope.ts";

/** Lets `do … od`, `return` and their kin stand for a monad: its last choice if `weakly`. */
export function enableMonad(monad: Monad, scope: Scope, weakly = false): ScopeChange[] {
  return operationsOf(monad, scope).map(([name, term]) => {
    const inferior = weakly || name === "return" || name === "fail";
    return { kind: "overload", name, term, inferior };
  });
}

export function disableMonad(monad: Monad, scope: Scope): ScopeChange[] {
  return operationsOf(monad, scope).map(([name, term]) => ({
    kind: "remove-overload",
    name,
    term,
  }));
}

function operationsOf(monad: Monad, scope: Scope): [name: string, term: PackedTerm][] {
  const operations = {
    [MONAD_BIND]: monad.bind,
    [MONAD_IGNORE_BIND]:
      monad.ignoreBind ?? ignoring(unpackTerm(monad.bind, scope.signature), scope),
    return: monad.unit,
    fail: monad.fail,
    "++": monad.choice,
    assert: monad.guard,
  };
  return Object.entries(operations).flatMap(([name, term]) => (term ? [[name, term]] : []));
}

/** `λm1 m2. bind m1 (K m2)` */
function ignoring(bind: Term, { signature }: Scope): PackedTerm | undefined {
  const [[first, continuation]] = stripFunType(bind.type);
  const second = continuation && destFunType(continuation)?.[1];
  const K = signature.constant("combin", "K");
  if (second === undefined || K === undefined) return undefined;
  const [m1, m2] = [mkVar("m1", first), mkVar("m2", second)];
  const ignore = mkApp(mkConst(K, mkFunType(second, continuation)), m2);
  return packTerm(mkAbs(m1, mkAbs(m2, mkApp(mkApp(bind, m1), ignore))));
}
