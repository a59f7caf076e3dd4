import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as v}from"./chunk-4ELZPQYK.js";import"./chunk-4TPNYGKR.js";import{b,f as g,k as y}from"./chunk-5DJR4SNO.js";import"./chunk-NREJYU6A.js";import"./chunk-DNHJWFS5.js";
import"./chunk-VDAMWUFO.js";import"./chunk-GLLEGLJ6.js";import"./chunk-JNYW3QAQ.js";import"./chunk-CXSMBJE7.js";import"./chunk-7A4W6AAN.js";import"./chunk-PI7SPTAE.js";
import"./chunk-V6G6ZGXK.js";import"./chunk-O5QYQFXR.js";import"./chunk-AD3J53E7.js";import"./chunk-5TATKF5X.js";import"./chunk-R2QZ3UYJ.js";import"./chunk-BKOXI45R.js";
import"./chunk-NWSOKHGZ.js";import{c as h}from"./chunk-VCAIDA3Z.js";import{a as c,b as f,c as u,e as d,g as l}from"./chunk-4NWT2PPN.js";import"./chunk-OOUZDNHE.js";import"./chunk-D2YMO3PH.js";
import"./chunk-A66XBGXX.js";import"./chunk-QVABCTNQ.js";import"./chunk-3FKRLRXP.js";import"./chunk-42YAE7J3.js";import"./chunk-4N277GB4.js";import"./chunk-IY3SIIO7.js";
import{g as m}from"./chunk-YGSVSCF5.js";m();m();var $=200;function R({root:e},t){let[r=""]=f(e,["cat-file","commit",t]).toString().split(`

`),o=[...r.matchAll(/^parent (\w+)$/gm)].map(([,n=""])=>n),i=u(e,["rev-list","--skip=1",`--max-count=${$}`,t])??"";return{commit:t,committedAt:Number(/^committer .* (\d+) [+-]\d+$/m.exec(r)?.[1]??0),ancestors:[
...new Set([...o,...i.split(`
`).filter(Boolean)])]}}function S(e,t,{repository:r,tip:o}){let i=(n,{commit:a})=>n.ancestors.includes(a)||c(r.root,["merge-base","--is-ancestor",a,n.commit],{env:{GIT_NO_LAZY_FETCH:"1"}}).ok;return e.
commit===t.commit||e.commit===o?!0:t.commit===o?!1:i(e,t)?!0:o!==void 0||i(t,e)?!1:e.committedAt>t.committedAt}var A=100;async function I(e={}){let t=d(e.repo??"."),r=l(t,e.head??"HEAD"),{snapshot:o,config:i}=await y({...e,head:r}),{repo:n,parts:a}=o,p=R(t,r),O=a.map(s=>({keys:b(s).filedUnder,body:JSON.stringify(
s)})),w=s=>e.force===!0||S(p,s,{repository:t,tip:e.currentTip?.()}),P=await v(i,e,s=>N(s,{repo:n,revision:p,version:g,entries:O},w));return{repo:n,commit:r,parts:a.length,keptCommit:P}}function L({repo:e,
commit:t,parts:r,keptCommit:o}){let i=n=>n.slice(0,12);return o===void 0?`Published ${e} at ${i(t)}: ${r} ${r===1?"part":"parts"}.`:`Did not publish ${e} at ${i(t)}: it is not newer than ${i(o)}, whic\
h the store holds.`}async function N(e,t,r){await e.migrate();for(let o=0;o<A;o++){let i=await e.revisionOf(t.repo);if(i&&!r(i))return i.commit;if(await e.replace(t,i?.commit))return}throw new h(`Othe\
rs kept publishing ${t.repo} at the same time.`,"Check that no two repositories share that name, and publish again.")}export{L as describePublished,I as publishSnapshot};
