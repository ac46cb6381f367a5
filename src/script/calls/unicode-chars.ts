import type { Name } from "../ml/tree.ts";
import type { SourceFile } from "../source-file.ts";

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

const SYMBOLS = new Map(
  Array.from(NAMED.matchAll(/(\w+):(\S+)/g), ([, name, symbol]) => [name, symbol]),
);

const STRUCTURE = /UnicodeChars|UChar\b/;
const OPENED = /\bopen\s[\w\s.]*?\b(?:UnicodeChars|UChar)\b/;

/** The symbol that HOL4's `UnicodeChars` has under this name. Unless it is open, `alpha` is a type. */
export function symbolNamed({ name, structure }: Name, file: SourceFile): string | undefined {
  const symbol = SYMBOLS.get(name);
  if (symbol === undefined) return undefined;
  return (structure ? STRUCTURE.test(structure) : OPENED.test(file.text)) ? symbol : undefined;
}
