import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{b as M}from"./chunk-UBA4U523.js";import{g as B,i as F,j as H}from"./chunk-ZJJUUUFH.js";import{j as C}from"./chunk-7ICV32AZ.js";import{c as y,f as $,k as P}from"./chunk-7PBP4XMT.js";
import{g as p}from"./chunk-AQ5TVWEY.js";p();function l(e,t){return{kind:"literal",value:e,line:t}}function k(e,t){return{kind:"object",entries:e.map(({name:n,line:i,value:s})=>({key:l(n,i),value:s})),line:t}}function R(e){return e?.kind==="list"?
e.items.flatMap(R):e?.kind!=="object"?[]:e.entries.flatMap(({key:t,value:r})=>{let n=S(t);return n===void 0?[]:[{name:n,line:t.line,value:r}]})}function b(e,...t){let[r,...n]=t,i=e.findLast(({name:s})=>s===
r)?.value;return n.length===0?i:b(R(i),...n)}function S(e){return e?.kind==="literal"&&e.value!==null?String(e.value):void 0}function he(e){switch(e.kind){case"template":return e.parts;case"access":return[
e.base,...e.steps.filter(t=>typeof t!="string")];case"call":return e.args;case"operation":return e.operands;case"if":return[e.condition,e.then,e.otherwise];case"list":return e.items;case"object":return e.
entries.flatMap(({key:t,value:r})=>[t,r]);case"for":{let{collection:t,key:r,value:n,filter:i}=e;return[t,r,n,i].filter(s=>s!==void 0)}default:return[]}}p();p();function K(e){return[...$(e,({type:r,labels:n})=>r==="dynamic"?n[0]??r:r)].map(([r,n])=>{let{line:i}=n[0],s=n.filter(({type:u})=>u!=="dynamic"),a=n.filter(({type:u})=>u==="dynamic").map(Z),o={kind:"li\
st",items:s.map(X),line:i},m=a.length===0?o:{kind:"call",name:"concat",args:[o,...a],line:i};return{name:r,line:i,value:m}})}function X({labels:e,attributes:t,line:r}){return e.reduceRight((n,i)=>k([{
name:i,line:r,value:n}],r),k(t,r))}function Z({labels:e,attributes:t,line:r}){let n=b(t,"iterator"),i=b(t,"content");return{kind:"for",dynamic:!0,valueName:(n?.kind==="name"?n.name:S(n))??e[0]??"",collection:b(
t,"for_each")??l(null,r),value:(i?.kind==="list"?i.items[0]:i)??k([],r),line:r}}p();p();var ee=/^([ \t]*)"([^"\n$]+)"(?=[ \t]*=(?!=))/gm,te=/^([ \t]*)([\w-]+(?:\.[\w-]+)+)(?=[ \t]*=(?!=))/gm,re=/^([ \t]*[\w-]+[ \t]*=.*),(?=[ \t]*(?:(?:#|\/\/)[^"\n]*)?$)/gm,ne=/^([ \t]+[\w-]+)[ \t]*(?=\{[^=\n]*=.*\}[ \t]*$)/gm,
ie=/^([ \t]*)"([\w-]+)"(?=[ \t]+["{])/gm,v="quoted--";function W(e){let t=(r,n,i)=>`${n}${v}${Buffer.from(i).toString("hex")}`;return e.replace(ee,t).replace(te,t).replace(ie,"$1$2").replace(ne,"$1 = ").
replace(re,"$1")}function N(e){return e.startsWith(v)?Buffer.from(e.slice(v.length),"hex").toString():e}p();function h(e){return e.children.filter(({type:t})=>t!=="comment")}function c(e,t){return e?.children.filter(r=>r.type===t)??[]}function _(e){let t=c(e,"identifier").map(({text:r})=>r);return{keyName:t.
at(-2),valueName:t.at(-1)??""}}function d(e,t){return F(t)+e.lineOffset}function E(e,t){return C(e.depth,d(e,t)),{...e,depth:e.depth+1}}p();var se={n:`
`,r:"\r",t:"	"};function G(e,t,r){let{children:n}=e,i=d(t,e),s=e.type==="heredoc_template",[a,o]=[n[s?1:0],n.at(-1)];if(!a||!o)return l("",i);let m=s?oe(e):void 0;return O(U(n,{after:a,before:o},{source:t,
read:r,indent:m}),i)}function O(e,t){let[r=l("",t)]=e;return e.length>1?{kind:"template",parts:e,line:t}:r}function oe({text:e}){return e.startsWith("<<-")?e.split(`
`).slice(1,-1).map(n=>n.search(/\S/)).filter(n=>n>=0).reduce((n,i)=>Math.min(n,i),e.length):0}function U(e,t,r){let n=[],i=t.after;for(let s of e)s.type!=="template_interpolation"&&s.type!=="template_\
directive"||s.startIndex<t.after.endIndex||s.endIndex>t.before.startIndex||(n.push(...D({after:i,before:s},r),ce(s,r)),i=s);return[...n,...D({after:i,before:t.before},r)]}function D({after:e,before:t},{
source:r,indent:n}){let i=r.text.slice(e.endIndex,t.startIndex),s=e.endPosition.row+1+r.lineOffset;if(t.type==="heredoc_identifier"&&(i=i.slice(0,i.lastIndexOf(`
`)+1)),n&&(i=i.replace(/\n[ \t]+/g,o=>`
${o.slice(1+n)}`)),e.type==="heredoc_identifier"||r.text.startsWith("~}",e.endIndex-2)){let o=/^[ \t]*\n?/.exec(i)?.[0]??"";i=i.slice(o.length),o.endsWith(`
`)&&s++}return r.text.startsWith("{~",t.startIndex+1)&&(i=i.trimEnd()),i=i.replace(/([$%])\1\{/g,"$1{"),i===""?[]:[n===void 0?l(ae(i),s):{kind:"literal",value:i,verbatim:!0,line:s}]}function ae(e){return e.
replace(/\\(u[\da-fA-F]{4}|.)/g,(t,r)=>r.length>1?String.fromCharCode(parseInt(r.slice(1),16)):P(se,r)??r)}function ce(e,t){let r={...t,source:E(t.source,e)},{source:n,read:i}=r,s=d(n,e);if(e.type==="\
template_interpolation"){let[x]=c(e,"expression");return x?i(x,n):l("",s)}let a=e.firstChild?.children??[],[o,m,u]=a.filter(({type:x})=>/_(intro|start|end)$/.test(x)),j=(x,L)=>({kind:"template",parts:x&&
L?U(a,{after:x,before:L},r):[],line:s}),I=i(c(o,"expression")[0],n),T=j(o,m);if(o?.type==="template_if_intro")return{kind:"if",condition:I,then:T,otherwise:j(m,u),line:s};let J={kind:"for",..._(o),collection:I,
value:T,line:s};return{kind:"call",name:"join",args:[l("",s),J],line:s}}var pe=new Set(["literal_value","collection_value","template_expr","for_expr","operation"]);function f(e,t){if(!e)throw new y("invalid HCL (an expression is missing)");return A(h(e),E(t,e))}function A(e,t){
let[r,...n]=e.filter(({isNamed:u})=>u);if(!r)throw new y("invalid HCL (an expression is missing)");let i=ue(r,t),s=n.flatMap(u=>Y(u,t));if(s.length===0)return i;let a=n.some(u=>u.firstChild?.type==="a\
ttr_splat"),o=s.findLastIndex(u=>typeof u!="string");return!a||o!==s.length-1?{kind:"access",base:i,steps:s,line:i.line}:{kind:"access",base:{kind:"access",base:i,steps:s.slice(0,o),line:i.line},steps:s.
slice(o),line:i.line}}function Y(e,t){let r=e.firstChild;return e.type==="get_attr"?[e.lastChild?.text??""]:r?e.type==="splat"?["*",...h(r).flatMap(n=>Y(n,t))]:r.type==="legacy_index"?[l(Number(r.text.
slice(1)),d(t,e))]:c(r,"expression").map(n=>f(n,t)):[]}function ue(e,t){let{type:r}=e,n=d(t,e);if(pe.has(r))return A(h(e),t);let i=s=>f(s,t);switch(r){case"expression":return i(e);case"variable_expr":
return{kind:"name",name:e.text,line:n};case"numeric_lit":return l(Number(e.text),n);case"bool_lit":return l(e.text==="true",n);case"null_lit":return l(null,n);case"tuple":return{kind:"list",items:c(e,
"expression").map(i),line:n};case"object":return{kind:"object",entries:de(e,t),line:n};case"function_call":return fe(e,t);case"conditional":return V(Q(e).map(i),n);case"unary_operation":case"binary_op\
eration":return me(e,E(t,e));case"for_tuple_expr":case"for_object_expr":return xe(e,t);default:return G(e,t,f)}}function de(e,t){return c(e,"object_elem").map(r=>{let[n,i]=c(r,"expression"),s=f(n,t),a=/^[\w.-]+$/.
exec(n?.text??"")?.[0];return{key:a?l(N(a),s.line):s,value:f(i,t)}})}function fe(e,t){let[r]=c(e,"function_arguments");return{kind:"call",name:e.firstChild?.text??"",args:c(r,"expression").map(n=>f(n,
t)),...c(r,"ellipsis").length>0&&{spread:!0},line:d(t,e)}}function Q(e){return c(e,"expression").flatMap((t,r)=>r!==1&&t.firstChild?.type==="conditional"?Q(t.firstChild):[t])}function V([e,t,...r],n){
return!e||!t?e??l(null,n):{kind:"if",condition:e,then:t,otherwise:V(r,n),line:e.line}}function me(e,t){let r=h(e),n=r.findIndex(({isNamed:a,type:o})=>!a&&o!=="("&&o!==")"),s=[r.slice(0,n),r.slice(n+1)].
filter(a=>a.length>0).map(a=>A(a,t));return{kind:"operation",operator:r[n]?.type??"",operands:s,line:d(t,e)}}function xe(e,t){let[r]=c(e,"for_intro"),[n]=c(c(e,"for_cond")[0],"expression"),[i,s]=c(e,"\
expression").reverse();return{kind:"for",..._(r),collection:f(c(r,"expression")[0],t),key:s&&f(s,t),value:f(i,t),filter:n&&f(n,t),...c(e,"ellipsis").length>0&&{grouped:!0},line:d(t,e)}}var q="END_OF_STITCHGATE_TEMPLATE";function Ze(e){let t=w(e,0);if(typeof t!="number")return t;let r=w(W(e),0);if(typeof r!="number")return r;throw new y("invalid HCL",t)}function et(e,t=1){if(!/[$%]\{/.
test(e))return{kind:"literal",value:e,verbatim:!0,line:t};let r=w(`_ = <<${q}
${e}
${q}
`,t-2);if(typeof r=="number")throw new y("invalid template",Math.max(r,t));let n=r.attributes[0]?.value??l("",t);return O(ge(n.kind==="template"?n.parts:[n]),t)}function ge(e){let t=e.at(-1);if(t?.kind!==
"literal"||typeof t.value!="string")return e;let r=t.value.replace(/\n$/,"");return[...e.slice(0,-1),...r===""?[]:[{...t,value:r}]]}function w(e,t){let r={text:`${e}
`,lineOffset:t,depth:0};return B("hcl",r.text,n=>{let i=H(n);return i===void 0?z(n,r):i+t})}function z(e,t){let[r]=c(e,"body");return{blocks:c(r,"block").map(n=>Ee(n,E(t,n))),attributes:c(r,"attribute").
map(n=>({name:N(n.firstChild?.text??""),line:d(t,n),value:f(c(n,"expression")[0],t)}))}}function Ee(e,t){let[r="",...n]=e.children.filter(o=>o.type==="identifier"||o.type==="string_lit").map(({text:o})=>o.
replace(/^"|"$/g,"")),{attributes:i,blocks:s}=z(e,t),a=d(t,e);return{type:r,labels:n,line:a,attributes:[...i,...K(s)]}}p();var ye={name:"dockerignore",matches:()=>!1,parse:({text:e})=>({rules:e.split(`
`).map(t=>t.trim()).filter(t=>t!==""&&!t.startsWith("#")).map(t=>({glob:t.replace(/^!?(\.?\/)?|\/(\*\*?)?$/g,""),keeps:t.startsWith("!")}))})};function it(e,t,r,n=!1){let i=(e.facts(ye,t)?.rules??[]).
map(({glob:s,keeps:a})=>({keeps:a,glob:new M(r(s),{dot:!0})}));return s=>i.findLast(({glob:a,keeps:o})=>a.match(s,n&&o))?.keeps===!1}export{l as a,k as b,R as c,b as d,S as e,he as f,K as g,Ze as h,et as i,ye as j,it as k};
