import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as A,b as G}from"./chunk-Z7UPPKQL.js";import{a as y}from"./chunk-4QM6YUMH.js";import{a as I}from"./chunk-KDKQGJAD.js";import"./chunk-LWGAKNOZ.js";import{a as S,b as j,
j as F,k as L}from"./chunk-VFKCBA3E.js";import{a as w}from"./chunk-GMPYLPMA.js";import"./chunk-LXQERINJ.js";import{a as $,b}from"./chunk-JM3LBFL3.js";import"./chunk-KFS5HZDT.js";
import{a as M,b as R}from"./chunk-6JIOTXD3.js";import"./chunk-SWTALPTX.js";import"./chunk-ZJPMHT6G.js";import"./chunk-XHPVRH7X.js";import"./chunk-T6K6EQVB.js";import"./chunk-HHJZHT5V.js";
import"./chunk-RFC7725A.js";import"./chunk-H2J62PB3.js";import"./chunk-7FFA2GXU.js";import{e as k}from"./chunk-T65RUFO2.js";import"./chunk-5IQWBPI6.js";import"./chunk-4HCSMFTE.js";
import"./chunk-IVLEX44M.js";import"./chunk-XF5LI6MT.js";import"./chunk-5BD3QAHO.js";import"./chunk-7NOPLMBA.js";import"./chunk-O6BS73EV.js";import"./chunk-5SI4GMJO.js";
import"./chunk-6DTU2OQN.js";import"./chunk-BB7GJ5QV.js";import"./chunk-YYSJJUQZ.js";import{b as P}from"./chunk-H3C65VZO.js";import"./chunk-CVGHNCRA.js";import"./chunk-NG52EKXZ.js";
import"./chunk-Y32JQ2BP.js";import"./chunk-DSEHOSWT.js";import"./chunk-PO3NHTJL.js";import"./chunk-PZRWRWUO.js";import"./chunk-KEADJV44.js";import"./chunk-UQV75436.js";
import"./chunk-6ZICD2TQ.js";import"./chunk-23Q2UQMI.js";import"./chunk-3YCPXETW.js";import"./chunk-ERHQLLUC.js";import"./chunk-OP4FA4PW.js";import"./chunk-Q2L6RUQQ.js";
import"./chunk-47EDDVFB.js";import"./chunk-K7YTS6GN.js";import"./chunk-IFGTHZPK.js";import"./chunk-T4WR5XX3.js";import{f as d,g as O,j as x}from"./chunk-2BDQNHDA.js";import"./chunk-T3MFPSRQ.js";
import{g as u}from"./chunk-FFSOISRP.js";u();u();var T={mermaid:q,dot:B,json:b};function q(r){let{nameOf:t,boxes:o}=v(r),n=a=>`"${w(a)}"`,e=o.flatMap(({layer:a,ids:m},p)=>{let f=m.map(h=>`${t(h)}[${n(h)}]`);return a===void 0?f:[`subgraph g${p}[${n(a)}\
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
