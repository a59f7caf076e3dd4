import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{b as te}from"./chunk-KU3UZWWL.js";import{a as R}from"./chunk-HH2CFEI3.js";import{l as w,m as F}from"./chunk-3BEE4O7J.js";import{g as ee}from"./chunk-PRU7FVAS.js";import"./chunk-5LQQFCET.js";
import{c as L}from"./chunk-5TRMFX73.js";import"./chunk-GGSIOTDU.js";import"./chunk-Q33K7COE.js";import"./chunk-NHZUIPGQ.js";import{a as k,b as J,d as O}from"./chunk-D6SR6T2X.js";
import{a as x,b as A,c as Y,d as z}from"./chunk-LPS4WQCZ.js";import{b as W,c as y,d as S}from"./chunk-72TLOAMS.js";import"./chunk-WOQRF2DW.js";import"./chunk-EQCMHA4S.js";import{
o as G}from"./chunk-WH4ZNE4Q.js";import{a as C}from"./chunk-F62DXMSZ.js";import"./chunk-FITPEBMC.js";import{a as Z}from"./chunk-CMRT4B4K.js";import{d as ne}from"./chunk-MJV7FOBE.js";
import"./chunk-XTOLT5SN.js";import{k as T}from"./chunk-C3WDG5W5.js";import"./chunk-P3OONGP6.js";import"./chunk-2Q5XTM2T.js";import"./chunk-SZRPPBQV.js";import{b as Q}from"./chunk-ZC6U4RM3.js";
import"./chunk-E4ZDNJZP.js";import"./chunk-UBA4U523.js";import{d as V}from"./chunk-DCPXLBZI.js";import{B as X}from"./chunk-IBWLJQFS.js";import"./chunk-CQMY73KO.js";import"./chunk-DAFF7JRS.js";
import{b as K}from"./chunk-ZJJUUUFH.js";import"./chunk-MHGGZ73M.js";import"./chunk-7ICV32AZ.js";import"./chunk-AGUO64IP.js";import"./chunk-2TRLUTAP.js";import"./chunk-MA6U6UKZ.js";
import"./chunk-MPKPBN7P.js";import"./chunk-S624INY3.js";import"./chunk-65Y6237X.js";import{c as $,o as U}from"./chunk-Z4ORWDP6.js";import"./chunk-C7ZZWYET.js";import{d as q,
e as H}from"./chunk-TXI6GXSJ.js";import"./chunk-3DBIIYOR.js";import{c as M}from"./chunk-CWOERFVN.js";import"./chunk-66V2GDU5.js";import{a as P}from"./chunk-BE6MSWIN.js";import{
a as g,f as N,g as h,h as j,j as b,l as B}from"./chunk-7PBP4XMT.js";import"./chunk-TFFPWDYB.js";import{g as m}from"./chunk-AQ5TVWEY.js";m();m();function E({analysis:t,config:e}){let{project:n,sets:o,services:r,looseReads:a,links:i,skipped:c}=t,u=s=>r.some(({deployment:p})=>V(s,p.id));return{languages:D(n.filesUnder("").flatMap(s=>X(s)?.name??
[])),formats:D(o.map(({id:s})=>s.replace(/:.*/s,""))),deployments:Z(r).map(le).sort((s,p)=>b(s.label,p.label)),looseReads:D(a.map(({site:s})=>P(s.path)||".")),links:i.length,unmatched:e.deployments.map(
({match:s})=>s).filter(s=>!u(s)),skipped:j(c,({path:s,reason:p})=>`${s} ${p}`).sort((s,p)=>b(s.path,p.path))}}function le(t){let{deployment:e,binding:n,usage:o}=t,r=a=>new Set(a.map(({name:i})=>i)).size;
return{id:e.id,label:e.label,...e.site,supplies:r([...e.supplies,...n.supplies]),reads:r(Q(t)),open:h([...[...e.openings,...n.openings].map(({reason:a})=>a),...o.openings.map(({note:a})=>a)]),binding:fe(
t)}}function fe({binding:t}){let{scope:e,doubts:n,released:o=!1,unbound:r="nothing says what it runs"}=t;return e?{code:e.paths.map(a=>a||"."),confidence:K(n),released:o}:{unbound:r}}function D(t){return[
...N(t,e=>e)].map(([e,n])=>({name:e,count:n.length})).sort((e,n)=>n.count-e.count||b(e.name,n.name))}m();m();var _="your-org/stitchgate",ge=`https://raw.githubusercontent.com/${_}/v0/schema/config.json`;function oe({deployments:t}){let e=t.find(({binding:n})=>"unbound"in n);return`# yaml-language-server: $sc\
hema=${ge}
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
`}function re(t){return`name: Stitchgate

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
`}var se=".github/workflows",he=["main","master","trunk"];async function ye(t){let e=y(t.repo),n=await ne({repo:e},E),o=U(e),r=q(o),a=H(o,r,"config")?.path??`${r}/config.yaml`,i=ve(e)??`${se}/stitchgate\
.yml`,c=(s,p)=>({path:s,action:W(e,s,p)?"created":"kept"}),u=[c(a,oe(n)),c(i,re(be(e)))];return{files:u,warnings:u.flatMap(({path:s})=>S(e,s)),coverage:n}}function ve(t){return $(t,["grep","--untracke\
d","-z","-l","-E","^[^#]*uses:.*/stitchgate@","--",se])?.split("\0")[0]}function be(t){let e=o=>$(t,["symbolic-ref","--quiet",o])?.replace(/^refs\/(heads|remotes\/origin)\//,""),n=o=>!!$(t,["for-each-\
ref",`refs/heads/${o}`,`refs/remotes/origin/${o}`]);return e("refs/remotes/origin/HEAD")??he.find(n)??e("HEAD")??"main"}m();async function we(t){Se(t),Oe(t),await ke(t);let{reason:e,rule:n,expires:o}=t,r={sources:h(t.source),targets:h(t.target),rule:n},a=y(t.repo),i=x(a,"suppressions"),c=k(i).value,u=c.findIndex(d=>O(d)===
O(r)),s=c[u],p=s?.id??O(r),f=s?{reason:e,expires:o,expires_at:void 0,enabled:void 0}:{id:p,source_pattern:ie(r.sources),target_pattern:ie(r.targets),reason:e,rule:n,expires:o};return A(a,i,"suppressio\
ns",d=>{Y(d,u,f,i.document)}),{action:s?"updated":"added",path:i.path,suppressions:[I({id:p,...r,reason:e,expires:o,enabled:!0})],warnings:S(a,i.path)}}function $e({repo:t}){let e=x(y(t),"suppressions"),
{value:n,notices:o}=k(e);return{action:"listed",path:e.path,suppressions:n.map(I),warnings:o}}function xe({repo:t,id:e}){let n=y(t),o=x(n,"suppressions"),r=k(o).value,a=r.filter(i=>i.id===e);if(a.length===
0){let i=r.map(u=>u.id),c=i.length>0?C(e,i):"There is none to remove.";throw new g(`No suppression in ${o.path} has the id "${e}".`,c)}return A(n,o,"suppressions",i=>{for(let c of a.toReversed())z(i,r.
indexOf(c))}),{action:"removed",path:o.path,suppressions:a.map(I),warnings:[]}}function Se({source:t,target:e,rule:n}){if([...t,...e].some(r=>r.trim()===""))throw new g("A pattern is empty.","Give an \
id or a pattern, such as 'env:*_ID'.");let o=r=>/^\*+$/.test(r);if(n===void 0&&t.some(o)&&e.some(o))throw new g("These patterns would silence every finding.","Narrow one of them, or set `gate.fail_on:\
 never` in the config to report without blocking.")}async function ke({repo:t,rule:e}){let n=({rules:r,stitchRules:a})=>h([...J(r.map(({id:i})=>i)),...a.map(({name:i})=>i)]);if(e===void 0||n(ee).includes(
e))return;let o=n(await te({repo:t}));if(!o.includes(e))throw new g(`There is no rule \`${e}\`.`,C(e,o))}function Oe({reason:t,expires:e}){if(t.trim()==="")throw new g("The reason is empty.","Say why \
it is safe to silence.");if(e===void 0)return;let n=`Give --expires as YYYY-MM-DD, no earlier than ${T()}.`;if(!G.safeParse(e).success)throw new g(`"${e}" is not a date.`,n);if(L({expires:e},T()))throw new g(
`${e} has passed.`,n)}function ie(t){return t.length===1?t[0]:t}function I({enabled:t,...e}){return t?{...e,state:L(e,T())?"expired":"active"}:{...e,state:"disabled"}}m();var Te=10,Ce=3;function Ae({files:t,warnings:e,coverage:n}){return[...ce(n,Te),"",...t.map(({path:o,action:r})=>r==="created"?`Created ${o}.`:`Kept ${o} as it is.`),...e.map(o=>`warning: ${o}`),"Next:\
 replace `your-org` in the workflow, and commit these files. `stitchgate scan` shows what is already broken, which will not block."]}function ce(t,e=1/0){let{languages:n,formats:o,deployments:r,looseReads:a,
links:i,unmatched:c,skipped:u}=t,s=r.filter(({binding:d})=>"code"in d),p=r.filter(({binding:d})=>"unbound"in d),f=(d,l)=>{let de=l.length>e?[`and ${l.length-e} more: \`stitchgate stats\` lists them`]:
[],ue=[...l.slice(0,e).flat(),...de].map(me=>`  ${me}`);return l.length===0?[]:["",d,...ue]};return[`Code:            ${ae(n,"file")}`,`Infrastructure:  ${ae(o,"set")}`,`Deployments:     ${r.length} (${s.
length} bound to code, ${p.length} not)`,`Links by name:   ${i}`,...f("Bound to code:",s.map(pe)),...f("Not bound to code (if one runs code from here, list its id under `deployments` in the config):",
p.map(pe)),...f("Code that reads variables, and that no deployment is known to run:",a.map(({name:d,count:l})=>[`${d}: ${w(l,"read")}`])),...f("Patterns under `deployments` in the config that match no\
thing:",c.map(d=>[d])),...f("Not fully analysed:",u.map(({path:d,reason:l})=>[`${d}: ${l}`]))]}function ae(t,e){return t.map(({name:n,count:o})=>`${n} (${w(o,e)})`).join(", ")||"none found"}function pe(t){
let{id:e,label:n,binding:o,supplies:r,reads:a,open:i}=t,c=`${n} at ${M(t)}`;if("unbound"in o)return[c,`  why: ${o.unbound}`,`  id: ${e}`];let{code:u,confidence:s,released:p}=o,f=u.length===0?"a build \
that holds no source file":F(u,Ce),d=s<1?` (confidence ${s.toFixed(2)})`:"";return[c,`  runs ${p?"a released image of ":""}${f}${d}; gets ${w(r,"variable")}, reads ${a}`,...i.map(l=>`  may get more: ${l}`)]}
var Le={added:"Added to",updated:"Updated in",removed:"Removed from",listed:"In"};function De({action:t,path:e,suppressions:n,warnings:o}){return[n.length===0?`No suppressions in ${e}.`:`${Le[t]} ${e}\
:`,...n.flatMap(Ee),...o.map(r=>`warning: ${r}`)]}function Ee({id:t,state:e,sources:n,targets:o,reason:r,rule:a,expires:i}){let c={source:n,target:o,rule:[a],expires:[i],reason:[r]};return[`  ${t}${e===
"active"?"":` (${e})`}`,...Object.entries(c).flatMap(([u,s])=>s.filter(B).map(p=>`    ${u.padEnd(8)} ${p}`))]}export{we as addSuppression,ce as coverageLines,E as coverageOf,ye as init,$e as listSuppressions,xe as removeSuppression,Ae as setupLines,De as suppressionLines};
