import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as w}from"./chunk-WADFGGFO.js";import"./chunk-YKD773X6.js";import{d as b,h as v,i as R,q as g}from"./chunk-EZAO64OF.js";import"./chunk-7FFA2GXU.js";import"./chunk-T65RUFO2.js";
import"./chunk-5IQWBPI6.js";import"./chunk-4HCSMFTE.js";import"./chunk-IVLEX44M.js";import"./chunk-ZVTXFBZS.js";import"./chunk-L4AAGH7D.js";import"./chunk-SHHDMB2W.js";
import"./chunk-BW4DYZH4.js";import"./chunk-IPACK32R.js";import"./chunk-L5EX74L6.js";import"./chunk-XF5LI6MT.js";import"./chunk-5BD3QAHO.js";import"./chunk-7NOPLMBA.js";
import"./chunk-OE7AWARL.js";import"./chunk-HZHTQWNY.js";import"./chunk-O6BS73EV.js";import"./chunk-5SI4GMJO.js";import"./chunk-ZKDJ62P2.js";import"./chunk-3YFHV6TM.js";
import"./chunk-6DTU2OQN.js";import"./chunk-BB7GJ5QV.js";import"./chunk-YYSJJUQZ.js";import"./chunk-H3C65VZO.js";import"./chunk-CVGHNCRA.js";import"./chunk-NG52EKXZ.js";
import"./chunk-Y32JQ2BP.js";import"./chunk-DSEHOSWT.js";import"./chunk-PO3NHTJL.js";import"./chunk-PZRWRWUO.js";import"./chunk-KEADJV44.js";import"./chunk-UQV75436.js";
import"./chunk-6ZICD2TQ.js";import"./chunk-23Q2UQMI.js";import{a as p,b as f,c as u,f as l,h as d}from"./chunk-3YCPXETW.js";import"./chunk-ERHQLLUC.js";import"./chunk-OP4FA4PW.js";
import{c as h}from"./chunk-Q2L6RUQQ.js";import"./chunk-47EDDVFB.js";import"./chunk-K7YTS6GN.js";import"./chunk-IFGTHZPK.js";import"./chunk-T4WR5XX3.js";import"./chunk-2BDQNHDA.js";
import"./chunk-T3MFPSRQ.js";import{g as m}from"./chunk-FFSOISRP.js";m();m();var x=200;function y({root:e},t){let[r=""]=f(e,["cat-file","commit",t]).toString().split(`

`),o=[...r.matchAll(/^parent (\w+)$/gm)].map(([,n=""])=>n),i=u(e,["rev-list","--skip=1",`--max-count=${x}`,t])??"";return{commit:t,committedAt:Number(/^committer .* (\d+) [+-]\d+$/m.exec(r)?.[1]??0),ancestors:[
...new Set([...o,...i.split(`
`).filter(Boolean)])]}}function S(e,t,{repository:r,tip:o}){let i=(n,{commit:a})=>n.ancestors.includes(a)||p(r.root,["merge-base","--is-ancestor",a,n.commit],{env:{GIT_NO_LAZY_FETCH:"1"}}).ok;return e.
commit===t.commit||e.commit===o?!0:t.commit===o?!1:i(e,t)?!0:o!==void 0||i(t,e)?!1:e.committedAt>t.committedAt}var N=100;async function B(e={}){let t=l(e.repo??"."),r=d(t,e.head??"HEAD"),{snapshot:o,config:i}=await g({...e,head:r}),{repo:n,parts:a}=o,c=y(t,r),O=a.map(s=>R(s,b(s).filedUnder)),P=s=>e.force===!0||
S(c,s,{repository:t,tip:e.currentTip?.()}),$=await w(i,e,s=>E(s,{repo:n,revision:c,version:v,entries:O},P));return{repo:n,commit:r,parts:a.length,keptCommit:$}}function F({repo:e,commit:t,parts:r,keptCommit:o}){
let i=n=>n.slice(0,12);return o===void 0?`Published ${e} at ${i(t)}: ${r} ${r===1?"part":"parts"}.`:`Did not publish ${e} at ${i(t)}: it is not newer than ${i(o)}, which the store holds.`}async function E(e,t,r){
await e.migrate();for(let o=0;o<N;o++){let i=await e.revisionOf(t.repo);if(i&&!r(i))return i.commit;if(await e.replace(t,i?.commit))return}throw new h(`Others kept publishing ${t.repo} at the same tim\
e.`,"Check that no two repositories share that name, and publish again.")}export{F as describePublished,B as publishSnapshot};
