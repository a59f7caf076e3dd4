import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as w}from"./chunk-QSF4T7Z2.js";import"./chunk-JRUH3UY4.js";import{d as b,h as v,i as R,q as g}from"./chunk-ESZZO5YD.js";import"./chunk-PSUKHLBX.js";import"./chunk-ZLDKLPU7.js";
import"./chunk-R5WBL4Y5.js";import"./chunk-LAPPSZPJ.js";import"./chunk-FGVIZF2G.js";import"./chunk-RXJMISQT.js";import"./chunk-V75G4NZM.js";import"./chunk-VVF7VIWD.js";
import"./chunk-ZHMUAZGG.js";import"./chunk-A3DWRVL7.js";import"./chunk-YN7434HA.js";import"./chunk-HU76BT6X.js";import"./chunk-SKVPLXVS.js";import"./chunk-CR37GXJ2.js";
import"./chunk-HIENMOXV.js";import"./chunk-Y3GLS77T.js";import"./chunk-J7N4TTKU.js";import"./chunk-ZRQBZ5UP.js";import"./chunk-5OTUH37R.js";import"./chunk-VLXBKYAJ.js";
import"./chunk-ICY6IQP3.js";import"./chunk-NOOW4XWT.js";import"./chunk-MCCB2POB.js";import"./chunk-ILKSAZ5B.js";import"./chunk-Z3SR6UQJ.js";import"./chunk-77664DLQ.js";
import"./chunk-KVWHEQNS.js";import"./chunk-FATEXA4C.js";import"./chunk-AIRJ4IQ4.js";import"./chunk-EPUXKBN2.js";import"./chunk-T4AWRBYF.js";import"./chunk-T6B5HINR.js";
import"./chunk-3RTCUVYC.js";import"./chunk-Z2KN2YJ3.js";import{a as p,b as f,c as u,f as l,h as d}from"./chunk-NBHD2VWG.js";import"./chunk-UO35HZ3Z.js";import"./chunk-DC3JPRZL.js";
import{c as h}from"./chunk-4HU7SUDG.js";import"./chunk-MVRSAYL4.js";import"./chunk-TLATPCGR.js";import"./chunk-RLSIT6MH.js";import"./chunk-S2SAWCJL.js";import"./chunk-OW7HTEGV.js";
import"./chunk-V5TB6GHQ.js";import{g as m}from"./chunk-ML6L4TRR.js";m();m();var x=200;function y({root:e},t){let[r=""]=f(e,["cat-file","commit",t]).toString().split(`

`),o=[...r.matchAll(/^parent (\w+)$/gm)].map(([,n=""])=>n),i=u(e,["rev-list","--skip=1",`--max-count=${x}`,t])??"";return{commit:t,committedAt:Number(/^committer .* (\d+) [+-]\d+$/m.exec(r)?.[1]??0),ancestors:[
...new Set([...o,...i.split(`
`).filter(Boolean)])]}}function S(e,t,{repository:r,tip:o}){let i=(n,{commit:a})=>n.ancestors.includes(a)||p(r.root,["merge-base","--is-ancestor",a,n.commit],{env:{GIT_NO_LAZY_FETCH:"1"}}).ok;return e.
commit===t.commit||e.commit===o?!0:t.commit===o?!1:i(e,t)?!0:o!==void 0||i(t,e)?!1:e.committedAt>t.committedAt}var N=100;async function B(e={}){let t=l(e.repo??"."),r=d(t,e.head??"HEAD"),{snapshot:o,config:i}=await g({...e,head:r}),{repo:n,parts:a}=o,c=y(t,r),O=a.map(s=>R(s,b(s).filedUnder)),P=s=>e.force===!0||
S(c,s,{repository:t,tip:e.currentTip?.()}),$=await w(i,e,s=>E(s,{repo:n,revision:c,version:v,entries:O},P));return{repo:n,commit:r,parts:a.length,keptCommit:$}}function F({repo:e,commit:t,parts:r,keptCommit:o}){
let i=n=>n.slice(0,12);return o===void 0?`Published ${e} at ${i(t)}: ${r} ${r===1?"part":"parts"}.`:`Did not publish ${e} at ${i(t)}: it is not newer than ${i(o)}, which the store holds.`}async function E(e,t,r){
await e.migrate();for(let o=0;o<N;o++){let i=await e.revisionOf(t.repo);if(i&&!r(i))return i.commit;if(await e.replace(t,i?.commit))return}throw new h(`Others kept publishing ${t.repo} at the same tim\
e.`,"Check that no two repositories share that name, and publish again.")}export{F as describePublished,B as publishSnapshot};
