import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as u}from"./chunk-TZ6GH6YY.js";u();function i(e,t){let n=new Map;for(let m of e){let r=t(m),o=n.get(r);o?o.push(m):n.set(r,[m])}return n}function s(e){return[...new Set(e)]}function f(e,t){return[...i(e,t).values()].map(([n])=>n)}function p(e,t){
let n;for(let m of e){let r=t(m);(!n||r>n.score)&&(n={item:m,score:r})}return n?.item}function c(e,t){return+(e>t)-+(e<t)}function d(e,t){return Object.hasOwn(e,t)?e[t]:void 0}function a(e){return e!==
void 0}export{i as a,s as b,f as c,p as d,c as e,d as f,a as g};
