// The strings that HOL4's own ML gives names to, and that scripts build their notation from.
import type { Name } from "../ml/tree.ts";

const NAMED = `
  alpha:α beta:β gamma:γ delta:δ zeta:ζ eta:η theta:θ kappa:κ lambda:λ mu:μ nu:ν xi:ξ pi:π
  rho:ρ sigma:σ tau:τ phi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π
  Sigma:Σ Phi:Φ Psi:Ψ Omega:Ω forall:∀ exists:∃ conj:∧ disj:∨ imp:⇒ neg:¬ iff:⇔ not_iff:⇎
  fwAmpersand:＆ neq:≠ turnstile:⊢ leftarrow:← rightarrow:→ longleftarrow:⟵ longrightarrow:⟶
  Leftarrow:⇐ Rightarrow:⇒ longdoubleleftarrow:⟸ longdoublerightarrow:⟹ mapsto:↦ mapsfrom:↤
  longmapsto:⟼ longmapsfrom:⟻ hookleftarrow:↩ hookrightarrow:↪ double_bracel:⦃
  double_bracer:⦄ langle:⟨ rangle:⟩ double_langle:⟪ double_rangle:⟫ lensel:⦇ lenser:⦈ clgl:⌈
  clgr:⌉ flrl:⌊ flrr:⌋ blackstar:★ whitestar:☆ bigasterisk:⊛ asterisk:∗ circlestar:⍟
  stardiaeresis:⍣ ldquo:“ lsquo:‘ rdquo:” rsquo:’ sup_0:⁰ sup_1:¹ sup_2:² sup_3:³ sup_4:⁴
  sup_5:⁵ sup_6:⁶ sup_7:⁷ sup_8:⁸ sup_9:⁹ sup_plus:⁺ sup_minus:⁻ sup_eq:⁼ sup_lparen:⁽
  sup_rparen:⁾ sup_h:ʰ sup_i:ⁱ sup_j:ʲ sup_l:ˡ sup_n:ⁿ sup_r:ʳ sup_s:ˢ sup_w:ʷ sup_x:ˣ
  sup_y:ʸ sup_gamma:ˠ sub_plus:₊ sub_r:ᵣ leq:≤ geq:≥ nats:ℕ ints:ℤ reals:ℝ rats:ℚ minus:−
  emptyset:∅ subset:⊆ inter:∩ union:∪ setelementof:∈ not_elementof:∉ universal_set:𝕌 or:‖
  xor:⊕ lsl:≪ asr:≫ lsr:⋙ rol:⇆ ror:⇄ doubleplus:⧺ lo:<₊ hi:>₊ ls:≤₊ hs:≥₊`;

const UNICODE_CHARS = new Map(
  Array.from(NAMED.matchAll(/(\w+):(\S+)/g), ([, name, symbol]) => [name, symbol]),
);

const GRAMMAR_SPECIALS = new Map([
  ["decimal_fraction_special", "/decfrac/"],
  ["fromNum_str", "_ inject_number"],
  ["num_injection", "&"],
]);

const SYMBOLS = /UnicodeChars|UChar\b/;
const OPENS_SYMBOLS = /\bopen\s[\w\s.]{0,500}?\b(?:UnicodeChars|UChar)\b/;

/** Gives the string that a name stands for. Unless `text` opens `UnicodeChars`, `alpha` is a type. */
export function knownStringsIn(text: string): (name: Name) => string | undefined {
  let isOpen: boolean | undefined;
  return ({ name, structure }) => {
    if (!UNICODE_CHARS.has(name)) return GRAMMAR_SPECIALS.get(name);
    const isMeant = structure ? SYMBOLS.test(structure) : (isOpen ??= OPENS_SYMBOLS.test(text));
    return isMeant ? UNICODE_CHARS.get(name) : undefined;
  };
}
