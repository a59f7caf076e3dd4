import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{a as Fe}from"./chunk-GMPYLPMA.js";import{a as ve}from"./chunk-LXQERINJ.js";import{a as f,b as N,c as U,d as xe,e as ce,f as me}from"./chunk-JM3LBFL3.js";import{A as Q,a as g,b as k,
d as G,e as H,f as P,g as C,i as h,j as T,k as we,l as L,m as Re,n as F,o as X,p as M,q as I,r as q,s as J,t as A,u as Y,v as _,w as ye,x as Se,y as z,z as K}from"./chunk-KFS5HZDT.js";import{c as le,
e as ke,g as Le}from"./chunk-PO3NHTJL.js";import{b as ae}from"./chunk-PZRWRWUO.js";import{c as R}from"./chunk-K7YTS6GN.js";import{a as Oe,b as V}from"./chunk-T4WR5XX3.js";import{
f as S,g as $e,h as v,l as $}from"./chunk-2BDQNHDA.js";import{c as ot,e as rt,g as u}from"./chunk-FFSOISRP.js";var Ye=ot((wo,he)=>{u();var ie=process||{},qe=ie.argv||[],re=ie.env||{},qt=!(re.NO_COLOR||qe.includes("--no-color"))&&(!!re.FORCE_COLOR||qe.includes("--color")||ie.platform==="win32"||(ie.stdout||{}).
isTTY&&re.TERM!=="dumb"||!!re.CI),Jt=(e,t,n=e)=>o=>{let s=""+o,r=s.indexOf(t,e.length);return~r?e+Yt(s,t,n,r)+t:e+s+t},Yt=(e,t,n,o)=>{let s="",r=0;do s+=e.substring(r,o)+n,r=o+t.length,o=e.indexOf(t,r);while(~o);
return s+e.substring(r)},Je=(e=qt)=>{let t=e?Jt:()=>String;return{isColorSupported:e,reset:t("\x1B[0m","\x1B[0m"),bold:t("\x1B[1m","\x1B[22m","\x1B[22m\x1B[1m"),dim:t("\x1B[2m","\x1B[22m","\x1B[22m\x1B[2m"),
italic:t("\x1B[3m","\x1B[23m"),underline:t("\x1B[4m","\x1B[24m"),inverse:t("\x1B[7m","\x1B[27m"),hidden:t("\x1B[8m","\x1B[28m"),strikethrough:t("\x1B[9m","\x1B[29m"),black:t("\x1B[30m","\x1B[39m"),red:t(
"\x1B[31m","\x1B[39m"),green:t("\x1B[32m","\x1B[39m"),yellow:t("\x1B[33m","\x1B[39m"),blue:t("\x1B[34m","\x1B[39m"),magenta:t("\x1B[35m","\x1B[39m"),cyan:t("\x1B[36m","\x1B[39m"),white:t("\x1B[37m","\x1B\
[39m"),gray:t("\x1B[90m","\x1B[39m"),bgBlack:t("\x1B[40m","\x1B[49m"),bgRed:t("\x1B[41m","\x1B[49m"),bgGreen:t("\x1B[42m","\x1B[49m"),bgYellow:t("\x1B[43m","\x1B[49m"),bgBlue:t("\x1B[44m","\x1B[49m"),
bgMagenta:t("\x1B[45m","\x1B[49m"),bgCyan:t("\x1B[46m","\x1B[49m"),bgWhite:t("\x1B[47m","\x1B[49m"),blackBright:t("\x1B[90m","\x1B[39m"),redBright:t("\x1B[91m","\x1B[39m"),greenBright:t("\x1B[92m","\x1B[\
39m"),yellowBright:t("\x1B[93m","\x1B[39m"),blueBright:t("\x1B[94m","\x1B[39m"),magentaBright:t("\x1B[95m","\x1B[39m"),cyanBright:t("\x1B[96m","\x1B[39m"),whiteBright:t("\x1B[97m","\x1B[39m"),bgBlackBright:t(
"\x1B[100m","\x1B[49m"),bgRedBright:t("\x1B[101m","\x1B[49m"),bgGreenBright:t("\x1B[102m","\x1B[49m"),bgYellowBright:t("\x1B[103m","\x1B[49m"),bgBlueBright:t("\x1B[104m","\x1B[49m"),bgMagentaBright:t(
"\x1B[105m","\x1B[49m"),bgCyanBright:t("\x1B[106m","\x1B[49m"),bgWhiteBright:t("\x1B[107m","\x1B[49m")}};he.exports=Je();he.exports.createColors=Je});u();u();var Ee={id:({id:e})=>e,rule:({rule:e})=>e,level:({level:e})=>e,state:({state:e})=>e,blocking:({blocking:e})=>e,confidence:({confidence:e})=>e,name:({name:e})=>e,path:({anchor:e})=>e.path,line:({anchor:e})=>e.
line,message:({message:e})=>e,remedy:({remedy:e})=>e},it=/(?<=^|[;\t])(?=(?:[^\S\t]|")*[=+\-@＝＋－＠])/g;function je({findings:e}){let t=e.map(n=>Object.values(Ee).map(o=>st(o(n))));return[Object.
keys(Ee),...t].map(n=>`${n.join(",")}
`).join("")}function st(e){return typeof e!="string"?String(e):`"${f(e).replace(it,"'").replaceAll('"','""')}"`}u();var at={error:"major",warning:"minor",note:"info"};function Be({findings:e}){return N(e.map(ct))}function ct({id:e,rule:t,level:n,blocking:o,message:s,remedy:r,anchor:i}){return{description:f(`${s} ${r}`),
check_name:t,fingerprint:e,severity:o?"blocker":at[n],location:{path:i.path,lines:{begin:i.line}}}}u();function De(e){let t=k(e),{complete:n,unchecked:o}=e.coverage,s=t.filter(({blocking:p})=>p).length,r=e.verdict==="block"&&s===0,i=`<testcase classname="stitchgate" name="${E(F(e))}"`,a=o.map(p=>E(M(p))).
join("&#10;"),c=r?"failure":"skipped",m=[...t.flatMap(mt),...n?[]:[`${i}>`,`  <${c}>${a}</${c}>`,"</testcase>"]],l=t.length+ +!n,d=`name="stitchgate" tests="${l||1}" failures="${s+Number(r)}" errors="\
0"`;return['<?xml version="1.0" encoding="UTF-8"?>',`<testsuites ${d}>`,`  <testsuite ${d}>`,...(l>0?m:[`${i}/>`]).map(p=>`    ${p}`),"  </testsuite>","</testsuites>",""].join(`
`)}function mt(e){let{id:t,rule:n,name:o,level:s,message:r,remedy:i,anchor:a,chain:c,blocking:m}=e,l=c.map(O=>`${R(O)} ${O.note}`),p=[`${s}: ${r}`,i,I(e),...l].filter($).map(E).join("&#10;"),y=`file="${E(
a.path)}" line="${a.line}"`;return[`<testcase classname="stitchgate.${E(n)}" name="${E(o)} (${t})" ${y}>`,m?`  <failure type="${E(n)}" message="${E(r)}">${p}</failure>`:`  <system-out>${p}</system-out\
>`,"</testcase>"]}function E(e){return f(e).replace(/[\ufffe\uffff]/g,"\uFFFD").replace(/[&<>"]/g,t=>`&#${t.charCodeAt(0)};`)}u();u();var pe=[[["CodeToEnvRule","TableToCodeRule","QueryToCodeRule","TableToSourceRule","DbtRefRule"],"reads"],[["AddressRule"],"calls"],[["GrantRule"],"is granted"],[["ResourceNameRule"],"names"],[["Volume\
MountRule"],"mounts"],[["SelectorRule"],"selects"],[["EnvVarToInfraRule","ConfigMapToEnvRule","K8sToSecretRule","EnvToDeploymentRule"],"is given"],[["ImportRule"],"imports"]],lt={delete:"deleted",replace:"\
replaced",update:"updated"},ft=new Set(["local","variable","input"]),Z={near:0,far:1,other:2,sidecar:3};function ee(e,t){let n=t.blastRadius.map(s=>({changes:[s],dependents:pt(s.downstream,e)})).filter(
({dependents:s})=>s.length>0);return[...S(n,({dependents:s})=>s.map(({text:r,at:i})=>`${r} ${i.confidence}`).join(`
`)).values()].map(([s,...r])=>({changes:[...s.changes,...r.flatMap(({changes:i})=>i)],dependents:s.dependents}))}function B({id:e}){return e.startsWith(le)?e.slice(le.length):Le(e).replace(/^[\w-]+:/,
"").replace(".input.",".")}function te({effect:e,attributes:t}){return[lt[e],t.length>0?` (${Ne(t)})`:""]}function pt(e,t){let n=new Map(e.map(i=>[i.id,i])),o=e.filter(i=>i.band===t),s=o.filter(({type:i})=>!ft.
has(i));return[...S(s.length>0?s:o,i=>i.service?.name??B(i))].map(([i,a])=>ut(i,a,n)).sort((i,a)=>i.rank-a.rank)}function ut(e,t,n){let[o=t[0]]=t.toSorted((m,l)=>fe(m)-fe(l)),s=dt(o,n),r=pe[fe(o)]?.[1]??
"refers to",i=$e(t.map(({service:m})=>m?.environment).filter($)),a=i.length>1?`, in ${Ne(i)}`:"",c=`\`${e}\` ${r} ${s?`\`${s}\``:"it"}${a}`;return o.service?o.service.sidecar?{text:c,at:o,rank:Z.sidecar}:
{text:c,at:o,rank:s?Z.far:Z.near}:{text:c,at:o,rank:Z.other}}function fe({rule:e}){let t=pe.findIndex(([n])=>n.includes(e));return t===-1?pe.length:t}function dt(e,t){let n=t.get(e.from);for(let o=e.depth;n&&
o>0;o--,n=t.get(n.from))if(n.service&&n.service.name!==e.service?.name)return n.service.name}function Ne(e){return Re(e.map(t=>`\`${t}\``),g.alike)}u();var D={boxes:10,arrows:14,across:3,caption:28},gt="#bf8700",bt="#d1242f",w=e=>Te(e).join(`
`),Ce=({from:e,to:t})=>`${w(e)}
${w(t)}`;function Te(e){let t=B(e);return ke(e.id)?[V(t),Oe(t)]:[t,e.site?.path??""]}function Me(e,t){if(e.mode==="scan")return;let n=xt(ht(e,t)),o=[],s=0;for(let i of n.slice(0,10*D.arrows)){let a=v(
[...o,...i],Ce);a.length>D.arrows||ue(a).length>D.boxes||!Ie(a)||(o=a,s++)}if(Ae(o).length<3)return;let r=s<n.length?[`_${L(n.length-s,"more link")} not drawn._`]:[];return[["```mermaid",...$t(o),"```"].
join(`
`),...r].join(`

`)}function Ie(e){let t=Ae(e);return t.length<=D.across?"LR":t.every(n=>n<=D.across)?"TD":void 0}function Ae(e){let t=new Map(ue(e).map(o=>[w(o),0])),n=e.map(({from:o,to:s})=>[w(o),w(s)]);for(let o=0;o<
t.size;o++)for(let[s,r]of n.filter(([i,a])=>i!==a))t.set(r,Math.max(t.get(r)??0,(t.get(s)??0)+1));return[...S([...t.values()],o=>o).values()].map(({length:o})=>o)}function ht(e,t){let n=new ve,o=C(t);
for(let s of e.blastRadius)n.addImpact({...s,downstream:s.downstream.filter(({band:r})=>o.includes(r))});for(let s of k(e))n.addFinding(s);return n}function xt({nodes:e,edges:t}){let n=S(t,({from:c})=>c),
o=new Map(e.filter(({state:c})=>c).map(c=>[c,void 0]));for(let c of o.keys())for(let m of n.get(c)??[])o.has(m.to)||o.set(m.to,m);let s=c=>{let m=[c];for(let l=o.get(c.from);l&&m.length<=D.boxes;l=o.get(
l.from))m.unshift(l);return m},r=t.filter(({finding:c})=>c),i=(r.length>0?r:t).filter(({from:c,to:m})=>w(c)!==w(m)),a=({finding:c,to:m})=>Number(c?.blocking??m.type==="file");return v(i,Ce).sort((c,m)=>a(
m)-a(c)).map(s)}function ue(e){return v(e.flatMap(({from:t,to:n})=>[t,n]),w)}function $t(e){let t=ue(e),n=a=>`n${t.findIndex(c=>w(c)===w(a))}`,o=a=>{let[c,m]=Te(a).map(d=>Fe(xe(d,D.caption))),l=[a.state?
`${c??""} #40;${a.state}#41;`:c,m].filter(Boolean);return`${n(a)}["${l.join("<br>")}"]${a.state?":::changed":""}`},s=({from:a,to:c,confidence:m,finding:l})=>{let p=[l&&!e.some(O=>O.finding&&w(O.from)===
w(c))?"breaks":void 0,m<1?m.toFixed(2):void 0].filter($),y=(m<1?"-.->":"-->")+(p.length>0?`|"${p.join(", ")}"|`:"");return`${n(a)} ${y} ${n(c)}`},r=e.flatMap(({finding:a},c)=>a?[c]:[]),i=[...t.map(o),
...e.map(s),`classDef changed stroke:${gt},stroke-width:3px`,...r.length>0?[`linkStyle ${r.join()} stroke:${bt},stroke-width:2px`]:[]];return[`flowchart ${Ie(e)??"TD"}`,...i.map(a=>`  ${a}`)]}u();var Ot=/(?:`[^`]*`|\S)+/g,wt=/^([("]?)(.+?)((?:'s)?[)",.;:?]{0,3})$/,Rt=/^(?![a-f\d]{7,}$)(?:[a-z]+(?:['-][a-z]+)*|\d+(?:\.\d+)?|×)$/i;function b(e){return f(e).trim().replace(Ot,yt)}function yt(e){let[
,t="",n=e,o=""]=wt.exec(e)??[];return Rt.test(n)?e:t+_e(/^`([^`]+)`$/.exec(n)?.[1]??n)+o}function j(e){return _e(f(e)||" ")}function _e(e){return`\`${e.replace(/`/g,ce)}\``}function de(e){return["```",
...e.trimEnd().split(`
`).map(f).map(n=>n.replace(/`(?=``)/g,ce)),"```"].join(`
`)}u();var St=250,kt=37,Lt=/^<details>[^]*?^<\/details>/gm;function ge(e){return new TextEncoder().encode(e).length}function Ue(e,t){let n=e.filter(({blocks:i})=>i.length>0),o=t-n.length*St,s=i=>(o-=ge(`${i}\


`))>=0,r=n.reduce((i,a)=>i-vt(a),kt);return n.map(i=>{let a=i.blocks.slice(0,i.limit).filter(s),c=0;for(let m of a){let l=m.replace(Lt,"").split(`
`).length+ +!i.list;if(l>r&&!i.isUrgent)break;r-=l,c++}return c===i.blocks.length&&!i.isUrgent&&(r+=2),Ft(i,a.slice(0,c),a.slice(c))})}function vt({title:e,list:t,isUrgent:n}){return(e?2:0)+(n?0:2)+(t?
1:0)}function Ft({title:e,blocks:t,noun:n,list:o},s,r){let i=t.length-s.length-r.length,a=i>0?[`_${L(i,`more ${n}`)} left out for length. The JSON report lists everything._`]:[],c=d=>d.join(o?`
`:`

`),m=L(r.length,s.length>0?`more ${n}`:n),l=r.length>0?[be(m,[c(r),...a])]:a;return[e,c(s),...l].filter(Boolean).join(`

`)}function be(e,t){return[`<details><summary>${e}</summary>`,...t,"</details>"].join(`

`)}var Et={block:"\u26D4",warn:"\u26A0\uFE0F",pass:"\u2705"},jt={error:"Error",warning:"Warning",note:"Note"};function We(e,t={}){let{category:n,showLow:o,maxBytes:s=1/0}=t,r=n?`Stitchgate (${j(n)})`:"St\
itchgate",i=`## ${Et[X(e)]} ${r} \xB7 ${F(e)}`,a=Se(e),c=`<sub>${[...Q(e,o),a].filter($).join(" ")}</sub>
`,m=s-ge(`${i}

${c}`);return[i,...Ue(Bt(e,t),m),c].join(`

`)}function Bt(e,t){let n=e.notices.filter(({kind:r})=>r==="policy"),o=e.notices.filter(({kind:r})=>r!=="policy"&&r!=="store");return[{noun:"store notice",isUrgent:!0,blocks:e.notices.filter(({kind:r})=>r===
"store").map(({message:r})=>`> [!CAUTION]
> ${b(r)}`)},{noun:"policy notice",isUrgent:!0,blocks:n.map(({message:r})=>`> [!WARNING]
> **The gate's rules changed.** ${b(r)}`)},{noun:"finding",blocks:k(e).map(r=>Dt(r,t))},{title:"### Not checked",noun:"gap list",blocks:G(e).map(Tt)},...C(t.showLow).map(r=>Mt(r,ee(r,e),t)),{noun:"dia\
gram",blocks:[Me(e,t.showLow)].filter($)},{title:"### Notices",noun:"notice",list:!0,blocks:o.map(({message:r})=>`- ${b(r)}`)}]}function Dt(e,t){let{level:n,message:o,snippet:s}=e,r=H(e),i=r.path.length>
we&&o.includes(r.path),a=ne(r,t,i?{...r,path:V(r.path)}:r),c=A(e);return[[`**${jt[n]}** at ${a}: ${b(o)}`,`**Fix:** ${b([q(e),...e.fixes.map(J)].join(" "))}`,...c?[b(c)]:[],...z(e).map(l=>`**Doubt:** ${b(
l)}`)].join(`\\
`),...s?[de(s)]:[],be(`Evidence, and how to silence <code>${e.id.replace(/\W/g,"")}</code>`,Nt(e,t))].join(`

`)}function Nt(e,t){let n=(s,r)=>`At ${ne(s,t)}: ${b(r)}`,o=[...T(e).map(s=>n(s,s.note)),...h(P(e),g.locations,s=>n(s,Y(s,e)))];return[`Rule ${j(e.rule)}, ${b(K(e))}.`,...o.length>0?[o.map(s=>`- ${s}`).
join(`
`)]:[],...Ct(e)]}function Ct({suppression:e}){if(!e)return[];let t=e.split(`
`).map(n=>`  ${n}`);return["If this is wrong, put this in `.stitchgate/suppressions.yaml`, without the first line if the file has it:",de(["suppressions:",...t].join(`
`))]}function Tt({remedy:e,gaps:t}){return`${h(t,g.gaps,({path:o,reason:s})=>`${j(o)}: ${b(s)}`).map(o=>`- ${o}`).join(`
`)}

**Fix:** ${b(e)}`}function Mt(e,t,n){let o=({text:i,at:a})=>`${b(i)}, at ${ne(a,n)}${a.confidence<1?` (${a.confidence.toFixed(2)})`:""}`,s=i=>{let[a,c]=te(i),m=i.effect==="update"?a:`**${a}**`;return`${j(
B(i))} ${m}${c&&` ${b(c)}`} at ${ne(i,n)}`},r=t.map(({changes:i,dependents:a})=>[`- ${h(i,g.alike,s).join(", ")}`,...h(a,g.downstream,o)].join(`
  - `));return{title:`### Blast radius: ${e.toUpperCase()} confidence`,noun:"change",list:!0,limit:g.impacts,blocks:r}}function ne(e,t,n=e){let o=j(R(n)),s=ye(e,t);return(s?`[${o}](${s})`:o)+(e.side===
"base"?" (base)":"")}u();u();var It=100;function Ge(e){let{id:t,rule:n,level:o,anchor:s,name:r,state:i,confidence:a,doubts:c,band:m,blocking:l,score:d}=e,p=_t(e),y=T(e).map(O=>Wt(O,s));return{ruleId:n,level:o,message:{text:Ut(e,p)},
locations:[{physicalLocation:Pe(s)}],partialFingerprints:{primaryLocationLineHash:`${t}:1`},relatedLocations:p.map((O,nt)=>({id:nt+1,...oe(O,O.role)})),codeFlows:y.length>0?[{threadFlows:[{locations:y}]}]:
void 0,fixes:e.fixes.length>0?e.fixes.map(At):void 0,properties:{name:r,state:i,confidence:a,doubts:c,band:m,blocking:l,score:d,suppress:e.suppress}}}function At({title:e,safe:t,edits:n}){let o=[...S(
n,({path:s})=>s)].map(([s,r])=>({artifactLocation:{uri:me(s)},replacements:r.map(({line:i,column:a,length:c,text:m})=>({deletedRegion:{startLine:i,startColumn:a,endLine:i,endColumn:a+c},insertedContent:{
text:m}}))}));return{description:{text:W(e)},artifactChanges:o,properties:{safe:t}}}function W(e){return He(b(e))}function He(e){return e.replace(/[\\[\]]/g,"\\$&").replace(/[{}]/g,"$&$&")}function _t({
locations:e,anchor:t}){let n=e.filter(o=>o.side!=="base"&&o.repo===void 0&&R(o)!==R(t));return v(n,R).slice(0,It)}function Ut(e,t){let n=[e.message,e.remedy,I(e),A(e)],o=t.slice(0,g.locations).map((r,i)=>`\
[${He(j(R(r)))}](${i+1})`),s=n.filter($).map(W).join(" ");return o.length>0?`${s} See ${o.join(", ")}.`:s}function Wt(e,t){return e.repo!==void 0?{location:oe(t,`At \`${R(e)}\`: ${e.note}`)}:e.side!==
"base"?{location:oe(e,e.note)}:{location:oe(t,`Before this change, at \`${R(e)}\`: ${e.note}`)}}function oe(e,t){return{physicalLocation:Pe(e),message:{text:W(t)}}}function Pe({path:e,line:t}){let n=Math.
max(t,1);return{artifactLocation:{uri:me(e)},region:{startLine:n,endLine:n}}}var Gt=5e3,Ve=1024;function Xe(e,{category:t,maxResults:n=Gt,provenOnly:o=!1}={}){let s=e.findings.filter(l=>Ht(l)&&(!o||Pt(l,e.rules))),r=s.slice(0,n),i=v(e.rules,({id:l})=>l).map(Vt),a=Xt(e,s.length-
r.length),m={$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"Stitchgate",version:ae,semanticVersion:ae,rules:i}},automationDetails:t?{id:`${t}/`}:void 0,
invocations:[{executionSuccessful:!0,toolExecutionNotifications:a}],results:r.map(Ge),properties:{verdict:e.verdict,...e.commits}}]};return N(m)}function Ht({level:e,anchor:t}){return e!=="note"&&t.path!==
""}function Pt({state:e,level:t,doubts:n,rule:o},s){return e==="new"?!0:n.length===0&&(t==="error"||!s.some(r=>r.id===o&&r.level==="error"))}function Vt({id:e,level:t,summary:n,help:o}){return{id:e,name:e.
replace(/(?:^|-)(\w)/g,(s,r)=>r.toUpperCase()),shortDescription:{text:U(n,Ve)},fullDescription:{text:U(o,Ve)},help:{text:o,markdown:`**${n}**

${o}`},defaultConfiguration:{level:t},properties:{tags:["reliability"],precision:"high"}}}function Xt(e,t){return[...t>0?[`Left out ${L(t,"less important result")} to keep within the limits.`]:[],...e.
notices.map(({message:o})=>o),...h(e.coverage.unchecked,g.files,M)].map(o=>({level:"warning",message:{text:W(o)}}))}u();var ze=rt(Ye(),1);var zt={error:"red",warning:"yellow",note:"cyan"},Kt={block:"red",warn:"yellow",pass:"green"},Qt=70;function Ke(e,{color:t=!1,showLow:n}={}){let o=ze.default.createColors(t),s=new Set;return[...k(e).map(
i=>Zt(i,s,o)),e.notices.map(i=>tn(i,o)),...C(n).map(i=>nn(i,ee(i,e),o)),on(e,o),[o.bold(o[Kt[X(e)]](`${F(e)}.`)),...Q(e,n).map(o.dim)]].filter(i=>i.length>0).map(i=>`${i.join(`
`)}
`).join(`
`)}function Zt(e,t,n){let{level:o,rule:s,message:r,snippet:i,suppress:a}=e,c=A(e),m=(d,p)=>`   ${n.blue("=")} ${n.bold(`${d}:`)} ${p}`,l=d=>`   ${n.blue("|")} ${d}`.trimEnd();return[n.bold(`${n[zt[o]](
`${o}[${f(s)}]`)}: ${f(r)}`),`  ${n.blue("-->")} ${f(_(H(e)))}`,m("help",f(q(e))),...i?.trimEnd().split(`
`).map(f).map(l)??[],...e.fixes.map(d=>m("fix",f(J(d)))),...c?[m("note",f(c))]:[],...z(e).map(d=>m("doubt",f(d))),m("evidence",f(`${K(e)}; id ${e.id}`)),...en(e,t,n).map(l),...a?[m("if this is wrong",
n.dim(f(a)))]:[]]}function en(e,t,n){let o=p=>`${_(p)} ${p.note}`,s=T(e),r=s.filter(p=>!t.has(o(p)));for(let p of r)t.add(o(p));let i=s.length-r.length,a=P(e),c=[...i>1?r:s,...a.slice(0,g.locations).map(
p=>({...p,note:Y(p,e)}))],m=c.map(p=>f(_(p))),l=rn(m),d=c.map(({note:p},y)=>{let O=m[y]===m[y-1]?"":m[y]??"";return`${n.cyan(O.padEnd(l))}  ${f(p)}`});return a.length>g.locations&&d.push(`and ${a.length-
g.locations} more`),i>1?[...d,n.dim(`and ${i} steps that are shown above`)]:d}function tn({kind:e,message:t},n){let o=e==="policy"||e==="store"?n.yellow:n.cyan;return`${n.bold(o(`notice[${e}]`))}: ${f(
t)}`}function nn(e,t,n){if(t.length===0)return[];let o=i=>`${f(`\`${B(i)}\` ${te(i).join("")}`)}  ${n.dim(f(_(i)))}`,s=({text:i,at:a})=>{let c=a.confidence<1?`, ${a.confidence.toFixed(2)}`:"";return`${f(
i)}  ${n.dim(f(_(a))+c)}`},r=({changes:i,dependents:a})=>[h(i,g.alike,o).join(`
  `),...h(a,g.downstream,s)].join(`
    -> `);return[n.bold(`Blast radius, ${e.toUpperCase()} confidence`),...h(t,g.impacts,r).map(i=>`  ${i}`)]}function on(e,t){let n=G(e).flatMap(({remedy:o,gaps:s})=>[...h(s,g.files,({path:r,reason:i})=>f(
`${r}: ${i}`)),` ${t.blue("=")} ${t.bold("help:")} ${f(o)}`]);return n.length===0?[]:[t.bold("Not checked"),...n.map(o=>`  ${o}`)]}function rn(e){return Math.max(0,...e.map(({length:t})=>t).filter(t=>t<=
Qt))}u();u();var sn={error:10,warning:7,notice:8},an=4096;function Qe(e){let t=k(e),n=[...S(t,Ze)].flatMap(([r,i])=>i.slice(0,sn[r])),o=n.map(cn),s=e.notices.filter(({kind:r})=>r==="policy").map(({message:r})=>r);
if(s.length>0){let r={title:"Stitchgate: the gate's rules changed"};o.push({level:"warning",message:se(s),properties:r})}for(let{message:r}of e.notices.filter(({kind:i})=>i==="store")){let i={title:"S\
titchgate: the store was not reached"};o.unshift({level:"warning",message:se([r]),properties:i})}if(!e.coverage.complete){let r=se(h(e.coverage.unchecked,g.gaps,M)),i=e.verdict==="block"&&!t.some(({blocking:a})=>a)?
"error":"notice";o.push({level:i,message:r,properties:{title:"Stitchgate: not fully checked"}})}if(n.length<t.length){let r=L(t.length-n.length,"more finding");o.push({level:"notice",message:`${r} cou\
ld not be annotated. See the job summary.`})}return o}function Ze({blocking:e,level:t}){return e?"error":t==="note"?"notice":"warning"}function cn(e){let{rule:t,message:n,remedy:o,anchor:s}=e,r=s.path?
{file:f(s.path),startLine:s.line}:{};return{level:Ze(e),message:se([n,o,I(e)].filter($)),properties:{title:`Stitchgate: ${f(t)}`,...r}}}function se(e){return U(e.map(f).join(`
`),an)}function tt(e){return[...Qe(e).map(mn),F(e),""].join(`
`)}function mn({level:e,message:t,properties:n={}}){let{title:o,file:s,startLine:r}=n,i=Object.entries({title:o,file:s,line:r}).flatMap(([a,c])=>c===void 0?[]:[`${a}=${et(String(c),/[%\n:,]/g)}`]);return`\
::${`${e} ${i.join(",")}`.trim()}::${et(t,/[%\n]/g)}`}function et(e,t){return e.replace(t,n=>encodeURIComponent(n))}var ln=[{name:"text",format:Ke},{name:"json",format:N},{name:"sarif",format:Xe},{name:"markdown",format:We},{name:"csv",format:je},{name:"junit",format:De},{name:"gitlab",format:Be},{name:"github",format:tt}],
qo=[...ln.map(({name:e})=>e),"html"];export{b as a,ge as b,We as c,Gt as d,Xe as e,Ke as f,Qe as g,ln as h,qo as i};
