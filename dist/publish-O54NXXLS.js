import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as w}from"./chunk-GRJBEDQT.js";import"./chunk-O3Y4K4ZS.js";import{d as b,h as v,i as R,q as g}from"./chunk-LY4Q7UMB.js";import"./chunk-JMM2ILDH.js";import"./chunk-LO6LCWPA.js";
import"./chunk-6GD6SD5G.js";import"./chunk-NRYZC2QW.js";import"./chunk-7DLUSG32.js";import"./chunk-OSXDFQP6.js";import"./chunk-4N2HE3DB.js";import"./chunk-3YW3ZY4W.js";
import"./chunk-S4FHGUVS.js";import"./chunk-WYRP3JEQ.js";import"./chunk-TLQ773HK.js";import"./chunk-7L3QLDYR.js";import"./chunk-XC3TZQ3O.js";import"./chunk-HZIOQISU.js";
import"./chunk-XZWLXMIP.js";import"./chunk-SXSUC62L.js";import"./chunk-EXLRV3C2.js";import"./chunk-6TUBY5IE.js";import"./chunk-6SWIDVAR.js";import"./chunk-XE4R5WTY.js";
import"./chunk-Y6QBI7S6.js";import"./chunk-3D2WCUEZ.js";import"./chunk-I4XDMZNW.js";import"./chunk-4MPAUXVP.js";import"./chunk-DDQP3LKL.js";import"./chunk-24Y2NHEU.js";
import"./chunk-6HTQFKAO.js";import"./chunk-2RSIYD2Q.js";import"./chunk-O6EGNGTX.js";import"./chunk-UGBRLU6T.js";import"./chunk-T2OG5LUZ.js";import"./chunk-AYXWACJT.js";
import"./chunk-IVU23PKQ.js";import"./chunk-ILMCHHGT.js";import{a as p,b as f,c as u,f as l,h as d}from"./chunk-JDN6JYML.js";import"./chunk-4AGDUU4Q.js";import"./chunk-VCPJYCT3.js";
import{c as h}from"./chunk-46U2MUDH.js";import"./chunk-OLHOPUSO.js";import"./chunk-CO7GPR63.js";import"./chunk-YCL7MKCT.js";import"./chunk-H4NBDXL3.js";import"./chunk-HU3VGF5P.js";
import"./chunk-LGBH4PYP.js";import{g as m}from"./chunk-PIYR5XH6.js";m();m();var x=200;function y({root:e},t){let[r=""]=f(e,["cat-file","commit",t]).toString().split(`

`),o=[...r.matchAll(/^parent (\w+)$/gm)].map(([,n=""])=>n),i=u(e,["rev-list","--skip=1",`--max-count=${x}`,t])??"";return{commit:t,committedAt:Number(/^committer .* (\d+) [+-]\d+$/m.exec(r)?.[1]??0),ancestors:[
...new Set([...o,...i.split(`
`).filter(Boolean)])]}}function S(e,t,{repository:r,tip:o}){let i=(n,{commit:a})=>n.ancestors.includes(a)||p(r.root,["merge-base","--is-ancestor",a,n.commit],{env:{GIT_NO_LAZY_FETCH:"1"}}).ok;return e.
commit===t.commit||e.commit===o?!0:t.commit===o?!1:i(e,t)?!0:o!==void 0||i(t,e)?!1:e.committedAt>t.committedAt}var N=100;async function B(e={}){let t=l(e.repo??"."),r=d(t,e.head??"HEAD"),{snapshot:o,config:i}=await g({...e,head:r}),{repo:n,parts:a}=o,c=y(t,r),O=a.map(s=>R(s,b(s).filedUnder)),P=s=>e.force===!0||
S(c,s,{repository:t,tip:e.currentTip?.()}),$=await w(i,e,s=>E(s,{repo:n,revision:c,version:v,entries:O},P));return{repo:n,commit:r,parts:a.length,keptCommit:$}}function F({repo:e,commit:t,parts:r,keptCommit:o}){
let i=n=>n.slice(0,12);return o===void 0?`Published ${e} at ${i(t)}: ${r} ${r===1?"part":"parts"}.`:`Did not publish ${e} at ${i(t)}: it is not newer than ${i(o)}, which the store holds.`}async function E(e,t,r){
await e.migrate();for(let o=0;o<N;o++){let i=await e.revisionOf(t.repo);if(i&&!r(i))return i.commit;if(await e.replace(t,i?.commit))return}throw new h(`Others kept publishing ${t.repo} at the same tim\
e.`,"Check that no two repositories share that name, and publish again.")}export{F as describePublished,B as publishSnapshot};
