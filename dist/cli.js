#!/usr/bin/env node
import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as ut,b as Ct,c as yt}from"./chunk-VR5UXZ4L.js";import{i as ft}from"./chunk-KUKKSN22.js";import"./chunk-GMPYLPMA.js";import"./chunk-LXQERINJ.js";import{a as $,b as ct}from"./chunk-JM3LBFL3.js";
import"./chunk-KFS5HZDT.js";import"./chunk-RFC7725A.js";import"./chunk-H2J62PB3.js";import{b as _t,d as Ot,e as wt}from"./chunk-T65RUFO2.js";import"./chunk-5IQWBPI6.js";import"./chunk-4HCSMFTE.js";
import"./chunk-IVLEX44M.js";import"./chunk-PO3NHTJL.js";import{b as mt}from"./chunk-PZRWRWUO.js";import"./chunk-KEADJV44.js";import"./chunk-UQV75436.js";import"./chunk-3YCPXETW.js";
import"./chunk-ERHQLLUC.js";import"./chunk-OP4FA4PW.js";import{a as gt}from"./chunk-Q2L6RUQQ.js";import"./chunk-K7YTS6GN.js";import"./chunk-IFGTHZPK.js";import"./chunk-T4WR5XX3.js";
import{a as dt,e as pt}from"./chunk-2BDQNHDA.js";import"./chunk-T3MFPSRQ.js";import{a as T,c as E,e as Xt,g as m}from"./chunk-FFSOISRP.js";var H=E(B=>{m();var I=class extends Error{constructor(t,e,i){super(i),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name,this.code=e,this.exitCode=t,this.nestedError=void 0}},
M=class extends I{constructor(t){super(1,"commander.invalidArgument",t),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name}};B.CommanderError=I;B.InvalidArgumentError=M});var G=E(J=>{m();var{InvalidArgumentError:zt}=H(),U=class{constructor(t,e){switch(this.description=e||"",this.variadic=!1,this.parseArg=void 0,this.defaultValue=void 0,this.defaultValueDescription=void 0,
this.argChoices=void 0,t[0]){case"<":this.required=!0,this._name=t.slice(1,-1);break;case"[":this.required=!1,this._name=t.slice(1,-1);break;default:this.required=!0,this._name=t;break}this._name.endsWith(
"...")&&(this.variadic=!0,this._name=this._name.slice(0,-3))}name(){return this._name}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}default(t,e){return this.defaultValue=
t,this.defaultValueDescription=e,this}argParser(t){return this.parseArg=t,this}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.argChoices.includes(e))throw new zt(`Allowed c\
hoices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}argRequired(){return this.required=!0,this}argOptional(){return this.required=!1,this}};function Zt(s){
let t=s.name()+(s.variadic===!0?"...":"");return s.required?"<"+t+">":"["+t+"]"}J.Argument=U;J.humanReadableArgName=Zt});var K=E(Q=>{m();var{humanReadableArgName:te}=G(),Y=class{constructor(){this.helpWidth=void 0,this.minWidthToWrap=40,this.sortSubcommands=!1,this.sortOptions=!1,this.showGlobalOptions=!1}prepareContext(t){
this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){let e=t.commands.filter(n=>!n._hidden),i=t._getHelpCommand();return i&&!i._hidden&&e.push(i),this.sortSubcommands&&e.sort((n,r)=>n.name().
localeCompare(r.name())),e}compareOptions(t,e){let i=n=>n.short?n.short.replace(/^-/,""):n.long.replace(/^--/,"");return i(t).localeCompare(i(e))}visibleOptions(t){let e=t.options.filter(n=>!n.hidden),
i=t._getHelpOption();if(i&&!i.hidden){let n=i.short&&t._findOption(i.short),r=i.long&&t._findOption(i.long);!n&&!r?e.push(i):i.long&&!r?e.push(t.createOption(i.long,i.description)):i.short&&!n&&e.push(
t.createOption(i.short,i.description))}return this.sortOptions&&e.sort(this.compareOptions),e}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[];let e=[];for(let i=t.parent;i;i=i.parent){let n=i.
options.filter(r=>!r.hidden);e.push(...n)}return this.sortOptions&&e.sort(this.compareOptions),e}visibleArguments(t){return t._argsDescription&&t.registeredArguments.forEach(e=>{e.description=e.description||
t._argsDescription[e.name()]||""}),t.registeredArguments.find(e=>e.description)?t.registeredArguments:[]}subcommandTerm(t){let e=t.registeredArguments.map(i=>te(i)).join(" ");return t._name+(t._aliases[0]?
"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(e?" "+e:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,e){return e.visibleCommands(t).reduce((i,n)=>Math.
max(i,this.displayWidth(e.styleSubcommandTerm(e.subcommandTerm(n)))),0)}longestOptionTermLength(t,e){return e.visibleOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(
n)))),0)}longestGlobalOptionTermLength(t,e){return e.visibleGlobalOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(n)))),0)}longestArgumentTermLength(t,e){return e.
visibleArguments(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleArgumentTerm(e.argumentTerm(n)))),0)}commandUsage(t){let e=t._name;t._aliases[0]&&(e=e+"|"+t._aliases[0]);let i="";for(let n=t.parent;n;n=
n.parent)i=n.name()+" "+i;return i+e+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){let e=[];if(t.argChoices&&
e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==void 0&&(t.required||t.optional||t.isBoolean()&&typeof t.defaultValue=="boolean")&&e.push(`default: ${t.defaultValueDescription||
JSON.stringify(t.defaultValue)}`),t.presetArg!==void 0&&t.optional&&e.push(`preset: ${JSON.stringify(t.presetArg)}`),t.envVar!==void 0&&e.push(`env: ${t.envVar}`),e.length>0){let i=`(${e.join(", ")})`;
return t.description?`${t.description} ${i}`:i}return t.description}argumentDescription(t){let e=[];if(t.argChoices&&e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==
void 0&&e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),e.length>0){let i=`(${e.join(", ")})`;return t.description?`${t.description} ${i}`:i}return t.description}formatItemList(t,e,i){
return e.length===0?[]:[i.styleTitle(t),...e,""]}groupItems(t,e,i){let n=new Map;return t.forEach(r=>{let o=i(r);n.has(o)||n.set(o,[])}),e.forEach(r=>{let o=i(r);n.has(o)||n.set(o,[]),n.get(o).push(r)}),
n}formatHelp(t,e){let i=e.padWidth(t,e),n=e.helpWidth??80;function r(h,p){return e.formatItem(h,i,p,e)}let o=[`${e.styleTitle("Usage:")} ${e.styleUsage(e.commandUsage(t))}`,""],a=e.commandDescription(
t);a.length>0&&(o=o.concat([e.boxWrap(e.styleCommandDescription(a),n),""]));let u=e.visibleArguments(t).map(h=>r(e.styleArgumentTerm(e.argumentTerm(h)),e.styleArgumentDescription(e.argumentDescription(
h))));if(o=o.concat(this.formatItemList("Arguments:",u,e)),this.groupItems(t.options,e.visibleOptions(t),h=>h.helpGroupHeading??"Options:").forEach((h,p)=>{let k=h.map(v=>r(e.styleOptionTerm(e.optionTerm(
v)),e.styleOptionDescription(e.optionDescription(v))));o=o.concat(this.formatItemList(p,k,e))}),e.showGlobalOptions){let h=e.visibleGlobalOptions(t).map(p=>r(e.styleOptionTerm(e.optionTerm(p)),e.styleOptionDescription(
e.optionDescription(p))));o=o.concat(this.formatItemList("Global Options:",h,e))}return this.groupItems(t.commands,e.visibleCommands(t),h=>h.helpGroup()||"Commands:").forEach((h,p)=>{let k=h.map(v=>r(
e.styleSubcommandTerm(e.subcommandTerm(v)),e.styleSubcommandDescription(e.subcommandDescription(v))));o=o.concat(this.formatItemList(p,k,e))}),o.join(`
`)}displayWidth(t){return bt(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e==="[command]"?this.styleSubcommandText(e):e[0]==="["||e[0]===
"<"?this.styleArgumentText(e):this.styleCommandText(e)).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){
return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){
return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e[0]==="["||e[0]==="<"?this.styleArgumentText(e):this.styleSubcommandText(e)).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(
t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,e){return Math.max(e.longestOptionTermLength(t,e),e.longestGlobalOptionTermLength(
t,e),e.longestSubcommandTermLength(t,e),e.longestArgumentTermLength(t,e))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,e,i,n){let o=" ".repeat(2);if(!i)return o+t;let a=t.padEnd(e+t.length-
n.displayWidth(t)),u=2,l=(this.helpWidth??80)-e-u-2,h;return l<this.minWidthToWrap||n.preformatted(i)?h=i:h=n.boxWrap(i,l).replace(/\n/g,`
`+" ".repeat(e+u)),o+a+" ".repeat(u)+h.replace(/\n/g,`
${o}`)}boxWrap(t,e){if(e<this.minWidthToWrap)return t;let i=t.split(/\r\n|\n/),n=/[\s]*[^\s]+/g,r=[];return i.forEach(o=>{let a=o.match(n);if(a===null){r.push("");return}let u=[a.shift()],d=this.displayWidth(
u[0]);a.forEach(l=>{let h=this.displayWidth(l);if(d+h<=e){u.push(l),d+=h;return}r.push(u.join(""));let p=l.trimStart();u=[p],d=this.displayWidth(p)}),r.push(u.join(""))}),r.join(`
`)}};function bt(s){let t=/\x1b\[\d*(;\d*)*m/g;return s.replace(t,"")}Q.Help=Y;Q.stripColor=bt});var tt=E(Z=>{m();var{InvalidArgumentError:ee}=H(),X=class{constructor(t,e){this.flags=t,this.description=e||"",this.required=t.includes("<"),this.optional=t.includes("["),this.variadic=/\w\.\.\.[>\]]$/.
test(t),this.mandatory=!1;let i=ie(t);this.short=i.shortFlag,this.long=i.longFlag,this.negate=!1,this.long&&(this.negate=this.long.startsWith("--no-")),this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.presetArg=void 0,this.envVar=void 0,this.parseArg=void 0,this.hidden=!1,this.argChoices=void 0,this.conflictsWith=[],this.implied=void 0,this.helpGroupHeading=void 0}default(t,e){return this.
defaultValue=t,this.defaultValueDescription=e,this}preset(t){return this.presetArg=t,this}conflicts(t){return this.conflictsWith=this.conflictsWith.concat(t),this}implies(t){let e=t;return typeof t=="\
string"&&(e={[t]:!0}),this.implied=Object.assign(this.implied||{},e),this}env(t){return this.envVar=t,this}argParser(t){return this.parseArg=t,this}makeOptionMandatory(t=!0){return this.mandatory=!!t,
this}hideHelp(t=!0){return this.hidden=!!t,this}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.
argChoices.includes(e))throw new ee(`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}name(){return this.long?this.long.replace(/^--/,""):this.
short.replace(/^-/,"")}attributeName(){return this.negate?xt(this.name().replace(/^no-/,"")):xt(this.name())}helpGroup(t){return this.helpGroupHeading=t,this}is(t){return this.short===t||this.long===t}isBoolean(){
return!this.required&&!this.optional&&!this.negate}},z=class{constructor(t){this.positiveOptions=new Map,this.negativeOptions=new Map,this.dualOptions=new Set,t.forEach(e=>{e.negate?this.negativeOptions.
set(e.attributeName(),e):this.positiveOptions.set(e.attributeName(),e)}),this.negativeOptions.forEach((e,i)=>{this.positiveOptions.has(i)&&this.dualOptions.add(i)})}valueFromOption(t,e){let i=e.attributeName();
if(!this.dualOptions.has(i))return!0;let n=this.negativeOptions.get(i).presetArg,r=n!==void 0?n:!1;return e.negate===(r===t)}};function xt(s){return s.split("-").reduce((t,e)=>t+e[0].toUpperCase()+e.slice(
1))}function ie(s){let t,e,i=/^-[^-]$/,n=/^--[^-]/,r=s.split(/[ |,]+/).concat("guard");if(i.test(r[0])&&(t=r.shift()),n.test(r[0])&&(e=r.shift()),!t&&i.test(r[0])&&(t=r.shift()),!t&&n.test(r[0])&&(t=e,
e=r.shift()),r[0].startsWith("-")){let o=r[0],a=`option creation failed due to '${o}' in option flags '${s}'`;throw/^-[^-][^-]/.test(o)?new Error(`${a}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`):i.test(o)?new Error(`${a}
- too many short flags`):n.test(o)?new Error(`${a}
- too many long flags`):new Error(`${a}
- unrecognised flag format`)}if(t===void 0&&e===void 0)throw new Error(`option creation failed due to no flags found in '${s}'.`);return{shortFlag:t,longFlag:e}}Z.Option=X;Z.DualOptions=z});var vt=E(At=>{m();function ne(s,t){if(Math.abs(s.length-t.length)>3)return Math.max(s.length,t.length);let e=[];for(let i=0;i<=s.length;i++)e[i]=[i];for(let i=0;i<=t.length;i++)e[0][i]=i;for(let i=1;i<=
t.length;i++)for(let n=1;n<=s.length;n++){let r=1;s[n-1]===t[i-1]?r=0:r=1,e[n][i]=Math.min(e[n-1][i]+1,e[n][i-1]+1,e[n-1][i-1]+r),n>1&&i>1&&s[n-1]===t[i-2]&&s[n-2]===t[i-1]&&(e[n][i]=Math.min(e[n][i],
e[n-2][i-2]+1))}return e[s.length][t.length]}function re(s,t){if(!t||t.length===0)return"";t=Array.from(new Set(t));let e=s.startsWith("--");e&&(s=s.slice(2),t=t.map(o=>o.slice(2)));let i=[],n=3,r=.4;
return t.forEach(o=>{if(o.length<=1)return;let a=ne(s,o),u=Math.max(s.length,o.length);(u-a)/u>r&&(a<n?(n=a,i=[o]):a===n&&i.push(o))}),i.sort((o,a)=>o.localeCompare(a)),e&&(i=i.map(o=>`--${o}`)),i.length>
1?`
(Did you mean one of ${i.join(", ")}?)`:i.length===1?`
(Did you mean ${i[0]}?)`:""}At.suggestSimilar=re});var St=E(st=>{m();var se=T("node:events").EventEmitter,et=T("node:child_process"),x=T("node:path"),N=T("node:fs"),c=T("node:process"),{Argument:oe,humanReadableArgName:ae}=G(),{CommanderError:it}=H(),
{Help:le,stripColor:he}=K(),{Option:Et,DualOptions:ue}=tt(),{suggestSimilar:Ft}=vt(),nt=class s extends se{constructor(t){super(),this.commands=[],this.options=[],this.parent=null,this._allowUnknownOption=
!1,this._allowExcessArguments=!1,this.registeredArguments=[],this._args=this.registeredArguments,this.args=[],this.rawArgs=[],this.processedArgs=[],this._scriptPath=null,this._name=t||"",this._optionValues=
{},this._optionValueSources={},this._storeOptionsAsProperties=!1,this._actionHandler=null,this._executableHandler=!1,this._executableFile=null,this._executableDir=null,this._defaultCommandName=null,this.
_exitCallback=null,this._aliases=[],this._combineFlagAndOptionalValue=!0,this._description="",this._summary="",this._argsDescription=void 0,this._enablePositionalOptions=!1,this._passThroughOptions=!1,
this._lifeCycleHooks={},this._showHelpAfterError=!1,this._showSuggestionAfterError=!0,this._savedState=null,this._outputConfiguration={writeOut:e=>c.stdout.write(e),writeErr:e=>c.stderr.write(e),outputError:(e,i)=>i(
e),getOutHelpWidth:()=>c.stdout.isTTY?c.stdout.columns:void 0,getErrHelpWidth:()=>c.stderr.isTTY?c.stderr.columns:void 0,getOutHasColors:()=>rt()??(c.stdout.isTTY&&c.stdout.hasColors?.()),getErrHasColors:()=>rt()??
(c.stderr.isTTY&&c.stderr.hasColors?.()),stripColor:e=>he(e)},this._hidden=!1,this._helpOption=void 0,this._addImplicitHelpCommand=void 0,this._helpCommand=void 0,this._helpConfiguration={},this._helpGroupHeading=
void 0,this._defaultCommandGroup=void 0,this._defaultOptionGroup=void 0}copyInheritedSettings(t){return this._outputConfiguration=t._outputConfiguration,this._helpOption=t._helpOption,this._helpCommand=
t._helpCommand,this._helpConfiguration=t._helpConfiguration,this._exitCallback=t._exitCallback,this._storeOptionsAsProperties=t._storeOptionsAsProperties,this._combineFlagAndOptionalValue=t._combineFlagAndOptionalValue,
this._allowExcessArguments=t._allowExcessArguments,this._enablePositionalOptions=t._enablePositionalOptions,this._showHelpAfterError=t._showHelpAfterError,this._showSuggestionAfterError=t._showSuggestionAfterError,
this}_getCommandAndAncestors(){let t=[];for(let e=this;e;e=e.parent)t.push(e);return t}command(t,e,i){let n=e,r=i;typeof n=="object"&&n!==null&&(r=n,n=null),r=r||{};let[,o,a]=t.match(/([^ ]+) *(.*)/),
u=this.createCommand(o);return n&&(u.description(n),u._executableHandler=!0),r.isDefault&&(this._defaultCommandName=u._name),u._hidden=!!(r.noHelp||r.hidden),u._executableFile=r.executableFile||null,a&&
u.arguments(a),this._registerCommand(u),u.parent=this,u.copyInheritedSettings(this),n?this:u}createCommand(t){return new s(t)}createHelp(){return Object.assign(new le,this.configureHelp())}configureHelp(t){
return t===void 0?this._helpConfiguration:(this._helpConfiguration=t,this)}configureOutput(t){return t===void 0?this._outputConfiguration:(this._outputConfiguration={...this._outputConfiguration,...t},
this)}showHelpAfterError(t=!0){return typeof t!="string"&&(t=!!t),this._showHelpAfterError=t,this}showSuggestionAfterError(t=!0){return this._showSuggestionAfterError=!!t,this}addCommand(t,e){if(!t._name)
throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);return e=e||{},e.isDefault&&(this._defaultCommandName=t._name),(e.noHelp||e.hidden)&&(t._hidden=!0),this._registerCommand(t),t.parent=this,
t._checkForBrokenPassThrough(),this}createArgument(t,e){return new oe(t,e)}argument(t,e,i,n){let r=this.createArgument(t,e);return typeof i=="function"?r.default(n).argParser(i):r.default(i),this.addArgument(
r),this}arguments(t){return t.trim().split(/ +/).forEach(e=>{this.argument(e)}),this}addArgument(t){let e=this.registeredArguments.slice(-1)[0];if(e?.variadic)throw new Error(`only the last argument c\
an be variadic '${e.name()}'`);if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`);return this.registeredArguments.
push(t),this}helpCommand(t,e){if(typeof t=="boolean")return this._addImplicitHelpCommand=t,t&&this._defaultCommandGroup&&this._initCommandGroup(this._getHelpCommand()),this;let i=t??"help [command]",[
,n,r]=i.match(/([^ ]+) *(.*)/),o=e??"display help for command",a=this.createCommand(n);return a.helpOption(!1),r&&a.arguments(r),o&&a.description(o),this._addImplicitHelpCommand=!0,this._helpCommand=a,
(t||e)&&this._initCommandGroup(a),this}addHelpCommand(t,e){return typeof t!="object"?(this.helpCommand(t,e),this):(this._addImplicitHelpCommand=!0,this._helpCommand=t,this._initCommandGroup(t),this)}_getHelpCommand(){
return this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))?(this._helpCommand===void 0&&this.helpCommand(void 0,void 0),this._helpCommand):null}hook(t,e){
let i=["preSubcommand","preAction","postAction"];if(!i.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.
Expecting one of '${i.join("', '")}'`);return this._lifeCycleHooks[t]?this._lifeCycleHooks[t].push(e):this._lifeCycleHooks[t]=[e],this}exitOverride(t){return t?this._exitCallback=t:this._exitCallback=
e=>{if(e.code!=="commander.executeSubCommandAsync")throw e},this}_exit(t,e,i){this._exitCallback&&this._exitCallback(new it(t,e,i)),c.exit(t)}action(t){let e=i=>{let n=this.registeredArguments.length,
r=i.slice(0,n);return this._storeOptionsAsProperties?r[n]=this:r[n]=this.opts(),r.push(this),t.apply(this,r)};return this._actionHandler=e,this}createOption(t,e){return new Et(t,e)}_callParseArg(t,e,i,n){
try{return t.parseArg(e,i)}catch(r){if(r.code==="commander.invalidArgument"){let o=`${n} ${r.message}`;this.error(o,{exitCode:r.exitCode,code:r.code})}throw r}}_registerOption(t){let e=t.short&&this._findOption(
t.short)||t.long&&this._findOption(t.long);if(e){let i=t.long&&this._findOption(t.long)?t.long:t.short;throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due t\
o conflicting flag '${i}'
-  already used by option '${e.flags}'`)}this._initOptionGroup(t),this.options.push(t)}_registerCommand(t){let e=n=>[n.name()].concat(n.aliases()),i=e(t).find(n=>this._findCommand(n));if(i){let n=e(this.
_findCommand(i)).join("|"),r=e(t).join("|");throw new Error(`cannot add command '${r}' as already have command '${n}'`)}this._initCommandGroup(t),this.commands.push(t)}addOption(t){this._registerOption(
t);let e=t.name(),i=t.attributeName();if(t.negate){let r=t.long.replace(/^--no-/,"--");this._findOption(r)||this.setOptionValueWithSource(i,t.defaultValue===void 0?!0:t.defaultValue,"default")}else t.
defaultValue!==void 0&&this.setOptionValueWithSource(i,t.defaultValue,"default");let n=(r,o,a)=>{r==null&&t.presetArg!==void 0&&(r=t.presetArg);let u=this.getOptionValue(i);r!==null&&t.parseArg?r=this.
_callParseArg(t,r,u,o):r!==null&&t.variadic&&(r=t._collectValue(r,u)),r==null&&(t.negate?r=!1:t.isBoolean()||t.optional?r=!0:r=""),this.setOptionValueWithSource(i,r,a)};return this.on("option:"+e,r=>{
let o=`error: option '${t.flags}' argument '${r}' is invalid.`;n(r,o,"cli")}),t.envVar&&this.on("optionEnv:"+e,r=>{let o=`error: option '${t.flags}' value '${r}' from env '${t.envVar}' is invalid.`;n(
r,o,"env")}),this}_optionEx(t,e,i,n,r){if(typeof e=="object"&&e instanceof Et)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");let o=this.createOption(
e,i);if(o.makeOptionMandatory(!!t.mandatory),typeof n=="function")o.default(r).argParser(n);else if(n instanceof RegExp){let a=n;n=(u,d)=>{let l=a.exec(u);return l?l[0]:d},o.default(r).argParser(n)}else
o.default(n);return this.addOption(o)}option(t,e,i,n){return this._optionEx({},t,e,i,n)}requiredOption(t,e,i,n){return this._optionEx({mandatory:!0},t,e,i,n)}combineFlagAndOptionalValue(t=!0){return this.
_combineFlagAndOptionalValue=!!t,this}allowUnknownOption(t=!0){return this._allowUnknownOption=!!t,this}allowExcessArguments(t=!0){return this._allowExcessArguments=!!t,this}enablePositionalOptions(t=!0){
return this._enablePositionalOptions=!!t,this}passThroughOptions(t=!0){return this._passThroughOptions=!!t,this._checkForBrokenPassThrough(),this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&
!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(t=!0){
if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options");if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before sett\
ing option values");return this._storeOptionsAsProperties=!!t,this}getOptionValue(t){return this._storeOptionsAsProperties?this[t]:this._optionValues[t]}setOptionValue(t,e){return this.setOptionValueWithSource(
t,e,void 0)}setOptionValueWithSource(t,e,i){return this._storeOptionsAsProperties?this[t]=e:this._optionValues[t]=e,this._optionValueSources[t]=i,this}getOptionValueSource(t){return this._optionValueSources[t]}getOptionValueSourceWithGlobals(t){
let e;return this._getCommandAndAncestors().forEach(i=>{i.getOptionValueSource(t)!==void 0&&(e=i.getOptionValueSource(t))}),e}_prepareUserArgs(t,e){if(t!==void 0&&!Array.isArray(t))throw new Error("fi\
rst parameter to parse must be array or undefined");if(e=e||{},t===void 0&&e.from===void 0){c.versions?.electron&&(e.from="electron");let n=c.execArgv??[];(n.includes("-e")||n.includes("--eval")||n.includes(
"-p")||n.includes("--print"))&&(e.from="eval")}t===void 0&&(t=c.argv),this.rawArgs=t.slice();let i;switch(e.from){case void 0:case"node":this._scriptPath=t[1],i=t.slice(2);break;case"electron":c.defaultApp?
(this._scriptPath=t[1],i=t.slice(2)):i=t.slice(1);break;case"user":i=t.slice(0);break;case"eval":i=t.slice(1);break;default:throw new Error(`unexpected parse option { from: '${e.from}' }`)}return!this.
_name&&this._scriptPath&&this.nameFromFilename(this._scriptPath),this._name=this._name||"program",i}parse(t,e){this._prepareForParse();let i=this._prepareUserArgs(t,e);return this._parseCommand([],i),
this}async parseAsync(t,e){this._prepareForParse();let i=this._prepareUserArgs(t,e);return await this._parseCommand([],i),this}_prepareForParse(){this._savedState===null?this.saveStateBeforeParse():this.
restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this.
_storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);this._name=this._savedState._name,this._scriptPath=null,this.rawArgs=[],this._optionValues={...this._savedState.
_optionValues},this._optionValueSources={...this._savedState._optionValueSources},this.args=[],this.processedArgs=[]}_checkForMissingExecutable(t,e,i){if(N.existsSync(t))return;let n=e?`searched for l\
ocal subcommand relative to directory '${e}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory",r=`'${t}' does not exist
 - if '${i}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${n}`;throw new Error(r)}_executeSubCommand(t,e){e=e.slice();let i=!1,n=[".js",".ts",".tsx",".mjs",".cjs"];function r(l,h){let p=x.resolve(l,h);if(N.existsSync(p))return p;if(n.includes(x.extname(h)))
return;let k=n.find(v=>N.existsSync(`${p}${v}`));if(k)return`${p}${k}`}this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let o=t._executableFile||`${this._name}-${t._name}`,a=this.
_executableDir||"";if(this._scriptPath){let l;try{l=N.realpathSync(this._scriptPath)}catch{l=this._scriptPath}a=x.resolve(x.dirname(l),a)}if(a){let l=r(a,o);if(!l&&!t._executableFile&&this._scriptPath){
let h=x.basename(this._scriptPath,x.extname(this._scriptPath));h!==this._name&&(l=r(a,`${h}-${t._name}`))}o=l||o}i=n.includes(x.extname(o));let u;c.platform!=="win32"?i?(e.unshift(o),e=kt(c.execArgv).
concat(e),u=et.spawn(c.argv[0],e,{stdio:"inherit"})):u=et.spawn(o,e,{stdio:"inherit"}):(this._checkForMissingExecutable(o,a,t._name),e.unshift(o),e=kt(c.execArgv).concat(e),u=et.spawn(c.execPath,e,{stdio:"\
inherit"})),u.killed||["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"].forEach(h=>{c.on(h,()=>{u.killed===!1&&u.exitCode===null&&u.kill(h)})});let d=this._exitCallback;u.on("close",l=>{l=l??1,d?d(new it(
l,"commander.executeSubCommandAsync","(close)")):c.exit(l)}),u.on("error",l=>{if(l.code==="ENOENT")this._checkForMissingExecutable(o,a,t._name);else if(l.code==="EACCES")throw new Error(`'${o}' not ex\
ecutable`);if(!d)c.exit(1);else{let h=new it(1,"commander.executeSubCommandAsync","(error)");h.nestedError=l,d(h)}}),this.runningCommand=u}_dispatchSubcommand(t,e,i){let n=this._findCommand(t);n||this.
help({error:!0}),n._prepareForParse();let r;return r=this._chainOrCallSubCommandHook(r,n,"preSubcommand"),r=this._chainOrCall(r,()=>{if(n._executableHandler)this._executeSubCommand(n,e.concat(i));else
return n._parseCommand(e,i)}),r}_dispatchHelpCommand(t){t||this.help();let e=this._findCommand(t);return e&&!e._executableHandler&&e.help(),this._dispatchSubcommand(t,[],[this._getHelpOption()?.long??
this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,e)=>{t.required&&this.args[e]==null&&this.missingArgument(t.name())}),!(this.registeredArguments.
length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)&&this.args.length>this.registeredArguments.length&&this._excessArguments(this.args)}_processArguments(){let t=(i,n,r)=>{
let o=n;if(n!==null&&i.parseArg){let a=`error: command-argument value '${n}' is invalid for argument '${i.name()}'.`;o=this._callParseArg(i,n,r,a)}return o};this._checkNumberOfArguments();let e=[];this.
registeredArguments.forEach((i,n)=>{let r=i.defaultValue;i.variadic?n<this.args.length?(r=this.args.slice(n),i.parseArg&&(r=r.reduce((o,a)=>t(i,a,o),i.defaultValue))):r===void 0&&(r=[]):n<this.args.length&&
(r=this.args[n],i.parseArg&&(r=t(i,r,i.defaultValue))),e[n]=r}),this.processedArgs=e}_chainOrCall(t,e){return t?.then&&typeof t.then=="function"?t.then(()=>e()):e()}_chainOrCallHooks(t,e){let i=t,n=[];
return this._getCommandAndAncestors().reverse().filter(r=>r._lifeCycleHooks[e]!==void 0).forEach(r=>{r._lifeCycleHooks[e].forEach(o=>{n.push({hookedCommand:r,callback:o})})}),e==="postAction"&&n.reverse(),
n.forEach(r=>{i=this._chainOrCall(i,()=>r.callback(r.hookedCommand,this))}),i}_chainOrCallSubCommandHook(t,e,i){let n=t;return this._lifeCycleHooks[i]!==void 0&&this._lifeCycleHooks[i].forEach(r=>{n=this.
_chainOrCall(n,()=>r(this,e))}),n}_parseCommand(t,e){let i=this.parseOptions(e);if(this._parseOptionsEnv(),this._parseOptionsImplied(),t=t.concat(i.operands),e=i.unknown,this.args=t.concat(e),t&&this.
_findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),e);if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1]);if(this._defaultCommandName)
return this._outputHelpIfRequested(e),this._dispatchSubcommand(this._defaultCommandName,t,e);this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName&&this.help({error:!0}),
this._outputHelpIfRequested(i.unknown),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let n=()=>{i.unknown.length>0&&this.unknownOption(i.unknown[0])},r=`command:${this.name()}`;
if(this._actionHandler){n(),this._processArguments();let o;return o=this._chainOrCallHooks(o,"preAction"),o=this._chainOrCall(o,()=>this._actionHandler(this.processedArgs)),this.parent&&(o=this._chainOrCall(
o,()=>{this.parent.emit(r,t,e)})),o=this._chainOrCallHooks(o,"postAction"),o}if(this.parent?.listenerCount(r))n(),this._processArguments(),this.parent.emit(r,t,e);else if(t.length){if(this._findCommand(
"*"))return this._dispatchSubcommand("*",t,e);this.listenerCount("command:*")?this.emit("command:*",t,e):this.commands.length?this.unknownCommand():(n(),this._processArguments())}else this.commands.length?
(n(),this.help({error:!0})):(n(),this._processArguments())}_findCommand(t){if(t)return this.commands.find(e=>e._name===t||e._aliases.includes(t))}_findOption(t){return this.options.find(e=>e.is(t))}_checkForMissingMandatoryOptions(){
this._getCommandAndAncestors().forEach(t=>{t.options.forEach(e=>{e.mandatory&&t.getOptionValue(e.attributeName())===void 0&&t.missingMandatoryOptionValue(e)})})}_checkForConflictingLocalOptions(){let t=this.
options.filter(i=>{let n=i.attributeName();return this.getOptionValue(n)===void 0?!1:this.getOptionValueSource(n)!=="default"});t.filter(i=>i.conflictsWith.length>0).forEach(i=>{let n=t.find(r=>i.conflictsWith.
includes(r.attributeName()));n&&this._conflictingOption(i,n)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){let e=[],
i=[],n=e;function r(l){return l.length>1&&l[0]==="-"}let o=l=>/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(l)?!this._getCommandAndAncestors().some(h=>h.options.map(p=>p.short).some(p=>/^-\d$/.test(p))):!1,a=null,
u=null,d=0;for(;d<t.length||u;){let l=u??t[d++];if(u=null,l==="--"){n===i&&n.push(l),n.push(...t.slice(d));break}if(a&&(!r(l)||o(l))){this.emit(`option:${a.name()}`,l);continue}if(a=null,r(l)){let h=this.
_findOption(l);if(h){if(h.required){let p=t[d++];p===void 0&&this.optionMissingArgument(h),this.emit(`option:${h.name()}`,p)}else if(h.optional){let p=null;d<t.length&&(!r(t[d])||o(t[d]))&&(p=t[d++]),
this.emit(`option:${h.name()}`,p)}else this.emit(`option:${h.name()}`);a=h.variadic?h:null;continue}}if(l.length>2&&l[0]==="-"&&l[1]!=="-"){let h=this._findOption(`-${l[1]}`);if(h){h.required||h.optional&&
this._combineFlagAndOptionalValue?this.emit(`option:${h.name()}`,l.slice(2)):(this.emit(`option:${h.name()}`),u=`-${l.slice(2)}`);continue}}if(/^--[^=]+=/.test(l)){let h=l.indexOf("="),p=this._findOption(
l.slice(0,h));if(p&&(p.required||p.optional)){this.emit(`option:${p.name()}`,l.slice(h+1));continue}}if(n===e&&r(l)&&!(this.commands.length===0&&o(l))&&(n=i),(this._enablePositionalOptions||this._passThroughOptions)&&
e.length===0&&i.length===0){if(this._findCommand(l)){e.push(l),i.push(...t.slice(d));break}else if(this._getHelpCommand()&&l===this._getHelpCommand().name()){e.push(l,...t.slice(d));break}else if(this.
_defaultCommandName){i.push(l,...t.slice(d));break}}if(this._passThroughOptions){n.push(l,...t.slice(d));break}n.push(l)}return{operands:e,unknown:i}}opts(){if(this._storeOptionsAsProperties){let t={},
e=this.options.length;for(let i=0;i<e;i++){let n=this.options[i].attributeName();t[n]=n===this._versionOptionName?this._version:this[n]}return t}return this._optionValues}optsWithGlobals(){return this.
_getCommandAndAncestors().reduce((t,e)=>Object.assign(t,e.opts()),{})}error(t,e){this._outputConfiguration.outputError(`${t}
`,this._outputConfiguration.writeErr),typeof this._showHelpAfterError=="string"?this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`):this._showHelpAfterError&&(this._outputConfiguration.writeErr(`
`),this.outputHelp({error:!0}));let i=e||{},n=i.exitCode||1,r=i.code||"commander.error";this._exit(n,r,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in c.env){let e=t.attributeName();
(this.getOptionValue(e)===void 0||["default","config","env"].includes(this.getOptionValueSource(e)))&&(t.required||t.optional?this.emit(`optionEnv:${t.name()}`,c.env[t.envVar]):this.emit(`optionEnv:${t.
name()}`))}})}_parseOptionsImplied(){let t=new ue(this.options),e=i=>this.getOptionValue(i)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(i));this.options.filter(i=>i.implied!==void 0&&
e(i.attributeName())&&t.valueFromOption(this.getOptionValue(i.attributeName()),i)).forEach(i=>{Object.keys(i.implied).filter(n=>!e(n)).forEach(n=>{this.setOptionValueWithSource(n,i.implied[n],"implied")})})}missingArgument(t){
let e=`error: missing required argument '${t}'`;this.error(e,{code:"commander.missingArgument"})}optionMissingArgument(t){let e=`error: option '${t.flags}' argument missing`;this.error(e,{code:"comman\
der.optionMissingArgument"})}missingMandatoryOptionValue(t){let e=`error: required option '${t.flags}' not specified`;this.error(e,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(t,e){
let i=o=>{let a=o.attributeName(),u=this.getOptionValue(a),d=this.options.find(h=>h.negate&&a===h.attributeName()),l=this.options.find(h=>!h.negate&&a===h.attributeName());return d&&(d.presetArg===void 0&&
u===!1||d.presetArg!==void 0&&u===d.presetArg)?d:l||o},n=o=>{let a=i(o),u=a.attributeName();return this.getOptionValueSource(u)==="env"?`environment variable '${a.envVar}'`:`option '${a.flags}'`},r=`e\
rror: ${n(t)} cannot be used with ${n(e)}`;this.error(r,{code:"commander.conflictingOption"})}unknownOption(t){if(this._allowUnknownOption)return;let e="";if(t.startsWith("--")&&this._showSuggestionAfterError){
let n=[],r=this;do{let o=r.createHelp().visibleOptions(r).filter(a=>a.long).map(a=>a.long);n=n.concat(o),r=r.parent}while(r&&!r._enablePositionalOptions);e=Ft(t,n)}let i=`error: unknown option '${t}'${e}`;
this.error(i,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)return;let e=this.registeredArguments.length,i=e===1?"":"s",r=`error: too many arguments${this.parent?`\
 for '${this.name()}'`:""}. Expected ${e} argument${i} but got ${t.length}.`;this.error(r,{code:"commander.excessArguments"})}unknownCommand(){let t=this.args[0],e="";if(this._showSuggestionAfterError){
let n=[];this.createHelp().visibleCommands(this).forEach(r=>{n.push(r.name()),r.alias()&&n.push(r.alias())}),e=Ft(t,n)}let i=`error: unknown command '${t}'${e}`;this.error(i,{code:"commander.unknownCo\
mmand"})}version(t,e,i){if(t===void 0)return this._version;this._version=t,e=e||"-V, --version",i=i||"output the version number";let n=this.createOption(e,i);return this._versionOptionName=n.attributeName(),
this._registerOption(n),this.on("option:"+n.name(),()=>{this._outputConfiguration.writeOut(`${t}
`),this._exit(0,"commander.version",t)}),this}description(t,e){return t===void 0&&e===void 0?this._description:(this._description=t,e&&(this._argsDescription=e),this)}summary(t){return t===void 0?this.
_summary:(this._summary=t,this)}alias(t){if(t===void 0)return this._aliases[0];let e=this;if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler&&(e=this.commands[this.commands.
length-1]),t===e._name)throw new Error("Command alias can't be the same as its name");let i=this.parent?._findCommand(t);if(i){let n=[i.name()].concat(i.aliases()).join("|");throw new Error(`cannot ad\
d alias '${t}' to command '${this.name()}' as already have command '${n}'`)}return e._aliases.push(t),this}aliases(t){return t===void 0?this._aliases:(t.forEach(e=>this.alias(e)),this)}usage(t){if(t===
void 0){if(this._usage)return this._usage;let e=this.registeredArguments.map(i=>ae(i));return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.
registeredArguments.length?e:[]).join(" ")}return this._usage=t,this}name(t){return t===void 0?this._name:(this._name=t,this)}helpGroup(t){return t===void 0?this._helpGroupHeading??"":(this._helpGroupHeading=
t,this)}commandsGroup(t){return t===void 0?this._defaultCommandGroup??"":(this._defaultCommandGroup=t,this)}optionsGroup(t){return t===void 0?this._defaultOptionGroup??"":(this._defaultOptionGroup=t,this)}_initOptionGroup(t){
this._defaultOptionGroup&&!t.helpGroupHeading&&t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){this._defaultCommandGroup&&!t.helpGroup()&&t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){
return this._name=x.basename(t,x.extname(t)),this}executableDir(t){return t===void 0?this._executableDir:(this._executableDir=t,this)}helpInformation(t){let e=this.createHelp(),i=this._getOutputContext(
t);e.prepareContext({error:i.error,helpWidth:i.helpWidth,outputHasColors:i.hasColors});let n=e.formatHelp(this,e);return i.hasColors?n:this._outputConfiguration.stripColor(n)}_getOutputContext(t){t=t||
{};let e=!!t.error,i,n,r;return e?(i=a=>this._outputConfiguration.writeErr(a),n=this._outputConfiguration.getErrHasColors(),r=this._outputConfiguration.getErrHelpWidth()):(i=a=>this._outputConfiguration.
writeOut(a),n=this._outputConfiguration.getOutHasColors(),r=this._outputConfiguration.getOutHelpWidth()),{error:e,write:a=>(n||(a=this._outputConfiguration.stripColor(a)),i(a)),hasColors:n,helpWidth:r}}outputHelp(t){
let e;typeof t=="function"&&(e=t,t=void 0);let i=this._getOutputContext(t),n={error:i.error,write:i.write,command:this};this._getCommandAndAncestors().reverse().forEach(o=>o.emit("beforeAllHelp",n)),this.
emit("beforeHelp",n);let r=this.helpInformation({error:i.error});if(e&&(r=e(r),typeof r!="string"&&!Buffer.isBuffer(r)))throw new Error("outputHelp callback must return a string or a Buffer");i.write(
r),this._getHelpOption()?.long&&this.emit(this._getHelpOption().long),this.emit("afterHelp",n),this._getCommandAndAncestors().forEach(o=>o.emit("afterAllHelp",n))}helpOption(t,e){return typeof t=="boo\
lean"?(t?(this._helpOption===null&&(this._helpOption=void 0),this._defaultOptionGroup&&this._initOptionGroup(this._getHelpOption())):this._helpOption=null,this):(this._helpOption=this.createOption(t??
"-h, --help",e??"display help for command"),(t||e)&&this._initOptionGroup(this._helpOption),this)}_getHelpOption(){return this._helpOption===void 0&&this.helpOption(void 0,void 0),this._helpOption}addHelpOption(t){
return this._helpOption=t,this._initOptionGroup(t),this}help(t){this.outputHelp(t);let e=Number(c.exitCode??0);e===0&&t&&typeof t!="function"&&t.error&&(e=1),this._exit(e,"commander.help","(outputHelp\
)")}addHelpText(t,e){let i=["beforeAll","before","after","afterAll"];if(!i.includes(t))throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${i.join("', '")}'`);let n=`${t}Help`;return this.on(n,r=>{let o;typeof e=="function"?o=e({error:r.error,command:r.command}):o=e,o&&r.write(`${o}
`)}),this}_outputHelpIfRequested(t){let e=this._getHelpOption();e&&t.find(n=>e.is(n))&&(this.outputHelp(),this._exit(0,"commander.helpDisplayed","(outputHelp)"))}};function kt(s){return s.map(t=>{if(!t.
startsWith("--inspect"))return t;let e,i="127.0.0.1",n="9229",r;return(r=t.match(/^(--inspect(-brk)?)$/))!==null?e=r[1]:(r=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null?(e=r[1],/^\d+$/.test(r[3])?
n=r[3]:i=r[3]):(r=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null&&(e=r[1],i=r[3],n=r[4]),e&&n!=="0"?`${e}=${i}:${parseInt(n)+1}`:t})}function rt(){if(c.env.NO_COLOR||c.env.FORCE_COLOR==="\
0"||c.env.FORCE_COLOR==="false")return!1;if(c.env.FORCE_COLOR||c.env.CLICOLOR_FORCE!==void 0)return!0}st.Command=nt;st.useColor=rt});var Vt=E(O=>{m();var{Argument:Tt}=G(),{Command:ot}=St(),{CommanderError:me,InvalidArgumentError:$t}=H(),{Help:de}=K(),{Option:Ht}=tt();O.program=new ot;O.createCommand=s=>new ot(s);O.createOption=(s,t)=>new Ht(
s,t);O.createArgument=(s,t)=>new Tt(s,t);O.Command=ot;O.Option=Ht;O.Argument=Tt;O.Help=de;O.CommanderError=me;O.InvalidArgumentError=$t;O.InvalidOptionArgumentError=$t});m();m();m();var Pt=Xt(Vt(),1),{program:Ie,createCommand:Ge,createArgument:Ne,createOption:Re,CommanderError:at,InvalidArgumentError:lt,InvalidOptionArgumentError:Le,Command:Wt,Argument:qe,Option:w,Help:Me}=Pt.default;m();m();function R(s){return s.option("--repo <dir>","the repository (default: the current folder)")}function C(s){return R(s).option("--head <ref>","the commit to look at (default: the work tree)").option("-\
-config <file>","a config file to use instead of .stitchgate/config.yaml").option("--manifest <file>","a dbt manifest.json, for real schemas and installed packages' models").option("--cache-dir <dir>",
"where to keep the cache (default: inside the git folder)").option("--no-cache","neither read nor write the cache").option("--no-plugins","run none of the plugins that the config lists")}function b(){
return new w("--format <format>","how to print the result").choices(["text","json"]).default("text")}function g(s,...t){return s.addHelpText("after",`
Example:
${t.map(e=>`  $ stitchgate ${e}`).join(`
`)}`)}function V(s){let t=Number(s);if(s.trim()!==""&&t>=0&&t<=1)return t;throw new lt("Give a number from 0 to 1.")}function L(s){if(/^[1-9]\d*$/.test(s))return Number(s);throw new lt("Give a whole n\
umber from 1.")}m();function y({data:s,lines:t},{format:e},i){i.out(e==="json"?ct({schemaVersion:1,...s}):`${t.map($).join(`
`)}
`)}function q(s,{output:t},e){t===void 0?e.out(s):yt(t,s,"Choose another --output.")}m();var F={blocked:1,couldNotRun:2};m();function P(s){return s.option("--base <ref>","what the change is to be merged into (default: the default branch)").addOption(new w("--staged","look at the index instead of the work tree").conflicts("h\
ead")).option("--plan <file>","the output of `terraform show -json`, to add its deletes and replacements").addOption(new w("--config-from <side>","whose config and suppressions count").choices(["head",
"base"]))}function W(s){return s.addOption(new w("--fail-on <level>","what blocks").choices(["error","warning","never"])).option("--min-confidence <number>","an error below this is only a warning",V).
option("--link-confidence <number>","a match of names below this is no link",V).addOption(new w("--uncovered <action>","what to do where a layer uses what is in none").choices(["ignore","report","fail"]))}
function S(s){let{failOn:t,minConfidence:e,linkConfidence:i,uncovered:n}=s;return{...s,overrides:{failOn:t,minConfidence:e,linkConfidence:i,uncovered:n}}}function It(s,t){let e=s.command("check").description("judge a change: exit 1 if it breaks a contract");g(Dt(P(e)),"check","check --base main --head my-branch --format sarif --output out.sarif").action(
n=>jt("check",n,t));let i=s.command("scan").description("audit the whole repository for what is already broken");g(Dt(i),"scan --fail-on never").action(n=>jt("scan",n,t))}function Gt(s,t){let e=s.command(
"fix").description("mend what a change breaks, by editing the work tree");g(W(C(P(e))),"fix","fix --unsafe --dry-run").option("--unsafe","also carry a rename to the other side, and add a missing state\
ment to a policy").option("--dry-run","print the diff, and write nothing").addOption(b()).action(async i=>{let{fix:n}=await import("./fix-FGY2PEYS.js"),r=await n(S(i));y(r,i,t),r.isBlocked&&t.
exitWith(F.blocked)})}function Dt(s){let t=ft.join(", ");return W(C(s)).option("--format <format>",`how to print the report: ${t}, or a plugin's`,"text").option("--output <file>","write the report to \
a file instead of stdout").option("--show-low","list the LOW band of the blast radius too")}async function jt(s,t,e){let{format:i,output:n,showLow:r}=t,o=S(t),a=await Ct(i,o,s),u=await{check:_t,scan:Ot}[s](
o),d=a.format(u,{showLow:r,color:e.color&&n===void 0});q(d,t,e),u.verdict==="block"&&e.exitWith(F.blocked)}m();function Rt(s,t){let e=s.command("export").description("write a snapshot of what this repository provides and needs, without values");g(Nt(e),"export --head main --output payments.json").addOption(new w(
"--format <format>","how to write it").choices(["json"]).default("json")).option("--output <file>","write the snapshot to a file instead of stdout").action(async n=>{let{exportSnapshot:r}=await import("./export-KHJMTK3F.js");
q(await r(n),n,t)});let i=s.command("publish").description(`put the snapshot of a commit (default: HEAD) in the store at ${gt}`);g(Nt(i),"publish --head origin/main").addOption(b()).option("--force","\
replace what is stored even if it looks newer, as after a force push").action(async n=>{let{describePublished:r,publishSnapshot:o}=await import("./publish-SAJHS5TB.js"),a=await o(n);y({data:a,lines:[
r(a)]},n,t)})}function Nt(s){return C(s).option("--name <name>","what to call this repository (default: repo_name in the config, or the name in origin's URL)")}m();m();var A="an id such as env:DB_HOST or infra:db_host, or a file";function _(s,t,e,...i){let n=C(s.command(t).description(e)).addOption(b());return g(n,...i)}function Lt(s,t){let e=async(n,r)=>{y(await r(await import("./layers-CFLZTBJ6.js")),n,t)},i=s.command("layers").description("look into the architecture rules");g(i,"layers members Web","layers be\
tween Web Data"),_(i,"members","list what is in a layer, or in each","layers members Web").argument("[layer]").action((n,r)=>e(r,o=>o.members(n,r))),_(i,"of","list the layers that something is in","la\
yers of src/web/app.ts").argument("<id>",A).action((n,r)=>e(r,o=>o.layersOf(n,r))),_(i,"unassigned","list what is in no layer","layers unassigned").action(n=>e(n,r=>r.unassigned(n))),_(i,"between","li\
st what one layer uses of another","layers between Web Data").argument("<from>").argument("[to]","the default is every other layer").action((n,r,o)=>e(o,a=>a.between(n,r,o))),_(i,"unused","list the al\
lowances that nothing needs","layers unused").action(n=>e(n,r=>r.unused(n))),_(s,"baseline","let today's layer violations stand","baseline").action(n=>e(n,r=>r.writeBaseline(n)))}function qt(s,t){let e=C(
s.command("graph").description("draw what depends on what"));g(e,"graph --by-layer","graph env:DB_HOST --max-depth 2 --format dot").argument("[id...]",`draw only what surrounds these: ${A}`).addOption(
new w("--format <format>","how to print it").choices(["mermaid","dot","json","html"]).default("mermaid")).addOption(new w("--by-layer","draw each layer as one node").conflicts(["layer","maxDepth"])).option(
"--layer <name>","draw only the members of one layer").option("--max-depth <links>","follow at most this many links from each id",L).action(async(i,n)=>{n.byLayer&&i.length>0&&e.error("error: --by-lay\
er takes no id");let{drawGraph:r}=await import("./graph-YSIO7JUC.js");t.out(await r(i,n))})}m();var D=()=>import("./setup-OZ63C54K.js");function Bt(s,t){let e=s.command("init").description("write a config and a workflow, and tell what was found");g(R(e).addOption(b()),"init").action(async r=>{
let{init:o,setupLines:a}=await D();j(await o(r),a,r,t)});let i=s.command("stats").description("show which deployments are bound to code, and why not");g(C(i).option("--all","list everything, not only \
what needs attention").addOption(b()),"stats","stats --head main --format json").action(async r=>{let{coverageOf:o,coverageLines:a,summaryLines:u}=await D();j(await wt(r,o),r.all?a:u,r,t)});let n=s.command(
"suppress").description("silence findings and inferred links");pe(g(n,"suppress list"),t)}function pe(s,t){let e=(i,n,r)=>g(R(s.command(i).description(n)).addOption(b()),r);e("add","silence what lies \
between two ids or patterns, in either order","suppress add --source 'env:*_ID' --target 'infra:*' --reason 'Ids are not infrastructure'").requiredOption("--source <pattern>","one end (may be repeated\
)",Mt).requiredOption("--target <pattern>","the other end (may be repeated)",Mt).requiredOption("--reason <text>","why it is safe to silence").option("--rule <rule>","only this finding's rule or stitc\
hing rule").option("--expires <date>","the last day on which it applies, as YYYY-MM-DD").action(async i=>{let{addSuppression:n,suppressionLines:r}=await D();j(await n(i),r,i,t)}),e("list","show the su\
ppressions","suppress list --format json").action(async i=>{let{listSuppressions:n,suppressionLines:r}=await D();j(n(i),r,i,t)}),e("remove","delete a suppression","suppress remove --id 3f9a1c2e").requiredOption(
"--id <id>","as `suppress list` shows it").action(async i=>{let{removeSuppression:n,suppressionLines:r}=await D();j(n(i),r,i,t)})}function Mt(s,t=[]){return[...t,s]}function j(s,t,e,i){y({data:s,lines:t(
s)},e,i)}m();function Ut(s,t){let e=async(i,n)=>{y(await n(await import("./commands-XBR5M7VV.js")),i,t)};for(let i of[fe,ge,_e,Oe,we])i(s,e);ce(s,t)}function ce(s,t){_(s,"learn","learn this repository's ways of\
 naming, for links that no file wires","learn --dry-run").option("--dry-run","print the file, and write nothing").action(async e=>{let{learnLinks:i}=await import("./learn-TEKKI4EG.js");y(await i(
e),e,t)})}function fe(s,t){let e=_(s,"explain","show the evidence for a finding, or for the link between two things","explain env:PAYMENT_DB_HOST infra:payment_db_host","explain 3f9a1c07be52 --base ma\
in");W(P(e)).argument("<a>",`a finding's id, or one end of a link: ${A}`).argument("[b]","the other end").action((i,n,r)=>t(r,({explainFindingById:o,explainLink:a})=>n===void 0?o(i,S(r)):a(i,n,S(r))))}
function ge(s,t){_(s,"explain-why-not","show why two things are not linked, and how to link them","explain-why-not env:DATABASE_HOST infra:rds_endpoint").argument("<a>",A).argument("<b>","another").action(
(e,i,n)=>t(n,({explainWhyNot:r})=>r(e,i,n)))}function _e(s,t){_(s,"blast-radius","list what depends on something","blast-radius module.db service/api","blast-radius api/db.py --upstream --max-depth 2").
argument("<id...>",A).option("--upstream","list what it depends on instead").option("--max-depth <links>","follow at most this many links",L).option("--show-low","list the LOW band too").action((e,i)=>t(
i,({blastRadius:n})=>n(e,i)))}function Oe(s,t){let e=r=>`feedback ${r} infra:db_host env:DB_HOST`,i=s.command("feedback").description("record whether an inferred link is real");g(i,e("confirm"),e("rej\
ect"));let n=[{verb:"confirm",verdict:"confirmed",description:"make a link certain"},{verb:"reject",verdict:"rejected",description:"drop a link"}];for(let{verb:r,verdict:o,description:a}of n)_(i,r,a,e(
r)).argument("<a>",`the provider: ${A}`).argument("<b>","the consumer").action((u,d,l)=>t(l,({giveFeedback:h})=>h([u,d],o,l)))}function we(s,t){_(s,"calibrate","measure inferred links against feedback\
 and suppressions, and recommend thresholds","calibrate --target-precision 0.95").option("--target-precision <number>","the share of links that should be right",V,.95).action(e=>t(e,({calibrateThresholds:i})=>i(
e.targetPrecision,e)))}var Ce=[It,Gt,Ut,qt,Lt,Rt,Bt];async function Jt(s,t){let e=new Wt("stitchgate").description("Blocks changes that break a contract between infrastructure and code.").version(mt).exitOverride().showHelpAfterError(
"help: add --help to see the usage.").configureOutput({writeOut:t.out,writeErr:t.err});for(let i of Ce)i(e,t);e.hook("preAction",(i,n)=>{n.setOptionValue("onProgress",t.onProgress)});try{await e.parseAsync(
s,{from:"user"})}catch(i){if(i instanceof at&&i.exitCode===0)return;i instanceof at||t.err(ye(i)),t.exitWith(F.couldNotRun)}}function ye(s){let t=s instanceof dt?s.remedy:"This is a bug in Stitchgate.\
 Please report it, with the command that you ran.";return`error: ${$(pt(s))}
help: ${t.split(`
`).map($).join(`
`)}
`}m();var Yt="\r\x1B[K";function Qt(s,t){let e=!1;return{show(i){t()<1e3||(s(Yt+be(i)),e=!0)},clear(){e&&s(Yt),e=!1}}}function be(s){return s.stage==="linking"?"Linking deployments to code":`Parsing: ${s.done}\
 of ${s.total} files`}ut();process.stdout.on("error",s=>{s.code!=="EPIPE"&&(process.stderr.write(`error: The output could not be written: ${s.message}.
`),process.stderr.write(`help: Free some space, or send it elsewhere.
`),process.exit(F.couldNotRun))});var xe=process.stderr.isTTY&&process.env.TERM!=="dumb",ht=Qt(s=>process.stderr.write(s),()=>process.uptime()*1e3);function Kt(s){return t=>{ht.clear(),s.write(t)}}await Jt(
process.argv.slice(2),{out:Kt(process.stdout),err:Kt(process.stderr),onProgress:xe?ht.show:void 0,color:process.stdout.isTTY&&process.stdout.hasColors(),exitWith:s=>process.exitCode=s});ht.clear();
