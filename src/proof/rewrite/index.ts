export {
  HO_REWR_CONV,
  REWRITE_CONV,
  REWRITE_RULE,
  REWR_CONV,
  type RewriteOptions,
} from "./rewrite.ts";
export { Ntimes, Once, type Rewrite } from "./rule.ts";
