import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as A,b as G}from"./chunk-3U6UJBSX.js";import{a as y}from"./chunk-5YBKHXUL.js";import{a as I}from"./chunk-RB2FYLOP.js";import"./chunk-5H5EHLX2.js";import{a as S,b as j,
j as F,k as L}from"./chunk-7AHEH6MS.js";import{a as w}from"./chunk-ZMAGSPJX.js";import"./chunk-I66N2KAV.js";import{a as $,b}from"./chunk-VUVDPCFY.js";import"./chunk-46TWZQKD.js";
import{a as M,b as R}from"./chunk-MPIK4PIA.js";import"./chunk-UEU4JECH.js";import"./chunk-WIXOGNCY.js";import"./chunk-RV5662YN.js";import"./chunk-D5NK7V4D.js";import"./chunk-OFFRKI32.js";
import"./chunk-FXFDOL7M.js";import"./chunk-5JMAZ3G7.js";import"./chunk-JMM2ILDH.js";import{e as k}from"./chunk-LO6LCWPA.js";import"./chunk-6GD6SD5G.js";import"./chunk-NRYZC2QW.js";
import"./chunk-7DLUSG32.js";import"./chunk-7L3QLDYR.js";import"./chunk-XC3TZQ3O.js";import"./chunk-HZIOQISU.js";import"./chunk-EXLRV3C2.js";import"./chunk-6TUBY5IE.js";
import"./chunk-Y6QBI7S6.js";import"./chunk-3D2WCUEZ.js";import"./chunk-I4XDMZNW.js";import{b as P}from"./chunk-4MPAUXVP.js";import"./chunk-DDQP3LKL.js";import"./chunk-24Y2NHEU.js";
import"./chunk-6HTQFKAO.js";import"./chunk-2RSIYD2Q.js";import"./chunk-O6EGNGTX.js";import"./chunk-UGBRLU6T.js";import"./chunk-T2OG5LUZ.js";import"./chunk-AYXWACJT.js";
import"./chunk-IVU23PKQ.js";import"./chunk-ILMCHHGT.js";import"./chunk-JDN6JYML.js";import"./chunk-4AGDUU4Q.js";import"./chunk-VCPJYCT3.js";import"./chunk-46U2MUDH.js";
import"./chunk-OLHOPUSO.js";import"./chunk-CO7GPR63.js";import"./chunk-YCL7MKCT.js";import"./chunk-H4NBDXL3.js";import{f as d,g as O,j as x}from"./chunk-HU3VGF5P.js";import"./chunk-LGBH4PYP.js";
import{g as u}from"./chunk-PIYR5XH6.js";u();u();var T={mermaid:q,dot:B,json:b};function q(r){let{nameOf:t,boxes:o}=v(r),n=a=>`"${w(a)}"`,e=o.flatMap(({layer:a,ids:m},p)=>{let f=m.map(h=>`${t(h)}[${n(h)}]`);return a===void 0?f:[`subgraph g${p}[${n(a)}\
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
