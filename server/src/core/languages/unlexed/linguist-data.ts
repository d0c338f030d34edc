// The build writes this file from GitHub Linguist's data (MIT), as the package linguist-languages has it.
// scripts/linguist.ts decides what counts as source code.

/** A line for each language: name|source or other|extensions|file names|interpreters|aliases. */
export const LINGUIST_ROWS: string = `1C Enterprise|source|bsl os|||
2-Dimensional Array|other|2da|||
4D|source|4dm|||
ABAP|source|abap|||
ABAP CDS|source|asddls|||
ABNF|source|abnf|||
AGS Script|source||||ags
AIDL|source|aidl||aidl|
AL|source|al|||
ALGOL|source|alg|||
AMPL|source|ampl|||
ANTLR|source|g4|||
API Blueprint|other|apib|||
APL|source|apl dyalog||apl aplx dyalog dyalogscript|
ARM Assembly|source|s|||armasm
ASL|source|asl dsl|||
ASN.1|source|asn asn1|||
ASP.NET|other|asax ascx ashx asmx aspx axd|||aspx aspx-vb
ATS|source|dats hats sats|||ats2
ActionScript|source|as|||actionscript-3 actionscript3 as3
Ada|source|adb ada ads|||ada95 ada2005
Adblock Filter List|other|txt|||ad-block-filters ad-block adb adblock
Adobe Font Metrics|other|afm|||acfm adobe-composite-font-metrics adobe-multiple-font-metrics amfm
Agda|source|agda|||
Aiken|source|ak|||
Aleo|source|aleo|||
Alloy|source|als|||
Alpine Abuild|source||apkbuild||abuild apkbuild
Altium Designer|other|outjob pcbdoc prjpcb schdoc|||altium
AngelScript|source|angelscript|||
Answer Set Programming|source|lp||clingo|
Ant Build System|other||ant.xml build.xml||
Antlers|other||||
ApacheConf|source|apacheconf vhost|.htaccess apache2.conf httpd.conf||aconf apache
Apex|source|apex trigger|||
Apollo Guidance Computer|source|agc|||
AppleScript|source|applescript scpt||osascript|apples osascript
Arc|source|arc|||
ArkTS|source|ets|||
Artistic Style Configuration|other||.astylerc||astyle astylerc
AsciiDoc|other|asciidoc adoc|||
AspectJ|source|aj|||
Assembly|source|a51 nasm|||asm nasm
Astro|other|astro|||
Asymptote|source|||asy|
Augeas|source|aug|||
AutoHotkey|other|ahk ah1 ah2 ahkl|||ahk
AutoIt|source|au3|||au3 autoit3 autoitscript
AviSynth|source|avs avsi|||avisynth+ avisynthplus avs avsplus
Avro IDL|source|avdl|||
Awk|source|awk auk gawk mawk nawk||awk gawk mawk nawk|
B|source|b|||
B (Formal Method)|source|mch|||
B4X|source|bas|||basic-for-android
BAML|source|baml|||
BASIC|source||||
BBC BASIC|source||||bbcbasic
BBCode|other|bbcode|||
BIRD2|other||bird.conf||bird bird3
BQN|source|bqn|||
Ballerina|source|bal|||
Batchfile|other|bat cmd|gradlew.bat mvnw.cmd||bat batch dosbatch winbatch
Beef|source|bf|||
Befunge|other|befunge|||
Bend|source|bend|||bend2
Berry|source|be|||be
BibTeX|other|bib bibtex|||
BibTeX Style|source||||
Bicep|source|bicep bicepparam|||
Bikeshed|other|bs|||
Bison|source|bison|||
BitBake|other|bb bbappend bbclass inc|||
Blade|other|blade|||
BlitzBasic|source|decls|||b3d blitz3d blitzplus bplus
BlitzMax|source|bmx|||bmax
Blueprint|source|blp|||blp
Bluespec|source|bsv|||bluespec-bsv bsv
Bluespec BH|source||||bh bluespec-classic
Boo|source|boo|||
Boogie|source|bpl||boogie|
Brainfuck|source||||
BrighterScript|source||||
Brightscript|source|brs|||
Browserslist|other||.browserslistrc browserslist||
Bru|other|bru|||
BuildStream|other|bst|||
C|source|c cats h idc||tcc|
C#|source|cs cake csx linq|||csharp cake cakescript
C++|source|cpp c++ cc cppm cxx h++ hh hpp hxx inl ino ipp ixx tcc tpp txx|||cpp
C-ObjDump|other|c-objdump|||
C2hs Haskell|source|chs|||c2hs
C3|source|c3|||
CAP CDS|source|cds|||cds
CIL|source|cil|||
CLIPS|source|clp|||
CLLE|source|clle|||control-language ile-cl
CMake|source|cmake|cmakelists.txt||
COBOL|source|cob cbl ccp cobol cpy|||
CODEOWNERS|other||codeowners||
COLLADA|other|dae|||
CQL|source|cql|||
CSON|source|cson|||
CSS|other|css|||
CSV|other|csv|||
CUE|source||||
CWeb|other|w|||
Cabal Config|source|cabal|cabal.config cabal.project||cabal
Caddyfile|other|caddyfile|caddyfile||caddy
Cadence|source|cdc|||
Cairo|source|cairo|||
Cairo Zero|source||||
CameLIGO|source|mligo|||
Cangjie|source|cj|||
Cap'n Proto|source|capnp|||
Carbon|source|carbon|||
CartoCSS|source|mss|||carto
Cedar|source|cedar|||
Ceylon|source|ceylon|||
Chapel|source|chpl|||chpl
Charity|source|ch|||
Checksums|other|crc32 md2 md4 md5 sha1 sha2 sha224 sha256 sha256sum sha3 sha384 sha512|md5sums sha1sums sha256sums sha256sums.txt sha512sums checksums.txt cksums md5sum.txt||checksum hash hashes sum sums
ChucK|source|ck|||
Circom|source|circom|||
Cirru|source|cirru|||
Clarion|source|clw|||
Clarity|source|clar|||
Classic ASP|other|asp|||asp
Clean|source|icl dcl|||
Click|source|click|||
Clojure|source|clj boot cl2 cljc cljs cljscm cljx hic|riemann.config|bb|
Closure Templates|other|soy|||soy
Cloud Firestore Security Rules|source||firestore.rules||
Clue|source|clue|||
CoNLL-U|other|conllu conll|||conll conll-x
CodeQL|source|ql qll|||ql
CoffeeScript|source|coffee _coffee cjsx iced|cakefile|coffee|coffee coffee-script
ColdFusion|other|cfm cfml|||cfm cfml coldfusion-html
ColdFusion CFC|other|cfc|||cfc
Common Lisp|source|lisp asd lsp ny podsl sexp||lisp sbcl ccl clisp ecl|lisp
Common Workflow Language|source|cwl||cwl-runner|cwl
Compact|source|compact|||
Component Pascal|source|cp cps|||
Cooklang|other|cook|||
Cool|source|cl|||
Cpp-ObjDump|other|cppobjdump c++-objdump c++objdump cpp-objdump cxx-objdump|||c++-objdump
Creole|other|creole|||
Crystal|source|cr||crystal|
Csound|source|orc udo|||csound-orc
Csound Document|other|csd|||csound-csd
Csound Score|source|sco|||csound-sco
Cuda|source|cu cuh|||
Cue Sheet|other|cue|||
Curry|source|curry|||
Cycript|source|cy|||
Cylc|other|cylc|suite.rc||
Cypher|source|cyp cypher|||
Cython|source|pyx pxd pxi|||pyrex
D|source|d di|||dlang
D-ObjDump|other|d-objdump|||
D2|other|d2|||d2lang
DAX|source|dax|||data-analysis-expressions
DIGITAL Command Language|other|com|||dcl
DM|source|dm|||byond
DNS Zone|other|zone arpa|||
DTrace|source|||dtrace|dtrace-script
Dafny|source|dfy||dafny|
Darcs Patch|other|darcspatch dpatch|||dpatch
Dart|source|dart||dart|
Daslang|source|das|||
DataFlex|source|pkg|||
DataWeave|source|dwl|||
Debian Package Control File|other|dsc|||
DenizenScript|source||||
Device Modeling Language|source|dml|||dml
Dhall|source|dhall|||
Diff|other|diff patch|||udiff
DirectX 3D File|other|x|||
Dockerfile|source|dockerfile containerfile|containerfile dockerfile||containerfile
Dogescript|source|djs|||
Dotenv|other|env|.env .env.ci .env.dev .env.development .env.development.local .env.example .env.local .env.prod .env.production .env.sample .env.staging .env.template .env.test .env.testing||
Dune|source||dune dune-project dune-workspace||
Dylan|source|dylan dyl intr lid|||
E|source|e||rune|
E-mail|other|eml mbox|||email eml mail mbox
EBNF|source|ebnf|||
ECL|source|ecl eclxml|||
ECLiPSe|source||||
EJS|other|ejs ect jst|||
EQ|source|eq|||
Eagle|other|sch|||
Earthly|other||earthfile||earthfile
EasyCrypt|source|ec|||
Easybuild|other|eb|||
Ecere Projects|other|epj|||
Ecmarkup|other|html|||ecmarkdown
Edge|other|edge|||
EdgeQL|source|edgeql esdl|||esdl
EditorConfig|other|editorconfig|.editorconfig||editor-config
Edje Data Collection|other|edc|||
Eiffel|source||||
Elixir|source|ex exs|mix.lock|elixir|
Elm|source|elm|||
Elvish|source|elv||elvish|
Elvish Transcript|other||||
Emacs Lisp|source|el eld emacs|.abbrev_defs .emacs .emacs.desktop .gnus .spacemacs .viper cask eask project.ede _emacs abbrev_defs||cask eask elisp emacs lisp-data
EmberScript|source|em emberscript|||
Erlang|source|erl app es escript hrl xrl yrl|emakefile rebar.config rebar.config.lock rebar.lock|escript|
Euphoria|source|||eui euiw|
F#|source|fs fsi fsx|||fsharp
F*|source|fst fsti|||fstar
FIGlet Font|other|flf|||figfont
FIRRTL|source|fir|||
FLUX|source|fx flux|||
FPP|source|fpp fppi|||
Factor|source|factor|.factor-boot-rc .factor-rc||
Fancy|source|fy fancypack|fakefile||
Fantom|source|fan|||
Faust|source||||
Fennel|source|fnl||fennel|
Filebench WML|source|f|||
Filterscript|source||||
FlatBuffers|source|fbs|||
Flix|source|flix|||
Fluent|other|ftl|||
Formatted|other|for|||
Forth|source|fth 4th forth frt|||
Fortran|source|f77|||
Fortran Free Form|source|f90 f03 f08 f95|||f90
FreeBASIC|source|bi|||fb
FreeMarker|other|ftlh|||ftl
Frege|source|fr|||
Futhark|source|fut|||
G-code|source|g cnc gco gcode|||
GAML|source|gaml|||
GAMS|source|gms|||
GAP|source|gap gi tst|||
GCC Machine Description|source||||
GDB|other|gdb gdbinit|||
GDScript|source|gd|||
GDShader|source|gdshader gdshaderinc|||
GEDCOM|other|ged|||
GLSL|source|glsl fp frag frg fsh fshader geo geom glslf glslv gshader rchit rmiss tesc tese vert vrx vs vsh vshader|||
GN|source|gn gni|.gn|gn|
GSC|source|gsc csc gsh|||
Game Maker Language|source||||
Gemfile.lock|other||gemfile.lock||
Gemini|other|gmi|||gemtext
Genero 4gl|source|4gl|||
Genero per|other|per|||
Genie|source|gs|||
Genshi|other|kid|||xml+genshi xml+kid
Gentoo Ebuild|source|ebuild|||
Gentoo Eclass|source|eclass|||
Gerber Image|other|gbr cmp gbl gbo gbp gbs gko gpb gpt gtl gto gtp||gerbv gerbview|rs-274x
Gettext Catalog|source|po pot|||pot
Gherkin|other|feature story|||cucumber
Git Attributes|other||.gitattributes||gitattributes
Git Commit|other||.gitmessage commit_editmsg||commit
Git Config|other|gitconfig|.gitconfig .gitmodules .tgitconfig config.worktree||gitconfig gitmodules
Git Revision List|other||.git-blame-ignore-revs||git-blame-ignore-revs
Gleam|source|gleam|||
Glimmer JS|other|gjs|||gjs
Glimmer TS|other|gts|||gts
Glyph|source|glf|||
Glyph Bitmap Distribution Format|other|bdf|||
Gno|source|gno|||gnolang
Gnuplot|source|gp gnu gnuplot plot plt||gnuplot|
Go|source|go|||golang
Go Checksums|other||go.sum go.work.sum||go.sum go-sum go.work.sum go-work-sum
Go Module|other||go.mod||go.mod go-mod
Go Template|other|gohtml gotmpl tmpl|_helpers.tpl||gotmpl
Go Workspace|other||go.work||go.work go-work
Godot Resource|other|gdnlib gdns tres tscn|project.godot||
Golo|source|golo|||
Goose|source|goose|||
Gosu|source|gsx vark|||
Grace|source|grace|||
Gradle|source|gradle|||
Gradle Kotlin DSL|source||||
Grammatical Framework|source|gf|||gf
Graph Modeling Language|other|gml|||
GraphQL|source|graphql gql graphqls|||
Graphviz (DOT)|source|dot gv|||
Groovy|source|groovy grt gtpl gvy|jenkinsfile|groovy|
Groovy Server Pages|other|gsp|||gsp java-server-page
GtkRC|other|gtkrc|gtkrc gtkrc-2.0||gtk gtk-1 gtk-2
HAProxy|source|cfg|haproxy.cfg||
HCL|source|hcl nomad tf tfvars tofu|||hashicorp-configuration-language opentofu terraform
HIP|source|hip|||
HLASM|other|asm|||
HLSL|source|hlsl cginc fxh hlsli|||
HOCON|other|hocon|.scalafix.conf .scalafmt.conf||
HTML|other|hta htm xht xhtml|||xhtml
HTML+ECR|other|ecr|||ecr
HTML+EEX|other|heex leex|||eex heex leex
HTML+ERB|other|erb rhtml|||erb rhtml html+ruby
HTML+PHP|other|phtml|||
HTML+Razor|other|cshtml razor|||razor
HTTP|other|http|||
HXML|other|hxml|||
Hack|source|hack hhi|||
Haml|other|haml|||
Handlebars|other|handlebars hbs|||hbs htmlbars
Harbour|source|hb|||
Hare|source|ha|||
Haskell|source|hs hs-boot hsc||runghc runhaskell runhugs|
Haxe|source|hx hxsl|||
HiveQL|source|q hql|||
HolyC|source|hc|||
Hosts File|other||hosts hosts.txt||hosts
Hurl|other|hurl|||
Hy|source|hy||hy|hylang
HyPhy|source||||
IDL|source|dlm|||
IFC|other|ifc|||
IGOR Pro|source|ipf|||igor igorpro
IL Assembly|source|il|||ilasm msil
INI|source|ini cnf container dof frm lektorproject mount network prefs service socket target timer url|.buckconfig .codespellrc .coveragerc .flake8 .gitreview .perlcriticrc .pylintrc hosts buildozer.spec pylintrc vlcrc||conf dosini
IRC log|other|irclog weechatlog|||irc irc-logs
ISPC|source|ispc|||
Idris|source|idr lidr|||
Ignore List|other|gitignore|.agignore .aiexclude .aiignore .atomignore .babelignore .bzrignore .ckignore .clang-format-ignore .coffeelintignore .cursorignore .cvsignore .dockerignore .easignore .eleventyignore .elpaignore .eslint-ignore .eslintignore .gitignore .ignore .markdownlintignore .nodemonignore .npmignore .nxignore .prettierignore .rgignore .stow-local-ignore .stylelintignore .vercelignore .vscodeignore gitignore-global gitignore_global||ignore gitignore git-ignore
ImHex Pattern Language|source|hexpat|||imhex imhexpatternlanguage imhexpl
ImageJ Macro|source|ijm|||ijm
Imba|source|imba|||
Indent Profile|other||.indent.pro||indent
Inform 7|other|ni i7x|||i7 inform7
Ink|other|ink|||
Inno Setup|other|iss isl|||
Io|source|io||io|
Ioke|source|ik||ioke|
Isabelle|source|thy|||
Isabelle ROOT|source||root||
J|source|ijs||jconsole|
JAR Manifest|other||manifest.mf||
JASS|source|j|||jass2
JCL|other|jcl|||
JFlex|source|flex jflex|||
JSON|source|4dform 4dproject avsc geojson gltf har json-tmlanguage jsonl mcmeta sarif slnlaunch tfstate topojson webapp webmanifest yy yyp|.all-contributorsrc .arcconfig .auto-changelog .autorc .c8rc .htmlhintrc .imgbotconfig .nycrc .releaserc .secrets.baseline .tern-config .tern-project .watchmanconfig module.bazel.lock package.resolved pipfile.lock bun.lock composer.lock deno.lock flake.lock mcmod.info||geojson jsonl sarif topojson
JSON with Comments|source|jsonc code-snippets code-workspace hujson sublime-build sublime-color-scheme sublime-commands sublime-completions sublime-keymap sublime-macro sublime-menu sublime-mousemap sublime-project sublime-settings sublime-theme sublime-workspace sublime_metrics sublime_session|.babelrc .devcontainer.json .eslintrc .eslintrc.json .jscsrc .jshintrc .jslintrc .oxlintrc.json .swcrc api-extractor.json devcontainer.json jsconfig.json language-configuration.json tsconfig.json tslint.json||jsonc
JSON5|source|json5|||
JSONLD|source|jsonld|||
JSONiq|source|jq|||
Jac|source|jac|||
Jai|source|jai|||
Janet|source|janet||janet|
Jasmin|source||||
Java|source|java jav jsh|||
Java Properties|other|properties|||
Java Server Pages|other|jsp tag|||jsp
Java Template Engine|other|jte|||jte
JavaScript|source|js _js bones cjs es6 jake javascript jsb jscad jsfl jslib jsm jspre jss jsx mjs njs pac sjs ssjs xsjs xsjslib|jakefile|bun chakra d8 deno gjs js node nodejs qjs rhino v8 v8-shell|js node
JavaScript+ERB|other||||
Jest Snapshot|other|snap|||
JetBrains MPS|other|mps mpl msd|||mps
Jinja|other|jinja j2 jinja2|||django html+django html+jinja htmldjango
Jison|source|jison|||
Jison Lex|source|jisonlex|||
Jolie|source|ol iol||jolie|
Jsonnet|source|jsonnet libsonnet|||
Julia|source|jl||julia|
Julia REPL|other||||
Jupyter Notebook|other|ipynb|notebook||ipython-notebook
Just|other|just|.justfile justfile||justfile
KCL|source|k|kcl.mod kcl.mod.lock||
KDL|source|kdl|||
KFramework|source||||
KRL|source|krl|||
Kaitai Struct|source|ksy|||ksy
KakouneScript|other|kak|kakrc||kak kakscript
KerML|source|kerml|||
KerboScript|source||||
KiCad Layout|other|kicad_pcb kicad_mod kicad_wks|fp-lib-table||pcbnew
KiCad Legacy Layout|other|brd|||
KiCad Schematic|other|kicad_sch kicad_sym|||eeschema-schematic
Kickstart|other|ks|||
Kit|other|kit|||
KoLmafia ASH|source|ash|||
Koka|source|kk||koka|
Kotlin|source|kt ktm kts|||
Kusto|source|csl kql|||
LFE|source|lfe|||
LLVM|source|ll|||
LLVM TableGen|source|td|||tablegen
LOLCODE|source|lol|||
LSL|source|lsl lslp||lsl|
LTspice Symbol|other|asy|||
LabVIEW|other|lvproj lvclass lvlib|||
Lambdapi|source||||
Langium|source|langium|||
Lark|source|lark|||
Lasso|other|lasso las lasso8 lasso9|||lassoscript
Latte|other|latte|||
Lean|source|lean hlean|||
Lean 4|source||||lean4
Leo|source|leo|||
Less|other|less|||less-css
Lex|source|l lex|lexer.x||flex
LigoLANG|source|ligo|||
LilyPond|source|ly ily|||
Limbo|source||||
Linear Programming|source||||
Linker Script|source|ld lds|ld.script||
Linux Kernel Module|other|mod|||
Liquid|other|liquid|||
Liquidsoap|source|liq|||
Literate Agda|other|lagda|||
Literate CoffeeScript|other|litcoffee|||litcoffee
Literate Haskell|other|lhs|||lhaskell lhs
LiveCode Script|source|livecodescript|||
LiveScript|source|ls _ls|slakefile||live-script ls
Lobster|source|lobster|||
Logos|source|xm xi|||
Logtalk|source|lgt logtalk|||
LookML|source|lkml lookml|||
LoomScript|source||||
Lua|source|lua fcgi nse p8 pd_lua rbxs rockspec wlua|.luacheckrc|lua luajit|
Luau|source|luau||luau|
Lumerical Script|source|lsf|||
M|other|mumps|||mumps
M3U|other|m3u m3u8|||hls-playlist m3u-playlist
M4|other|m4|||
M4Sugar|other||configure.ac||autoconf
MATLAB|source|matlab|||octave
MAXScript|source|ms mcr|||
MDX|other|mdx|||
METAFONT|source|mf|||
MLIR|source|mlir|||
MQL4|source|mq4 mqh|||
MQL5|source|mq5|||
MTML|other|mtml|||
MUF|source|muf|||
Macaulay2|source|m2||M2|m2
Makefile|other|mak make makefile mk mkfile|bsdmakefile gnumakefile kbuild makefile makefile.am makefile.boot makefile.frag makefile.in makefile.inc makefile.pc makefile.wat makefile.sco mkfile|make|bsdmake make mf
Mako|other|mako mao|||
Maple|source|maple|||mpl
Markdown|other|md livemd markdown mdown mdwn mkd mkdn mkdown ronn scd workbook|contents.lr||md pandoc
Marko|other|marko|||markojs
Mask|other|mask|||
Mathematical Programming System|other||||
Maven POM|other||pom.xml||
Max|other|maxpat maxhelp maxproj mxt pat|||max/msp maxmsp
MeTTa|source|metta|||
Mercury|source|m||mmi|
Mermaid|other|mmd mermaid|||mermaid-example
Meson|source||meson.build meson_options.txt||
MetaPost|source|mp|||
Metal|source|metal|||
Microsoft Developer Studio Project|other|dsp|||
Microsoft Visual Studio Solution|other|sln|||
MiniD|source|minid|||
MiniScript|source||||
MiniYAML|other|yaml|||
MiniZinc|source|mzn|||
MiniZinc Data|source|dzn|||
Mint|source|mint|||
Mirah|source|druby duby mirah|||
Modelica|source|mo|||
Modula-2|source||||
Modula-3|source|i3 ig m3 mg|||
Module Management System|other|mms mmk|descrip.mmk descrip.mms||
Mojo|source|mojo|||
Monkey|source|monkey monkey2|||
Monkey C|source||||
Moocode|source|moo|||
MoonBit|other|mbt|moon.mod moon.pkg pkg.generated.mbti||
MoonScript|source|moon||moon|
Motoko|source||||
Motorola 68K Assembly|source|x68|||m68k
Move|source|move|||
Muse|other|muse|||amusewiki emacs-muse
Mustache|other|mustache|||
Myghty|other|myt|||
NASL|source|nasl|||
NCL|source|ncl|||
NEON|other|neon|||nette-object-notation ne-on
NL|other|nl|||
NMODL|source||||
NPM Config|other||.npmrc||npmrc
NSIS|source|nsi nsh|||
NWScript|source|nss|||
Nasal|source|nas|||
Nearley|source|ne nearley|||
Nemerle|source|n|||
NetLinx|source|axs axi|||
NetLinx+ERB|other||||
NetLogo|other|nlogo|||
NewLisp|source|||newlisp|
Nextflow|source|nf|nextflow.config|nextflow|
Nginx|source|nginx nginxconf|nginx.conf||nginx-configuration-file
Nickel|source||||
Nim|source|nim nimble nimrod nims|nim.cfg||
Ninja|other|ninja|||
Nit|source|nit|||
Nix|source|nix|||nixos
Noir|source|nr|||nargo
Nu|source|nu|nukefile|nush|nush
NumPy|source|numpy numpyw numsc|||
Nunjucks|other|njk|||njk
Nushell|source|||nu|nu-script nushell-script
OASv2-json|other|json|||
OASv2-yaml|other||||
OASv3-json|other||||
OASv3-yaml|other||||
OCaml|source|ml eliom eliomi ml4 mli mll mly||ocaml ocamlrun ocamlscript|
OMNeT++ MSG|source||||omnetpp-msg
OMNeT++ NED|source|ned|||omnetpp-ned
Oberon|source|ob2|||
ObjDump|other|objdump|||
Object Data Instance Notation|other|odin|||
ObjectScript|other|cls|||
Objective-C|source||||obj-c objc objectivec
Objective-C++|source|mm|||obj-c++ objc++ objectivec++
Objective-J|source|sj|||obj-j objectivej objj
Odin|source||||odinlang odin-lang
Omgrofl|source|omgrofl|||
Opa|source|opa|||
Opal|source|opal|||
Open Policy Agent|source|rego|||
OpenAPI Specification v2|other||||oasv2
OpenAPI Specification v3|other||||oasv3
OpenCL|source|opencl|||
OpenEdge ABL|source|p|||progress openedge abl
OpenQASM|source|qasm|||
OpenRC runscript|source|||openrc-run|openrc
OpenSCAD|source|scad|||
OpenStep Property List|source|glyphs|||
OpenType Feature File|source|fea|||afdko
Option List|other||.ackrc .ert-runner .perltidyrc .rspec .yardopts ackrc mocha.opts||opts ackrc
Org|other|org|||
OverPy|source|opy|||opy
OverpassQL|source|overpassql|||
Ox|source|ox oxh oxo|||
Oxygene|source|oxygene|||
Oz|source|oz|||
P4|source|p4|||
PDDL|source|pddl|||
PEG.js|source|pegjs peggy|||
PHP|source|php aw ctp php3 php4 php5 phps phpt|.php .php_cs .php_cs.dist phakefile|php|inc
PL/I|source|pli pl1|||pl1 pli
PLSQL|source|pls bdy ddl fnc pck pkb pks plb plsql prc spc tpb tps trg vw|||
PLpgSQL|source|pgsql|||
POV-Ray SDL|source|pov|||pov-ray povray
Pact|source|pact|||
Pan|source|pan|||
Papyrus|source|psc|||
Parrot|source|parrot|||
Parrot Assembly|source|pasm||parrot|pasm
Parrot Internal Representation|source|pir||parrot|pir
Pascal|source|pas dfm dpr lpr pascal||instantfpc|delphi objectpascal
Pawn|source|pwn sma|||
Pep8|source|pep|||
Perl|source|pl cgi perl ph plx pm psgi|.latexmkrc makefile.pl rexfile ack cpanfile latexmkrc|cperl perl|cperl
Pic|other|pic chem|||pikchr
Pickle|other|pkl|||
PicoLisp|source|||picolisp pil|
PigLatin|source|pig|||
Pike|source|pike pmod||pike|
Pip Requirements|source||dev-requirements.txt requirements-dev.txt requirements.lock.txt requirements.txt||
Pkl|source|||pkl|
PlantUML|other|puml iuml plantuml|||
Pod|other|pod||perl|
Pod 6|other|pod6||perl6|
PogoScript|source|pogo|||
Polar|source|polar|||
Pony|source|pony|||
Portugol|source|por|||
PostCSS|source|pcss postcss|||
PostScript|other|ps eps epsi pfa|||postscr
Power Query|source|pq|||powerquery m-language m-formula-language
PowerBuilder|source|pbt sra sru srw|||
PowerShell|source|ps1 psd1 psm1||pwsh|posh pwsh
Praat|other|praat|||
Prisma|source|prisma|||
Pro*C|source||||
Processing|source|pde|||
Procfile|other||procfile||
Proguard|source||||
Prolog|source|prolog yap||swipl yap|
Promela|source|pml|||
Propeller Spin|source|spin|||
Protocol Buffer|source|proto|||proto protobuf protocol-buffers
Protocol Buffer Text Format|source|textproto pbtxt txtpb|||text-proto protobuf-text-format
Public Key|other|asc pub|||
Pug|other|jade pug|||
Puppet|source|pp|modulefile||
Pure Data|other|pd|||
PureBasic|source|pb pbi|||
PureScript|source|purs|||
Pyret|source|arr|||
Python|source|py gyp gypi lmi py3 pyde pyi pyp pyt pyw tac vpy wsgi xpy|.gclient deps sconscript sconstruct wscript|python python2 python3 py pypy pypy3 uv|py py3 python3 rusthon
Python console|other||||pycon
Python traceback|other|pytb|||
Q#|source|qs|||qsharp
QML|source|qml qbs|||
QMake|other|pro pri||qmake|
Qt Script|source||installscript.qs toolchain_installscript.qs||
Quake|source||m3makefile m3overrides||
QuakeC|source|qc|||
Quartus Simulation IP|other|sip|||
QuickBASIC|source||||qb qbasic qb64 classic-qbasic classic-quickbasic
Quint|source|qnt|||
R|source|r rd rhistory rsx|.rapp.history .rhistory .rprofile expr-dist|Rscript|rscript splus
RAML|other|raml|||
RAScript|source|rascript|||
RBS|source|rbs|||
RDoc|other|rdoc|||
REALbasic|source|rbbas rbfrm rbmnu rbres rbtbar rbuistate|||
REXX|source|rexx pprx rex||regina rexx|arexx
RMarkdown|other|qmd rmd|||
RON|source|ron|||
ROS Interface|other|msg action srv|||rosmsg
RPC|source||||rpcgen oncrpc xdr
RPGLE|other|rpgle sqlrpgle|||ile-rpg sqlrpgle
RPM Spec|other|spec|||specfile
RUNOFF|other|rnh rno|||
Racket|source|rkt rktd rktl scrbl||racket|
Ragel|source|rl|||ragel-rb ragel-ruby
Raku|source|6pl 6pm nqp p6 p6l p6m pl6 pm6 raku rakumod||perl6 raku rakudo|perl6 perl-6
Rascal|source|rsc|||
Raw token data|other|raw|||raw
ReScript|source|res resi||ocaml|
Readline Config|other||.inputrc inputrc||inputrc readline
Reason|source|re rei|||
ReasonLIGO|source|religo|||
Rebol|other|reb r2 r3 rebol|||
Record Jar|other||language-subtag-registry.txt||
Red|other|red|||red/system
Redcode|source|cw|||
Redirect Rules|other||_redirects||redirects
Redscript|source|reds|||
Regular Expression|other|regexp regex|||regexp regex
Ren'Py|source|rpy|||renpy
RenderScript|source|rs rsh|||
Rez|source||||
Rhai|source|rhai|||
Rich Text Format|other|rtf|||
Ring|source|ring|||
Riot|other|riot|||
RobotFramework|other|robot resource|||
Robots Exclusion Rules|other||robots.txt||robots robots-txt robotx.txt
Roc|other|roc|||
Rocq Prover|source|v coq|||coq rocq
Roff|other|roff 1in 1m 1x 2 3 3in 3m 3p 3pm 3qt 3x 4 5 6 7 8 9 man mdoc me tmac|eqnrc mmn mmt troffrc troffrc-end||groff man manpage man-page mdoc nroff troff
Roff Manpage|other|1|||
Rouge|source|rg|||
RouterOS Script|source|||RouterOS|
Ruby|source|rb builder eye gemspec god jbuilder mspec podspec prawn rabl rake rbi rbuild rbw rbx ru ruby thor watchr|.irbrc .pryrc .simplecov appraisals berksfile brewfile buildfile capfile dangerfile deliverfile fastfile gemfile guardfile jarfile mavenfile podfile puppetfile rakefile snapfile steepfile thorfile vagrantfile|ruby macruby rake jruby rbx|jruby macruby rake rb rbx
Rust|source|||rust-script|rs
SAS|other|sas|||
SCSS|other|scss|||
SELinux Policy|source|te|file_contexts genfs_contexts initial_sids port_contexts security_classes||selinux-kernel-policy-language sepolicy
SIP|source||||
SMT|source|smt2 smt z3||boolector cvc4 mathsat5 opensmt smtinterpol smt-rat stp verit yices2 z3|
SPARQL|source|sparql rq|||
SQF|source|sqf hqf|||
SQL|source|sql mysql tab udf viw|||
SQLPL|source|db2|||
SRecode Template|other|srt|||
SSH Config|other||ssh-config ssh_config sshconfig sshconfig.snip sshd-config sshd_config||sshconfig sshdconfig ssh_config sshd_config
STAR|other|star|||
STEP|other|step stp|||iso-10303-21 p21
STL|other|stl|||ascii-stl stla
STON|other|ston|||
SVG|other|svg|||
SWIG|source|i swg swig|||
Sage|source|sage sagews|||
Sail|source|sail|||
Salt|source|sls|||saltstack saltstate
Sass|source|sass|||
Scala|source|scala kojo mill sbt||scala|
Scaml|other|scaml|||
Scenic|source|scenic||scenic|
Scheme|source|scm sld sps||scheme guile bigloo chicken csi gosh r6rs|
Scilab|source|sci sce|||
Self|source|self|||
ShaderLab|source|shader|||
Shell|source|sh bash bats command ksh pacscript sbatch slurm tmux tool zsh zsh-theme|.bash_aliases .bash_functions .bash_history .bash_logout .bash_profile .bashrc .cshrc .envrc .flaskenv .kshrc .login .profile .tmux.conf .xinitrc .xsession .zlogin .zlogout .zprofile .zshenv .zshrc 9fs pkgbuild bash_aliases bash_logout bash_profile bashrc cshrc gradlew kshrc login man mvnw profile tmux.conf xinitrc xsession zlogin zlogout zprofile zshenv zshrc|ash bash dash ksh mksh pdksh rc sh zsh|sh shell-script bash zsh envrc
ShellCheck Config|other||.shellcheckrc||shellcheckrc
ShellSession|other|sh-session|||bash-session console
Shen|source|shen|||
Sieve|source|sieve|||
Silverstripe Templates|other|ss|||
Simple File Verification|other|sfv|||sfv
Singularity|other||singularity||
Skip|source||||
Skript|other|sk|||
Slang|source|slang|||
Slash|other|sl|||
Slice|source|ice|||
Slim|other|slim|||
Slint|source|slint|||
SmPL|other|cocci|||coccinelle
Smali|source|smali|||
Smalltalk|source||||squeak
Smarty|other|tpl|||
Smithy|source|smithy|||
Snakemake|source|smk snakefile|snakefile||snakefile
Solidity|source|sol|||
Soong|source||android.bp||
SourcePawn|source|sp|||sourcemod
SpiceDB Schema|source|zed|||
Spline Font Database|other|sfd|||
Squirrel|source|nut|||
Stan|source|stan|||
Standard ML|source|fun sig sml|||sml
Starlark|source|bzl|buck build build.bazel module.bazel tiltfile workspace workspace.bazel workspace.bzlmod||bazel bzl
Stata|source|do ado doh ihlp mata matah sthlp|||
StringTemplate|other|st|||
Stylus|source|styl|||
SubRip Text|other||||
SugarSS|source|sss|||
SuperCollider|source|sc||sclang scsynth|
SurrealQL|source|surql|||surql
Survex data|other|svx|||
Svelte|other|svelte|||
Sway|source|sw|||
Sweave|other|rnw|||
Swift|source|swift|||
SysML|source|sysml|||sysmlv2 sysml2
SystemVerilog|source|sv svh vh|||
TI Program|other|8xp|||
TL-Verilog|source|tlv|||
TLA|source|tla|||
TMDL|other|tmdl|||tabular-model-definition-language
TOML|other|toml|cargo.lock cargo.toml.orig gopkg.lock pipfile mise.local.lock mise.lock pdm.lock poetry.lock uv.lock||
TSPLIB data|other|tsp|||travelling-salesman-problem traveling-salesman-problem
TSQL|source||||
TSRX|other|tsrx|||
TSV|other|tsv|||tab-seperated-values
TSX|source|tsx|||typescriptreact
TXL|source|txl|||
Tact|source|tact|||
Talon|other|talon|||
Tape|other|tape|||vhs
Tcl|other|tcl adp sdc tm xdc|owh starfield|tclsh wish|sdc xdc
Tcsh|source|tcsh csh||tcsh csh|
TeX|source|tex aux bbx cbx dtx ins lbx ltx mkii mkiv mkvi sty|||latex
Tea|other|tea|||
Teal|source|||tl|
Terra|source|t||lua|
Terraform Template|other|tftpl|||
Texinfo|other|texinfo texi txi||makeinfo|
Text|other|nb no|citation citations copying copying.regex copyright.regex fontlog install install.mysql license license.mysql news readme.me readme.mysql readme.nss readme.pc click.me delete.me keep.me package.mask package.use.mask package.use.stable.mask read.me readme.1st test.me use.mask use.stable.mask||fundamental indented-text plain-text paragraph-indent-text parindent
TextGrid|other|textgrid|||
TextMate Properties|other||.tm_properties||tm-properties
Textile|other|textile|||
Thrift|source|thrift|||
Toit|source|toit|||
Tolk|source|tolk|||
Tor Config|other||torrc||torrc
Tree-sitter Query|source||||tsq
Turing|source|tu|||
Turtle|source|ttl|||
Twig|other|twig|||
Type Language|other|tl|||tl
TypeScript|source|ts cts mts||bun deno ts-node tsx node|ts
TypeSpec|source||||tsp
Typst|other|typ|||typ
Uiua|source|ua|||
Unified Parallel C|source|upc|||
Unity3D Asset|other|anim asset mat meta prefab unity wlt|||
Unix Assembly|source||||gas gnu-asm unix-asm
Uno|source|uno|||
UnrealScript|source|uc|||
Untyped Plutus Core|source|uplc|||
UrWeb|source|ur urs|||ur/web ur
V|source||||vlang
VBA|source|vba|||visual-basic-for-applications
VBScript|source|vbs|||
VCL|source|vcl|||
VHDL|source|vhdl vhd vhf vhi vho vhs vht vhw|||
Vala|source|vala vapi|||
Valve Data Format|other|vdf vmf|||keyvalues vdf
Velocity Template Language|other|vtl|||vtl velocity
Vento|other|vto|||
Verilog|source|veo|||
Verse|source|verse|||
Veryl|source|veryl|||
Vespa Schema Definition|other|sd|||vespa
Vim Help File|other||||help vimhelp
Vim Snippet|other|snip snippet snippets|||snipmate ultisnip ultisnips neosnippet
Vim script|source|vim vimrc vmb|.exrc .gvimrc .nvimrc .vimrc _vimrc gvimrc nvimrc vimrc||vim viml nvim vimscript
Vim9 Script|source|vim9|||vim9 vim9script
Visual Basic .NET|source|vb vbhtml|||visual-basic vbnet vb-.net vb.net
Visual Basic 6.0|source|ctl dsr|||vb6 vb-6 visual-basic-6 visual-basic-classic classic-visual-basic
Volt|source|volt|||
Vue|other|vue|||
Vyper|source|vy|||
WDL|source|wdl|||workflow-description-language
WESL|source|wesl|||
WGSL|source|wgsl|||
Wavefront Material|other|mtl|||
Wavefront Object|other|obj|||
Web Ontology Language|other|owl|||
WebAssembly|source|wast wat|||wast wasm
WebAssembly Interface Type|source|wit|||wit
WebIDL|source|webidl|||
WebVTT|other|vtt|||vtt
Wget Config|other||.wgetrc||wgetrc
Whiley|source|whiley|||
Wikitext|other|mediawiki wiki wikitext|||mediawiki wiki
Win32 Message File|other|mc|||
Windows Registry Entries|other|reg|||
Witcher Script|source|ws|||
Wolfram Language|source|mathematica cdf ma mt nbp wl wls||wolfram WolframKernel wolframscript math MathKernel MathematicaScript WolframNB Mathematica|mathematica mma wolfram wolfram-lang wl
Wollok|source|wlk|||
World of Warcraft Addon Data|other|toc|||
Wren|source|wren|||wrenlang
X BitMap|source|xbm|||xbm
X Font Directory Index|other||encodings.dir fonts.alias fonts.dir fonts.scale||
X PixMap|source|xpm|||xpm
X10|source|x10|||xten
XC|source|xc|||
XCompose|other||.xcompose xcompose||
XML|other|xml adml admx ant axaml axml builds ccproj ccxml clixml cproject cscfg csdef csproj ct depproj dita ditamap ditaval dotsettings filters fsproj fxml glade gmx gpx grxml gst hzp icls iml ivy jelly jsproj kml launch mdpolicy meta4 mjml mxml natvis ndproj nproj nuspec odd osm pkgproj pluginspec proj props ps1xml psc1 pt pubxml qhelp rbxmx rdf resx rss scxml sfproj shproj slnx srdf storyboard sublime-snippet targets tml ui urdf ux vbproj vcxproj vsixmanifest vssettings vstemplate vxml wixproj workflow wsb wsdl wsf wxi wxl wxs x3d xacro xaml xib xlf xliff xmi xmp xproj xsd xspec xul zcml|.classpath .cproject .project app.config nuget.config settings.stylecop web.debug.config web.release.config web.config packages.config||rss xsd wsdl
XML Property List|other|plist sttheme tmcommand tmlanguage tmpreferences tmsnippet tmtheme|||
XPages|other|xsp-config|||
XProc|other|xpl xproc|||
XQuery|other|xquery xq xql xqm xqy|||
XS|source|xs|||
XSLT|other|xslt xsl|||xsl
Xmake|source||xmake.lua||
Xojo|source|xojo_code xojo_menu xojo_report xojo_script xojo_toolbar xojo_window|||
Xonsh|source|xsh|||
Xtend|source|xtend|||
YAML|other|yml mir reek rviz sublime-syntax syntax yaml-tmlanguage|.clang-format .clang-tidy .clangd .eslintrc .gemrc .releaserc citation.cff glide.lock pixi.lock yarn.lock||yml
YANG|source|yang|||
YARA|source|yar yara|||
YASnippet|other|yasnippet|||snippet yas
Yacc|source|y yacc|||
Yul|source|yul|||
ZAP|source|zap xzap|||
ZIL|source|zil mud|||
Zeek|source|zeek bro|||bro
ZenScript|source|zs|||
Zephir|source|zep|||
Zig|other|zig|||
Zimpl|source|zimpl zmpl zpl|||
Zmodel|source|zmodel|||
cURL Config|other||.curlrc _curlrc||curlrc
crontab|other||crontab||cron cron-table
desktop|other|desktop|||
dircolors|other|dircolors|.dir_colors .dircolors dir_colors _dir_colors _dircolors||
eC|source|eh|||
edn|source|edn|||
env-spec|other||.env.schema||
fish|source|fish||fish|
hoon|other|hoon|||
iCalendar|other|ics ical|||ical
jq|source|||gojq jaq jq jqjq jqq query-json|
kvlang|other|kv|||
lsFusion|source||||lsf
mIRC Script|other|mrc|||
mcfunction|other|mcfunction|||
mdsvex|other||||
mupad|source|mu|||
nanorc|other|nanorc|.nanorc nanorc||
nesC|source|nc|||
ooc|source|ooc|||
pkg-config|other|pc|||pkgconf
q|source||||
reStructuredText|other|rst rest|||rst
sed|other|sed||gsed minised sed ssed|
templ|other|templ|||
ucode|source|||ucode|
vCard|other|vcf|||virtual-contact-file electronic-business-card
wisp|source|wisp|||
xBase|source|prg prw|||advpl clipper foxpro`;
