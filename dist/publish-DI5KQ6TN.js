import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as v}from"./chunk-S5EKM4E7.js";import"./chunk-CDQJ6FU7.js";import{b,f as g,k as y}from"./chunk-6PJLBT5M.js";import"./chunk-TODEPYTY.js";import"./chunk-RMDVSIZS.js";
import"./chunk-EQMPQJY5.js";import"./chunk-PZL7B5WF.js";import"./chunk-RKWVUASR.js";import"./chunk-OO7C5QXN.js";import"./chunk-YV562GFF.js";import"./chunk-W5OK4TZF.js";
import"./chunk-TPQMI22C.js";import"./chunk-QT4SKDAR.js";import"./chunk-YSIEO4NF.js";import"./chunk-OK7UM4UL.js";import"./chunk-CA472PFU.js";import"./chunk-CEQCEXUV.js";
import"./chunk-MBVS3QVO.js";import{c as h}from"./chunk-KVZFB7IH.js";import{a as c,b as f,c as u,e as d,g as l}from"./chunk-MDYIAKYZ.js";import"./chunk-JCNPBSIZ.js";import"./chunk-YMC55BML.js";
import"./chunk-WWZTX2Z2.js";import"./chunk-2KAO5I3B.js";import"./chunk-T54TKLUR.js";import"./chunk-IKQYFK3P.js";import"./chunk-5YA5P7PP.js";import"./chunk-PTGD44V4.js";
import{g as m}from"./chunk-WPUGDF67.js";m();m();var $=200;function R({root:e},t){let[r=""]=f(e,["cat-file","commit",t]).toString().split(`

`),o=[...r.matchAll(/^parent (\w+)$/gm)].map(([,n=""])=>n),i=u(e,["rev-list","--skip=1",`--max-count=${$}`,t])??"";return{commit:t,committedAt:Number(/^committer .* (\d+) [+-]\d+$/m.exec(r)?.[1]??0),ancestors:[
...new Set([...o,...i.split(`
`).filter(Boolean)])]}}function S(e,t,{repository:r,tip:o}){let i=(n,{commit:a})=>n.ancestors.includes(a)||c(r.root,["merge-base","--is-ancestor",a,n.commit],{env:{GIT_NO_LAZY_FETCH:"1"}}).ok;return e.
commit===t.commit||e.commit===o?!0:t.commit===o?!1:i(e,t)?!0:o!==void 0||i(t,e)?!1:e.committedAt>t.committedAt}var A=100;async function I(e={}){let t=d(e.repo??"."),r=l(t,e.head??"HEAD"),{snapshot:o,config:i}=await y({...e,head:r}),{repo:n,parts:a}=o,p=R(t,r),O=a.map(s=>({keys:b(s).filedUnder,body:JSON.stringify(
s)})),w=s=>e.force===!0||S(p,s,{repository:t,tip:e.currentTip?.()}),P=await v(i,e,s=>N(s,{repo:n,revision:p,version:g,entries:O},w));return{repo:n,commit:r,parts:a.length,keptCommit:P}}function L({repo:e,
commit:t,parts:r,keptCommit:o}){let i=n=>n.slice(0,12);return o===void 0?`Published ${e} at ${i(t)}: ${r} ${r===1?"part":"parts"}.`:`Did not publish ${e} at ${i(t)}: it is not newer than ${i(o)}, whic\
h the store holds.`}async function N(e,t,r){await e.migrate();for(let o=0;o<A;o++){let i=await e.revisionOf(t.repo);if(i&&!r(i))return i.commit;if(await e.replace(t,i?.commit))return}throw new h(`Othe\
rs kept publishing ${t.repo} at the same time.`,"Check that no two repositories share that name, and publish again.")}export{L as describePublished,I as publishSnapshot};
