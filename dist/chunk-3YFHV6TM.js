import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{b as a}from"./chunk-6DTU2OQN.js";import{g as o}from"./chunk-FFSOISRP.js";o();var g={name:"dockerignore",matches:()=>!1,parse:({text:r})=>({rules:r.split(`
`).map(e=>e.trim()).filter(e=>e!==""&&!e.startsWith("#")).map(e=>({glob:e.replace(/^!?(\.?\/)?|\/(\*\*?)?$/g,""),keeps:e.startsWith("!")}))})};function f(r,e,n,i=!1){let c=(r.facts(g,e)?.rules??[]).map(
({glob:t,keeps:s})=>({keeps:s,glob:new a(n(t),{dot:!0})}));return t=>c.findLast(({glob:s,keeps:p})=>s.match(t,i&&p))?.keeps===!1}export{g as a,f as b};
