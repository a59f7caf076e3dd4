import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as v}from"./chunk-JJ57RMJI.js";import"./chunk-FXAPHWIZ.js";import{b,f as g,k as y}from"./chunk-7WGYMGZJ.js";import"./chunk-YMRUTZJR.js";import"./chunk-4OSYWGPL.js";
import"./chunk-PYX2GEOW.js";import"./chunk-IMGAH24N.js";import"./chunk-4O2QW7SD.js";import"./chunk-OL62R6HE.js";import"./chunk-LCKTRLLL.js";import"./chunk-DKP5PDK7.js";
import"./chunk-MW7NWVNW.js";import"./chunk-EMCVKIPA.js";import"./chunk-EW6RCZWU.js";import"./chunk-DTEJ6WN5.js";import"./chunk-MWWWOXU5.js";import"./chunk-BMOSIKOK.js";
import"./chunk-VD5NJ4KF.js";import{c as h}from"./chunk-PYHRKW57.js";import{a as c,b as f,c as u,e as d,g as l}from"./chunk-JZEK7S2C.js";import"./chunk-VMGUUSAV.js";import"./chunk-4DTQU4PT.js";
import"./chunk-AITWU6PT.js";import"./chunk-KLGXI4QY.js";import"./chunk-XKV443WL.js";import"./chunk-W7ACVEWG.js";import"./chunk-EA747EW4.js";import"./chunk-XPTZDRXK.js";
import{g as m}from"./chunk-TZ6GH6YY.js";m();m();var $=200;function R({root:e},t){let[r=""]=f(e,["cat-file","commit",t]).toString().split(`

`),o=[...r.matchAll(/^parent (\w+)$/gm)].map(([,n=""])=>n),i=u(e,["rev-list","--skip=1",`--max-count=${$}`,t])??"";return{commit:t,committedAt:Number(/^committer .* (\d+) [+-]\d+$/m.exec(r)?.[1]??0),ancestors:[
...new Set([...o,...i.split(`
`).filter(Boolean)])]}}function S(e,t,{repository:r,tip:o}){let i=(n,{commit:a})=>n.ancestors.includes(a)||c(r.root,["merge-base","--is-ancestor",a,n.commit],{env:{GIT_NO_LAZY_FETCH:"1"}}).ok;return e.
commit===t.commit||e.commit===o?!0:t.commit===o?!1:i(e,t)?!0:o!==void 0||i(t,e)?!1:e.committedAt>t.committedAt}var A=100;async function I(e={}){let t=d(e.repo??"."),r=l(t,e.head??"HEAD"),{snapshot:o,config:i}=await y({...e,head:r}),{repo:n,parts:a}=o,p=R(t,r),O=a.map(s=>({keys:b(s).filedUnder,body:JSON.stringify(
s)})),w=s=>e.force===!0||S(p,s,{repository:t,tip:e.currentTip?.()}),P=await v(i,e,s=>N(s,{repo:n,revision:p,version:g,entries:O},w));return{repo:n,commit:r,parts:a.length,keptCommit:P}}function L({repo:e,
commit:t,parts:r,keptCommit:o}){let i=n=>n.slice(0,12);return o===void 0?`Published ${e} at ${i(t)}: ${r} ${r===1?"part":"parts"}.`:`Did not publish ${e} at ${i(t)}: it is not newer than ${i(o)}, whic\
h the store holds.`}async function N(e,t,r){await e.migrate();for(let o=0;o<A;o++){let i=await e.revisionOf(t.repo);if(i&&!r(i))return i.commit;if(await e.replace(t,i?.commit))return}throw new h(`Othe\
rs kept publishing ${t.repo} at the same time.`,"Check that no two repositories share that name, and publish again.")}export{L as describePublished,I as publishSnapshot};
