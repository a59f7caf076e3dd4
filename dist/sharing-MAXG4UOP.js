import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{T as P,a as p,b as I}from"./chunk-XDY62IAP.js";import"./chunk-TVPA3KBG.js";import{a as M}from"./chunk-OE7AWARL.js";import{d as g,h,i as b}from"./chunk-HZHTQWNY.js";import"./chunk-O6BS73EV.js";
import"./chunk-5SI4GMJO.js";import"./chunk-CVGHNCRA.js";import"./chunk-NG52EKXZ.js";import"./chunk-Y32JQ2BP.js";import"./chunk-DSEHOSWT.js";import{g as y,i as S}from"./chunk-PO3NHTJL.js";
import"./chunk-KEADJV44.js";import"./chunk-47EDDVFB.js";import"./chunk-IFGTHZPK.js";import"./chunk-T4WR5XX3.js";import{f as u}from"./chunk-2BDQNHDA.js";import"./chunk-T3MFPSRQ.js";
import{g as l}from"./chunk-FFSOISRP.js";l();var H=/^k8s:(configmap|secret)\/([^/*@]+)@/,$={parts:j,holders:{configmap:R("ConfigMap"),secret:R("Secret")}};function R(r){return{noun:r,memberNoun:"key",edgeRule:P[r],ruleFor:i=>i===void 0?p.id:I.id,
memberId:(i,o)=>`${i}/${o}`}}function j({sets:r,services:i,config:o}){let s=r.flatMap(A),a=({address:t})=>`${t.type} ${t.name}`,d=[...r.flatMap(C),...M(i).flatMap(t=>K(t,o))],[e,n]=[new Set(s.map(a)),
new Set(d.map(a))];return[...s.map(t=>({...t,usedAtHome:t.usedAtHome||n.has(a(t))})),...d.filter(t=>!e.has(a(t)))]}function c(r,i={}){let[,o,s]=H.exec(r)??[];if(s!==void 0)return{type:o==="secret"?"se\
cret":"configmap",name:s,place:i.namespace}}function A({nodes:r,edges:i,deployments:o}){let s=r.filter(({id:e})=>H.test(e));if(s.length===0)return[];let a=u(r,({parent:e})=>e),d=new Set([...i.filter(({
rule:e})=>e!=="ContainsRule").map(({from:e})=>e),...o.flatMap(({supplies:e})=>e.flatMap(({sources:n=[]})=>n.map(({id:t})=>t)))]);return s.flatMap(e=>{let n=c(e.id,e.attributes),t=a.get(e.id)??[],f=[e,
...t].some(({id:m})=>d.has(m));return n?{kind:"holder",address:n,node:e,members:t,complete:!1,usedAtHome:f}:[]})}function C({unresolved:r,deployments:i}){return r.filter(({rule:o})=>o===p.id).flatMap(
({target:o,source:s,member:a,site:d,optional:e=!1})=>{let n=i.find(m=>m.id===s),t=c(o,n?.attributes),f={id:s,type:"deployment",name:y(s),site:n?.site??d};return t?{kind:"reference",address:t,member:a,
source:f,site:d,optional:e}:[]})}function K(r,i){let{deployment:o,binding:s}=r;return o.openings.flatMap(({target:a,prefix:d=""})=>{let e=a===void 0?void 0:c(a,o.attributes);return e?g(r).filter(n=>n.
name.startsWith(d)).filter(n=>!h(r,n)&&!b(r,n,i)).map(({name:n,site:t,need:f,doubts:m=[]})=>({kind:"reference",address:e,member:n.slice(d.length),source:S(t.path),site:t,optional:f==="optional",doubts:[
...m,...s.doubts]})):[]})}export{$ as sharing};
