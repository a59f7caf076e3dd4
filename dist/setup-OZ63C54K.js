import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{b as se}from"./chunk-54NI7OMK.js";import{b as ne}from"./chunk-FFUJAA5S.js";import{a as B}from"./chunk-JM3LBFL3.js";import{i as q,l as $,m as D}from"./chunk-KFS5HZDT.js";
import{g as re}from"./chunk-FSPEFTOP.js";import"./chunk-XRYBHKBI.js";import{c as I}from"./chunk-IWJTE6RX.js";import"./chunk-I4L7326B.js";import"./chunk-WF3RAREO.js";import"./chunk-C5QJ7Y6C.js";
import"./chunk-SMPTYCKV.js";import"./chunk-6JIOTXD3.js";import"./chunk-SWTALPTX.js";import"./chunk-5XIUHRMA.js";import"./chunk-E56LOBBS.js";import"./chunk-T7JMZCZ3.js";
import"./chunk-DMKJJCY6.js";import"./chunk-XDY62IAP.js";import"./chunk-TVPA3KBG.js";import"./chunk-TSD5B3TD.js";import"./chunk-MPRMXFMP.js";import{a as O,b as Q,d as T}from"./chunk-MXMNTVTI.js";
import{a as k,b as E,c as z,d as K}from"./chunk-RMGC7DIE.js";import"./chunk-FNERVITZ.js";import{b as J,c as h,d as x}from"./chunk-ZJPMHT6G.js";import"./chunk-T6K6EQVB.js";import{
o as V}from"./chunk-HHJZHT5V.js";import{a as L}from"./chunk-RFC7725A.js";import"./chunk-H2J62PB3.js";import{e as ie}from"./chunk-T65RUFO2.js";import"./chunk-5IQWBPI6.js";
import{m as C}from"./chunk-4HCSMFTE.js";import"./chunk-IVLEX44M.js";import"./chunk-ZVTXFBZS.js";import"./chunk-L4AAGH7D.js";import"./chunk-SHHDMB2W.js";import"./chunk-BW4DYZH4.js";
import"./chunk-IPACK32R.js";import"./chunk-L5EX74L6.js";import{ka as ee}from"./chunk-XF5LI6MT.js";import"./chunk-5BD3QAHO.js";import"./chunk-7NOPLMBA.js";import{a as oe}from"./chunk-OE7AWARL.js";
import{c as te}from"./chunk-HZHTQWNY.js";import"./chunk-O6BS73EV.js";import"./chunk-5SI4GMJO.js";import"./chunk-ZKDJ62P2.js";import"./chunk-3YFHV6TM.js";import"./chunk-6DTU2OQN.js";
import"./chunk-BB7GJ5QV.js";import"./chunk-YYSJJUQZ.js";import"./chunk-H3C65VZO.js";import"./chunk-CVGHNCRA.js";import{d as Z}from"./chunk-NG52EKXZ.js";import{b as X}from"./chunk-Y32JQ2BP.js";
import"./chunk-DSEHOSWT.js";import{g as H}from"./chunk-PO3NHTJL.js";import"./chunk-PZRWRWUO.js";import"./chunk-KEADJV44.js";import"./chunk-UQV75436.js";import"./chunk-6ZICD2TQ.js";
import"./chunk-23Q2UQMI.js";import{c as S,p as W}from"./chunk-3YCPXETW.js";import"./chunk-ERHQLLUC.js";import{d as Y,e as G}from"./chunk-OP4FA4PW.js";import"./chunk-Q2L6RUQQ.js";
import"./chunk-47EDDVFB.js";import{c as A}from"./chunk-K7YTS6GN.js";import"./chunk-IFGTHZPK.js";import{a as F}from"./chunk-T4WR5XX3.js";import{a as l,f as v,g as m,h as P,j as w,
l as U}from"./chunk-2BDQNHDA.js";import"./chunk-T3MFPSRQ.js";import{g as u}from"./chunk-FFSOISRP.js";u();u();function N({analysis:t,config:e}){let{project:n,sets:o,services:s,looseReads:i,links:p,skipped:d}=t,a=r=>s.some(({deployment:c})=>Z(r,c.id));return{languages:_(n.filesUnder("").flatMap(r=>ee(r)?.name??
[])),formats:_(o.map(({id:r})=>r.replace(/:.*/s,""))),deployments:oe(s).map(we).sort((r,c)=>w(r.label,c.label)),looseReads:_(i.map(({site:r})=>F(r.path)||".")),links:p.length,unmatched:e.deployments.map(
({match:r})=>r).filter(r=>!a(r)),unchecked:ne(t).unchecked,skipped:P(d,({path:r,reason:c})=>`${r} ${c}`).sort((r,c)=>w(r.path,c.path))}}function we(t){let{deployment:e,binding:n,usage:o}=t,s=i=>new Set(
i.map(({name:p})=>p)).size;return{id:e.id,label:e.label,...e.site,supplies:s([...e.supplies,...n.supplies]),reads:s(te(t)),open:m([...[...e.openings,...n.openings].map(({reason:i})=>i),...o.openings.map(
({note:i})=>i)]),binding:$e(t)}}function $e({binding:t}){let{scope:e,doubts:n,released:o=!1,unbound:s="nothing says what it runs"}=t;return e?{code:e.paths.map(i=>i||"."),confidence:X(n),released:o}:{
unbound:s}}function _(t){return[...v(t,e=>e)].map(([e,n])=>({name:e,count:n.length})).sort((e,n)=>n.count-e.count||w(e.name,n.name))}u();u();var R="your-org/stitchgate",Se=`https://raw.githubusercontent.com/${R}/v0/schema/config.json`;function ae({deployments:t}){let e=t.find(({binding:n})=>"unbound"in n);return`# yaml-language-server: $sc\
hema=${Se}
# Every key is optional: https://github.com/${R}/blob/v0/docs/configuration.md

gate:
  fail_on: error # error, warning, or never to report without blocking
  min_confidence: 0.8 # an error below this is only a warning

# Files to leave out, besides tests, vendored and generated code.
# exclude: ["examples/**"]

# Variables that something outside the repository sets.
# provided_externally: ["DD_*"]

# Binds a deployment to its code, where \`stitchgate stats\` shows that it is not.
# deployments:
#   - match: ${B(JSON.stringify(e?.id??"k8s:*/payments*"))}
#     code: ["path/to/its/code"]
`}function pe(t){return`name: Stitchgate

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
      - uses: ${R}@v0 # replace your-org with whoever hosts the Action
`}var ce=".github/workflows",ke=["main","master","trunk"];async function xe(t){let e=h(t.repo),n=await ie({repo:e},N),o=W(e),s=Y(o),i=G(o,s,"config")?.path??`${s}/config.yaml`,p=Oe(e)??`${ce}/stitchgate\
.yml`,d=(r,c)=>({path:r,action:J(e,r,c)?"created":"kept"}),a=[d(i,ae(n)),d(p,pe(Te(e)))];return{files:a,warnings:a.flatMap(({path:r})=>x(e,r)),coverage:n}}function Oe(t){return S(t,["grep","--untracke\
d","-z","-l","-E","^[^#]*uses:.*/stitchgate@","--",ce])?.split("\0")[0]}function Te(t){let e=o=>S(t,["symbolic-ref","--quiet",o])?.replace(/^refs\/(heads|remotes\/origin)\//,""),n=o=>!!S(t,["for-each-\
ref",`refs/heads/${o}`,`refs/remotes/origin/${o}`]);return e("refs/remotes/origin/HEAD")??ke.find(n)??e("HEAD")??"main"}u();async function Ce(t){De(t),Ie(t),await Ee(t);let{reason:e,rule:n,expires:o}=t,s={sources:m(t.source),targets:m(t.target),rule:n},i=h(t.repo),p=k(i,"suppressions"),d=O(p).value,a=d.findIndex(f=>T(f)===
T(s)),r=d[a],c=r?.id??T(s),g=r?{reason:e,expires:o,expires_at:void 0,enabled:void 0}:{id:c,source_pattern:de(s.sources),target_pattern:de(s.targets),reason:e,rule:n,expires:o};return E(i,p,"suppressio\
ns",f=>{z(f,a,g,p.document)}),{action:r?"updated":"added",path:p.path,suppressions:[M({id:c,...s,reason:e,expires:o,enabled:!0})],warnings:x(i,p.path)}}function Le({repo:t}){let e=k(h(t),"suppressions"),
{value:n,notices:o}=O(e);return{action:"listed",path:e.path,suppressions:n.map(M),warnings:o}}function Ae({repo:t,id:e}){let n=h(t),o=k(n,"suppressions"),s=O(o).value,i=s.filter(p=>p.id===e);if(i.length===
0){let p=s.map(a=>a.id),d=p.length>0?L(e,p):"There is none to remove.";throw new l(`No suppression in ${o.path} has the id "${e}".`,d)}return E(n,o,"suppressions",p=>{for(let d of i.toReversed())K(p,s.
indexOf(d))}),{action:"removed",path:o.path,suppressions:i.map(M),warnings:[]}}function De({source:t,target:e,rule:n}){if([...t,...e].some(s=>s.trim()===""))throw new l("A pattern is empty.","Give an \
id or a pattern, such as 'env:*_ID'.");let o=s=>/^\*+$/.test(s);if(n===void 0&&t.some(o)&&e.some(o))throw new l("These patterns would silence every finding.","Narrow one of them, or set `gate.fail_on:\
 never` in the config to report without blocking.")}async function Ee({repo:t,rule:e}){let n=({rules:s,stitchRules:i})=>m([...Q(s.map(({id:p})=>p)),...i.map(({name:p})=>p)]);if(e===void 0||n(re).includes(
e))return;let o=n(await se({repo:t}));if(!o.includes(e))throw new l(`There is no rule \`${e}\`.`,L(e,o))}function Ie({reason:t,expires:e}){if(t.trim()==="")throw new l("The reason is empty.","Say why \
it is safe to silence.");if(e===void 0)return;let n=`Give --expires as YYYY-MM-DD, no earlier than ${C()}.`;if(!V.safeParse(e).success)throw new l(`"${e}" is not a date.`,n);if(I({expires:e},C()))throw new l(
`${e} has passed.`,n)}function de(t){return t.length===1?t[0]:t}function M({enabled:t,...e}){return t?{...e,state:I(e,C())?"expired":"active"}:{...e,state:"disabled"}}u();var _e=10,ue=3,y={unmatched:"Patterns under `deployments` in the config that match nothing:",unchecked:"Not fully analysed:",loose:"Code that reads variables, and that no deployment is known to run:"},
Ne=3,Re=["deployment-unbound","code-not-deployed"];function Me({files:t,warnings:e,coverage:n}){return[...ge(n,_e),"",...t.map(({path:o,action:s})=>s==="created"?`Created ${o}.`:`Kept ${o} as it is.`),
...e.map(o=>`warning: ${o}`),"Next: replace `your-org` in the workflow, and commit these files. `stitchgate scan` shows what is already broken, which will not block."]}function je(t){let{deployments:e,
looseReads:n,unmatched:o,unchecked:s}=t,i=new Set(s.filter(({code:r})=>r==="deployment-unbound").map(({path:r})=>r)),p=be(e).sort((r,c)=>Number(i.has(c.path))-Number(i.has(r.path))).flatMap(({label:r,
binding:c})=>"unbound"in c?[`${r}: ${c.unbound}`]:[]),d=m(e.filter(({binding:r})=>"code"in r).map(j)),a=(r,c)=>c.length===0?[]:[r,...q(c,ue,String).map(g=>`  ${g}`)];return[...fe(t),"",...a(y.unmatched,
o),...a(y.unchecked,ye(t)),...a(y.loose,n.map(he)),...a("Not bound to code:",p),...d.length>0?[`Bound to code: ${D(d,ue)}`]:[],"`stitchgate stats --all` lists everything, with ids."]}function ge(t,e=1/0){
let{looseReads:n,unmatched:o}=t,s=be(t.deployments),i=s.filter(({binding:a})=>"code"in a),p=s.filter(({binding:a})=>"unbound"in a),d=(a,r)=>{let c=r.length>e?[`and ${r.length-e} more: \`stitchgate stat\
s --all\` lists them`]:[],g=[...r.slice(0,e).flat(),...c].map(f=>`  ${f}`);return r.length===0?[]:["",a,...g]};return[...fe(t),...d("Bound to code:",i.map(le)),...d("Not bound to code (if one runs cod\
e from here, list its id under `deployments` in the config):",p.map(le)),...d(y.loose,n.map(a=>[he(a)])),...d(y.unmatched,o.map(a=>[a])),...d(y.unchecked,ye(t).map(a=>[a]))]}function fe({languages:t,formats:e,
deployments:n,links:o}){let s=n.filter(({binding:i})=>"code"in i).length;return[`Code:            ${me(t,"file")}`,`Infrastructure:  ${me(e,"set")}`,`Deployments:     ${n.length} (${s} bound to code, ${n.
length-s} not)`,`Links by name:   ${o}`]}function he({name:t,count:e}){return`${t}: ${$(e,"read")}`}function ye({unchecked:t}){return t.filter(({code:e})=>!Re.includes(e)).map(({path:e,reason:n})=>`${e}\
: ${n}`)}function j({label:t}){return t.replace(/ \([^()]*\)$/,"")}function be(t){return[...v(t,n=>JSON.stringify([j(n),A(n),n.binding])).values()].map(([n,...o])=>o.length===0?n:{...n,id:H(n.id),label:`${j(
n)} (${o.length+1} variants)`,open:m([n,...o].flatMap(({open:s})=>s))})}function me(t,e){return t.map(({name:n,count:o})=>`${n} (${$(o,e)})`).join(", ")||"none found"}function le(t){let{id:e,label:n,binding:o,
supplies:s,reads:i,open:p}=t,d=`${n} at ${A(t)}`;if("unbound"in o)return[d,`  why: ${o.unbound}`,`  id: ${e}`];let{code:a,confidence:r,released:c}=o,g=a.length===0?"a build that holds no source file":
D(a,Ne),f=r<1?` (confidence ${r.toFixed(2)})`:"";return[d,`  runs ${c?"a released image of ":""}${g}${f}; gets ${$(s,"variable")}, reads ${i}`,...p.map(ve=>`  may get more: ${ve}`)]}var Be={added:"Add\
ed to",updated:"Updated in",removed:"Removed from",listed:"In"};function Pe({action:t,path:e,suppressions:n,warnings:o}){return[n.length===0?`No suppressions in ${e}.`:`${Be[t]} ${e}:`,...n.flatMap(Ue),
...o.map(s=>`warning: ${s}`)]}function Ue({id:t,state:e,sources:n,targets:o,reason:s,rule:i,expires:p}){let d={source:n,target:o,rule:[i],expires:[p],reason:[s]};return[`  ${t}${e==="active"?"":` (${e}\
)`}`,...Object.entries(d).flatMap(([a,r])=>r.filter(U).map(c=>`    ${a.padEnd(8)} ${c}`))]}export{Ce as addSuppression,ge as coverageLines,N as coverageOf,xe as init,Le as listSuppressions,Ae as removeSuppression,Me as setupLines,je as summaryLines,Pe as suppressionLines};
