#!/usr/bin/env node
import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as ut,b as wt,c as bt}from"./chunk-FHUFZZCT.js";import{i as ft}from"./chunk-NDXF5F2U.js";import"./chunk-5TXCSNY4.js";import"./chunk-TULK65XX.js";import{a as S,b as ct}from"./chunk-HH2CFEI3.js";
import"./chunk-3BEE4O7J.js";import"./chunk-F62DXMSZ.js";import"./chunk-FITPEBMC.js";import{b as _t,c as Ot,d as Ct}from"./chunk-MJV7FOBE.js";import"./chunk-XTOLT5SN.js";import"./chunk-C3WDG5W5.js";
import"./chunk-P3OONGP6.js";import"./chunk-AGUO64IP.js";import{b as mt}from"./chunk-2TRLUTAP.js";import"./chunk-MA6U6UKZ.js";import"./chunk-MPKPBN7P.js";import"./chunk-Z4ORWDP6.js";
import{a as gt}from"./chunk-C7ZZWYET.js";import"./chunk-TXI6GXSJ.js";import"./chunk-CWOERFVN.js";import"./chunk-66V2GDU5.js";import"./chunk-BE6MSWIN.js";import{a as dt,e as pt}from"./chunk-7PBP4XMT.js";
import"./chunk-TFFPWDYB.js";import{a as k,c as E,e as Kt,g as m}from"./chunk-AQ5TVWEY.js";var T=E(B=>{m();var W=class extends Error{constructor(t,e,i){super(i),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name,this.code=e,this.exitCode=t,this.nestedError=void 0}},
M=class extends W{constructor(t){super(1,"commander.invalidArgument",t),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name}};B.CommanderError=W;B.InvalidArgumentError=M});var D=E(J=>{m();var{InvalidArgumentError:Xt}=T(),U=class{constructor(t,e){switch(this.description=e||"",this.variadic=!1,this.parseArg=void 0,this.defaultValue=void 0,this.defaultValueDescription=void 0,
this.argChoices=void 0,t[0]){case"<":this.required=!0,this._name=t.slice(1,-1);break;case"[":this.required=!1,this._name=t.slice(1,-1);break;default:this.required=!0,this._name=t;break}this._name.endsWith(
"...")&&(this.variadic=!0,this._name=this._name.slice(0,-3))}name(){return this._name}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}default(t,e){return this.defaultValue=
t,this.defaultValueDescription=e,this}argParser(t){return this.parseArg=t,this}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.argChoices.includes(e))throw new Xt(`Allowed c\
hoices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}argRequired(){return this.required=!0,this}argOptional(){return this.required=!1,this}};function zt(r){
let t=r.name()+(r.variadic===!0?"...":"");return r.required?"<"+t+">":"["+t+"]"}J.Argument=U;J.humanReadableArgName=zt});var K=E(Q=>{m();var{humanReadableArgName:Zt}=D(),Y=class{constructor(){this.helpWidth=void 0,this.minWidthToWrap=40,this.sortSubcommands=!1,this.sortOptions=!1,this.showGlobalOptions=!1}prepareContext(t){
this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){let e=t.commands.filter(n=>!n._hidden),i=t._getHelpCommand();return i&&!i._hidden&&e.push(i),this.sortSubcommands&&e.sort((n,s)=>n.name().
localeCompare(s.name())),e}compareOptions(t,e){let i=n=>n.short?n.short.replace(/^-/,""):n.long.replace(/^--/,"");return i(t).localeCompare(i(e))}visibleOptions(t){let e=t.options.filter(n=>!n.hidden),
i=t._getHelpOption();if(i&&!i.hidden){let n=i.short&&t._findOption(i.short),s=i.long&&t._findOption(i.long);!n&&!s?e.push(i):i.long&&!s?e.push(t.createOption(i.long,i.description)):i.short&&!n&&e.push(
t.createOption(i.short,i.description))}return this.sortOptions&&e.sort(this.compareOptions),e}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[];let e=[];for(let i=t.parent;i;i=i.parent){let n=i.
options.filter(s=>!s.hidden);e.push(...n)}return this.sortOptions&&e.sort(this.compareOptions),e}visibleArguments(t){return t._argsDescription&&t.registeredArguments.forEach(e=>{e.description=e.description||
t._argsDescription[e.name()]||""}),t.registeredArguments.find(e=>e.description)?t.registeredArguments:[]}subcommandTerm(t){let e=t.registeredArguments.map(i=>Zt(i)).join(" ");return t._name+(t._aliases[0]?
"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(e?" "+e:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,e){return e.visibleCommands(t).reduce((i,n)=>Math.
max(i,this.displayWidth(e.styleSubcommandTerm(e.subcommandTerm(n)))),0)}longestOptionTermLength(t,e){return e.visibleOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(
n)))),0)}longestGlobalOptionTermLength(t,e){return e.visibleGlobalOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(n)))),0)}longestArgumentTermLength(t,e){return e.
visibleArguments(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleArgumentTerm(e.argumentTerm(n)))),0)}commandUsage(t){let e=t._name;t._aliases[0]&&(e=e+"|"+t._aliases[0]);let i="";for(let n=t.parent;n;n=
n.parent)i=n.name()+" "+i;return i+e+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){let e=[];if(t.argChoices&&
e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==void 0&&(t.required||t.optional||t.isBoolean()&&typeof t.defaultValue=="boolean")&&e.push(`default: ${t.defaultValueDescription||
JSON.stringify(t.defaultValue)}`),t.presetArg!==void 0&&t.optional&&e.push(`preset: ${JSON.stringify(t.presetArg)}`),t.envVar!==void 0&&e.push(`env: ${t.envVar}`),e.length>0){let i=`(${e.join(", ")})`;
return t.description?`${t.description} ${i}`:i}return t.description}argumentDescription(t){let e=[];if(t.argChoices&&e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==
void 0&&e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),e.length>0){let i=`(${e.join(", ")})`;return t.description?`${t.description} ${i}`:i}return t.description}formatItemList(t,e,i){
return e.length===0?[]:[i.styleTitle(t),...e,""]}groupItems(t,e,i){let n=new Map;return t.forEach(s=>{let o=i(s);n.has(o)||n.set(o,[])}),e.forEach(s=>{let o=i(s);n.has(o)||n.set(o,[]),n.get(o).push(s)}),
n}formatHelp(t,e){let i=e.padWidth(t,e),n=e.helpWidth??80;function s(h,p){return e.formatItem(h,i,p,e)}let o=[`${e.styleTitle("Usage:")} ${e.styleUsage(e.commandUsage(t))}`,""],a=e.commandDescription(
t);a.length>0&&(o=o.concat([e.boxWrap(e.styleCommandDescription(a),n),""]));let u=e.visibleArguments(t).map(h=>s(e.styleArgumentTerm(e.argumentTerm(h)),e.styleArgumentDescription(e.argumentDescription(
h))));if(o=o.concat(this.formatItemList("Arguments:",u,e)),this.groupItems(t.options,e.visibleOptions(t),h=>h.helpGroupHeading??"Options:").forEach((h,p)=>{let F=h.map(v=>s(e.styleOptionTerm(e.optionTerm(
v)),e.styleOptionDescription(e.optionDescription(v))));o=o.concat(this.formatItemList(p,F,e))}),e.showGlobalOptions){let h=e.visibleGlobalOptions(t).map(p=>s(e.styleOptionTerm(e.optionTerm(p)),e.styleOptionDescription(
e.optionDescription(p))));o=o.concat(this.formatItemList("Global Options:",h,e))}return this.groupItems(t.commands,e.visibleCommands(t),h=>h.helpGroup()||"Commands:").forEach((h,p)=>{let F=h.map(v=>s(
e.styleSubcommandTerm(e.subcommandTerm(v)),e.styleSubcommandDescription(e.subcommandDescription(v))));o=o.concat(this.formatItemList(p,F,e))}),o.join(`
`)}displayWidth(t){return yt(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e==="[command]"?this.styleSubcommandText(e):e[0]==="["||e[0]===
"<"?this.styleArgumentText(e):this.styleCommandText(e)).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){
return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){
return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e[0]==="["||e[0]==="<"?this.styleArgumentText(e):this.styleSubcommandText(e)).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(
t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,e){return Math.max(e.longestOptionTermLength(t,e),e.longestGlobalOptionTermLength(
t,e),e.longestSubcommandTermLength(t,e),e.longestArgumentTermLength(t,e))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,e,i,n){let o=" ".repeat(2);if(!i)return o+t;let a=t.padEnd(e+t.length-
n.displayWidth(t)),u=2,l=(this.helpWidth??80)-e-u-2,h;return l<this.minWidthToWrap||n.preformatted(i)?h=i:h=n.boxWrap(i,l).replace(/\n/g,`
`+" ".repeat(e+u)),o+a+" ".repeat(u)+h.replace(/\n/g,`
${o}`)}boxWrap(t,e){if(e<this.minWidthToWrap)return t;let i=t.split(/\r\n|\n/),n=/[\s]*[^\s]+/g,s=[];return i.forEach(o=>{let a=o.match(n);if(a===null){s.push("");return}let u=[a.shift()],d=this.displayWidth(
u[0]);a.forEach(l=>{let h=this.displayWidth(l);if(d+h<=e){u.push(l),d+=h;return}s.push(u.join(""));let p=l.trimStart();u=[p],d=this.displayWidth(p)}),s.push(u.join(""))}),s.join(`
`)}};function yt(r){let t=/\x1b\[\d*(;\d*)*m/g;return r.replace(t,"")}Q.Help=Y;Q.stripColor=yt});var tt=E(Z=>{m();var{InvalidArgumentError:te}=T(),X=class{constructor(t,e){this.flags=t,this.description=e||"",this.required=t.includes("<"),this.optional=t.includes("["),this.variadic=/\w\.\.\.[>\]]$/.
test(t),this.mandatory=!1;let i=ee(t);this.short=i.shortFlag,this.long=i.longFlag,this.negate=!1,this.long&&(this.negate=this.long.startsWith("--no-")),this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.presetArg=void 0,this.envVar=void 0,this.parseArg=void 0,this.hidden=!1,this.argChoices=void 0,this.conflictsWith=[],this.implied=void 0,this.helpGroupHeading=void 0}default(t,e){return this.
defaultValue=t,this.defaultValueDescription=e,this}preset(t){return this.presetArg=t,this}conflicts(t){return this.conflictsWith=this.conflictsWith.concat(t),this}implies(t){let e=t;return typeof t=="\
string"&&(e={[t]:!0}),this.implied=Object.assign(this.implied||{},e),this}env(t){return this.envVar=t,this}argParser(t){return this.parseArg=t,this}makeOptionMandatory(t=!0){return this.mandatory=!!t,
this}hideHelp(t=!0){return this.hidden=!!t,this}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.
argChoices.includes(e))throw new te(`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}name(){return this.long?this.long.replace(/^--/,""):this.
short.replace(/^-/,"")}attributeName(){return this.negate?xt(this.name().replace(/^no-/,"")):xt(this.name())}helpGroup(t){return this.helpGroupHeading=t,this}is(t){return this.short===t||this.long===t}isBoolean(){
return!this.required&&!this.optional&&!this.negate}},z=class{constructor(t){this.positiveOptions=new Map,this.negativeOptions=new Map,this.dualOptions=new Set,t.forEach(e=>{e.negate?this.negativeOptions.
set(e.attributeName(),e):this.positiveOptions.set(e.attributeName(),e)}),this.negativeOptions.forEach((e,i)=>{this.positiveOptions.has(i)&&this.dualOptions.add(i)})}valueFromOption(t,e){let i=e.attributeName();
if(!this.dualOptions.has(i))return!0;let n=this.negativeOptions.get(i).presetArg,s=n!==void 0?n:!1;return e.negate===(s===t)}};function xt(r){return r.split("-").reduce((t,e)=>t+e[0].toUpperCase()+e.slice(
1))}function ee(r){let t,e,i=/^-[^-]$/,n=/^--[^-]/,s=r.split(/[ |,]+/).concat("guard");if(i.test(s[0])&&(t=s.shift()),n.test(s[0])&&(e=s.shift()),!t&&i.test(s[0])&&(t=s.shift()),!t&&n.test(s[0])&&(t=e,
e=s.shift()),s[0].startsWith("-")){let o=s[0],a=`option creation failed due to '${o}' in option flags '${r}'`;throw/^-[^-][^-]/.test(o)?new Error(`${a}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`):i.test(o)?new Error(`${a}
- too many short flags`):n.test(o)?new Error(`${a}
- too many long flags`):new Error(`${a}
- unrecognised flag format`)}if(t===void 0&&e===void 0)throw new Error(`option creation failed due to no flags found in '${r}'.`);return{shortFlag:t,longFlag:e}}Z.Option=X;Z.DualOptions=z});var vt=E(At=>{m();function ie(r,t){if(Math.abs(r.length-t.length)>3)return Math.max(r.length,t.length);let e=[];for(let i=0;i<=r.length;i++)e[i]=[i];for(let i=0;i<=t.length;i++)e[0][i]=i;for(let i=1;i<=
t.length;i++)for(let n=1;n<=r.length;n++){let s=1;r[n-1]===t[i-1]?s=0:s=1,e[n][i]=Math.min(e[n-1][i]+1,e[n][i-1]+1,e[n-1][i-1]+s),n>1&&i>1&&r[n-1]===t[i-2]&&r[n-2]===t[i-1]&&(e[n][i]=Math.min(e[n][i],
e[n-2][i-2]+1))}return e[r.length][t.length]}function ne(r,t){if(!t||t.length===0)return"";t=Array.from(new Set(t));let e=r.startsWith("--");e&&(r=r.slice(2),t=t.map(o=>o.slice(2)));let i=[],n=3,s=.4;
return t.forEach(o=>{if(o.length<=1)return;let a=ie(r,o),u=Math.max(r.length,o.length);(u-a)/u>s&&(a<n?(n=a,i=[o]):a===n&&i.push(o))}),i.sort((o,a)=>o.localeCompare(a)),e&&(i=i.map(o=>`--${o}`)),i.length>
1?`
(Did you mean one of ${i.join(", ")}?)`:i.length===1?`
(Did you mean ${i[0]}?)`:""}At.suggestSimilar=ne});var St=E(rt=>{m();var se=k("node:events").EventEmitter,et=k("node:child_process"),b=k("node:path"),j=k("node:fs"),c=k("node:process"),{Argument:re,humanReadableArgName:oe}=D(),{CommanderError:it}=T(),
{Help:ae,stripColor:le}=K(),{Option:Et,DualOptions:he}=tt(),{suggestSimilar:Ft}=vt(),nt=class r extends se{constructor(t){super(),this.commands=[],this.options=[],this.parent=null,this._allowUnknownOption=
!1,this._allowExcessArguments=!1,this.registeredArguments=[],this._args=this.registeredArguments,this.args=[],this.rawArgs=[],this.processedArgs=[],this._scriptPath=null,this._name=t||"",this._optionValues=
{},this._optionValueSources={},this._storeOptionsAsProperties=!1,this._actionHandler=null,this._executableHandler=!1,this._executableFile=null,this._executableDir=null,this._defaultCommandName=null,this.
_exitCallback=null,this._aliases=[],this._combineFlagAndOptionalValue=!0,this._description="",this._summary="",this._argsDescription=void 0,this._enablePositionalOptions=!1,this._passThroughOptions=!1,
this._lifeCycleHooks={},this._showHelpAfterError=!1,this._showSuggestionAfterError=!0,this._savedState=null,this._outputConfiguration={writeOut:e=>c.stdout.write(e),writeErr:e=>c.stderr.write(e),outputError:(e,i)=>i(
e),getOutHelpWidth:()=>c.stdout.isTTY?c.stdout.columns:void 0,getErrHelpWidth:()=>c.stderr.isTTY?c.stderr.columns:void 0,getOutHasColors:()=>st()??(c.stdout.isTTY&&c.stdout.hasColors?.()),getErrHasColors:()=>st()??
(c.stderr.isTTY&&c.stderr.hasColors?.()),stripColor:e=>le(e)},this._hidden=!1,this._helpOption=void 0,this._addImplicitHelpCommand=void 0,this._helpCommand=void 0,this._helpConfiguration={},this._helpGroupHeading=
void 0,this._defaultCommandGroup=void 0,this._defaultOptionGroup=void 0}copyInheritedSettings(t){return this._outputConfiguration=t._outputConfiguration,this._helpOption=t._helpOption,this._helpCommand=
t._helpCommand,this._helpConfiguration=t._helpConfiguration,this._exitCallback=t._exitCallback,this._storeOptionsAsProperties=t._storeOptionsAsProperties,this._combineFlagAndOptionalValue=t._combineFlagAndOptionalValue,
this._allowExcessArguments=t._allowExcessArguments,this._enablePositionalOptions=t._enablePositionalOptions,this._showHelpAfterError=t._showHelpAfterError,this._showSuggestionAfterError=t._showSuggestionAfterError,
this}_getCommandAndAncestors(){let t=[];for(let e=this;e;e=e.parent)t.push(e);return t}command(t,e,i){let n=e,s=i;typeof n=="object"&&n!==null&&(s=n,n=null),s=s||{};let[,o,a]=t.match(/([^ ]+) *(.*)/),
u=this.createCommand(o);return n&&(u.description(n),u._executableHandler=!0),s.isDefault&&(this._defaultCommandName=u._name),u._hidden=!!(s.noHelp||s.hidden),u._executableFile=s.executableFile||null,a&&
u.arguments(a),this._registerCommand(u),u.parent=this,u.copyInheritedSettings(this),n?this:u}createCommand(t){return new r(t)}createHelp(){return Object.assign(new ae,this.configureHelp())}configureHelp(t){
return t===void 0?this._helpConfiguration:(this._helpConfiguration=t,this)}configureOutput(t){return t===void 0?this._outputConfiguration:(this._outputConfiguration={...this._outputConfiguration,...t},
this)}showHelpAfterError(t=!0){return typeof t!="string"&&(t=!!t),this._showHelpAfterError=t,this}showSuggestionAfterError(t=!0){return this._showSuggestionAfterError=!!t,this}addCommand(t,e){if(!t._name)
throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);return e=e||{},e.isDefault&&(this._defaultCommandName=t._name),(e.noHelp||e.hidden)&&(t._hidden=!0),this._registerCommand(t),t.parent=this,
t._checkForBrokenPassThrough(),this}createArgument(t,e){return new re(t,e)}argument(t,e,i,n){let s=this.createArgument(t,e);return typeof i=="function"?s.default(n).argParser(i):s.default(i),this.addArgument(
s),this}arguments(t){return t.trim().split(/ +/).forEach(e=>{this.argument(e)}),this}addArgument(t){let e=this.registeredArguments.slice(-1)[0];if(e?.variadic)throw new Error(`only the last argument c\
an be variadic '${e.name()}'`);if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`);return this.registeredArguments.
push(t),this}helpCommand(t,e){if(typeof t=="boolean")return this._addImplicitHelpCommand=t,t&&this._defaultCommandGroup&&this._initCommandGroup(this._getHelpCommand()),this;let i=t??"help [command]",[
,n,s]=i.match(/([^ ]+) *(.*)/),o=e??"display help for command",a=this.createCommand(n);return a.helpOption(!1),s&&a.arguments(s),o&&a.description(o),this._addImplicitHelpCommand=!0,this._helpCommand=a,
(t||e)&&this._initCommandGroup(a),this}addHelpCommand(t,e){return typeof t!="object"?(this.helpCommand(t,e),this):(this._addImplicitHelpCommand=!0,this._helpCommand=t,this._initCommandGroup(t),this)}_getHelpCommand(){
return this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))?(this._helpCommand===void 0&&this.helpCommand(void 0,void 0),this._helpCommand):null}hook(t,e){
let i=["preSubcommand","preAction","postAction"];if(!i.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.
Expecting one of '${i.join("', '")}'`);return this._lifeCycleHooks[t]?this._lifeCycleHooks[t].push(e):this._lifeCycleHooks[t]=[e],this}exitOverride(t){return t?this._exitCallback=t:this._exitCallback=
e=>{if(e.code!=="commander.executeSubCommandAsync")throw e},this}_exit(t,e,i){this._exitCallback&&this._exitCallback(new it(t,e,i)),c.exit(t)}action(t){let e=i=>{let n=this.registeredArguments.length,
s=i.slice(0,n);return this._storeOptionsAsProperties?s[n]=this:s[n]=this.opts(),s.push(this),t.apply(this,s)};return this._actionHandler=e,this}createOption(t,e){return new Et(t,e)}_callParseArg(t,e,i,n){
try{return t.parseArg(e,i)}catch(s){if(s.code==="commander.invalidArgument"){let o=`${n} ${s.message}`;this.error(o,{exitCode:s.exitCode,code:s.code})}throw s}}_registerOption(t){let e=t.short&&this._findOption(
t.short)||t.long&&this._findOption(t.long);if(e){let i=t.long&&this._findOption(t.long)?t.long:t.short;throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due t\
o conflicting flag '${i}'
-  already used by option '${e.flags}'`)}this._initOptionGroup(t),this.options.push(t)}_registerCommand(t){let e=n=>[n.name()].concat(n.aliases()),i=e(t).find(n=>this._findCommand(n));if(i){let n=e(this.
_findCommand(i)).join("|"),s=e(t).join("|");throw new Error(`cannot add command '${s}' as already have command '${n}'`)}this._initCommandGroup(t),this.commands.push(t)}addOption(t){this._registerOption(
t);let e=t.name(),i=t.attributeName();if(t.negate){let s=t.long.replace(/^--no-/,"--");this._findOption(s)||this.setOptionValueWithSource(i,t.defaultValue===void 0?!0:t.defaultValue,"default")}else t.
defaultValue!==void 0&&this.setOptionValueWithSource(i,t.defaultValue,"default");let n=(s,o,a)=>{s==null&&t.presetArg!==void 0&&(s=t.presetArg);let u=this.getOptionValue(i);s!==null&&t.parseArg?s=this.
_callParseArg(t,s,u,o):s!==null&&t.variadic&&(s=t._collectValue(s,u)),s==null&&(t.negate?s=!1:t.isBoolean()||t.optional?s=!0:s=""),this.setOptionValueWithSource(i,s,a)};return this.on("option:"+e,s=>{
let o=`error: option '${t.flags}' argument '${s}' is invalid.`;n(s,o,"cli")}),t.envVar&&this.on("optionEnv:"+e,s=>{let o=`error: option '${t.flags}' value '${s}' from env '${t.envVar}' is invalid.`;n(
s,o,"env")}),this}_optionEx(t,e,i,n,s){if(typeof e=="object"&&e instanceof Et)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");let o=this.createOption(
e,i);if(o.makeOptionMandatory(!!t.mandatory),typeof n=="function")o.default(s).argParser(n);else if(n instanceof RegExp){let a=n;n=(u,d)=>{let l=a.exec(u);return l?l[0]:d},o.default(s).argParser(n)}else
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
_optionValues},this._optionValueSources={...this._savedState._optionValueSources},this.args=[],this.processedArgs=[]}_checkForMissingExecutable(t,e,i){if(j.existsSync(t))return;let n=e?`searched for l\
ocal subcommand relative to directory '${e}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory",s=`'${t}' does not exist
 - if '${i}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${n}`;throw new Error(s)}_executeSubCommand(t,e){e=e.slice();let i=!1,n=[".js",".ts",".tsx",".mjs",".cjs"];function s(l,h){let p=b.resolve(l,h);if(j.existsSync(p))return p;if(n.includes(b.extname(h)))
return;let F=n.find(v=>j.existsSync(`${p}${v}`));if(F)return`${p}${F}`}this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let o=t._executableFile||`${this._name}-${t._name}`,a=this.
_executableDir||"";if(this._scriptPath){let l;try{l=j.realpathSync(this._scriptPath)}catch{l=this._scriptPath}a=b.resolve(b.dirname(l),a)}if(a){let l=s(a,o);if(!l&&!t._executableFile&&this._scriptPath){
let h=b.basename(this._scriptPath,b.extname(this._scriptPath));h!==this._name&&(l=s(a,`${h}-${t._name}`))}o=l||o}i=n.includes(b.extname(o));let u;c.platform!=="win32"?i?(e.unshift(o),e=kt(c.execArgv).
concat(e),u=et.spawn(c.argv[0],e,{stdio:"inherit"})):u=et.spawn(o,e,{stdio:"inherit"}):(this._checkForMissingExecutable(o,a,t._name),e.unshift(o),e=kt(c.execArgv).concat(e),u=et.spawn(c.execPath,e,{stdio:"\
inherit"})),u.killed||["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"].forEach(h=>{c.on(h,()=>{u.killed===!1&&u.exitCode===null&&u.kill(h)})});let d=this._exitCallback;u.on("close",l=>{l=l??1,d?d(new it(
l,"commander.executeSubCommandAsync","(close)")):c.exit(l)}),u.on("error",l=>{if(l.code==="ENOENT")this._checkForMissingExecutable(o,a,t._name);else if(l.code==="EACCES")throw new Error(`'${o}' not ex\
ecutable`);if(!d)c.exit(1);else{let h=new it(1,"commander.executeSubCommandAsync","(error)");h.nestedError=l,d(h)}}),this.runningCommand=u}_dispatchSubcommand(t,e,i){let n=this._findCommand(t);n||this.
help({error:!0}),n._prepareForParse();let s;return s=this._chainOrCallSubCommandHook(s,n,"preSubcommand"),s=this._chainOrCall(s,()=>{if(n._executableHandler)this._executeSubCommand(n,e.concat(i));else
return n._parseCommand(e,i)}),s}_dispatchHelpCommand(t){t||this.help();let e=this._findCommand(t);return e&&!e._executableHandler&&e.help(),this._dispatchSubcommand(t,[],[this._getHelpOption()?.long??
this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,e)=>{t.required&&this.args[e]==null&&this.missingArgument(t.name())}),!(this.registeredArguments.
length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)&&this.args.length>this.registeredArguments.length&&this._excessArguments(this.args)}_processArguments(){let t=(i,n,s)=>{
let o=n;if(n!==null&&i.parseArg){let a=`error: command-argument value '${n}' is invalid for argument '${i.name()}'.`;o=this._callParseArg(i,n,s,a)}return o};this._checkNumberOfArguments();let e=[];this.
registeredArguments.forEach((i,n)=>{let s=i.defaultValue;i.variadic?n<this.args.length?(s=this.args.slice(n),i.parseArg&&(s=s.reduce((o,a)=>t(i,a,o),i.defaultValue))):s===void 0&&(s=[]):n<this.args.length&&
(s=this.args[n],i.parseArg&&(s=t(i,s,i.defaultValue))),e[n]=s}),this.processedArgs=e}_chainOrCall(t,e){return t?.then&&typeof t.then=="function"?t.then(()=>e()):e()}_chainOrCallHooks(t,e){let i=t,n=[];
return this._getCommandAndAncestors().reverse().filter(s=>s._lifeCycleHooks[e]!==void 0).forEach(s=>{s._lifeCycleHooks[e].forEach(o=>{n.push({hookedCommand:s,callback:o})})}),e==="postAction"&&n.reverse(),
n.forEach(s=>{i=this._chainOrCall(i,()=>s.callback(s.hookedCommand,this))}),i}_chainOrCallSubCommandHook(t,e,i){let n=t;return this._lifeCycleHooks[i]!==void 0&&this._lifeCycleHooks[i].forEach(s=>{n=this.
_chainOrCall(n,()=>s(this,e))}),n}_parseCommand(t,e){let i=this.parseOptions(e);if(this._parseOptionsEnv(),this._parseOptionsImplied(),t=t.concat(i.operands),e=i.unknown,this.args=t.concat(e),t&&this.
_findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),e);if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1]);if(this._defaultCommandName)
return this._outputHelpIfRequested(e),this._dispatchSubcommand(this._defaultCommandName,t,e);this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName&&this.help({error:!0}),
this._outputHelpIfRequested(i.unknown),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let n=()=>{i.unknown.length>0&&this.unknownOption(i.unknown[0])},s=`command:${this.name()}`;
if(this._actionHandler){n(),this._processArguments();let o;return o=this._chainOrCallHooks(o,"preAction"),o=this._chainOrCall(o,()=>this._actionHandler(this.processedArgs)),this.parent&&(o=this._chainOrCall(
o,()=>{this.parent.emit(s,t,e)})),o=this._chainOrCallHooks(o,"postAction"),o}if(this.parent?.listenerCount(s))n(),this._processArguments(),this.parent.emit(s,t,e);else if(t.length){if(this._findCommand(
"*"))return this._dispatchSubcommand("*",t,e);this.listenerCount("command:*")?this.emit("command:*",t,e):this.commands.length?this.unknownCommand():(n(),this._processArguments())}else this.commands.length?
(n(),this.help({error:!0})):(n(),this._processArguments())}_findCommand(t){if(t)return this.commands.find(e=>e._name===t||e._aliases.includes(t))}_findOption(t){return this.options.find(e=>e.is(t))}_checkForMissingMandatoryOptions(){
this._getCommandAndAncestors().forEach(t=>{t.options.forEach(e=>{e.mandatory&&t.getOptionValue(e.attributeName())===void 0&&t.missingMandatoryOptionValue(e)})})}_checkForConflictingLocalOptions(){let t=this.
options.filter(i=>{let n=i.attributeName();return this.getOptionValue(n)===void 0?!1:this.getOptionValueSource(n)!=="default"});t.filter(i=>i.conflictsWith.length>0).forEach(i=>{let n=t.find(s=>i.conflictsWith.
includes(s.attributeName()));n&&this._conflictingOption(i,n)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){let e=[],
i=[],n=e;function s(l){return l.length>1&&l[0]==="-"}let o=l=>/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(l)?!this._getCommandAndAncestors().some(h=>h.options.map(p=>p.short).some(p=>/^-\d$/.test(p))):!1,a=null,
u=null,d=0;for(;d<t.length||u;){let l=u??t[d++];if(u=null,l==="--"){n===i&&n.push(l),n.push(...t.slice(d));break}if(a&&(!s(l)||o(l))){this.emit(`option:${a.name()}`,l);continue}if(a=null,s(l)){let h=this.
_findOption(l);if(h){if(h.required){let p=t[d++];p===void 0&&this.optionMissingArgument(h),this.emit(`option:${h.name()}`,p)}else if(h.optional){let p=null;d<t.length&&(!s(t[d])||o(t[d]))&&(p=t[d++]),
this.emit(`option:${h.name()}`,p)}else this.emit(`option:${h.name()}`);a=h.variadic?h:null;continue}}if(l.length>2&&l[0]==="-"&&l[1]!=="-"){let h=this._findOption(`-${l[1]}`);if(h){h.required||h.optional&&
this._combineFlagAndOptionalValue?this.emit(`option:${h.name()}`,l.slice(2)):(this.emit(`option:${h.name()}`),u=`-${l.slice(2)}`);continue}}if(/^--[^=]+=/.test(l)){let h=l.indexOf("="),p=this._findOption(
l.slice(0,h));if(p&&(p.required||p.optional)){this.emit(`option:${p.name()}`,l.slice(h+1));continue}}if(n===e&&s(l)&&!(this.commands.length===0&&o(l))&&(n=i),(this._enablePositionalOptions||this._passThroughOptions)&&
e.length===0&&i.length===0){if(this._findCommand(l)){e.push(l),i.push(...t.slice(d));break}else if(this._getHelpCommand()&&l===this._getHelpCommand().name()){e.push(l,...t.slice(d));break}else if(this.
_defaultCommandName){i.push(l,...t.slice(d));break}}if(this._passThroughOptions){n.push(l,...t.slice(d));break}n.push(l)}return{operands:e,unknown:i}}opts(){if(this._storeOptionsAsProperties){let t={},
e=this.options.length;for(let i=0;i<e;i++){let n=this.options[i].attributeName();t[n]=n===this._versionOptionName?this._version:this[n]}return t}return this._optionValues}optsWithGlobals(){return this.
_getCommandAndAncestors().reduce((t,e)=>Object.assign(t,e.opts()),{})}error(t,e){this._outputConfiguration.outputError(`${t}
`,this._outputConfiguration.writeErr),typeof this._showHelpAfterError=="string"?this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`):this._showHelpAfterError&&(this._outputConfiguration.writeErr(`
`),this.outputHelp({error:!0}));let i=e||{},n=i.exitCode||1,s=i.code||"commander.error";this._exit(n,s,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in c.env){let e=t.attributeName();
(this.getOptionValue(e)===void 0||["default","config","env"].includes(this.getOptionValueSource(e)))&&(t.required||t.optional?this.emit(`optionEnv:${t.name()}`,c.env[t.envVar]):this.emit(`optionEnv:${t.
name()}`))}})}_parseOptionsImplied(){let t=new he(this.options),e=i=>this.getOptionValue(i)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(i));this.options.filter(i=>i.implied!==void 0&&
e(i.attributeName())&&t.valueFromOption(this.getOptionValue(i.attributeName()),i)).forEach(i=>{Object.keys(i.implied).filter(n=>!e(n)).forEach(n=>{this.setOptionValueWithSource(n,i.implied[n],"implied")})})}missingArgument(t){
let e=`error: missing required argument '${t}'`;this.error(e,{code:"commander.missingArgument"})}optionMissingArgument(t){let e=`error: option '${t.flags}' argument missing`;this.error(e,{code:"comman\
der.optionMissingArgument"})}missingMandatoryOptionValue(t){let e=`error: required option '${t.flags}' not specified`;this.error(e,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(t,e){
let i=o=>{let a=o.attributeName(),u=this.getOptionValue(a),d=this.options.find(h=>h.negate&&a===h.attributeName()),l=this.options.find(h=>!h.negate&&a===h.attributeName());return d&&(d.presetArg===void 0&&
u===!1||d.presetArg!==void 0&&u===d.presetArg)?d:l||o},n=o=>{let a=i(o),u=a.attributeName();return this.getOptionValueSource(u)==="env"?`environment variable '${a.envVar}'`:`option '${a.flags}'`},s=`e\
rror: ${n(t)} cannot be used with ${n(e)}`;this.error(s,{code:"commander.conflictingOption"})}unknownOption(t){if(this._allowUnknownOption)return;let e="";if(t.startsWith("--")&&this._showSuggestionAfterError){
let n=[],s=this;do{let o=s.createHelp().visibleOptions(s).filter(a=>a.long).map(a=>a.long);n=n.concat(o),s=s.parent}while(s&&!s._enablePositionalOptions);e=Ft(t,n)}let i=`error: unknown option '${t}'${e}`;
this.error(i,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)return;let e=this.registeredArguments.length,i=e===1?"":"s",s=`error: too many arguments${this.parent?`\
 for '${this.name()}'`:""}. Expected ${e} argument${i} but got ${t.length}.`;this.error(s,{code:"commander.excessArguments"})}unknownCommand(){let t=this.args[0],e="";if(this._showSuggestionAfterError){
let n=[];this.createHelp().visibleCommands(this).forEach(s=>{n.push(s.name()),s.alias()&&n.push(s.alias())}),e=Ft(t,n)}let i=`error: unknown command '${t}'${e}`;this.error(i,{code:"commander.unknownCo\
mmand"})}version(t,e,i){if(t===void 0)return this._version;this._version=t,e=e||"-V, --version",i=i||"output the version number";let n=this.createOption(e,i);return this._versionOptionName=n.attributeName(),
this._registerOption(n),this.on("option:"+n.name(),()=>{this._outputConfiguration.writeOut(`${t}
`),this._exit(0,"commander.version",t)}),this}description(t,e){return t===void 0&&e===void 0?this._description:(this._description=t,e&&(this._argsDescription=e),this)}summary(t){return t===void 0?this.
_summary:(this._summary=t,this)}alias(t){if(t===void 0)return this._aliases[0];let e=this;if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler&&(e=this.commands[this.commands.
length-1]),t===e._name)throw new Error("Command alias can't be the same as its name");let i=this.parent?._findCommand(t);if(i){let n=[i.name()].concat(i.aliases()).join("|");throw new Error(`cannot ad\
d alias '${t}' to command '${this.name()}' as already have command '${n}'`)}return e._aliases.push(t),this}aliases(t){return t===void 0?this._aliases:(t.forEach(e=>this.alias(e)),this)}usage(t){if(t===
void 0){if(this._usage)return this._usage;let e=this.registeredArguments.map(i=>oe(i));return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.
registeredArguments.length?e:[]).join(" ")}return this._usage=t,this}name(t){return t===void 0?this._name:(this._name=t,this)}helpGroup(t){return t===void 0?this._helpGroupHeading??"":(this._helpGroupHeading=
t,this)}commandsGroup(t){return t===void 0?this._defaultCommandGroup??"":(this._defaultCommandGroup=t,this)}optionsGroup(t){return t===void 0?this._defaultOptionGroup??"":(this._defaultOptionGroup=t,this)}_initOptionGroup(t){
this._defaultOptionGroup&&!t.helpGroupHeading&&t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){this._defaultCommandGroup&&!t.helpGroup()&&t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){
return this._name=b.basename(t,b.extname(t)),this}executableDir(t){return t===void 0?this._executableDir:(this._executableDir=t,this)}helpInformation(t){let e=this.createHelp(),i=this._getOutputContext(
t);e.prepareContext({error:i.error,helpWidth:i.helpWidth,outputHasColors:i.hasColors});let n=e.formatHelp(this,e);return i.hasColors?n:this._outputConfiguration.stripColor(n)}_getOutputContext(t){t=t||
{};let e=!!t.error,i,n,s;return e?(i=a=>this._outputConfiguration.writeErr(a),n=this._outputConfiguration.getErrHasColors(),s=this._outputConfiguration.getErrHelpWidth()):(i=a=>this._outputConfiguration.
writeOut(a),n=this._outputConfiguration.getOutHasColors(),s=this._outputConfiguration.getOutHelpWidth()),{error:e,write:a=>(n||(a=this._outputConfiguration.stripColor(a)),i(a)),hasColors:n,helpWidth:s}}outputHelp(t){
let e;typeof t=="function"&&(e=t,t=void 0);let i=this._getOutputContext(t),n={error:i.error,write:i.write,command:this};this._getCommandAndAncestors().reverse().forEach(o=>o.emit("beforeAllHelp",n)),this.
emit("beforeHelp",n);let s=this.helpInformation({error:i.error});if(e&&(s=e(s),typeof s!="string"&&!Buffer.isBuffer(s)))throw new Error("outputHelp callback must return a string or a Buffer");i.write(
s),this._getHelpOption()?.long&&this.emit(this._getHelpOption().long),this.emit("afterHelp",n),this._getCommandAndAncestors().forEach(o=>o.emit("afterAllHelp",n))}helpOption(t,e){return typeof t=="boo\
lean"?(t?(this._helpOption===null&&(this._helpOption=void 0),this._defaultOptionGroup&&this._initOptionGroup(this._getHelpOption())):this._helpOption=null,this):(this._helpOption=this.createOption(t??
"-h, --help",e??"display help for command"),(t||e)&&this._initOptionGroup(this._helpOption),this)}_getHelpOption(){return this._helpOption===void 0&&this.helpOption(void 0,void 0),this._helpOption}addHelpOption(t){
return this._helpOption=t,this._initOptionGroup(t),this}help(t){this.outputHelp(t);let e=Number(c.exitCode??0);e===0&&t&&typeof t!="function"&&t.error&&(e=1),this._exit(e,"commander.help","(outputHelp\
)")}addHelpText(t,e){let i=["beforeAll","before","after","afterAll"];if(!i.includes(t))throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${i.join("', '")}'`);let n=`${t}Help`;return this.on(n,s=>{let o;typeof e=="function"?o=e({error:s.error,command:s.command}):o=e,o&&s.write(`${o}
`)}),this}_outputHelpIfRequested(t){let e=this._getHelpOption();e&&t.find(n=>e.is(n))&&(this.outputHelp(),this._exit(0,"commander.helpDisplayed","(outputHelp)"))}};function kt(r){return r.map(t=>{if(!t.
startsWith("--inspect"))return t;let e,i="127.0.0.1",n="9229",s;return(s=t.match(/^(--inspect(-brk)?)$/))!==null?e=s[1]:(s=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null?(e=s[1],/^\d+$/.test(s[3])?
n=s[3]:i=s[3]):(s=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null&&(e=s[1],i=s[3],n=s[4]),e&&n!=="0"?`${e}=${i}:${parseInt(n)+1}`:t})}function st(){if(c.env.NO_COLOR||c.env.FORCE_COLOR==="\
0"||c.env.FORCE_COLOR==="false")return!1;if(c.env.FORCE_COLOR||c.env.CLICOLOR_FORCE!==void 0)return!0}rt.Command=nt;rt.useColor=st});var Vt=E(O=>{m();var{Argument:Tt}=D(),{Command:ot}=St(),{CommanderError:ue,InvalidArgumentError:$t}=T(),{Help:me}=K(),{Option:Ht}=tt();O.program=new ot;O.createCommand=r=>new ot(r);O.createOption=(r,t)=>new Ht(
r,t);O.createArgument=(r,t)=>new Tt(r,t);O.Command=ot;O.Option=Ht;O.Argument=Tt;O.Help=me;O.CommanderError=ue;O.InvalidArgumentError=$t;O.InvalidOptionArgumentError=$t});m();m();m();var Pt=Kt(Vt(),1),{program:De,createCommand:je,createArgument:Ie,createOption:Ge,CommanderError:at,InvalidArgumentError:lt,InvalidOptionArgumentError:Ne,Command:Wt,Argument:Re,Option:C,Help:Le}=Pt.default;m();m();function I(r){return r.option("--repo <dir>","the repository (default: the current folder)")}function w(r){return I(r).option("--head <ref>","the commit to look at (default: the work tree)").option("-\
-config <file>","a config file to use instead of .stitchgate/config.yaml").option("--manifest <file>","a dbt manifest.json, for real schemas and installed packages' models").option("--cache-dir <dir>",
"where to keep the cache (default: inside the git folder)").option("--no-cache","neither read nor write the cache").option("--no-plugins","run none of the plugins that the config lists")}function y(){
return new C("--format <format>","how to print the result").choices(["text","json"]).default("text")}function g(r,...t){return r.addHelpText("after",`
Example:
${t.map(e=>`  $ stitchgate ${e}`).join(`
`)}`)}function $(r){let t=Number(r);if(r.trim()!==""&&t>=0&&t<=1)return t;throw new lt("Give a number from 0 to 1.")}function G(r){if(/^[1-9]\d*$/.test(r))return Number(r);throw new lt("Give a whole n\
umber from 1.")}m();function x({data:r,lines:t},{format:e},i){i.out(e==="json"?ct({schemaVersion:1,...r}):`${t.map(S).join(`
`)}
`)}function N(r,{output:t},e){t===void 0?e.out(r):bt(t,r,"Choose another --output.")}m();var R={blocked:1,couldNotRun:2};m();function L(r){return r.option("--base <ref>","what the change is to be merged into (default: the default branch)").addOption(new C("--staged","look at the index instead of the work tree").conflicts("h\
ead")).option("--plan <file>","the output of `terraform show -json`, to add its deletes and replacements").addOption(new C("--config-from <side>","whose config and suppressions count").choices(["head",
"base"]))}function q(r){return r.addOption(new C("--fail-on <level>","what blocks").choices(["error","warning","never"])).option("--min-confidence <number>","an error below this is only a warning",$).
option("--link-confidence <number>","a match of names below this is no link",$).addOption(new C("--uncovered <action>","what to do where a layer uses what is in none").choices(["ignore","report","fail"]))}
function H(r){let{failOn:t,minConfidence:e,linkConfidence:i,uncovered:n}=r;return{...r,overrides:{failOn:t,minConfidence:e,linkConfidence:i,uncovered:n}}}function It(r,t){let e=r.command("check").description("judge a change: exit 1 if it breaks a contract");g(Dt(L(e)),"check","check --base main --head my-branch --format sarif --output out.sarif").action(
n=>jt("check",n,t));let i=r.command("scan").description("audit the whole repository for what is already broken");g(Dt(i),"scan --fail-on never").action(n=>jt("scan",n,t))}function Dt(r){let t=ft.join(
", ");return q(w(r)).option("--format <format>",`how to print the report: ${t}, or a plugin's`,"text").option("--output <file>","write the report to a file instead of stdout").option("--show-low","lis\
t the LOW band of the blast radius too")}async function jt(r,t,e){let{format:i,output:n,showLow:s}=t,o=H(t),a=await wt(i,o,r),u=await{check:_t,scan:Ot}[r](o),d=a.format(u,{showLow:s,color:e.color&&n===
void 0});N(d,t,e),u.verdict==="block"&&e.exitWith(R.blocked)}m();function Nt(r,t){let e=r.command("export").description("write a snapshot of what this repository provides and needs, without values");g(Gt(e),"export --head main --output payments.json").addOption(new C(
"--format <format>","how to write it").choices(["json"]).default("json")).option("--output <file>","write the snapshot to a file instead of stdout").action(async n=>{let{exportSnapshot:s}=await import("./export-55VPFHN6.js");
N(await s(n),n,t)});let i=r.command("publish").description(`put the snapshot of a commit (default: HEAD) in the store at ${gt}`);g(Gt(i),"publish --head origin/main").addOption(y()).option("--force","\
replace what is stored even if it looks newer, as after a force push").action(async n=>{let{describePublished:s,publishSnapshot:o}=await import("./publish-WWHY3QCJ.js"),a=await o(n);x({data:a,lines:[
s(a)]},n,t)})}function Gt(r){return w(r).option("--name <name>","what to call this repository (default: repo_name in the config, or the name in origin's URL)")}m();m();var A="an id such as env:DB_HOST or infra:db_host, or a file";function _(r,t,e,...i){let n=w(r.command(t).description(e)).addOption(y());return g(n,...i)}function Rt(r,t){let e=async(n,s)=>{x(await s(await import("./layers-OJ3UHHGT.js")),n,t)},i=r.command("layers").description("look into the architecture rules");g(i,"layers members Web","layers be\
tween Web Data"),_(i,"members","list what is in a layer, or in each","layers members Web").argument("[layer]").action((n,s)=>e(s,o=>o.members(n,s))),_(i,"of","list the layers that something is in","la\
yers of src/web/app.ts").argument("<id>",A).action((n,s)=>e(s,o=>o.layersOf(n,s))),_(i,"unassigned","list what is in no layer","layers unassigned").action(n=>e(n,s=>s.unassigned(n))),_(i,"between","li\
st what one layer uses of another","layers between Web Data").argument("<from>").argument("[to]","the default is every other layer").action((n,s,o)=>e(o,a=>a.between(n,s,o))),_(i,"unused","list the al\
lowances that nothing needs","layers unused").action(n=>e(n,s=>s.unused(n))),_(r,"baseline","let today's layer violations stand","baseline").action(n=>e(n,s=>s.writeBaseline(n)))}function Lt(r,t){let e=w(
r.command("graph").description("draw what depends on what"));g(e,"graph --by-layer","graph env:DB_HOST --max-depth 2 --format dot").argument("[id...]",`draw only what surrounds these: ${A}`).addOption(
new C("--format <format>","how to print it").choices(["mermaid","dot","json","html"]).default("mermaid")).addOption(new C("--by-layer","draw each layer as one node").conflicts(["layer","maxDepth"])).option(
"--layer <name>","draw only the members of one layer").option("--max-depth <links>","follow at most this many links from each id",G).action(async(i,n)=>{n.byLayer&&i.length>0&&e.error("error: --by-lay\
er takes no id");let{drawGraph:s}=await import("./graph-YPGPWL3Q.js");t.out(await s(i,n))})}m();var V=()=>import("./setup-E7ANS666.js");function Mt(r,t){let e=r.command("init").description("write a config and a workflow, and tell what was found");g(I(e).addOption(y()),"init").action(async s=>{
let{init:o,setupLines:a}=await V();P(await o(s),a,s,t)});let i=r.command("stats").description("show which deployments are bound to code, and why not");g(w(i).addOption(y()),"stats","stats --head main \
--format json").action(async s=>{let{coverageOf:o,coverageLines:a}=await V();P(await Ct(s,o),a,s,t)});let n=r.command("suppress").description("silence findings and inferred links");de(g(n,"suppress li\
st"),t)}function de(r,t){let e=(i,n,s)=>g(I(r.command(i).description(n)).addOption(y()),s);e("add","silence what lies between two ids or patterns, in either order","suppress add --source 'env:*_ID' --\
target 'infra:*' --reason 'Ids are not infrastructure'").requiredOption("--source <pattern>","one end (may be repeated)",qt).requiredOption("--target <pattern>","the other end (may be repeated)",qt).requiredOption(
"--reason <text>","why it is safe to silence").option("--rule <rule>","only this finding's rule or stitching rule").option("--expires <date>","the last day on which it applies, as YYYY-MM-DD").action(
async i=>{let{addSuppression:n,suppressionLines:s}=await V();P(await n(i),s,i,t)}),e("list","show the suppressions","suppress list --format json").action(async i=>{let{listSuppressions:n,suppressionLines:s}=await V();
P(n(i),s,i,t)}),e("remove","delete a suppression","suppress remove --id 3f9a1c2e").requiredOption("--id <id>","as `suppress list` shows it").action(async i=>{let{removeSuppression:n,suppressionLines:s}=await V();
P(n(i),s,i,t)})}function qt(r,t=[]){return[...t,r]}function P(r,t,e,i){x({data:r,lines:t(r)},e,i)}m();function Bt(r,t){let e=async(i,n)=>{x(await n(await import("./commands-QHIJ7MGD.js")),i,t)};for(let i of[pe,ce,fe,ge,_e])i(r,e)}function pe(r,t){let e=_(r,"explain","show the evidence for a finding\
, or for the link between two things","explain env:PAYMENT_DB_HOST infra:payment_db_host","explain 3f9a1c07be52 --base main");q(L(e)).argument("<a>",`a finding's id, or one end of a link: ${A}`).argument(
"[b]","the other end").action((i,n,s)=>t(s,({explainFindingById:o,explainLink:a})=>n===void 0?o(i,H(s)):a(i,n,H(s))))}function ce(r,t){_(r,"explain-why-not","show why two things are not linked, and ho\
w to link them","explain-why-not env:DATABASE_HOST infra:rds_endpoint").argument("<a>",A).argument("<b>","another").action((e,i,n)=>t(n,({explainWhyNot:s})=>s(e,i,n)))}function fe(r,t){_(r,"blast-radi\
us","list what depends on something","blast-radius infra:payment_db_host","blast-radius api/db.py --upstream --max-depth 2").argument("<id...>",A).option("--upstream","list what it depends on instead").
option("--max-depth <links>","follow at most this many links",G).option("--show-low","list the LOW band too").action((e,i)=>t(i,({blastRadius:n})=>n(e,i)))}function ge(r,t){let e=s=>`feedback ${s} inf\
ra:db_host env:DB_HOST`,i=r.command("feedback").description("record whether an inferred link is real");g(i,e("confirm"),e("reject"));let n=[{verb:"confirm",verdict:"confirmed",description:"make a link\
 certain"},{verb:"reject",verdict:"rejected",description:"drop a link"}];for(let{verb:s,verdict:o,description:a}of n)_(i,s,a,e(s)).argument("<a>",`the provider: ${A}`).argument("<b>","the consumer").action(
(u,d,l)=>t(l,({giveFeedback:h})=>h([u,d],o,l)))}function _e(r,t){_(r,"calibrate","measure inferred links against feedback and suppressions, and recommend thresholds","calibrate --target-precision 0.95").
option("--target-precision <number>","the share of links that should be right",$,.95).action(e=>t(e,({calibrateThresholds:i})=>i(e.targetPrecision,e)))}var Oe=[It,Bt,Lt,Rt,Nt,Mt];async function Ut(r,t){let e=new Wt("stitchgate").description("Blocks changes that break a contract between infrastructure and code.").version(mt).exitOverride().showHelpAfterError(
"help: add --help to see the usage.").configureOutput({writeOut:t.out,writeErr:t.err});for(let i of Oe)i(e,t);e.hook("preAction",(i,n)=>{n.setOptionValue("onProgress",t.onProgress)});try{await e.parseAsync(
r,{from:"user"})}catch(i){if(i instanceof at&&i.exitCode===0)return;i instanceof at||t.err(Ce(i)),t.exitWith(R.couldNotRun)}}function Ce(r){let t=r instanceof dt?r.remedy:"This is a bug in Stitchgate.\
 Please report it, with the command that you ran.";return`error: ${S(pt(r))}
help: ${t.split(`
`).map(S).join(`
`)}
`}m();var Jt="\r\x1B[K";function Yt(r,t){let e=!1;return{show(i){t()<1e3||(r(Jt+we(i)),e=!0)},clear(){e&&r(Jt),e=!1}}}function we(r){return r.stage==="linking"?"Linking deployments to code":`Parsing: ${r.done}\
 of ${r.total} files`}ut();process.stdout.on("error",r=>{if(r.code!=="EPIPE")throw r});var be=process.stderr.isTTY&&process.env.TERM!=="dumb",ht=Yt(r=>process.stderr.write(r),()=>process.uptime()*1e3);function Qt(r){return t=>{
ht.clear(),r.write(t)}}await Ut(process.argv.slice(2),{out:Qt(process.stdout),err:Qt(process.stderr),onProgress:be?ht.show:void 0,color:process.stdout.isTTY&&process.stdout.hasColors(),exitWith:r=>process.
exitCode=r});ht.clear();
