// The functions that choose among the meanings of names: for numbers, for monads, and one by one.
import type { Monad, ScopeChange } from "../../elaborate/scope/change.ts";
import { disableMonad, enableMonad } from "../../elaborate/scope/monads.ts";
import { packConstant } from "../../elaborate/scope/packed.ts";
import { deprecate, prefer, type NumberType } from "../../elaborate/scope/preferences.ts";
import type { Scope } from "../../elaborate/scope/scope.ts";
import { HolError } from "../../kernel/index.ts";
import { changeNotation } from "../../theory/naming.ts";
import { withContext, type Table } from "../session/binding.ts";
import { record, string, unit } from "../session/kinds.ts";
import { twins } from "./notation.ts";

function onNumbers(type: NumberType): Table {
  const changing = (help: string, change: typeof prefer): Table[string] =>
    withContext(help, [unit], unit, (context) =>
      changeNotation(context, { scope: change(type) }, type !== "num"),
    );
  return {
    [`prefer_${type}`]: changing(`Reads numerals and operators as those of ${type} first.`, prefer),
    [`deprecate_${type}`]: changing(`Puts the operators of ${type} behind all others.`, deprecate),
  };
}

function onMonad(
  name: string,
  help: string,
  change: (monad: Monad, scope: Scope) => ScopeChange[],
): Table {
  return twins(name, (local) =>
    withContext(help, [string], unit, (context, monadName) => {
      const { scope } = context.environment;
      const monad = scope.monad(monadName);
      if (!monad) throw new HolError(name, `no monad is called ${monadName}`);
      changeNotation(context, { scope: change(monad, scope) }, local);
    }),
  );
}

function onMeaning(
  name: string,
  help: string,
  kind: "remove-overload" | "prefer-overload" | "demote-overload",
): Table {
  return twins(name, (local) =>
    withContext(
      help,
      [string, record({ Name: string, Thy: string })],
      unit,
      (context, overloaded, { Name, Thy }) => {
        const term = packConstant({ theory: Thy, name: Name });
        changeNotation(context, { scope: [{ kind, name: overloaded, term }] }, local);
      },
    ),
  );
}

export const MEANINGS: Table = {
  ...onNumbers("num"),
  ...onNumbers("int"),
  ...onNumbers("rat"),
  ...onNumbers("real"),
  ...onNumbers("word"),
  ...onMonad(
    "enable_monad",
    "Lets do … od and return stand for a monad's operations.",
    enableMonad,
  ),
  ...onMonad("disable_monad", "Undoes enable_monad.", disableMonad),
  ...onMeaning(
    "remove_ovl_mapping",
    "Takes a constant from the meanings of a name.",
    "remove-overload",
  ),
  ...onMeaning(
    "bring_to_front_overload",
    "Makes a constant a name's first meaning.",
    "prefer-overload",
  ),
  ...onMeaning(
    "send_to_back_overload",
    "Makes a constant a name's last meaning.",
    "demote-overload",
  ),
};
