/** Reads "character name" pairs. Where a character has several names, the first is the one to write. */
const pairs = (table: string): [name: string, character: string][] =>
  [...table.matchAll(/(\S+) (\S+)/g)].map(([, character, name]) => [name!, character!]);

/** The maths symbols of LaTeX itself. */
const KERNEL_SYMBOLS = pairs(`
  α alpha  β beta  γ gamma  δ delta  ϵ epsilon  ε varepsilon  ζ zeta  η eta  θ theta  ϑ vartheta  ι iota  κ kappa
  λ lambda  μ mu  ν nu  ξ xi  π pi  ϖ varpi  ρ rho  ϱ varrho  σ sigma  ς varsigma  τ tau  υ upsilon  ϕ phi  φ varphi
  χ chi  ψ psi  ω omega  Γ Gamma  Δ Delta  Θ Theta  Λ Lambda  Ξ Xi  Π Pi  Σ Sigma  Υ Upsilon  Φ Phi  Ψ Psi  Ω Omega
  ℵ aleph  ℏ hbar  𝚤 imath  𝚥 jmath  ℓ ell  ℘ wp  ℜ Re  ℑ Im  ∂ partial  ∞ infty  ′ prime  ∅ emptyset  ∇ nabla
  √ surd  ⊤ top  ⊥ perp  ⊥ bot  ∠ angle  △ triangle  ∀ forall  ∃ exists  ¬ neg  ¬ lnot  ♭ flat  ♮ natural  ♯ sharp
  ♣ clubsuit  ♢ diamondsuit  ♡ heartsuit  ♠ spadesuit  ∑ sum  ∏ prod  ∐ coprod  ∫ int  ∮ oint  ⋂ bigcap  ⋃ bigcup
  ⨆ bigsqcup  ⋁ bigvee  ⋀ bigwedge  ⨀ bigodot  ⨂ bigotimes  ⨁ bigoplus  ⨄ biguplus  ± pm  ∓ mp  × times  ÷ div
  ⋅ cdot  ∗ ast  ⋆ star  ∘ circ  ∙ bullet  ⋄ diamond  ∩ cap  ∪ cup  ⊎ uplus  ⊓ sqcap  ⊔ sqcup  ∨ vee  ∨ lor  ∧ wedge
  ∧ land  ∖ setminus  ≀ wr  ▵ bigtriangleup  ▽ bigtriangledown  ◁ triangleleft  ▷ triangleright  ⊕ oplus  ⊖ ominus
  ⊗ otimes  ⊘ oslash  ⊙ odot  ○ bigcirc  † dagger  ‡ ddagger  ⨿ amalg  ≤ leq  ≤ le  ≥ geq  ≥ ge  ≠ neq  ≠ ne  ≡ equiv
  ≺ prec  ≻ succ  ⪯ preceq  ⪰ succeq  ≪ ll  ≫ gg  ⊂ subset  ⊃ supset  ⊆ subseteq  ⊇ supseteq  ⊑ sqsubseteq
  ⊒ sqsupseteq  ∈ in  ∉ notin  ∋ ni  ∋ owns  ⊢ vdash  ⊣ dashv  ⊧ models  ∣ mid  ∥ parallel  ∼ sim  ≃ simeq  ≅ cong
  ≈ approx  ≍ asymp  ≐ doteq  ∝ propto  ⋈ bowtie  ⌣ smile  ⌢ frown  ← leftarrow  ← gets  → rightarrow  → to
  ↑ uparrow  ↓ downarrow  ↔ leftrightarrow  ↕ updownarrow  ⇐ Leftarrow  ⇒ Rightarrow  ⇑ Uparrow  ⇓ Downarrow
  ⇔ Leftrightarrow  ⇕ Updownarrow  ↗ nearrow  ↘ searrow  ↙ swarrow  ↖ nwarrow  ↦ mapsto  ⟼ longmapsto
  ⟵ longleftarrow  ⟶ longrightarrow  ⟷ longleftrightarrow  ⟸ Longleftarrow  ⟹ Longrightarrow  ⟺ Longleftrightarrow
  ⟺ iff  ↩ hookleftarrow  ↪ hookrightarrow  ↼ leftharpoonup  ↽ leftharpoondown  ⇀ rightharpoonup  ⇁ rightharpoondown
  ⇌ rightleftharpoons  ⟨ langle  ⟩ rangle  ⌈ lceil  ⌉ rceil  ⌊ lfloor  ⌋ rfloor  ‖ Vert  | vert  { lbrace  } rbrace
  [ lbrack  ] rbrack  \\ backslash  ∶ colon  … ldots  … dots  ⋯ cdots  ⋮ vdots  ⋱ ddots`);

export const AMSMATH_SYMBOLS = pairs(`
  ∬ iint  ∭ iiint  ⨌ iiiint  ⟹ implies  ⟸ impliedby  | lvert  | rvert  ‖ lVert  ‖ rVert  … dotsc  ⋯ dotsb`);

export const AMSSYMB_SYMBOLS = pairs(`
  ϝ digamma  ϰ varkappa  ℶ beth  ℷ gimel  ℸ daleth  ℏ hslash  ℧ mho  ð eth  Ⅎ Finv  ⅁ Game  𝕜 Bbbk  ∁ complement
  ∄ nexists  ⌀ varnothing  ‵ backprime  □ square  □ Box  ■ blacksquare  ◊ lozenge  ◇ Diamond  ⧫ blacklozenge
  ★ bigstar  ▲ blacktriangle  ▼ blacktriangledown  ◀ blacktriangleleft  ▶ blacktriangleright  ▿ triangledown
  ▵ vartriangle  ∡ measuredangle  ∢ sphericalangle  ╱ diagup  ╲ diagdown  Ⓢ circledS  ® circledR  ✓ checkmark
  ✠ maltese  ¥ yen  ⌜ ulcorner  ⌝ urcorner  ⌞ llcorner  ⌟ lrcorner  ∔ dotplus  ⧵ smallsetminus  ⋒ Cap  ⋓ Cup
  ⋒ doublecap  ⋓ doublecup  ⊼ barwedge  ⊻ veebar  ⩞ doublebarwedge  ⊞ boxplus  ⊟ boxminus  ⊠ boxtimes  ⊡ boxdot
  ⋇ divideontimes  ⋉ ltimes  ⋊ rtimes  ⋋ leftthreetimes  ⋌ rightthreetimes  ⋏ curlywedge  ⋎ curlyvee  ⊝ circleddash
  ⊛ circledast  ⊚ circledcirc  ⬝ centerdot  ⊺ intercal  ⊲ lhd  ⊳ rhd  ⊴ unlhd  ⊵ unrhd  ⊲ vartriangleleft
  ⊳ vartriangleright  ⊴ trianglelefteq  ⊵ trianglerighteq  ⨝ Join  ≦ leqq  ≧ geqq  ⩽ leqslant  ⩾ geqslant
  ⪕ eqslantless  ⪖ eqslantgtr  ≲ lesssim  ≳ gtrsim  ⪅ lessapprox  ⪆ gtrapprox  ≊ approxeq  ⋖ lessdot  ⋗ gtrdot  ⋘ lll
  ⋙ ggg  ⋘ llless  ⋙ gggtr  ≶ lessgtr  ≷ gtrless  ⋚ lesseqgtr  ⋛ gtreqless  ⪋ lesseqqgtr  ⪌ gtreqqless  ≑ doteqdot
  ≑ Doteq  ≓ risingdotseq  ≒ fallingdotseq  ∽ backsim  ⋍ backsimeq  ≂ eqsim  ⫅ subseteqq  ⫆ supseteqq  ⋐ Subset
  ⋑ Supset  ⊏ sqsubset  ⊐ sqsupset  ≼ preccurlyeq  ≽ succcurlyeq  ⋞ curlyeqprec  ⋟ curlyeqsucc  ≾ precsim  ≿ succsim
  ⪷ precapprox  ⪸ succapprox  ⊨ vDash  ⊩ Vdash  ⊪ Vvdash  ⌣ smallsmile  ⌢ smallfrown  ≏ bumpeq  ≎ Bumpeq  ≖ eqcirc
  ≗ circeq  ≜ triangleq  ∼ thicksim  ≈ thickapprox  ∣ shortmid  ∥ shortparallel  ≬ between  ⋔ pitchfork  ∝ varpropto
  ∴ therefore  ∵ because  ϶ backepsilon  ≮ nless  ≯ ngtr  ≰ nleq  ≱ ngeq  ≰ nleqslant  ≱ ngeqslant  ≰ nleqq  ≱ ngeqq
  ⪇ lneq  ⪈ gneq  ≨ lneqq  ≩ gneqq  ≨ lvertneqq  ≩ gvertneqq  ⋦ lnsim  ⋧ gnsim  ⪉ lnapprox  ⪊ gnapprox  ⊀ nprec
  ⊁ nsucc  ⋠ npreceq  ⋡ nsucceq  ⪵ precneqq  ⪶ succneqq  ⋨ precnsim  ⋩ succnsim  ⪹ precnapprox  ⪺ succnapprox  ≁ nsim
  ≇ ncong  ∤ nmid  ∦ nparallel  ∤ nshortmid  ∦ nshortparallel  ⊬ nvdash  ⊭ nvDash  ⊮ nVdash  ⊯ nVDash
  ⋪ ntriangleleft  ⋫ ntriangleright  ⋬ ntrianglelefteq  ⋭ ntrianglerighteq  ⊈ nsubseteq  ⊉ nsupseteq  ⊈ nsubseteqq
  ⊉ nsupseteqq  ⊊ subsetneq  ⊋ supsetneq  ⊊ varsubsetneq  ⊋ varsupsetneq  ⫋ subsetneqq  ⫌ supsetneqq
  ⫋ varsubsetneqq  ⫌ varsupsetneqq  ⇢ dashrightarrow  ⇠ dashleftarrow  ⇇ leftleftarrows  ⇉ rightrightarrows
  ⇆ leftrightarrows  ⇄ rightleftarrows  ⇚ Lleftarrow  ⇛ Rrightarrow  ↞ twoheadleftarrow  ↠ twoheadrightarrow
  ↢ leftarrowtail  ↣ rightarrowtail  ↫ looparrowleft  ↬ looparrowright  ⇋ leftrightharpoons  ↶ curvearrowleft
  ↷ curvearrowright  ↺ circlearrowleft  ↻ circlearrowright  ↰ Lsh  ↱ Rsh  ⇈ upuparrows  ⇊ downdownarrows
  ↿ upharpoonleft  ↾ upharpoonright  ↾ restriction  ⇃ downharpoonleft  ⇂ downharpoonright  ⊸ multimap
  ⇝ rightsquigarrow  ⇝ leadsto  ↭ leftrightsquigarrow  ↚ nleftarrow  ↛ nrightarrow  ⇍ nLeftarrow  ⇏ nRightarrow
  ↮ nleftrightarrow  ⇎ nLeftrightarrow`);

/** Upright Greek, which FlowframTk writes for some letters: `\upmu`, `\Updelta`. */
export const UPGREEK_SYMBOLS = KERNEL_SYMBOLS.filter(([, character]) => /[Α-ϵ]/.test(character)).map(
  ([name, character]): [string, string] => [(/^[A-Z]/.test(name) ? 'Up' : 'up') + name.toLowerCase(), character],
);

/** The character that each maths command stands for. */
export const MATHS_SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...KERNEL_SYMBOLS,
  ...AMSMATH_SYMBOLS,
  ...AMSSYMB_SYMBOLS,
  ...UPGREEK_SYMBOLS,
]);

/** The operators that are set as their names. */
export const OPERATORS =
  'arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg ln log sec sin sinh tan tanh'.split(' ');
export const OPERATORS_WITH_LIMITS = 'det gcd inf lim max min Pr sup'.split(' ');

/** The text symbols that every font encoding has. */
const PORTABLE_TEXT_SYMBOLS = pairs(`
  – textendash  — textemdash  ‘ textquoteleft  ’ textquoteright  “ textquotedblleft  ” textquotedblright  … dots
  … ldots  … textellipsis  ¡ textexclamdown  ¿ textquestiondown  £ pounds  £ textsterling  § S  § textsection  ¶ P
  ¶ textparagraph  † dag  † textdagger  ‡ ddag  ‡ textdaggerdbl  © copyright  © textcopyright  ® textregistered
  ™ texttrademark  • textbullet  · textperiodcentered  ° textdegree  € texteuro  ¢ textcent  ¥ textyen  ¤ textcurrency
  ± textpm  × texttimes  ÷ textdiv  − textminus  ¬ textlnot  µ textmu  ℃ textcelsius  \u2126 textohm  ‰ textperthousand
  ‱ textpertenthousand  № textnumero  ¼ textonequarter  ½ textonehalf  ¾ textthreequarters  ¹ textonesuperior
  ² texttwosuperior  ³ textthreesuperior  ª textordfeminine  º textordmasculine  ¦ textbrokenbar  ‖ textbardbl
  ← textleftarrow  → textrightarrow  ↑ textuparrow  ↓ textdownarrow  √ textsurd  ◦ textopenbullet  ♪ textmusicalnote
  ∗ textasteriskcentered  ⁄ textfractionsolidus  ‽ textinterrobang  ※ textreferencemark  ℮ textestimated  ₩ textwon
  ₫ textdong  ₦ textnaira  ₱ textpeso  ฿ textbaht  ƒ textflorin  ℠ textservicemark  ␣ textvisiblespace
  ´ textasciiacute  ¨ textasciidieresis  ¯ textasciimacron  ' textquotesingle  \` textasciigrave  < textless
  > textgreater  | textbar  \\ textbackslash  ~ textasciitilde  ^ textasciicircum  _ textunderscore  $ textdollar
  { textbraceleft  } textbraceright  ß ss  æ ae  Æ AE  œ oe  Œ OE  ø o  Ø O  å aa  Å AA  ł l  Ł L  ı i  ȷ j`);

/** The text symbols that a document in the old OT1 encoding lacks. */
export const T1_ONLY_SYMBOLS: ReadonlyMap<string, string> = new Map(
  pairs(`
  " textquotedbl  « guillemetleft  » guillemetright  « guillemotleft  » guillemotright  ‹ guilsinglleft
  › guilsinglright  „ quotedblbase  ‚ quotesinglbase  ð dh  Ð DH  þ th  Þ TH  đ dj  Đ DJ  ŋ ng  Ŋ NG`),
);

/** The character that each text command stands for. */
export const TEXT_SYMBOLS: ReadonlyMap<string, string> = new Map([...PORTABLE_TEXT_SYMBOLS, ...T1_ONLY_SYMBOLS]);

const combining = (marks: Record<string, number>): ReadonlyMap<string, string> =>
  new Map(Object.entries(marks).map(([name, code]) => [name, String.fromCodePoint(code)]));

/** Under these accents, i and j keep their dots. */
export const isAccentBelow = (name: string): boolean => /^([dckb]|textcommabelow)$/.test(name);

/** The combining character that each accent command stands for. */
// prettier-ignore
export const TEXT_ACCENTS = combining({
  '`': 0x300, "'": 0x301, '^': 0x302, '~': 0x303, '=': 0x304, u: 0x306, '.': 0x307, '"': 0x308, r: 0x30a, H: 0x30b,
  v: 0x30c, d: 0x323, c: 0x327, k: 0x328, b: 0x331, textcommabelow: 0x326,
});

// prettier-ignore
export const MATHS_ACCENTS = combining({
  grave: 0x300, acute: 0x301, hat: 0x302, widehat: 0x302, tilde: 0x303, widetilde: 0x303, bar: 0x304, overline: 0x305,
  breve: 0x306, dot: 0x307, ddot: 0x308, mathring: 0x30a, check: 0x30c, vec: 0x20d7, not: 0x338,
});

const zip = (from: string, to: string): ReadonlyMap<string, string> =>
  new Map([...from].map((character, index) => [character, [...to][index]!]));

/** From each raised or lowered character to the ordinary one. */
export const SUPERSCRIPTS = zip(
  '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂᵅᵝᵞᵟᶿᵠᵡ',
  '0123456789+−=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUWαβγδθφχ',
);
export const SUBSCRIPTS = zip('₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ', '0123456789+−=()aehijklmnoprstuvxβγρφχ');

/** Turns a table round. Of several keys with one value, the first is kept. */
export const inverse = (table: ReadonlyMap<string, string>): ReadonlyMap<string, string> =>
  new Map([...table].reverse().map(([key, value]) => [value, key]));
