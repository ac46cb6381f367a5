import test from "ava";
import * as K from "../../src/kernel/index.ts";

const { ALPHA_TYPE: A, BOOL, IND, mkAbs, mkApp, mkConst, mkEq, mkFunType, mkImp, mkVar } = K;
const { ABS, ASSUME, BETA, DEDUCT_ANTISYM, DISCH, EQ_MP } = K;
const { INST, INST_TYPE, MK_COMB, MP, REFL, TRANS } = K;
const [p, q, r] = ["p", "q", "r"].map((name) => mkVar(name, BOOL));
const [x, y] = ["x", "y"].map((name) => mkVar(name, A));
const [f, g] = ["f", "g"].map((name) => mkVar(name, mkFunType(A, BOOL)));
const identity = mkAbs(p, p);
const truth = mkEq(identity, identity);
const given = (concl, ...hyps) => K.markedTheorem("given", hyps, concl);

const NAMES = { type: "new", abs: "abs", rep: "rep" };
/** Closed and of type bool, yet it depends on how many values `'a` has. */
const aboutAlpha = mkEq(mkAbs(x, mkAbs(y, x)), mkAbs(x, mkAbs(y, y)));

function proves(t, theorem, concl, ...hyps) {
  t.true(K.aconv(theorem.concl, concl));
  t.is(theorem.hyps.length, hyps.length);
  t.true(hyps.every((hyp) => theorem.hyps.some((other) => K.aconv(hyp, other))));
}

test("each rule gives its conclusion and hypotheses", (t) => {
  const [pq, qr, fg, xy] = [mkEq(p, q), mkEq(q, r), mkEq(f, g), mkEq(x, y)];
  proves(t, REFL(x), mkEq(x, x));
  proves(t, TRANS(ASSUME(pq), ASSUME(qr)), mkEq(p, r), pq, qr);
  proves(t, MK_COMB(ASSUME(fg), ASSUME(xy)), mkEq(mkApp(f, x), mkApp(g, y)), fg, xy);
  proves(t, ABS(x, ASSUME(pq)), mkEq(mkAbs(x, p), mkAbs(x, q)), pq);
  const redex = mkApp(mkAbs(p, mkAbs(q, pq)), q);
  proves(t, BETA(redex), mkEq(redex, mkAbs(r, qr)));
  proves(t, EQ_MP(ASSUME(pq), ASSUME(p)), q, pq, p);
  proves(t, DEDUCT_ANTISYM(given(p, q, r), given(q, p)), pq, r);
  proves(t, DEDUCT_ANTISYM(ASSUME(p), ASSUME(q)), pq, p, q);
  proves(t, DISCH(p, given(q, p, r)), mkImp(p, q), r);
  proves(t, MP(given(mkImp(p, q), r), given(p, r, p)), q, p, r);
  proves(t, INST([[p, q]], given(p, p, q)), q, q);
  const onInd = mkEq(mkVar("x", IND), mkVar("y", IND));
  proves(t, INST_TYPE([[A, IND]], given(xy, xy, onInd)), onInd, onInd);
});

test("hypotheses are a set up to bound names, even when hashes collide", (t) => {
  const [first, second, third] = [mkAbs(p, p), mkAbs(p, q), mkAbs(r, r)].map((abs) =>
    mkEq(abs, abs),
  );
  t.is(first.hash, second.hash);
  proves(t, given(p, first, second, third), p, first, second);
  proves(t, DISCH(third, given(p, first, second)), mkImp(first, p), second);
});

test("each principle of definition gives its theorems", (t) => {
  const { constant, theorem } = K.defineConstant("t", "c", identity);
  proves(t, theorem, mkEq(mkConst(constant), identity));

  const made = K.defineType("t", NAMES, [A], given(mkApp(identity, truth)));
  const [abs, rep, a] = [
    mkConst(made.abs),
    mkConst(made.rep),
    mkVar("a", K.mkType(made.operator, [A])),
  ];
  proves(t, made.absRep, mkEq(mkApp(abs, mkApp(rep, a)), a));
  proves(t, made.repAbs, mkEq(mkApp(identity, r), mkEq(mkApp(rep, mkApp(abs, r)), r)));
});

const REFUSALS = {
  "TRANS: first not an equation": [() => TRANS(ASSUME(p), REFL(p)), /not an equation/],
  "TRANS: second not an equation": [() => TRANS(REFL(p), ASSUME(mkImp(p, p))), /not an equation/],
  "TRANS: middle terms": [() => TRANS(REFL(p), REFL(q)), /middle terms differ/],
  "MK_COMB: not an equation": [() => MK_COMB(ASSUME(p), REFL(x)), /not an equation/],
  "MK_COMB: not a function": [() => MK_COMB(REFL(x), REFL(x)), /not a function/],
  "MK_COMB: operand type": [() => MK_COMB(REFL(f), REFL(p)), /another type/],
  "ABS: not a variable": [() => ABS(truth, REFL(p)), /not a variable/],
  "ABS: not an equation": [() => ABS(x, ASSUME(p)), /not an equation/],
  "ABS: free in a hypothesis": [() => ABS(x, ASSUME(mkEq(x, y))), /x is free in a hypothesis/],
  "BETA: not a redex": [() => BETA(mkApp(f, x)), /not an abstraction applied/],
  "ASSUME: not a formula": [() => ASSUME(x), /not of type bool/],
  "EQ_MP: not an equation": [() => EQ_MP(ASSUME(mkImp(p, q)), ASSUME(p)), /not an equation/],
  "EQ_MP: another premise": [() => EQ_MP(ASSUME(mkEq(p, q)), ASSUME(q)), /left side/],
  "DISCH: not a formula": [() => DISCH(x, ASSUME(p)), /not of type bool/],
  "MP: not an implication": [() => MP(ASSUME(mkEq(p, q)), ASSUME(p)), /not an implication/],
  "MP: another premise": [() => MP(ASSUME(mkImp(p, q)), ASSUME(q)), /antecedent/],
  "INST: not a variable": [() => INST([[truth, p]], REFL(p)), /not a variable/],
  "INST: another type": [() => INST([[p, x]], REFL(p)), /differ in type/],
  "INST_TYPE: not a variable": [() => INST_TYPE([[BOOL, IND]], REFL(p)), /type variables to types/],
  "definition: free variable": [() => K.defineConstant("t", "c", mkAbs(p, q)), /q is free/],
  "definition: hidden type variable": [
    () => K.defineConstant("t", "c", aboutAlpha),
    /'a is not in/,
  ],
  "type: hypothesis": [
    () => K.defineType("t", NAMES, [], ASSUME(mkApp(identity, p))),
    /has a hypothesis/,
  ],
  "type: no witness": [() => K.defineType("t", NAMES, [], given(p)), /applied to a witness/],
  "type: open predicate": [() => K.defineType("t", NAMES, [A], given(mkApp(f, x))), /f is free/],
  "type: missing parameter": [
    () => K.defineType("t", NAMES, [], given(mkApp(mkAbs(p, aboutAlpha), p))),
    /'a is not in/,
  ],
  "type: parameter not a variable": [
    () => K.defineType("t", NAMES, [mkFunType(A, A)], given(aboutAlpha)),
    /must be type variables/,
  ],
  "axiom: not a formula": [() => K.newAxiom("AX", x), /not of type bool/],
  "mark: hypothesis not a formula": [() => given(p, x), /not of type bool/],
};

for (const [name, [attempt, message]] of Object.entries(REFUSALS)) {
  test(`refuses ${name}`, (t) => void t.throws(attempt, { instanceOf: K.HolError, message }));
}

test("every rule and principle passes on what its premises rest on", (t) => {
  const grounds = (theorem) =>
    theorem.restsOn
      .map(({ name }) => name)
      .sort()
      .join();
  const [axiom, cheat] = [K.newAxiom("AX", mkEq(p, p)), K.markedTheorem("cheat", [], mkEq(p, p))];
  for (const theorem of [
    ABS(x, axiom),
    DISCH(q, axiom),
    INST([[p, q]], axiom),
    INST_TYPE([[A, IND]], axiom),
    TRANS(axiom, axiom),
  ]) {
    t.is(grounds(theorem), "AX");
  }
  for (const theorem of [
    TRANS(axiom, cheat),
    TRANS(TRANS(cheat, axiom), K.markedTheorem("cheat", [], mkEq(p, p))),
    TRANS(axiom, TRANS(cheat, axiom)),
    MK_COMB(ABS(p, axiom), cheat),
    EQ_MP(MK_COMB(MK_COMB(REFL(axiom.concl.rator.rator), axiom), REFL(p)), cheat),
    DEDUCT_ANTISYM(axiom, cheat),
    MP(DISCH(cheat.concl, axiom), cheat),
    K.markedTheorem("cheat", [], q, [axiom]),
  ]) {
    t.is(grounds(theorem), "AX,cheat");
  }
  const { absRep, repAbs } = K.defineType("t", NAMES, [], K.newAxiom("AX", truth));
  t.deepEqual([absRep, repAbs].map(grounds), ["AX", "AX"]);
});

test("a constant that is defined again is another constant", (t) => {
  const [first, second] = [truth, mkEq(identity, mkAbs(p, truth))].map(
    (body) => K.defineConstant("t", "c", body).theorem,
  );
  t.throws(() => EQ_MP(second, given(first.concl.rator.rand)), { message: /left side/ });
  const [one, other] = [1, 2].map(() => mkVar("v", K.mkType(K.newTypeOperator("t", "ty", 0))));
  t.throws(() => mkEq(one, other), { message: /another type/ });
});

const theorem = given(mkEq(p, q), r);
const GENUINE = [A, BOOL, f.type, K.FUN, K.EQUALS, p, mkConst(K.EQUALS), truth, identity, theorem];
const imitations = (value) => [
  { ...value },
  Object.create(value),
  Object.assign(Object.create(Object.getPrototypeOf(value)), value),
  new Proxy(value, {}),
  undefined,
];

test("nothing can be altered, and no class can be reached", (t) => {
  for (const value of GENUINE) {
    t.is(value.constructor, Object);
    for (let link = value; link !== Object.prototype; link = Object.getPrototypeOf(link)) {
      t.true(Object.isFrozen(link));
    }
  }
  const derived = [
    theorem,
    ASSUME(p),
    DISCH(r, given(p, q, r)),
    TRANS(theorem, K.newAxiom("AX", mkEq(q, q))),
  ];
  for (const { hyps, restsOn } of derived)
    t.true([hyps, restsOn, ...restsOn].every(Object.isFrozen));
  t.true(Object.isFrozen(f.type.args));
});

test("arrays are copied on the way in", (t) => {
  const [args, hyps] = [[IND, A], [p]];
  const [type, marked] = [K.mkType(K.FUN, args), K.markedTheorem("given", hyps, q)];
  args[0] = BOOL;
  hyps.pop();
  t.is(type.args[0], IND);
  t.deepEqual(marked.hyps, [p]);
});

test("imitations are refused wherever they are offered", (t) => {
  const uses = new Map([
    [
      BOOL,
      [
        (v) => mkVar("v", v),
        (v) => mkFunType(v, A),
        (v) => INST_TYPE([[A, v]], theorem),
        (v) => K.newConstant("t", "c", v),
      ],
    ],
    [K.FUN, [(v) => K.mkType(v, [A, A])]],
    [K.IMPLIES, [(v) => mkConst(v, K.IMPLIES.type)]],
    [
      p,
      [
        REFL,
        ASSUME,
        BETA,
        (v) => mkAbs(v, q),
        (v) => mkAbs(q, v),
        (v) => mkApp(identity, v),
        (v) => ABS(v, theorem),
        (v) => DISCH(v, theorem),
        (v) => INST([[q, v]], theorem),
        (v) => K.defineConstant("t", "c", v),
        (v) => K.newAxiom("AX", v),
        given,
      ],
    ],
    [
      theorem,
      [
        ...[TRANS, MK_COMB, DEDUCT_ANTISYM, EQ_MP].flatMap((rule) => [
          (v) => rule(v, theorem),
          (v) => rule(theorem, v),
        ]),
        (v) => MP(v, theorem),
        (v) => MP(DISCH(theorem.concl, theorem), v),
        (v) => ABS(x, v),
        (v) => DISCH(p, v),
        (v) => INST([], v),
        (v) => INST_TYPE([], v),
        (v) => K.defineType("t", NAMES, [], v),
        (v) => K.markedTheorem("given", [], p, [v]),
      ],
    ],
  ]);
  for (const [genuine, attempts] of uses) {
    for (const imitation of imitations(genuine)) {
      for (const attempt of attempts)
        t.throws(() => attempt(imitation), {
          message: /not a (type|constant|term|theorem)|variables to types/,
        });
    }
  }
});
