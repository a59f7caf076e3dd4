import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as a}from"./chunk-FSPEFTOP.js";import{c as p,f as y,h as C,i as k,j as O,k as f,l as P}from"./chunk-4HCSMFTE.js";import{h as m}from"./chunk-3YCPXETW.js";import{d as S,e as h}from"./chunk-OP4FA4PW.js";
import{g as d}from"./chunk-FFSOISRP.js";d();var b=/plugins['"]?\s*:/;async function x(t,i,e){let n=await I(t,i,e),{config:r,registry:o}=n;if(!r.learning.file)return n;let{learnedRule:s}=await import("./rule-JOVAG6HI.js"),c=s(r.learning.file,
o.likenesses??[],r);return{...n,registry:{...o,stitchRules:[...o.stitchRules,c]}}}async function I(t,i,e){let{source:n,file:r}=i,o=await F(t,i,e),{config:s,notices:c}=await P(n,{file:r&&{...r,path:O(t,
t.tree,r.path)??r.path},overrides:e.overrides,today:e.today,doubtCodes:a.doubts.map(({code:u})=>u),...v(o)});if([o,s.layering.layers,s.conventions,s.envFunctions].every(({length:u})=>u===0))return{config:s,
notices:c,registry:a};let{extendedRegistry:w,withBaseline:R}=await import("./extensions-VVYUMCEM.js"),l=w(s,o);return{config:e.withoutBaseline?s:R(s,n,l),registry:l,notices:c}}async function Y(t){let i=y(
t),e=t.configFrom==="base"?g(f(i,t),i,t):C(i,t.config);return(await x(i,e,t)).registry}function v(t){let i=t.flatMap(({plugin:e})=>e.checks??[]);return{ruleIds:[...a.rules.map(({id:e})=>e),...i.map(({
name:e})=>e)],linkRules:t.flatMap(({plugin:e})=>e.rules??[]).map(({name:e})=>e)}}async function F(t,i,e){if(e.plugins===!1)return[];let n=L(t,i,e),{source:r,file:o=h(r,S(r),"config")}=n??i,s=Array.isArray(
e.plugins)?e.plugins:[];if(s.length===0&&!b.test(o?.text??""))return[];let{loadPlugins:c}=await import("./load-CCODO3KH.js");return c(o,s,{source:r,root:t.repository.root,isSealed:n!==void 0})}
function L(t,i,e){let{pluginsFrom:n,configFrom:r}=e;if(n!==void 0)return g(m(t.repository,n),t,e);if(r==="base")return i.isOfBase?i:g(f(t,e),t,e)}function g(t,i,{config:e}){return k(i,p(i.repository,t),
e)}export{x as a,Y as b};
