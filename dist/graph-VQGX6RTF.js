import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as A,b as G}from"./chunk-DK66RVHT.js";import{a as y}from"./chunk-DXUJRQZC.js";import{a as I}from"./chunk-PDZWIQKR.js";import{a as S,b as j,j as F,k as L}from"./chunk-5RYQOTEO.js";
import{a as w}from"./chunk-CAHDJO3L.js";import"./chunk-XK5R5CDY.js";import{a as $,b}from"./chunk-SESVJ4CM.js";import"./chunk-2T4FK4L4.js";import{a as M,b as R}from"./chunk-MKFXZLCO.js";
import"./chunk-QOLGGFJF.js";import"./chunk-LWCWGAT3.js";import"./chunk-YKMOIFEG.js";import"./chunk-M4APBPJQ.js";import"./chunk-XSIQLXZT.js";import"./chunk-DLBTH3Q4.js";
import"./chunk-TODEPYTY.js";import{d as k}from"./chunk-RMDVSIZS.js";import"./chunk-EQMPQJY5.js";import"./chunk-PZL7B5WF.js";import"./chunk-RKWVUASR.js";import"./chunk-W5OK4TZF.js";
import"./chunk-TPQMI22C.js";import{b as P}from"./chunk-QT4SKDAR.js";import"./chunk-YSIEO4NF.js";import"./chunk-OK7UM4UL.js";import"./chunk-CA472PFU.js";import"./chunk-CEQCEXUV.js";
import"./chunk-MBVS3QVO.js";import"./chunk-KVZFB7IH.js";import"./chunk-MDYIAKYZ.js";import"./chunk-JCNPBSIZ.js";import"./chunk-YMC55BML.js";import"./chunk-WWZTX2Z2.js";
import"./chunk-2KAO5I3B.js";import"./chunk-T54TKLUR.js";import{a as d,b as O,e as x}from"./chunk-IKQYFK3P.js";import"./chunk-5YA5P7PP.js";import"./chunk-PTGD44V4.js";import{
g as u}from"./chunk-WPUGDF67.js";u();u();var T={mermaid:q,dot:B,json:b};function q(r){let{nameOf:t,boxes:o}=v(r),n=a=>`"${w(a)}"`,e=o.flatMap(({layer:a,ids:m},p)=>{let f=m.map(h=>`${t(h)}[${n(h)}]`);return a===void 0?f:[`subgraph g${p}[${n(a)}\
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
