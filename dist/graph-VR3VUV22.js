import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as A,b as G}from"./chunk-KZLDPIZ2.js";import{a as y}from"./chunk-YNJW54VO.js";import{a as I}from"./chunk-53AAZ5BP.js";import"./chunk-VBOPBJWL.js";import{a as S,b as j,
j as F,k as L}from"./chunk-LIRSHKEU.js";import{a as w}from"./chunk-ZBVKRFPL.js";import"./chunk-OSETBPQK.js";import{a as $,b}from"./chunk-TH6LWNOD.js";import"./chunk-JVYXEM6J.js";
import{a as M,b as R}from"./chunk-CQYAMFVV.js";import"./chunk-JK5QKY7H.js";import"./chunk-G7YHR5NS.js";import"./chunk-47TLG3L3.js";import"./chunk-DKOLREUF.js";import"./chunk-E74JKF7C.js";
import"./chunk-EBQEXT7D.js";import"./chunk-RGUV5HEW.js";import"./chunk-PSUKHLBX.js";import{e as k}from"./chunk-ZLDKLPU7.js";import"./chunk-R5WBL4Y5.js";import"./chunk-LAPPSZPJ.js";
import"./chunk-FGVIZF2G.js";import"./chunk-HU76BT6X.js";import"./chunk-SKVPLXVS.js";import"./chunk-CR37GXJ2.js";import"./chunk-J7N4TTKU.js";import"./chunk-ZRQBZ5UP.js";
import"./chunk-ICY6IQP3.js";import"./chunk-NOOW4XWT.js";import"./chunk-MCCB2POB.js";import{b as P}from"./chunk-ILKSAZ5B.js";import"./chunk-Z3SR6UQJ.js";import"./chunk-77664DLQ.js";
import"./chunk-KVWHEQNS.js";import"./chunk-FATEXA4C.js";import"./chunk-AIRJ4IQ4.js";import"./chunk-EPUXKBN2.js";import"./chunk-T4AWRBYF.js";import"./chunk-T6B5HINR.js";
import"./chunk-3RTCUVYC.js";import"./chunk-Z2KN2YJ3.js";import"./chunk-NBHD2VWG.js";import"./chunk-UO35HZ3Z.js";import"./chunk-DC3JPRZL.js";import"./chunk-4HU7SUDG.js";
import"./chunk-MVRSAYL4.js";import"./chunk-TLATPCGR.js";import"./chunk-RLSIT6MH.js";import"./chunk-S2SAWCJL.js";import{f as d,g as O,j as x}from"./chunk-OW7HTEGV.js";import"./chunk-V5TB6GHQ.js";
import{g as u}from"./chunk-ML6L4TRR.js";u();u();var T={mermaid:q,dot:B,json:b};function q(r){let{nameOf:t,boxes:o}=v(r),n=a=>`"${w(a)}"`,e=o.flatMap(({layer:a,ids:m},p)=>{let f=m.map(h=>`${t(h)}[${n(h)}]`);return a===void 0?f:[`subgraph g${p}[${n(a)}\
]`,...l(f),"end"]}),s=r.edges.map(a=>{let m=H(a),p=`${g(a)?"-.->":"-->"}${m?`|${n(m)}|`:""}`;return`${t(a.depender)} ${p} ${t(a.dependency)}`}),c=r.edges.flatMap(({violations:a},m)=>a?[m]:[]),i=c.length>
0?[`linkStyle ${c.join()} stroke:red`]:[];return["flowchart LR",...l([...e,...s,...i]),""].join(`
`)}function B(r){let{nameOf:t,boxes:o}=v(r),n=i=>`"${$(i).replace(/["\\]/g,"\\$&").replaceAll("&","&amp;")}"`,e=o.flatMap(({layer:i,ids:a},m)=>{let p=a.map(f=>`${t(f)} [label=${n(f)}];`);return i===void 0?
p:[`subgraph cluster_${m} {`,...l([`label=${n(i)};`,...p]),"}"]}),s=r.edges.map(i=>{let a=H(i),m=[...a?[`label=${n(a)}`]:[],...g(i)?["style=dashed"]:[],...i.violations?["color=red"]:[]],p=m.length>0?`\
 [${m.join(", ")}]`:"";return`${t(i.depender)} -> ${t(i.dependency)}${p};`});return["digraph stitchgate {",...l(["rankdir=LR;","node [shape=box];",...e,...s]),"}",""].join(`
`)}function v({nodes:r}){let t=new Map(r.map(({id:n},e)=>[n,e])),o=d(r,({layers:n})=>n?.[0]);return{nameOf:n=>`n${t.get(n)??""}`,boxes:[...o].map(([n,e])=>({layer:n,ids:e.map(({id:s})=>s)}))}}function g({
confidence:r=1}){return r<1}function H(r){let{count:t,violations:o,confidence:n}=r;return t!==void 0?o?`${t}, ${o} forbidden`:String(t):g(r)?n?.toFixed(2):void 0}function l(r){return r.map(t=>`  ${t}`)}async function it(r,t){let o=await k(t,n=>t.byLayer?N(n):C(n,r,t));return t.format==="html"?G({picture:o},P()):T[t.format](o)}function C(r,t,{layer:o,maxDepth:n}){let e=o===void 0?new F(r.analysis.graph,
r.registry.layers):y(r,o),{graph:s}=e,c=t.length>0?D(s,t,n):s.nodes;return A(s,{includes:i=>c.has(i.id)&&(!o||e.layersOf(i).includes(o)),shorten:R(s),layersOf:i=>e.layersOf(i)})}function D(r,t,o){let n=new I(
r),e=t.flatMap(c=>n.select(c).nodes.map(({id:i})=>i)),s=[!0,!1].flatMap(c=>M(r,e,{upstream:c,maxDepth:o}));return new Set([...e,...s.map(({id:c})=>c)])}function N(r){let{layering:t}=r.config,o=L(y(r),
t),n=e=>O(e.map(({depender:s,dependency:c})=>`${S(s)} ${j(c)}`)).length;return{schemaVersion:1,nodes:t.layers.map(({name:e})=>({id:e,type:"layer"})),edges:[...d(o,({from:e,to:s})=>`${e}
${s}`)].sort(([e],[s])=>x(e,s)).map(([,e])=>({depender:e[0].from,dependency:e[0].to,count:n(e),violations:n(e.filter(({verdict:s})=>s!=="allowed"))}))}}export{it as drawGraph};
