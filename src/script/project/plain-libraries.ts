const NAMES = `
  Abbrev Absyn Absyn_dtype AC AC_Sort Alethe_Proof AList AncestryData Arbint Arbintcore Arbnum
  Arbnumcore Arbrat Arith Arith_cons Arithconv Array Array2 ArraySlice BasicProvers basicSize
  basicSizeSyntax Binarymap Binaryset BinIO BloomApprox bnfBase bnfBase_dtype bnfDatatypes bnfLib
  Bool Boolconv BoolExtractShared boolLib boolpp boolSimps boolSyntax bossLib BoundedRewrites Byte
  Cache Canon Canon_Port Char CharSet Chartab CharVector clauses Coding CoIndDefLib combinLib
  combinpp combinSimps combinSyntax CommandLine complexPP Compute compute_rules computeLib
  Cond_rewr Cond_rewrite ConditionVar congLib ConseqConv ConstMapML constrFamiliesLib Context Conv
  CoreReplVARS Count Counter cvSyntax DArray DataSize Datatype DatatypeSimps Date DB DB_dtype
  DBSearchParser DecimalFractionPP def_cnf Defn DefnBase DefnBaseCore Dep dep_rewrite dimacsTools
  DiskThms dpll Drule DString Dynarray Dynlib EmitTeX EnumType equations errormonad EvalRef
  Event_Timer Exists_arith Exn Extract fastbuild FCNet Feedback Feedback_dtype FileSys FixedInt
  FlagDB folMapping folTools fp64_machineLib FullUnify Future Gen_arith General GenPolyCanon
  Globals goalFrag goalStack goalTree GrammarAncestry GrammarDeltas GrammarSpecials groundEval
  History Ho_Net Ho_Rewrite hol88Lib Hol_pp HOLgrammars HolKernel holmake_holpathdb holmakebuild
  HOLPP HOLquotation HolSatLib HOLset HOLsexp HOLsexp_dtype HOLsexp_parser HOLtokens holyHammer
  hurdUtils ImplicitGraph ind_types IndDefLib IndDefRules indexedListsSimps Induction
  InductiveDefinition Instance Int Int_extra Int_Graph IntInf Intmap Intset Inttab ISPEG_dtype
  ISPEGParse jcLib jrhTactics jrhUtils JSON JSONDecode JSONErrors JSONParser JSONSource
  JSONStreamParser JSONUtil KernelSig KernelTypes KNametab LargeInt lcsymtacs Lexis Lib Lift List
  ListConv1 Listener listLib ListPair listSimps Listsort listSyntax liteLib Literal Lock locn
  LSPExtension LVTermNet LVTermNetFunctorApplied MakeBigTerm Manager markerLib markerSyntax
  match_goal matchTools Math MD5 mesonLib metisLib metisTools MLstring MLSYSPortable monadsyntax
  Mosml mp_then Multithreading Mutex mutrecLib Mutual Net newtypeTools Nonce Norm_arith Norm_bool
  Norm_ineqs normalForms Num_conv numLib numML NumRelNorms numSimps numSyntax OldAbbrevTactics
  OldPP oneSyntax Opening OpenTheoryMap Option optionLib optionSimps optionSyntax optmonad OS
  Overload PairedLambda pairLib PairRules pairSimps pairSyntax pairTools Par_Exn Parmap
  parmonadsyntax Parse Parse_support Parse_supportENV ParseDatatype ParseDatatype_dtype
  ParseExtras parsePMATCH Path patternMatchesLib patternMatchesSyntax PEGParse pflLib PFset_conv
  PFTOpcodes PFTReader PFTReplay PGspec PIntMap Pmatch PmatchHeuristics Polyhash PolyML Portable
  Posix PP PPBackEnd PrecAnalysis pred_setLib pred_setpp pred_setSimps pred_setSyntax Prenex
  Preterm Preterm_dtype PrettyImpl Pretype Pretype_dtype Prim_rec Process Profile proofManagerLib
  ProofTraceParser ProofTraceReplay ProofTraceWalk ProvideUnicode PSet_ind Psyntax pureSimps Q
  QLib quantHeuristicsLib quantHeuristicsLibAbbrev quantHeuristicsLibBase
  quantHeuristicsLibFunRemove quantHeuristicsLibParameters quantHeuristicsLibSimple
  quantHeuristicsTools quotation_dtype quotient quotientLib Random Rationals ratPP RawTermPP
  RawTheory_dtype RawTheoryReader readermonad Real realPP RecordType Redblackmap Redblackset
  reduceLib refuteLib relationSyntax ReplCommands resolve_then Rewrite rich_listSimps
  rich_listSyntax RJBConv Rsyntax Rules RWLock Sanity Satisfy SatisfySimps SatSolvers ScaledTests
  schneiderUtils seq seqmonad Sequence SHA1 SharingTables simpfrag simpLib Single_Assignment
  SingleStep smpp Sol_ranges Solve Solve_ineqs Splaymap Splayset sptreepp Sref Standard_Thread
  stmonad Streams String StringCvt stringfindreplace Sub_and_cond Subst Substring sumSimps
  sumSyntax Sup_Inf Susp SymGraph Symreltab Symtab Synchronized Systeml Tactic Tactical
  TacticParse tacticToe Tag tailrecLib Task_Queue tautLib Term Term_coeffs term_grammar
  term_grammar_dtype term_tactic term_tokens TermParse Termtab testutils TextIO TexTokenMap
  Theorems Theory TheoryDelta TheoryGraph TheoryPP TheoryReader theorystats Thm Thm_cont Thm_convs
  ThmAttribute ThmKind_dtype thmpos_dtype ThmSetData ThmSrc_tr Thread Thread_Attributes
  Thread_Data ThreadLocal ThyDataSexp Time Timeout Timer TotalDefn Trace TraceMode Traverse
  Travrules Type Type_dtype type_grammar type_grammar_dtype type_pp type_tokens type_tokens_dtype
  TypeBase TypeBasePure typecheck_error TypeNet Typetab UC_ASCII_Encode UChar Unicode UnicodeChars
  Unify Unittest Universal UniversalType Unix Unsynchronized Unwind unwindLib Uref UTF8 UTF8Set
  Vector VectorSlice wfrecUtils wlogLib Word Word32 Word64 Word8 Word8Array Word8Vector Z3_Proof`;

/** The libraries of HOL4 and of ML that load no theory beyond `hol`. The tables list the others. */
export const PLAIN_LIBRARIES: ReadonlySet<string> = new Set(NAMES.trim().split(/\s+/));
