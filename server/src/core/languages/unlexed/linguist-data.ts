// The build writes this file from GitHub Linguist's data (MIT), as the package linguist-languages has it.
// scripts/linguist.ts decides what counts as source code.

/** A line for each language: name|source or other|extensions|file names|interpreters|aliases. */
export const LINGUIST_ROWS: string = `1C Enterprise|source|bsl os|||1c-enterprise
2-Dimensional Array|other|2da|||2-dimensional-array
4D|source|4dm|||4d
ABAP|source|abap|||abap
ABAP CDS|source|asddls|||abap-cds
ABNF|source|abnf|||abnf
AGS Script|source||||ags-script ags
AIDL|source|aidl||aidl|aidl
AL|source|al|||al
ALGOL|source|alg|||algol
AMPL|source|ampl|||ampl
ANTLR|source|g4|||antlr
API Blueprint|other|apib|||api-blueprint
APL|source|apl dyalog||apl aplx dyalog dyalogscript|apl
ARM Assembly|source|s|||arm-assembly armasm
ASL|source|asl dsl|||asl
ASN.1|source|asn asn1|||asn.1
ASP.NET|other|asax ascx ashx asmx aspx axd|||asp.net aspx aspx-vb
ATS|source|dats hats sats|||ats ats2
ActionScript|source|as|||actionscript actionscript-3 actionscript3 as3
Ada|source|adb ada ads|||ada ada95 ada2005
Adblock Filter List|other|txt|||adblock-filter-list ad-block-filters ad-block adb adblock
Adobe Font Metrics|other|afm|||adobe-font-metrics acfm adobe-composite-font-metrics adobe-multiple-font-metrics amfm
Agda|source|agda|||agda
Aiken|source|ak|||aiken
Aleo|source|aleo|||aleo
Alloy|source|als|||alloy
Alpine Abuild|source||apkbuild||alpine-abuild abuild apkbuild
Altium Designer|other|outjob pcbdoc prjpcb schdoc|||altium-designer altium
AngelScript|source|angelscript|||angelscript
Answer Set Programming|source|lp||clingo|answer-set-programming
Ant Build System|other||ant.xml build.xml||ant-build-system
Antlers|other||||antlers
ApacheConf|source|apacheconf vhost|.htaccess apache2.conf httpd.conf||apacheconf aconf apache
Apex|source|apex trigger|||apex
Apollo Guidance Computer|source|agc|||apollo-guidance-computer
AppleScript|source|applescript scpt||osascript|applescript apples osascript
Arc|source|arc|||arc
ArkTS|source|ets|||arkts
Artistic Style Configuration|other||.astylerc||artistic-style-configuration astyle astylerc
AsciiDoc|other|asciidoc adoc|||asciidoc
AspectJ|source|aj|||aspectj
Assembly|source|a51 nasm|||assembly asm nasm
Astro|other|astro|||astro
Asymptote|source|||asy|asymptote
Augeas|source|aug|||augeas
AutoHotkey|other|ahk ah1 ah2 ahkl|||autohotkey ahk
AutoIt|source|au3|||autoit au3 autoit3 autoitscript
AviSynth|source|avs avsi|||avisynth avisynth+ avisynthplus avs avsplus
Avro IDL|source|avdl|||avro-idl
Awk|source|awk auk gawk mawk nawk||awk gawk mawk nawk|awk
B|source|b|||b
B (Formal Method)|source|mch|||b-(formal-method)
B4X|source|bas|||b4x basic-for-android
BAML|source|baml|||baml
BASIC|source||||basic
BBC BASIC|source||||bbc-basic bbcbasic
BBCode|other|bbcode|||bbcode
BIRD2|other||bird.conf||bird2 bird bird3
BQN|source|bqn|||bqn
Ballerina|source|bal|||ballerina
Batchfile|other|bat cmd|gradlew.bat mvnw.cmd||batchfile bat batch dosbatch winbatch
Beef|source|bf|||beef
Befunge|other|befunge|||befunge
Bend|source|bend|||bend bend2
Berry|source|be|||berry be
BibTeX|other|bib bibtex|||bibtex
BibTeX Style|source||||bibtex-style
Bicep|source|bicep bicepparam|||bicep
Bikeshed|other|bs|||bikeshed
Bison|source|bison|||bison
BitBake|other|bb bbappend bbclass inc|||bitbake
Blade|other|blade|||blade
BlitzBasic|source|decls|||blitzbasic b3d blitz3d blitzplus bplus
BlitzMax|source|bmx|||blitzmax bmax
Blueprint|source|blp|||blueprint blp
Bluespec|source|bsv|||bluespec bluespec-bsv bsv
Bluespec BH|source||||bluespec-bh bh bluespec-classic
Boo|source|boo|||boo
Boogie|source|bpl||boogie|boogie
Brainfuck|source||||brainfuck
BrighterScript|source||||brighterscript
Brightscript|source|brs|||brightscript
Browserslist|other||.browserslistrc browserslist||browserslist
Bru|other|bru|||bru
BuildStream|other|bst|||buildstream
C|source|c cats h idc||tcc|c
C#|source|cs cake csx linq|||c# csharp cake cakescript
C++|source|cpp c++ cc cppm cxx h++ hh hpp hxx inl ino ipp ixx tcc tpp txx|||c++ cpp
C-ObjDump|other|c-objdump|||c-objdump
C2hs Haskell|source|chs|||c2hs-haskell c2hs
C3|source|c3|||c3
CAP CDS|source|cds|||cap-cds cds
CIL|source|cil|||cil
CLIPS|source|clp|||clips
CLLE|source|clle|||clle control-language ile-cl
CMake|source|cmake|cmakelists.txt||cmake
COBOL|source|cob cbl ccp cobol cpy|||cobol
CODEOWNERS|other||codeowners||codeowners
COLLADA|other|dae|||collada
CQL|source|cql|||cql
CSON|source|cson|||cson
CSS|other|css|||css
CSV|other|csv|||csv
CUE|source||||cue
CWeb|other|w|||cweb
Cabal Config|source|cabal|cabal.config cabal.project||cabal-config cabal
Caddyfile|other|caddyfile|caddyfile||caddyfile caddy
Cadence|source|cdc|||cadence
Cairo|source|cairo|||cairo
Cairo Zero|source||||cairo-zero
CameLIGO|source|mligo|||cameligo
Cangjie|source|cj|||cangjie
Cap'n Proto|source|capnp|||cap'n-proto
Carbon|source|carbon|||carbon
CartoCSS|source|mss|||cartocss carto
Cedar|source|cedar|||cedar
Ceylon|source|ceylon|||ceylon
Chapel|source|chpl|||chapel chpl
Charity|source|ch|||charity
Checksums|other|crc32 md2 md4 md5 sha1 sha2 sha224 sha256 sha256sum sha3 sha384 sha512|md5sums sha1sums sha256sums sha256sums.txt sha512sums checksums.txt cksums md5sum.txt||checksums checksum hash hashes sum sums
ChucK|source|ck|||chuck
Circom|source|circom|||circom
Cirru|source|cirru|||cirru
Clarion|source|clw|||clarion
Clarity|source|clar|||clarity
Classic ASP|other|asp|||classic-asp asp
Clean|source|icl dcl|||clean
Click|source|click|||click
Clojure|source|clj boot cl2 cljc cljs cljscm cljx hic|riemann.config|bb|clojure
Closure Templates|other|soy|||closure-templates soy
Cloud Firestore Security Rules|source||firestore.rules||cloud-firestore-security-rules
Clue|source|clue|||clue
CoNLL-U|other|conllu conll|||conll-u conll conll-x
CodeQL|source|ql qll|||codeql ql
CoffeeScript|source|coffee _coffee cjsx iced|cakefile|coffee|coffeescript coffee coffee-script
ColdFusion|other|cfm cfml|||coldfusion cfm cfml coldfusion-html
ColdFusion CFC|other|cfc|||coldfusion-cfc cfc
Common Lisp|source|lisp asd lsp ny podsl sexp||lisp sbcl ccl clisp ecl|common-lisp lisp
Common Workflow Language|source|cwl||cwl-runner|common-workflow-language cwl
Compact|source|compact|||compact
Component Pascal|source|cp cps|||component-pascal
Cooklang|other|cook|||cooklang
Cool|source|cl|||cool
Cpp-ObjDump|other|cppobjdump c++-objdump c++objdump cpp-objdump cxx-objdump|||cpp-objdump c++-objdump
Creole|other|creole|||creole
Crystal|source|cr||crystal|crystal
Csound|source|orc udo|||csound csound-orc
Csound Document|other|csd|||csound-document csound-csd
Csound Score|source|sco|||csound-score csound-sco
Cuda|source|cu cuh|||cuda
Cue Sheet|other|cue|||cue-sheet
Curry|source|curry|||curry
Cycript|source|cy|||cycript
Cylc|other|cylc|suite.rc||cylc
Cypher|source|cyp cypher|||cypher
Cython|source|pyx pxd pxi|||cython pyrex
D|source|d di|||d dlang
D-ObjDump|other|d-objdump|||d-objdump
D2|other|d2|||d2 d2lang
DAX|source|dax|||dax data-analysis-expressions
DIGITAL Command Language|other|com|||digital-command-language dcl
DM|source|dm|||dm byond
DNS Zone|other|zone arpa|||dns-zone
DTrace|source|||dtrace|dtrace dtrace-script
Dafny|source|dfy||dafny|dafny
Darcs Patch|other|darcspatch dpatch|||darcs-patch dpatch
Dart|source|dart||dart|dart
Daslang|source|das|||daslang
DataFlex|source|pkg|||dataflex
DataWeave|source|dwl|||dataweave
Debian Package Control File|other|dsc|||debian-package-control-file
DenizenScript|source||||denizenscript
Device Modeling Language|source|dml|||device-modeling-language dml
Dhall|source|dhall|||dhall
Diff|other|diff patch|||diff udiff
DirectX 3D File|other|x|||directx-3d-file
Dockerfile|source|dockerfile containerfile|containerfile dockerfile||dockerfile containerfile
Dogescript|source|djs|||dogescript
Dotenv|other|env|.env .env.ci .env.dev .env.development .env.development.local .env.example .env.local .env.prod .env.production .env.sample .env.staging .env.template .env.test .env.testing||dotenv
Dune|source||dune dune-project dune-workspace||dune
Dylan|source|dylan dyl intr lid|||dylan
E|source|e||rune|e
E-mail|other|eml mbox|||e-mail email eml mail mbox
EBNF|source|ebnf|||ebnf
ECL|source|ecl eclxml|||ecl
ECLiPSe|source||||eclipse
EJS|other|ejs ect jst|||ejs
EQ|source|eq|||eq
Eagle|other|sch|||eagle
Earthly|other||earthfile||earthly earthfile
EasyCrypt|source|ec|||easycrypt
Easybuild|other|eb|||easybuild
Ecere Projects|other|epj|||ecere-projects
Ecmarkup|other|html|||ecmarkup ecmarkdown
Edge|other|edge|||edge
EdgeQL|source|edgeql esdl|||edgeql esdl
EditorConfig|other|editorconfig|.editorconfig||editorconfig editor-config
Edje Data Collection|other|edc|||edje-data-collection
Eiffel|source||||eiffel
Elixir|source|ex exs|mix.lock|elixir|elixir
Elm|source|elm|||elm
Elvish|source|elv||elvish|elvish
Elvish Transcript|other||||elvish-transcript
Emacs Lisp|source|el eld emacs|.abbrev_defs .emacs .emacs.desktop .gnus .spacemacs .viper cask eask project.ede _emacs abbrev_defs||emacs-lisp cask eask elisp emacs lisp-data
EmberScript|source|em emberscript|||emberscript
Erlang|source|erl app es escript hrl xrl yrl|emakefile rebar.config rebar.config.lock rebar.lock|escript|erlang
Euphoria|source|||eui euiw|euphoria
F#|source|fs fsi fsx|||f# fsharp
F*|source|fst fsti|||f* fstar
FIGlet Font|other|flf|||figlet-font figfont
FIRRTL|source|fir|||firrtl
FLUX|source|fx flux|||flux
FPP|source|fpp fppi|||fpp
Factor|source|factor|.factor-boot-rc .factor-rc||factor
Fancy|source|fy fancypack|fakefile||fancy
Fantom|source|fan|||fantom
Faust|source||||faust
Fennel|source|fnl||fennel|fennel
Filebench WML|source|f|||filebench-wml
Filterscript|source||||filterscript
FlatBuffers|source|fbs|||flatbuffers
Flix|source|flix|||flix
Fluent|other|ftl|||fluent
Formatted|other|for|||formatted
Forth|source|fth 4th forth frt|||forth
Fortran|source|f77|||fortran
Fortran Free Form|source|f90 f03 f08 f95|||fortran-free-form f90
FreeBASIC|source|bi|||freebasic fb
FreeMarker|other|ftlh|||freemarker ftl
Frege|source|fr|||frege
Futhark|source|fut|||futhark
G-code|source|g cnc gco gcode|||g-code
GAML|source|gaml|||gaml
GAMS|source|gms|||gams
GAP|source|gap gi tst|||gap
GCC Machine Description|source||||gcc-machine-description
GDB|other|gdb gdbinit|||gdb
GDScript|source|gd|||gdscript
GDShader|source|gdshader gdshaderinc|||gdshader
GEDCOM|other|ged|||gedcom
GLSL|source|glsl fp frag frg fsh fshader geo geom glslf glslv gshader rchit rmiss tesc tese vert vrx vs vsh vshader|||glsl
GN|source|gn gni|.gn|gn|gn
GSC|source|gsc csc gsh|||gsc
Game Maker Language|source||||game-maker-language
Gemfile.lock|other||gemfile.lock||gemfile.lock
Gemini|other|gmi|||gemini gemtext
Genero 4gl|source|4gl|||genero-4gl
Genero per|other|per|||genero-per
Genie|source|gs|||genie
Genshi|other|kid|||genshi xml+genshi xml+kid
Gentoo Ebuild|source|ebuild|||gentoo-ebuild
Gentoo Eclass|source|eclass|||gentoo-eclass
Gerber Image|other|gbr cmp gbl gbo gbp gbs gko gpb gpt gtl gto gtp||gerbv gerbview|gerber-image rs-274x
Gettext Catalog|source|po pot|||gettext-catalog pot
Gherkin|other|feature story|||gherkin cucumber
Git Attributes|other||.gitattributes||git-attributes gitattributes
Git Commit|other||.gitmessage commit_editmsg||git-commit commit
Git Config|other|gitconfig|.gitconfig .gitmodules .tgitconfig config.worktree||git-config gitconfig gitmodules
Git Revision List|other||.git-blame-ignore-revs||git-revision-list git-blame-ignore-revs
Gleam|source|gleam|||gleam
Glimmer JS|other|gjs|||glimmer-js gjs
Glimmer TS|other|gts|||glimmer-ts gts
Glyph|source|glf|||glyph
Glyph Bitmap Distribution Format|other|bdf|||glyph-bitmap-distribution-format
Gno|source|gno|||gno gnolang
Gnuplot|source|gp gnu gnuplot plot plt||gnuplot|gnuplot
Go|source|go|||go golang
Go Checksums|other||go.sum go.work.sum||go-checksums go.sum go-sum go.work.sum go-work-sum
Go Module|other||go.mod||go-module go.mod go-mod
Go Template|other|gohtml gotmpl tmpl|_helpers.tpl||go-template gotmpl
Go Workspace|other||go.work||go-workspace go.work go-work
Godot Resource|other|gdnlib gdns tres tscn|project.godot||godot-resource
Golo|source|golo|||golo
Goose|source|goose|||goose
Gosu|source|gsx vark|||gosu
Grace|source|grace|||grace
Gradle|source|gradle|||gradle
Gradle Kotlin DSL|source||||gradle-kotlin-dsl
Grammatical Framework|source|gf|||grammatical-framework gf
Graph Modeling Language|other|gml|||graph-modeling-language
GraphQL|source|graphql gql graphqls|||graphql
Graphviz (DOT)|source|dot gv|||graphviz-(dot)
Groovy|source|groovy grt gtpl gvy|jenkinsfile|groovy|groovy
Groovy Server Pages|other|gsp|||groovy-server-pages gsp java-server-page
GtkRC|other|gtkrc|gtkrc gtkrc-2.0||gtkrc gtk gtk-1 gtk-2
HAProxy|source|cfg|haproxy.cfg||haproxy
HCL|source|hcl nomad tf tfvars tofu|||hcl hashicorp-configuration-language opentofu terraform
HIP|source|hip|||hip
HLASM|other|asm|||hlasm
HLSL|source|hlsl cginc fxh hlsli|||hlsl
HOCON|other|hocon|.scalafix.conf .scalafmt.conf||hocon
HTML|other|hta htm xht xhtml|||html xhtml
HTML+ECR|other|ecr|||html+ecr ecr
HTML+EEX|other|heex leex|||html+eex eex heex leex
HTML+ERB|other|erb rhtml|||html+erb erb rhtml html+ruby
HTML+PHP|other|phtml|||html+php
HTML+Razor|other|cshtml razor|||html+razor razor
HTTP|other|http|||http
HXML|other|hxml|||hxml
Hack|source|hack hhi|||hack
Haml|other|haml|||haml
Handlebars|other|handlebars hbs|||handlebars hbs htmlbars
Harbour|source|hb|||harbour
Hare|source|ha|||hare
Haskell|source|hs hs-boot hsc||runghc runhaskell runhugs|haskell
Haxe|source|hx hxsl|||haxe
HiveQL|source|q hql|||hiveql
HolyC|source|hc|||holyc
Hosts File|other||hosts hosts.txt||hosts-file hosts
Hurl|other|hurl|||hurl
Hy|source|hy||hy|hy hylang
HyPhy|source||||hyphy
IDL|source|dlm|||idl
IFC|other|ifc|||ifc
IGOR Pro|source|ipf|||igor-pro igor igorpro
IL Assembly|source|il|||il-assembly ilasm msil
INI|source|ini cnf container dof frm lektorproject mount network prefs service socket target timer url|.buckconfig .codespellrc .coveragerc .flake8 .gitreview .perlcriticrc .pylintrc hosts buildozer.spec pylintrc vlcrc||ini conf dosini
IRC log|other|irclog weechatlog|||irc-log irc irc-logs
ISPC|source|ispc|||ispc
Idris|source|idr lidr|||idris
Ignore List|other|gitignore|.agignore .aiexclude .aiignore .atomignore .babelignore .bzrignore .ckignore .clang-format-ignore .coffeelintignore .cursorignore .cvsignore .dockerignore .easignore .eleventyignore .elpaignore .eslint-ignore .eslintignore .gitignore .ignore .markdownlintignore .nodemonignore .npmignore .nxignore .prettierignore .rgignore .stow-local-ignore .stylelintignore .vercelignore .vscodeignore gitignore-global gitignore_global||ignore-list ignore gitignore git-ignore
ImHex Pattern Language|source|hexpat|||imhex-pattern-language imhex imhexpatternlanguage imhexpl
ImageJ Macro|source|ijm|||imagej-macro ijm
Imba|source|imba|||imba
Indent Profile|other||.indent.pro||indent-profile indent
Inform 7|other|ni i7x|||inform-7 i7 inform7
Ink|other|ink|||ink
Inno Setup|other|iss isl|||inno-setup
Io|source|io||io|io
Ioke|source|ik||ioke|ioke
Isabelle|source|thy|||isabelle
Isabelle ROOT|source||root||isabelle-root
J|source|ijs||jconsole|j
JAR Manifest|other||manifest.mf||jar-manifest
JASS|source|j|||jass jass2
JCL|other|jcl|||jcl
JFlex|source|flex jflex|||jflex
JSON|source|4dform 4dproject avsc geojson gltf har json-tmlanguage jsonl mcmeta sarif slnlaunch tfstate topojson webapp webmanifest yy yyp|.all-contributorsrc .arcconfig .auto-changelog .autorc .c8rc .htmlhintrc .imgbotconfig .nycrc .releaserc .secrets.baseline .tern-config .tern-project .watchmanconfig module.bazel.lock package.resolved pipfile.lock bun.lock composer.lock deno.lock flake.lock mcmod.info||json geojson jsonl sarif topojson
JSON with Comments|source|jsonc code-snippets code-workspace hujson sublime-build sublime-color-scheme sublime-commands sublime-completions sublime-keymap sublime-macro sublime-menu sublime-mousemap sublime-project sublime-settings sublime-theme sublime-workspace sublime_metrics sublime_session|.babelrc .devcontainer.json .eslintrc .eslintrc.json .jscsrc .jshintrc .jslintrc .oxlintrc.json .swcrc api-extractor.json devcontainer.json jsconfig.json language-configuration.json tsconfig.json tslint.json||json-with-comments jsonc
JSON5|source|json5|||json5
JSONLD|source|jsonld|||jsonld
JSONiq|source|jq|||jsoniq
Jac|source|jac|||jac
Jai|source|jai|||jai
Janet|source|janet||janet|janet
Jasmin|source||||jasmin
Java|source|java jav jsh|||java
Java Properties|other|properties|||java-properties
Java Server Pages|other|jsp tag|||java-server-pages jsp
Java Template Engine|other|jte|||java-template-engine jte
JavaScript|source|js _js bones cjs es6 jake javascript jsb jscad jsfl jslib jsm jspre jss jsx mjs njs pac sjs ssjs xsjs xsjslib|jakefile|bun chakra d8 deno gjs js node nodejs qjs rhino v8 v8-shell|javascript js node
JavaScript+ERB|other||||javascript+erb
Jest Snapshot|other|snap|||jest-snapshot
JetBrains MPS|other|mps mpl msd|||jetbrains-mps mps
Jinja|other|jinja j2 jinja2|||jinja django html+django html+jinja htmldjango
Jison|source|jison|||jison
Jison Lex|source|jisonlex|||jison-lex
Jolie|source|ol iol||jolie|jolie
Jsonnet|source|jsonnet libsonnet|||jsonnet
Julia|source|jl||julia|julia
Julia REPL|other||||julia-repl
Jupyter Notebook|other|ipynb|notebook||jupyter-notebook ipython-notebook
Just|other|just|.justfile justfile||just justfile
KCL|source|k|kcl.mod kcl.mod.lock||kcl
KDL|source|kdl|||kdl
KFramework|source||||kframework
KRL|source|krl|||krl
Kaitai Struct|source|ksy|||kaitai-struct ksy
KakouneScript|other|kak|kakrc||kakounescript kak kakscript
KerML|source|kerml|||kerml
KerboScript|source||||kerboscript
KiCad Layout|other|kicad_pcb kicad_mod kicad_wks|fp-lib-table||kicad-layout pcbnew
KiCad Legacy Layout|other|brd|||kicad-legacy-layout
KiCad Schematic|other|kicad_sch kicad_sym|||kicad-schematic eeschema-schematic
Kickstart|other|ks|||kickstart
Kit|other|kit|||kit
KoLmafia ASH|source|ash|||kolmafia-ash
Koka|source|kk||koka|koka
Kotlin|source|kt ktm kts|||kotlin
Kusto|source|csl kql|||kusto
LFE|source|lfe|||lfe
LLVM|source|ll|||llvm
LLVM TableGen|source|td|||llvm-tablegen tablegen
LOLCODE|source|lol|||lolcode
LSL|source|lsl lslp||lsl|lsl
LTspice Symbol|other|asy|||ltspice-symbol
LabVIEW|other|lvproj lvclass lvlib|||labview
Lambdapi|source||||lambdapi
Langium|source|langium|||langium
Lark|source|lark|||lark
Lasso|other|lasso las lasso8 lasso9|||lasso lassoscript
Latte|other|latte|||latte
Lean|source|lean hlean|||lean
Lean 4|source||||lean-4 lean4
Leo|source|leo|||leo
Less|other|less|||less less-css
Lex|source|l lex|lexer.x||lex flex
LigoLANG|source|ligo|||ligolang
LilyPond|source|ly ily|||lilypond
Limbo|source||||limbo
Linear Programming|source||||linear-programming
Linker Script|source|ld lds|ld.script||linker-script
Linux Kernel Module|other|mod|||linux-kernel-module
Liquid|other|liquid|||liquid
Liquidsoap|source|liq|||liquidsoap
Literate Agda|other|lagda|||literate-agda
Literate CoffeeScript|other|litcoffee|||literate-coffeescript litcoffee
Literate Haskell|other|lhs|||literate-haskell lhaskell lhs
LiveCode Script|source|livecodescript|||livecode-script
LiveScript|source|ls _ls|slakefile||livescript live-script ls
Lobster|source|lobster|||lobster
Logos|source|xm xi|||logos
Logtalk|source|lgt logtalk|||logtalk
LookML|source|lkml lookml|||lookml
LoomScript|source||||loomscript
Lua|source|lua fcgi nse p8 pd_lua rbxs rockspec wlua|.luacheckrc|lua luajit|lua
Luau|source|luau||luau|luau
Lumerical Script|source|lsf|||lumerical-script
M|other|mumps|||m mumps
M3U|other|m3u m3u8|||m3u hls-playlist m3u-playlist
M4|other|m4|||m4
M4Sugar|other||configure.ac||m4sugar autoconf
MATLAB|source|matlab|||matlab octave
MAXScript|source|ms mcr|||maxscript
MDX|other|mdx|||mdx
METAFONT|source|mf|||metafont
MLIR|source|mlir|||mlir
MQL4|source|mq4 mqh|||mql4
MQL5|source|mq5|||mql5
MTML|other|mtml|||mtml
MUF|source|muf|||muf
Macaulay2|source|m2||M2|macaulay2 m2
Makefile|other|mak make makefile mk mkfile|bsdmakefile gnumakefile kbuild makefile makefile.am makefile.boot makefile.frag makefile.in makefile.inc makefile.pc makefile.wat makefile.sco mkfile|make|makefile bsdmake make mf
Mako|other|mako mao|||mako
Maple|source|maple|||maple mpl
Markdown|other|md livemd markdown mdown mdwn mkd mkdn mkdown ronn scd workbook|contents.lr||markdown md pandoc
Marko|other|marko|||marko markojs
Mask|other|mask|||mask
Mathematical Programming System|other||||mathematical-programming-system
Maven POM|other||pom.xml||maven-pom
Max|other|maxpat maxhelp maxproj mxt pat|||max max/msp maxmsp
MeTTa|source|metta|||metta
Mercury|source|m||mmi|mercury
Mermaid|other|mmd mermaid|||mermaid mermaid-example
Meson|source||meson.build meson_options.txt||meson
MetaPost|source|mp|||metapost
Metal|source|metal|||metal
Microsoft Developer Studio Project|other|dsp|||microsoft-developer-studio-project
Microsoft Visual Studio Solution|other|sln|||microsoft-visual-studio-solution
MiniD|source|minid|||minid
MiniScript|source||||miniscript
MiniYAML|other|yaml|||miniyaml
MiniZinc|source|mzn|||minizinc
MiniZinc Data|source|dzn|||minizinc-data
Mint|source|mint|||mint
Mirah|source|druby duby mirah|||mirah
Modelica|source|mo|||modelica
Modula-2|source||||modula-2
Modula-3|source|i3 ig m3 mg|||modula-3
Module Management System|other|mms mmk|descrip.mmk descrip.mms||module-management-system
Mojo|source|mojo|||mojo
Monkey|source|monkey monkey2|||monkey
Monkey C|source||||monkey-c
Moocode|source|moo|||moocode
MoonBit|other|mbt|moon.mod moon.pkg pkg.generated.mbti||moonbit
MoonScript|source|moon||moon|moonscript
Motoko|source||||motoko
Motorola 68K Assembly|source|x68|||motorola-68k-assembly m68k
Move|source|move|||move
Muse|other|muse|||muse amusewiki emacs-muse
Mustache|other|mustache|||mustache
Myghty|other|myt|||myghty
NASL|source|nasl|||nasl
NCL|source|ncl|||ncl
NEON|other|neon|||neon nette-object-notation ne-on
NL|other|nl|||nl
NMODL|source||||nmodl
NPM Config|other||.npmrc||npm-config npmrc
NSIS|source|nsi nsh|||nsis
NWScript|source|nss|||nwscript
Nasal|source|nas|||nasal
Nearley|source|ne nearley|||nearley
Nemerle|source|n|||nemerle
NetLinx|source|axs axi|||netlinx
NetLinx+ERB|other||||netlinx+erb
NetLogo|other|nlogo|||netlogo
NewLisp|source|||newlisp|newlisp
Nextflow|source|nf|nextflow.config|nextflow|nextflow
Nginx|source|nginx nginxconf|nginx.conf||nginx nginx-configuration-file
Nickel|source||||nickel
Nim|source|nim nimble nimrod nims|nim.cfg||nim
Ninja|other|ninja|||ninja
Nit|source|nit|||nit
Nix|source|nix|||nix nixos
Noir|source|nr|||noir nargo
Nu|source|nu|nukefile|nush|nu nush
NumPy|source|numpy numpyw numsc|||numpy
Nunjucks|other|njk|||nunjucks njk
Nushell|source|||nu|nushell nu-script nushell-script
OASv2-json|other|json|||oasv2-json
OASv2-yaml|other||||oasv2-yaml
OASv3-json|other||||oasv3-json
OASv3-yaml|other||||oasv3-yaml
OCaml|source|ml eliom eliomi ml4 mli mll mly||ocaml ocamlrun ocamlscript|ocaml
OMNeT++ MSG|source||||omnet++-msg omnetpp-msg
OMNeT++ NED|source|ned|||omnet++-ned omnetpp-ned
Oberon|source|ob2|||oberon
ObjDump|other|objdump|||objdump
Object Data Instance Notation|other|odin|||object-data-instance-notation
ObjectScript|other|cls|||objectscript
Objective-C|source||||objective-c obj-c objc objectivec
Objective-C++|source|mm|||objective-c++ obj-c++ objc++ objectivec++
Objective-J|source|sj|||objective-j obj-j objectivej objj
Odin|source||||odin odinlang odin-lang
Omgrofl|source|omgrofl|||omgrofl
Opa|source|opa|||opa
Opal|source|opal|||opal
Open Policy Agent|source|rego|||open-policy-agent
OpenAPI Specification v2|other||||openapi-specification-v2 oasv2
OpenAPI Specification v3|other||||openapi-specification-v3 oasv3
OpenCL|source|opencl|||opencl
OpenEdge ABL|source|p|||openedge-abl progress openedge abl
OpenQASM|source|qasm|||openqasm
OpenRC runscript|source|||openrc-run|openrc-runscript openrc
OpenSCAD|source|scad|||openscad
OpenStep Property List|source|glyphs|||openstep-property-list
OpenType Feature File|source|fea|||opentype-feature-file afdko
Option List|other||.ackrc .ert-runner .perltidyrc .rspec .yardopts ackrc mocha.opts||option-list opts ackrc
Org|other|org|||org
OverPy|source|opy|||overpy opy
OverpassQL|source|overpassql|||overpassql
Ox|source|ox oxh oxo|||ox
Oxygene|source|oxygene|||oxygene
Oz|source|oz|||oz
P4|source|p4|||p4
PDDL|source|pddl|||pddl
PEG.js|source|pegjs peggy|||peg.js
PHP|source|php aw ctp php3 php4 php5 phps phpt|.php .php_cs .php_cs.dist phakefile|php|php inc
PL/I|source|pli pl1|||pl/i pl1 pli
PLSQL|source|pls bdy ddl fnc pck pkb pks plb plsql prc spc tpb tps trg vw|||plsql
PLpgSQL|source|pgsql|||plpgsql
POV-Ray SDL|source|pov|||pov-ray-sdl pov-ray povray
Pact|source|pact|||pact
Pan|source|pan|||pan
Papyrus|source|psc|||papyrus
Parrot|source|parrot|||parrot
Parrot Assembly|source|pasm||parrot|parrot-assembly pasm
Parrot Internal Representation|source|pir||parrot|parrot-internal-representation pir
Pascal|source|pas dfm dpr lpr pascal||instantfpc|pascal delphi objectpascal
Pawn|source|pwn sma|||pawn
Pep8|source|pep|||pep8
Perl|source|pl cgi perl ph plx pm psgi|.latexmkrc makefile.pl rexfile ack cpanfile latexmkrc|cperl perl|perl cperl
Pic|other|pic chem|||pic pikchr
Pickle|other|pkl|||pickle
PicoLisp|source|||picolisp pil|picolisp
PigLatin|source|pig|||piglatin
Pike|source|pike pmod||pike|pike
Pip Requirements|source||dev-requirements.txt requirements-dev.txt requirements.lock.txt requirements.txt||pip-requirements
Pkl|source|||pkl|pkl
PlantUML|other|puml iuml plantuml|||plantuml
Pod|other|pod||perl|pod
Pod 6|other|pod6||perl6|pod-6
PogoScript|source|pogo|||pogoscript
Polar|source|polar|||polar
Pony|source|pony|||pony
Portugol|source|por|||portugol
PostCSS|source|pcss postcss|||postcss
PostScript|other|ps eps epsi pfa|||postscript postscr
Power Query|source|pq|||power-query powerquery m-language m-formula-language
PowerBuilder|source|pbt sra sru srw|||powerbuilder
PowerShell|source|ps1 psd1 psm1||pwsh|powershell posh pwsh
Praat|other|praat|||praat
Prisma|source|prisma|||prisma
Pro*C|source||||pro*c
Processing|source|pde|||processing
Procfile|other||procfile||procfile
Proguard|source||||proguard
Prolog|source|prolog yap||swipl yap|prolog
Promela|source|pml|||promela
Propeller Spin|source|spin|||propeller-spin
Protocol Buffer|source|proto|||protocol-buffer proto protobuf protocol-buffers
Protocol Buffer Text Format|source|textproto pbtxt txtpb|||protocol-buffer-text-format text-proto protobuf-text-format
Public Key|other|asc pub|||public-key
Pug|other|jade pug|||pug
Puppet|source|pp|modulefile||puppet
Pure Data|other|pd|||pure-data
PureBasic|source|pb pbi|||purebasic
PureScript|source|purs|||purescript
Pyret|source|arr|||pyret
Python|source|py gyp gypi lmi py3 pyde pyi pyp pyt pyw tac vpy wsgi xpy|.gclient deps sconscript sconstruct wscript|python python2 python3 py pypy pypy3 uv|python py py3 python3 rusthon
Python console|other||||python-console pycon
Python traceback|other|pytb|||python-traceback
Q#|source|qs|||q# qsharp
QML|source|qml qbs|||qml
QMake|other|pro pri||qmake|qmake
Qt Script|source||installscript.qs toolchain_installscript.qs||qt-script
Quake|source||m3makefile m3overrides||quake
QuakeC|source|qc|||quakec
Quartus Simulation IP|other|sip|||quartus-simulation-ip
QuickBASIC|source||||quickbasic qb qbasic qb64 classic-qbasic classic-quickbasic
Quint|source|qnt|||quint
R|source|r rd rhistory rsx|.rapp.history .rhistory .rprofile expr-dist|Rscript|r rscript splus
RAML|other|raml|||raml
RAScript|source|rascript|||rascript
RBS|source|rbs|||rbs
RDoc|other|rdoc|||rdoc
REALbasic|source|rbbas rbfrm rbmnu rbres rbtbar rbuistate|||realbasic
REXX|source|rexx pprx rex||regina rexx|rexx arexx
RMarkdown|other|qmd rmd|||rmarkdown
RON|source|ron|||ron
ROS Interface|other|msg action srv|||ros-interface rosmsg
RPC|source||||rpc rpcgen oncrpc xdr
RPGLE|other|rpgle sqlrpgle|||rpgle ile-rpg sqlrpgle
RPM Spec|other|spec|||rpm-spec specfile
RUNOFF|other|rnh rno|||runoff
Racket|source|rkt rktd rktl scrbl||racket|racket
Ragel|source|rl|||ragel ragel-rb ragel-ruby
Raku|source|6pl 6pm nqp p6 p6l p6m pl6 pm6 raku rakumod||perl6 raku rakudo|raku perl6 perl-6
Rascal|source|rsc|||rascal
Raw token data|other|raw|||raw-token-data raw
ReScript|source|res resi||ocaml|rescript
Readline Config|other||.inputrc inputrc||readline-config inputrc readline
Reason|source|re rei|||reason
ReasonLIGO|source|religo|||reasonligo
Rebol|other|reb r2 r3 rebol|||rebol
Record Jar|other||language-subtag-registry.txt||record-jar
Red|other|red|||red red/system
Redcode|source|cw|||redcode
Redirect Rules|other||_redirects||redirect-rules redirects
Redscript|source|reds|||redscript
Regular Expression|other|regexp regex|||regular-expression regexp regex
Ren'Py|source|rpy|||ren'py renpy
RenderScript|source|rs rsh|||renderscript
Rez|source||||rez
Rhai|source|rhai|||rhai
Rich Text Format|other|rtf|||rich-text-format
Ring|source|ring|||ring
Riot|other|riot|||riot
RobotFramework|other|robot resource|||robotframework
Robots Exclusion Rules|other||robots.txt||robots-exclusion-rules robots robots-txt robotx.txt
Roc|other|roc|||roc
Rocq Prover|source|v coq|||rocq-prover coq rocq
Roff|other|roff 1in 1m 1x 2 3 3in 3m 3p 3pm 3qt 3x 4 5 6 7 8 9 man mdoc me tmac|eqnrc mmn mmt troffrc troffrc-end||roff groff man manpage man-page mdoc nroff troff
Roff Manpage|other|1|||roff-manpage
Rouge|source|rg|||rouge
RouterOS Script|source|||RouterOS|routeros-script
Ruby|source|rb builder eye gemspec god jbuilder mspec podspec prawn rabl rake rbi rbuild rbw rbx ru ruby thor watchr|.irbrc .pryrc .simplecov appraisals berksfile brewfile buildfile capfile dangerfile deliverfile fastfile gemfile guardfile jarfile mavenfile podfile puppetfile rakefile snapfile steepfile thorfile vagrantfile|ruby macruby rake jruby rbx|ruby jruby macruby rake rb rbx
Rust|source|||rust-script|rust rs
SAS|other|sas|||sas
SCSS|other|scss|||scss
SELinux Policy|source|te|file_contexts genfs_contexts initial_sids port_contexts security_classes||selinux-policy selinux-kernel-policy-language sepolicy
SIP|source||||sip
SMT|source|smt2 smt z3||boolector cvc4 mathsat5 opensmt smtinterpol smt-rat stp verit yices2 z3|smt
SPARQL|source|sparql rq|||sparql
SQF|source|sqf hqf|||sqf
SQL|source|sql mysql tab udf viw|||sql
SQLPL|source|db2|||sqlpl
SRecode Template|other|srt|||srecode-template
SSH Config|other||ssh-config ssh_config sshconfig sshconfig.snip sshd-config sshd_config||ssh-config sshconfig sshdconfig ssh_config sshd_config
STAR|other|star|||star
STEP|other|step stp|||step iso-10303-21 p21
STL|other|stl|||stl ascii-stl stla
STON|other|ston|||ston
SVG|other|svg|||svg
SWIG|source|i swg swig|||swig
Sage|source|sage sagews|||sage
Sail|source|sail|||sail
Salt|source|sls|||salt saltstack saltstate
Sass|source|sass|||sass
Scala|source|scala kojo mill sbt||scala|scala
Scaml|other|scaml|||scaml
Scenic|source|scenic||scenic|scenic
Scheme|source|scm sld sps||scheme guile bigloo chicken csi gosh r6rs|scheme
Scilab|source|sci sce|||scilab
Self|source|self|||self
ShaderLab|source|shader|||shaderlab
Shell|source|sh bash bats command ksh pacscript sbatch slurm tmux tool zsh zsh-theme|.bash_aliases .bash_functions .bash_history .bash_logout .bash_profile .bashrc .cshrc .envrc .flaskenv .kshrc .login .profile .tmux.conf .xinitrc .xsession .zlogin .zlogout .zprofile .zshenv .zshrc 9fs pkgbuild bash_aliases bash_logout bash_profile bashrc cshrc gradlew kshrc login man mvnw profile tmux.conf xinitrc xsession zlogin zlogout zprofile zshenv zshrc|ash bash dash ksh mksh pdksh rc sh zsh|shell sh shell-script bash zsh envrc
ShellCheck Config|other||.shellcheckrc||shellcheck-config shellcheckrc
ShellSession|other|sh-session|||shellsession bash-session console
Shen|source|shen|||shen
Sieve|source|sieve|||sieve
Silverstripe Templates|other|ss|||silverstripe-templates
Simple File Verification|other|sfv|||simple-file-verification sfv
Singularity|other||singularity||singularity
Skip|source||||skip
Skript|other|sk|||skript
Slang|source|slang|||slang
Slash|other|sl|||slash
Slice|source|ice|||slice
Slim|other|slim|||slim
Slint|source|slint|||slint
SmPL|other|cocci|||smpl coccinelle
Smali|source|smali|||smali
Smalltalk|source||||smalltalk squeak
Smarty|other|tpl|||smarty
Smithy|source|smithy|||smithy
Snakemake|source|smk snakefile|snakefile||snakemake snakefile
Solidity|source|sol|||solidity
Soong|source||android.bp||soong
SourcePawn|source|sp|||sourcepawn sourcemod
SpiceDB Schema|source|zed|||spicedb-schema
Spline Font Database|other|sfd|||spline-font-database
Squirrel|source|nut|||squirrel
Stan|source|stan|||stan
Standard ML|source|fun sig sml|||standard-ml sml
Starlark|source|bzl|buck build build.bazel module.bazel tiltfile workspace workspace.bazel workspace.bzlmod||starlark bazel bzl
Stata|source|do ado doh ihlp mata matah sthlp|||stata
StringTemplate|other|st|||stringtemplate
Stylus|source|styl|||stylus
SubRip Text|other||||subrip-text
SugarSS|source|sss|||sugarss
SuperCollider|source|sc||sclang scsynth|supercollider
SurrealQL|source|surql|||surrealql surql
Survex data|other|svx|||survex-data
Svelte|other|svelte|||svelte
Sway|source|sw|||sway
Sweave|other|rnw|||sweave
Swift|source|swift|||swift
SysML|source|sysml|||sysml sysmlv2 sysml2
SystemVerilog|source|sv svh vh|||systemverilog
TI Program|other|8xp|||ti-program
TL-Verilog|source|tlv|||tl-verilog
TLA|source|tla|||tla
TMDL|other|tmdl|||tmdl tabular-model-definition-language
TOML|other|toml|cargo.lock cargo.toml.orig gopkg.lock pipfile mise.local.lock mise.lock pdm.lock poetry.lock uv.lock||toml
TSPLIB data|other|tsp|||tsplib-data travelling-salesman-problem traveling-salesman-problem
TSQL|source||||tsql
TSRX|other|tsrx|||tsrx
TSV|other|tsv|||tsv tab-seperated-values
TSX|source|tsx|||tsx typescriptreact
TXL|source|txl|||txl
Tact|source|tact|||tact
Talon|other|talon|||talon
Tape|other|tape|||tape vhs
Tcl|other|tcl adp sdc tm xdc|owh starfield|tclsh wish|tcl sdc xdc
Tcsh|source|tcsh csh||tcsh csh|tcsh
TeX|source|tex aux bbx cbx dtx ins lbx ltx mkii mkiv mkvi sty|||tex latex
Tea|other|tea|||tea
Teal|source|||tl|teal
Terra|source|t||lua|terra
Terraform Template|other|tftpl|||terraform-template
Texinfo|other|texinfo texi txi||makeinfo|texinfo
Text|other|nb no|citation citations copying copying.regex copyright.regex fontlog install install.mysql license license.mysql news readme.me readme.mysql readme.nss readme.pc click.me delete.me keep.me package.mask package.use.mask package.use.stable.mask read.me readme.1st test.me use.mask use.stable.mask||text fundamental indented-text plain-text paragraph-indent-text parindent
TextGrid|other|textgrid|||textgrid
TextMate Properties|other||.tm_properties||textmate-properties tm-properties
Textile|other|textile|||textile
Thrift|source|thrift|||thrift
Toit|source|toit|||toit
Tolk|source|tolk|||tolk
Tor Config|other||torrc||tor-config torrc
Tree-sitter Query|source||||tree-sitter-query tsq
Turing|source|tu|||turing
Turtle|source|ttl|||turtle
Twig|other|twig|||twig
Type Language|other|tl|||type-language tl
TypeScript|source|ts cts mts||bun deno ts-node tsx node|typescript ts
TypeSpec|source||||typespec tsp
Typst|other|typ|||typst typ
Uiua|source|ua|||uiua
Unified Parallel C|source|upc|||unified-parallel-c
Unity3D Asset|other|anim asset mat meta prefab unity wlt|||unity3d-asset
Unix Assembly|source||||unix-assembly gas gnu-asm unix-asm
Uno|source|uno|||uno
UnrealScript|source|uc|||unrealscript
Untyped Plutus Core|source|uplc|||untyped-plutus-core
UrWeb|source|ur urs|||urweb ur/web ur
V|source||||v vlang
VBA|source|vba|||vba visual-basic-for-applications
VBScript|source|vbs|||vbscript
VCL|source|vcl|||vcl
VHDL|source|vhdl vhd vhf vhi vho vhs vht vhw|||vhdl
Vala|source|vala vapi|||vala
Valve Data Format|other|vdf vmf|||valve-data-format keyvalues vdf
Velocity Template Language|other|vtl|||velocity-template-language vtl velocity
Vento|other|vto|||vento
Verilog|source|veo|||verilog
Verse|source|verse|||verse
Veryl|source|veryl|||veryl
Vespa Schema Definition|other|sd|||vespa-schema-definition vespa
Vim Help File|other||||vim-help-file help vimhelp
Vim Snippet|other|snip snippet snippets|||vim-snippet snipmate ultisnip ultisnips neosnippet
Vim script|source|vim vimrc vmb|.exrc .gvimrc .nvimrc .vimrc _vimrc gvimrc nvimrc vimrc||vim-script vim viml nvim vimscript
Vim9 Script|source|vim9|||vim9-script vim9 vim9script
Visual Basic .NET|source|vb vbhtml|||visual-basic-.net visual-basic vbnet vb-.net vb.net
Visual Basic 6.0|source|ctl dsr|||visual-basic-6.0 vb6 vb-6 visual-basic-6 visual-basic-classic classic-visual-basic
Volt|source|volt|||volt
Vue|other|vue|||vue
Vyper|source|vy|||vyper
WDL|source|wdl|||wdl workflow-description-language
WESL|source|wesl|||wesl
WGSL|source|wgsl|||wgsl
Wavefront Material|other|mtl|||wavefront-material
Wavefront Object|other|obj|||wavefront-object
Web Ontology Language|other|owl|||web-ontology-language
WebAssembly|source|wast wat|||webassembly wast wasm
WebAssembly Interface Type|source|wit|||webassembly-interface-type wit
WebIDL|source|webidl|||webidl
WebVTT|other|vtt|||webvtt vtt
Wget Config|other||.wgetrc||wget-config wgetrc
Whiley|source|whiley|||whiley
Wikitext|other|mediawiki wiki wikitext|||wikitext mediawiki wiki
Win32 Message File|other|mc|||win32-message-file
Windows Registry Entries|other|reg|||windows-registry-entries
Witcher Script|source|ws|||witcher-script
Wolfram Language|source|mathematica cdf ma mt nbp wl wls||wolfram WolframKernel wolframscript math MathKernel MathematicaScript WolframNB Mathematica|wolfram-language mathematica mma wolfram wolfram-lang wl
Wollok|source|wlk|||wollok
World of Warcraft Addon Data|other|toc|||world-of-warcraft-addon-data
Wren|source|wren|||wren wrenlang
X BitMap|source|xbm|||x-bitmap xbm
X Font Directory Index|other||encodings.dir fonts.alias fonts.dir fonts.scale||x-font-directory-index
X PixMap|source|xpm|||x-pixmap xpm
X10|source|x10|||x10 xten
XC|source|xc|||xc
XCompose|other||.xcompose xcompose||xcompose
XML|other|xml adml admx ant axaml axml builds ccproj ccxml clixml cproject cscfg csdef csproj ct depproj dita ditamap ditaval dotsettings filters fsproj fxml glade gmx gpx grxml gst hzp icls iml ivy jelly jsproj kml launch mdpolicy meta4 mjml mxml natvis ndproj nproj nuspec odd osm pkgproj pluginspec proj props ps1xml psc1 pt pubxml qhelp rbxmx rdf resx rss scxml sfproj shproj slnx srdf storyboard sublime-snippet targets tml ui urdf ux vbproj vcxproj vsixmanifest vssettings vstemplate vxml wixproj workflow wsb wsdl wsf wxi wxl wxs x3d xacro xaml xib xlf xliff xmi xmp xproj xsd xspec xul zcml|.classpath .cproject .project app.config nuget.config settings.stylecop web.debug.config web.release.config web.config packages.config||xml rss xsd wsdl
XML Property List|other|plist sttheme tmcommand tmlanguage tmpreferences tmsnippet tmtheme|||xml-property-list
XPages|other|xsp-config|||xpages
XProc|other|xpl xproc|||xproc
XQuery|other|xquery xq xql xqm xqy|||xquery
XS|source|xs|||xs
XSLT|other|xslt xsl|||xslt xsl
Xmake|source||xmake.lua||xmake
Xojo|source|xojo_code xojo_menu xojo_report xojo_script xojo_toolbar xojo_window|||xojo
Xonsh|source|xsh|||xonsh
Xtend|source|xtend|||xtend
YAML|other|yml mir reek rviz sublime-syntax syntax yaml-tmlanguage|.clang-format .clang-tidy .clangd .eslintrc .gemrc .releaserc citation.cff glide.lock pixi.lock yarn.lock||yaml yml
YANG|source|yang|||yang
YARA|source|yar yara|||yara
YASnippet|other|yasnippet|||yasnippet snippet yas
Yacc|source|y yacc|||yacc
Yul|source|yul|||yul
ZAP|source|zap xzap|||zap
ZIL|source|zil mud|||zil
Zeek|source|zeek bro|||zeek bro
ZenScript|source|zs|||zenscript
Zephir|source|zep|||zephir
Zig|other|zig|||zig
Zimpl|source|zimpl zmpl zpl|||zimpl
Zmodel|source|zmodel|||zmodel
cURL Config|other||.curlrc _curlrc||curl-config curlrc
crontab|other||crontab||crontab cron cron-table
desktop|other|desktop|||desktop
dircolors|other|dircolors|.dir_colors .dircolors dir_colors _dir_colors _dircolors||dircolors
eC|source|eh|||ec
edn|source|edn|||edn
env-spec|other||.env.schema||env-spec
fish|source|fish||fish|fish
hoon|other|hoon|||hoon
iCalendar|other|ics ical|||icalendar ical
jq|source|||gojq jaq jq jqjq jqq query-json|jq
kvlang|other|kv|||kvlang
lsFusion|source||||lsfusion lsf
mIRC Script|other|mrc|||mirc-script
mcfunction|other|mcfunction|||mcfunction
mdsvex|other||||mdsvex
mupad|source|mu|||mupad
nanorc|other|nanorc|.nanorc nanorc||nanorc
nesC|source|nc|||nesc
ooc|source|ooc|||ooc
pkg-config|other|pc|||pkg-config pkgconf
q|source||||q
reStructuredText|other|rst rest|||restructuredtext rst
sed|other|sed||gsed minised sed ssed|sed
templ|other|templ|||templ
ucode|source|||ucode|ucode
vCard|other|vcf|||vcard virtual-contact-file electronic-business-card
wisp|source|wisp|||wisp
xBase|source|prg prw|||xbase advpl clipper foxpro
`;
