import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as w}from"./chunk-JXSD6QEQ.js";import"./chunk-DMGBBBDA.js";import{d as b,h as v,i as R,q as g}from"./chunk-B3SVAEKU.js";import"./chunk-H6GTJVCK.js";import"./chunk-CMRT4B4K.js";
import"./chunk-MJV7FOBE.js";import"./chunk-XTOLT5SN.js";import"./chunk-C3WDG5W5.js";import"./chunk-P3OONGP6.js";import"./chunk-2Q5XTM2T.js";import"./chunk-SZRPPBQV.js";
import"./chunk-ZC6U4RM3.js";import"./chunk-E4ZDNJZP.js";import"./chunk-UBA4U523.js";import"./chunk-DCPXLBZI.js";import"./chunk-IBWLJQFS.js";import"./chunk-CQMY73KO.js";
import"./chunk-DAFF7JRS.js";import"./chunk-ZJJUUUFH.js";import"./chunk-MHGGZ73M.js";import"./chunk-7ICV32AZ.js";import"./chunk-AGUO64IP.js";import"./chunk-2TRLUTAP.js";
import"./chunk-MA6U6UKZ.js";import"./chunk-MPKPBN7P.js";import"./chunk-S624INY3.js";import"./chunk-65Y6237X.js";import{a as p,b as f,c as u,f as l,h as d}from"./chunk-Z4ORWDP6.js";
import{c as h}from"./chunk-C7ZZWYET.js";import"./chunk-TXI6GXSJ.js";import"./chunk-3DBIIYOR.js";import"./chunk-CWOERFVN.js";import"./chunk-66V2GDU5.js";import"./chunk-BE6MSWIN.js";
import"./chunk-7PBP4XMT.js";import"./chunk-TFFPWDYB.js";import{g as m}from"./chunk-AQ5TVWEY.js";m();m();var x=200;function y({root:e},t){let[r=""]=f(e,["cat-file","commit",t]).toString().split(`

`),o=[...r.matchAll(/^parent (\w+)$/gm)].map(([,n=""])=>n),i=u(e,["rev-list","--skip=1",`--max-count=${x}`,t])??"";return{commit:t,committedAt:Number(/^committer .* (\d+) [+-]\d+$/m.exec(r)?.[1]??0),ancestors:[
...new Set([...o,...i.split(`
`).filter(Boolean)])]}}function S(e,t,{repository:r,tip:o}){let i=(n,{commit:a})=>n.ancestors.includes(a)||p(r.root,["merge-base","--is-ancestor",a,n.commit],{env:{GIT_NO_LAZY_FETCH:"1"}}).ok;return e.
commit===t.commit||e.commit===o?!0:t.commit===o?!1:i(e,t)?!0:o!==void 0||i(t,e)?!1:e.committedAt>t.committedAt}var N=100;async function B(e={}){let t=l(e.repo??"."),r=d(t,e.head??"HEAD"),{snapshot:o,config:i}=await g({...e,head:r}),{repo:n,parts:a}=o,c=y(t,r),O=a.map(s=>R(s,b(s).filedUnder)),P=s=>e.force===!0||
S(c,s,{repository:t,tip:e.currentTip?.()}),$=await w(i,e,s=>E(s,{repo:n,revision:c,version:v,entries:O},P));return{repo:n,commit:r,parts:a.length,keptCommit:$}}function F({repo:e,commit:t,parts:r,keptCommit:o}){
let i=n=>n.slice(0,12);return o===void 0?`Published ${e} at ${i(t)}: ${r} ${r===1?"part":"parts"}.`:`Did not publish ${e} at ${i(t)}: it is not newer than ${i(o)}, which the store holds.`}async function E(e,t,r){
await e.migrate();for(let o=0;o<N;o++){let i=await e.revisionOf(t.repo);if(i&&!r(i))return i.commit;if(await e.replace(t,i?.commit))return}throw new h(`Others kept publishing ${t.repo} at the same tim\
e.`,"Check that no two repositories share that name, and publish again.")}export{F as describePublished,B as publishSnapshot};
