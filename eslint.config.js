import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder of `src` may import from the folders before it, and never from those after. */
const LAYERS = [
  "kernel",
  "grammar",
  "syntax",
  "format",
  "notation",
  "terms",
  "elaborate",
  "theory",
  "proof",
  "define",
  "script",
  "host",
  "library",
];
const FRONT_ENDS = ["cli", "prettier", "playground"];

/** Formatting needs no logic, so these stay clear of the kernel although they come after it. */
const WITHOUT_KERNEL = ["grammar", "syntax", "format", "notation"];

function layerRule(layer, index) {
  const forbidden = [...LAYERS.slice(index + 1), ...FRONT_ENDS];
  if (WITHOUT_KERNEL.includes(layer)) forbidden.push("kernel");
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports point up the layers only." },
  ];
  if (layer !== "host") {
    patterns.push({ regex: "^node:", message: "Only src/host and the front ends touch Node." });
  }
  if (layer === "kernel") {
    patterns.push({ regex: "^(?!\\./)", message: "The kernel imports nothing." });
  }
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": layer === "host" ? "off" : ["error", "process", "Buffer"],
    },
  };
}

export default [
  { ignores: ["dist/", "fixtures/"] },
  js.configs.recommended,
  ...typescript.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // The types of a command's arguments are inferred from the options that it declares.
    files: ["src/cli/options.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": "off" },
  },
  ...LAYERS.map(layerRule),
];
