import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as ct,c as Le}from"./chunk-Q2L6RUQQ.js";import{g as Vr}from"./chunk-2BDQNHDA.js";import{b as Zr}from"./chunk-T3MFPSRQ.js";import{g as Z}from"./chunk-FFSOISRP.js";Z();Z();import li from"os";import kn from"fs";Z();Z();var Pe=class extends Error{constructor(t){super(typeof t=="string"?t:t&&t.message),this.name=this.constructor.name,t&&typeof t=="object"&&Object.assign(this,t)}toJSON(){return{...this,message:this.
message}}},B={connection:Xr,postgres:xr,generic:es,notSupported:ts};function Xr(e,t,r,s){let i=t.path||r,c=Object.assign(new Error("write "+e+" "+(t.path||r+":"+s)),{code:e,errno:e,address:i},t.path?{}:
{port:s});return Error.captureStackTrace(c,Xr),c}function xr(e){let t=new Pe(e);return Error.captureStackTrace(t,xr),t}function es(e,t){let r=Object.assign(new Error(e+": "+t),{code:e});return Error.captureStackTrace(
r,es),r}function ts(e){let t=Object.assign(new Error(e+" (B) is not supported"),{code:"MESSAGE_NOT_SUPPORTED",name:e});return Error.captureStackTrace(t,ts),t}function pe(e,t,r){if((!e||typeof e!="obje\
ct")&&(e=new Error(e)),!t||"query"in e)return e;let s=t.built;return Object.defineProperties(e,{query:{value:s?s.text:t.strings[0],enumerable:!!r,configurable:!0,writable:!0},parameters:{value:s?s.values:
[],enumerable:!!r,configurable:!0,writable:!0},args:{value:t.args,enumerable:!!r,configurable:!0,writable:!0},types:{value:s?s.oids:[],enumerable:!!r,configurable:!0,writable:!0}}),e}var ns=e=>+e,rs=e=>e==="t",ji=e=>JSON.parse(e),ft=e=>e instanceof Date?ls(e):Array.isArray(e)?Wn(e,ft):Li(e)?JSON.stringify(e):Qn(e)?us(e):""+e,Li=e=>e!==null&&typeof e=="object"&&(Object.getPrototypeOf(
e)===Object.prototype||Object.getPrototypeOf(e)===null),Yn=new Map([["Temporal.Instant",[1184,e=>fn(e.toString())]],["Temporal.ZonedDateTime",[1184,e=>fn(e.toPlainDateTime().toString({calendarName:"ne\
ver"})+e.offset)]],["Temporal.PlainDateTime",[1114,e=>fn(e.toString({calendarName:"never"}))]],["Temporal.PlainDate",[1082,e=>fn(e.toString({calendarName:"never"}))]],["Temporal.PlainTime",[1083,e=>e.
toString()]],["Temporal.Duration",[1186,e=>e.sign<0?e.negated().toString().replace(/[\d.]+/g,"-$&"):e.toString()]]]),ss={16:1e3,17:1001,18:1002,19:1003,20:1016,21:1005,22:1006,23:1007,24:1008,25:1009,
26:1028,27:1010,28:1011,29:1012,30:1013,114:199,142:143,600:1017,601:1018,602:1019,603:1020,604:1027,628:629,650:651,700:1021,701:1022,718:719,774:775,790:791,829:1040,869:1041,1033:1034,1042:1014,1043:1015,
1082:1182,1083:1183,1114:1115,1184:1185,1186:1187,1266:1270,1560:1561,1562:1563,1700:1231,1790:2201,2202:2207,2203:2208,2204:2209,2205:2210,2206:2211,2249:2287,2275:1263,2950:2951,2970:2949,3220:3221,
3614:3643,3615:3645,3734:3735,3769:3770,3802:3807,3904:3905,3906:3907,3908:3909,3910:3911,3912:3913,3926:3927,4072:4073,4089:4090,4096:4097,5038:5039,5069:271},Ie={string:{to:25,from:null,serialize:ft},
number:{to:0,from:[21,23,26,700,701],serialize:ft,parse:ns},json:{to:114,from:[114,3802],serialize:e=>JSON.stringify(e),parse:ji},boolean:{to:16,from:[16],serialize:e=>e===!0?"t":"f",parse:rs},date:{to:1184,
from:[1082,1114,1184],serialize:ls,parse:null},bytea:{to:17,from:[17],serialize:e=>"\\x"+Buffer.from(e).toString("hex"),parse:Mi}};function Mi(e){return e.startsWith("\\x")?Buffer.from(e.slice(2),"hex"):
Buffer.from(e.replace(/\\(?:\\|[0-3][0-7]{2})/g,t=>t.length===2?"\\":String.fromCharCode(parseInt(t.slice(1),8))),"latin1")}var $i={1082:dn,1114:Zi,1184:Vn},zi={1e3:16,1005:21,1007:23,1016:20},Fi={16:cn(
(e,t)=>e[t]===1),21:cn((e,t)=>(e[t]<<24|e[t+1]<<16)>>16),23:cn((e,t)=>e[t]<<24|e[t+1]<<16|e[t+2]<<8|e[t+3]),20:cn((e,t)=>e.readBigInt64BE(t).toString())};function Hi(e,t,r){return Buffer.from(e.subarray(
t,r))}function cn(e){return function(t,r){let s=Fn(t,r);if(s===0)return[];let i=new Array(s);for(let u=0;u<s;u++)i[u]=Fn(t,r+12+u*8);let c=r+12+s*8;return a(0);function a(u){let h=i[u],_=new Array(h);
if(u<s-1){for(let y=0;y<h;y++)_[y]=a(u+1);return _}for(let y=0;y<h;y++){let P=Fn(t,c);c+=4,P===-1?_[y]=null:(_[y]=e(t,c),c+=P)}return _}}}function Fn(e,t){return e[t]<<24|e[t+1]<<16|e[t+2]<<8|e[t+3]}function Gi(e,t,r){
let s=e[t]===45,i=0;for(s&&t++;t<r;t++)i=i*10+e[t]-48;return s?-i:i}function qi(e,t){return e[t]===116}var is=typeof Buffer.prototype.latin1Slice=="function"?(e,t,r)=>e.latin1Slice(t,r):(e,t,r)=>e.toString(
"latin1",t,r);function Ae(e,t,r){let s=0;for(let i=t+r;t<i;t++){let c=e[t]-48;if(c<0||c>9)return-1;s=s*10+c}return s}function os(e,t,r,s){let i=Ae(e,t,4);if(i<1e3||e[t+4]!==45||e[t+7]!==45)return NaN;
let c=Ae(e,t+5,2),a=Ae(e,t+8,2);if(r-t===10)return s||c<1||a<1?NaN:Date.UTC(i,c-1,a);if(e[t+10]!==32||e[t+13]!==58||e[t+16]!==58)return NaN;let u=Ae(e,t+11,2),h=Ae(e,t+14,2),_=Ae(e,t+17,2),y=t+19,P=0;
if(e[y]===46){let v=100;for(y++;y<r&&e[y]>=48&&e[y]<=57;y++)P+=(e[y]-48)*v,v=v/10|0}let O=0;if(s){let v=e[y];if(v!==43&&v!==45||r-y!==3&&(r-y!==6||e[y+3]!==58))return NaN;if(O=Ae(e,y+1,2)*60+(r-y===6?
Ae(e,y+4,2):0),O<0||Ae(e,y+1,2)<0||r-y===6&&Ae(e,y+4,2)<0)return NaN;v===45&&(O=-O),y=r}return y!==r||c<1||a<1||u<0||h<0||_<0?NaN:Date.UTC(i,c-1,a,u,h,_,P)-O*6e4}function Yi(e,t,r){let s=os(e,t,r,!0);
return Number.isNaN(s)?Vn(is(e,t,r)):new Date(s)}function Wi(e,t,r){let s=os(e,t,r,!1);return Number.isNaN(s)?dn(is(e,t,r)):new Date(s)}var Hn=(e,t)=>r=>e(r)?t(r):ft(r),Qi={...Ie,boolean:{...Ie.boolean,
serialize:Hn(e=>typeof e=="boolean",Ie.boolean.serialize)},date:{...Ie.date,serialize:Hn(e=>e instanceof Date||typeof e=="number",Ie.date.serialize)},bytea:{...Ie.bytea,serialize:Hn(e=>e instanceof Uint8Array,
Ie.bytea.serialize)}};function as(e={}){let t={},r={},s={},i={},c=e.transform&&e.transform.undefined;Object.entries(ss).forEach(([g,b])=>s[b]=[+g,+g==603?";":","]),I(e.infer===!1?Qi:Ie),Object.assign(
t,$i),e.infer===!1&&(t[1114]=dn);let a=Object.values(e.types||{}),u=a.filter(g=>[g.to].concat(g.from||[]).some(b=>typeof b=="string")),h={},_=new Set;I(a.filter(g=>!u.includes(g))),a.forEach(g=>[g.to].
concat(g.from||[]).forEach(b=>_.add(b)));let y=e.transform&&e.transform.json&&e.transform.column.to;y&&[114,3802].forEach(g=>_.has(g)||(r[g]=Xi(r[g],y)));let P={};return{parser:R,decoder:A,known:w,unknown:v,
binary:O,serializer:C,load:j,infer:hn,resolve:p,named:u.length>0,plain:!a.some(g=>g.serialize),parsers:t,serializers:r};function O(g){if(_.has(g))return null;if(g===17)return t[17]===Ie.bytea.parse?Hi:
null;let b=zi[g];return b!==void 0&&!_.has(b)&&(b!==20||!(20 in t))?Fi[b]:null}function v(g){for(let b=0;b<g.length;b++){let U=g[b];if(U>=16384&&!(U in t)&&!(U in r)&&!(U in s)&&!(U in P))return!0}return!1}
function w(g){return g in r||g in s}function p(g){return typeof g=="string"?h[g]||0:g}function A(g,b){return b===ns&&(g===21||g===23||g===26)?Gi:b===rs&&g===16?qi:b===Vn&&g===1184?Yi:b===dn&&(g===1114||
g===1082)?Wi:g in i&&i[g].parse===b?i[g].decode:null}function I(g){Object.values(g).forEach(b=>{let U=[].concat(b.from||[]);b.parse&&U.forEach(L=>t[L]=b.parse),b.parse&&b.decode&&U.forEach(L=>i[L]=b),
b.serialize&&(r[b.to]=b.serialize,U.forEach(L=>r[L]=b.serialize))})}function R(g){if(g in t)return t[g];if(g in P)return t[g]=R(P[g]);if(g in s){let[b,U]=s[g],L=R(b);return t[g]=H=>Ki(H,L===Gn?null:L,
U)}return Gn}function C(g){if(g in r)return r[g];if(g in P)return r[g]=C(P[g]);if(g in s){let[b,U]=s[g],L=C(b);return r[g]=H=>Array.isArray(H)?Wn(H,L,U,c):L(H)}return ft}function j(g){return Promise.all(
[E(g),u.length&&F(g)])}async function F(g){let b=[...new Set(u.flatMap(G=>[G.to].concat(G.from||[])).filter(G=>typeof G=="string"))],U=b.map(G=>"'"+G.split(".").pop().replace(/'/g,"''")+"'").join(","),
L=await g("select t.oid::int, t.typarray::int as array, t.typdelim as delimiter, t.typname as name, n.nspname as schema, pg_catalog.pg_type_is_visible(t.oid) as visible from pg_catalog.pg_type t join \
pg_catalog.pg_namespace n on n.oid = t.typnamespace where t.typname in ("+U+")"),H=[];if(b.forEach(G=>{let[S,Q]=G.includes(".")?G.split("."):[null,G],z=L.find(V=>V.name===Q&&(S?V.schema===S:V.visible));
z?(h[G]=z.oid,z.array&&!(z.array in s)&&(s[z.array]=[z.oid,z.delimiter])):H.push(G)}),H.length)throw B.generic("TYPE_NOT_FOUND",H.length>1?"The types "+H.join(", ")+" do not exist":"The type "+H[0]+" \
does not exist");I(u.map(G=>({...G,to:p(G.to),from:[].concat(G.from||[]).map(p)}))),u.forEach(G=>[G.to].concat(G.from||[]).forEach(S=>_.add(p(S))))}function E(g){return g("select oid::int, typelem::in\
t as element, typdelim as delimiter, typbasetype::int as base, typtype as kind from pg_catalog.pg_type where typtype = 'd' or (typcategory = 'A' and oid >= 16384)").then(b=>b.forEach(({oid:U,element:L,
delimiter:H,base:G,kind:S})=>{U in t||U in r||(S==="d"?P[U]=G:L&&!(U in s)&&(s[U]=[L,H]))}))}}var Gn=e=>e;Gn.identity=!0;var Oe=class{constructor(t,r){this.value=t,this.type=r}};function hn(e){return e instanceof
Oe?e.type:e instanceof Date?1184:e instanceof Uint8Array?17:Qn(e)?Yn.get(e[Symbol.toStringTag])[0]:e===!0||e===!1?16:typeof e=="bigint"?20:Array.isArray(e)&&ss[hn(e[0])]||0}function Ki(e,t,r=","){let s=e[0]===
"["?e.indexOf("=")+1:0;return i();function i(){let c=[];for(s++;s<e.length&&e[s]!=="}";){if(e[s]==="{")c.push(i());else if(e[s]==='"'){let a="";for(s++;e[s]!=='"';s++)a+=e[s]==="\\"?e[++s]:e[s];s++,c.
push(t?t(a):a)}else{let a=s;for(;e[s]!==r&&e[s]!=="}";)s++;let u=e.slice(a,s);c.push(u==="NULL"?null:t?t(u):u)}e[s]===r&&s++}return s++,c}}function Wn(e,t=ft,r=",",s){let i=new Array(e.length);for(let c=0;c<
i.length;c++){let a=e[c],u=a instanceof Oe;if(u&&(a=a.value),a===void 0&&(a=s),a===void 0)throw B.generic("UNDEFINED_VALUE","Undefined values are not allowed");i[c]=Array.isArray(a)&&!u?Wn(a,t,r,s):a===
null?"NULL":'"'+(""+t(a)).replace(/\\/g,"\\\\").replace(/"/g,'\\"')+'"'}return"{"+i.join(r)+"}"}function ls(e){if(e===1/0||e===-1/0)return e===1/0?"infinity":"-infinity";if(Qn(e))return us(e);let t=e instanceof
Date?e:new Date(e),r=t.toISOString(),s=t.getUTCFullYear();return s>0&&s<1e4?r:String(s>0?s:1-s).padStart(4,"0")+r.slice(-20)+(s>0?"":" BC")}function Qn(e){return e!==null&&typeof e=="object"&&Yn.has(e[Symbol.
toStringTag])}function us(e){return Yn.get(e[Symbol.toStringTag])[1](e)}function fn(e){let t=e.indexOf("-",1),r=+e.slice(0,t);return r>0&&r<1e4?e:String(r>0?r:1-r).padStart(4,"0")+e.slice(t)+(r>0?"":"\
 BC")}var Ji=/^(\d{4,})-(\d\d)-(\d\d)(?: (\d\d):(\d\d):(\d\d)(?:\.(\d+))?)?(?:([+-])(\d\d)(?::(\d\d))?(?::(\d\d))?)?( BC)?$/;function Kn(e){let t=e.match(Ji);if(!t)return null;let r=t[12]?1-t[1]:+t[1],
s=t[7]?+(t[7]+"00").slice(0,3):0,i=t[8]?(t[8]==="-"?-1:1)*((t[9]*60+ +(t[10]||0))*60+ +(t[11]||0))*1e3:0;return{year:r,month:t[2]-1,day:+t[3],hour:+(t[4]||0),minute:+(t[5]||0),second:+(t[6]||0),ms:s,offset:i}}
function Jn(e){return e==="infinity"?1/0:e==="-infinity"?-1/0:null}function cs(e){let t=new Date(Date.UTC(2e3,e.month,e.day,e.hour,e.minute,e.second,e.ms));return t.setUTCFullYear(e.year),t}function Vi(e){
let t=e.length;return e.charCodeAt(0)!==48&&e.charCodeAt(t-1)!==67&&!(e.charCodeAt(t-3)===58&&e.charCodeAt(t-6)===58)&&e.charCodeAt(0)!==45&&e.charCodeAt(0)!==105}function Vn(e){if(Vi(e))return new Date(
e);let t=Jn(e)||Kn(e);if(!t)return new Date(e);if(typeof t=="number")return t;let r=cs(t);return r.setTime(r.getTime()-t.offset),r}function dn(e){let t=Jn(e)||Kn(e);return t?typeof t=="number"?t:cs(t):
new Date(e)}function Zi(e){let t=Jn(e)||Kn(e);if(!t||typeof t=="number")return t||new Date(e);if(t.year>=100)return new Date(t.year,t.month,t.day,t.hour,t.minute,t.second,t.ms);let r=new Date(2e3,0,1);
return r.setFullYear(t.year,t.month,t.day),r.setHours(t.hour,t.minute,t.second,t.ms),r}var Qe=e=>{let t=e.slice(0,1);for(let r=1;r<e.length;r++)t+=e[r]==="_"&&r<e.length-1?e[++r].toUpperCase():e[r];return t},
Ke=e=>{let t=e.slice(0,1).toUpperCase();for(let r=1;r<e.length;r++)t+=e[r]==="_"&&r<e.length-1?e[++r].toUpperCase():e[r];return t},Je=e=>e.replace(/_/g,"-"),Dt=e=>e.replace(/([A-Z])/g,"_$1").toLowerCase(),
Rt=e=>(e.slice(0,1)+e.slice(1).replace(/([A-Z])/g,"_$1")).toLowerCase(),Ut=e=>e.replace(/-/g,"_");function Xi(e,t){return r=>e(qn(r,t))}function qn(e,t){if(Array.isArray(e))return e.map(s=>qn(s,t));if(e===
null||typeof e!="object"||Object.getPrototypeOf(e)!==Object.prototype&&Object.getPrototypeOf(e)!==null)return e;let r={};for(let s in e)Object.hasOwn(e,s)&&Object.defineProperty(r,t(s),{value:qn(e[s],
t),enumerable:!0,writable:!0,configurable:!0});return r}function Zn(e){return t.keys=!0,t;function t(r,s){return typeof r=="object"&&r!==null&&(s.type===114||s.type===3802)?Array.isArray(r)?r.map(i=>t(
i,s)):Object.entries(r).reduce((i,[c,a])=>Object.assign(i,{[e(c)]:t(a,s)}),{}):r}}Qe.column={from:Qe};Qe.value={from:Zn(Qe)};Dt.column={to:Dt};var Xn={...Qe};Xn.column.to=Dt;Ke.column={from:Ke};Ke.value=
{from:Zn(Ke)};Rt.column={to:Rt};var xn={...Ke};xn.column.to=Rt;Je.column={from:Je};Je.value={from:Zn(Je)};Ut.column={to:Ut};var er={...Je};er.column.to=Ut;Z();var sr=Symbol("query"),mn=class{then(){nr()}catch(){nr()}finally(){nr()}},Re=class extends mn{constructor(t){super(),this.value=t}},Bt=class{constructor(t,r){this.separator=t,this.items=r}},ir=Object.
assign(["",""],{raw:["",""]}),dt=class extends mn{constructor(t,r){super(),this.first=t,this.rest=r}};function _s(e,t){let r=[],s=[],i={transform:t.transform,infer:t.infer!==!1,resolve:t.resolve,values:r,
oids:s,dynamic:!e.tagged},c=e.tagged?Es(e,i):(e.args.forEach(a=>or(a,i)),""+e.strings[0]);if(r.length>=65534)throw B.generic("MAX_PARAMETERS_EXCEEDED","Max number of parameters (65534) exceeded");return{
strings:e.strings,dynamic:i.dynamic,text:c,values:r,oids:s}}function Es(e,t){let r=e.strings[0];for(let s=1;s<e.strings.length;s++)r+=Mt(r,e.args[s-1],t,e.strings[s])+e.strings[s];return r}function Mt(e,t,r,s=""){
return(t instanceof dt||t instanceof Re||De(t)||Array.isArray(t)&&De(t[0]))&&(r.dynamic=!0),De(t)&&t.strings===ir?fs(t.args[0],r,e,s):t instanceof Bt?fs(t,r,"",""):t instanceof dt?ro(e,t,r):De(t)?jt(t,
r):t instanceof Re?t.value:Array.isArray(t)&&De(t[0])?t.reduce((i,c)=>i+" "+jt(c,r),""):or(t,r)}function fs(e,t,r,s){let i="";return e.items.forEach((c,a)=>{a>0&&(i=ds(i,jt(e.separator,t))),i=ds(i,Mt(
"",c,t))}),r&&i&&!/\s$/.test(r)&&!/^\s/.test(i)&&(i=" "+i),s&&i&&!/^\s/.test(s)&&!/\s$/.test(i)&&(i=i+" "),i}function ds(e,t){return e&&t&&!/\s$/.test(e)&&!/^\s/.test(t)?e+" "+t:e+t}function De(e){return!!e&&
e[sr]===!0}function jt(e,t){return e.tagged?Es(e,t):e.strings[0]}function or(e,t){let r=e instanceof Oe?e.value:e;if(r===void 0){if(r=t.transform.undefined,r===void 0)throw B.generic("UNDEFINED_VALUE",
"Undefined values are not allowed");e instanceof Oe||(e=r)}return t.values.push(r),t.oids.push(e instanceof Oe?t.resolve(e.type):t.infer?hn(e):0),"$"+t.values.length}var xi={values:ys,in:(...e)=>{let t=ys(
...e);return t==="()"?"(null)":t},select:As,update:lo,insert:uo,call:eo};function eo(e,t,r){return e===null||typeof e!="object"||Array.isArray(e)||De(e)?As(e,t,r):$t(e,t).map(s=>Ve(zt(s,r))+" => "+Mt(
"values",e[s],r)).join(",")}var tr=Object.assign(Object.create(null),{in:"in",values:"values",select:"select",returning:"select",set:"update",distinct:"select"}),hs=new Set(["from","where","on","to","\
join","group","order","by","having","limit","offset","union","intersect","except","using","with","table","grant","revoke","delete","update","conflict","do","nothing","window","over","partition","filte\
r","lateral","cross","inner","left","right","full","outer","natural","into"]),ms=new Set(["and","or","not","is","like","ilike","between","case","when","then","else","exists","in"]),to=new Set(["left",
"right","filter","over"]),no=Object.assign(Object.create(null),{from:["distinct"],to:["similar"],group:["within"],distinct:["is","not"]});function ro(e,t,r){let s=so(e);return s?xi[s](t.first,t.rest,r):
Ts(typeof t.first=="string"?[t.first].concat(t.rest):t.first,r)}function so(e){let t=[],r=e.length-1,s=0,i=!0,c=0,a=!1,u,h,_,y=[];for(let v=e.indexOf("--");v>-1;v=e.indexOf("--",v+2))y.push(v);let P=y.
length-1,O=P>-1?e.indexOf(`
`,y[P]):-1;for(;r>=0;){let v=e[r];if((v==="'"||v==="$")&&(_||(_=oo(e))).has(r))i=!1,r=_.get(r)-1;else if(v===")")s++,i=!1,r--;else if(v==="("){if(s===0){let w=vs(e,r-1);return t.length===0?w==="in"||w===
"values"?w:w&&!tr[w]&&!hs.has(w)&&!ms.has(w)?"call":"select":"select"}s--,r--}else if(v==="'"||v==='"'){let w=r;for(i=!1,r--;r>=0&&!(e[r]===v&&e[r-1]!==v);)e[r]===v?r-=2:r--;r--,e[r]==="."?r--:s===0&&
v==='"'&&e[w+1]==="."&&t.length?t[t.length-1]=e.slice(r+1,w+1)+t[t.length-1]:s===0&&v==='"'&&t.push(e.slice(r+1,w+1))}else if(Lt(v)){let w=r+1;for(;r>=0&&(Lt(e[r])||e[r]===".");)r--;let p=s===0&&e.slice(
r+1,w).toLowerCase();if(p&&a)return p==="insert"?"insert":null;if(p&&tr[p]&&(p!=="in"||i)&&!gs(p,e,r,w))return tr[p];if(p==="into"){if(t.length!==1&&(t.length!==3||t[1]!=="as"))return null;a=!0}if(p===
"insert"&&!t.length)return"insert";if(p&&i&&ms.has(p))return null;if(p==="end")c++;else if(p==="case"&&!c--)return null;if(p&&!a&&hs.has(p)&&!(to.has(p)&&io(e,w)==="(")&&!gs(p,e,r,w))return null;p&&t.
push(p),i=!1}else if(v==="/"&&e[r-1]==="*"){r-=2;for(let w=1;r>0&&w;)e[r]==="/"&&e[r-1]==="*"?(w++,r-=2):e[r]==="*"&&e[r-1]==="/"?(w--,r-=2):r--}else if(v===`
`&&P>-1){if(y[P]>r){for(;y[P]>r;)P--;O=P>-1?e.indexOf(`
`,y[P]):-1}if(O===r){let w=e.lastIndexOf(`
`,r-1)+1;if(u||/['"]|\*\//.test(e.slice(w,r))){for(u||(u=Ss(e,r),h=u.length-1);u[h]>=r;)h--;u[h]>=w&&(r=u[h])}else r=e.indexOf("--",w)}r--}else/\s/.test(v)||(i=!1),r--}return null}function io(e,t){for(;t<
e.length&&/\s/.test(e[t]);)t++;return e[t]}function oo(e){let t=new Map;return/[eE]'|\$\D/.test(e)&&Ss(e,e.length,t),t}var ps=/\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$/y;function Ss(e,t,r){let s=[];
for(let i=0,c,a,u,h;i<t;i++)if(c=e.charCodeAt(i),c===45&&e.charCodeAt(i+1)===45)s.push(i),i=e.indexOf(`
`,i),i<0&&(i=t);else if(c===39&&(e[i-1]==="e"||e[i-1]==="E")&&!Lt(e[i-2]||" ")){for(u=i++;i<t&&(e[i]!=="'"||e[i+1]==="'");i++)(e[i]==="\\"||e[i]==="'")&&i++;r&&r.set(i,u-1)}else if(c===36&&!Lt(e[i-1]||
" ")&&(ps.lastIndex=i,h=ps.exec(e)))u=i,i=e.indexOf(h[0],i+h[0].length),i<0?i=t:(i+=h[0].length-1,r&&r.set(i,u));else if(c===39||c===34)i=e.indexOf(e[i],i+1),i<0&&(i=t);else if(c===47&&e.charCodeAt(i+
1)===42){for(a=1,i+=2;a&&i<t;i++)e.startsWith("/*",i)?(a++,i++):e.startsWith("*/",i)&&(a--,i++);i--}return s}function Lt(e){return e>="a"?e<="z"||e>="\x80":e>="A"?e<="Z"||e==="_":e>="0"?e<="9":e==="$"}
function gs(e,t,r,s){let i=no[e];return i&&i.includes(vs(t,r))||e==="with"&&/^\s+time\s+zone\b/i.test(t.slice(s))}function vs(e,t){for(;t>=0&&/\s/.test(e[t]);)t--;if(e[t]==='"')return'"';let r=t+1;for(;t>=
0&&(Lt(e[t])||e[t]===".");)t--;return e.slice(t+1,r).toLowerCase()}function Os(e,t,r){return e.map(s=>"("+t.map(i=>Mt("values",s[i],r)).join(",")+")").join(",")}function ao(e){return e!==null&&typeof e==
"object"&&!De(e)&&!(e instanceof Date||e instanceof Uint8Array||e instanceof Oe)}function ys(e,t,r){let s=Array.isArray(e)&&e.length>0&&ao(e[0]),i=$t(s?e[0]:e,t);return Os(s?e:[e],i,r)}function lo(e,t,r){
let s=$t(e,t);return s.length||rr("update"),s.map(i=>Ve(zt(i,r))+"="+Mt("values",e[i],r))}function uo(e,t,r){if(Array.isArray(e)&&!e.length&&!t.length&&rr("insert"),Array.isArray(e)&&e.every(i=>typeof i==
"string"))return"("+bs(e.concat(t.flat()),r)+")";let s=$t(Array.isArray(e)?e[0]||{}:e,t);return s.length||rr("insert"),"("+bs(s,r)+")values"+Os(Array.isArray(e)?e:[e],s,r)}function $t(e,t){return t.length?
t.flat():Object.keys(e)}function rr(e){throw B.generic("NO_COLUMNS","The "+e+" helper got no columns")}function Ts(e,t){return Array.isArray(e)?e.map(r=>ws(r,t)).join(","):ws(e,t)}function ws(e,t){return De(
e)?jt(e,t):e instanceof Re?e.value:Ve(zt(e,t))}function As(e,t,r){return typeof e=="string"&&(e=[e].concat(t)),Array.isArray(e)?Ts(e,r):$t(e,t).map(s=>{let i=e[s];return(De(i)?jt(i,r):i instanceof Re?
i.value:or(i,r))+" as "+Ve(zt(s,r))}).join(",")}function zt(e,t){return t.transform.column.to?t.transform.column.to(e):e}function bs(e,t){return e.map(r=>Ve(zt(r,t))).join(",")}function Ve(e){return'"'+
e.replace(/"/g,'""').replace(/\./g,'"."')+'"'}function nr(){throw B.generic("NOT_TAGGED_CALL","Query not called as a tagged template literal")}Z();import co from"util";Z();import lr from"diagnostics_channel";var ne={query:ar("postgres:query"),connect:ar("postgres:connect"),transaction:ar("postgres:transaction"),pool:Ns("postgres:pool"),notice:Ns("postgres:notice")},
ks=Symbol("done"),ht=()=>performance.now(),mt=e=>typeof e.user=="function"?null:e.user;function pt(e){return!!e&&(e.hasSubscribers!==void 0?e.hasSubscribers:e.start.hasSubscribers||e.end.hasSubscribers||
e.asyncStart.hasSubscribers||e.asyncEnd.hasSubscribers||e.error.hasSubscribers)}function ke(e){return!!e&&e.hasSubscribers}function gt(e,t,r){return typeof e.start.runStores=="function"?e.start.runStores(
t,s):(e.start.publish(t),s());function s(){try{return r()}finally{e.end.publish(t)}}}function Me(e,t,r,s){t[ks]||(t[ks]=!0,r?(t.error=r,e.error.publish(t)):t.result=s,e.asyncStart.publish(t),e.asyncEnd.
publish(t))}function ar(e){try{return typeof lr.tracingChannel=="function"?lr.tracingChannel(e):null}catch{return null}}function Ns(e){try{return lr.channel(e)}catch{return null}}Z();var Ue=class extends Array{#t=null;#n=null;#r=null;#s=null;#e=null;get count(){return this.#t}set count(t){this.#t=t}get state(){return this.#n}set state(t){this.#n=t}get command(){return this.#r}set command(t){
this.#r=t}get columns(){return this.#s}set columns(t){this.#s=t}get statement(){let t=this.#e;return t&&t.kind?this.#e=ur(t):t}set statement(t){this.#e=t}static get[Symbol.species](){return Array}};function ur(e){
let t=e.statement;return{name:t?t.name:"",string:t?t.text:e.text||"",types:e.params||e.entry&&e.entry.oids||t&&t.oids||[],columns:e.columns||[]}}var Cs=()=>{},Xe={};async function Ze(e){throw await null,await null,e instanceof Error&&Error.captureStackTrace(e,Ze),e}var we=class e extends Promise{constructor(t,r,s,i={}){let c,a;super((u,h)=>{c=
u,a=h}),this.fulfil=c,this.fail=a,this[sr]=!0,this.tagged=Array.isArray(t)&&Array.isArray(t.raw),this.strings=t,this.args=r,this.handler=s,this.options=i,this.untransformed=!1,this.state=null,this.source=
null,this.active=!1,this.executed=!1,this.settled=!1,this.built=null,this.trace=null,this.aborts=null,this.timer=null,this.timedOut=!1,this.alone=void 0,this.cost=void 0,this.wire=void 0,this.connection=
void 0,this.onwrite=void 0,this.parts=void 0,this.isRaw=void 0,this.cursorFn=void 0,this.cursorRows=void 0,this.forEachFn=void 0,this.streaming=void 0,this.onlyDescribe=void 0,this.ownParsers=void 0,this.
cancelled=void 0,this.aborted=void 0}static get[Symbol.species](){return Promise}join(t){let r=[...t].filter(i=>i!==!1&&i!==null&&i!==void 0),s=new e(ir,[new Bt(this,r)],this.handler);return Object.defineProperty(
s,"length",{value:r.length}),s}resolve(t){this.timer&&Ps(this),this.aborts&&this.aborts(),this.active=!1,this.settled=!0,this.trace&&Is(this,null,t),this.fulfil(t)}reject(t){this.timer&&Ps(this),this.
timedOut&&t&&fo(t)&&(t=ho(this,t)),this.aborts&&this.aborts(),this.active=!1,this.settled=!0,this.trace&&Is(this,t),this.fail(t)}get statement(){return this.source&&ur(this.source)}build(){return this.
built||(this.built=_s(this,this.handler.options))}get text(){return this.build().text}get parameters(){return this.build().values}[co.inspect.custom](t,r,s){if(!this.handler.debug)return"Query {}";let i;
try{i=this.build()}catch(c){return"Query { "+c.message+" }"}return"Query "+s({text:i.text,parameters:i.values},r)}cancel(){return this.handler.cancel?this.handler.cancel(this):Promise.resolve()}signal(t){
if(!t||this.settled)return this;if(this.aborts&&this.aborts(),t.aborted)return this.cancel().catch(Cs),this;let r=()=>this.cancel().catch(Cs);return t.addEventListener("abort",r,{once:!0}),this.aborts=
()=>(this.aborts=null,t.removeEventListener("abort",r)),this}transform(t){return this.untransformed=t===!1,this}simple(){return this.options.simple=!0,this.options.prepare=!1,this}async readable(){return this.
simple(),this.streaming=!0,this}async writable(){return this.simple(),this.streaming=!0,this}cursor(t=1,r){if(this.options.simple=!1,typeof t=="function"&&(r=t,t=1),this.cursorRows=t,typeof r=="functi\
on")return this.cursorFn=r,this;let s,i=null;return{[Symbol.asyncIterator]:()=>({next:()=>{if(i){let u=i;return i=null,Ze(u)}if(this.executed&&!this.active)return{done:!0};s&&s();let c=!0,a=new Promise(
(u,h)=>{this.cursorFn=_=>(c=!1,u({value:_,done:!1}),new Promise(y=>s=y)),this.fulfil=()=>u({done:!0}),this.fail=_=>c?h(_):i=_});return this.execute(),a.then(void 0,Ze)},return(){return s&&s(Xe),{done:!0}}})}}describe(){
return this.options.simple=!1,this.onlyDescribe=this.options.prepare=!0,this}stream(){throw new Error(".stream has been renamed to .forEach")}forEach(t){return this.forEachFn=t,this.handle(),this}raw(){
return this.isRaw=!0,this}values(){return this.isRaw="values",this}parsers(t){return this.ownParsers=t||null,this}handle(){this.executed||(this.executed=!0,queueMicrotask(()=>this.run()))}run(){pt(ne.
query)?gt(ne.query,this.trace=mo(this),()=>this.handler(this)):this.handler(this)}execute(){return this.handle(),this}then(t,r){return this.handle(),super.then(t,s=>Ze(s).then(t,r))}watch(t,r){return this.
handle(),super.then(t,r)}catch(t){return this.handle(),super.catch(t)}finally(t){return this.handle(),super.finally(t)}};function Ps(e){e.handler.options.timers.clearTimeout(e.timer),e.timer=null}function fo(e){
return e.code==="57014"||e.code==="CONNECTION_DESTROYED"&&!!e.cause&&e.cause.code==="CANCEL_UNANSWERED"}function ho(e,t){let r=B.generic("QUERY_TIMEOUT","The query did not finish within query_timeout \
("+e.handler.options.query_timeout+" seconds)");return r.cause=t.code==="CONNECTION_DESTROYED"?t.cause:t,pe(r,e,e.handler.debug)}function mo(e){let t=e.handler.options||{},r=null;if(e.strings.length)try{
r=e.text}catch{r=null}return{query:r,parameters:void 0,database:t.database,user:mt(t),host:null,port:null,connection:null,statement:null,command:null,count:null,queued:ht(),sent:null,firstByte:null,complete:null}}
function Is(e,t,r){let s=e.trace;e.trace=null,s.complete=ht(),r&&typeof r=="object"&&"command"in r&&(s.command=r.command,s.count=r.count),Me(ne.query,s,t,r)}Z();Z();import St from"crypto";import Ws from"fs";Z();var fr=class{constructor(t){this.size=t,this.b=Buffer.allocUnsafe(t),this.length=0,this.at=0}type(t){this.fit(5);let r=this.at=this.length;return this.b[r]=t,this.length=r+5,this}untyped(){return this.
fit(4),this.at=this.length,this.length+=4,this}end(){return this.b.writeInt32BE(this.length-this.at-1,this.at+1),this}endUntyped(){return this.b.writeInt32BE(this.length-this.at,this.at),this}str(t){this.
fit(t.length*3+1);let r=this.length+this.b.write(t,this.length);return this.b[r]=0,this.length=r+1,this}bytes(t){return typeof t=="string"?(this.fit(t.length*3),this.length+=this.b.write(t,this.length)):
(this.fit(t.length),this.b.set(t,this.length),this.length+=t.length),this}value(t){if(t==null)return this.i32(-1);let r=this.length;return this.length=r+4,this.bytes(t),this.b.writeInt32BE(this.length-
r-4,r),this}u8(t){return this.fit(1),this.b[this.length++]=t,this}i16(t){return this.fit(2),this.b.writeInt16BE(t,this.length),this.length+=2,this}u16(t){return this.fit(2),this.b.writeUInt16BE(t,this.
length),this.length+=2,this}i32(t){return this.fit(4),this.b.writeInt32BE(t,this.length),this.length+=4,this}truncate(t){return this.length=t,this}take(){let t=this.length,r=t<4096?Buffer.from(this.b.
subarray(0,t)):this.b.subarray(0,t);return t>=4096&&(this.b=Buffer.allocUnsafe(this.size)),this.length=this.at=0,r}fit(t){if(this.b.length-this.length>=t)return;let r=this.b;this.b=Buffer.allocUnsafe(
Math.max(this.size,r.length*2,this.length+t)),r.copy(this.b,0,0,this.length)}};function dr(e=16384){return new fr(e)}var cr=dr(1024),po=83,go=72,yo=88,wo=99,bo=81,hr=112,_o=100,Eo=102,So=68,vo=67,Oo=69,
To=80,Ao=66,Ft=e=>e.type(po).end(),xe=e=>e.type(go).end(),ko=e=>e.type(yo).end(),mr=e=>e.type(wo).end(),No=e=>e.untyped().i32(80877103).endUntyped(),Ht=(e,t)=>e.type(bo).str(t).end(),Co=(e,t)=>e.type(
hr).str(t).end(),Po=(e,t)=>e.type(hr).bytes(t).end(),pr=(e,t)=>e.type(_o).bytes(t).end(),gr=(e,t)=>e.type(Eo).str(t).end(),Gt=(e,t,r)=>e.type(So).u8(t.charCodeAt(0)).str(r).end(),wt=(e,t,r)=>e.type(vo).
u8(t.charCodeAt(0)).str(r).end(),bt=(e,t,r=0)=>e.type(Oo).str(t).i32(r).end(),Io=(e,t,r)=>e.untyped().i32(80877102).i32(t).i32(r).endUntyped(),Il=ce(Ft),Dl=ce(xe),pn=ce(ko),Rl=ce(mr),Us=ce(No),Bs=ce(Ht),
yr=ce(Co),js=ce(Po),Ul=ce(pr),Bl=ce(gr),jl=ce(Gt),Ll=ce(wt),Ml=ce(bt),Ls=ce(Io),Ms=ce(Do),$s=ce(Ro),$l=ce(et),zl=ce(gn),Fl=ce(wr);function ce(e){return(...t)=>{try{e(cr,...t)}catch(r){throw cr.truncate(
0),r}return cr.take()}}function Do(e,t){e.untyped().i32(196608);for(let r in t)t[r]&&e.str(Ds(r,r)).str(Ds(r,""+t[r]));return e.u8(0).endUntyped()}function Ds(e,t){if(t.indexOf("\0")!==-1)throw Object.
assign(new Error("The connection parameter "+e+" contains a NUL character"),{code:"NUL_CHARACTER"});return t}function Ro(e,t,r){return e.type(hr).str(t).i32(Buffer.byteLength(r)).bytes(r).end()}function et(e,t,r,s=[]){
e.type(To).str(t).str(r).u16(s.length);for(let i=0;i<s.length;i++)e.i32(s[i]|0);return e.end()}function gn(e,t,r,s=[],i=[],c=[]){e.type(Ao).str(t).str(r).i16(i.length);for(let a=0;a<i.length;a++)e.i16(
i[a]);e.u16(s.length);for(let a=0;a<s.length;a++)e.value(s[a]);e.i16(c.length);for(let a=0;a<c.length;a++)e.i16(c[a]);return e.end()}function wr(e,t,r,s,i,c,a){return gn(e,t,r,s,void 0,a||void 0),bt(e,
t,i),c?xe(e):Ft(e)}var Uo=1073741824,Bo=new Set([68,84,116,100,69,78,65,86]);function yn(e,t=!1,r=null){let s=[],i=new WeakSet,c=null,a=!1,u=0,h=null,_=0,y=!1,P=!1,O=!1;return{push(E){O||(s.push(t&&(y||
a)?v(E):E),p())},paused(){return y},owns(E){return!t||i.has(E)},own(E){a=E,E&&w()},pause(){y=!0,w()},resume(){y=!1,p()}};function v(E){let g=Buffer.from(E);return i.add(g),g}function w(){if(t){c&&u<c.
length&&!i.has(c)&&(c=v(c.subarray(u)),u=0);for(let E=0;E<s.length;E++)i.has(s[E])||(s[E]=v(s[E]))}}function p(){if(!P){P=!0;try{for(;!(O||y||!(c&&u<c.length||I()));)h?j():R()}finally{P=!1}}}function A(E,g){
if(g>=4&&(g<=3e4||g<=Uo&&Bo.has(E)))return!1;O=!0,s.length=0,c=h=null,u=_=0;let b=Object.assign(new Error("The server sent a "+String.fromCharCode(E)+" message with an invalid length ("+g+")"),{code:"\
PROTOCOL_ERROR"});return r&&r(b),!0}function I(){return c=s.shift()||null,u=0,c!==null}function R(){if(c.length-u<5)return C(5);let g=c.readInt32BE(u+1);if(A(c[u],g))return;let b=u+1+g;if(b>c.length)return C(
b-u);let U=u;u=b,e(c[U],c,U,b)}function C(E){h=Buffer.allocUnsafe(E),t&&i.add(h),_=c.copy(h,0,u),u=c.length}function j(){let E=c.copy(h,_,u,u+h.length-_);if(_+=E,u+=E,!(_<h.length)){if(h.length===5){let g=h,
b=g.readInt32BE(1);return A(g[0],b)?void 0:(h=Buffer.allocUnsafe(1+b),t&&i.add(h),_=g.copy(h),_===h.length&&F())}F()}}function F(){let E=h;h=null,e(E[0],E,0,E.length)}}var jo={83:"severity_local",86:"\
severity",67:"code",77:"message",68:"detail",72:"hint",80:"position",112:"internal_position",113:"internal_query",87:"where",115:"schema_name",116:"table_name",99:"column_name",100:"data_type_name",110:"\
constraint_name",70:"file",76:"line",82:"routine"};function _t(e,t,r){let s={};for(let i=t+5;i<r-1;){let c=e.indexOf(0,i+1);s[jo[e[i]]||String.fromCharCode(e[i])]=e.toString("utf8",i+1,c),i=c+1}return s.
severity||(s.severity=s.severity_local),s}var yt=typeof Buffer.prototype.utf8Slice=="function"?(e,t,r)=>e.utf8Slice(t,r):(e,t,r)=>e.toString("utf8",t,r),Rs=(e,t)=>(e[t]<<24|e[t+1]<<16|e[t+2]<<8|e[t+3])>>>
0,Lo=(e,t)=>e[t]<<8|e[t+1],Mo=(e,t,r,s)=>({name:e,table:t,number:r,type:s});function br(e,t,r,s=Mo){let i=new Array(e[t+5]<<8|e[t+6]);for(let c=t+7,a=0;a<i.length;a++){let u=c;for(;e[u]!==0;)u++;i[a]=
s(yt(e,c,u),Rs(e,u+1),Lo(e,u+5),Rs(e,u+7)),c=u+19}return i}function _r(e,t){let r=new Array(e.readUInt16BE(t+5));for(let s=0;s<r.length;s++)r[s]=e.readUInt32BE(t+7+s*4);return r}function $o(e,t,r){let s=0;
for(let i=t;i<r;i++)s=s*10+e[i]-48;return s}function zo(e,t,r){if(r-t!==6||e[t+2]!==76&&e[t+2]!==83&&e[t+2]!==68)return yt(e,t,r);let s=e[t],i=e[t+1],c=e[t+2],a=e[t+3],u=e[t+4],h=e[t+5];return s===83&&
i===69&&c===76&&a===69&&u===67&&h===84?"SELECT":s===73&&i===78&&c===83&&a===69&&u===82&&h===84?"INSERT":s===85&&i===80&&c===68&&a===65&&u===84&&h===69?"UPDATE":s===68&&i===69&&c===76&&a===69&&u===84&&
h===69?"DELETE":yt(e,t,r)}function zs(e,t,r){let s=t+5,i=r-1,c=null;for(;;){let a=i-1;for(;a>=s&&e[a]>=48&&e[a]<=57;)a--;if(a===i-1||a<s||e[a]!==32)break;c===null&&(c=i-a>16?+yt(e,a+1,i):$o(e,a+1,i)),
i=a}return{command:zo(e,s,i),count:c}}function wn(e,t){return String.fromCharCode(e[t+5])}function Fs(e,t){let r=e.indexOf(0,t+9);return{pid:e.readInt32BE(t+5),channel:e.toString("utf8",t+9,r),payload:e.
toString("utf8",r+1,e.indexOf(0,r+1))}}function bn(e,t){let r=e.indexOf(0,t+5);return[e.toString("utf8",t+5,r),e.toString("utf8",r+1,e.indexOf(0,r+1))]}function Hs(e,t){return{pid:e.readInt32BE(t+5),secret:e.
readInt32BE(t+9)}}Z();import Sr from"net";import vr from"tls";var qt=()=>{},tt=globalThis.navigator&&globalThis.navigator.userAgent||"",Ys=tt.startsWith("Cloudflare-Workers"),Er=/^Deno\/(\d+)\.(\d+)/.exec(tt||""),Fo=!tt||
tt.startsWith("Node.js")||tt.startsWith("Bun")||!!Er&&Er[1]*1e3+ +Er[2]>=2008,Ho=!tt||tt.startsWith("Node.js"),qs=new WeakMap;async function Or(e,t,r,s=qt){let i=e.socket?await e.socket(e,t,r):await Wo(
e,t,r,s);return Qo(i,t)}function Tr(e){return e==="require"||e==="allow"||e==="prefer"?Ys?{}:{rejectUnauthorized:!1}:typeof e=="object"?Go(e):{}}function Go(e){if(!Ho||e.secureContext||!e.ca)return e;
let t={...e},r=qs.get(e);return r&&qo(t,r.values)||qs.set(e,r={values:t,secureContext:vr.createSecureContext(t)}),{...t,secureContext:r.secureContext}}function qo(e,t){return[...Object.keys(e),...Object.
keys(t)].every(r=>e[r]===t[r])}var Yt=e=>!!e.ssl&&e.ssl!=="disable",Yo=e=>Yt(e)&&e.sslnegotiation==="direct";function Wo(e,t,r,s){return new Promise((i,c)=>{let a=Yo(e),u=!Yt(e),h=(u||a)&&Fo&&e.onread!==
!1&&{buffer:Buffer.allocUnsafe(65536),callback:(P,O)=>y.ondata(O.subarray(0,P))},_=e.path?{path:e.path}:{port:r,host:t},y=a?vr.connect({..._,servername:Sr.isIP(t||"")||e.path?void 0:t,...Tr(e.ssl),ALPNProtocols:[
"postgresql"],...h?{onread:h}:{}}):Sr.connect({..._,...h?{onread:h}:{}});s(y),y.shared=!!h,y.secure=a,y.ondata=qt,y.once("error",c),y.once(a?"secureConnect":"connect",()=>{y.off("error",c),y.setNoDelay(
!0),i(y)})})}function Qo(e,t){let r=!1,s=null;e.shared&&(e.ondata=u);let i={ondata:qt,ondrain:qt,onclose:qt,get raw(){return e},get closed(){return r},get shared(){return!!e.shared},get negotiated(){return!!e.
secure||!!e.negotiated},get serial(){return Ys||!!e.serial},certificate(){let O=typeof e.getPeerCertificate=="function"&&e.getPeerCertificate();return O&&O.raw||null},write:O=>!r&&e.write(O),upgrade:P,
pause:()=>e.pause(),resume:()=>e.resume(),ref:()=>e.ref&&e.ref(),unref:()=>e.unref&&e.unref(),end(O){r||(O?e.end(O):e.end())},destroy(O){O&&!s&&(s=O),e.destroy()},keepAlive(O){O&&e.setKeepAlive&&e.setKeepAlive(
!0,1e3*O)}};return c(),i;function c(){e.on("data",u),e.on("drain",h),e.on("error",_),e.on("close",y)}function a(){e.off("data",u),e.off("drain",h),e.off("error",_),e.off("close",y)}function u(O){i.ondata(
O)}function h(){i.ondrain()}function _(O){s||(s=O),e.destroy(),y()}function y(){r||(r=!0,i.onclose(s))}function P(O={}){return new Promise((v,w)=>{a();let p=vr.connect({socket:e,host:t||void 0,servername:Sr.
isIP(t||"")?void 0:t,...O}),A=R=>{p.off("secureConnect",I),w(R)};function I(){p.off("error",A),e=p,c(),v(i)}p.once("secureConnect",I),p.once("error",A)})}}var Ko=()=>{},Jo=82,Vs=83,Vo=75,Zo=69,Xo=78,xo=68,ea=90;async function kr(e,t={aborted:!1,sockets:new Set},r=0){let s=e.path?[null]:e.host,i=e.target_session_attrs,c=i==="prefer-standby"?["standby","a\
ny"]:[i||"any"],a;for(let u of c)for(let h=0;h<s.length;h++){let _=(r+h)%s.length,y=s[_],P=e.port[_]||e.port[0],[O,v,w]=await ta(e,y,P,t).then(p=>[!1,null,p],p=>[!0,p]);if(!O&&na(u,w.attributes))return w.
index=_,w;if(O||w.socket.end(pn()),a=O?v:B.connection("CONNECTION_DESTROYED",e,y,P),t.aborted)throw a}throw a}function ta(e,t,r,s){if(!pt(ne.connect))return Qs(e,t,r,s);let i={host:e.path?null:t,port:e.
path?null:r,path:e.path||null,database:e.database,user:mt(e),ssl:Yt(e),sslnegotiation:e.sslnegotiation||"postgres"},c;return gt(ne.connect,i,()=>c=Qs(e,t,r,s)),c.then(a=>(Me(ne.connect,i,null,{pid:a.backend.
pid,status:a.status,readOnly:a.attributes.readOnly,standby:a.attributes.standby}),a),a=>{throw Me(ne.connect,i,a),a})}function na(e,{readOnly:t,standby:r}){return e==="any"||e==="read-write"&&!t||e===
"read-only"&&t||e==="primary"&&!r||e==="standby"&&r}function Qs(e,t,r,s){let{setTimeout:i,clearTimeout:c}=e.timers,a=u=>B.connection(u,e,t,r);return new Promise((u,h)=>{let _=e.connect_timeout&&i(()=>v(
!0,a("CONNECT_TIMEOUT")),e.connect_timeout*1e3),y=null,P=null,O=!1;w().then(A=>v(!1,null,A),A=>v(!0,A));function v(A,I,R){if(!O){if(O=!0,_&&c(_),y&&s.sockets.delete(y),s.aborted&&!A&&(A=!0,I=a("CONNEC\
TION_DESTROYED")),A)return y?y.destroy():P&&P.destroy(),h(I);R.socket.onclose=()=>{},u(R)}}async function w(){if(y=await Or(e,t,r,I=>P=I),O||s.aborted)return y.destroy(),v(!0,a("CONNECTION_DESTROYED"));
s.sockets.add(y),y.onclose=I=>v(!0,s.aborted?a("CONNECTION_DESTROYED"):I&&I.code?I:a("CONNECTION_CLOSED")),y.keepAlive(e.keep_alive),await Zs(y,e);let A=typeof e.user=="function"?await e.user():e.user;
return p(A,e.database||A)}function p(A,I){return new Promise((R,C)=>{let j=()=>ha(e.passfile,e.path?"localhost":t,r,I,A)||"",F=aa({user:A,pass:e.pass||j,binding:e.channel_binding,require:e.require_auth,
socket:y}),E={},g={pid:null,secret:null},b=yn(S,!1,C),U=[],L=!1,H=null,G=Promise.resolve();y.ondata=ee=>b.push(ee),y.write(Ms({user:A,database:I,client_encoding:"UTF8",...e.connection}));function S(ee,Y,X,re){
try{ee===Jo?z(Buffer.from(Y.subarray(X,re))):ee===Vs?(([te,ge])=>E[te]=ge)(bn(Y,X)):ee===Vo?Object.assign(g,Hs(Y,X)):ee===Zo?C(B.postgres(_t(Y,X,re))):ee===Xo?Q(_t(Y,X,re)):ee===xo?U.push(Y.toString("\
utf8",X+11,X+11+Y.readInt32BE(X+7))):ee===ea&&V(wn(Y,X),Buffer.from(Y.subarray(re)))}catch(te){C(te)}}function Q(ee){try{e.onnotice?e.onnotice(ee):e.onnotice===!1||console.log(ee)}catch(Y){Ko(Y)}}function z(ee){
G=G.then(()=>F(ee)).then(Y=>Y&&y.write(Y)),G.catch(C)}function V(ee,Y){G.then(()=>oe(ee,Y),()=>{})}function oe(ee,Y){if(!F.authenticated)return C(B.generic("AUTHENTICATION_INCOMPLETE","The server was \
ready before it accepted the authentication"));H=ee;let X="in_hot_standby"in E&&"default_transaction_read_only"in E;if(e.target_session_attrs&&!X&&!L)return L=!0,y.write(Bs("show transaction_read_only\
; select pg_catalog.pg_is_in_recovery()"));let re=[];b.pause(),y.ondata=te=>re.push(Buffer.from(te)),R({socket:y,get rest(){return re.length?Buffer.concat([Y,...re]):Y},backend:g,parameters:E,status:H,
attributes:{readOnly:(X?E.default_transaction_read_only:U[0])==="on",standby:X?E.in_hot_standby==="on":U[1]==="t"},host:t,port:r,cancel:()=>ra(e,t,r,g)})}})}})}async function Zs(e,t){if(!Yt(t)||e.negotiated)
return;let r=t.ssl,s=Tr(r);if(t.sslnegotiation==="direct")return e.upgrade({...s,ALPNProtocols:["postgresql"]});let i=new Promise(c=>e.ondata=a=>c(a[0]));if(e.write(Us()),await i===Vs)return e.upgrade(
s);if(r!=="prefer"&&r!=="allow")throw B.generic("SSL_NOT_SUPPORTED","The server does not support SSL connections")}function ra(e,t,r,{pid:s,secret:i}){let{setTimeout:c,clearTimeout:a}=e.timers;return new Promise(
(u,h)=>{let _=null,y=null,P=!1,O=!1,v=e.cancel_timeout||e.connect_timeout,w=v&&c(()=>p(!P&&B.connection("CONNECT_TIMEOUT",e,t,r)),v*1e3);Or(e,t,r,A=>y=A).then(async A=>{if(_=A,O)return _.destroy();await Zs(
_,e),_.onclose=()=>p(null,!0),P=!0,_.end(Ls(s,i))}).catch(p);function p(A,I){O||(O=!0,w&&a(w),_?_.destroy():y&&y.destroy(),A?h(A):u(!!I))}})}var Et=new Map,sa={3:"password",5:"md5",7:"gss",9:"sspi",10:"\
scram-sha-256"},ia={none:"server did not complete authentication",password:"server requested a cleartext password",md5:"server requested a hashed password",gss:"server requested GSSAPI authentication",
sspi:"server requested SSPI authentication","scram-sha-256":"server requested SASL authentication"};function oa(e,t){let r=e.split(",").map(c=>c.trim()),s=r[0][0]==="!",i=r.includes(s?"!"+t:t);if(s===
i)throw B.generic("AUTH_METHOD_REFUSED",'authentication method requirement "'+e+'" failed: '+ia[t])}function aa({user:e,pass:t,binding:r="prefer",require:s=null,socket:i}){let c,a=null,u,h=!0,_=!1,y="\
n,,";return P.authenticated=!1,P;async function P(R){let C=R.readInt32BE(5),j=C===0?a===null&&"none":sa[C];if(s&&j&&oa(s,j),j&&j!=="none"&&(a=j),(C===3||C===5)&&r==="require")throw Ar("the server aske\
d for "+(C===3?"a cleartext":"an MD5")+" password");return C===0?p():C===3?yr(await I()):C===5?yr("md5"+Ks(Buffer.concat([Buffer.from(Ks(await I()+e)),R.subarray(9,13)]))):C===10?O(R):C===11?v(R,await I()):
C===12?w(R):A(C)}function O(R){let C=R.toString("utf8",9).split("\0"),j=r!=="disable"&&i&&i.certificate&&i.certificate(),F=j&&ca(j),E=!!F&&C.includes("SCRAM-SHA-256-PLUS");if(r==="require"&&!E)throw Ar(
C.includes("SCRAM-SHA-256-PLUS")?"the server certificate could not be hashed for it":"the server did not offer it");if(!E&&!C.includes("SCRAM-SHA-256"))throw B.generic("SASL_MECHANISM_NOT_SUPPORTED","\
The server offered no supported SASL mechanism");return y=E?"p=tls-server-end-point,,":F?"y,,":"n,,",_=E?F:!1,c=St.randomBytes(18).toString("base64"),h=!1,$s(E?"SCRAM-SHA-256-PLUS":"SCRAM-SHA-256",y+"\
n=*,r="+c)}function v(R,C){let j=R.toString("utf8",9).split(",").reduce((L,H)=>(L[H[0]]=H.slice(2),L),{}),F=Js(C+"\0"+j.s+"\0"+j.i).toString("base64");if(!j.r.startsWith(c))throw B.generic("SASL_NONCE\
_MISMATCH","The server nonce does not start with the client nonce");Et.has(F)||(Et.size>=64&&Et.delete(Et.keys().next().value),Et.set(F,St.pbkdf2Sync(C,Buffer.from(j.s,"base64"),+j.i,32,"sha256")));let E=Et.
get(F),g=_n(E,"Client Key"),b=(_?Buffer.concat([Buffer.from(y),_]):Buffer.from(y)).toString("base64"),U="n=*,r="+c+",r="+j.r+",s="+j.s+",i="+j.i+",c="+b+",r="+j.r;return u=_n(_n(E,"Server Key"),U).toString(
"base64"),js("c="+b+",r="+j.r+",p="+da(g,_n(Js(g),U)).toString("base64"))}function w(R){if(!u||R.toString("utf8",9).split("\0",1)[0].slice(2)!==u)throw B.generic("SASL_SIGNATURE_MISMATCH","The server \
did not return the correct signature");return h=!0,null}function p(){if(!h)throw B.generic("SASL_SIGNATURE_MISMATCH","The server ended SCRAM authentication without proving it knows the password");if(r===
"require"&&!_)throw Ar("the server authenticated without it");return P.authenticated=!0,null}function A(R){throw B.generic("AUTH_TYPE_NOT_IMPLEMENTED","Authentication type "+R+" is not supported")}function I(){
return Promise.resolve(typeof t=="function"?t():t)}}function Ar(e){return B.generic("CHANNEL_BINDING_REQUIRED","channel_binding is require, but "+e)}var la={"2a864886f70d010104":"sha256","2a864886f70d\
010105":"sha256","2a864886f70d01010e":"sha224","2a864886f70d01010b":"sha256","2a864886f70d01010c":"sha384","2a864886f70d01010d":"sha512","2a8648ce3d0401":"sha256","2a8648ce3d040301":"sha224","2a8648ce\
3d040302":"sha256","2a8648ce3d040303":"sha384","2a8648ce3d040304":"sha512","2a8648ce380403":"sha256","608648016503040302":"sha256"},ua={"2b0e03021a":"sha256","608648016503040201":"sha256","60864801650\
3040202":"sha384","608648016503040203":"sha512","608648016503040204":"sha224"};function ca(e){try{let t=Buffer.from(e),r=fa(t);return r?St.createHash(r).update(t).digest():null}catch{return null}}function fa(e){
let t=$e(e,0),r=$e(e,t.body),s=$e(e,r.end),i=$e(e,s.body),c=e[i.start]===6&&e.toString("hex",i.body,i.end);if(c!=="2a864886f70d01010a")return la[c];if(i.end>=s.end)return"sha256";let a=$e(e,i.end),u=a.
body<a.end&&$e(e,a.body);if(!u||e[u.start]!==160)return"sha256";let h=$e(e,$e(e,u.body).body);return ua[e.toString("hex",h.body,h.end)]}function $e(e,t){let r=e[t+1],s=t+2;if(r&128){let i=r&127;r=0;for(let c=0;c<
i;c++)r=r*256+e[s+c];s+=i}if(s+r>e.length)throw new Error("Truncated certificate");return{start:t,body:s,end:s+r}}function Ks(e){return St.createHash("md5").update(e).digest("hex")}function _n(e,t){return St.
createHmac("sha256",e).update(t).digest()}function Js(e){return St.createHash("sha256").update(e).digest()}function da(e,t){let r=Buffer.allocUnsafe(e.length);for(let s=0;s<e.length;s++)r[s]=e[s]^t[s];
return r}function ha(e,t,r,s,i){if(!e)return null;let c;try{let u=Ws.statSync(e);if(!u.isFile()||process.platform!=="win32"&&u.mode&63)return null;c=Ws.readFileSync(e,"utf8")}catch{return null}let a=[
t,String(r),s,i];for(let u of c.split(/\r?\n/)){let h=u&&u[0]!=="#"?ma(u):[];if(h.length===5&&a.every((_,y)=>h[y]==="*"||h[y]===_))return h[4]}return null}function ma(e){let t=[],r="";for(let s=0;s<e.
length;s++){let i=e[s];i==="\\"&&s+1<e.length?r+=e[++s]:i===":"&&t.length<4?(t.push(r),r=""):r+=i}return t.push(r),t}Z();import Nr from"stream";var Wt=100,Sn=5,Cr=yt,Pr=()=>{},Ir=/^\s*(commit|end|abort|rollback(?!\s+to\b)|prepare\s+transaction)\b/i,pa=1e3,En="postgres.js: query could not be built",Dr=Symbol("skip"),Xs=Symbol("held"),ga=100,xs=new WeakMap,
ya=16,wa=16,ba=1,ei=!0;function Ur(e,t,r){let{socket:s}=e,i=t.timers,c=i.nextTick||process.nextTick,{transform:a}=t,u=[],h=[],_=[],y=new Set,P=new Set,O=new Map,v=new WeakMap,w=dr(),p=yn(Bn,s.shared,n=>(S.
fatal=n,s.destroy())),A=null,I=i.now(),R=I,C=!1,j=null,F=null,E=e.status,g=!1,b=null,U=null,L=0,H=0,G=0,S={id:ba++,host:e.host,port:e.port,backend:e.backend,parameters:e.parameters,prepared:O,sent:u,pending:_,
status:E,closed:null,closing:!1,blocker:null,cancelling:0,headSince:0,weight:0,heavies:0,notables:0,lease:null,loading:!1,typing:null,releasing:!1,retiring:!1,retired:null,index:0,idleSince:0,idleTimer:null,
lifeTimer:null,fatal:null,uncertain:!1,onended:null,send:ye,batch:$,simple:At,describe:nn,local:In,cancel:rn,close:Dn,destroy:qe,go:o,ref:()=>s.ref(),unref:()=>s.unref()};return s.ondata=n=>(I=R=i.now(),
p.push(n)),s.ondrain=Q,s.onclose=ln,e.rest&&e.rest.length&&p.push(e.rest),s.resume(),S;function Q(){let n=F;F=null,n&&n()}function z(n){return n||w.length>=65536?V():(g||(g=!0,c(V)),!0)}function V(){return g=
!1,h.length&&Ne(),b?(w.take(),!0):w.length?s.write(w.take()):!0}function oe(n){return n.describing||n.described&&s.serial&&!n.nosync&&!n.done||n.gate&&n.learn&&!n.error||!!n.error&&!n.done||n.flushing&&
!n.synced||n.streaming&&n.open||n.alone&&!n.done}function ee(){S.blocker&&!oe(S.blocker)&&(S.blocker=null),X()}function Y(n){if(b)return he(n,vt(b));if(S.blocker&&S.blocker.streaming&&S.blocker.open)return he(
n,B.generic("COPY_IN_PROGRESS","You cannot execute queries during copy"));if(n.query&&(n.query.state=S.backend),j)_.splice(_.indexOf(j),0,n);else if(n.ends&&P.size)_.push(j=n);else if(S.blocker||S.cancelling||
_.length)_.push(n);else return re(n),z();X()}function X(){for(;!S.blocker&&!S.cancelling&&_.length&&_[0]!==j;)re(_.shift());z()}function re(n){if(n.kind==="local"&&u.length===0)return queueMicrotask(()=>Ye(
n));let l=w.length,f;try{f=n.write(n)}catch(d){n.own=d,f=Dr}if(f===Xs)return w.truncate(l),n.loose=!1,S.blocker=u.find(d=>d.gate&&oe(d))||null,S.blocker&&S.blocker.nosync&&!S.blocker.flushed&&(S.blocker.
flushed=!0,xe(w),z()),_.unshift(n);if(f===Dr)if(w.truncate(l),n.fresh=null,n.parses=[],n.portal="",n.describing=n.synced=n.flushing=n.open=!1,n.batch)n.entry=null,et(w,"",En),n.parses=[""],x(n);else{if(!n.
own||n.kind==="step"||!S.lease)return n.kind="local",Ee(n),n.cost=void 0,u.length===0?queueMicrotask(()=>Ye(n)):u.push(n);n.kind="simple",n.text=En,n.results=[],n.entry=null,te(n,!0)}n.fresh&&ge(n.fresh),
n.portal&&n.kind==="query"&&P.add(n),n.query&&(n.query.active=u.length===0),n.ends&&G++,n.epoch=G,t.scheduler&&u.length===0&&(S.headSince=i.now()),u.push(n),oe(n)&&(S.blocker=n),n.trace&&Rn(n)}function te(n,l){
n.synced||(n.synced=!0,l?Ht(w,En):Ft(w),z())}function ge(n){if(O.get(n.name)&&O.delete(n.name),O.set(n.name,n),n.owner.entry=n,n.owner.fresh=null,!(O.size<=pa)){for(let[f,d]of O)if(d.state!=="parsing"){
O.delete(f),wt(w,"S",f);return}}}function fe(n){O.get(n.name)===n&&O.delete(n.name)}function ye(n){let{statement:l}=n.wire,f=ze("query",n,S.lease,nt);f.statement=l,f.ends=l.ends===void 0?l.ends=Ir.test(
l.text):l.ends,t.scheduler&&ue(f),Y(f)}function $(n,l){let f={query:n,parts:l,results:new Array(l.length),settled:new Array(l.length).fill(!1),left:l.length,error:null,index:-1,aborted:null};l.forEach(
(d,T)=>{if(d.resolve=D=>K(f,T,null,D),d.reject=D=>K(f,T,D),f.aborted)return K(f,T,le(f.aborted,T));let N=ze("query",d,S.lease,nt);N.statement=d.wire.statement,N.ends=N.statement.ends===void 0?N.statement.
ends=Ir.test(N.statement.text):N.statement.ends,N.batch=f,N.nosync=T<l.length-1,t.scheduler&&ue(N),Y(N)})}function K(n,l,f,d){if(n.settled[l]||(n.settled[l]=!0,n.left--,f?(n.error===null||l<n.index&&!f.
skipped)&&(n.error=f,n.index=l):n.results[l]=d,n.left))return;let{query:T,parts:N,results:D}=n;if(n.error)return n.error.index=n.index,N.forEach((ie,at)=>{we.prototype.reject.call(ie,at===n.index?n.error:
le(n.error,n.index)),ie.catch(Pr)}),T.reject(n.error);N.forEach((ie,at)=>we.prototype.resolve.call(ie,D[at])),T.resolve(D)}function le(n,l){let f=vt(n);return f.index=l,f.skipped=!0,f}function W(n){u.
shift(),t.scheduler&&Jt(n),n.done=!0,n.open=!1,n.trace&&H--,S.blocker===n&&(S.blocker=null),Ye(n);let l=u[0];l&&l.query&&(l.query.active=!0,l.cancel&&Se(l)),X()}function x(n){if(n.aborted)return;n.aborted=
!0;let l=n.batch,f=n.own||n.error;l.aborted=f;let d=!n.nosync&&n.synced,T=u.indexOf(n);for(let D=T===-1?u.length:T+1;D<u.length;){let ie=u[D];ie.batch===l?(u.splice(D,1),d=d||!ie.nosync&&ie.synced,N(ie),
S.blocker===ie&&(S.blocker=null)):D++}for(let D=0;D<_.length;){let ie=_[D];ie.batch===l?(_.splice(D,1),N(ie)):D++}d||Ft(w),n.nosync=!1,n.synced=!0,z();function N(D){D.entry&&D.entry.owner===D&&D.entry.
state==="parsing"&&(D.entry.state="stale"),D.done=!0,D.trace&&H--,Ee(D),he(D,le(f,l.parts.indexOf(D.query)))}}function ue(n){let{query:l}=n;l.cost&&!l.cursorFn&&!l.streaming&&(n.cost=l.cost.est===void 0?
ga:l.cost.est),n.cost!==void 0&&(S.weight+=n.cost,n.cost>=Wt&&S.heavies++,n.cost>=Sn&&S.notables++)}function Ee(n){n.cost!==void 0&&(S.weight-=n.cost,n.cost>=Wt&&S.heavies--,n.cost>=Sn&&S.notables--)}
function Jt(n){let l=R;if(n.cost!==void 0){Ee(n);let f=l-S.headSince,d=n.query.cost;d.est=d.est===void 0||f>d.est?f:d.est+(f-d.est)*.1,r.ontimed&&r.ontimed(f,l)}S.headSince=l}function nt(n){let{query:l}=n,
{built:f}=l.wire,d=n.statement,T=d.name,N=T?O.get(T):null;if(l.cursorFn&&(n.rows=l.cursorRows,n.portal=xt()?"c"+L++:"",n.flushing=!n.portal),n.streaming=n.open=!!l.streaming,N&&N.state==="parsing"&&N.
oids===null&&N.owner&&!N.owner.error){if(!N.owner.loose)throw B.generic("STATEMENT_PENDING","A statement was used before its description arrived");return N.owner.gate=!0,Xs}if(N&&N!==n.previous&&Xt(N,
d)){let ie=l.isRaw===!0||l.ownParsers?null:Ot(N);return n.entry=N,n.columns=ie?ie.columns:N.columns,n.formats=ie?ie.formats:null,n.values=He(N.oids,f,N),Fe(n,T)}if(n.retried){n.verify=!0,et(w,"",d.text,
f.oids),Gt(w,"S",""),xe(w),n.describing=!0;return}let D=!Tt(f);if(T&&(n.fresh=va(T,n,D?f.oids:null)),N&&wt(w,"S",T),Zt(n,T,d.text,f.oids),Gt(w,"S",T),!D&&!Vt(n,f)){xe(w),n.describing=!0;return}n.learn=
!0,n.values=D?He(f.oids,f,n.fresh||{}):Be(n,f),Fe(n,T)}function Ot(n){if(n.binaryOf===n.columns)return n.binary;let l=n.columns,f=new Array(l.length),d=null;for(let T=0;T<l.length;T++){let N=r.binary(
l[T].type);f[T]=N?1:0,N&&((d||(d=l.slice()))[T]={...l[T],decode:N})}return n.binaryOf=l,n.binary=d&&{columns:d,formats:f}}function Vt(n,l){if(!r.plain||n.query.cursorFn||n.streaming)return!1;let{oids:f,
values:d}=l,T=n.statement.seen.params;for(let N=0;N<f.length;N++)if(!f[N]&&d[N]!==null&&!(T&&typeof d[N]=="number"&&isFinite(d[N])))return!1;return n.loose=!0}function Be(n,l){let{oids:f,values:d}=l,T=n.
statement.seen.params,N=new Array(d.length);for(let D=0;D<d.length;D++)N[D]=d[D]===null?null:f[D]?r.serializer(f[D])(d[D]):T&&Sa(T[D])?r.serializer(T[D])(d[D]):""+d[D];return N}function Zt(n,l,f,d){et(
w,l,f,d),n.parses.push(l)}function Fe(n,l){let f=w.length;try{n.nosync?(gn(w,n.portal,l,n.values,void 0,n.formats||void 0),bt(w,n.portal,n.rows)):wr(w,n.portal,l,n.values,n.rows,n.flushing,n.formats)}catch(T){
throw w.truncate(f),T}n.flushing||(n.synced=!0);let d=n.entry?n.entry.oids:n.params||(n.loose?null:n.query.wire.built.oids);d?ot(n.statement.text,n.values,d):n.later=!0}function Pn(n,l){n.later&&l&&(n.
later=!1,ot(n.statement.text,n.values,l))}function Xt(n,l){return n.oids!==null&&(n.state==="parsing"||n.state==="ready"&&n.version===l.version)}function rt(n,l){let f=n.oids.join()+":"+n.columns.map(
d=>d.type).join();l.shape!==f&&(l.shape===void 0||l.version++,l.shape=f),n.version=l.version}function Tt(n){for(let l=0;l<n.oids.length;l++)if(!n.oids[l])return!0;return!1}function He(n,l,f){let d=f.serializers||
(f.serializers=n.map((D,ie)=>r.serializer(l.oids[ie]||D))),T=l.values,N=new Array(T.length);for(let D=0;D<T.length;D++)N[D]=T[D]===null?null:d[D](T[D]),N[D]===null||N[D]===void 0||typeof N[D]=="string"||
N[D]instanceof Uint8Array||Buffer.byteLength(N[D]);return N}function xt(){return!!S.lease&&S.lease.kind==="transaction"}function en(n){if(n.describing=!1,n.described=!0,n.halted)return n.own=n.halted,
te(n,!!S.lease);let{built:l}=n.query.wire,f=n.statement.name,d=n.params||[],T=n.columns||[];try{if(n.verify){let D=n.previous;if(D&&tn(D,d,T)){if(n.original)return n.own=n.original,te(n)}else D&&(Gr(D),
n.statement.version++);return n.values=He(d,l,{}),Fe(n,"")}let N=n.entry;N&&(N.oids=d,N.columns=T,rt(N,n.statement)),n.values=He(d,l,N||{}),Fe(n,f)}catch(N){n.own=N,n.batch?(et(w,"",En),n.parses.push(
""),x(n)):te(n,!!S.lease)}}function tn(n,l,f){let d=n.oids||[],T=n.columns;return!!T&&d.length===l.length&&l.every((N,D)=>N===d[D])&&T.length===f.length&&f.every((N,D)=>N.type===T[D].type)}function nn(n,l,f){
return new Promise((d,T)=>{let N=ze("describe",null,S.lease,D=>{et(w,"",n.text,l),Gt(w,"S",""),te(D)});N.for=f||null,N.resolve=d,N.reject=T,Y(N)})}function At(n,l){let f=ze("simple",n,S.lease,d=>{ot(l,
[],[]),Ht(w,l),d.synced=!0});f.text=l,f.results=[],f.ends=Ir.test(l),f.streaming=f.open=!!n.streaming,t.scheduler&&ue(f),Y(f)}function In(n,l){Y(ze("query",n,S.lease,()=>{throw l}))}function rn(n){if(n.
parts)return on(n);if(A&&u[0]&&u[0].query===n)return u[0].own=B.generic("57014","canceling statement due to user request"),o(),Promise.resolve();if(y.has(n)||u[0]&&u[0].query===n&&u[0].awaiting)return n.
aborted=B.generic("57014","canceling statement due to user request"),Promise.resolve();let l=_.findIndex(d=>d.query===n||d.for===n);if(l!==-1){let[d]=_.splice(l,1);return d===j&&(j=null),Ee(d),he(d,B.
generic("57014","canceling statement due to user request")),X(),Promise.resolve()}let f=u.find(d=>d.query===n||d.for===n);return f?f.describing&&(f===u[0]||!n.timedOut)?(f.halted=B.generic("57014","ca\
nceling statement due to user request"),f===u[0]?Te(f):Promise.resolve()):f===u[0]&&f.completed?(Ge(f),Promise.resolve()):f===u[0]&&(n.active||f.for)?Te(f):(sn(f),new Promise((d,T)=>f.cancel={resolve:d,
reject:T})):Promise.resolve()}function Se(n){n.silence&&(i.clearTimeout(n.silence),n.silence=null);let l=()=>{if(n.silence=null,b||n.done||u[0]!==n)return n.cancel.resolve();if(n.completed)return Ge(n),
n.cancel.resolve();Te(n).then(n.cancel.resolve,n.cancel.reject)};n.query&&n.query.timedOut&&t.query_timeout?n.silence=i.setTimeout(l,t.query_timeout*1e3):c(l)}function sn(n){if(!t.cancel_timeout||n.silence)
return;let l=t.cancel_timeout*1e3,f=()=>{n.silence=null;let d=n.query||n.for;if(b||n.done||!d||d.settled)return;let T=i.now()-I;T>=l?qe(B.generic("CANCEL_UNANSWERED","The server sent nothing within ca\
ncel_timeout ("+t.cancel_timeout+" seconds) while a canceled query waited, so whether it ran is unknown")):n.silence=i.setTimeout(f,l-T)};n.silence=i.setTimeout(f,l)}function Te(n){return Ge(n),S.cancelling++,
e.cancel().then(kt,l=>{throw kt(!0),l})}function kt(n){S.cancelling--,!b&&(n?S.cancelling||(X(),r.onready(S)):qe(B.generic("CANCEL_UNANSWERED","The server did not close a cancel request in time, so th\
e connection was closed rather than reused")))}function Ge(n){t.cancel_timeout&&!n.unanswered&&(n.unanswered=i.setTimeout(()=>Nt(n),t.cancel_timeout*1e3))}function Nt(n){n.unanswered=null;let l=n.batch?
n.batch.query:n.query||n.for;b||n.done&&!n.batch||!l||l.settled||qe(B.generic("CANCEL_UNANSWERED","The server did not answer within cancel_timeout ("+t.cancel_timeout+" seconds) after a query was canc\
eled, so whether it ran is unknown"))}function st(n){n.silence&&(i.clearTimeout(n.silence),n.silence=null),n.unanswered&&(!n.batch||n.batch.query.settled)&&(i.clearTimeout(n.unanswered),n.unanswered=null)}
function on(n){let l=u.find(d=>d.batch&&d.batch.query===n);if(l)return l===u[0]?Te(l):(sn(l),new Promise((d,T)=>l.cancel={resolve:d,reject:T}));let f=_.find(d=>d.batch&&d.batch.query===n);return f&&(f.
own=B.generic("57014","canceling statement due to user request"),f.write=()=>{throw f.own}),Promise.resolve()}function Dn(){return U||(S.closing=!0,U=new Promise(n=>{S.onended=n,Ct()&&an()})),U}function Ct(){
return u.length===0&&_.length===0}function an(){if(b)return S.onended&&S.onended();V(),s.end(pn())}function qe(n){U||(S.closing=!0,U=Promise.resolve()),s.destroy(n)}function ln(n){if(b)return;w.take(),
S.blocker=null,j=null,S.notables=0,S.weight=0,S.heavies=0;let l=u[0],f=l&&l.error&&l.error.severity==="FATAL"?l.error:null,d=S.fatal||f;S.uncertain=!!(d&&l&&l.ends),S.closed=b=B.connection(U?"CONNECTI\
ON_DESTROYED":"CONNECTION_CLOSED",t,e.host,e.port),b.cause=d||n||void 0,u.concat(_).forEach(T=>T.cancel&&T.cancel.resolve()),u.splice(0).forEach(T=>{T.stream&&T.stream.destroy(b),T.own?Ye(T):f?he(T,T===
l?f:vt(f)):he(T,vt(b))}),_.splice(0).forEach(T=>T.own?Ye(T):he(T,vt(b))),y.forEach(T=>T.settled||T.reject(it(T,vt(b)))),y.clear(),P.clear(),S.onended&&S.onended(),r.onclose(S,b)}function it(n,l){return pe(
l,n,t.debug)}function he(n,l){st(n),n.kind==="describe"?n.reject(l):n.query&&!n.query.settled&&n.query.reject(it(n.query,l))}function ot(n,l,f){typeof t.debug=="function"&&t.debug(S.id,n,l,f)}function Rn(n){
let l=n.trace;H++,l.query=n.text||n.statement.text,l.statement=n.statement?n.statement.name:"",l.parameters=t.debug?n.query.parameters:void 0,l.connection=S.id,l.host=S.host,l.port=S.port,h.push(l)}function Ne(){
let n=ht();for(let l of h)l.sent=n;h.length=0}function Un(){let n=u[0];n&&n.trace&&n.trace.firstByte===null&&(n.trace.firstByte=ht())}function Bn(n,l,f,d){if(!r.typed&&A===null&&(n===84||n===116)&&r.unknown(
n===84?br(l,f,d,_a):_r(l,f)))return A={type:n,x:Buffer.from(l.subarray(f,d))},p.pause(),r.need(S);k(n,l,f,d)}function o(){if(!A)return;let{type:n,x:l}=A;R=i.now(),k(n,l,0,l.length),A=null,m()}function m(){
R=i.now(),p.resume()}function k(n,l,f,d){H&&Un();try{n===68?mi(l,f):n===100?Ui(l,f,d):n===90?_i(l,f):n===67?pi(l,f,d):n===50?ae():n===49?J():n===51||(n===116?se(l,f):n===84?de(l,f):n===110?Pt():n===69?
bi(l,f,d):n===115?wi():n===73?yi():n===65?Ai(l,f):n===78?ki(l,f,d):n===83?Ni(l,f):n===71?Pi():n===72?Di():n===87?Ri():n===99?Bi():n===86?M("FunctionCallResponse"):n===118&&M("NegotiateProtocolVersion"))}catch(T){
let N=u[0];N?q(N,T):qe(T)}S.blocker&&!oe(S.blocker)&&(S.blocker=null,X()),w.length&&z()}function q(n,l){n.error=n.error||l,n.describing=!1,n.open=!1,n.batch?x(n):te(n)}function M(n){u[0]&&q(u[0],B.notSupported(
n))}function J(){let n=u[0],l=n.parses.shift();l&&n.entry&&n.entry.name===l&&n.entry.owner===n&&n.entry.state==="parsing"&&(n.entry.state="ready")}function ae(){let n=u[0];n.bound=!0,!n.columns&&n.entry&&
(n.columns=n.entry.columns,n.result.columns=It(n,n.columns))}function se(n,l){let f=u[0];f.params=_r(n,l),f.statement&&f.statement.seen&&(f.statement.seen.params=f.params),f.loose&&f.entry&&f.entry.owner===
f&&f.entry.oids===null&&(f.entry.oids=f.params),Pn(f,f.params)}function de(n,l){ve(u[0],br(n,l,0,Ce))}function Pt(){ve(u[0],[])}function ve(n,l){n.kind==="simple"&&n.result.command!==null&&(n.results.
push(n.result),n.result=new Ue),n.columns=l,n.result.columns=It(n,l),n.learn&&(n.learn=!1,n.entry&&n.entry.owner===n&&(n.entry.columns=l,rt(n.entry,n.statement))),n.describing&&en(n)}function Ce(n,l,f,d){
let T=r.parser(d),N={name:a.column.from?a.column.from(n):n,parser:T.identity?null:T,decode:r.decoder(d,T),table:l,number:f,type:d};return a.column.from&&(N._name=n),N}function It(n,l){if(!n.query||!n.
query.untransformed||!l)return l;let f=v.get(l);return f||v.set(l,f=a.column.from?l.map(d=>({...d,name:d._name})):l.slice()),f}function mi(n,l){let f=u[0],{query:d}=f,T=d.isRaw,N=T!==!0&&!d.untransformed?
a.value.from:null,D=f.shaped===f.columns?f.reader:(f.shaped=f.columns,f.reader=d.ownParsers&&T!==!0?Oa(It(f,f.columns),d.ownParsers,r.decoder):Rr(It(f,f.columns))),ie=D.columns,at=T!==!0&&Ta(D,!!T,Cr,
N),Kr=ie.length,zn=f.result,We;if(at)We=at(n,l+7);else{We=T?new Array(Kr):{};let _e=l+7;for(let un=0;un<Kr;un++){let lt=n[_e]<<24|n[_e+1]<<16|n[_e+2]<<8|n[_e+3],je=ie[un];_e+=4;let ut=null;lt!==-1&&(ut=
T===!0?Buffer.from(n.subarray(_e,_e+lt)):je.decode?je.decode(n,_e,_e+lt):je.parser?je.parser(Cr(n,_e,_e+lt)):Cr(n,_e,_e+lt),_e+=lt),N&&(ut=N(ut,je)),T?We[un]=ut:je.name==="__proto__"?Br(We,je.name,ut):
We[je.name]=ut}}let Jr=a.row.from&&!d.untransformed?a.row.from(We):We;d.forEachFn?d.forEachFn(Jr,zn):zn[zn.length]=Jr}function pi(n,l,f){let d=u[0],{command:T,count:N}=zs(n,l,f),D=d.result;if(D.command=
T,D.count=N,D.state=S.backend,D.statement=d,d.query&&(d.query.source=d),d.kind==="simple"||(D.columns=D.columns||It(d,d.columns)),d.final&&(d.stream&&Object.assign(d.stream,{count:N,command:T}),d.final(),
d.final=null),d.kind!=="simple"&&(d.completed=!0),d.kind==="simple"){d.results.push(d.result),d.result=new Ue;return}d.rows&&(d.finished=!0,d.flushing&&te(d),(D.count||D.length)&&(d.last=new Promise(ie=>ie(
d.query.cursorFn(D)))).catch(Pr)),d.nosync&&!d.error&&W(d)}function gi(n){let l=()=>B.generic("UNSAFE_TRANSACTION","Only use sql.begin, sql.reserved or max: 1");C=!0,n.own=l(),u.forEach(f=>f.kind!=="l\
ocal"&&(f.own=l())),_.unshift(ze("internal",null,null,f=>(Ht(w,"rollback"),f.synced=!0)))}function yi(){let n=u[0];n.kind==="simple"&&(n.results.push(n.result),n.result=new Ue),n.nosync&&!n.error&&W(n)}
async function wi(){let n=u[0];if(!n.flushing)return n.suspended=!0;try{n.awaiting=!0;let l=await n.query.cursorFn(n.result);if(n.awaiting=!1,n.result=new Ue,b||n.synced||u[0]!==n)return;if(n.query.aborted)
throw n.query.aborted;l===Xe?(wt(w,"P",""),te(n)):(bt(w,"",n.rows),xe(w),z())}catch(l){if(n.awaiting=!1,b||n.synced||u[0]!==n)return;q(n,l)}ee()}function bi(n,l,f){let d=u[0],T=B.postgres(_t(n,l,f));if(!d)
return S.fatal=T;let N=d.stream;d.stream=null,N&&i.setImmediate(()=>N.destroy(T)),d.final&&(d.final(T),d.final=null),q(d,T)}function _i(n,l){S.status=E=wn(n,l),p.own(!1);let f=u.shift();for(t.scheduler&&
Jt(f),f.done=!0,f.open=!1,f.trace&&H--,f.kind==="internal"&&(C=!1),E!=="I"&&!C&&!f.lease&&!S.lease&&t.max!==1&&gi(f),S.blocker===f&&(S.blocker=null),Ye(f),f.entry&&f.entry.owner===f&&(f.entry.owner=null);u.
length&&u[0].kind==="local";)Ye(u.shift());X();let d=u[0];d&&d.query&&(d.query.active=!0,d.cancel&&Se(d)),U&&Ct()&&an(),r.onready(S)}function Ye(n){st(n),Ei(n),n.batch&&st(n)}function Ei(n){if(n.kind===
"internal")return;if(n.kind==="describe")return n.error?n.reject(n.error):n.resolve({params:n.params||[],columns:n.columns});let{query:l}=n,f=n.origin||(n.portal?n:null);if(f&&(n.own||n.error||!n.suspended)&&
jn(f),n.own)return l.reject(it(l,n.own));if(n.error)return Si(n);if(n.suspended)return vi(n);n.last?n.last.then(()=>l.settled||Yr(n),d=>l.settled||l.reject(it(l,d))):l.settled||Yr(n)}function jn(n){!P.
delete(n)||P.size||!j||(j=null,X())}function Si(n){let l=n.kind==="query"?n.entry:null,f=n.fresh||l&&l.owner===n&&l.state==="parsing";if(n.error.code==="42P05"&&n.kind==="query"&&n.statement.name&&f)return l&&
fe(l),n.statement.name+="_",Ln(n)?Mn(n,null):he(n,n.error);if(!l)return he(n,n.error);if(l.owner===n&&l.state==="parsing")return fe(l),he(n,n.error);if(n.bound)return he(n,n.error);if(n.error.code==="\
26000")return fe(l),Ln(n)?Mn(n,null):he(n,n.error);if(Ln(n))return Mn(n,n.error);Gr(l),he(n,n.error)}function Gr(n){O.get(n.name)===n&&(n.state="stale")}function Ln(n){return!n.retried&&!n.batch&&!n.cancel&&
!n.query.cancelled&&!n.query.cursorFn&&!n.streaming&&n.lease===S.lease&&E==="I"&&!U&&(u.length===0||!n.lease&&t.max!==1)}function Mn(n,l){let f=ze("query",n.query,n.lease,nt);if(f.statement=n.statement,
f.ends=n.ends,f.retried=!0,f.original=l,f.previous=n.entry,f.trace=n.trace,f.cost=n.cost,u.length)return Y(f);_.unshift(f),X()}function vi(n){let l=n.origin||n,{query:f}=n;y.add(f),new Promise(d=>d(f.
cursorFn(n.result))).then(d=>{if(y.delete(f),f.settled)return jn(l);Y(qr(l,d===Xe||!!f.aborted,f.aborted||null))},d=>{if(y.delete(f),f.settled)return jn(l);Y(qr(l,!0,d))})}function qr(n,l,f){let d=ze(
"step",n.query,n.lease,Oi);return d.origin=n,d.statement=n.statement,d.entry=n.entry,d.columns=n.columns,d.portal=n.portal,d.rows=n.rows,d.end=l,d.failure=f,d}function Oi(n){let l=n.origin;if(S.lease!==
l.lease||l.epoch!==G){if(n.failure)throw n.failure;if(!n.end)throw Ti();return Dr}n.own=n.failure,n.end?wt(w,"P",n.portal):bt(w,n.portal,n.rows),te(n)}function Ti(){return B.generic("UNSAFE_TRANSACTIO\
N","The cursor outlived its transaction")}function Yr(n){let{query:l}=n;if(n.kind==="simple"){n.result.command!==null&&n.results.push(n.result);let f=n.results;return l.resolve(f.length>1?f:f[0]||n.result)}
l.resolve(n.result)}function Ai(n,l){let{pid:f,channel:d,payload:T}=Fs(n,l);r.onnotify&&$n(r.onnotify,d,T,f)}function $n(n,...l){try{n(...l)}catch(f){Pr(f)}}function ki(n,l,f){let d=_t(n,l,f);ke(ne.notice)&&
ne.notice.publish({notice:d,connection:S.id,host:S.host,port:S.port,database:t.database}),t.onnotice?$n(t.onnotice,d):t.onnotice===!1||console.log(d)}function Ni(n,l){let[f,d]=bn(n,l);S.parameters[f]=
d,r.onparameter&&$n(r.onparameter,f,d)}function Ci(n,l){let f=w.length;try{pr(w,n)}catch(d){return w.truncate(f),l(d)}V()?l():F=l}function Wr(n){return{autoDestroy:!0,write(l,f,d){Ci(l,d)},destroy(l,f){
f(l),n.stream=null,!n.copied&&!b&&!n.error&&(gr(w,(l||"The COPY stream was destroyed")+""),n.copied=!0,n.open=!1,z(!0),ee())},final(l){mr(w),n.copied=!0,n.open=!1,n.final=l,z(!0),ee()}}}function Pi(){
let n=u[0];n.stream=new Nr.Writable(Wr(n)),n.query.resolve(n.stream)}function Qr(n){return()=>{n.wanted=!0,p.paused()&&(m(),p.paused()||s.resume())}}function Ii(n){return(l,f)=>{f(l),n.stream&&(n.stream=
null,p.paused()&&(m(),p.paused()||s.resume()))}}function Di(){let n=u[0];n.stream=new Nr.Readable({read:Qr(n),destroy:Ii(n)}),n.open=!1,p.own(!0),n.query.resolve(n.stream)}function Ri(){let n=u[0];n.stream=
new Nr.Duplex({...Wr(n),read:Qr(n)}),p.own(!0),n.query.resolve(n.stream)}function Ui(n,l,f){let d=u[0];d.stream&&(d.wanted=!1,!d.stream.push(p.owns(n)?n.subarray(l+5,f):Buffer.from(n.subarray(l+5,f)))&&
!d.wanted&&(p.pause(),s.pause()))}function Bi(){p.own(!1);let n=u[0];n.stream&&n.stream.push(null),n.stream=null}}function _a(e,t,r,s){return s}function vt(e){let t=Object.create(Object.getPrototypeOf(
e),Object.getOwnPropertyDescriptors(e));return Object.defineProperty(t,"stack",{value:e.stack,writable:!0,configurable:!0}),["query","parameters","args","types"].forEach(r=>delete t[r]),t}function Ea(e){
let t=JSON.stringify(String(e));return e==="__proto__"?"["+t+"]":t}function Br(e,t,r){Object.defineProperty(e,t,{value:r,writable:!0,enumerable:!0,configurable:!0})}function ze(e,t,r,s){return{kind:e,
query:t,lease:r,write:s,trace:t&&t.trace||null,statement:null,text:"",entry:null,fresh:null,previous:null,parses:[],values:null,params:null,columns:null,shaped:null,reader:null,result:new Ue,results:null,
origin:null,portal:"",rows:0,end:!1,failure:null,flushing:!1,streaming:!1,open:!1,alone:!!(t&&t.alone),describing:!1,learn:!1,batch:null,nosync:!1,aborted:!1,flushed:!1,loose:!1,gate:!1,later:!1,formats:null,
verify:!1,synced:!1,bound:!1,suspended:!1,finished:!1,done:!1,ends:!1,epoch:0,retried:!1,original:null,error:null,own:null,cancel:null,halted:null,unanswered:null,silence:null,completed:!1,for:null,stream:null,
copied:!1,wanted:!1,final:null,resolve:null,reject:null,cost:void 0}}function Sa(e){return e===1184||e===1114||e===1082}function va(e,t,r){return{name:e,owner:t,oids:r,columns:null,serializers:null,binary:null,
binaryOf:null,state:"parsing",version:-1}}function Rr(e){let t=xs.get(e);return t===void 0&&(t={columns:e,seen:0,object:null,array:null,variants:null,compilable:ei&&e.length<=512&&!e.some(r=>String(r.
name)==="__proto__")},xs.set(e,t)),t}function Oa(e,t,r){let s=Rr(e),i=e.map(typeof t=="function"?(h,_)=>t(h,_)||null:h=>h.type in t?t[h.type]||null:h.parser);if(i.every((h,_)=>h===e[_].parser))return s;
let c=s.variants||(s.variants=[]),a=c.find(h=>h.list.every((_,y)=>_===i[y]));if(a)return a.state;let u={list:i,state:Rr(e.map((h,_)=>i[_]===h.parser?h:{...h,parser:i[_],decode:i[_]&&r(h.type,i[_])}))};
return c.length===wa&&c.shift(),c.push(u),u.state}function Ta(e,t,r,s){let i=t?"array":"object";if(e[i]!==null)return e[i];if(!e.compilable||++e.seen<ya)return null;try{return e[i]=Aa(e.columns,t,r,s)}catch{
return ei=e.compilable=!1,null}}function Aa(e,t,r,s){let i=[],c=["let l = 0"],a="x, i, i + l";return e.forEach((u,h)=>{u.decode?i.push("d"+h+" = c["+h+"].decode"):u.parser&&i.push("p"+h+" = c["+h+"].p\
arser");let _=u.decode?"d"+h+"("+a+")":u.parser?"p"+h+"(text("+a+"))":"text("+a+")";c.push("l = (x[i] << 24) | (x[i + 1] << 16) | (x[i + 2] << 8) | x[i + 3]","i += 4","let v"+h+" = null","l !== -1 && \
(v"+h+" = "+_+", i += l)",s?"v"+h+" = from(v"+h+", c["+h+"])":"")}),c.push(t?"return ["+e.map((u,h)=>"v"+h).join(",")+"]":"return {"+e.map((u,h)=>Ea(u.name)+":v"+h).join(",")+"}"),new Function("c","te\
xt","from",(i.length?"const "+i.join(", ")+`
`:"")+`return function row(x, i) {
`+c.filter(Boolean).join(`
`)+`
}`)(e,r,s)}var ka=/\bbegin\b/i,ti=()=>{},vn=/\bstart\b/gi,Na=/^transaction\b/i;function si(e,t){let{setTimeout:r,clearTimeout:s,now:i}=e.timers,c=Ia(e.scheduler),a=new Set,u=[],h=Ca(),_={parser:t.parser,decoder:t.
decoder,binary:t.binary,serializer:t.serializer,plain:t.plain,onready:on,onclose:Dn,onnotify:e.onnotify,onparameter:Ct,ontimed:Jt,typed:e.fetch_types===!1,unknown:o=>!g&&t.unknown(o),need:rt},y={fast:0,
slow:0,at:0},P={aborted:!1,sockets:new Set},O=[],v=t.named||!!e.eager_types,w=new Set,p=0,A=null,I=!1,R=null,C=0,j=null,F=0,E=null,g=e.fetch_types===!1,b=null,U=0,L=null,H=!1,G=null,S=0,Q=null,z={query:V,
lease:an,withdraw:it,cancel:ot,end:Rn,close:Bn,stats(){return{connections:a.size,opening:p,idle:[...a].filter(o=>be(o)===0&&!o.lease).length,leased:[...a].filter(o=>o.lease).length,waiting:h.length}}};
return z;function V(o,m){if(e.query_timeout&&!o.timer&&!o.settled&&!o.cursorFn&&!o.streaming&&ee(o),A&&!m)return o.reject(pe(B.connection("CONNECTION_ENDED",e,e.host[0],e.port[0]),o,e.debug));if(o.parts)
return Y(o,m);let k;try{k=o.build()}catch(J){return re(o,J,m)}let q=!m&&e.max!==1;if(o.options.simple&&!k.values.length){let J=(q||e.scheduler)&&c.known(k.text);return o.alone=q&&ri(J),e.scheduler&&(o.
cost=J),te({q:o,simple:k.text,exclusive:!!o.streaming||o.alone},m)}if(o.onlyDescribe)return X(o,k,m);let M=c.get(k,e.prepare&&o.options.prepare!==!1);o.alone=q&&ri(M.live?M:c.known(k.text)),o.wire={statement:M,
built:k},e.scheduler&&(o.cost=M.cost),te({q:o,statement:M,typed:!g&&oe(k.oids),exclusive:!!o.cursorFn||!!o.streaming||o.alone},m)}function oe(o){for(let m=0;m<o.length;m++)if(o[m]&&!t.known(o[m]))return!0;
return!1}function ee(o){o.timer=r(()=>{o.timer=null,o.settled||(o.timedOut=!0,ot(o).catch(ti))},e.query_timeout*1e3)}function Y(o,m){let k=o.parts;if(!k.length)return o.resolve([]);for(let M=0;M<k.length;M++)
try{k[M].build()}catch(J){return J&&typeof J=="object"&&(J.index=M),re(o,J,m)}k.forEach(M=>{let J=M.built;M.wire={statement:c.get(J,e.prepare&&M.options.prepare!==!1),built:J}}),te({q:o,run:M=>(o.connection=
M,M.batch(o,k),o.onwrite&&o.onwrite()),typed:!g&&k.some(M=>oe(M.built.oids))},m)}function X(o,m,k){let q={name:"",text:m.text,oids:m.oids,columns:null},M=J=>(o.connection=J,J.describe(q,m.oids,o).then(
({params:ae,columns:se})=>o.resolve({string:m.text,types:ae,name:"",columns:se}),ae=>o.reject(pe(ae,o,e.debug))),o.onwrite&&o.onwrite());k?M(k.connection):te({run:M,q:o,reject:J=>o.reject(pe(J,o,e.debug))})}
function re(o,m,k){if(m=pe(m,o,e.debug),!k||k.released||k.connection.closed)return o.reject(m);o.connection=k.connection,k.connection.local(o,m),o.onwrite&&o.onwrite()}function te(o,m){I=!0;let k=!m&&
nn();if(k)return Se(o,k);if(o.q&&o.q.cancelled)return o.q.reject(pe(B.generic("57014","canceling statement due to user request"),o.q,e.debug));if(m)return m.connection.closed?o.q.reject(pe(m.connection.
closed,o.q,e.debug)):m.released?o.q.reject(pe(ln(m),o.q,e.debug)):ye(m.connection,o);if(P.aborted)return Se(o,B.connection("CONNECTION_DESTROYED",e,e.host[0],e.port[0]));if(Zt())return Se(o,Be(L.error));
let q=h.length===0&&W(o);if(q)return ye(q,o);h.push(ge(o)),$()}function ge(o){return e.queue_timeout&&(o.timer=r(()=>{o.timer=null,h.remove(m=>m===o)&&Se(o,B.generic("QUEUE_TIMEOUT","Waited more than "+
e.queue_timeout+" seconds for a connection"))},e.queue_timeout*1e3),typeof o.timer.unref=="function"&&o.timer.unref()),o}function fe(o){o.timer&&(s(o.timer),o.timer=null)}function ye(o,m){if(fe(m),Ge(
o),m.run)return m.run(o);m.q.connection=o,m.simple!==void 0?o.simple(m.q,m.simple):o.send(m.q),m.q.onwrite&&m.q.onwrite()}function $(){for(;h.length;){let o=h.peek(),m=W(o);if(!m&&!le(o))break;h.shift(),
m?o.lease?qe(m,o):ye(m,o):Se(o,B.generic("COPY_IN_PROGRESS","You cannot execute queries during copy"))}h.length&&ke(ne.pool)&&Te("wait",null,{waiting:h.length}),Ot()}function K(o){return!!o.q&&!o.lease&&
!o.exclusive&&!o.run}function le(o){if(!o.q||a.size+p<e.max||a.size===0)return!1;for(let m=0;m<u.length;m++){let k=u[m].blocker;if(!(k&&k.streaming&&k.open))return!1}return!0}function W(o){let m=o.statement,
k=!m||!m.name,q=!o.lease&&!o.exclusive;if(!g&&(v&&o.lease||o.typed))return v||rt(),null;let M=null,J=0,ae=!1,se=!1,de=!1;for(let Pt=0;Pt<u.length;Pt++){let ve=u[Pt];ve.loading&&!ve.closed&&(se=!0),ve.
notables>0&&(de=!0);let Ce=On(ve)?be(ve):-1;if(Ce===0||Ce===1&&Da(ve)){if(k||ve.prepared.has(m.name))return ve;ae||(M=ve,J=Ce,ae=!0)}else Ce>0&&q&&Ce<e.max_pipeline&&(!M||Ce<J)&&(M=ve,J=Ce)}return ae?
M:se||a.size+p<e.max&&!j?null:(M&&e.scheduler&&o.q&&(de||x(o))&&(M=ue(o)||M),M&&p&&be(M)>=Math.ceil(h.length/(p+1))?null:M)}function x(o){return!o.q.cost||o.q.cost.est===void 0||o.q.cost.est>=Sn}function ue(o){
let m=i(),k=o.q.cost?o.q.cost.est:void 0;if(k===void 0||k<Wt)return Ee(m,1/0,!1);let q=0;for(let J=0;J<u.length;J++)u[J].heavies>0&&be(u[J])&&q++;nt(m);let M=Math.max(1,Math.min(Math.ceil(y.fast/2e3*1.5)+
1,a.size-Math.ceil(y.slow/2e3)));return q<a.size-M?Ee(m,1/0,!1):Ee(m,2*k,!0)||Ee(m,1/0,!1)}function Ee(o,m,k){let q=null,M=1/0,J=0;for(let ae=0;ae<u.length;ae++){let se=u[ae],de=On(se)&&be(se)<e.max_pipeline&&
(!k||se.heavies>0)?Ua(se,o):1/0;de<=m&&de<M?(q=se,M=de,J=1):de<=m&&de===M&&de!==1/0&&Math.random()*++J<1&&(q=se)}return q}function Jt(o,m){nt(m),o<Wt?y.fast+=o:y.slow+=o}function nt(o){let m=Math.exp(
(y.at-o)/2e3);y.fast*=m,y.slow*=m,y.at=o}function Ot(){if(A&&h.length===0)return;if(j!==null){if(p||!h.length||E||[...a].some(q=>q.loading))return;let k=F-i();return k>0?E=r(()=>(E=null,Ot()),k):Vt()}
let o=0;for(let k of a)k.loading&&o++;let m=Math.max(Math.min(h.length-p-o,e.max-a.size-p),I&&!A?Math.min(e.min,e.max)-a.size-p:0);for(let k=0;k<m;k++)Vt()}function Vt(){p++,E&&(s(E),E=null),(e.open||
kr)(e,P,O.length?O.shift():0).then(Pn,In)}function Be(o){if(!o||typeof o!="object")return o;let m=Object.create(Object.getPrototypeOf(o),Object.getOwnPropertyDescriptors(o));return Object.defineProperty(
m,"stack",{value:o.stack,writable:!0,configurable:!0}),["query","parameters","args","types"].forEach(k=>delete m[k]),m}function Zt(){return!!L&&C>1&&p===0&&i()<F&&Fe()}function Fe(){for(let o of a)if(!o.
lease)return!1;return!0}function Pn(o){if(p--,P.aborted||A&&h.length===0)return o.socket.destroy(),Ne();Object.entries(o.parameters).forEach(([k,q])=>Ct(k,q));let m=Ur(o,e,_);m.index=o.index||0,a.add(
m),u.push(m),sn(m),ke(ne.pool)&&Te("open",m),g||!v||(H?m.loading=!0:At(m)),m.loading||m.typing||v&&H||Xt(),$()}function Xt(){C=0,j=null,L=null}function rt(o){if(o&&w.add(o),g)return xt();if(H)return;H=
!0;let m=[...a].find(k=>!w.has(k)&&On(k)&&be(k)===0);m?Tt(t.load(en(m))):(e.open||kr)(e,P,0).then(k=>{let q=Ur(k,e,{..._,onready:()=>{},onclose:()=>{},onparameter:()=>{},ontimed:()=>{},need:()=>{}});Tt(
t.load(en(q)).finally(()=>q.close()))},k=>Tt(Promise.reject(k)))}function Tt(o){let m=null;o.then(()=>g=!0,k=>He(k)?g=!0:m=k).then(()=>{if(H=!1,_.typed=g,g)return S=0,Q=null,xt();if(Q===null&&(Q=i()),
S++,e.connect_timeout&&i()-Q>=e.connect_timeout*1e3)return S=0,Q=null,[...w].forEach(q=>{w.delete(q),q.destroy(m||B.connection("CONNECTION_CLOSED",e,q.host,q.port))});let k=1e3*(typeof e.backoff=="fun\
ction"?e.backoff(S):e.backoff);w.size&&(G=r(()=>(G=null,rt()),k))})}function He(o){return o instanceof Pe&&!/^(08|57P)/.test(o.code)}function xt(){let o=[...w];w.clear(),o.forEach(m=>m.closed||m.go()),
$()}function en(o){return m=>new Promise((k,q)=>{let M=new we([m],[],Object.assign(()=>{},{options:e}),{simple:!0});M.executed=!0,M.watch(k,q),tn(o,M),o.simple(M,m)})}function tn(o,m){if(!e.query_timeout)
return;let k=r(()=>m.settled||o.cancel(m).catch(ti),e.query_timeout*1e3);m.watch(()=>s(k),()=>s(k))}function nn(){return b?i()-U<1e3?Be(b):(b=null,a.forEach(o=>o.loading=!0),[...a].some(o=>!o.closed&&
(At(o),!0)),null):null}function At(o){Ge(o),H=!0,o.loading=t.named,o.typing=null,t.load(m=>new Promise((k,q)=>{let M=new we([m],[],Object.assign(()=>{},{options:e}),{simple:!0});M.executed=!0,M.watch(
k,q),t.named||(o.typing=M),tn(o,M),o.simple(M,m)})).then(()=>g=!0,m=>He(m)?g=!0:m&&m.code==="TYPE_NOT_FOUND"&&(b=m,U=i())).then(()=>{H=!1,_.typed=g,o.typing=null,a.forEach(m=>m.loading=!g&&!b),(g||b)&&
Xt(),b?h.take().forEach(m=>Se(m,Be(b))):g||[...a].some(m=>!m.closed&&!m.typing&&(At(m),!0)),$()})}function In(o){if(p--,P.aborted)return Ne();rn(o),A?Ne():Ot()}function rn(o){j===null&&(j=i()),C++,F=i()+
1e3*(typeof e.backoff=="function"?e.backoff(C):e.backoff);let m=!!o&&(o.code==="CONNECTION_CLOSED"||o.code==="53300"),k=e.connect_timeout&&i()-j>=e.connect_timeout*1e3;L=!m||k?{error:o}:null,Fe()&&p===
0&&(L||A)&&h.take().forEach((q,M)=>Se(q,M?Be(o):o))}function Se(o,m){fe(o),o.lease?o.reject(m):o.q?o.q.reject(pe(m,o.q,e.debug)):o.reject(m)}function sn(o){let m=typeof e.max_lifetime=="function"?e.max_lifetime():
e.max_lifetime;m&&(o.lifeTimer=Nt(r(()=>{o.retiring=!0,be(o)===0&&!o.lease&&o.close()},m*1e3))),kt(o)}function Te(o,m,k){ne.pool.publish({event:o,connection:m?m.id:null,host:m?m.host:null,port:m?m.port:
null,database:e.database,stats:z.stats(),...k})}function kt(o){ke(ne.pool)&&Te("idle",o),!(be(o)||o.lease)&&(e.unref_sockets&&!o.loading&&h.length===0&&o.unref(),e.idle_timeout&&(o.idleSince=i(),o.idleTimer||
(o.idleTimer=Nt(r(()=>st(o),e.idle_timeout*1e3)))))}function Ge(o){e.unref_sockets&&o.ref()}function Nt(o){return e.unref_sockets&&o&&typeof o.unref=="function"&&o.unref(),o}function st(o){if(o.idleTimer=
null,be(o)||o.lease||o.closed||a.size<=e.min)return;let m=e.idle_timeout*1e3-(i()-o.idleSince);m>=1?o.idleTimer=Nt(r(()=>st(o),m)):o.close()}function on(o){if(o.releasing){if(be(o))return;if(o.releasing=
!1,o.status!=="I")return o.close()}if(be(o)===0&&!o.lease&&(o.retiring||A&&h.length===0))return o.close();for(kt(o);h.length>a.size+p&&On(o)&&be(o)<e.max_pipeline&&K(h.peek());)ye(o,h.shift());h.length&&
!o.lease&&be(o)<e.max_pipeline&&$(),A&&h.length===0&&Ne()}function Dn(o,m){a.delete(o)&&u.splice(u.indexOf(o),1),(o.loading||o.typing)&&!P.aborted&&rn(Be(m)),w.delete(o),A||O.push((o.index+1)%(e.path?
1:e.host.length)),O.length>e.max&&O.shift(),o.retired&&o.retired.forEach(k=>k()),o.idleTimer&&s(o.idleTimer),o.lifeTimer&&s(o.lifeTimer),o.lease&&o.lease.onclose&&o.lease.onclose(m.cause&&m.cause.severity===
"FATAL"&&!o.uncertain?m.cause:m.code==="CONNECTION_DESTROYED"?B.connection("CONNECTION_CLOSED",e,o.host,o.port):m),e.onclose&&e.onclose(o.id,m),ke(ne.pool)&&Te("close",o,{error:m}),a.size===0&&p===0&&
c.clear(),$(),A&&Ne()}function Ct(o,m){e.parameters[o]!==m&&(e.parameters[o]=m,e.onparameter&&e.onparameter(o,m))}async function an(o,m){if(I=!0,await 1,m&&m.cancelled)throw he(o);if(A)throw B.connection(
"CONNECTION_ENDED",e,e.host[0],e.port[0]);if(Zt())throw Be(L.error);let k=nn();if(k)throw k;return new Promise((q,M)=>{let J=ge({lease:!0,kind:o,resolve:q,reject:M,queued:ke(ne.pool)?i():0});m&&(m.job=
J),h.push(J),$()})}function qe(o,m){fe(m),Ge(o),o.idleTimer&&(s(o.idleTimer),o.idleTimer=null);let k=Promise.resolve(),q=!1,M,J=new Promise((se,de)=>M=de);J.catch(()=>{});let ae={kind:m.kind,error:null,
connection:o,closed:J,released:!1,send(se){if(o.closed)return se.reject(pe(o.closed,se,e.debug));if(q)return se.reject(pe(ln(ae),se,e.debug));k=k.then(()=>new Promise(de=>{se.onwrite=de,se.watch(de,de),
V(se,ae)}))},release(){if(!q&&(ae.released=q=!0,o.lease===ae&&(o.lease=null),ke(ne.pool)&&Te("release",o,{kind:m.kind}),!o.closed)){if(be(o))return o.releasing=!0;o.status==="I"?on(o):o.close()}},onclose(se){
ae.error=se,M(se)}};o.lease=ae,ke(ne.pool)&&Te("lease",o,{kind:m.kind,waited:m.queued?i()-m.queued:0}),m.resolve(ae)}function ln(o){return B.generic("UNSAFE_TRANSACTION","The "+o.kind+" has ended")}function it(o){
o.cancelled=!0;let m=o.job;return m&&h.remove(k=>k===m)&&Se(m,he(m.kind)),Promise.resolve()}function he(o){return B.generic("57014","canceling the "+o+" waiting for a connection due to user request")}
function ot(o){return h.remove(m=>m.q===o&&(fe(m),!0))?(o.reject(pe(B.generic("57014","canceling statement due to user request"),o,e.debug)),Promise.resolve()):o.connection?o.connection.cancel(o):(o.cancelled=
!0,Promise.resolve())}function Rn({timeout:o=null}={}){return A||(A=new Promise(m=>{z.ended=m,o!==null&&(R=r(Un,o*1e3)),E&&(s(E),E=null),Promise.resolve().then(Ne)}),A)}function Ne(){if(z.ended){if(h.
length===0&&a.forEach(o=>be(o)===0&&!o.lease&&o.close()),a.size===0&&p===0&&h.length){let o=B.connection("CONNECTION_ENDED",e,e.host[0],e.port[0]);h.take().forEach(m=>Se(m,o))}if(a.size===0&&(p===0||P.
aborted)&&h.length===0){R&&s(R),E&&s(E),G&&s(G);let o=z.ended;z.ended=null,o()}}}function Un(){R=null,P.aborted=!0,P.sockets.forEach(m=>m.destroy());let o=B.connection("CONNECTION_DESTROYED",e,e.host[0],
e.port[0]);h.take().forEach(m=>Se(m,o)),a.forEach(m=>m.destroy()),a.size===0&&Ne()}function Bn(){return I=!1,Promise.all([...a].map(o=>o.lease?new Promise(m=>(o.retiring=!0,(o.retired||(o.retired=[])).
push(m))):o.close()))}}var jr=class{constructor(){this.xs=[],this.head=0}get length(){return this.xs.length-this.head}push(t){return this.xs.push(t)}peek(){return this.xs[this.head]}shift(){let t=this.
xs,r=t[this.head];return t[this.head++]=void 0,this.head===t.length?(this.xs=[],this.head=0):this.head>1024&&this.head*2>t.length&&(this.xs=t.slice(this.head),this.head=0),r}take(){let t=this.xs.slice(
this.head);return this.xs=[],this.head=0,t}remove(t){for(let r=this.head;r<this.xs.length;r++)if(t(this.xs[r]))return this.xs.splice(r,1),!0;return!1}};function Ca(){return new jr}var ni=2e3;function ri(e){
return e.alone===void 0?e.alone=Pa(e.text):e.alone}function Pa(e){if(ka.test(e))return!0;vn.lastIndex=0;let t;for(;t=vn.exec(e);){let r=t.index+5,s=r;for(;;){for(;s<e.length&&/\s/.test(e[s]);)s++;if(e[s]!==
"/"||e[s+1]!=="*")break;let i=e.indexOf("*/",s+2);if(i===-1)return!1;s=i+2}if(s>r&&Na.test(e.slice(s,s+12)))return!0;vn.lastIndex=Math.max(vn.lastIndex,s)}return!1}function Ia(e){let t=Math.random().toString(
36).slice(2,10),r=new Map,s=new WeakMap,i=1,c=0,a=new Map;return{get:h,clear:w,known:u};function u(p){let A=a.get(p);return A||(a.set(p,A={text:p,est:void 0,alone:void 0,params:void 0}),a.size>ni&&a.delete(
a.keys().next().value),A)}function h(p,A){if(!A)return y(p.text);let I=!p.dynamic&&(s.get(p.strings)||v(p.strings)),R=p.oids;if(I&&I.last&&I.last.live&&_(I.oids,R))return I.last.used=c++,I.last;let C=R.
join(),j=I&&I.map.get(C);if(j&&j.live)return j.used=c++,I.oids=R,I.last=j;let F=C+"\0"+p.text,E=r.get(F);return E?E.used=c++:E=P(F,p.text),I&&(I.map.set(C,E),I.oids=R,I.last=E),E}function _(p,A){if(p.
length!==A.length)return!1;for(let I=0;I<p.length;I++)if(p[I]!==A[I])return!1;return!0}function y(p){return{key:null,live:!1,name:"",text:p,ends:void 0,shape:void 0,version:0,used:0,cost:e?u(p):null,seen:u(
p)}}function P(p,A){let I={key:p,live:!0,name:t+i++,text:A,ends:void 0,shape:void 0,version:0,used:c++,cost:{est:void 0},alone:void 0,seen:u(A)};return r.set(p,I),r.size>ni&&O(),I}function O(){let p=null;
for(let A of r.values())(!p||A.used<p.used)&&(p=A);p.live=!1,r.delete(p.key)}function v(p){let A={map:new Map,oids:null,last:null};return s.set(p,A),A}function w(){r.forEach(p=>p.live=!1),r.clear()}}function be(e){
return e.sent.length+e.pending.length}function Da(e){return!!e.typing&&!e.typing.settled}function Ra(e){let t=e.blocker;return t!==null&&!!(t.flushing||t.streaming||t.alone)}function On(e){return!e.closed&&
!e.closing&&!e.cancelling&&!e.lease&&!e.releasing&&!e.retiring&&!e.loading&&!Ra(e)}function Ua(e,t){let r=e.sent;if(r.length===0)return e.pending.length===0?(e.weight=0,e.heavies=0,0):e.weight;let s=r[0].
cost||0,i=t-e.headSince;return e.weight-s+(i<s?s-i:i)}Z();var Qt=()=>{},ii=1e4,Ba=BigInt(Date.UTC(2e3,0,1))*1000n,ja=e=>(e>>32n).toString(16).toUpperCase()+"/"+(e&0xFFFFFFFFn).toString(16).toUpperCase();function Lr(e,t){let r=new Map,s=!!t.slot,i=t.slot||"po\
stgresjs_"+Math.random().toString(36).slice(2),c={},a=t.timers,u,h=null,_=!1,y=0,P=w.sql=e({...t,query_timeout:0,transform:{column:{},value:{},row:{}},max:1,idle_timeout:null,max_lifetime:null,connection:{
...t.connection,replication:"database"},onclose:()=>{h&&h.stop(),h=null,c.pid=c.secret=void 0,_||p()},no_subscribe:!0,eager_types:!0}),O=P.end,v=P.close;return P.end=async()=>(_=!0,h&&await h.finish(),
O()),P.close=async()=>(h&&await h.finish(),v()),w;async function w(C,j,F=Qt,E){C=$a(C),u||(u=A());let g={fn:j,onsubscribe:F,onerror:E},b=r.has(C)?r.get(C).add(g):r.set(C,new Set([g])).get(C),U=()=>{b.
delete(g),b.size===0&&r.delete(C)};return u.then(()=>(F(),{unsubscribe:U,state:c,sql:P}),L=>{throw U(),u=null,L})}function p(){let C=Math.min(100*2**y++,1e4);u=new Promise(j=>a.setTimeout(j,y===1?0:C)).
then(()=>_||A()).then(j=>(y=0,_||r.forEach(F=>F.forEach(({onsubscribe:E})=>E())),j),j=>{R(j),_||p()}),u.catch(Qt)}async function A(){if(!t.publications)throw new Error("Missing publication names");await P.
unsafe(`CREATE_REPLICATION_SLOT ${i}${s?"":" TEMPORARY"} LOGICAL pgoutput NOEXPORT_SNAPSHOT`).catch(F=>{if(!s||F.code!=="42710")throw F});let C=P.unsafe(`START_REPLICATION SLOT ${i} LOGICAL 0/0 (proto\
_version '1', publication_names '${t.publications}')`);C.watch(null,Qt);let j=await C.writable();return h=I(j),c.pid=C.state&&C.state.pid,c.secret=C.state&&C.state.secret,h}function I(C){let j={},F=0n,
E=0n,g=null,b=null,U=!1,L=!1,H=a.setTimeout(te,ii),G=null;return C.on("data",S),C.on("error",$=>U||R($)),C.on("close",()=>{let $=!L;ye(),$&&v()}),{stop:ye,finish:fe};function S($){$[0]===119?(E=Kt(E,$.
readBigUInt64BE(9)),Ma($.subarray(25),j,P.options.parsers,Q,t.transform)):$[0]===107&&(E=Kt(E,$.readBigUInt64BE(1)),re()&&(F=Kt(F,E)),$[17]&&ge())}function Q($,K,le){if($==="begin")return g={lsn:K.lsn,
end:null,time:K.time,xid:K.xid};if($==="commit"){let x=g;return x.end=K.end,g=null,z(()=>oe(x))}let W=g||{};le.lsn=W.lsn&&ja(W.lsn),le.time=W.time,le.xid=W.xid,z(()=>ee(K,le))}function z($){if(U||L)return;
if(b){b=b.then(()=>U||L?null:$());return}let K=$();K&&typeof K.then=="function"&&(b=K,C.pause(),V())}function V(){let $=b;$.then(()=>{if(b!==$)return b&&V();b=null,L||U||C.resume()},Qt)}function oe($){
F=Kt(F,$.end),s&&!G&&(G=a.setImmediate(()=>(G=null,ge())))}function ee($,K){let le=K.relation.schema+"."+K.relation.table,W=$&&K.relation.keys.length?"="+K.relation.keys.map(ue=>$[ue.name]):"",x=[];return Y(
x,"*",$,K),Y(x,"*:"+le,$,K),W&&Y(x,"*:"+le+W,$,K),Y(x,K.command,$,K),Y(x,K.command+":"+le,$,K),W&&Y(x,K.command+":"+le+W,$,K),x.length?Promise.all(x):null}function Y($,K,le,W){r.has(K)&&r.get(K).forEach(
x=>{let ue;try{ue=x.fn(le,W,K)}catch(Ee){return X(Ee,x)}ue&&typeof ue.then=="function"&&$.push(ue.catch(Ee=>X(Ee,x)))})}function X($,K){R($,K),!(!s||U)&&(U=!0,b=null,ye(),C.destroy(new Error("A subscr\
iber failed, so the transaction is delivered again")),v())}function re(){return!g&&!b}function te(){H=null,!L&&(ge(),H=a.setTimeout(te,ii))}function ge(){if(L||C.destroyed||!C.writable)return;let $=Buffer.
alloc(34);$[0]=114,$.writeBigUInt64BE(F,1),$.writeBigUInt64BE(F,9),$.writeBigUInt64BE(F,17),$.writeBigInt64BE(BigInt(Date.now())*1000n-Ba,25),C.write($)}async function fe(){b&&await b.catch(Qt),U||(re()&&
(F=Kt(F,E)),ge()),ye(),C.destroyed||await new Promise($=>(C.once("close",$),C.end()))}function ye(){L||(L=!0,H&&a.clearTimeout(H),G&&a.clearImmediate(G),H=G=null)}}function R(C,j){let E=(j?[j.onerror]:
[...r.values()].flatMap(g=>[...g].map(b=>b.onerror))).filter(Boolean);E.length?E.forEach(g=>g(C)):console.error("postgres.js: logical replication error",C)}}function Kt(e,t){return e>t?e:t}function La(e){
return new Date(Date.UTC(2e3,0,1)+Number(e/1000n))}function Ma(e,t,r,s,i){let c=e[0];if(c===82){let a=1,u=t[e.readUInt32BE(a)]={schema:e.toString("utf8",a+=4,a=e.indexOf(0,a))||"pg_catalog",table:e.toString(
"utf8",a+1,a=e.indexOf(0,a+1)),columns:Array(e.readUInt16BE(a+=2)),keys:[]};a+=2;let h=0,_;for(;a<e.length;)_=u.columns[h++]={key:e[a++],name:i.column.from?i.column.from(e.toString("utf8",a,a=e.indexOf(
0,a))):e.toString("utf8",a,a=e.indexOf(0,a)),type:e.readUInt32BE(a+=1),parser:r[e.readUInt32BE(a)],atttypmod:e.readUInt32BE(a+=4)},_.key&&u.keys.push(_),a+=4}else if(c===66)s("begin",{lsn:e.readBigUInt64BE(
1),time:La(e.readBigInt64BE(9)),xid:e.readUInt32BE(17)});else if(c===67)s("commit",{lsn:e.readBigUInt64BE(2),end:e.readBigUInt64BE(10)});else if(c===73){let a=t[e.readUInt32BE(1)];s("change",Tn(e,a.columns,
8,i).row,{command:"insert",relation:a})}else if(c===68){let a=1,u=t[e.readUInt32BE(a)];a+=4;let h=e[a]===75;s("change",h||e[a]===79?Tn(e,u.columns,a+=3,i).row:null,{command:"delete",relation:u,key:h})}else if(c===
85){let a=1,u=t[e.readUInt32BE(a)];a+=4;let h=e[a]===75,_=h||e[a]===79?Tn(e,u.columns,a+=3,i):null;_&&(a=_.i);let{row:y}=Tn(e,u.columns,a+3,i);s("change",y,{command:"update",relation:u,key:h,old:_&&_.
row})}else if(c===84){let a=e.readUInt32BE(1),u=e[5];for(let h=0;h<a;h++)s("change",null,{command:"truncate",relation:t[e.readUInt32BE(6+h*4)],cascade:(u&1)===1,restartIdentity:(u&2)===2})}}function Tn(e,t,r,s){
let i,c,a,u={};for(let h=0;h<t.length;h++)i=e[r++],c=t[h],a=i===110?null:i===117?void 0:c.parser(e.toString("utf8",r+4,r+=4+e.readUInt32BE(r))),a=s.value.from?s.value.from(a,c):a,c.name==="__proto__"?
Br(u,c.name,a):u[c.name]=a;return{i:r,row:s.row.from?s.row.from(u):u}}function $a(e){let[,t,r,s]=e.match(/^(\*|insert|update|delete|truncate)?:?([^.]+?\.?[^=]+)?=?(.+)?/i);return(t?t.toLowerCase():"*")+
(r?":"+(r.indexOf(".")===-1?"public."+r:r):"")+(s?"="+s:"")}Z();import oi from"stream";function Mr(e,t,r=393216){return new Promise(async(s,i)=>{await e.begin(async c=>{let a,u;!t&&([{oid:t}]=await c`select lo_creat(-1) as oid`);let[{fd:h}]=await c`select lo_open(${t}, ${r}) as fd`,
_={writable:P,readable:y,close:()=>c`select lo_close(${h})`.then(a,O=>(u(O),Promise.reject(O))),tell:()=>c`select lo_tell64(${h})`,read:O=>c`select loread(${h}, ${O}) as data`,write:O=>c`select lowrite(${h}, ${O})`,
truncate:O=>c`select lo_truncate64(${h}, ${O})`,seek:(O,v=0)=>c`select lo_lseek64(${h}, ${O}, ${v})`,size:()=>c`
          select
            lo_lseek64(${h}, location, 0) as position,
            seek.size
          from (
            select
              lo_lseek64($1, 0, 2) as size,
              tell.location
            from (select lo_tell64($1) as location) tell
          ) seek
        `};return s(_),new Promise((O,v)=>(a=O,u=v));async function y({highWaterMark:O=2048*8,start:v=0,end:w=1/0}={}){let p=w-v;return v&&await _.seek(v),new oi.Readable({highWaterMark:O,read(A){let I=Math.
min(A,p);p-=I,_.read(I).then(([{data:R}])=>{R.length&&this.push(R),(R.length<I||p===0)&&this.push(null)},R=>this.destroy(R))}})}async function P({highWaterMark:O=2048*8,start:v=0}={}){return v&&await _.
seek(v),new oi.Writable({highWaterMark:O,write(w,p,A){_.write(w).then(()=>A(),A)}})}}).catch(i)})}Object.assign(Nn,{PostgresError:Pe,toPascal:Ke,pascal:xn,toCamel:Qe,camel:Xn,toKebab:Je,kebab:er,fromPascal:Rt,fromCamel:Dt,fromKebab:Ut,BigInt:{to:20,from:[20],parse:e=>BigInt(e),serialize:e=>e.toString()}});
var ui=Nn;function Nn(e,t){let r=Fa(e,t),s=r.shared_types||as(r),i=si(r,s),c=r.no_subscribe||Lr(Nn,{...r,shared_types:s}),a=za(r);if(s.named&&r.fetch_types===!1)throw B.generic("TYPE_NOT_FOUND","Custom types gi\
ven by name need fetch_types to look them up");r.resolve=s.resolve,r.parsers=ai(s.parsers,s.parser),r.serializers=ai(s.serializers,s.serializer);let u=_(h);return Object.defineProperties(u,{parameters:{
get:()=>r.parameters,enumerable:!0},stats:{get:()=>i.stats(),enumerable:!0}}),Object.assign(u,{largeObject:Mr.bind(null,u),subscribe:c,CLOSE:Xe,END:Xe,PostgresError:Pe,options:r,reserve:O,listen:a.listen,
begin:w,close:F,end:j}),Symbol.asyncDispose&&(u[Symbol.asyncDispose]=()=>j()),u;function h(E){i.query(E)}function _(E){E.debug=r.debug,E.options=r,E.cancel=E.cancel||i.cancel;let g=(S,Q)=>new Oe(S,Q);
return Object.entries(r.types).forEach(([S,Q])=>g[S]=z=>new Oe(z,Q.to)),Object.assign(b,{types:g,typed:g,unsafe:U,identifier:(...S)=>{if(!S.length)throw B.generic("NO_PARTS","sql.identifier needs at l\
east one part");return new Re(S.map(R).join("."))},batch:L,notify:H,array:P,json:y,file:G}),b;function b(S,...Q){return Array.isArray(S)&&Array.isArray(S.raw)?new we(S,Q,E):typeof S=="string"&&!Q.length?
new Re(Ve(r.transform.column.to?r.transform.column.to(S):S)):new dt(S,Q)}function U(S,Q=[],z={}){return arguments.length===2&&!Array.isArray(Q)&&(z=Q,Q=[]),new we([S],Q,E,{prepare:!1,...z,simple:"simp\
le"in z?z.simple:Q.length===0})}function L(S){if(!Array.isArray(S))throw B.generic("BATCH_NOT_ARRAY","sql.batch takes an array of queries");let Q=new Set;S.forEach((V,oe)=>{if(!(V instanceof we))throw B.
generic("BATCH_NOT_QUERY","Item "+oe+" of the batch is not a query");if(V.executed)throw B.generic("BATCH_EXECUTED","Item "+oe+" of the batch has already run");if(Q.has(V))throw B.generic("BATCH_EXECU\
TED","Item "+oe+" of the batch is listed twice");if(Q.add(V),V.cursorFn||V.cursorRows||V.streaming||V.forEachFn||V.onlyDescribe||!V.strings.length)throw B.generic("BATCH_UNSUPPORTED","Item "+oe+" of t\
he batch is a cursor, stream, forEach, describe, file or batch")});let z=new we([],[],E,{});return z.parts=S,S.forEach(V=>(V.executed=!0,V.cancel=()=>z.cancel())),z}async function H(S,Q){return await b`select pg_notify(${S}, ${""+
Q})`}function G(S,Q=[],z={}){arguments.length===2&&!Array.isArray(Q)&&(z=Q,Q=[]);let V=oe=>kn.readFile(S,"utf8",(ee,Y)=>{if(ee)return oe.reject(ee);oe.strings=[Y],E(oe)});return Object.assign(V,E),new we(
[],Q,V,{...z,simple:"simple"in z?z.simple:Q.length===0})}}function y(E){return new Oe(E,3802)}function P(){throw B.generic("ARRAY_REMOVED","sql.array() is removed in v4, pass the array as it is")}function O(){
let E={};return v(i.lease("reserve",E).then(g=>{let b=_(Object.assign(U=>g.send(U),{cancel:i.cancel}));return b.release=()=>g.release(),Symbol.dispose&&(b[Symbol.dispose]=b.release),Symbol.asyncDispose&&
(b[Symbol.asyncDispose]=async()=>b.release()),b},Ze),E)}function v(E,g){return E.cancel=()=>i.withdraw(g),E.signal=b=>{if(!b)return E;if(b.aborted)return E.cancel(),E;let U=()=>E.cancel(),L=()=>b.removeEventListener(
"abort",U);return b.addEventListener("abort",U,{once:!0}),E.then(L,L),E},E}function w(E,g){!g&&(g=E,E="");let b={};if(!pt(ne.transaction))return v(p(E,g,null,b),b);let U={mode:E,database:r.database,user:mt(
r),connection:null,host:null,port:null,outcome:null},L;return gt(ne.transaction,U,()=>L=p(E,g,U,b)),v(L.then(H=>(Me(ne.transaction,U,null,H),H),H=>{throw Me(ne.transaction,U,H),H}),b)}async function p(E,g,b,U){
let L=await i.lease("transaction",U).catch(Ze),H=0,G=null;b&&Object.assign(b,{connection:L.connection.id,host:L.connection.host,port:L.connection.port});try{return await C(L,"begin "+E.replace(/[^a-z ]/ig,
"")),await new Promise((Q,z)=>{S(g).then(Q,z),L.closed.then(null,z)})}finally{L.release()}async function S(Q,z,V,oe=()=>!1,ee=()=>!1){let Y,X,re=null,te=null,ge=!1;if(oe())throw A();let fe=()=>!!re||oe(),
ye=()=>ge||ee(),$=_(Object.assign(W=>{if(fe())return W.reject(te||(te=A()));if(ye())return W.reject(B.generic("UNSAFE_TRANSACTION","The transaction has ended"));W.watch(null,x=>Y||(Y=x)),L.send(W)},{cancel:i.
cancel}));$.savepoint=K,$.begin=le,$.rollback=()=>re||(re=C(L,z?"rollback to "+R(z):"rollback").then(()=>{})),$.prepare=W=>{if(V)throw B.generic("NESTED_TRANSACTION_MODE","A nested transaction can not\
 be prepared, only the outermost one");G=W.replace(/[^a-z0-9$\-_. ]/gi,"")},z&&await C(L,"savepoint "+R(z));try{if(X=await new Promise((W,x)=>{let ue=Q($);Promise.resolve(Array.isArray(ue)?Promise.all(
ue):ue).then(W,x)}),Y&&!fe())throw Y;if(L.connection.closed)throw L.error||L.connection.closed}catch(W){throw ge=!0,b&&!z&&(b.outcome="rollback"),fe()?re&&await re.catch(()=>{}):L.connection.closed||await C(
L,z?"rollback to "+R(z):"rollback"),W instanceof Pe&&W.code==="25P02"&&Y||W}if(fe()){if(re&&await re,b&&!z&&(b.outcome="rollback"),te)throw te;return X}if(!z){ge=!0;let W=await C(L,G?"prepare transact\
ion '"+G.replace(/'/g,"''")+"'":"commit");if(b&&(b.outcome=G?"prepare":W.command==="COMMIT"?"commit":"rollback"),!G&&W.command!=="COMMIT")throw B.generic("TRANSACTION_ROLLED_BACK","The server rolled b\
ack the transaction instead of committing it")}return X;function K(W,x){return Array.isArray(W)&&Array.isArray(W.raw)?K(ue=>ue.apply(ue,arguments)):(arguments.length===1&&(x=W,W=null),S(x,"s"+H+++(W?"\
_"+W:""),!1,fe,ye))}async function le(W,x){if(!x&&(x=W,W=""),I(W)&&I(W)!==I(E))throw B.generic("NESTED_TRANSACTION_MODE","A nested transaction runs in a savepoint, which can not change the transaction\
 mode");return S(x,"s"+H++,!0,fe,ye)}}}function A(){return B.generic("TRANSACTION_ROLLED_BACK","The query was not sent, the transaction was rolled back with sql.rollback()")}function I(E){return(E||"").
toLowerCase().replace(/[^a-z ]/g,"").replace(/\s+/g," ").trim()}function R(E){return'"'+E.replace(/"/g,'""')+'"'}function C(E,g){return new we([g],[],Object.assign(U=>E.send(U),{options:r,cancel:i.cancel}),
{simple:!0}).execute()}async function j(E){return await Promise.all([a.end(),c.sql?c.sql.end({timeout:0}):null]),i.end(E)}function F(){return i.close()}}function za(e){let t=new Map,r=null,s=null,i=null,
c=!1;return{listen:O,end:()=>(y(),t.forEach(v=>v.timer&&e.timers.clearTimeout(v.timer)),s||(r?s=r.end({timeout:0}):Promise.resolve()))};function a(){return r||(r=Nn({...e,query_timeout:0,max:1,idle_timeout:null,
max_lifetime:null,unref_sockets:!0,fetch_types:!1,types:{},no_subscribe:!0,onclose(v,w){c=!1,!s&&(t.forEach(p=>u(p,w)),t.forEach((p,A)=>h(p,A)))},onnotify(v,w){t.has(v)&&[...t.get(v).listeners].forEach(
p=>p.fn(w))}}))}function u(v,w){v.listeners.forEach(p=>p.onerror&&p.onerror(w))}function h(v,w,p=0){let A=[...v.listeners];v.timer=null,v.result=P(w),v.result.then(I=>{if(c=!0,!t.has(w))return r`unlisten ${r.
identifier(w)}`.catch(()=>{});Object.assign(v.state,I.state),A.forEach(R=>v.listeners.has(R)&&R.onlisten&&R.onlisten())},I=>{if(s||t.get(w)!==v)return;u(v,I),p++;let R=typeof e.backoff=="function"?e.backoff(
p):e.backoff;v.timer=e.timers.setTimeout(()=>!s&&t.get(w)===v&&h(v,w,p),R*1e3)})}function _(){i||(i=setInterval(()=>{},1<<30))}function y(){i&&(clearInterval(i),i=null)}function P(v){let w=a();return w`listen ${w.
identifier(v)}`}async function O(v,w,p,A){let I={fn:w,onlisten:p,onerror:A};t.has(v)||t.set(v,{listeners:new Set,result:P(v),state:{}});let R=t.get(v);R.listeners.add(I),_();let C;try{C=await R.result}catch(F){
throw R.listeners.delete(I),R.listeners.size||t.delete(v),t.size||y(),F}return c=!0,Object.assign(R.state,C.state),I.onlisten&&I.onlisten(),{state:R.state,unlisten:j};async function j(){if(!R.listeners.
delete(I)||R.listeners.size)return;t.get(v)===R&&(t.delete(v),R.timer&&e.timers.clearTimeout(R.timer)),t.size||y();let F=r;s||!F||!c||await F`unlisten ${F.identifier(v)}`.catch(()=>{})}}}function Fa(e,t){
if(e&&e.shared)return e;let r=process.env,s=(!e||typeof e=="string"?t:e)||{},i=Za(e),c=[...i.url.searchParams].reduce((v,[w,p])=>(v[w]=p,v),{}),a=xa(s,c,i,r),u=s.port||c.port||r.PGPORT||5432,h=s.user||
s.username||c.user||i.url.username||r.PGUSERNAME||r.PGUSER||tl();s.no_prepare&&(s.prepare=!1),c.sslmode&&(c.ssl=c.sslmode,delete c.sslmode),"timeout"in s&&(console.log("The timeout option is deprecate\
d, use idle_timeout instead"),s.idle_timeout=s.timeout);let _=Ha(c),y=["idle_timeout","connect_timeout","max_lifetime","max_pipeline","backoff","keep_alive","max","min","queue_timeout","query_timeout",
"cancel_timeout"],P={max:globalThis.Cloudflare?3:10,min:0,ssl:!1,sslnegotiation:null,channel_binding:"prefer",require_auth:null,idle_timeout:null,connect_timeout:30,queue_timeout:0,query_timeout:0,cancel_timeout:5,
max_lifetime:Ja,max_pipeline:100,scheduler:!0,backoff:Ka,keep_alive:60,prepare:!0,debug:!1,fetch_types:!0,infer:!1,publications:"alltables",slot:null,target_session_attrs:null},O={host:a.map(v=>v[0]),
port:Xa(u,a,s.port||c.port),path:s.path||a[0][0].indexOf("/")>-1&&a[0][0]+"/.s.PGSQL."+(a[0][1]||String(u).split(",")[0]),database:s.database||s.db||c.dbname||(i.url.pathname||"").slice(1)||r.PGDATABASE||
(typeof h=="function"?null:h),user:h,pass:s.pass||s.password||c.password||i.url.password||r.PGPASSWORD||"",...Object.entries(P).reduce((v,[w,p])=>{let A=w==="ssl"&&r.PGSSLMODE||r["PG"+w.toUpperCase()],
I=w in c?c[w]:A,R=w in s&&s[w]!==void 0?s[w]:w in c||A?I==="disable"||I==="false"?!1:I:p;return v[w]=typeof R=="string"&&y.includes(w)?+R:R,v},{}),connection:{application_name:r.PGAPPNAME||"postgres.j\
s",...s.connection,...Object.entries(c).reduce((v,[w,p])=>(w in P||["host","port","user","password","dbname"].includes(w)||(v[w]=p),v),{})},types:s.types||{},target_session_attrs:qa(s,i.url,r),channel_binding:Ya(
s,i.url,r),require_auth:Qa(s,i.url,r),onnotice:s.onnotice,onnotify:s.onnotify,onclose:s.onclose,onparameter:s.onparameter,socket:s.socket,onread:s.onread!==!1,open:s.open,no_subscribe:s.no_subscribe,unref_sockets:!!s.
unref_sockets,passfile:el(r),shared_types:s.shared_types,eager_types:!!s.eager_types,transform:Va(s.transform||{undefined:void 0}),parameters:{},shared:{retries:0},timers:s.timers||{setTimeout,clearTimeout,
setImmediate,clearImmediate,now:()=>performance.now()}};return O.ssl=Ga(O.ssl,_),O.infer=O.infer===!0||O.infer==="true",O.max===1&&(O.scheduler=!1),O.max_pipeline>=1||(O.max_pipeline=1),O}function Ha(e){
let{sslrootcert:t,sslcert:r,sslkey:s}=e,i={};return delete e.sslrootcert,delete e.sslcert,delete e.sslkey,t==="system"&&(e.ssl="verify-full"),t&&t!=="system"&&(i.ca=kn.readFileSync(t)),r&&(i.cert=kn.readFileSync(
r)),s&&(i.key=kn.readFileSync(s)),Object.keys(i).length&&!e.ssl&&(e.ssl=process.env.PGSSLMODE||process.env.PGSSL||"require"),i}function Ga(e,t){return!e||e==="disable"||!Object.keys(t).length?e:typeof e==
"object"?{...t,...e}:e===!0||e==="true"||e==="verify-full"?t:t.ca?{...t,checkServerIdentity:()=>{}}:{...t,rejectUnauthorized:!1}}function qa(e,t,r){let s=e.target_session_attrs||t.searchParams.get("ta\
rget_session_attrs")||r.PGTARGETSESSIONATTRS;if(!s||["read-write","read-only","primary","standby","prefer-standby"].includes(s))return s;throw new Error("target_session_attrs "+s+" is not supported")}
function Ya(e,t,r){let s=e.channel_binding||t.searchParams.get("channel_binding")||r.PGCHANNELBINDING||"prefer";if(["disable","prefer","require"].includes(s))return s;throw new Error("channel_binding "+
s+" is not supported")}var Wa=["password","md5","gss","sspi","scram-sha-256","none"];function Qa(e,t,r){let s=e.require_auth||t.searchParams.get("require_auth")||r.PGREQUIREAUTH||null;if(!s)return null;
let i=s.split(",").map(a=>a.trim()),c=i[0][0]==="!";if(i.every(a=>a[0]==="!"===c&&Wa.includes(c?a.slice(1):a)))return s;throw new Error("require_auth "+s+" is not supported")}function Ka(e){return(.5+
Math.random()/2)*Math.min(3**e/100,20)}function Ja(){return 60*(30+Math.random()*30)}function Va(e){let t=typeof e.value=="function"?e.value:e.value&&e.value.from;return{undefined:e.undefined,json:e.json===
!0||(e.json===!1?!1:void 0),column:{from:typeof e.column=="function"?e.column:e.column&&e.column.from,to:e.column&&e.column.to},value:{from:e.json===!1&&t&&t.keys?void 0:t,to:e.value&&e.value.to},row:{
from:typeof e.row=="function"?e.row:e.row&&e.row.from,to:e.row&&e.row.to}}}function Za(e){if(!e||typeof e!="string")return{url:{searchParams:new Map},targets:[]};let t=e.slice(e.indexOf("://")+3),r=t.
search(/[/?]/),s=r===-1?t:t.slice(0,r),i=s.lastIndexOf("@"),c=i===-1?"":s.slice(0,i),a=c.indexOf(":"),u=new URL("postgres://x"+(r===-1?"":t.slice(r)));return{url:{username:An(a===-1?c:c.slice(0,a)),password:a===
-1?"":An(c.slice(a+1)),pathname:An(u.pathname),searchParams:u.searchParams},targets:s.slice(i+1)?$r(s.slice(i+1),An):[]}}function An(e){try{return decodeURIComponent(e)}catch{return e}}function Xa(e,t,r){
if(Array.isArray(e))return e;let s=String(e).split(",").map(i=>+i);if(s.length>1&&s.length!==t.length)throw new Error("could not match "+s.length+" port numbers to "+t.length+" hosts");return t.map((i,c)=>{
let a=s.length>1?s[c]:s[0];return r?a:i[1]||a})}function xa(e,t,r,s){let i=e.hostname||e.host||t.host;return i?Array.isArray(i)?i.map(c=>[c,null]):$r(i):r.targets.some(([c])=>c)?r.targets:$r(s.PGHOST||
"localhost").map(([c,a],u)=>[c,a||r.targets[u]&&r.targets[u][1]||null])}function $r(e,t=r=>r){return e.split(",").filter(Boolean).map(r=>{let s=r.match(/^\[([^\]]*)\](?::(\d*))?$/)||r.match(/^([^:]*)(?::(\d*))?$/)||
[r,r];return[t(s[1]),s[2]?+s[2]:null]})}function el(e){try{return e.PGPASSFILE||(process.platform==="win32"?(e.APPDATA||"")+"\\postgresql\\pgpass.conf":li.homedir()+"/.pgpass")}catch{return null}}function tl(){
try{return li.userInfo().username}catch{return process.env.USERNAME||process.env.USER||process.env.LOGNAME}}function ai(e,t){return new Proxy(e,{get:(r,s)=>typeof s=="symbol"?r[s]:t(+s)})}Z();var Fr=`Check ${ct}.`,zr=`Check ${ct}, and that the server is up and open to this machine.`,nl=[[/^ECONNREFUSED$/,"the connection was refused",zr],[/^(ENOTFOUND|EAI_AGAIN)$/,"its host name was not fou\
nd",Fr],[/^(EHOSTUNREACH|ENETUNREACH)$/,"there is no route to it",zr],[/TIMEOUT$|^(ETIMEDOUT|57014|55P03)$/,"it did not answer in time","Check the server, or raise `store.timeout`."],[/^(ECONNRESET|EPIPE|CONNECTION_\w+|08...|57P0.)$/,
"the connection was lost",zr],[/CERT|SSL|TLS|SIGNATURE/,"no trusted TLS connection could be made",`Check sslmode and sslrootcert in ${ct}.`],[/^28...$/,"it refused the user or the password",Fr],[/^3D000$/,
"the database does not exist",`Create it, or correct ${ct}.`],[/^(42501|25006)$/,"the role lacks a privilege","To check, a role must read the stitchgate_ tables. To publish, it must create and write t\
hem."],[/^53300$/,"it has too many connections","Try again, or put a connection pooler in front of it."]];function ci(e){if(e instanceof Le)return e;let t=typeof e=="object"&&e!==null&&"code"in e?String(
e.code):"",r=/^[A-Z0-9_]{1,40}$/.test(t)?t:"",[,s="the request failed",i=`${Fr} The server's log may say more.`]=nl.find(([c])=>c.test(r))??[];return new Le(`The store cannot be reached: ${s}${r&&` (${r}\
)`}.`,i)}function Hr(){return new Le(`The store cannot be reached: ${ct} is not a usable PostgreSQL URL.`,"Write it as postgres://user:password@host:5432/database, with special characters percent-enco\
ded.")}Z();var fi=[`create table stitchgate_repositories (
     name text collate "C" primary key,
     commit_id text not null,
     committed_at bigint not null,
     ancestors text not null,
     version integer not null,
     published_at timestamptz not null default now()
   );
   create table stitchgate_entries (
     repo text collate "C" not null references stitchgate_repositories on delete cascade,
     position integer not null,
     body text not null,
     primary key (repo, position)
   );
   create table stitchgate_keys (
     key text collate "C" not null,
     repo text collate "C" not null references stitchgate_repositories on delete cascade,
     position integer not null,
     primary key (key, repo, position)
   );
   create index on stitchgate_keys (repo)`],rl=1461144647;async function Cn(e,t=fi){if((await e.unsafe("select from pg_tables where tablename = 'stitchgate_migrations' and schemaname = any (current_sc\
hemas(false))")).length===0)return 0;let[s]=await e.unsafe("select max(version) as version from stitchgate_migrations"),i=s?.version??0;if(i<=t.length)return i;throw new Le(`The store has schema versi\
on ${i}, and this release knows up to version ${t.length}.`,"Upgrade Stitchgate here.")}async function di(e,t=fi){await Cn(e,t)!==t.length&&await e.begin("isolation level read committed",async r=>{await r`select pg_advisory_xact_lock(${rl}::bigint)`,
await r`
      create table if not exists stitchgate_migrations (
        version integer primary key,
        applied_at timestamptz not null default now()
      )`;let s=await Cn(r,t);for(let[i,c]of t.slice(s).entries())await r.unsafe(c).simple(),await r`insert into stitchgate_migrations (version) values (${s+i+1})`})}function qu(e,t){let r=sl(e,t),s,i=async c=>{try{return await il(t,c)}catch(a){throw ci(a)}};return{migrate:()=>i(di(r)),revisionOf:c=>i(al(r,c)),replace:(c,a)=>i(ll(r,c,a,t)),find:(c,a)=>i((s??=ol(r)).
then(()=>ul(r,c,a))),close:()=>r.end({timeout:0})}}function sl(e,t){if(!/^postgres(ql)?:\/\/([^/?]*@)?[^/?@:][^/?@]*([/?]|$)/.test(e))throw Hr();try{return ui(e,{max:1,connect_timeout:t/1e3,prepare:!1,
fetch_types:!1,onnotice:()=>{},connection:{application_name:"stitchgate"}})}catch{throw Hr()}}async function il(e,t){let r,s=new Promise((i,c)=>{r=setTimeout(c,e,{code:"TIMEOUT"})});try{return await Promise.
race([t,s])}finally{clearTimeout(r)}}async function ol(e){if(!(await Cn(e)>0))throw new Le("Nothing has been published to the store yet.","Run `stitchgate publish` on each repository's default branch.")}
async function al(e,t){let[r]=await e`
    select commit_id, committed_at, ancestors from stitchgate_repositories where name = ${t}`;if(!r)return;let s=r.ancestors.split(" ").filter(Boolean);return{commit:r.commit_id,committedAt:Number(r.committed_at),
ancestors:s}}function ll(e,t,r,s){let{repo:i,revision:c,version:a,entries:u}=t,h=u.map(({body:y})=>y),_=u.flatMap((y,P)=>hi(y.keys).map(O=>({key:O,position:P})));return e.begin("isolation level read c\
ommitted",async y=>(await y`
      select set_config('statement_timeout', ${String(Math.ceil(s))}, true),
        set_config('idle_in_transaction_session_timeout', ${String(Math.ceil(s))}, true)`,(await y`
      insert into stitchgate_repositories as stored (name, commit_id, committed_at, ancestors, version)
      values (${i}, ${c.commit}, ${c.committedAt}, ${c.ancestors.join(" ")}, ${a})
      on conflict (name) do update
        set commit_id = excluded.commit_id, committed_at = excluded.committed_at, ancestors = excluded.ancestors,
          version = excluded.version, published_at = now()
        where stored.commit_id = ${r??""}
      returning name`).length===0?!1:(await y`delete from stitchgate_keys where repo = ${i}`,await y`delete from stitchgate_entries where repo = ${i}`,await y`
      insert into stitchgate_entries (repo, position, body)
      select ${i}, ordinality - 1, value
      from json_array_elements_text(${JSON.stringify(h)}::text::json) with ordinality`,await y`
      insert into stitchgate_keys (key, repo, position)
      select key, ${i}, position
      from json_to_recordset(${JSON.stringify(_)}::text::json) as given (key text, position integer)`,!0)))}async function ul(e,t,r){return[...await e`
    select repo,
      (select version from stitchgate_repositories where name = hit.repo) as version,
      (select body from stitchgate_entries where repo = hit.repo and position = hit.position) as body
    from (
      select distinct repo, position from stitchgate_keys
      where key = any (string_to_array(${hi(t).join(" ")}, ' '))
        and repo <> all (string_to_array(${r.join(" ")}, ' '))
    ) as hit
    order by repo, position`]}function hi(e){return Vr(e.map(Zr))}export{qu as postgresStore};
