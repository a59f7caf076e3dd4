import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as n,h as e}from"./chunk-FFSOISRP.js";n();var o=typeof e<"u",t=typeof e>"u"?"0.0.0":e.version,d=typeof e>"u"?"source":e.id;export{o as a,t as b,d as c};
