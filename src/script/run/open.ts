import type { Loader } from "../../theory/store/loader.ts";
import { TABLES } from "../bindings/index.ts";
import { Session } from "../session/session.ts";

/** A session with every built-in name, on the loader's context. */
export function openSession(loader: Loader): Session {
  return new Session(loader, TABLES);
}
