import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as u,e as g}from"./chunk-JZEK7S2C.js";import{g as m}from"./chunk-XKV443WL.js";import{a as o,d as a}from"./chunk-EA747EW4.js";import{g as c}from"./chunk-TZ6GH6YY.js";c();import{existsSync as w,lstatSync as x,mkdirSync as R,readFileSync as C,realpathSync as l}from"node:fs";import{renameSync as F,rmSync as E,statSync as O,writeFileSync as y}from"node:fs";import{dirname as b,
join as d,sep as p}from"node:path";function j(t,r,n){h(t,r,i=>{let s=w(i),e=s?l(i):i,S=s&&C(e).includes(`\r
`),f=`${e}.${process.pid}.tmp`;try{let k=s?O(e).mode:void 0;y(f,S?n.replaceAll(`
`,`\r
`):n,{flag:"wx",mode:k}),F(f,e)}finally{E(f,{force:!0})}})}function q(t,r,n){return h(t,r,i=>x(i,{throwIfNoEntry:!1})?!1:(y(i,n,{flag:"wx"}),!0))}function h(t,r,n){let i=m(r).map(e=>d(t,e));if(!(l(i.find(
e=>w(e))??t)+p).startsWith(l(t)+p))throw new o(`${r} leads outside the repository.`,"Replace the link with a file or folder.");try{let e=d(t,r);return R(b(e),{recursive:!0}),n(e)}catch(e){throw new o(
`Cannot write ${r}: ${a(e)}.`,"Check the path and its permissions.")}}c();function D(t="."){let{root:r,bare:n}=g(t);if(n)throw new o(`${r} has no work tree.`,"Run this in a clone with files checked out.");return r}function H(t,r){return u(t,["check-ignore","--quiet","--",r]).
ok?[`Git ignores ${r}, so CI will not see it. Commit it with \`git add --force ${r}\`.`]:[]}export{j as a,q as b,D as c,H as d};
