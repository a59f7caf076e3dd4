import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as He,c as y,g as f}from"./chunk-FFSOISRP.js";var L=y(_=>{"use strict";f();var Gt=Symbol.for("yaml.alias"),Ti=Symbol.for("yaml.document"),Xe=Symbol.for("yaml.map"),Ci=Symbol.for("yaml.pair"),Ht=Symbol.for("yaml.scalar"),xe=Symbol.for("yaml.seq"),
U=Symbol.for("yaml.node.type"),ba=s=>!!s&&typeof s=="object"&&s[U]===Gt,Sa=s=>!!s&&typeof s=="object"&&s[U]===Ti,wa=s=>!!s&&typeof s=="object"&&s[U]===Xe,va=s=>!!s&&typeof s=="object"&&s[U]===Ci,Ii=s=>!!s&&
typeof s=="object"&&s[U]===Ht,ka=s=>!!s&&typeof s=="object"&&s[U]===xe;function Pi(s){if(s&&typeof s=="object")switch(s[U]){case Xe:case xe:return!0}return!1}function Na(s){if(s&&typeof s=="object")switch(s[U]){case Gt:case Xe:case Ht:case xe:
return!0}return!1}var Aa=s=>(Ii(s)||Pi(s))&&!!s.anchor;_.ALIAS=Gt;_.DOC=Ti;_.MAP=Xe;_.NODE_TYPE=U;_.PAIR=Ci;_.SCALAR=Ht;_.SEQ=xe;_.hasAnchor=Aa;_.isAlias=ba;_.isCollection=Pi;_.isDocument=Sa;_.isMap=wa;
_.isNode=Na;_.isPair=va;_.isScalar=Ii;_.isSeq=ka});var Se=y(Xt=>{"use strict";f();var M=L(),$=Symbol("break visit"),Mi=Symbol("skip children"),F=Symbol("remove node");function ze(s,e){let t=_i(e);M.isDocument(s)?le(null,s.contents,t,Object.freeze([s]))===
F&&(s.contents=null):le(null,s,t,Object.freeze([]))}ze.BREAK=$;ze.SKIP=Mi;ze.REMOVE=F;function le(s,e,t,i){let n=$i(s,e,t,i);if(M.isNode(n)||M.isPair(n))return Di(s,i,n),le(s,n,t,i);if(typeof n!="symb\
ol"){if(M.isCollection(e)){i=Object.freeze(i.concat(e));for(let r=0;r<e.items.length;++r){let a=le(r,e.items[r],t,i);if(typeof a=="number")r=a-1;else{if(a===$)return $;a===F&&(e.items.splice(r,1),r-=1)}}}else if(M.
isPair(e)){i=Object.freeze(i.concat(e));let r=le("key",e.key,t,i);if(r===$)return $;r===F&&(e.key=null);let a=le("value",e.value,t,i);if(a===$)return $;a===F&&(e.value=null)}}return n}async function Ze(s,e){
let t=_i(e);M.isDocument(s)?await ce(null,s.contents,t,Object.freeze([s]))===F&&(s.contents=null):await ce(null,s,t,Object.freeze([]))}Ze.BREAK=$;Ze.SKIP=Mi;Ze.REMOVE=F;async function ce(s,e,t,i){let n=await $i(
s,e,t,i);if(M.isNode(n)||M.isPair(n))return Di(s,i,n),ce(s,n,t,i);if(typeof n!="symbol"){if(M.isCollection(e)){i=Object.freeze(i.concat(e));for(let r=0;r<e.items.length;++r){let a=await ce(r,e.items[r],
t,i);if(typeof a=="number")r=a-1;else{if(a===$)return $;a===F&&(e.items.splice(r,1),r-=1)}}}else if(M.isPair(e)){i=Object.freeze(i.concat(e));let r=await ce("key",e.key,t,i);if(r===$)return $;r===F&&(e.
key=null);let a=await ce("value",e.value,t,i);if(a===$)return $;a===F&&(e.value=null)}}return n}function _i(s){return typeof s=="object"&&(s.Collection||s.Node||s.Value)?Object.assign({Alias:s.Node,Map:s.
Node,Scalar:s.Node,Seq:s.Node},s.Value&&{Map:s.Value,Scalar:s.Value,Seq:s.Value},s.Collection&&{Map:s.Collection,Seq:s.Collection},s):s}function $i(s,e,t,i){if(typeof t=="function")return t(s,e,i);if(M.
isMap(e))return t.Map?.(s,e,i);if(M.isSeq(e))return t.Seq?.(s,e,i);if(M.isPair(e))return t.Pair?.(s,e,i);if(M.isScalar(e))return t.Scalar?.(s,e,i);if(M.isAlias(e))return t.Alias?.(s,e,i)}function Di(s,e,t){
let i=e[e.length-1];if(M.isCollection(i))i.items[s]=t;else if(M.isPair(i))s==="key"?i.key=t:i.value=t;else if(M.isDocument(i))i.contents=t;else{let n=M.isAlias(i)?"alias":"scalar";throw new Error(`Can\
not replace node with ${n} parent`)}}Xt.visit=ze;Xt.visitAsync=Ze});var xt=y(Ki=>{"use strict";f();var Bi=L(),qa=Se(),Oa={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},La=s=>s.replace(/[!,[\]{}]/g,e=>Oa[e]),we=class s{constructor(e,t){this.docStart=null,
this.docEnd=!1,this.yaml=Object.assign({},s.defaultYaml,e),this.tags=Object.assign({},s.defaultTags,t)}clone(){let e=new s(this.yaml,this.tags);return e.docStart=this.docStart,e}atDocument(){let e=new s(
this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:s.defaultYaml.explicit,version:"1.2"},this.tags=Object.assign(
{},s.defaultTags);break}return e}add(e,t){this.atNextDocument&&(this.yaml={explicit:s.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},s.defaultTags),this.atNextDocument=!1);let i=e.trim().
split(/[ \t]+/),n=i.shift();switch(n){case"%TAG":{if(i.length!==2&&(t(0,"%TAG directive should contain exactly two parts"),i.length<2))return!1;let[r,a]=i;return this.tags[r]=a,!0}case"%YAML":{if(this.
yaml.explicit=!0,i.length!==1)return t(0,"%YAML directive should contain exactly one part"),!1;let[r]=i;if(r==="1.1"||r==="1.2")return this.yaml.version=r,!0;{let a=/^\d+\.\d+$/.test(r);return t(6,`Un\
supported YAML version ${r}`,a),!1}}default:return t(0,`Unknown directive ${n}`,!0),!1}}tagName(e,t){if(e==="!")return"!";if(e[0]!=="!")return t(`Not a valid tag: ${e}`),null;if(e[1]==="<"){let a=e.slice(
2,-1);return a==="!"||a==="!!"?(t(`Verbatim tags aren't resolved, so ${e} is invalid.`),null):(e[e.length-1]!==">"&&t("Verbatim tags must end with a >"),a)}let[,i,n]=e.match(/^(.*!)([^!]*)$/s);n||t(`T\
he ${e} tag has no suffix`);let r=this.tags[i];if(r)try{return r+decodeURIComponent(n)}catch(a){return t(String(a)),null}return i==="!"?e:(t(`Could not resolve tag: ${e}`),null)}tagString(e){for(let[t,
i]of Object.entries(this.tags))if(e.startsWith(i))return t+La(e.substring(i.length));return e[0]==="!"?e:`!<${e}>`}toString(e){let t=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],i=Object.
entries(this.tags),n;if(e&&i.length>0&&Bi.isNode(e.contents)){let r={};qa.visit(e.contents,(a,o)=>{Bi.isNode(o)&&o.tag&&(r[o.tag]=!0)}),n=Object.keys(r)}else n=[];for(let[r,a]of i)r==="!!"&&a==="tag:y\
aml.org,2002:"||(!e||n.some(o=>o.startsWith(a)))&&t.push(`%TAG ${r} ${a}`);return t.join(`
`)}};we.defaultYaml={explicit:!1,version:"1.2"};we.defaultTags={"!!":"tag:yaml.org,2002:"};Ki.Directives=we});var et=y(ve=>{"use strict";f();var ji=L(),Ea=Se();function Ta(s){if(/[\x00-\x19\s,[\]{}]/.test(s)){let t=`Anchor must not contain whitespace or control characters: ${JSON.stringify(s)}`;throw new Error(
t)}return!0}function Fi(s){let e=new Set;return Ea.visit(s,{Value(t,i){i.anchor&&e.add(i.anchor)}}),e}function Ri(s,e){for(let t=1;;++t){let i=`${s}${t}`;if(!e.has(i))return i}}function Ca(s,e){let t=[],
i=new Map,n=null;return{onAnchor:r=>{t.push(r),n??(n=Fi(s));let a=Ri(e,n);return n.add(a),a},setAnchors:()=>{for(let r of t){let a=i.get(r);if(typeof a=="object"&&a.anchor&&(ji.isScalar(a.node)||ji.isCollection(
a.node)))a.node.anchor=a.anchor;else{let o=new Error("Failed to resolve repeated object (this should not happen)");throw o.source=r,o}}},sourceObjects:i}}ve.anchorIsValid=Ta;ve.anchorNames=Fi;ve.createNodeAnchors=
Ca;ve.findNewAnchor=Ri});var zt=y(Ui=>{"use strict";f();function ke(s,e,t,i){if(i&&typeof i=="object")if(Array.isArray(i))for(let n=0,r=i.length;n<r;++n){let a=i[n],o=ke(s,i,String(n),a);o===void 0?delete i[n]:o!==a&&(i[n]=o)}else if(i instanceof
Map)for(let n of Array.from(i.keys())){let r=i.get(n),a=ke(s,i,n,r);a===void 0?i.delete(n):a!==r&&i.set(n,a)}else if(i instanceof Set)for(let n of Array.from(i)){let r=ke(s,i,n,n);r===void 0?i.delete(
n):r!==n&&(i.delete(n),i.add(r))}else for(let[n,r]of Object.entries(i)){let a=ke(s,i,n,r);a===void 0?delete i[n]:a!==r&&(i[n]=a)}return s.call(e,t,i)}Ui.applyReviver=ke});var J=y(Vi=>{"use strict";f();var Ia=L();function Yi(s,e,t){if(Array.isArray(s))return s.map((i,n)=>Yi(i,String(n),t));if(s&&typeof s.toJSON=="function"){if(!t||!Ia.hasAnchor(s))return s.toJSON(e,t);let i={
aliasCount:0,count:1,res:void 0};t.anchors.set(s,i),t.onCreate=r=>{i.res=r,delete t.onCreate};let n=s.toJSON(e,t);return t.onCreate&&t.onCreate(n),n}return typeof s=="bigint"&&!t?.keep?Number(s):s}Vi.
toJS=Yi});var tt=y(Qi=>{"use strict";f();var Pa=zt(),Ji=L(),Ma=J(),Zt=class{constructor(e){Object.defineProperty(this,Ji.NODE_TYPE,{value:e})}clone(){let e=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(
this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:t,maxAliasCount:i,onAnchor:n,reviver:r}={}){if(!Ji.isDocument(e))throw new TypeError("A document argument is required");let a={
anchors:new Map,doc:e,keep:!0,mapAsMap:t===!0,mapKeyWarned:!1,maxAliasCount:typeof i=="number"?i:100},o=Ma.toJS(this,"",a);if(typeof n=="function")for(let{count:l,res:c}of a.anchors.values())n(c,l);return typeof r==
"function"?Pa.applyReviver(r,{"":o},"",o):o}};Qi.NodeBase=Zt});var Ne=y(Wi=>{"use strict";f();var _a=et(),$a=Se(),fe=L(),Da=tt(),Ba=J(),es=class extends Da.NodeBase{constructor(e){super(fe.ALIAS),this.source=e,Object.defineProperty(this,"tag",{set(){throw new Error(
"Alias nodes cannot have tags")}})}resolve(e,t){if(t?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let i;t?.aliasResolveCache?i=t.aliasResolveCache:(i=[],$a.visit(e,{Node:(r,a)=>{
(fe.isAlias(a)||fe.hasAnchor(a))&&i.push(a)}}),t&&(t.aliasResolveCache=i));let n;for(let r of i){if(r===this)break;r.anchor===this.source&&(n=r)}if(n&&t){let{anchors:r,doc:a,maxAliasCount:o}=t,l=r.get(
n);if(l||(Ba.toJS(n,null,t),l=r.get(n)),l?.res===void 0){let c="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(c)}if(o>=0&&(l.count+=1,l.aliasCount===0&&(l.aliasCount=
st(a,n,r)),l.count*l.aliasCount>o)){let c="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(c)}}return n}toJSON(e,t){if(!t)return{source:this.source};let i=this.resolve(
t.doc,t);if(!i){let n=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(n)}return t.anchors.get(i).res}toString(e,t,i){let n=`*${this.source}`;if(e){
if(_a.anchorIsValid(this.source),e.options.verifyAliasOrder&&!e.anchors.has(this.source)){let r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new Error(r)}if(e.implicitKey)
return`${n} `}return n}};function st(s,e,t){if(fe.isAlias(e)){let i=e.resolve(s),n=t&&i&&t.get(i);return n?n.count*n.aliasCount:0}else if(fe.isCollection(e)){let i=0;for(let n of e.items){let r=st(s,n,
t);r>i&&(i=r)}return i}else if(fe.isPair(e)){let i=st(s,e.key,t),n=st(s,e.value,t);return Math.max(i,n)}return 1}Wi.Alias=es});var C=y(ts=>{"use strict";f();var Ka=L(),ja=tt(),Fa=J(),Ra=s=>!s||typeof s!="function"&&typeof s!="object",Q=class extends ja.NodeBase{constructor(e){super(Ka.SCALAR),this.value=e}toJSON(e,t){return t?.
keep?this.value:Fa.toJS(this.value,e,t)}toString(){return String(this.value)}};Q.BLOCK_FOLDED="BLOCK_FOLDED";Q.BLOCK_LITERAL="BLOCK_LITERAL";Q.PLAIN="PLAIN";Q.QUOTE_DOUBLE="QUOTE_DOUBLE";Q.QUOTE_SINGLE=
"QUOTE_SINGLE";ts.Scalar=Q;ts.isScalarValue=Ra});var Ae=y(Hi=>{"use strict";f();var Ua=Ne(),te=L(),Gi=C(),Ya="tag:yaml.org,2002:";function Va(s,e,t){if(e){let i=t.filter(r=>r.tag===e),n=i.find(r=>!r.format)??i[0];if(!n)throw new Error(`Tag ${e} not \
found`);return n}return t.find(i=>i.identify?.(s)&&!i.format)}function Ja(s,e,t){if(te.isDocument(s)&&(s=s.contents),te.isNode(s))return s;if(te.isPair(s)){let u=t.schema[te.MAP].createNode?.(t.schema,
null,t);return u.items.push(s),u}(s instanceof String||s instanceof Number||s instanceof Boolean||typeof BigInt<"u"&&s instanceof BigInt)&&(s=s.valueOf());let{aliasDuplicateObjects:i,onAnchor:n,onTagObj:r,
schema:a,sourceObjects:o}=t,l;if(i&&s&&typeof s=="object"){if(l=o.get(s),l)return l.anchor??(l.anchor=n(s)),new Ua.Alias(l.anchor);l={anchor:null,node:null},o.set(s,l)}e?.startsWith("!!")&&(e=Ya+e.slice(
2));let c=Va(s,e,a.tags);if(!c){if(s&&typeof s.toJSON=="function"&&(s=s.toJSON()),!s||typeof s!="object"){let u=new Gi.Scalar(s);return l&&(l.node=u),u}c=s instanceof Map?a[te.MAP]:Symbol.iterator in Object(
s)?a[te.SEQ]:a[te.MAP]}r&&(r(c),delete t.onTagObj);let p=c?.createNode?c.createNode(t.schema,s,t):typeof c?.nodeClass?.from=="function"?c.nodeClass.from(t.schema,s,t):new Gi.Scalar(s);return e?p.tag=e:
c.default||(p.tag=c.tag),l&&(l.node=p),p}Hi.createNode=Ja});var nt=y(it=>{"use strict";f();var Qa=Ae(),R=L(),Wa=tt();function ss(s,e,t){let i=t;for(let n=e.length-1;n>=0;--n){let r=e[n];if(typeof r=="number"&&Number.isInteger(r)&&r>=0){let a=[];a[r]=i,i=a}else
i=new Map([[r,i]])}return Qa.createNode(i,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:()=>{throw new Error("This should not happen, please report a bug.")},schema:s,sourceObjects:new Map})}
var Xi=s=>s==null||typeof s=="object"&&!!s[Symbol.iterator]().next().done,is=class extends Wa.NodeBase{constructor(e,t){super(e),Object.defineProperty(this,"schema",{value:t,configurable:!0,enumerable:!1,
writable:!0})}clone(e){let t=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(t.schema=e),t.items=t.items.map(i=>R.isNode(i)||R.isPair(i)?i.clone(e):i),this.
range&&(t.range=this.range.slice()),t}addIn(e,t){if(Xi(e))this.add(t);else{let[i,...n]=e,r=this.get(i,!0);if(R.isCollection(r))r.addIn(n,t);else if(r===void 0&&this.schema)this.set(i,ss(this.schema,n,
t));else throw new Error(`Expected YAML collection at ${i}. Remaining path: ${n}`)}}deleteIn(e){let[t,...i]=e;if(i.length===0)return this.delete(t);let n=this.get(t,!0);if(R.isCollection(n))return n.deleteIn(
i);throw new Error(`Expected YAML collection at ${t}. Remaining path: ${i}`)}getIn(e,t){let[i,...n]=e,r=this.get(i,!0);return n.length===0?!t&&R.isScalar(r)?r.value:r:R.isCollection(r)?r.getIn(n,t):void 0}hasAllNullValues(e){
return this.items.every(t=>{if(!R.isPair(t))return!1;let i=t.value;return i==null||e&&R.isScalar(i)&&i.value==null&&!i.commentBefore&&!i.comment&&!i.tag})}hasIn(e){let[t,...i]=e;if(i.length===0)return this.
has(t);let n=this.get(t,!0);return R.isCollection(n)?n.hasIn(i):!1}setIn(e,t){let[i,...n]=e;if(n.length===0)this.set(i,t);else{let r=this.get(i,!0);if(R.isCollection(r))r.setIn(n,t);else if(r===void 0&&
this.schema)this.set(i,ss(this.schema,n,t));else throw new Error(`Expected YAML collection at ${i}. Remaining path: ${n}`)}}};it.Collection=is;it.collectionFromPath=ss;it.isEmptyPath=Xi});var qe=y(rt=>{"use strict";f();var Ga=s=>s.replace(/^(?!$)(?: $)?/gm,"#");function ns(s,e){return/^\n+$/.test(s)?s.substring(1):e?s.replace(/^(?! *$)/gm,e):s}var Ha=(s,e,t)=>s.endsWith(`
`)?ns(t,e):t.includes(`
`)?`
`+ns(t,e):(s.endsWith(" ")?"":" ")+t;rt.indentComment=ns;rt.lineComment=Ha;rt.stringifyComment=Ga});var zi=y(Oe=>{"use strict";f();var Xa="flow",rs="block",at="quoted";function xa(s,e,t="flow",{indentAtStart:i,lineWidth:n=80,minContentWidth:r=20,onFold:a,onOverflow:o}={}){if(!n||n<0)return s;n<r&&(r=
0);let l=Math.max(1+r,1+n-e.length);if(s.length<=l)return s;let c=[],p={},u=n-e.length;typeof i=="number"&&(i>n-Math.max(2,r)?c.push(0):u=n-i);let h,g,S=!1,d=-1,m=-1,v=-1;t===rs&&(d=xi(s,d,e.length),d!==
-1&&(u=d+l));for(let N;N=s[d+=1];){if(t===at&&N==="\\"){switch(m=d,s[d+1]){case"x":d+=3;break;case"u":d+=5;break;case"U":d+=9;break;default:d+=1}v=d}if(N===`
`)t===rs&&(d=xi(s,d,e.length)),u=d+e.length+l,h=void 0;else{if(N===" "&&g&&g!==" "&&g!==`
`&&g!=="	"){let A=s[d+1];A&&A!==" "&&A!==`
`&&A!=="	"&&(h=d)}if(d>=u)if(h)c.push(h),u=h+l,h=void 0;else if(t===at){for(;g===" "||g==="	";)g=N,N=s[d+=1],S=!0;let A=d>v+1?d-2:m-1;if(p[A])return s;c.push(A),p[A]=!0,u=A+l,h=void 0}else S=!0}g=N}if(S&&
o&&o(),c.length===0)return s;a&&a();let k=s.slice(0,c[0]);for(let N=0;N<c.length;++N){let A=c[N],q=c[N+1]||s.length;A===0?k=`
${e}${s.slice(0,q)}`:(t===at&&p[A]&&(k+=`${s[A]}\\`),k+=`
${e}${s.slice(A+1,q)}`)}return k}function xi(s,e,t){let i=e,n=e+1,r=s[n];for(;r===" "||r==="	";)if(e<n+t)r=s[++e];else{do r=s[++e];while(r&&r!==`
`);i=e,n=e+1,r=s[n]}return i}Oe.FOLD_BLOCK=rs;Oe.FOLD_FLOW=Xa;Oe.FOLD_QUOTED=at;Oe.foldFlowLines=xa});var Ee=y(Zi=>{"use strict";f();var K=C(),W=zi(),lt=(s,e)=>({indentAtStart:e?s.indent.length:s.indentAtStart,lineWidth:s.options.lineWidth,minContentWidth:s.options.minContentWidth}),ct=s=>/^(%|---|\.\.\.)/m.
test(s);function za(s,e,t){if(!e||e<0)return!1;let i=e-t,n=s.length;if(n<=i)return!1;for(let r=0,a=0;r<n;++r)if(s[r]===`
`){if(r-a>i)return!0;if(a=r+1,n-a<=i)return!1}return!0}function Le(s,e){let t=JSON.stringify(s);if(e.options.doubleQuotedAsJSON)return t;let{implicitKey:i}=e,n=e.options.doubleQuotedMinMultiLineLength,
r=e.indent||(ct(s)?"  ":""),a="",o=0;for(let l=0,c=t[l];c;c=t[++l])if(c===" "&&t[l+1]==="\\"&&t[l+2]==="n"&&(a+=t.slice(o,l)+"\\ ",l+=1,o=l,c="\\"),c==="\\")switch(t[l+1]){case"u":{a+=t.slice(o,l);let p=t.
substr(l+2,4);switch(p){case"0000":a+="\\0";break;case"0007":a+="\\a";break;case"000b":a+="\\v";break;case"001b":a+="\\e";break;case"0085":a+="\\N";break;case"00a0":a+="\\_";break;case"2028":a+="\\L";
break;case"2029":a+="\\P";break;default:p.substr(0,2)==="00"?a+="\\x"+p.substr(2):a+=t.substr(l,6)}l+=5,o=l+1}break;case"n":if(i||t[l+2]==='"'||t.length<n)l+=1;else{for(a+=t.slice(o,l)+`

`;t[l+2]==="\\"&&t[l+3]==="n"&&t[l+4]!=='"';)a+=`
`,l+=2;a+=r,t[l+2]===" "&&(a+="\\"),l+=1,o=l+1}break;default:l+=1}return a=o?a+t.slice(o):t,i?a:W.foldFlowLines(a,r,W.FOLD_QUOTED,lt(e,!1))}function as(s,e){if(e.options.singleQuote===!1||e.implicitKey&&
s.includes(`
`)||/[ \t]\n|\n[ \t]/.test(s))return Le(s,e);let t=e.indent||(ct(s)?"  ":""),i="'"+s.replace(/'/g,"''").replace(/\n+/g,`$&
${t}`)+"'";return e.implicitKey?i:W.foldFlowLines(i,t,W.FOLD_FLOW,lt(e,!1))}function ue(s,e){let{singleQuote:t}=e.options,i;if(t===!1)i=Le;else{let n=s.includes('"'),r=s.includes("'");n&&!r?i=as:r&&!n?
i=Le:i=t?as:Le}return i(s,e)}var os;try{os=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{os=/\n+(?!\n|$)/g}function ot({comment:s,type:e,value:t},i,n,r){let{blockQuote:a,commentString:o,lineWidth:l}=i.options;if(!a||/\n[\t ]+$/.test(t))return ue(t,i);let c=i.indent||(i.forceBlockIndent||
ct(t)?"  ":""),p=a==="literal"?!0:a==="folded"||e===K.Scalar.BLOCK_FOLDED?!1:e===K.Scalar.BLOCK_LITERAL?!0:!za(t,l,c.length);if(!t)return p?`|
`:`>
`;let u,h;for(h=t.length;h>0;--h){let q=t[h-1];if(q!==`
`&&q!=="	"&&q!==" ")break}let g=t.substring(h),S=g.indexOf(`
`);S===-1?u="-":t===g||S!==g.length-1?(u="+",r&&r()):u="",g&&(t=t.slice(0,-g.length),g[g.length-1]===`
`&&(g=g.slice(0,-1)),g=g.replace(os,`$&${c}`));let d=!1,m,v=-1;for(m=0;m<t.length;++m){let q=t[m];if(q===" ")d=!0;else if(q===`
`)v=m;else break}let k=t.substring(0,v<m?v+1:m);k&&(t=t.substring(k.length),k=k.replace(/\n+/g,`$&${c}`));let A=(d?c?"2":"1":"")+u;if(s&&(A+=" "+o(s.replace(/ ?[\r\n]+/g," ")),n&&n()),!p){let q=t.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${c}`),O=!1,T=lt(i,!0);a!=="folded"&&e!==K.Scalar.BLOCK_FOLDED&&(T.onOverflow=()=>{O=!0});let w=W.foldFlowLines(
`${k}${q}${g}`,c,W.FOLD_BLOCK,T);if(!O)return`>${A}
${c}${w}`}return t=t.replace(/\n+/g,`$&${c}`),`|${A}
${c}${k}${t}${g}`}function Za(s,e,t,i){let{type:n,value:r}=s,{actualString:a,implicitKey:o,indent:l,indentStep:c,inFlow:p}=e;if(o&&r.includes(`
`)||p&&/[[\]{},]/.test(r))return ue(r,e);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(r))return o||p||!r.includes(`
`)?ue(r,e):ot(s,e,t,i);if(!o&&!p&&n!==K.Scalar.PLAIN&&r.includes(`
`))return ot(s,e,t,i);if(ct(r)){if(l==="")return e.forceBlockIndent=!0,ot(s,e,t,i);if(o&&l===c)return ue(r,e)}let u=r.replace(/\n+/g,`$&
${l}`);if(a){let h=d=>d.default&&d.tag!=="tag:yaml.org,2002:str"&&d.test?.test(u),{compat:g,tags:S}=e.doc.schema;if(S.some(h)||g?.some(h))return ue(r,e)}return o?u:W.foldFlowLines(u,l,W.FOLD_FLOW,lt(e,
!1))}function eo(s,e,t,i){let{implicitKey:n,inFlow:r}=e,a=typeof s.value=="string"?s:Object.assign({},s,{value:String(s.value)}),{type:o}=s;o!==K.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(a.value)&&(o=K.Scalar.QUOTE_DOUBLE);let l=p=>{switch(p){case K.Scalar.BLOCK_FOLDED:case K.Scalar.BLOCK_LITERAL:return n||r?ue(a.value,e):ot(a,e,t,i);case K.Scalar.QUOTE_DOUBLE:return Le(a.value,e);case K.
Scalar.QUOTE_SINGLE:return as(a.value,e);case K.Scalar.PLAIN:return Za(a,e,t,i);default:return null}},c=l(o);if(c===null){let{defaultKeyType:p,defaultStringType:u}=e.options,h=n&&p||u;if(c=l(h),c===null)
throw new Error(`Unsupported default string type ${h}`)}return c}Zi.stringifyString=eo});var Te=y(ls=>{"use strict";f();var to=et(),G=L(),so=qe(),io=Ee();function no(s,e){let t=Object.assign({blockQuote:!0,commentString:so.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,
doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,
trueStr:"true",verifyAliasOrder:!0},s.schema.toStringOptions,e),i;switch(t.collectionStyle){case"block":i=!1;break;case"flow":i=!0;break;default:i=null}return{anchors:new Set,doc:s,flowCollectionPadding:t.
flowCollectionPadding?" ":"",indent:"",indentStep:typeof t.indent=="number"?" ".repeat(t.indent):"  ",inFlow:i,options:t}}function ro(s,e){if(e.tag){let n=s.filter(r=>r.tag===e.tag);if(n.length>0)return n.
find(r=>r.format===e.format)??n[0]}let t,i;if(G.isScalar(e)){i=e.value;let n=s.filter(r=>r.identify?.(i));if(n.length>1){let r=n.filter(a=>a.test);r.length>0&&(n=r)}t=n.find(r=>r.format===e.format)??n.
find(r=>!r.format)}else i=e,t=s.find(n=>n.nodeClass&&i instanceof n.nodeClass);if(!t){let n=i?.constructor?.name??(i===null?"null":typeof i);throw new Error(`Tag not resolved for ${n} value`)}return t}
function ao(s,e,{anchors:t,doc:i}){if(!i.directives)return"";let n=[],r=(G.isScalar(s)||G.isCollection(s))&&s.anchor;r&&to.anchorIsValid(r)&&(t.add(r),n.push(`&${r}`));let a=s.tag??(e.default?null:e.tag);
return a&&n.push(i.directives.tagString(a)),n.join(" ")}function oo(s,e,t,i){if(G.isPair(s))return s.toString(e,t,i);if(G.isAlias(s)){if(e.doc.directives)return s.toString(e);if(e.resolvedAliases?.has(
s))throw new TypeError("Cannot stringify circular structure without alias nodes");e.resolvedAliases?e.resolvedAliases.add(s):e.resolvedAliases=new Set([s]),s=s.resolve(e.doc)}let n,r=G.isNode(s)?s:e.doc.
createNode(s,{onTagObj:l=>n=l});n??(n=ro(e.doc.schema.tags,r));let a=ao(r,n,e);a.length>0&&(e.indentAtStart=(e.indentAtStart??0)+a.length+1);let o=typeof n.stringify=="function"?n.stringify(r,e,t,i):G.
isScalar(r)?io.stringifyString(r,e,t,i):r.toString(e,t,i);return a?G.isScalar(r)||o[0]==="{"||o[0]==="["?`${a} ${o}`:`${a}
${e.indent}${o}`:o}ls.createStringifyContext=no;ls.stringify=oo});var nn=y(sn=>{"use strict";f();var Y=L(),en=C(),tn=Te(),Ce=qe();function lo({key:s,value:e},t,i,n){let{allNullValues:r,doc:a,indent:o,indentStep:l,options:{commentString:c,indentSeq:p,simpleKeys:u}}=t,
h=Y.isNode(s)&&s.comment||null;if(u){if(h)throw new Error("With simple keys, key nodes cannot have comments");if(Y.isCollection(s)||!Y.isNode(s)&&typeof s=="object"){let T="With simple keys, collectio\
n cannot be used as a key value";throw new Error(T)}}let g=!u&&(!s||h&&e==null&&!t.inFlow||Y.isCollection(s)||(Y.isScalar(s)?s.type===en.Scalar.BLOCK_FOLDED||s.type===en.Scalar.BLOCK_LITERAL:typeof s==
"object"));t=Object.assign({},t,{allNullValues:!1,implicitKey:!g&&(u||!r),indent:o+l});let S=!1,d=!1,m=tn.stringify(s,t,()=>S=!0,()=>d=!0);if(!g&&!t.inFlow&&m.length>1024){if(u)throw new Error("With s\
imple keys, single line scalar must not span more than 1024 characters");g=!0}if(t.inFlow){if(r||e==null)return S&&i&&i(),m===""?"?":g?`? ${m}`:m}else if(r&&!u||e==null&&g)return m=`? ${m}`,h&&!S?m+=Ce.
lineComment(m,t.indent,c(h)):d&&n&&n(),m;S&&(h=null),g?(h&&(m+=Ce.lineComment(m,t.indent,c(h))),m=`? ${m}
${o}:`):(m=`${m}:`,h&&(m+=Ce.lineComment(m,t.indent,c(h))));let v,k,N;Y.isNode(e)?(v=!!e.spaceBefore,k=e.commentBefore,N=e.comment):(v=!1,k=null,N=null,e&&typeof e=="object"&&(e=a.createNode(e))),t.implicitKey=
!1,!g&&!h&&Y.isScalar(e)&&(t.indentAtStart=m.length+1),d=!1,!p&&l.length>=2&&!t.inFlow&&!g&&Y.isSeq(e)&&!e.flow&&!e.tag&&!e.anchor&&(t.indent=t.indent.substring(2));let A=!1,q=tn.stringify(e,t,()=>A=!0,
()=>d=!0),O=" ";if(h||v||k){if(O=v?`
`:"",k){let T=c(k);O+=`
${Ce.indentComment(T,t.indent)}`}q===""&&!t.inFlow?O===`
`&&N&&(O=`

`):O+=`
${t.indent}`}else if(!g&&Y.isCollection(e)){let T=q[0],w=q.indexOf(`
`),I=w!==-1,V=t.inFlow??e.flow??e.items.length===0;if(I||!V){let oe=!1;if(I&&(T==="&"||T==="!")){let P=q.indexOf(" ");T==="&"&&P!==-1&&P<w&&q[P+1]==="!"&&(P=q.indexOf(" ",P+1)),(P===-1||w<P)&&(oe=!0)}
oe||(O=`
${t.indent}`)}}else(q===""||q[0]===`
`)&&(O="");return m+=O+q,t.inFlow?A&&i&&i():N&&!A?m+=Ce.lineComment(m,t.indent,c(N)):d&&n&&n(),m}sn.stringifyPair=lo});var fs=y(cs=>{"use strict";f();var rn=He("process");function co(s,...e){s==="debug"&&console.log(...e)}function fo(s,e){(s==="debug"||s==="warn")&&(typeof rn.emitWarning=="function"?rn.emitWarning(e):
console.warn(e))}cs.debug=co;cs.warn=fo});var pt=y(dt=>{"use strict";f();var ht=L(),an=C(),ft="<<",ut={identify:s=>s===ft||typeof s=="symbol"&&s.description===ft,default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:()=>Object.assign(
new an.Scalar(Symbol(ft)),{addToJSMap:on}),stringify:()=>ft},uo=(s,e)=>(ut.identify(e)||ht.isScalar(e)&&(!e.type||e.type===an.Scalar.PLAIN)&&ut.identify(e.value))&&s?.doc.schema.tags.some(t=>t.tag===ut.
tag&&t.default);function on(s,e,t){let i=ln(s,t);if(ht.isSeq(i))for(let n of i.items)us(s,e,n);else if(Array.isArray(i))for(let n of i)us(s,e,n);else us(s,e,i)}function us(s,e,t){let i=ln(s,t);if(!ht.
isMap(i))throw new Error("Merge sources must be maps or map aliases");let n=i.toJSON(null,s,Map);for(let[r,a]of n)e instanceof Map?e.has(r)||e.set(r,a):e instanceof Set?e.add(r):Object.prototype.hasOwnProperty.
call(e,r)||Object.defineProperty(e,r,{value:a,writable:!0,enumerable:!0,configurable:!0});return e}function ln(s,e){return s&&ht.isAlias(e)?e.resolve(s.doc,s):e}dt.addMergeToJSMap=on;dt.isMergeKey=uo;
dt.merge=ut});var ds=y(un=>{"use strict";f();var ho=fs(),cn=pt(),po=Te(),fn=L(),hs=J();function mo(s,e,{key:t,value:i}){if(fn.isNode(t)&&t.addToJSMap)t.addToJSMap(s,e,i);else if(cn.isMergeKey(s,t))cn.addMergeToJSMap(
s,e,i);else{let n=hs.toJS(t,"",s);if(e instanceof Map)e.set(n,hs.toJS(i,n,s));else if(e instanceof Set)e.add(n);else{let r=go(t,n,s),a=hs.toJS(i,r,s);r in e?Object.defineProperty(e,r,{value:a,writable:!0,
enumerable:!0,configurable:!0}):e[r]=a}}return e}function go(s,e,t){if(e===null)return"";if(typeof e!="object")return String(e);if(fn.isNode(s)&&t?.doc){let i=po.createStringifyContext(t.doc,{});i.anchors=
new Set;for(let r of t.anchors.keys())i.anchors.add(r.anchor);i.inFlow=!0,i.inStringifyKey=!0;let n=s.toString(i);if(!t.mapKeyWarned){let r=JSON.stringify(n);r.length>40&&(r=r.substring(0,36)+'..."'),
ho.warn(t.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${r}. Set mapAsMap: true to use object keys.`),t.mapKeyWarned=!0}return n}return JSON.stringify(
e)}un.addPairToJSMap=mo});var H=y(ps=>{"use strict";f();var hn=Ae(),yo=nn(),bo=ds(),mt=L();function So(s,e,t){let i=hn.createNode(s,void 0,t),n=hn.createNode(e,void 0,t);return new gt(i,n)}var gt=class s{constructor(e,t=null){
Object.defineProperty(this,mt.NODE_TYPE,{value:mt.PAIR}),this.key=e,this.value=t}clone(e){let{key:t,value:i}=this;return mt.isNode(t)&&(t=t.clone(e)),mt.isNode(i)&&(i=i.clone(e)),new s(t,i)}toJSON(e,t){
let i=t?.mapAsMap?new Map:{};return bo.addPairToJSMap(t,i,this)}toString(e,t,i){return e?.doc?yo.stringifyPair(this,e,t,i):JSON.stringify(this)}};ps.Pair=gt;ps.createPair=So});var ms=y(pn=>{"use strict";f();var se=L(),dn=Te(),yt=qe();function wo(s,e,t){return(e.inFlow??s.flow?ko:vo)(s,e,t)}function vo({comment:s,items:e},t,{blockItemPrefix:i,flowChars:n,itemIndent:r,onChompKeep:a,
onComment:o}){let{indent:l,options:{commentString:c}}=t,p=Object.assign({},t,{indent:r,type:null}),u=!1,h=[];for(let S=0;S<e.length;++S){let d=e[S],m=null;if(se.isNode(d))!u&&d.spaceBefore&&h.push(""),
bt(t,h,d.commentBefore,u),d.comment&&(m=d.comment);else if(se.isPair(d)){let k=se.isNode(d.key)?d.key:null;k&&(!u&&k.spaceBefore&&h.push(""),bt(t,h,k.commentBefore,u))}u=!1;let v=dn.stringify(d,p,()=>m=
null,()=>u=!0);m&&(v+=yt.lineComment(v,r,c(m))),u&&m&&(u=!1),h.push(i+v)}let g;if(h.length===0)g=n.start+n.end;else{g=h[0];for(let S=1;S<h.length;++S){let d=h[S];g+=d?`
${l}${d}`:`
`}}return s?(g+=`
`+yt.indentComment(c(s),l),o&&o()):u&&a&&a(),g}function ko({items:s},e,{flowChars:t,itemIndent:i}){let{indent:n,indentStep:r,flowCollectionPadding:a,options:{commentString:o}}=e;i+=r;let l=Object.assign(
{},e,{indent:i,inFlow:!0,type:null}),c=!1,p=0,u=[];for(let S=0;S<s.length;++S){let d=s[S],m=null;if(se.isNode(d))d.spaceBefore&&u.push(""),bt(e,u,d.commentBefore,!1),d.comment&&(m=d.comment);else if(se.
isPair(d)){let k=se.isNode(d.key)?d.key:null;k&&(k.spaceBefore&&u.push(""),bt(e,u,k.commentBefore,!1),k.comment&&(c=!0));let N=se.isNode(d.value)?d.value:null;N?(N.comment&&(m=N.comment),N.commentBefore&&
(c=!0)):d.value==null&&k?.comment&&(m=k.comment)}m&&(c=!0);let v=dn.stringify(d,l,()=>m=null);c||(c=u.length>p||v.includes(`
`)),S<s.length-1?v+=",":e.options.trailingComma&&(e.options.lineWidth>0&&(c||(c=u.reduce((k,N)=>k+N.length+2,2)+(v.length+2)>e.options.lineWidth)),c&&(v+=",")),m&&(v+=yt.lineComment(v,i,o(m))),u.push(
v),p=u.length}let{start:h,end:g}=t;if(u.length===0)return h+g;if(!c){let S=u.reduce((d,m)=>d+m.length+2,2);c=e.options.lineWidth>0&&S>e.options.lineWidth}if(c){let S=h;for(let d of u)S+=d?`
${r}${n}${d}`:`
`;return`${S}
${n}${g}`}else return`${h}${a}${u.join(" ")}${a}${g}`}function bt({indent:s,options:{commentString:e}},t,i,n){if(i&&n&&(i=i.replace(/^\n+/,"")),i){let r=yt.indentComment(e(i),s);t.push(r.trimStart())}}
pn.stringifyCollection=wo});var x=y(ys=>{"use strict";f();var No=ms(),Ao=ds(),qo=nt(),X=L(),St=H(),Oo=C();function Ie(s,e){let t=X.isScalar(e)?e.value:e;for(let i of s)if(X.isPair(i)&&(i.key===e||i.key===t||X.isScalar(i.key)&&i.
key.value===t))return i}var gs=class extends qo.Collection{static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(X.MAP,e),this.items=[]}static from(e,t,i){let{keepUndefined:n,replacer:r}=i,
a=new this(e),o=(l,c)=>{if(typeof r=="function")c=r.call(t,l,c);else if(Array.isArray(r)&&!r.includes(l))return;(c!==void 0||n)&&a.items.push(St.createPair(l,c,i))};if(t instanceof Map)for(let[l,c]of t)
o(l,c);else if(t&&typeof t=="object")for(let l of Object.keys(t))o(l,t[l]);return typeof e.sortMapEntries=="function"&&a.items.sort(e.sortMapEntries),a}add(e,t){let i;X.isPair(e)?i=e:!e||typeof e!="ob\
ject"||!("key"in e)?i=new St.Pair(e,e?.value):i=new St.Pair(e.key,e.value);let n=Ie(this.items,i.key),r=this.schema?.sortMapEntries;if(n){if(!t)throw new Error(`Key ${i.key} already set`);X.isScalar(n.
value)&&Oo.isScalarValue(i.value)?n.value.value=i.value:n.value=i.value}else if(r){let a=this.items.findIndex(o=>r(i,o)<0);a===-1?this.items.push(i):this.items.splice(a,0,i)}else this.items.push(i)}delete(e){
let t=Ie(this.items,e);return t?this.items.splice(this.items.indexOf(t),1).length>0:!1}get(e,t){let n=Ie(this.items,e)?.value;return(!t&&X.isScalar(n)?n.value:n)??void 0}has(e){return!!Ie(this.items,e)}set(e,t){
this.add(new St.Pair(e,t),!0)}toJSON(e,t,i){let n=i?new i:t?.mapAsMap?new Map:{};t?.onCreate&&t.onCreate(n);for(let r of this.items)Ao.addPairToJSMap(t,n,r);return n}toString(e,t,i){if(!e)return JSON.
stringify(this);for(let n of this.items)if(!X.isPair(n))throw new Error(`Map items must all be pairs; found ${JSON.stringify(n)} instead`);return!e.allNullValues&&this.hasAllNullValues(!1)&&(e=Object.
assign({},e,{allNullValues:!0})),No.stringifyCollection(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:i,onComment:t})}};ys.YAMLMap=gs;ys.findPair=Ie});var he=y(gn=>{"use strict";f();var Lo=L(),mn=x(),Eo={collection:"map",default:!0,nodeClass:mn.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(s,e){return Lo.isMap(s)||e("Expected a mapping for this tag"),
s},createNode:(s,e,t)=>mn.YAMLMap.from(s,e,t)};gn.map=Eo});var z=y(yn=>{"use strict";f();var To=Ae(),Co=ms(),Io=nt(),vt=L(),Po=C(),Mo=J(),bs=class extends Io.Collection{static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){super(vt.SEQ,e),this.items=
[]}add(e){this.items.push(e)}delete(e){let t=wt(e);return typeof t!="number"?!1:this.items.splice(t,1).length>0}get(e,t){let i=wt(e);if(typeof i!="number")return;let n=this.items[i];return!t&&vt.isScalar(
n)?n.value:n}has(e){let t=wt(e);return typeof t=="number"&&t<this.items.length}set(e,t){let i=wt(e);if(typeof i!="number")throw new Error(`Expected a valid index, not ${e}.`);let n=this.items[i];vt.isScalar(
n)&&Po.isScalarValue(t)?n.value=t:this.items[i]=t}toJSON(e,t){let i=[];t?.onCreate&&t.onCreate(i);let n=0;for(let r of this.items)i.push(Mo.toJS(r,String(n++),t));return i}toString(e,t,i){return e?Co.
stringifyCollection(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(e.indent||"")+"  ",onChompKeep:i,onComment:t}):JSON.stringify(this)}static from(e,t,i){let{replacer:n}=i,r=new this(
e);if(t&&Symbol.iterator in Object(t)){let a=0;for(let o of t){if(typeof n=="function"){let l=t instanceof Set?o:String(a++);o=n.call(t,l,o)}r.items.push(To.createNode(o,void 0,i))}}return r}};function wt(s){
let e=vt.isScalar(s)?s.value:s;return e&&typeof e=="string"&&(e=Number(e)),typeof e=="number"&&Number.isInteger(e)&&e>=0?e:null}yn.YAMLSeq=bs});var de=y(Sn=>{"use strict";f();var _o=L(),bn=z(),$o={collection:"seq",default:!0,nodeClass:bn.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(s,e){return _o.isSeq(s)||e("Expected a sequence for this tag"),
s},createNode:(s,e,t)=>bn.YAMLSeq.from(s,e,t)};Sn.seq=$o});var Pe=y(wn=>{"use strict";f();var Do=Ee(),Bo={identify:s=>typeof s=="string",default:!0,tag:"tag:yaml.org,2002:str",resolve:s=>s,stringify(s,e,t,i){return e=Object.assign({actualString:!0},e),Do.stringifyString(
s,e,t,i)}};wn.string=Bo});var kt=y(Nn=>{"use strict";f();var vn=C(),kn={identify:s=>s==null,createNode:()=>new vn.Scalar(null),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:()=>new vn.Scalar(null),
stringify:({source:s},e)=>typeof s=="string"&&kn.test.test(s)?s:e.options.nullStr};Nn.nullTag=kn});var Ss=y(qn=>{"use strict";f();var Ko=C(),An={identify:s=>typeof s=="boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:s=>new Ko.Scalar(s[0]==="t"||s[0]===
"T"),stringify({source:s,value:e},t){if(s&&An.test.test(s)){let i=s[0]==="t"||s[0]==="T";if(e===i)return s}return e?t.options.trueStr:t.options.falseStr}};qn.boolTag=An});var pe=y(On=>{"use strict";f();function jo({format:s,minFractionDigits:e,tag:t,value:i}){if(typeof i=="bigint")return String(i);let n=typeof i=="number"?i:Number(i);if(!isFinite(n))return isNaN(n)?".n\
an":n<0?"-.inf":".inf";let r=Object.is(i,-0)?"-0":JSON.stringify(i);if(!s&&e&&(!t||t==="tag:yaml.org,2002:float")&&/^-?\d/.test(r)&&!r.includes("e")){let a=r.indexOf(".");a<0&&(a=r.length,r+=".");let o=e-
(r.length-a-1);for(;o-- >0;)r+="0"}return r}On.stringifyNumber=jo});var vs=y(Nt=>{"use strict";f();var Fo=C(),ws=pe(),Ro={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:s=>s.slice(-3).
toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,stringify:ws.stringifyNumber},Uo={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"\
EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:s=>parseFloat(s),stringify(s){let e=Number(s.value);return isFinite(e)?e.toExponential():ws.stringifyNumber(s)}},Yo={identify:s=>typeof s==
"number",default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(s){let e=new Fo.Scalar(parseFloat(s)),t=s.indexOf(".");return t!==-1&&s[s.length-1]==="0"&&(e.minFractionDigits=
s.length-t-1),e},stringify:ws.stringifyNumber};Nt.float=Yo;Nt.floatExp=Uo;Nt.floatNaN=Ro});var Ns=y(qt=>{"use strict";f();var Ln=pe(),At=s=>typeof s=="bigint"||Number.isInteger(s),ks=(s,e,t,{intAsBigInt:i})=>i?BigInt(s):parseInt(s.substring(e),t);function En(s,e,t){let{value:i}=s;return At(
i)&&i>=0?t+i.toString(e):Ln.stringifyNumber(s)}var Vo={identify:s=>At(s)&&s>=0,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,resolve:(s,e,t)=>ks(s,2,8,t),stringify:s=>En(s,8,"0\
o")},Jo={identify:At,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:(s,e,t)=>ks(s,0,10,t),stringify:Ln.stringifyNumber},Qo={identify:s=>At(s)&&s>=0,default:!0,tag:"tag:yaml.org,20\
02:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:(s,e,t)=>ks(s,2,16,t),stringify:s=>En(s,16,"0x")};qt.int=Jo;qt.intHex=Qo;qt.intOct=Vo});var Cn=y(Tn=>{"use strict";f();var Wo=he(),Go=kt(),Ho=de(),Xo=Pe(),xo=Ss(),As=vs(),qs=Ns(),zo=[Wo.map,Ho.seq,Xo.string,Go.nullTag,xo.boolTag,qs.intOct,qs.int,qs.intHex,As.floatNaN,As.floatExp,As.float];
Tn.schema=zo});var Mn=y(Pn=>{"use strict";f();var Zo=C(),el=he(),tl=de();function In(s){return typeof s=="bigint"||Number.isInteger(s)}var Ot=({value:s})=>JSON.stringify(s),sl=[{identify:s=>typeof s=="string",default:!0,
tag:"tag:yaml.org,2002:str",resolve:s=>s,stringify:Ot},{identify:s=>s==null,createNode:()=>new Zo.Scalar(null),default:!0,tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:()=>null,stringify:Ot},{identify:s=>typeof s==
"boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:s=>s==="true",stringify:Ot},{identify:In,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:(s,e,{
intAsBigInt:t})=>t?BigInt(s):parseInt(s,10),stringify:({value:s})=>In(s)?s.toString():JSON.stringify(s)},{identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:s=>parseFloat(s),stringify:Ot}],il={default:!0,tag:"",test:/^/,resolve(s,e){return e(`Unresolved plain scalar ${JSON.stringify(s)}`),s}},nl=[el.map,tl.seq].concat(sl,il);Pn.schema=nl});var Ls=y(_n=>{"use strict";f();var Me=He("buffer"),Os=C(),rl=Ee(),al={identify:s=>s instanceof Uint8Array,default:!1,tag:"tag:yaml.org,2002:binary",resolve(s,e){if(typeof Me.Buffer=="function")return Me.
Buffer.from(s,"base64");if(typeof atob=="function"){let t=atob(s.replace(/[\n\r]/g,"")),i=new Uint8Array(t.length);for(let n=0;n<t.length;++n)i[n]=t.charCodeAt(n);return i}else return e("This environm\
ent does not support reading binary tags; either Buffer or atob is required"),s},stringify({comment:s,type:e,value:t},i,n,r){if(!t)return"";let a=t,o;if(typeof Me.Buffer=="function")o=a instanceof Me.
Buffer?a.toString("base64"):Me.Buffer.from(a.buffer).toString("base64");else if(typeof btoa=="function"){let l="";for(let c=0;c<a.length;++c)l+=String.fromCharCode(a[c]);o=btoa(l)}else throw new Error(
"This environment does not support writing binary tags; either Buffer or btoa is required");if(e??(e=Os.Scalar.BLOCK_LITERAL),e!==Os.Scalar.QUOTE_DOUBLE){let l=Math.max(i.options.lineWidth-i.indent.length,
i.options.minContentWidth),c=Math.ceil(o.length/l),p=new Array(c);for(let u=0,h=0;u<c;++u,h+=l)p[u]=o.substr(h,l);o=p.join(e===Os.Scalar.BLOCK_LITERAL?`
`:" ")}return rl.stringifyString({comment:s,type:e,value:o},i,n,r)}};_n.binary=al});var Tt=y(Et=>{"use strict";f();var Lt=L(),Es=H(),ol=C(),ll=z();function $n(s,e){if(Lt.isSeq(s))for(let t=0;t<s.items.length;++t){let i=s.items[t];if(!Lt.isPair(i)){if(Lt.isMap(i)){i.items.length>1&&e(
"Each pair must have its own sequence indicator");let n=i.items[0]||new Es.Pair(new ol.Scalar(null));if(i.commentBefore&&(n.key.commentBefore=n.key.commentBefore?`${i.commentBefore}
${n.key.commentBefore}`:i.commentBefore),i.comment){let r=n.value??n.key;r.comment=r.comment?`${i.comment}
${r.comment}`:i.comment}i=n}s.items[t]=Lt.isPair(i)?i:new Es.Pair(i)}}else e("Expected a sequence for this tag");return s}function Dn(s,e,t){let{replacer:i}=t,n=new ll.YAMLSeq(s);n.tag="tag:yaml.org,2\
002:pairs";let r=0;if(e&&Symbol.iterator in Object(e))for(let a of e){typeof i=="function"&&(a=i.call(e,String(r++),a));let o,l;if(Array.isArray(a))if(a.length===2)o=a[0],l=a[1];else throw new TypeError(
`Expected [key, value] tuple: ${a}`);else if(a&&a instanceof Object){let c=Object.keys(a);if(c.length===1)o=c[0],l=a[o];else throw new TypeError(`Expected tuple with one key, not ${c.length} keys`)}else
o=a;n.items.push(Es.createPair(o,l,t))}return n}var cl={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:$n,createNode:Dn};Et.createPairs=Dn;Et.pairs=cl;Et.resolvePairs=$n});var Is=y(Cs=>{"use strict";f();var Bn=L(),Ts=J(),_e=x(),fl=z(),Kn=Tt(),ie=class s extends fl.YAMLSeq{constructor(){super(),this.add=_e.YAMLMap.prototype.add.bind(this),this.delete=_e.YAMLMap.prototype.
delete.bind(this),this.get=_e.YAMLMap.prototype.get.bind(this),this.has=_e.YAMLMap.prototype.has.bind(this),this.set=_e.YAMLMap.prototype.set.bind(this),this.tag=s.tag}toJSON(e,t){if(!t)return super.toJSON(
e);let i=new Map;t?.onCreate&&t.onCreate(i);for(let n of this.items){let r,a;if(Bn.isPair(n)?(r=Ts.toJS(n.key,"",t),a=Ts.toJS(n.value,r,t)):r=Ts.toJS(n,"",t),i.has(r))throw new Error("Ordered maps mus\
t not include duplicate keys");i.set(r,a)}return i}static from(e,t,i){let n=Kn.createPairs(e,t,i),r=new this;return r.items=n.items,r}};ie.tag="tag:yaml.org,2002:omap";var ul={collection:"seq",identify:s=>s instanceof
Map,nodeClass:ie,default:!1,tag:"tag:yaml.org,2002:omap",resolve(s,e){let t=Kn.resolvePairs(s,e),i=[];for(let{key:n}of t.items)Bn.isScalar(n)&&(i.includes(n.value)?e(`Ordered maps must not include dup\
licate keys: ${n.value}`):i.push(n.value));return Object.assign(new ie,t)},createNode:(s,e,t)=>ie.from(s,e,t)};Cs.YAMLOMap=ie;Cs.omap=ul});var Yn=y(Ps=>{"use strict";f();var jn=C();function Fn({value:s,source:e},t){return e&&(s?Rn:Un).test.test(e)?e:s?t.options.trueStr:t.options.falseStr}var Rn={identify:s=>s===!0,default:!0,tag:"tag:yam\
l.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:()=>new jn.Scalar(!0),stringify:Fn},Un={identify:s=>s===!1,default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
resolve:()=>new jn.Scalar(!1),stringify:Fn};Ps.falseTag=Un;Ps.trueTag=Rn});var Vn=y(Ct=>{"use strict";f();var hl=C(),Ms=pe(),dl={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:s=>s.slice(-3).
toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,stringify:Ms.stringifyNumber},pl={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"\
EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:s=>parseFloat(s.replace(/_/g,"")),stringify(s){let e=Number(s.value);return isFinite(e)?e.toExponential():Ms.stringifyNumber(s)}},
ml={identify:s=>typeof s=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(s){let e=new hl.Scalar(parseFloat(s.replace(/_/g,""))),t=s.indexOf(".");if(t!==
-1){let i=s.substring(t+1).replace(/_/g,"");i[i.length-1]==="0"&&(e.minFractionDigits=i.length)}return e},stringify:Ms.stringifyNumber};Ct.float=ml;Ct.floatExp=pl;Ct.floatNaN=dl});var Qn=y(De=>{"use strict";f();var Jn=pe(),$e=s=>typeof s=="bigint"||Number.isInteger(s);function It(s,e,t,{intAsBigInt:i}){let n=s[0];if((n==="-"||n==="+")&&(e+=1),s=s.substring(e).replace(/_/g,""),i){
switch(t){case 2:s=`0b${s}`;break;case 8:s=`0o${s}`;break;case 16:s=`0x${s}`;break}let a=BigInt(s);return n==="-"?BigInt(-1)*a:a}let r=parseInt(s,t);return n==="-"?-1*r:r}function _s(s,e,t){let{value:i}=s;
if($e(i)){let n=i.toString(e);return i<0?"-"+t+n.substr(1):t+n}return Jn.stringifyNumber(s)}var gl={identify:$e,default:!0,tag:"tag:yaml.org,2002:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:(s,e,t)=>It(
s,2,2,t),stringify:s=>_s(s,2,"0b")},yl={identify:$e,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,resolve:(s,e,t)=>It(s,1,8,t),stringify:s=>_s(s,8,"0")},bl={identify:$e,default:!0,
tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:(s,e,t)=>It(s,0,10,t),stringify:Jn.stringifyNumber},Sl={identify:$e,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,
resolve:(s,e,t)=>It(s,2,16,t),stringify:s=>_s(s,16,"0x")};De.int=bl;De.intBin=gl;De.intHex=Sl;De.intOct=yl});var Ds=y($s=>{"use strict";f();var _t=L(),Pt=H(),Mt=x(),ne=class s extends Mt.YAMLMap{constructor(e){super(e),this.tag=s.tag}add(e){let t;_t.isPair(e)?t=e:e&&typeof e=="object"&&"key"in e&&"value"in e&&
e.value===null?t=new Pt.Pair(e.key,null):t=new Pt.Pair(e,null),Mt.findPair(this.items,t.key)||this.items.push(t)}get(e,t){let i=Mt.findPair(this.items,e);return!t&&_t.isPair(i)?_t.isScalar(i.key)?i.key.
value:i.key:i}set(e,t){if(typeof t!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof t}`);let i=Mt.findPair(this.items,e);i&&!t?this.items.splice(this.
items.indexOf(i),1):!i&&t&&this.items.push(new Pt.Pair(e))}toJSON(e,t){return super.toJSON(e,t,Set)}toString(e,t,i){if(!e)return JSON.stringify(this);if(this.hasAllNullValues(!0))return super.toString(
Object.assign({},e,{allNullValues:!0}),t,i);throw new Error("Set items must all have null values")}static from(e,t,i){let{replacer:n}=i,r=new this(e);if(t&&Symbol.iterator in Object(t))for(let a of t)
typeof n=="function"&&(a=n.call(t,a,a)),r.items.push(Pt.createPair(a,null,i));return r}};ne.tag="tag:yaml.org,2002:set";var wl={collection:"map",identify:s=>s instanceof Set,nodeClass:ne,default:!1,tag:"\
tag:yaml.org,2002:set",createNode:(s,e,t)=>ne.from(s,e,t),resolve(s,e){if(_t.isMap(s)){if(s.hasAllNullValues(!0))return Object.assign(new ne,s);e("Set items must all have null values")}else e("Expecte\
d a mapping for this tag");return s}};$s.YAMLSet=ne;$s.set=wl});var Ks=y($t=>{"use strict";f();var vl=pe();function Bs(s,e){let t=s[0],i=t==="-"||t==="+"?s.substring(1):s,n=a=>e?BigInt(a):Number(a),r=i.replace(/_/g,"").split(":").reduce((a,o)=>a*n(60)+n(o),n(0));return t===
"-"?n(-1)*r:r}function Wn(s){let{value:e}=s,t=a=>a;if(typeof e=="bigint")t=a=>BigInt(a);else if(isNaN(e)||!isFinite(e))return vl.stringifyNumber(s);let i="";e<0&&(i="-",e*=t(-1));let n=t(60),r=[e%n];return e<
60?r.unshift(0):(e=(e-r[0])/n,r.unshift(e%n),e>=60&&(e=(e-r[0])/n,r.unshift(e))),i+r.map(a=>String(a).padStart(2,"0")).join(":").replace(/000000\d*$/,"")}var kl={identify:s=>typeof s=="bigint"||Number.
isInteger(s),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,resolve:(s,e,{intAsBigInt:t})=>Bs(s,t),stringify:Wn},Nl={identify:s=>typeof s=="number",default:!0,
tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,resolve:s=>Bs(s,!1),stringify:Wn},Gn={identify:s=>s instanceof Date,default:!0,tag:"tag:yaml.org,2002:t\
imestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(s){let e=s.match(
Gn.test);if(!e)throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");let[,t,i,n,r,a,o]=e.map(Number),l=e[7]?Number((e[7]+"00").substr(1,3)):0,c=Date.UTC(t,i-1,n,r||0,a||0,o||0,l),p=e[8];
if(p&&p!=="Z"){let u=Bs(p,!1);Math.abs(u)<30&&(u*=60),c-=6e4*u}return new Date(c)},stringify:({value:s})=>s?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??""};$t.floatTime=Nl;$t.intTime=kl;$t.timestamp=
Gn});var xn=y(Xn=>{"use strict";f();var Al=he(),ql=kt(),Ol=de(),Ll=Pe(),El=Ls(),Hn=Yn(),js=Vn(),Dt=Qn(),Tl=pt(),Cl=Is(),Il=Tt(),Pl=Ds(),Fs=Ks(),Ml=[Al.map,Ol.seq,Ll.string,ql.nullTag,Hn.trueTag,Hn.falseTag,
Dt.intBin,Dt.intOct,Dt.int,Dt.intHex,js.floatNaN,js.floatExp,js.float,El.binary,Tl.merge,Cl.omap,Il.pairs,Pl.set,Fs.intTime,Fs.floatTime,Fs.timestamp];Xn.schema=Ml});var or=y(Ys=>{"use strict";f();var tr=he(),_l=kt(),sr=de(),$l=Pe(),Dl=Ss(),Rs=vs(),Us=Ns(),Bl=Cn(),Kl=Mn(),ir=Ls(),Be=pt(),nr=Is(),rr=Tt(),zn=xn(),ar=Ds(),Bt=Ks(),Zn=new Map([["core",Bl.schema],["fail\
safe",[tr.map,sr.seq,$l.string]],["json",Kl.schema],["yaml11",zn.schema],["yaml-1.1",zn.schema]]),er={binary:ir.binary,bool:Dl.boolTag,float:Rs.float,floatExp:Rs.floatExp,floatNaN:Rs.floatNaN,floatTime:Bt.
floatTime,int:Us.int,intHex:Us.intHex,intOct:Us.intOct,intTime:Bt.intTime,map:tr.map,merge:Be.merge,null:_l.nullTag,omap:nr.omap,pairs:rr.pairs,seq:sr.seq,set:ar.set,timestamp:Bt.timestamp},jl={"tag:y\
aml.org,2002:binary":ir.binary,"tag:yaml.org,2002:merge":Be.merge,"tag:yaml.org,2002:omap":nr.omap,"tag:yaml.org,2002:pairs":rr.pairs,"tag:yaml.org,2002:set":ar.set,"tag:yaml.org,2002:timestamp":Bt.timestamp};
function Fl(s,e,t){let i=Zn.get(e);if(i&&!s)return t&&!i.includes(Be.merge)?i.concat(Be.merge):i.slice();let n=i;if(!n)if(Array.isArray(s))n=[];else{let r=Array.from(Zn.keys()).filter(a=>a!=="yaml11").
map(a=>JSON.stringify(a)).join(", ");throw new Error(`Unknown schema "${e}"; use one of ${r} or define customTags array`)}if(Array.isArray(s))for(let r of s)n=n.concat(r);else typeof s=="function"&&(n=
s(n.slice()));return t&&(n=n.concat(Be.merge)),n.reduce((r,a)=>{let o=typeof a=="string"?er[a]:a;if(!o){let l=JSON.stringify(a),c=Object.keys(er).map(p=>JSON.stringify(p)).join(", ");throw new Error(`\
Unknown custom tag ${l}; use one of ${c}`)}return r.includes(o)||r.push(o),r},[])}Ys.coreKnownTags=jl;Ys.getTags=Fl});var Qs=y(lr=>{"use strict";f();var Vs=L(),Rl=he(),Ul=de(),Yl=Pe(),Kt=or(),Vl=(s,e)=>s.key<e.key?-1:s.key>e.key?1:0,Js=class s{constructor({compat:e,customTags:t,merge:i,resolveKnownTags:n,schema:r,sortMapEntries:a,
toStringDefaults:o}){this.compat=Array.isArray(e)?Kt.getTags(e,"compat"):e?Kt.getTags(null,e):null,this.name=typeof r=="string"&&r||"core",this.knownTags=n?Kt.coreKnownTags:{},this.tags=Kt.getTags(t,this.
name,i),this.toStringOptions=o??null,Object.defineProperty(this,Vs.MAP,{value:Rl.map}),Object.defineProperty(this,Vs.SCALAR,{value:Yl.string}),Object.defineProperty(this,Vs.SEQ,{value:Ul.seq}),this.sortMapEntries=
typeof a=="function"?a:a===!0?Vl:null}clone(){let e=Object.create(s.prototype,Object.getOwnPropertyDescriptors(this));return e.tags=this.tags.slice(),e}};lr.Schema=Js});var fr=y(cr=>{"use strict";f();var Jl=L(),Ws=Te(),Ke=qe();function Ql(s,e){let t=[],i=e.directives===!0;if(e.directives!==!1&&s.directives){let l=s.directives.toString(s);l?(t.push(l),i=!0):s.directives.
docStart&&(i=!0)}i&&t.push("---");let n=Ws.createStringifyContext(s,e),{commentString:r}=n.options;if(s.commentBefore){t.length!==1&&t.unshift("");let l=r(s.commentBefore);t.unshift(Ke.indentComment(l,
""))}let a=!1,o=null;if(s.contents){if(Jl.isNode(s.contents)){if(s.contents.spaceBefore&&i&&t.push(""),s.contents.commentBefore){let p=r(s.contents.commentBefore);t.push(Ke.indentComment(p,""))}n.forceBlockIndent=
!!s.comment,o=s.contents.comment}let l=o?void 0:()=>a=!0,c=Ws.stringify(s.contents,n,()=>o=null,l);o&&(c+=Ke.lineComment(c,"",r(o))),(c[0]==="|"||c[0]===">")&&t[t.length-1]==="---"?t[t.length-1]=`--- ${c}`:
t.push(c)}else t.push(Ws.stringify(s.contents,n));if(s.directives?.docEnd)if(s.comment){let l=r(s.comment);l.includes(`
`)?(t.push("..."),t.push(Ke.indentComment(l,""))):t.push(`... ${l}`)}else t.push("...");else{let l=s.comment;l&&a&&(l=l.replace(/^\n+/,"")),l&&((!a||o)&&t[t.length-1]!==""&&t.push(""),t.push(Ke.indentComment(
r(l),"")))}return t.join(`
`)+`
`}cr.stringifyDocument=Ql});var je=y(ur=>{"use strict";f();var Wl=Ne(),me=nt(),B=L(),Gl=H(),Hl=J(),Xl=Qs(),xl=fr(),Gs=et(),zl=zt(),Zl=Ae(),Hs=xt(),Xs=class s{constructor(e,t,i){this.commentBefore=null,this.comment=null,this.errors=
[],this.warnings=[],Object.defineProperty(this,B.NODE_TYPE,{value:B.DOC});let n=null;typeof t=="function"||Array.isArray(t)?n=t:i===void 0&&t&&(i=t,t=void 0);let r=Object.assign({intAsBigInt:!1,keepSourceTokens:!1,
logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},i);this.options=r;let{version:a}=r;i?._directives?(this.directives=i._directives.atDocument(),this.directives.yaml.
explicit&&(a=this.directives.yaml.version)):this.directives=new Hs.Directives({version:a}),this.setSchema(a,i),this.contents=e===void 0?null:this.createNode(e,n,i)}clone(){let e=Object.create(s.prototype,
{[B.NODE_TYPE]:{value:B.DOC}});return e.commentBefore=this.commentBefore,e.comment=this.comment,e.errors=this.errors.slice(),e.warnings=this.warnings.slice(),e.options=Object.assign({},this.options),this.
directives&&(e.directives=this.directives.clone()),e.schema=this.schema.clone(),e.contents=B.isNode(this.contents)?this.contents.clone(e.schema):this.contents,this.range&&(e.range=this.range.slice()),
e}add(e){ge(this.contents)&&this.contents.add(e)}addIn(e,t){ge(this.contents)&&this.contents.addIn(e,t)}createAlias(e,t){if(!e.anchor){let i=Gs.anchorNames(this);e.anchor=!t||i.has(t)?Gs.findNewAnchor(
t||"a",i):t}return new Wl.Alias(e.anchor)}createNode(e,t,i){let n;if(typeof t=="function")e=t.call({"":e},"",e),n=t;else if(Array.isArray(t)){let m=k=>typeof k=="number"||k instanceof String||k instanceof
Number,v=t.filter(m).map(String);v.length>0&&(t=t.concat(v)),n=t}else i===void 0&&t&&(i=t,t=void 0);let{aliasDuplicateObjects:r,anchorPrefix:a,flow:o,keepUndefined:l,onTagObj:c,tag:p}=i??{},{onAnchor:u,
setAnchors:h,sourceObjects:g}=Gs.createNodeAnchors(this,a||"a"),S={aliasDuplicateObjects:r??!0,keepUndefined:l??!1,onAnchor:u,onTagObj:c,replacer:n,schema:this.schema,sourceObjects:g},d=Zl.createNode(
e,p,S);return o&&B.isCollection(d)&&(d.flow=!0),h(),d}createPair(e,t,i={}){let n=this.createNode(e,null,i),r=this.createNode(t,null,i);return new Gl.Pair(n,r)}delete(e){return ge(this.contents)?this.contents.
delete(e):!1}deleteIn(e){return me.isEmptyPath(e)?this.contents==null?!1:(this.contents=null,!0):ge(this.contents)?this.contents.deleteIn(e):!1}get(e,t){return B.isCollection(this.contents)?this.contents.
get(e,t):void 0}getIn(e,t){return me.isEmptyPath(e)?!t&&B.isScalar(this.contents)?this.contents.value:this.contents:B.isCollection(this.contents)?this.contents.getIn(e,t):void 0}has(e){return B.isCollection(
this.contents)?this.contents.has(e):!1}hasIn(e){return me.isEmptyPath(e)?this.contents!==void 0:B.isCollection(this.contents)?this.contents.hasIn(e):!1}set(e,t){this.contents==null?this.contents=me.collectionFromPath(
this.schema,[e],t):ge(this.contents)&&this.contents.set(e,t)}setIn(e,t){me.isEmptyPath(e)?this.contents=t:this.contents==null?this.contents=me.collectionFromPath(this.schema,Array.from(e),t):ge(this.contents)&&
this.contents.setIn(e,t)}setSchema(e,t={}){typeof e=="number"&&(e=String(e));let i;switch(e){case"1.1":this.directives?this.directives.yaml.version="1.1":this.directives=new Hs.Directives({version:"1.\
1"}),i={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=e:this.directives=new Hs.Directives({version:e}),i={resolveKnownTags:!0,schema:"c\
ore"};break;case null:this.directives&&delete this.directives,i=null;break;default:{let n=JSON.stringify(e);throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${n}`)}}if(t.schema instanceof
Object)this.schema=t.schema;else if(i)this.schema=new Xl.Schema(Object.assign(i,t));else throw new Error("With a null YAML version, the { schema: Schema } option is required")}toJS({json:e,jsonArg:t,mapAsMap:i,
maxAliasCount:n,onAnchor:r,reviver:a}={}){let o={anchors:new Map,doc:this,keep:!e,mapAsMap:i===!0,mapKeyWarned:!1,maxAliasCount:typeof n=="number"?n:100},l=Hl.toJS(this.contents,t??"",o);if(typeof r==
"function")for(let{count:c,res:p}of o.anchors.values())r(p,c);return typeof a=="function"?zl.applyReviver(a,{"":l},"",l):l}toJSON(e,t){return this.toJS({json:!0,jsonArg:e,mapAsMap:!1,onAnchor:t})}toString(e={}){
if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("indent"in e&&(!Number.isInteger(e.indent)||Number(e.indent)<=0)){let t=JSON.stringify(e.indent);throw new Error(
`"indent" option must be a positive integer, not ${t}`)}return xl.stringifyDocument(this,e)}};function ge(s){if(B.isCollection(s))return!0;throw new Error("Expected a YAML collection as document conte\
nts")}ur.Document=Xs});var Ue=y(Re=>{"use strict";f();var Fe=class extends Error{constructor(e,t,i,n){super(),this.name=e,this.code=i,this.message=n,this.pos=t}},xs=class extends Fe{constructor(e,t,i){super("YAMLParseError",
e,t,i)}},zs=class extends Fe{constructor(e,t,i){super("YAMLWarning",e,t,i)}},ec=(s,e)=>t=>{if(t.pos[0]===-1)return;t.linePos=t.pos.map(o=>e.linePos(o));let{line:i,col:n}=t.linePos[0];t.message+=` at l\
ine ${i}, column ${n}`;let r=n-1,a=s.substring(e.lineStarts[i-1],e.lineStarts[i]).replace(/[\n\r]+$/,"");if(r>=60&&a.length>80){let o=Math.min(r-39,a.length-79);a="\u2026"+a.substring(o),r-=o-1}if(a.length>
80&&(a=a.substring(0,79)+"\u2026"),i>1&&/^ *$/.test(a.substring(0,r))){let o=s.substring(e.lineStarts[i-2],e.lineStarts[i-1]);o.length>80&&(o=o.substring(0,79)+`\u2026
`),a=o+a}if(/[^ ]/.test(a)){let o=1,l=t.linePos[1];l?.line===i&&l.col>n&&(o=Math.max(1,Math.min(l.col-n,80-r)));let c=" ".repeat(r)+"^".repeat(o);t.message+=`:

${a}
${c}
`}};Re.YAMLError=Fe;Re.YAMLParseError=xs;Re.YAMLWarning=zs;Re.prettifyError=ec});var Ye=y(hr=>{"use strict";f();function tc(s,{flow:e,indicator:t,next:i,offset:n,onError:r,parentIndent:a,startOnNewline:o}){let l=!1,c=o,p=o,u="",h="",g=!1,S=!1,d=null,m=null,v=null,k=null,N=null,A=null,
q=null;for(let w of s)switch(S&&(w.type!=="space"&&w.type!=="newline"&&w.type!=="comma"&&r(w.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),S=!1),d&&(c&&
w.type!=="comment"&&w.type!=="newline"&&r(d,"TAB_AS_INDENT","Tabs are not allowed as indentation"),d=null),w.type){case"space":!e&&(t!=="doc-start"||i?.type!=="flow-collection")&&w.source.includes("	")&&
(d=w),p=!0;break;case"comment":{p||r(w,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let I=w.source.substring(1)||" ";u?u+=h+I:u=I,h="",c=!1;break}case"newli\
ne":c?u?u+=w.source:(!A||t!=="seq-item-ind")&&(l=!0):h+=w.source,c=!0,g=!0,(m||v)&&(k=w),p=!0;break;case"anchor":m&&r(w,"MULTIPLE_ANCHORS","A node can have at most one anchor"),w.source.endsWith(":")&&
r(w.offset+w.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),m=w,q??(q=w.offset),c=!1,p=!1,S=!0;break;case"tag":{v&&r(w,"MULTIPLE_TAGS","A node can have at most one tag"),v=w,q??(q=w.
offset),c=!1,p=!1,S=!0;break}case t:(m||v)&&r(w,"BAD_PROP_ORDER",`Anchors and tags must be after the ${w.source} indicator`),A&&r(w,"UNEXPECTED_TOKEN",`Unexpected ${w.source} in ${e??"collection"}`),A=
w,c=t==="seq-item-ind"||t==="explicit-key-ind",p=!1;break;case"comma":if(e){N&&r(w,"UNEXPECTED_TOKEN",`Unexpected , in ${e}`),N=w,c=!1,p=!1;break}default:r(w,"UNEXPECTED_TOKEN",`Unexpected ${w.type} t\
oken`),c=!1,p=!1}let O=s[s.length-1],T=O?O.offset+O.source.length:n;return S&&i&&i.type!=="space"&&i.type!=="newline"&&i.type!=="comma"&&(i.type!=="scalar"||i.source!=="")&&r(i.offset,"MISSING_CHAR","\
Tags and anchors must be separated from the next token by white space"),d&&(c&&d.indent<=a||i?.type==="block-map"||i?.type==="block-seq")&&r(d,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:N,
found:A,spaceBefore:l,comment:u,hasNewline:g,anchor:m,tag:v,newlineAfterProp:k,end:T,start:q??T}}hr.resolveProps=tc});var jt=y(dr=>{"use strict";f();function Zs(s){if(!s)return null;switch(s.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(s.source.includes(`
`))return!0;if(s.end){for(let e of s.end)if(e.type==="newline")return!0}return!1;case"flow-collection":for(let e of s.items){for(let t of e.start)if(t.type==="newline")return!0;if(e.sep){for(let t of e.
sep)if(t.type==="newline")return!0}if(Zs(e.key)||Zs(e.value))return!0}return!1;default:return!0}}dr.containsNewline=Zs});var ei=y(pr=>{"use strict";f();var sc=jt();function ic(s,e,t){if(e?.type==="flow-collection"){let i=e.end[0];i.indent===s&&(i.source==="]"||i.source==="}")&&sc.containsNewline(e)&&t(i,"BAD_INDENT","Fl\
ow end indicator should be more indented than parent",!0)}}pr.flowIndentCheck=ic});var ti=y(gr=>{"use strict";f();var mr=L();function nc(s,e,t){let{uniqueKeys:i}=s.options;if(i===!1)return!1;let n=typeof i=="function"?i:(r,a)=>r===a||mr.isScalar(r)&&mr.isScalar(a)&&r.value===a.value;
return e.some(r=>n(r.key,t))}gr.mapIncludes=nc});var kr=y(vr=>{"use strict";f();var yr=H(),rc=x(),br=Ye(),ac=jt(),Sr=ei(),oc=ti(),wr="All mapping items must start at the same column";function lc({composeNode:s,composeEmptyNode:e},t,i,n,r){let a=r?.nodeClass??
rc.YAMLMap,o=new a(t.schema);t.atRoot&&(t.atRoot=!1);let l=i.offset,c=null;for(let p of i.items){let{start:u,key:h,sep:g,value:S}=p,d=br.resolveProps(u,{indicator:"explicit-key-ind",next:h??g?.[0],offset:l,
onError:n,parentIndent:i.indent,startOnNewline:!0}),m=!d.found;if(m){if(h&&(h.type==="block-seq"?n(l,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in h&&h.
indent!==i.indent&&n(l,"BAD_INDENT",wr)),!d.anchor&&!d.tag&&!g){c=d.end,d.comment&&(o.comment?o.comment+=`
`+d.comment:o.comment=d.comment);continue}(d.newlineAfterProp||ac.containsNewline(h))&&n(h??u[u.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else d.found?.indent!==i.
indent&&n(l,"BAD_INDENT",wr);t.atKey=!0;let v=d.end,k=h?s(t,h,d,n):e(t,v,u,null,d,n);t.schema.compat&&Sr.flowIndentCheck(i.indent,h,n),t.atKey=!1,oc.mapIncludes(t,o.items,k)&&n(v,"DUPLICATE_KEY","Map \
keys must be unique");let N=br.resolveProps(g??[],{indicator:"map-value-ind",next:S,offset:k.range[2],onError:n,parentIndent:i.indent,startOnNewline:!h||h.type==="block-scalar"});if(l=N.end,N.found){m&&
(S?.type==="block-map"&&!N.hasNewline&&n(l,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),t.options.strict&&d.start<N.found.offset-1024&&n(k.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));let A=S?s(t,S,N,n):e(t,l,g,null,N,n);t.schema.compat&&Sr.flowIndentCheck(i.indent,S,n),l=A.range[2];let q=new yr.
Pair(k,A);t.options.keepSourceTokens&&(q.srcToken=p),o.items.push(q)}else{m&&n(k.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),N.comment&&(k.comment?k.comment+=`
`+N.comment:k.comment=N.comment);let A=new yr.Pair(k);t.options.keepSourceTokens&&(A.srcToken=p),o.items.push(A)}}return c&&c<l&&n(c,"IMPOSSIBLE","Map comment with trailing content"),o.range=[i.offset,
l,c??l],o}vr.resolveBlockMap=lc});var Ar=y(Nr=>{"use strict";f();var cc=z(),fc=Ye(),uc=ei();function hc({composeNode:s,composeEmptyNode:e},t,i,n,r){let a=r?.nodeClass??cc.YAMLSeq,o=new a(t.schema);t.atRoot&&(t.atRoot=!1),t.atKey&&(t.atKey=
!1);let l=i.offset,c=null;for(let{start:p,value:u}of i.items){let h=fc.resolveProps(p,{indicator:"seq-item-ind",next:u,offset:l,onError:n,parentIndent:i.indent,startOnNewline:!0});if(!h.found)if(h.anchor||
h.tag||u)u?.type==="block-seq"?n(h.end,"BAD_INDENT","All sequence items must start at the same column"):n(l,"MISSING_CHAR","Sequence item without - indicator");else{c=h.end,h.comment&&(o.comment=h.comment);
continue}let g=u?s(t,u,h,n):e(t,h.end,p,null,h,n);t.schema.compat&&uc.flowIndentCheck(i.indent,u,n),l=g.range[2],o.items.push(g)}return o.range=[i.offset,l,c??l],o}Nr.resolveBlockSeq=hc});var ye=y(qr=>{"use strict";f();function dc(s,e,t,i){let n="";if(s){let r=!1,a="";for(let o of s){let{source:l,type:c}=o;switch(c){case"space":r=!0;break;case"comment":{t&&!r&&i(o,"MISSING_CHAR","Comme\
nts must be separated from other tokens by white space characters");let p=l.substring(1)||" ";n?n+=a+p:n=p,a="";break}case"newline":n&&(a+=l),r=!0;break;default:i(o,"UNEXPECTED_TOKEN",`Unexpected ${c}\
 at node end`)}e+=l.length}}return{comment:n,offset:e}}qr.resolveEnd=dc});var Tr=y(Er=>{"use strict";f();var pc=L(),mc=H(),Or=x(),gc=z(),yc=ye(),Lr=Ye(),bc=jt(),Sc=ti(),si="Block collections are not allowed within flow collections",ii=s=>s&&(s.type==="block-map"||s.type==="\
block-seq");function wc({composeNode:s,composeEmptyNode:e},t,i,n,r){let a=i.start.source==="{",o=a?"flow map":"flow sequence",l=r?.nodeClass??(a?Or.YAMLMap:gc.YAMLSeq),c=new l(t.schema);c.flow=!0;let p=t.
atRoot;p&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let u=i.offset+i.start.source.length;for(let m=0;m<i.items.length;++m){let v=i.items[m],{start:k,key:N,sep:A,value:q}=v,O=Lr.resolveProps(k,{flow:o,indicator:"\
explicit-key-ind",next:N??A?.[0],offset:u,onError:n,parentIndent:i.indent,startOnNewline:!1});if(!O.found){if(!O.anchor&&!O.tag&&!A&&!q){m===0&&O.comma?n(O.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${o}`):
m<i.items.length-1&&n(O.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${o}`),O.comment&&(c.comment?c.comment+=`
`+O.comment:c.comment=O.comment),u=O.end;continue}!a&&t.options.strict&&bc.containsNewline(N)&&n(N,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(m===0)
O.comma&&n(O.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${o}`);else if(O.comma||n(O.start,"MISSING_CHAR",`Missing , between ${o} items`),O.comment){let T="";e:for(let w of k)switch(w.type){case"comma":case"\
space":break;case"comment":T=w.source.substring(1);break e;default:break e}if(T){let w=c.items[c.items.length-1];pc.isPair(w)&&(w=w.value??w.key),w.comment?w.comment+=`
`+T:w.comment=T,O.comment=O.comment.substring(T.length+1)}}if(!a&&!A&&!O.found){let T=q?s(t,q,O,n):e(t,O.end,A,null,O,n);c.items.push(T),u=T.range[2],ii(q)&&n(T.range,"BLOCK_IN_FLOW",si)}else{t.atKey=
!0;let T=O.end,w=N?s(t,N,O,n):e(t,T,k,null,O,n);ii(N)&&n(w.range,"BLOCK_IN_FLOW",si),t.atKey=!1;let I=Lr.resolveProps(A??[],{flow:o,indicator:"map-value-ind",next:q,offset:w.range[2],onError:n,parentIndent:i.
indent,startOnNewline:!1});if(I.found){if(!a&&!O.found&&t.options.strict){if(A)for(let P of A){if(P===I.found)break;if(P.type==="newline"){n(P,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence \
pairs need to be on a single line");break}}O.start<I.found.offset-1024&&n(I.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
q&&("source"in q&&q.source?.[0]===":"?n(q,"MISSING_CHAR",`Missing space after : in ${o}`):n(I.start,"MISSING_CHAR",`Missing , or : between ${o} items`));let V=q?s(t,q,I,n):I.found?e(t,I.end,A,null,I,n):
null;V?ii(q)&&n(V.range,"BLOCK_IN_FLOW",si):I.comment&&(w.comment?w.comment+=`
`+I.comment:w.comment=I.comment);let oe=new mc.Pair(w,V);if(t.options.keepSourceTokens&&(oe.srcToken=v),a){let P=c;Sc.mapIncludes(t,P.items,w)&&n(T,"DUPLICATE_KEY","Map keys must be unique"),P.items.push(
oe)}else{let P=new Or.YAMLMap(t.schema);P.flow=!0,P.items.push(oe);let Ei=(V??w).range;P.range=[w.range[0],Ei[1],Ei[2]],c.items.push(P)}u=V?V.range[2]:I.end}}let h=a?"}":"]",[g,...S]=i.end,d=u;if(g?.source===
h)d=g.offset+g.source.length;else{let m=o[0].toUpperCase()+o.substring(1),v=p?`${m} must end with a ${h}`:`${m} in block collection must be sufficiently indented and end with a ${h}`;n(u,p?"MISSING_CH\
AR":"BAD_INDENT",v),g&&g.source.length!==1&&S.unshift(g)}if(S.length>0){let m=yc.resolveEnd(S,d,t.options.strict,n);m.comment&&(c.comment?c.comment+=`
`+m.comment:c.comment=m.comment),c.range=[i.offset,d,m.offset]}else c.range=[i.offset,d,d];return c}Er.resolveFlowCollection=wc});var Ir=y(Cr=>{"use strict";f();var vc=L(),kc=C(),Nc=x(),Ac=z(),qc=kr(),Oc=Ar(),Lc=Tr();function ni(s,e,t,i,n,r){let a=t.type==="block-map"?qc.resolveBlockMap(s,e,t,i,r):t.type==="block-seq"?Oc.resolveBlockSeq(
s,e,t,i,r):Lc.resolveFlowCollection(s,e,t,i,r),o=a.constructor;return n==="!"||n===o.tagName?(a.tag=o.tagName,a):(n&&(a.tag=n),a)}function Ec(s,e,t,i,n){let r=i.tag,a=r?e.directives.tagName(r.source,h=>n(
r,"TAG_RESOLVE_FAILED",h)):null;if(t.type==="block-seq"){let{anchor:h,newlineAfterProp:g}=i,S=h&&r?h.offset>r.offset?h:r:h??r;S&&(!g||g.offset<S.offset)&&n(S,"MISSING_CHAR","Missing newline after bloc\
k sequence props")}let o=t.type==="block-map"?"map":t.type==="block-seq"?"seq":t.start.source==="{"?"map":"seq";if(!r||!a||a==="!"||a===Nc.YAMLMap.tagName&&o==="map"||a===Ac.YAMLSeq.tagName&&o==="seq")
return ni(s,e,t,n,a);let l=e.schema.tags.find(h=>h.tag===a&&h.collection===o);if(!l){let h=e.schema.knownTags[a];if(h?.collection===o)e.schema.tags.push(Object.assign({},h,{default:!1})),l=h;else return h?
n(r,"BAD_COLLECTION_TYPE",`${h.tag} used for ${o} collection, but expects ${h.collection??"scalar"}`,!0):n(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${a}`,!0),ni(s,e,t,n,a)}let c=ni(s,e,t,n,a,l),p=l.resolve?.(
c,h=>n(r,"TAG_RESOLVE_FAILED",h),e.options)??c,u=vc.isNode(p)?p:new kc.Scalar(p);return u.range=c.range,u.tag=a,l?.format&&(u.format=l.format),u}Cr.composeCollection=Ec});var ai=y(Pr=>{"use strict";f();var ri=C();function Tc(s,e,t){let i=e.offset,n=Cc(e,s.options.strict,t);if(!n)return{value:"",type:null,comment:"",range:[i,i,i]};let r=n.mode===">"?ri.Scalar.BLOCK_FOLDED:
ri.Scalar.BLOCK_LITERAL,a=e.source?Ic(e.source):[],o=a.length;for(let d=a.length-1;d>=0;--d){let m=a[d][1];if(m===""||m==="\r")o=d;else break}if(o===0){let d=n.chomp==="+"&&a.length>0?`
`.repeat(Math.max(1,a.length-1)):"",m=i+n.length;return e.source&&(m+=e.source.length),{value:d,type:r,comment:n.comment,range:[i,m,m]}}let l=e.indent+n.indent,c=e.offset+n.length,p=0;for(let d=0;d<o;++d){
let[m,v]=a[d];if(v===""||v==="\r")n.indent===0&&m.length>l&&(l=m.length);else{m.length<l&&t(c+m.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explicit indenta\
tion indicator"),n.indent===0&&(l=m.length),p=d,l===0&&!s.atRoot&&t(c,"BAD_INDENT","Block scalar values in collections must be indented");break}c+=m.length+v.length+1}for(let d=a.length-1;d>=o;--d)a[d][0].
length>l&&(o=d+1);let u="",h="",g=!1;for(let d=0;d<p;++d)u+=a[d][0].slice(l)+`
`;for(let d=p;d<o;++d){let[m,v]=a[d];c+=m.length+v.length+1;let k=v[v.length-1]==="\r";if(k&&(v=v.slice(0,-1)),v&&m.length<l){let A=`Block scalar lines must not be less indented than their ${n.indent?
"explicit indentation indicator":"first line"}`;t(c-v.length-(k?2:1),"BAD_INDENT",A),m=""}r===ri.Scalar.BLOCK_LITERAL?(u+=h+m.slice(l)+v,h=`
`):m.length>l||v[0]==="	"?(h===" "?h=`
`:!g&&h===`
`&&(h=`

`),u+=h+m.slice(l)+v,h=`
`,g=!0):v===""?h===`
`?u+=`
`:h=`
`:(u+=h+v,h=" ",g=!1)}switch(n.chomp){case"-":break;case"+":for(let d=o;d<a.length;++d)u+=`
`+a[d][0].slice(l);u[u.length-1]!==`
`&&(u+=`
`);break;default:u+=`
`}let S=i+n.length+e.source.length;return{value:u,type:r,comment:n.comment,range:[i,S,S]}}function Cc({offset:s,props:e},t,i){if(e[0].type!=="block-scalar-header")return i(e[0],"IMPOSSIBLE","Block sca\
lar header not found"),null;let{source:n}=e[0],r=n[0],a=0,o="",l=-1;for(let h=1;h<n.length;++h){let g=n[h];if(!o&&(g==="-"||g==="+"))o=g;else{let S=Number(g);!a&&S?a=S:l===-1&&(l=s+h)}}l!==-1&&i(l,"UN\
EXPECTED_TOKEN",`Block scalar header includes extra characters: ${n}`);let c=!1,p="",u=n.length;for(let h=1;h<e.length;++h){let g=e[h];switch(g.type){case"space":c=!0;case"newline":u+=g.source.length;
break;case"comment":t&&!c&&i(g,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),u+=g.source.length,p=g.source.substring(1);break;case"error":i(g,"UNEXPECTED_TOK\
EN",g.message),u+=g.source.length;break;default:{let S=`Unexpected token in block scalar header: ${g.type}`;i(g,"UNEXPECTED_TOKEN",S);let d=g.source;d&&typeof d=="string"&&(u+=d.length)}}}return{mode:r,
indent:a,chomp:o,comment:p,length:u}}function Ic(s){let e=s.split(/\n( *)/),t=e[0],i=t.match(/^( *)/),r=[i?.[1]?[i[1],t.slice(i[1].length)]:["",t]];for(let a=1;a<e.length;a+=2)r.push([e[a],e[a+1]]);return r}
Pr.resolveBlockScalar=Tc});var li=y(_r=>{"use strict";f();var oi=C(),Pc=ye();function Mc(s,e,t){let{offset:i,type:n,source:r,end:a}=s,o,l,c=(h,g,S)=>t(i+h,g,S);switch(n){case"scalar":o=oi.Scalar.PLAIN,l=_c(r,c);break;case"singl\
e-quoted-scalar":o=oi.Scalar.QUOTE_SINGLE,l=$c(r,c);break;case"double-quoted-scalar":o=oi.Scalar.QUOTE_DOUBLE,l=Dc(r,c);break;default:return t(s,"UNEXPECTED_TOKEN",`Expected a flow scalar value, but f\
ound: ${n}`),{value:"",type:null,comment:"",range:[i,i+r.length,i+r.length]}}let p=i+r.length,u=Pc.resolveEnd(a,p,e,t);return{value:l,type:o,comment:u.comment,range:[i,p,u.offset]}}function _c(s,e){let t="";
switch(s[0]){case"	":t="a tab character";break;case",":t="flow indicator character ,";break;case"%":t="directive indicator character %";break;case"|":case">":{t=`block scalar indicator ${s[0]}`;break}case"\
@":case"`":{t=`reserved character ${s[0]}`;break}}return t&&e(0,"BAD_SCALAR_START",`Plain value cannot start with ${t}`),Mr(s)}function $c(s,e){return(s[s.length-1]!=="'"||s.length===1)&&e(s.length,"M\
ISSING_CHAR","Missing closing 'quote"),Mr(s.slice(1,-1)).replace(/''/g,"'")}function Mr(s){let e=/(.*?)\r?\n/sy,t=e.exec(s);if(!t)return s;let i,n;try{i=new RegExp("(?<![ 	])[ 	]+$"),n=new RegExp("^[ \
	]+|(?<![ 	])[ 	]+$","g")}catch{i=/[ \t]+$/,n=/^[ \t]+|[ \t]+$/g}let r=t[1].replace(i,""),a=" ",o=e.lastIndex;for(;t=e.exec(s);){let c=t[1].replace(n,"");c===""?a===`
`?r+=a:a=`
`:(r+=a+c,a=" "),o=e.lastIndex}let l=/[ \t]*(.*)/sy;return l.lastIndex=o,t=l.exec(s),r+a+(t?.[1]??"")}function Dc(s,e){let t="";for(let i=1;i<s.length-1;++i){let n=s[i];if(!(n==="\r"&&s[i+1]===`
`))if(n===`
`){let{fold:r,offset:a}=Bc(s,i);t+=r,i=a}else if(n==="\\"){let r=s[++i],a=Kc[r];if(a)t+=a;else if(r===`
`)for(r=s[i+1];r===" "||r==="	";)r=s[++i+1];else if(r==="\r"&&s[i+1]===`
`)for(r=s[++i+1];r===" "||r==="	";)r=s[++i+1];else if(r==="x"||r==="u"||r==="U"){let o=r==="x"?2:r==="u"?4:8;t+=jc(s,i+1,o,e),i+=o}else{let o=s.substr(i-1,2);e(i-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${o}`),t+=o}}else if(n===" "||n==="	"){let r=i,a=s[i+1];for(;a===" "||a==="	";)a=s[++i+1];a!==`
`&&!(a==="\r"&&s[i+2]===`
`)&&(t+=i>r?s.slice(r,i+1):n)}else t+=n}return(s[s.length-1]!=='"'||s.length===1)&&e(s.length,"MISSING_CHAR",'Missing closing "quote'),t}function Bc(s,e){let t="",i=s[e+1];for(;(i===" "||i==="	"||i===
`
`||i==="\r")&&!(i==="\r"&&s[e+2]!==`
`);)i===`
`&&(t+=`
`),e+=1,i=s[e+1];return t||(t=" "),{fold:t,offset:e}}var Kc={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function jc(s,e,t,i){let n=s.substr(e,t),a=n.length===t&&/^[0-9a-fA-F]+$/.test(n)?parseInt(n,16):
NaN;try{return String.fromCodePoint(a)}catch{let o=s.substr(e-2,t+2);return i(e-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${o}`),o}}_r.resolveFlowScalar=Mc});var Br=y(Dr=>{"use strict";f();var re=L(),$r=C(),Fc=ai(),Rc=li();function Uc(s,e,t,i){let{value:n,type:r,comment:a,range:o}=e.type==="block-scalar"?Fc.resolveBlockScalar(s,e,i):Rc.resolveFlowScalar(e,
s.options.strict,i),l=t?s.directives.tagName(t.source,u=>i(t,"TAG_RESOLVE_FAILED",u)):null,c;s.options.stringKeys&&s.atKey?c=s.schema[re.SCALAR]:l?c=Yc(s.schema,n,l,t,i):e.type==="scalar"?c=Vc(s,n,e,i):
c=s.schema[re.SCALAR];let p;try{let u=c.resolve(n,h=>i(t??e,"TAG_RESOLVE_FAILED",h),s.options);p=re.isScalar(u)?u:new $r.Scalar(u)}catch(u){let h=u instanceof Error?u.message:String(u);i(t??e,"TAG_RES\
OLVE_FAILED",h),p=new $r.Scalar(n)}return p.range=o,p.source=n,r&&(p.type=r),l&&(p.tag=l),c.format&&(p.format=c.format),a&&(p.comment=a),p}function Yc(s,e,t,i,n){if(t==="!")return s[re.SCALAR];let r=[];
for(let o of s.tags)if(!o.collection&&o.tag===t)if(o.default&&o.test)r.push(o);else return o;for(let o of r)if(o.test?.test(e))return o;let a=s.knownTags[t];return a&&!a.collection?(s.tags.push(Object.
assign({},a,{default:!1,test:void 0})),a):(n(i,"TAG_RESOLVE_FAILED",`Unresolved tag: ${t}`,t!=="tag:yaml.org,2002:str"),s[re.SCALAR])}function Vc({atKey:s,directives:e,schema:t},i,n,r){let a=t.tags.find(
o=>(o.default===!0||s&&o.default==="key")&&o.test?.test(i))||t[re.SCALAR];if(t.compat){let o=t.compat.find(l=>l.default&&l.test?.test(i))??t[re.SCALAR];if(a.tag!==o.tag){let l=e.tagString(a.tag),c=e.tagString(
o.tag),p=`Value may be parsed as either ${l} or ${c}`;r(n,"TAG_RESOLVE_FAILED",p,!0)}}return a}Dr.composeScalar=Uc});var jr=y(Kr=>{"use strict";f();function Jc(s,e,t){if(e){t??(t=e.length);for(let i=t-1;i>=0;--i){let n=e[i];switch(n.type){case"space":case"comment":case"newline":s-=n.source.length;continue}for(n=e[++i];n?.
type==="space";)s+=n.source.length,n=e[++i];break}}return s}Kr.emptyScalarPosition=Jc});var Ur=y(fi=>{"use strict";f();var Qc=Ne(),Wc=L(),Gc=Ir(),Fr=Br(),Hc=ye(),Xc=jr(),xc={composeNode:Rr,composeEmptyNode:ci};function Rr(s,e,t,i){let n=s.atKey,{spaceBefore:r,comment:a,anchor:o,tag:l}=t,
c,p=!0;switch(e.type){case"alias":c=zc(s,e,i),(o||l)&&i(e,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"b\
lock-scalar":c=Fr.composeScalar(s,e,l,i),o&&(c.anchor=o.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{c=Gc.composeCollection(xc,s,e,t,i),o&&(c.anchor=o.source.substring(
1))}catch(u){let h=u instanceof Error?u.message:String(u);i(e,"RESOURCE_EXHAUSTION",h)}break;default:{let u=e.type==="error"?e.message:`Unsupported token (type: ${e.type})`;i(e,"UNEXPECTED_TOKEN",u),p=
!1}}return c??(c=ci(s,e.offset,void 0,null,t,i)),o&&c.anchor===""&&i(o,"BAD_ALIAS","Anchor cannot be an empty string"),n&&s.options.stringKeys&&(!Wc.isScalar(c)||typeof c.value!="string"||c.tag&&c.tag!==
"tag:yaml.org,2002:str")&&i(l??e,"NON_STRING_KEY","With stringKeys, all keys must be strings"),r&&(c.spaceBefore=!0),a&&(e.type==="scalar"&&e.source===""?c.comment=a:c.commentBefore=a),s.options.keepSourceTokens&&
p&&(c.srcToken=e),c}function ci(s,e,t,i,{spaceBefore:n,comment:r,anchor:a,tag:o,end:l},c){let p={type:"scalar",offset:Xc.emptyScalarPosition(e,t,i),indent:-1,source:""},u=Fr.composeScalar(s,p,o,c);return a&&
(u.anchor=a.source.substring(1),u.anchor===""&&c(a,"BAD_ALIAS","Anchor cannot be an empty string")),n&&(u.spaceBefore=!0),r&&(u.comment=r,u.range[2]=l),u}function zc({options:s},{offset:e,source:t,end:i},n){
let r=new Qc.Alias(t.substring(1));r.source===""&&n(e,"BAD_ALIAS","Alias cannot be an empty string"),r.source.endsWith(":")&&n(e+t.length-1,"BAD_ALIAS","Alias ending in : is ambiguous",!0);let a=e+t.length,
o=Hc.resolveEnd(i,a,s.strict,n);return r.range=[e,a,o.offset],o.comment&&(r.comment=o.comment),r}fi.composeEmptyNode=ci;fi.composeNode=Rr});var Jr=y(Vr=>{"use strict";f();var Zc=je(),Yr=Ur(),ef=ye(),tf=Ye();function sf(s,e,{offset:t,start:i,value:n,end:r},a){let o=Object.assign({_directives:e},s),l=new Zc.Document(void 0,o),c={atKey:!1,atRoot:!0,
directives:l.directives,options:l.options,schema:l.schema},p=tf.resolveProps(i,{indicator:"doc-start",next:n??r?.[0],offset:t,onError:a,parentIndent:0,startOnNewline:!0});p.found&&(l.directives.docStart=
!0,n&&(n.type==="block-map"||n.type==="block-seq")&&!p.hasNewline&&a(p.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),l.contents=n?Yr.composeNode(c,n,p,a):
Yr.composeEmptyNode(c,p.end,i,null,p,a);let u=l.contents.range[2],h=ef.resolveEnd(r,u,!1,a);return h.comment&&(l.comment=h.comment),l.range=[t,u,h.offset],l}Vr.composeDoc=sf});var hi=y(Gr=>{"use strict";f();var nf=He("process"),rf=xt(),af=je(),Ve=Ue(),Qr=L(),of=Jr(),lf=ye();function Je(s){if(typeof s=="number")return[s,s+1];if(Array.isArray(s))return s.length===2?s:[s[0],s[1]];
let{offset:e,source:t}=s;return[e,e+(typeof t=="string"?t.length:1)]}function Wr(s){let e="",t=!1,i=!1;for(let n=0;n<s.length;++n){let r=s[n];switch(r[0]){case"#":e+=(e===""?"":i?`

`:`
`)+(r.substring(1)||" "),t=!0,i=!1;break;case"%":s[n+1]?.[0]!=="#"&&(n+=1),t=!1;break;default:t||(i=!0),t=!1}}return{comment:e,afterEmptyLine:i}}var ui=class{constructor(e={}){this.doc=null,this.atDirectives=
!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(t,i,n,r)=>{let a=Je(t);r?this.warnings.push(new Ve.YAMLWarning(a,i,n)):this.errors.push(new Ve.YAMLParseError(a,i,n))},this.directives=
new rf.Directives({version:e.version||"1.2"}),this.options=e}decorate(e,t){let{comment:i,afterEmptyLine:n}=Wr(this.prelude);if(i){let r=e.contents;if(t)e.comment=e.comment?`${e.comment}
${i}`:i;else if(n||e.directives.docStart||!r)e.commentBefore=i;else if(Qr.isCollection(r)&&!r.flow&&r.items.length>0){let a=r.items[0];Qr.isPair(a)&&(a=a.key);let o=a.commentBefore;a.commentBefore=o?`${i}\

${o}`:i}else{let a=r.commentBefore;r.commentBefore=a?`${i}
${a}`:i}}if(t){for(let r=0;r<this.errors.length;++r)e.errors.push(this.errors[r]);for(let r=0;r<this.warnings.length;++r)e.warnings.push(this.warnings[r])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:Wr(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,t=!1,i=-1){for(let n of e)
yield*this.next(n);yield*this.end(t,i)}*next(e){switch(nf.env.LOG_STREAM&&console.dir(e,{depth:null}),e.type){case"directive":this.directives.add(e.source,(t,i,n)=>{let r=Je(e);r[0]+=t,this.onError(r,
"BAD_DIRECTIVE",i,n)}),this.prelude.push(e.source),this.atDirectives=!0;break;case"document":{let t=of.composeDoc(this.options,this.directives,e,this.onError);this.atDirectives&&!t.directives.docStart&&
this.onError(e,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(t,!1),this.doc&&(yield this.doc),this.doc=t,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(e.source);break;case"error":{let t=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,i=new Ve.YAMLParseError(Je(e),"UNEXPECTED_TOKEN",t);
this.atDirectives||!this.doc?this.errors.push(i):this.doc.errors.push(i);break}case"doc-end":{if(!this.doc){let i="Unexpected doc-end without preceding document";this.errors.push(new Ve.YAMLParseError(
Je(e),"UNEXPECTED_TOKEN",i));break}this.doc.directives.docEnd=!0;let t=lf.resolveEnd(e.end,e.offset+e.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),t.comment){let i=this.
doc.comment;this.doc.comment=i?`${i}
${t.comment}`:t.comment}this.doc.range[2]=t.offset;break}default:this.errors.push(new Ve.YAMLParseError(Je(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,t=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(e){let i=Object.assign({_directives:this.directives},this.options),n=new af.Document(void 0,i);this.atDirectives&&this.onError(t,"MISSING_CHAR","Missi\
ng directives-end indicator line"),n.range=[0,t,t],this.decorate(n,!1),yield n}}};Gr.Composer=ui});var xr=y(Ft=>{"use strict";f();var cf=ai(),ff=li(),uf=Ue(),Hr=Ee();function hf(s,e=!0,t){if(s){let i=(n,r,a)=>{let o=typeof n=="number"?n:Array.isArray(n)?n[0]:n.offset;if(t)t(o,r,a);else throw new uf.
YAMLParseError([o,o+1],r,a)};switch(s.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return ff.resolveFlowScalar(s,e,i);case"block-scalar":return cf.resolveBlockScalar({options:{
strict:e}},s,i)}}return null}function df(s,e){let{implicitKey:t=!1,indent:i,inFlow:n=!1,offset:r=-1,type:a="PLAIN"}=e,o=Hr.stringifyString({type:a,value:s},{implicitKey:t,indent:i>0?" ".repeat(i):"",inFlow:n,
options:{blockQuote:!0,lineWidth:-1}}),l=e.end??[{type:"newline",offset:-1,indent:i,source:`
`}];switch(o[0]){case"|":case">":{let c=o.indexOf(`
`),p=o.substring(0,c),u=o.substring(c+1)+`
`,h=[{type:"block-scalar-header",offset:r,indent:i,source:p}];return Xr(h,l)||h.push({type:"newline",offset:-1,indent:i,source:`
`}),{type:"block-scalar",offset:r,indent:i,props:h,source:u}}case'"':return{type:"double-quoted-scalar",offset:r,indent:i,source:o,end:l};case"'":return{type:"single-quoted-scalar",offset:r,indent:i,source:o,
end:l};default:return{type:"scalar",offset:r,indent:i,source:o,end:l}}}function pf(s,e,t={}){let{afterKey:i=!1,implicitKey:n=!1,inFlow:r=!1,type:a}=t,o="indent"in s?s.indent:null;if(i&&typeof o=="numb\
er"&&(o+=2),!a)switch(s.type){case"single-quoted-scalar":a="QUOTE_SINGLE";break;case"double-quoted-scalar":a="QUOTE_DOUBLE";break;case"block-scalar":{let c=s.props[0];if(c.type!=="block-scalar-header")
throw new Error("Invalid block scalar header");a=c.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:a="PLAIN"}let l=Hr.stringifyString({type:a,value:e},{implicitKey:n||o===null,indent:o!==
null&&o>0?" ".repeat(o):"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}});switch(l[0]){case"|":case">":mf(s,l);break;case'"':di(s,l,"double-quoted-scalar");break;case"'":di(s,l,"single-quoted-scalar");
break;default:di(s,l,"scalar")}}function mf(s,e){let t=e.indexOf(`
`),i=e.substring(0,t),n=e.substring(t+1)+`
`;if(s.type==="block-scalar"){let r=s.props[0];if(r.type!=="block-scalar-header")throw new Error("Invalid block scalar header");r.source=i,s.source=n}else{let{offset:r}=s,a="indent"in s?s.indent:-1,o=[
{type:"block-scalar-header",offset:r,indent:a,source:i}];Xr(o,"end"in s?s.end:void 0)||o.push({type:"newline",offset:-1,indent:a,source:`
`});for(let l of Object.keys(s))l!=="type"&&l!=="offset"&&delete s[l];Object.assign(s,{type:"block-scalar",indent:a,props:o,source:n})}}function Xr(s,e){if(e)for(let t of e)switch(t.type){case"space":case"\
comment":s.push(t);break;case"newline":return s.push(t),!0}return!1}function di(s,e,t){switch(s.type){case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":s.type=t,s.source=e;break;case"\
block-scalar":{let i=s.props.slice(1),n=e.length;s.props[0].type==="block-scalar-header"&&(n-=s.props[0].source.length);for(let r of i)r.offset+=n;delete s.props,Object.assign(s,{type:t,source:e,end:i});
break}case"block-map":case"block-seq":{let n={type:"newline",offset:s.offset+e.length,indent:s.indent,source:`
`};delete s.items,Object.assign(s,{type:t,source:e,end:[n]});break}default:{let i="indent"in s?s.indent:-1,n="end"in s&&Array.isArray(s.end)?s.end.filter(r=>r.type==="space"||r.type==="comment"||r.type===
"newline"):[];for(let r of Object.keys(s))r!=="type"&&r!=="offset"&&delete s[r];Object.assign(s,{type:t,indent:i,source:e,end:n})}}}Ft.createScalarToken=df;Ft.resolveAsScalar=hf;Ft.setScalarValue=pf});var Zr=y(zr=>{"use strict";f();var gf=s=>"type"in s?Ut(s):Rt(s);function Ut(s){switch(s.type){case"block-scalar":{let e="";for(let t of s.props)e+=Ut(t);return e+s.source}case"block-map":case"block-se\
q":{let e="";for(let t of s.items)e+=Rt(t);return e}case"flow-collection":{let e=s.start.source;for(let t of s.items)e+=Rt(t);for(let t of s.end)e+=t.source;return e}case"document":{let e=Rt(s);if(s.end)
for(let t of s.end)e+=t.source;return e}default:{let e=s.source;if("end"in s&&s.end)for(let t of s.end)e+=t.source;return e}}}function Rt({start:s,key:e,sep:t,value:i}){let n="";for(let r of s)n+=r.source;
if(e&&(n+=Ut(e)),t)for(let r of t)n+=r.source;return i&&(n+=Ut(i)),n}zr.stringify=gf});var ia=y(sa=>{"use strict";f();var pi=Symbol("break visit"),yf=Symbol("skip children"),ea=Symbol("remove item");function ae(s,e){"type"in s&&s.type==="document"&&(s={start:s.start,value:s.value}),ta(Object.
freeze([]),s,e)}ae.BREAK=pi;ae.SKIP=yf;ae.REMOVE=ea;ae.itemAtPath=(s,e)=>{let t=s;for(let[i,n]of e){let r=t?.[i];if(r&&"items"in r)t=r.items[n];else return}return t};ae.parentCollection=(s,e)=>{let t=ae.
itemAtPath(s,e.slice(0,-1)),i=e[e.length-1][0],n=t?.[i];if(n&&"items"in n)return n;throw new Error("Parent collection not found")};function ta(s,e,t){let i=t(e,s);if(typeof i=="symbol")return i;for(let n of[
"key","value"]){let r=e[n];if(r&&"items"in r){for(let a=0;a<r.items.length;++a){let o=ta(Object.freeze(s.concat([[n,a]])),r.items[a],t);if(typeof o=="number")a=o-1;else{if(o===pi)return pi;o===ea&&(r.
items.splice(a,1),a-=1)}}typeof i=="function"&&n==="key"&&(i=i(e,s))}}return typeof i=="function"?i(e,s):i}sa.visit=ae});var Yt=y(D=>{"use strict";f();var mi=xr(),bf=Zr(),Sf=ia(),gi="\uFEFF",yi="",bi="",Si="",wf=s=>!!s&&"items"in s,vf=s=>!!s&&(s.type==="scalar"||s.type==="single-quoted-scalar"||s.type==="double-quote\
d-scalar"||s.type==="block-scalar");function kf(s){switch(s){case gi:return"<BOM>";case yi:return"<DOC>";case bi:return"<FLOW_END>";case Si:return"<SCALAR>";default:return JSON.stringify(s)}}function Nf(s){
switch(s){case gi:return"byte-order-mark";case yi:return"doc-mode";case bi:return"flow-error-end";case Si:return"scalar";case"---":return"doc-start";case"...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(s[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}D.createScalarToken=mi.createScalarToken;D.resolveAsScalar=mi.resolveAsScalar;
D.setScalarValue=mi.setScalarValue;D.stringify=bf.stringify;D.visit=Sf.visit;D.BOM=gi;D.DOCUMENT=yi;D.FLOW_END=bi;D.SCALAR=Si;D.isCollection=wf;D.isScalar=vf;D.prettyToken=kf;D.tokenType=Nf});var ki=y(ra=>{"use strict";f();var Qe=Yt();function j(s){switch(s){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}var na=new Set("0123456789ABCDEFabcdef"),Af=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),Vt=new Set(",[]{}"),
qf=new Set(` ,[]{}
\r	`),wi=s=>!s||qf.has(s),vi=class{constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=0,this.indentNext=0,this.indentValue=0,this.
lineEndPos=null,this.next=null,this.pos=0}*lex(e,t=!1){if(e){if(typeof e!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+e:e,this.lineEndPos=null}this.atEnd=!t;
let i=this.next??"stream";for(;i&&(t||this.hasChars(1));)i=yield*this.parseNext(i)}atLineEnd(){let e=this.pos,t=this.buffer[e];for(;t===" "||t==="	";)t=this.buffer[++e];return!t||t==="#"||t===`
`?!0:t==="\r"?this.buffer[e+1]===`
`:!1}charAt(e){return this.buffer[this.pos+e]}continueScalar(e){let t=this.buffer[e];if(this.indentNext>0){let i=0;for(;t===" ";)t=this.buffer[++i+e];if(t==="\r"){let n=this.buffer[i+e+1];if(n===`
`||!n&&!this.atEnd)return e+i+1}return t===`
`||i>=this.indentNext||!t&&!this.atEnd?e+i:-1}if(t==="-"||t==="."){let i=this.buffer.substr(e,3);if((i==="---"||i==="...")&&j(this.buffer[e+3]))return-1}return e}getLine(){let e=this.lineEndPos;return(typeof e!=
"number"||e!==-1&&e<this.pos)&&(e=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=e),e===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[e-1]==="\r"&&(e-=1),this.buffer.substring(this.pos,e))}hasChars(e){return this.pos+e<=this.buffer.length}setNext(e){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=e,null}peek(e){return this.buffer.substr(this.pos,e)}*parseNext(e){switch(e){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let e=this.getLine();
if(e===null)return this.setNext("stream");if(e[0]===Qe.BOM&&(yield*this.pushCount(1),e=e.substring(1)),e[0]==="%"){let t=e.length,i=e.indexOf("#");for(;i!==-1;){let r=e[i-1];if(r===" "||r==="	"){t=i-1;
break}else i=e.indexOf("#",i+1)}for(;;){let r=e[t-1];if(r===" "||r==="	")t-=1;else break}let n=(yield*this.pushCount(t))+(yield*this.pushSpaces(!0));return yield*this.pushCount(e.length-n),this.pushNewline(),
"stream"}if(this.atLineEnd()){let t=yield*this.pushSpaces(!0);return yield*this.pushCount(e.length-t),yield*this.pushNewline(),"stream"}return yield Qe.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
let e=this.charAt(0);if(!e&&!this.atEnd)return this.setNext("line-start");if(e==="-"||e==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");let t=this.peek(3);if((t==="---"||t===
"...")&&j(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,t==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!j(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){let[e,t]=this.peek(2);if(!t&&!this.atEnd)return this.setNext("block-start");if((e==="-"||e==="?"||
e===":")&&j(t)){let i=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=i,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);let e=this.getLine();if(e===null)return this.setNext("doc");let t=yield*this.pushIndicators();switch(e[t]){case"#":yield*this.pushCount(e.length-t);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(wi),"do\
c";case'"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return t+=yield*this.parseBlockScalarHeader(),t+=yield*this.pushSpaces(!0),yield*this.pushCount(e.length-t),yield*this.pushNewline(),
yield*this.parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let e,t,i=-1;do e=yield*this.pushNewline(),e>0?(t=yield*this.pushSpaces(!1),this.indentValue=i=t):t=0,
t+=yield*this.pushSpaces(!0);while(e+t>0);let n=this.getLine();if(n===null)return this.setNext("flow");if((i!==-1&&i<this.indentNext&&n[0]!=="#"||i===0&&(n.startsWith("---")||n.startsWith("..."))&&j(n[3]))&&
!(i===this.indentNext-1&&this.flowLevel===1&&(n[0]==="]"||n[0]==="}")))return this.flowLevel=0,yield Qe.FLOW_END,yield*this.parseLineStart();let r=0;for(;n[r]===",";)r+=yield*this.pushCount(1),r+=yield*this.
pushSpaces(!0),this.flowKey=!1;switch(r+=yield*this.pushIndicators(),n[r]){case void 0:return"flow";case"#":return yield*this.pushCount(n.length-r),"flow";case"{":case"[":return yield*this.pushCount(1),
this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(wi),"flow";case'\
"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{let a=this.charAt(1);if(this.flowKey||j(a)||a===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(!0),"\
flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){let e=this.charAt(0),t=this.buffer.indexOf(e,this.pos+1);if(e==="'")for(;t!==-1&&this.buffer[t+1]==="'";)t=this.
buffer.indexOf("'",t+2);else for(;t!==-1;){let r=0;for(;this.buffer[t-1-r]==="\\";)r+=1;if(r%2===0)break;t=this.buffer.indexOf('"',t+1)}let i=this.buffer.substring(0,t),n=i.indexOf(`
`,this.pos);if(n!==-1){for(;n!==-1;){let r=this.continueScalar(n+1);if(r===-1)break;n=i.indexOf(`
`,r)}n!==-1&&(t=n-(i[n-1]==="\r"?2:1))}if(t===-1){if(!this.atEnd)return this.setNext("quoted-scalar");t=this.buffer.length}return yield*this.pushToIndex(t+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let e=this.pos;for(;;){let t=this.buffer[++e];if(t==="+")this.blockScalarKeep=!0;else if(t>"0"&&t<="9")this.blockScalarIndent=Number(t)-1;else if(t!==
"-")break}return yield*this.pushUntil(t=>j(t)||t==="#")}*parseBlockScalar(){let e=this.pos-1,t=0,i;e:for(let r=this.pos;i=this.buffer[r];++r)switch(i){case" ":t+=1;break;case`
`:e=r,t=0;break;case"\r":{let a=this.buffer[r+1];if(!a&&!this.atEnd)return this.setNext("block-scalar");if(a===`
`)break}default:break e}if(!i&&!this.atEnd)return this.setNext("block-scalar");if(t>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=t:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{let r=this.continueScalar(e+1);if(r===-1)break;e=this.buffer.indexOf(`
`,r)}while(e!==-1);if(e===-1){if(!this.atEnd)return this.setNext("block-scalar");e=this.buffer.length}}let n=e+1;for(i=this.buffer[n];i===" ";)i=this.buffer[++n];if(i==="	"){for(;i==="	"||i===" "||i===
"\r"||i===`
`;)i=this.buffer[++n];e=n-1}else if(!this.blockScalarKeep)do{let r=e-1,a=this.buffer[r];a==="\r"&&(a=this.buffer[--r]);let o=r;for(;a===" ";)a=this.buffer[--r];if(a===`
`&&r>=this.pos&&r+1+t>o)e=r;else break}while(!0);return yield Qe.SCALAR,yield*this.pushToIndex(e+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){let e=this.flowLevel>0,t=this.pos-1,i=this.pos-1,
n;for(;n=this.buffer[++i];)if(n===":"){let r=this.buffer[i+1];if(j(r)||e&&Vt.has(r))break;t=i}else if(j(n)){let r=this.buffer[i+1];if(n==="\r"&&(r===`
`?(i+=1,n=`
`,r=this.buffer[i+1]):t=i),r==="#"||e&&Vt.has(r))break;if(n===`
`){let a=this.continueScalar(i+1);if(a===-1)break;i=Math.max(i,a-2)}}else{if(e&&Vt.has(n))break;t=i}return!n&&!this.atEnd?this.setNext("plain-scalar"):(yield Qe.SCALAR,yield*this.pushToIndex(t+1,!0),e?
"flow":"doc")}*pushCount(e){return e>0?(yield this.buffer.substr(this.pos,e),this.pos+=e,e):0}*pushToIndex(e,t){let i=this.buffer.slice(this.pos,e);return i?(yield i,this.pos+=i.length,i.length):(t&&(yield""),
0)}*pushIndicators(){let e=0;e:for(;;){switch(this.charAt(0)){case"!":e+=yield*this.pushTag(),e+=yield*this.pushSpaces(!0);continue e;case"&":e+=yield*this.pushUntil(wi),e+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{let t=this.flowLevel>0,i=this.charAt(1);if(j(i)||t&&Vt.has(i)){t?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,e+=yield*this.pushCount(1),e+=yield*this.pushSpaces(
!0);continue e}}}break e}return e}*pushTag(){if(this.charAt(1)==="<"){let e=this.pos+2,t=this.buffer[e];for(;!j(t)&&t!==">";)t=this.buffer[++e];return yield*this.pushToIndex(t===">"?e+1:e,!1)}else{let e=this.
pos+1,t=this.buffer[e];for(;t;)if(Af.has(t))t=this.buffer[++e];else if(t==="%"&&na.has(this.buffer[e+1])&&na.has(this.buffer[e+2]))t=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
let e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let t=this.pos-1,i;do i=this.buffer[++t];while(i===" "||e&&i==="	");let n=t-this.pos;return n>0&&(yield this.buffer.substr(this.pos,n),this.pos=t),n}*pushUntil(e){
let t=this.pos,i=this.buffer[t];for(;!e(i);)i=this.buffer[++t];return yield*this.pushToIndex(t,!1)}};ra.Lexer=vi});var Ai=y(aa=>{"use strict";f();var Ni=class{constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{let t=0,i=this.lineStarts.length;for(;t<i;){let r=t+i>>1;this.lineStarts[r]<
e?t=r+1:i=r}if(this.lineStarts[t]===e)return{line:t+1,col:1};if(t===0)return{line:0,col:e};let n=this.lineStarts[t-1];return{line:t,col:e-n+1}}}};aa.LineCounter=Ni});var Oi=y(ua=>{"use strict";f();var Of=He("process"),oa=Yt(),Lf=ki();function Z(s,e){for(let t=0;t<s.length;++t)if(s[t].type===e)return!0;return!1}function la(s){for(let e=0;e<s.length;++e)switch(s[e].
type){case"space":case"comment":case"newline":break;default:return e}return-1}function fa(s){switch(s?.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"flow-co\
llection":return!0;default:return!1}}function Jt(s){switch(s.type){case"document":return s.start;case"block-map":{let e=s.items[s.items.length-1];return e.sep??e.start}case"block-seq":return s.items[s.
items.length-1].start;default:return[]}}function be(s){if(s.length===0)return[];let e=s.length;e:for(;--e>=0;)switch(s[e].type){case"doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item\
-ind":case"newline":break e}for(;s[++e]?.type==="space";);return s.splice(e,s.length)}function Qt(s,e){if(e.length<1e5)Array.prototype.push.apply(s,e);else for(let t=0;t<e.length;++t)s.push(e[t])}function ca(s){
if(s.start.type==="flow-seq-start")for(let e of s.items)e.sep&&!e.value&&!Z(e.start,"explicit-key-ind")&&!Z(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,fa(e.value)?e.value.end?Qt(e.value.
end,e.sep):e.value.end=e.sep:Qt(e.start,e.sep),delete e.sep)}var qi=class{constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.
type="",this.lexer=new Lf.Lexer,this.onNewLine=e}*parse(e,t=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let i of this.lexer.lex(e,t))yield*this.next(i);t||(yield*this.end())}*next(e){if(this.
source=e,Of.env.LOG_TOKENS&&console.log("|",oa.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}let t=oa.tokenType(e);if(t)if(t==="scalar")this.atNewLine=
!1,this.atScalar=!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":
this.atNewLine&&e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":
return;default:this.atNewLine=!1}this.offset+=e.length}else{let i=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:i,source:e}),this.offset+=e.length}}*end(){for(;this.
stack.length>0;)yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){let e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-e\
nd"){for(;this.stack.length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();switch(e.type){case"document":return yield*this.
document(e);case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.blockScalar(e);case"block-map":return yield*this.
blockMap(e);case"block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.documentEnd(e)}yield*this.pop()}peek(e){return this.
stack[this.stack.length-e]}*pop(e){let t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.length===0)yield t;else{let i=this.
peek(1);switch(t.type==="block-scalar"?t.indent="indent"in i?i.indent:0:t.type==="flow-collection"&&i.type==="document"&&(t.indent=0),t.type==="flow-collection"&&ca(t),i.type){case"document":i.value=t;
break;case"block-scalar":i.props.push(t);break;case"block-map":{let n=i.items[i.items.length-1];if(n.value){i.items.push({start:[],key:t,sep:[]}),this.onKeyLine=!0;return}else if(n.sep)n.value=t;else{
Object.assign(n,{key:t,sep:[]}),this.onKeyLine=!n.explicitKey;return}break}case"block-seq":{let n=i.items[i.items.length-1];n.value?i.items.push({start:[],value:t}):n.value=t;break}case"flow-collectio\
n":{let n=i.items[i.items.length-1];!n||n.value?i.items.push({start:[],key:t,sep:[]}):n.sep?n.value=t:Object.assign(n,{key:t,sep:[]});return}default:yield*this.pop(),yield*this.pop(t)}if((i.type==="do\
cument"||i.type==="block-map"||i.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){let n=t.items[t.items.length-1];n&&!n.sep&&!n.value&&n.start.length>0&&la(n.start)===-1&&(t.indent===
0||n.start.every(r=>r.type!=="comment"||r.indent<t.indent))&&(i.type==="document"?i.end=n.start:i.items.push({start:n.start}),t.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{
type:"directive",offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{let e={type:"\
document",offset:this.offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token i\
n YAML stream`,source:this.source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{la(e.start)!==-1?(yield*this.pop(),yield*this.step()):e.start.push(this.sourceToken);
return}case"anchor":case"tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}let t=this.startBlockValue(e);t?this.stack.push(t):yield{type:"error",offset:this.offset,message:`\
Unexpected ${this.type} token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){let t=Jt(this.peek(2)),i=be(t),n;e.end?(n=e.end,n.push(this.sourceToken),delete e.end):n=
[this.sourceToken];let r={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:i,key:e,sep:n}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=r}else yield*this.lineEnd(e)}*blockScalar(e){
switch(this.type){case"space":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=0,this.onNewLine){let t=this.source.indexOf(
`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){let t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){let i="end"in t.value?
t.value.end:void 0;(Array.isArray(i)?i[i.length-1]:void 0)?.type==="comment"?i?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(this.
sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){let n=e.items[e.
items.length-2]?.value?.end;if(Array.isArray(n)){Qt(n,t.start),n.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){let i=!this.onKeyLine&&this.
indent===e.indent,n=i&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind",r=[];if(n&&t.sep&&!t.value){let a=[];for(let o=0;o<t.sep.length;++o){let l=t.sep[o];switch(l.type){case"newline":a.push(o);break;case"\
space":break;case"comment":l.indent>e.indent&&(a.length=0);break;default:a.length=0}}a.length>=2&&(r=t.sep.splice(a[1]))}switch(this.type){case"anchor":case"tag":n||t.value?(r.push(this.sourceToken),e.
items.push({start:r}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),t.explicitKey=
!0):n||t.value?(r.push(this.sourceToken),e.items.push({start:r,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:!0}]}),
this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(Z(t.sep,"map-value-ind"))this.stack.push({type:"block\
-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]});else if(fa(t.key)&&!Z(t.sep,"newline")){let a=be(t.start),o=t.key,l=t.sep;l.push(this.sourceToken),delete t.
key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:a,key:o,sep:l}]})}else r.length>0?t.sep=t.sep.concat(r,this.sourceToken):t.sep.push(this.sourceToken);else if(Z(
t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{let a=be(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:a,key:null,sep:[this.
sourceToken]}]})}else t.sep?t.value||n?e.items.push({start:r,key:null,sep:[this.sourceToken]}):Z(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{
start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":{let a=this.flowScalar(this.type);n||t.value?(e.items.push({start:r,key:a,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(a):(Object.assign(t,{key:a,sep:[]}),this.onKeyLine=!0);
return}default:{let a=this.startBlockValue(e);if(a){if(a.type==="block-seq"){if(!t.explicitKey&&t.sep&&!Z(t.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected block-se\
q-ind on same line with key",source:this.source});return}}else i&&e.items.push({start:r});this.stack.push(a);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){let t=e.items[e.items.length-
1];switch(this.type){case"newline":if(t.value){let i="end"in t.value?t.value.end:void 0;(Array.isArray(i)?i[i.length-1]:void 0)?.type==="comment"?i?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else
t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,e.indent)){let n=e.items[e.items.length-2]?.value?.
end;if(Array.isArray(n)){Qt(n,t.start),n.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":if(t.value||this.indent<=e.indent)break;t.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||Z(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return}if(this.indent>
e.indent){let i=this.startBlockValue(e);if(i){this.stack.push(i);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){let t=e.items[e.items.length-1];if(this.type==="flow-error-end"){let i;do
yield*this.pop(),i=this.peek(1);while(i?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!t||t.sep?e.items.push({start:[this.sourceToken]}):t.start.
push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let n=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],key:n,sep:[]}):t.sep?this.stack.push(n):Object.assign(t,{
key:n,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}let i=this.startBlockValue(e);i?this.stack.push(i):(yield*this.pop(),yield*this.step())}else{let i=this.
peek(2);if(i.type==="block-map"&&(this.type==="map-value-ind"&&i.indent===e.indent||this.type==="newline"&&!i.items[i.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&i.type!=="flow-collection"){let n=Jt(i),r=be(n);ca(e);let a=e.end.splice(1,e.end.length);a.push(this.sourceToken);let o={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,
sep:a}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=o}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let t=Jt(e),i=be(t);return i.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:i,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let t=Jt(e),i=be(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:i,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(i=>i.type==="newline"||i.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};ua.Parser=qi});var ga=y(Ge=>{"use strict";f();var ha=hi(),Ef=je(),We=Ue(),Tf=fs(),Cf=L(),If=Ai(),da=Oi();function pa(s){let e=s.prettyErrors!==!1;return{lineCounter:s.lineCounter||e&&new If.LineCounter||null,prettyErrors:e}}
function Pf(s,e={}){let{lineCounter:t,prettyErrors:i}=pa(e),n=new da.Parser(t?.addNewLine),r=new ha.Composer(e),a=Array.from(r.compose(n.parse(s)));if(i&&t)for(let o of a)o.errors.forEach(We.prettifyError(
s,t)),o.warnings.forEach(We.prettifyError(s,t));return a.length>0?a:Object.assign([],{empty:!0},r.streamInfo())}function ma(s,e={}){let{lineCounter:t,prettyErrors:i}=pa(e),n=new da.Parser(t?.addNewLine),
r=new ha.Composer(e),a=null;for(let o of r.compose(n.parse(s),!0,s.length))if(!a)a=o;else if(a.options.logLevel!=="silent"){a.errors.push(new We.YAMLParseError(o.range.slice(0,2),"MULTIPLE_DOCS","Sour\
ce contains multiple documents; please use YAML.parseAllDocuments()"));break}return i&&t&&(a.errors.forEach(We.prettifyError(s,t)),a.warnings.forEach(We.prettifyError(s,t))),a}function Mf(s,e,t){let i;
typeof e=="function"?i=e:t===void 0&&e&&typeof e=="object"&&(t=e);let n=ma(s,t);if(!n)return null;if(n.warnings.forEach(r=>Tf.warn(n.options.logLevel,r)),n.errors.length>0){if(n.options.logLevel!=="si\
lent")throw n.errors[0];n.errors=[]}return n.toJS(Object.assign({reviver:i},t))}function _f(s,e,t){let i=null;if(typeof e=="function"||Array.isArray(e)?i=e:t===void 0&&e&&(t=e),typeof t=="string"&&(t=
t.length),typeof t=="number"){let n=Math.round(t);t=n<1?void 0:n>8?{indent:8}:{indent:n}}if(s===void 0){let{keepUndefined:n}=t??e??{};if(!n)return}return Cf.isDocument(s)&&!i?s.toString(t):new Ef.Document(
s,i,t).toString(t)}Ge.parse=Mf;Ge.parseAllDocuments=Pf;Ge.parseDocument=ma;Ge.stringify=_f});var Wf=y(E=>{"use strict";f();var $f=hi(),Df=je(),Bf=Qs(),Li=Ue(),Kf=Ne(),ee=L(),jf=H(),Ff=C(),Rf=x(),Uf=z(),Yf=Yt(),Vf=ki(),Jf=Ai(),Qf=Oi(),Wt=ga(),ya=Se();E.Composer=$f.Composer;E.Document=Df.Document;
E.Schema=Bf.Schema;E.YAMLError=Li.YAMLError;E.YAMLParseError=Li.YAMLParseError;E.YAMLWarning=Li.YAMLWarning;E.Alias=Kf.Alias;E.isAlias=ee.isAlias;E.isCollection=ee.isCollection;E.isDocument=ee.isDocument;
E.isMap=ee.isMap;E.isNode=ee.isNode;E.isPair=ee.isPair;E.isScalar=ee.isScalar;E.isSeq=ee.isSeq;E.Pair=jf.Pair;E.Scalar=Ff.Scalar;E.YAMLMap=Rf.YAMLMap;E.YAMLSeq=Uf.YAMLSeq;E.CST=Yf;E.Lexer=Vf.Lexer;E.LineCounter=
Jf.LineCounter;E.Parser=Qf.Parser;E.parse=Wt.parse;E.parseAllDocuments=Wt.parseAllDocuments;E.parseDocument=Wt.parseDocument;E.stringify=Wt.stringify;E.visit=ya.visit;E.visitAsync=ya.visitAsync});export{Wf as a};
