import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{l}from"./chunk-3YCPXETW.js";import{g as s}from"./chunk-FFSOISRP.js";s();import{isUtf8 as p}from"node:buffer";var x=/(?<=\n|\r(?!\n))/,a=/\r\n?|\n/,B={"utf-8":[239,187,191],"utf-16le":[255,254],"utf-16be":[254,255]};function E(e,c){let f=e.split(x),r=a.exec(e)?.[0]??`
`;for(let n of c.toSorted((t,o)=>o.column-t.column)){let t=f[n.line-1]??"",o=n.text.replaceAll(`
`,a.exec(t)?.[0]??r);f[n.line-1]=t.slice(0,n.column-1)+o+t.slice(n.column-1+n.length)}return f.join("")}function A(e,c){let f=l(e),r=Buffer.from(B[f]),n=e.subarray(0,r.length).equals(r)?r.length:0,t=Buffer.
from(e.subarray(n)),o=i=>f==="utf-16be"?i.swap16():i,d=p(t)?"utf8":"latin1",u=f==="utf-8"?d:"utf16le";if(u==="latin1"&&c.some(({text:i})=>new RegExp("\\P{ASCII}","u").test(i)))return;let m=Buffer.from(
E(o(t).toString(u),c),u);return Buffer.concat([e.subarray(0,n),o(m)])}export{E as a,A as b};
