import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as o}from"./chunk-FFSOISRP.js";o();var p=/(?!\t)[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Cs}]/gu,i=/:(?<=^\s*:)(?=:)|#(?=#(?:vso)?\[)/g;function l(n){return s(n,2e3).replace(p,t).replace(i,t)}function u(n){return`${JSON.stringify(n,null,2).
replace(p,e=>e===`
`?e:t(e)).replace(i,t)}
`}function s(n,r){return n.length<=r?n:`${n.slice(0,r-1).replace(new RegExp("\\p{Cs}$","u"),"")}\u2026`}function g(n,r){return n.length<=r?n:`\u2026${n.slice(1-r).replace(new RegExp("^\\p{Cs}","u"),"")}`}
function t(n){return`\\u${n.charCodeAt(0).toString(16).padStart(4,"0")}`}function a(n){return encodeURIComponent(n).replace(/[!'()*]/g,r=>`%${r.charCodeAt(0).toString(16).toUpperCase()}`).replaceAll("\
%2F","/")}export{l as a,u as b,s as c,g as d,t as e,a as f};
