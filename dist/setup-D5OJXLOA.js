import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{b as Z}from"./chunk-LWLOMKU2.js";import{a as R}from"./chunk-BQETMV37.js";import{l as w,m as F}from"./chunk-K4T5FQW4.js";import{i as X}from"./chunk-UBEEK6WH.js";import"./chunk-K6JBYOVT.js";
import{b as L}from"./chunk-4AQUTNPP.js";import"./chunk-MYD6OJ6Y.js";import{a as S,b as J,d as O}from"./chunk-Z2YBJUEE.js";import{a as x,b as A,c as Y,d as z}from"./chunk-JMAULG2R.js";
import{b as W,c as y,d as k}from"./chunk-KYZPX3NU.js";import"./chunk-O5RNMIFK.js";import"./chunk-AT3A7ZHQ.js";import{o as G}from"./chunk-KIMVOATA.js";import{a as C}from"./chunk-F2KCIOXO.js";
import"./chunk-C25GVHQM.js";import{d as ee}from"./chunk-4OSYWGPL.js";import"./chunk-PYX2GEOW.js";import{k as T}from"./chunk-IMGAH24N.js";import"./chunk-4O2QW7SD.js";import"./chunk-OL62R6HE.js";
import"./chunk-LCKTRLLL.js";import{c as K,g as V}from"./chunk-DKP5PDK7.js";import{n as Q}from"./chunk-MW7NWVNW.js";import"./chunk-EMCVKIPA.js";import"./chunk-EW6RCZWU.js";
import"./chunk-DTEJ6WN5.js";import"./chunk-MWWWOXU5.js";import"./chunk-BMOSIKOK.js";import"./chunk-VD5NJ4KF.js";import"./chunk-PYHRKW57.js";import{c as $,l as U}from"./chunk-JZEK7S2C.js";
import{d as q,e as H}from"./chunk-VMGUUSAV.js";import"./chunk-4DTQU4PT.js";import{c as M}from"./chunk-AITWU6PT.js";import"./chunk-KLGXI4QY.js";import{a as P}from"./chunk-XKV443WL.js";
import{a as j,b as h,c as N,e as b,g as B}from"./chunk-W7ACVEWG.js";import{a as f}from"./chunk-EA747EW4.js";import"./chunk-XPTZDRXK.js";import{g as m}from"./chunk-TZ6GH6YY.js";m();m();function E({analysis:t,config:e}){let{project:n,sets:o,services:r,looseReads:a,links:i,skipped:c}=t,u=s=>r.some(({deployment:p})=>K(s,p.id));return{languages:D(n.filesUnder("").flatMap(s=>Q(s)?.name??
[])),formats:D(o.map(({id:s})=>s.replace(/:.*/s,""))),deployments:r.map(ue).sort((s,p)=>b(s.label,p.label)),looseReads:D(a.map(({site:s})=>P(s.path)||".")),links:i.length,unmatched:e.deployments.map(({
match:s})=>s).filter(s=>!u(s)),skipped:N(c,({path:s,reason:p})=>`${s} ${p}`).sort((s,p)=>b(s.path,p.path))}}function ue(t){let{deployment:e,binding:n,usage:o}=t,r=a=>new Set(a.map(({name:i})=>i)).size;
return{id:e.id,label:e.label,...e.site,supplies:r([...e.supplies,...n.supplies]),reads:r(V(t)),open:h([...[...e.openings,...n.openings].map(({reason:a})=>a),...o.openings.map(({note:a})=>a)]),binding:me(
t)}}function me({binding:t}){let{scope:e,confidence:n,released:o=!1,unbound:r="nothing says what it runs"}=t;return e?{code:e.paths.map(a=>a||"."),confidence:n,released:o}:{unbound:r}}function D(t){return[
...j(t,e=>e)].map(([e,n])=>({name:e,count:n.length})).sort((e,n)=>n.count-e.count||b(e.name,n.name))}m();m();var _="your-org/stitchgate",le=`https://raw.githubusercontent.com/${_}/v0/schema/config.json`;function te({deployments:t}){let e=t.find(({binding:n})=>"unbound"in n);return`# yaml-language-server: $sc\
hema=${le}
# Every key is optional: https://github.com/${_}/blob/v0/docs/configuration.md

gate:
  fail_on: error # error, warning, or never to report without blocking
  min_confidence: 0.8 # an error below this is only a warning

# Files to leave out, besides tests, vendored and generated code.
# exclude: ["examples/**"]

# Variables that something outside the repository sets.
# provided_externally: ["DD_*"]

# Binds a deployment to its code, where \`stitchgate stats\` shows that it is not.
# deployments:
#   - match: ${R(JSON.stringify(e?.id??"k8s:*/payments*"))}
#     code: ["path/to/its/code"]
`}function ne(t){return`name: Stitchgate

on:
  pull_request:
  merge_group:
  push: # saves the baseline that pull requests start from
    branches: [${JSON.stringify(t)}]

permissions:
  contents: read
  pull-requests: write
  security-events: write

jobs:
  stitchgate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: ${_}@v0 # replace your-org with whoever hosts the Action
`}var oe=".github/workflows",ge=["main","master","trunk"];async function fe(t){let e=y(t.repo),n=await ee({repo:e},E),o=U(e),r=q(o),a=H(o,r,"config")?.path??`${r}/config.yaml`,i=he(e)??`${oe}/stitchgate\
.yml`,c=(s,p)=>({path:s,action:W(e,s,p)?"created":"kept"}),u=[c(a,te(n)),c(i,ne(ye(e)))];return{files:u,warnings:u.flatMap(({path:s})=>k(e,s)),coverage:n}}function he(t){return $(t,["grep","--untracke\
d","-z","-l","-E","^[^#]*uses:.*/stitchgate@","--",oe])?.split("\0")[0]}function ye(t){let e=o=>$(t,["symbolic-ref","--quiet",o])?.replace(/^refs\/(heads|remotes\/origin)\//,""),n=o=>!!$(t,["for-each-\
ref",`refs/heads/${o}`,`refs/remotes/origin/${o}`]);return e("refs/remotes/origin/HEAD")??ge.find(n)??e("HEAD")??"main"}m();async function ve(t){$e(t),ke(t),await xe(t);let{reason:e,rule:n,expires:o}=t,r={sources:h(t.source),targets:h(t.target),rule:n},a=y(t.repo),i=x(a,"suppressions"),c=S(i).value,u=c.findIndex(d=>O(d)===
O(r)),s=c[u],p=s?.id??O(r),g=s?{reason:e,expires:o,expires_at:void 0,enabled:void 0}:{id:p,source_pattern:re(r.sources),target_pattern:re(r.targets),reason:e,rule:n,expires:o};return A(a,i,"suppressio\
ns",d=>{Y(d,u,g,i.document)}),{action:s?"updated":"added",path:i.path,suppressions:[I({id:p,...r,reason:e,expires:o,enabled:!0})],warnings:k(a,i.path)}}function be({repo:t}){let e=x(y(t),"suppressions"),
{value:n,notices:o}=S(e);return{action:"listed",path:e.path,suppressions:n.map(I),warnings:o}}function we({repo:t,id:e}){let n=y(t),o=x(n,"suppressions"),r=S(o).value,a=r.filter(i=>i.id===e);if(a.length===
0){let i=r.map(u=>u.id),c=i.length>0?C(e,i):"There is none to remove.";throw new f(`No suppression in ${o.path} has the id "${e}".`,c)}return A(n,o,"suppressions",i=>{for(let c of a.toReversed())z(i,r.
indexOf(c))}),{action:"removed",path:o.path,suppressions:a.map(I),warnings:[]}}function $e({source:t,target:e,rule:n}){if([...t,...e].some(r=>r.trim()===""))throw new f("A pattern is empty.","Give an \
id or a pattern, such as 'env:*_ID'.");let o=r=>/^\*+$/.test(r);if(n===void 0&&t.some(o)&&e.some(o))throw new f("These patterns would silence every finding.","Narrow one of them, or set `gate.fail_on:\
 never` in the config to report without blocking.")}async function xe({repo:t,rule:e}){let n=({rules:r,stitchRules:a})=>h([...J(r.map(({id:i})=>i)),...a.map(({name:i})=>i)]);if(e===void 0||n(X).includes(
e))return;let o=n(await Z({repo:t}));if(!o.includes(e))throw new f(`There is no rule \`${e}\`.`,C(e,o))}function ke({reason:t,expires:e}){if(t.trim()==="")throw new f("The reason is empty.","Say why i\
t is safe to silence.");if(e===void 0)return;let n=`Give --expires as YYYY-MM-DD, no earlier than ${T()}.`;if(!G.safeParse(e).success)throw new f(`"${e}" is not a date.`,n);if(L({expires:e},T()))throw new f(
`${e} has passed.`,n)}function re(t){return t.length===1?t[0]:t}function I({enabled:t,...e}){return t?{...e,state:L(e,T())?"expired":"active"}:{...e,state:"disabled"}}m();var Se=10,Oe=3;function Te({files:t,warnings:e,coverage:n}){return[...ae(n,Se),"",...t.map(({path:o,action:r})=>r==="created"?`Created ${o}.`:`Kept ${o} as it is.`),...e.map(o=>`warning: ${o}`),"Next:\
 replace `your-org` in the workflow, and commit these files. `stitchgate scan` shows what is already broken, which will not block."]}function ae(t,e=1/0){let{languages:n,formats:o,deployments:r,looseReads:a,
links:i,unmatched:c,skipped:u}=t,s=r.filter(({binding:d})=>"code"in d),p=r.filter(({binding:d})=>"unbound"in d),g=(d,l)=>{let pe=l.length>e?[`and ${l.length-e} more: \`stitchgate stats\` lists them`]:
[],ce=[...l.slice(0,e).flat(),...pe].map(de=>`  ${de}`);return l.length===0?[]:["",d,...ce]};return[`Code:            ${se(n,"file")}`,`Infrastructure:  ${se(o,"set")}`,`Deployments:     ${r.length} (${s.
length} bound to code, ${p.length} not)`,`Links by name:   ${i}`,...g("Bound to code:",s.map(ie)),...g("Not bound to code (if one runs code from here, list its id under `deployments` in the config):",
p.map(ie)),...g("Code that reads variables, and that no deployment is known to run:",a.map(({name:d,count:l})=>[`${d}: ${w(l,"read")}`])),...g("Patterns under `deployments` in the config that match no\
thing:",c.map(d=>[d])),...g("Not fully analysed:",u.map(({path:d,reason:l})=>[`${d}: ${l}`]))]}function se(t,e){return t.map(({name:n,count:o})=>`${n} (${w(o,e)})`).join(", ")||"none found"}function ie(t){
let{id:e,label:n,binding:o,supplies:r,reads:a,open:i}=t,c=`${n} at ${M(t)}`;if("unbound"in o)return[c,`  why: ${o.unbound}`,`  id: ${e}`];let{code:u,confidence:s,released:p}=o,g=u.length===0?"a build \
that holds no source file":F(u,Oe),d=s<1?` (confidence ${s.toFixed(2)})`:"";return[c,`  runs ${p?"a released image of ":""}${g}${d}; gets ${w(r,"variable")}, reads ${a}`,...i.map(l=>`  may get more: ${l}`)]}
var Ce={added:"Added to",updated:"Updated in",removed:"Removed from",listed:"In"};function Ae({action:t,path:e,suppressions:n,warnings:o}){return[n.length===0?`No suppressions in ${e}.`:`${Ce[t]} ${e}\
:`,...n.flatMap(Le),...o.map(r=>`warning: ${r}`)]}function Le({id:t,state:e,sources:n,targets:o,reason:r,rule:a,expires:i}){let c={source:n,target:o,rule:[a],expires:[i],reason:[r]};return[`  ${t}${e===
"active"?"":` (${e})`}`,...Object.entries(c).flatMap(([u,s])=>s.filter(B).map(p=>`    ${u.padEnd(8)} ${p}`))]}export{ve as addSuppression,ae as coverageLines,E as coverageOf,fe as init,be as listSuppressions,we as removeSuppression,Te as setupLines,Ae as suppressionLines};
