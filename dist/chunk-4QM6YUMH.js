import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as C}from"./chunk-KDKQGJAD.js";import{a as G,c as b}from"./chunk-LWGAKNOZ.js";import{a as y,b as F,c as L,e as N,f as D,j as E,k as w,l as q,m as O}from"./chunk-VFKCBA3E.js";
import{l as h}from"./chunk-KFS5HZDT.js";import{a as R,c as j,d as T}from"./chunk-ZJPMHT6G.js";import{a as k}from"./chunk-RFC7725A.js";import{e as d}from"./chunk-T65RUFO2.js";import{
A as B}from"./chunk-XF5LI6MT.js";import{i as P}from"./chunk-PO3NHTJL.js";import{p as S}from"./chunk-3YCPXETW.js";import{c as g}from"./chunk-K7YTS6GN.js";import{a as f,g as $,h as A,
j as x}from"./chunk-2BDQNHDA.js";import{g as v}from"./chunk-FFSOISRP.js";v();function u({analysis:n,config:t,registry:c},...i){let r=t.layering.layers.map(({name:l})=>l);if(r.length===0)throw new f("The config has no layers.","Define them under `layers`.");let a=i.find(l=>!r.includes(
l));if(a!==void 0)throw new f(`There is no layer \`${a}\`.`,k(a,r));let{graph:o,project:e}=n,p=e.filesOf(B).map(P),s={nodes:new Map([...p.map(l=>[l.id,l]),...o.nodes]),edges:o.edges,edgesFrom:l=>o.edgesFrom(
l),edgesTo:l=>o.edgesTo(l)};return new E(s,c.layers)}function ae(n,t){return d(t,c=>{let i=n===void 0?c.config.layering.layers.map(({name:e})=>e):[n],r=u(c,...i),a=i.map(e=>({name:e,members:I(r,p=>r.layersOf(
p).includes(e))})),o=a.flatMap(e=>[`${e.name}: ${h(e.members.length,"member")}`,...G(M(e.members))]);return{data:{layers:a},lines:o}})}function ce(n,t){return d(t,c=>{let i=u(c),r=new C(i.graph),a=r.select(
n).nodes.map(e=>({id:r.shorten(e.id),layers:i.membershipsOf(e)})),o=a.map(e=>[e.id,e.layers.map(({layer:p,isPrivate:m})=>m?`${p} (private)`:p).join(", ")||"in no layer"]);return{data:{nodes:a},lines:b(
o)}})}function pe(n){return d(n,t=>{let c=u(t),{project:i}=t.analysis,r=I(c,a=>c.isUnassigned(a)&&i.includes(a.site.path));return{data:{nodes:r},lines:r.length>0?M(r):["Everything is in a layer."]}})}
function le(n,t,c){return d(c,i=>{let{layering:r}=i.config,a=O(r.skips),o=w(u(i,n,t??n),r).filter(s=>s.from===n&&s.to===(t??s.to)).map(s=>({...s.site,depender:y(s.depender),dependency:F(s.dependency),
layer:s.to,verdict:s.verdict!=="allowed"&&a(s).length>0?"skipped":s.verdict})),e=A(o,s=>JSON.stringify(s)).sort(U),p=e.map(s=>[g(s),s.dependency,s.layer,s.verdict]),m=`${n} uses nothing in ${t??"anoth\
er layer"}.`;return{data:{dependencies:e},lines:p.length>0?b(p):[m]}})}function me(n){return d(n,t=>{let{layering:c}=t.config,i=w(u(t),c),r=c.allowances.filter(({layer:o,grants:e})=>!i.some(({from:p,to:m})=>p===
o&&e.includes(m))).map(({layer:o,entry:e})=>({layer:o,entry:e})),a=r.map(({layer:o,entry:e})=>`${o} may use ${e}, and does not.`);return{data:{allowances:r},lines:a.length>0?a:["Every allowance is use\
d."]}})}function de(n){let t=j(n.repo);return d({...n,withoutBaseline:!0},c=>{let{config:i,registry:r}=c,a=O(i.layering.skips),o=D(q(u(c),i.layering).filter(s=>a(s).length===0)),e=L(S(t),r.baseline);R(
t,e,N(o,r.baseline));let m=[`Wrote ${h(Object.values(o).flat().length,"violation")} to ${e}. Commit that file.`,...T(t,e)];return{data:{path:e,violations:o},lines:m}})}function I({graph:n},t){return[...n.
nodes.values()].filter(t).map(i=>({id:y(i),type:i.type,...i.site})).sort(U)}function M(n){return $(n.map(t=>t.type==="file"?t.id:`${t.id}  ${g(t)}`))}function U(n,t){return x(n.path,t.path)||n.line-t.
line}export{u as a,ae as b,ce as c,pe as d,le as e,me as f,de as g};
