import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as O}from"./chunk-FNERVITZ.js";import{a as E,b as N}from"./chunk-T6K6EQVB.js";import{b as u,c as i,d as l,f as b,h as c,j as _,k,o as w}from"./chunk-HHJZHT5V.js";import{n as h,
o as S,q as x,y as d}from"./chunk-23Q2UQMI.js";import{f as y}from"./chunk-OP4FA4PW.js";import{b as g}from"./chunk-T3MFPSRQ.js";import{g as a}from"./chunk-FFSOISRP.js";a();a();var j=d([c,_],'Write a pattern such as "env:*_ID", or a list of patterns.'),z="Use only letters, digits, dots, dashes and underscores.",T=d([S().check(h(/^[\w.-]+$/,z)),x()],z),Y=l({id:i("A name to re\
move it by.",T),source_pattern:u("Matches the id of one end of a link or a finding.",j),target_pattern:u("Matches the id of the other end.",j),reason:u("Why it is safe to silence.",c),rule:i("Narrows \
it to a finding's rule id or a stitching rule's name.",c),expires:i("The last day on which it applies, in UTC.",w),enabled:i("False keeps the entry without applying it.",k)}),v=l({suppressions:i("The \
findings and inferred links to silence.",b(Y))});function H(e,s){let n=y(e.path)?F(e.data):e.data,{value:t,notices:r}=E({...e,data:n},v),o=(t.suppressions??[]).map(P);return o.forEach(({rule:p},f)=>{p&&s&&N(e,["suppressions",f,"rule"],p,A(s))}),{value:o,
notices:r}}function A(e){return[...e,...Object.keys(O)]}function $({sources:e,targets:s,enabled:n,...t}){return n?e.flatMap(r=>s.map(o=>({...t,sourcePattern:r,targetPattern:o}))):[]}function J({sources:e,
targets:s,rule:n}){let t=[e,s].map(r=>r.toSorted().join(`
`)).sort();return g(JSON.stringify([t,n??""])).slice(0,8)}function P(e){let{id:s,source_pattern:n,target_pattern:t,reason:r,rule:o,expires:p,enabled:f=!0}=e,m={sources:[n].flat(),targets:[t].flat(),rule:o};
return{id:String(s??J(m)),...m,reason:r,expires:p,enabled:f}}var R=new Map([["source","source_pattern"],["target","target_pattern"],["expires_at","expires"]]),D=new Set(["created_at","created_by"]);function F(e){
if(!I(e)||!Array.isArray(e.suppressions))return e;let s=e.suppressions.map(n=>{if(!I(n))return n;let t=Object.fromEntries(Object.entries(n).filter(([r,o])=>!D.has(r)&&o!=="").map(([r,o])=>[R.get(r)??r,
o]));return typeof t.expires=="string"&&(t.expires=t.expires.slice(0,10)),{reason:"No reason given",...t}});return{...e,suppressions:s}}function I(e){return typeof e=="object"&&e!==null&&!Array.isArray(
e)}export{H as a,A as b,$ as c,J as d};
