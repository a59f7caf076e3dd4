import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as xt}from"./chunk-5TXCSNY4.js";import{a as ht,b as ot}from"./chunk-TULK65XX.js";import{a as l,b as v,c as _,d as mt,e as et,f as lt}from"./chunk-HH2CFEI3.js";import{a as u,
b as R,d as C,e as U,f as H,g as D,h as ft,i as O,j as M,k as dt,l as L,n as j,o as T,p as P,q as A,r as G,s as I,t as ut,u as gt,v as V,w as X,x as J}from"./chunk-3BEE4O7J.js";import{g as bt}from"./chunk-AGUO64IP.js";
import{b as nt}from"./chunk-2TRLUTAP.js";import{c as g}from"./chunk-CWOERFVN.js";import{b as pt}from"./chunk-BE6MSWIN.js";import{f as N,h as S,l as w}from"./chunk-7PBP4XMT.js";
import{c as Vt,e as Xt,g as f}from"./chunk-AQ5TVWEY.js";var Tt=Vt((ze,at)=>{f();var tt=process||{},Dt=tt.argv||[],Z=tt.env||{},kn=!(Z.NO_COLOR||Dt.includes("--no-color"))&&(!!Z.FORCE_COLOR||Dt.includes("--color")||tt.platform==="win32"||(tt.stdout||{}).isTTY&&
Z.TERM!=="dumb"||!!Z.CI),jn=(t,n,o=t)=>i=>{let r=""+i,e=r.indexOf(n,t.length);return~e?t+Bn(r,n,o,e)+n:t+r+n},Bn=(t,n,o,i)=>{let r="",e=0;do r+=t.substring(e,i)+o,e=i+n.length,i=t.indexOf(n,e);while(~i);
return r+t.substring(e)},Mt=(t=kn)=>{let n=t?jn:()=>String;return{isColorSupported:t,reset:n("\x1B[0m","\x1B[0m"),bold:n("\x1B[1m","\x1B[22m","\x1B[22m\x1B[1m"),dim:n("\x1B[2m","\x1B[22m","\x1B[22m\x1B[2m"),
italic:n("\x1B[3m","\x1B[23m"),underline:n("\x1B[4m","\x1B[24m"),inverse:n("\x1B[7m","\x1B[27m"),hidden:n("\x1B[8m","\x1B[28m"),strikethrough:n("\x1B[9m","\x1B[29m"),black:n("\x1B[30m","\x1B[39m"),red:n(
"\x1B[31m","\x1B[39m"),green:n("\x1B[32m","\x1B[39m"),yellow:n("\x1B[33m","\x1B[39m"),blue:n("\x1B[34m","\x1B[39m"),magenta:n("\x1B[35m","\x1B[39m"),cyan:n("\x1B[36m","\x1B[39m"),white:n("\x1B[37m","\x1B\
[39m"),gray:n("\x1B[90m","\x1B[39m"),bgBlack:n("\x1B[40m","\x1B[49m"),bgRed:n("\x1B[41m","\x1B[49m"),bgGreen:n("\x1B[42m","\x1B[49m"),bgYellow:n("\x1B[43m","\x1B[49m"),bgBlue:n("\x1B[44m","\x1B[49m"),
bgMagenta:n("\x1B[45m","\x1B[49m"),bgCyan:n("\x1B[46m","\x1B[49m"),bgWhite:n("\x1B[47m","\x1B[49m"),blackBright:n("\x1B[90m","\x1B[39m"),redBright:n("\x1B[91m","\x1B[39m"),greenBright:n("\x1B[92m","\x1B[\
39m"),yellowBright:n("\x1B[93m","\x1B[39m"),blueBright:n("\x1B[94m","\x1B[39m"),magentaBright:n("\x1B[95m","\x1B[39m"),cyanBright:n("\x1B[96m","\x1B[39m"),whiteBright:n("\x1B[97m","\x1B[39m"),bgBlackBright:n(
"\x1B[100m","\x1B[49m"),bgRedBright:n("\x1B[101m","\x1B[49m"),bgGreenBright:n("\x1B[102m","\x1B[49m"),bgYellowBright:n("\x1B[103m","\x1B[49m"),bgBlueBright:n("\x1B[104m","\x1B[49m"),bgMagentaBright:n(
"\x1B[105m","\x1B[49m"),bgCyanBright:n("\x1B[106m","\x1B[49m"),bgWhiteBright:n("\x1B[107m","\x1B[49m")}};at.exports=Mt();at.exports.createColors=Mt});f();f();var $t={id:({id:t})=>t,rule:({rule:t})=>t,level:({level:t})=>t,state:({state:t})=>t,blocking:({blocking:t})=>t,confidence:({confidence:t})=>t,name:({name:t})=>t,path:({anchor:t})=>t.path,line:({anchor:t})=>t.
line,message:({message:t})=>t,remedy:({remedy:t})=>t},Jt=/(?<=^|[;\t])(?=(?:[^\S\t]|")*[=+\-@＝＋－＠])/g;function wt({findings:t}){let n=t.map(o=>Object.values($t).map(i=>qt(i(o))));return[Object.
keys($t),...n].map(o=>`${o.join(",")}
`).join("")}function qt(t){return typeof t!="string"?String(t):`"${l(t).replace(Jt,"'").replaceAll('"','""')}"`}f();var Yt={error:"major",warning:"minor",note:"info"};function Ot({findings:t}){return v(t.map(zt))}function zt({id:t,rule:n,level:o,blocking:i,message:r,remedy:e,anchor:s}){return{description:l(`${r} ${e}`),
check_name:n,fingerprint:t,severity:i?"blocker":Yt[o],location:{path:s.path,lines:{begin:s.line}}}}f();function yt(t){let n=R(t),o=n.length>0?n.flatMap(Kt):[`<testcase classname="stitchgate" name="${E(j(t))}"/>`],i=n.filter(({blocking:e})=>e).length,r=`name="stitchgate" tests="${n.length||1}" failures=\
"${i}" errors="0"`;return['<?xml version="1.0" encoding="UTF-8"?>',`<testsuites ${r}>`,`  <testsuite ${r}>`,...o.map(e=>`    ${e}`),"  </testsuite>","</testsuites>",""].join(`
`)}function Kt(t){let{id:n,rule:o,name:i,level:r,message:e,remedy:s,anchor:c,chain:a,blocking:m}=t,d=a.map($=>`${g($)} ${$.note}`),p=[`${r}: ${e}`,s,T(t),...d].filter(w).map(E).join("&#10;"),y=`file="${E(
c.path)}" line="${c.line}"`;return[`<testcase classname="stitchgate.${E(o)}" name="${E(i)} (${n})" ${y}>`,m?`  <failure type="${E(o)}" message="${E(e)}">${p}</failure>`:`  <system-out>${p}</system-out\
>`,"</testcase>"]}function E(t){return l(t).replace(/[\ufffe\uffff]/g,"\uFFFD").replace(/[&<>"]/g,n=>`&#${n.charCodeAt(0)};`)}f();f();function q(t,n){let o=ft(t,n).sort((r,e)=>+(e.change==="removed")-+(r.change==="removed")).map(r=>({changes:[r],dependents:Qt(r)}));return[...N(o,({dependents:r})=>r.map(e=>`${St(e)} ${e.confidence}`).
join(`
`)).values()].map(([r,...e])=>({changes:[...r.changes,...e.flatMap(({changes:s})=>s)],dependents:r.dependents}))}function B({id:t,type:n}){return n==="file"?"file":bt(t)}function Qt({downstream:t}){let n=s=>new Set(
s.map(g)),o=n(t.filter(({type:s})=>s==="file")),i=n(t.filter(({type:s})=>s!=="file")),r=t.filter(s=>s.type!=="file"||!i.has(g(s))),e=s=>o.has(g(s))?s.type==="file"?2:0:s.type==="deployment"?1:3;return S(
r,St).sort((s,c)=>e(s)-e(c))}function St(t){return`${B(t)} ${g(t)}`}f();f();var Zt=250;function it(t){return new TextEncoder().encode(t).length}function Rt(t,n){let o=t.filter(({blocks:e})=>e.length>0),i=n-o.length*Zt,r=e=>(i-=it(`${e}

`))>=0;return o.map(e=>tn(e,e.blocks.slice(0,e.limit).filter(r)))}function tn({title:t,blocks:n,noun:o,list:i,fold:r},e){let s=n.length-e.length,c=`_${L(s,`more ${o}`)} left out for length. The JSON r\
eport lists everything._`,a=[e.join(i?`
`:`

`),s>0?c:""].filter(Boolean);return[t,...r?[W(r,a)]:a].filter(Boolean).join(`

`)}function W(t,n){return[`<details><summary>${t}</summary>`,...n,"</details>"].join(`

`)}var Y={boxes:20,arrows:30,caption:56},nn=8,en="#bf8700",on="#d1242f",F=t=>ot(t).join(`
`),Lt=({from:t,to:n})=>`${F(t)}
${F(n)}`;function Ft(t,n){if(t.mode==="scan")return;let o=sn(rn(t,n)),i=[],r=0;for(let a of o){let m=S([...i,...a],Lt);m.length>Y.arrows||rt(m).length>Y.boxes||(i=m,r++)}if(r===0)return;let e=r<o.length?
[`_${L(o.length-r,"more link")} not drawn._`]:[],s=[["```mermaid",...an(i),"```"].join(`
`),...e];return rt(i).length>nn?W("Diagram: from the change to its consumers",s):s.join(`

`)}function rn(t,n){let o=new ht,i=D(n);for(let r of t.blastRadius)o.addImpact({...r,downstream:r.downstream.filter(({band:e})=>i.includes(e))});for(let r of R(t))o.addFinding(r);return o}function sn({
nodes:t,edges:n}){let o=N(n,({from:a})=>a),i=new Map(t.filter(({state:a})=>a).map(a=>[a,void 0]));for(let a of i.keys())for(let m of o.get(a)??[])i.has(m.to)||i.set(m.to,m);let r=a=>{let m=[a];for(let d=i.
get(a.from);d&&m.length<=Y.boxes;d=i.get(d.from))m.unshift(d);return m},e=n.filter(({finding:a})=>a),s=(e.length>0?e:n).filter(({from:a,to:m})=>F(a)!==F(m)),c=({finding:a,to:m})=>Number(a?.blocking??m.
type==="file");return S(s,Lt).sort((a,m)=>c(m)-c(a)).map(r)}function rt(t){return S(t.flatMap(({from:n,to:o})=>[n,o]),F)}function an(t){let n=rt(t),o=c=>`n${n.findIndex(a=>F(a)===F(c))}`,i=c=>{let[a,m]=ot(
c).map(b=>xt(mt(b,Y.caption))),d=[c.state?`${a??""} #40;${c.state}#41;`:a,m].filter(Boolean);return`${o(c)}["${d.join("<br>")}"]${c.state?":::changed":""}`},r=({from:c,to:a,confidence:m,finding:d})=>{
let p=[d&&!t.some($=>$.finding&&F($.from)===F(a))?"breaks":void 0,m<1?m.toFixed(2):void 0].filter(w),y=(m<1?"-.->":"-->")+(p.length>0?`|"${p.join(", ")}"|`:"");return`${o(c)} ${y} ${o(a)}`},e=t.flatMap(
({finding:c},a)=>c?[a]:[]);return["flowchart LR",...[...n.map(i),...t.map(r),`classDef changed stroke:${en},stroke-width:3px`,...e.length>0?[`linkStyle ${e.join()} stroke:${on},stroke-width:2px`]:[]].
map(c=>`  ${c}`)]}f();var cn=/(?:`[^`]*`|\S)+/g,mn=/^([("]?)(.+?)((?:'s)?[)",.;:?]{0,3})$/,ln=/^(?![a-f\d]{7,}$)(?:[a-z]+(?:['-][a-z]+)*|\d+(?:\.\d+)?|×)$/i;function x(t){return l(t).trim().replace(cn,fn)}function fn(t){let[
,n="",o=t,i=""]=mn.exec(t)??[];return ln.test(o)?t:n+kt(/^`([^`]+)`$/.exec(o)?.[1]??o)+i}function k(t){return kt(l(t)||" ")}function kt(t){return`\`${t.replace(/`/g,et)}\``}function st(t){return["```",
...t.trimEnd().split(`
`).map(l).map(o=>o.replace(/`(?=``)/g,et)),"```"].join(`
`)}var pn={block:"\u26D4",warn:"\u26A0\uFE0F",pass:"\u2705"},dn={error:"Error",warning:"Warning",note:"Note"},un=10;function jt(t,n={}){let{category:o,showLow:i,maxBytes:r=1/0}=n,e=o?`Stitchgate (${k(o)}\
)`:"Stitchgate",s=`## ${pn[t.verdict]} ${e} \xB7 ${j(t)}`,c=gt(t),a=`<sub>${[...J(t,i),c].filter(w).join(" ")}</sub>
`,m=r-it(`${s}

${a}`);return[s,...Rt(gn(t,n),m),a].join(`

`)}function gn(t,n){let o=t.notices.filter(({kind:e})=>e==="policy"),i=t.notices.filter(({kind:e})=>e!=="policy"&&e!=="store");return[{noun:"store notice",blocks:t.notices.filter(({kind:e})=>e==="stor\
e").map(({message:e})=>`> [!CAUTION]
> ${x(e)}`)},{noun:"policy notice",blocks:o.map(({message:e})=>`> [!WARNING]
> **The gate's rules changed.** ${x(e)}`)},{noun:"finding",blocks:R(t).map(e=>bn(e,n))},{noun:"diagram",blocks:[Ft(t,n.showLow)].filter(w)},{title:"### Not fully analysed",noun:"file",list:!0,limit:u.
files,blocks:C(t).map(({path:e,reason:s})=>`- ${k(e)}: ${x(s)}`)},...D(n.showLow).map(e=>xn(e,q(e,t),n)),{title:"### Notices",noun:"notice",list:!0,blocks:i.map(({message:e})=>`- ${x(e)}`)}]}function bn(t,n){
let{level:o,message:i,snippet:r}=t,e=U(t),s=e.path.length>dt&&i.includes(e.path),c=z(e,n,s?{...e,path:pt(e.path)}:e),a=A(t);return[[`**${dn[o]}** at ${c}: ${x(i)}`,`**Fix:** ${x(P(t))}`,...a?[x(a)]:[],
...V(t).map(d=>`**Doubt:** ${x(d)}`)].join(`\\
`),...r?[st(r)]:[],W("Evidence",hn(t,n))].join(`

`)}function hn(t,n){let o=(r,e)=>`At ${z(r,n)}: ${x(e)}`,i=[...M(t).map(r=>o(r,r.note)),...O(H(t),u.locations,r=>o(r,G(r,t)))];return[`Rule ${k(t.rule)}, ${x(X(t))}.`,...i.length>0?[i.map(r=>`- ${r}`).
join(`
`)]:[],...t.suppress?["If this is wrong, suppress it:",st(t.suppress)]:[]]}function xn(t,n,o){let i=c=>{let a=c.confidence<1?` (${c.confidence.toFixed(2)})`:"";return`${c.type==="file"?"file":`${k(B(c))}\
 at`} ${z(c,o)}${a}`},r=c=>`${k(B(c))} ${c.change} at ${z(c,o)}`,e=n.map(({changes:c,dependents:a})=>[`- ${O(c,u.alike,r).join(", ")}`,...O(a,u.downstream,i)].join(`
  - `)),s=e.join(`
`).split(`
`).length>un;return{title:`### Blast radius: ${t.toUpperCase()} confidence`,noun:"change",list:!0,limit:u.impacts,fold:s?`What depends on ${L(n.flatMap(({changes:c})=>c).length,"change")}`:void 0,blocks:e}}
function z(t,n,o=t){let i=k(g(o)),r=ut(t,n);return(r?`[${i}](${r})`:i)+(t.side==="base"?" (base)":"")}f();f();var $n=100;function Bt(t){let{id:n,rule:o,level:i,anchor:r,name:e,state:s,confidence:c,doubts:a,band:m,blocking:d,score:b}=t,p=wn(t),y=M(t).map($=>yn($,r));return{ruleId:o,level:i,message:{text:On(t,p)},
locations:[{physicalLocation:vt(r)}],partialFingerprints:{primaryLocationLineHash:`${n}:1`},relatedLocations:p.map(($,Gt)=>({id:Gt+1,...K($,$.role)})),codeFlows:y.length>0?[{threadFlows:[{locations:y}]}]:
void 0,properties:{name:e,state:s,confidence:c,doubts:a,band:m,blocking:d,score:b,suppress:t.suppress}}}function Q(t){return Et(x(t))}function Et(t){return t.replace(/[\\[\]]/g,"\\$&").replace(/[{}]/g,
"$&$&")}function wn({locations:t,anchor:n}){let o=t.filter(i=>i.side!=="base"&&i.repo===void 0&&g(i)!==g(n));return S(o,g).slice(0,$n)}function On(t,n){let o=[t.message,t.remedy,T(t),A(t)],i=n.slice(0,
u.locations).map((e,s)=>`[${Et(k(g(e)))}](${s+1})`),r=o.filter(w).map(Q).join(" ");return i.length>0?`${r} See ${i.join(", ")}.`:r}function yn(t,n){return t.repo!==void 0?{location:K(n,`At \`${g(t)}\`:\
 ${t.note}`)}:t.side!=="base"?{location:K(t,t.note)}:{location:K(n,`Before this change, at \`${g(t)}\`: ${t.note}`)}}function K(t,n){return{physicalLocation:vt(t),message:{text:Q(n)}}}function vt({path:t,
line:n}){let o=Math.max(n,1);return{artifactLocation:{uri:lt(t)},region:{startLine:o,endLine:o}}}var Sn=5e3,Nt=1024;function Ct(t,{category:n,maxResults:o=Sn}={}){let i=t.findings.filter(Rn),r=i.slice(0,o),e=S(t.rules,({id:m})=>m).map(Ln),s=Fn(t,i.length-r.length),a={$schema:"https://json.schemas\
tore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"Stitchgate",version:nt,semanticVersion:nt,rules:e}},automationDetails:n?{id:`${n}/`}:void 0,invocations:[{executionSuccessful:!0,toolExecutionNotifications:s}],
results:r.map(Bt),properties:{verdict:t.verdict,...t.commits}}]};return v(a)}function Rn({level:t,anchor:n}){return t!=="note"&&n.path!==""}function Ln({id:t,level:n,summary:o,help:i}){return{id:t,name:t.
replace(/(?:^|-)(\w)/g,(r,e)=>e.toUpperCase()),shortDescription:{text:_(o,Nt)},fullDescription:{text:_(i,Nt)},help:{text:i,markdown:`**${o}**

${i}`},defaultConfiguration:{level:n},properties:{tags:["reliability"],precision:"high"}}}function Fn(t,n){return[...n>0?[`Left out ${L(n,"less important result")} to keep within the limits.`]:[],...t.
notices.map(({message:i})=>i),...O(C(t),u.files,({path:i,reason:r})=>`\`${i}\` was not fully analysed: ${r}`)].map(i=>({level:"warning",message:{text:Q(i)}}))}f();var At=Xt(Tt(),1);var En={error:"red",warning:"yellow",note:"cyan"},vn={block:"red",warn:"yellow",pass:"green"},Nn=70;function It(t,{color:n=!1,showLow:o}={}){let i=At.default.createColors(n),r=new Set;return[...R(t).map(
s=>Cn(s,r,i)),t.notices.map(s=>Mn(s,i)),...D(o).map(s=>Tn(s,q(s,t),i)),An(t,i),[i.bold(i[vn[t.verdict]](`${j(t)}.`)),...J(t,o).map(i.dim)]].filter(s=>s.length>0).map(s=>`${s.join(`
`)}
`).join(`
`)}function Cn(t,n,o){let{level:i,rule:r,message:e,snippet:s,suppress:c}=t,a=A(t),m=(b,p)=>`   ${o.blue("=")} ${o.bold(`${b}:`)} ${p}`,d=b=>`   ${o.blue("|")} ${b}`.trimEnd();return[o.bold(`${o[En[i]](
`${i}[${l(r)}]`)}: ${l(e)}`),`  ${o.blue("-->")} ${l(I(U(t)))}`,m("help",l(P(t))),...s?.trimEnd().split(`
`).map(l).map(d)??[],...a?[m("note",l(a))]:[],...V(t).map(b=>m("doubt",l(b))),m("evidence",l(X(t))),...Dn(t,n,o).map(d),...c?[m("if this is wrong",o.dim(l(c)))]:[]]}function Dn(t,n,o){let i=p=>`${I(p)}\
 ${p.note}`,r=M(t),e=r.filter(p=>!n.has(i(p)));for(let p of e)n.add(i(p));let s=r.length-e.length,c=H(t),a=[...s>1?e:r,...c.slice(0,u.locations).map(p=>({...p,note:G(p,t)}))],m=a.map(p=>l(I(p))),d=_t(
m),b=a.map(({note:p},y)=>{let $=m[y]===m[y-1]?"":m[y]??"";return`${o.cyan($.padEnd(d))}  ${l(p)}`});return c.length>u.locations&&b.push(`and ${c.length-u.locations} more`),s>1?[...b,o.dim(`and ${s} st\
eps that are shown above`)]:b}function Mn({kind:t,message:n},o){let i=t==="policy"||t==="store"?o.yellow:o.cyan;return`${o.bold(i(`notice[${t}]`))}: ${l(n)}`}function Tn(t,n,o){if(n.length===0)return[];
let i=e=>`${l(B(e))} ${e.change}  ${o.dim(l(I(e)))}`,r=({changes:e,dependents:s})=>{let c=_t(s.slice(0,u.downstream).map(m=>l(B(m)))),a=m=>{let d=m.confidence<1?`, ${m.confidence.toFixed(2)}`:"";return`${l(
B(m)).padEnd(c)}  ${o.dim(l(I(m))+d)}`};return[O(e,u.alike,i).join(`
  `),...O(s,u.downstream,a)].join(`
    -> `)};return[o.bold(`Blast radius, ${t.toUpperCase()} confidence`),...O(n,u.impacts,r).map(e=>`  ${e}`)]}function An(t,n){let o=O(C(t),u.files,({path:i,reason:r})=>`${i}: ${r}`);return o.length===
0?[]:[n.bold("Not fully analysed"),...o.map(i=>`  ${l(i)}`)]}function _t(t){return Math.max(0,...t.map(({length:n})=>n).filter(n=>n<=Nn))}f();f();var In={error:10,warning:7,notice:9},_n=4096;function Wt(t){let n=R(t),o=[...N(n,Ut)].flatMap(([e,s])=>s.slice(0,In[e])),i=o.map(Wn),r=t.notices.filter(({kind:e})=>e==="policy").map(({message:e})=>e);
if(r.length>0){let e={title:"Stitchgate: the gate's rules changed"};i.push({level:"warning",message:ct(r),properties:e})}for(let{message:e}of t.notices.filter(({kind:s})=>s==="store")){let s={title:"S\
titchgate: the store was not reached"};i.unshift({level:"warning",message:ct([e]),properties:s})}if(o.length<n.length){let e=L(n.length-o.length,"more finding");i.push({level:"notice",message:`${e} co\
uld not be annotated. See the job summary.`})}return i}function Ut({blocking:t,level:n}){return t?"error":n==="note"?"notice":"warning"}function Wn(t){let{rule:n,message:o,remedy:i,anchor:r}=t,e=r.path?
{file:l(r.path),startLine:r.line}:{};return{level:Ut(t),message:ct([o,i,T(t)].filter(w)),properties:{title:`Stitchgate: ${l(n)}`,...e}}}function ct(t){return _(t.map(l).join(`
`),_n)}function Pt(t){return[...Wt(t).map(Un),j(t),""].join(`
`)}function Un({level:t,message:n,properties:o={}}){let{title:i,file:r,startLine:e}=o,s=Object.entries({title:i,file:r,line:e}).flatMap(([c,a])=>a===void 0?[]:[`${c}=${Ht(String(a),/[%\n:,]/g)}`]);return`\
::${`${t} ${s.join(",")}`.trim()}::${Ht(n,/[%\n]/g)}`}function Ht(t,n){return t.replace(n,o=>encodeURIComponent(o))}var Hn=[{name:"text",format:It},{name:"json",format:v},{name:"sarif",format:Ct},{name:"markdown",format:jt},{name:"csv",format:wt},{name:"junit",format:yt},{name:"gitlab",format:Ot},{name:"github",format:Pt}],
So=[...Hn.map(({name:t})=>t),"html"];export{it as a,x as b,jt as c,Sn as d,Ct as e,It as f,Wt as g,Hn as h,So as i};
