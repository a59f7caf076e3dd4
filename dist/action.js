import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{e as qt,k as nt,l as v,n as Gt,o as G,p as I,q as N,r as w}from"./chunk-3VUNO3GV.js";import"./chunk-TSHK7QSB.js";import{a as jt}from"./chunk-PE5P3NQV.js";import{a as Bt}from"./chunk-PHEKDK5C.js";
import{b as Pt}from"./chunk-O4JDXA3R.js";import{a as ut,b as rt,c as Mt}from"./chunk-VR5UXZ4L.js";import{a as P,b as wt,c as j,d as bt,e as vt,f as Ot,g as Ct}from"./chunk-KUKKSN22.js";
import"./chunk-GMPYLPMA.js";import"./chunk-LXQERINJ.js";import{a as b,b as mt,f as lt}from"./chunk-JM3LBFL3.js";import{b as gt,c as Q,g as ht,h as yt}from"./chunk-KFS5HZDT.js";
import"./chunk-RFC7725A.js";import"./chunk-H2J62PB3.js";import{b as Ut,d as et,e as It}from"./chunk-T65RUFO2.js";import"./chunk-5IQWBPI6.js";import{c as kt,f as St}from"./chunk-4HCSMFTE.js";
import"./chunk-IVLEX44M.js";import"./chunk-DSEHOSWT.js";import"./chunk-PO3NHTJL.js";import{c as pt}from"./chunk-PZRWRWUO.js";import"./chunk-KEADJV44.js";import"./chunk-UQV75436.js";
import"./chunk-6ZICD2TQ.js";import{F as C,n as Tt,o as U,q as $t,s as At,v as x}from"./chunk-23Q2UQMI.js";import{a as q,b as Z,c as B,d as _t,f as Rt,g as tt,n as xt}from"./chunk-3YCPXETW.js";
import"./chunk-ERHQLLUC.js";import"./chunk-OP4FA4PW.js";import{a as Et,c as Ft}from"./chunk-Q2L6RUQQ.js";import"./chunk-K7YTS6GN.js";import"./chunk-IFGTHZPK.js";import"./chunk-T4WR5XX3.js";
import{a as y,e as d,f as dt,g as S,l as _}from"./chunk-2BDQNHDA.js";import{b as T}from"./chunk-T3MFPSRQ.js";import{g as c}from"./chunk-FFSOISRP.js";c();c();import{mkdirSync as kr,mkdtempSync as Sr}from"node:fs";import{join as Tr}from"node:path";c();import{join as De}from"node:path";c();import{existsSync as he}from"node:fs";import{setTimeout as ye}from"node:timers/promises";async function Nt(t,e){await Dt(t,"restored",({restoreCache:r})=>r([t.folder],ot(t)+e,[ot(t)]))}async function Lt(t,e){he(t.folder)&&await Dt(t,"saved",({saveCache:r})=>r([t.folder],ot(t)+e))}function ot({
category:t}){return`stitchgate-${pt}-${T(t).slice(0,8)}-`}async function Dt({timeoutMs:t},e,r){let n=async()=>{throw await ye(t,void 0,{ref:!1}),new Error("the cache service did not answer in time")};
try{let o=await import("./cache-FQCCHOIG.js");o.isFeatureAvailable()&&await Promise.race([r(o),n()])}catch(o){w(b(`The baseline was not ${e}: ${d(o)}.`))}}c();import{mkdirSync as we,writeFileSync as be}from"node:fs";import{join as zt}from"node:path";function Ht({repo:t,config:e,sarifFile:r,htmlFile:n,reportFile:o},i){let s=Oe(t,i);for(let a of[e,r,n,o].filter(_))xt(s.root,a);return s}function ve(t){we(zt(t,"git")),be(zt(t,"git","config"),`[safe]
directory = *
`),process.env.XDG_CONFIG_HOME=t}function Oe(t,e){try{return q(t,["rev-parse"]).stderr.includes("safe.directory")&&ve(e),Rt(t)}catch(r){throw r instanceof y?new y(r.message,"Run actions/checkout first\
, with git installed, and give its `path` to this step too."):r}}c();var Ce=[50,500,5e3],_e=/\.(png|jpe?g|gif|webp|ico|svg|psd|pdf|mp[34]|mov|wav|woff2?|[ot]tf|zip|t?gz|bz2|xz|zst|7z|tar|[jw]ar|whl|exe|dll|so|bin|wasm|csv|parquet|onnx|pt|h5)$/i,Re=/^[\da-f]{40,64}$/,xe=[
"fetch","--quiet","--no-tags","--no-recurse-submodules","--no-auto-gc","--refmap="],L=class{constructor(e,r){this.repository=e;this.access=r}repository;access;lastFailure="";find(e){return this.findHere(
e)??this.findOnRemote(e.replace(/^origin\//,""))}require(e){let r=this.find(e);if(r)return r;throw this.fetchError(`\`${e}\``)}findOnRemote(e){let r=this.tipOf(e),n=r&&this.findHere(r);if(n)return n;let o=this.
isShallow()?["--depth=1"]:[];return this.fetch([...o,"origin",e])?tt(this.repository,"FETCH_HEAD"):void 0}parentsOf(e){return this.headersOf(e,"parent")}mergeBase(e,r){let n=()=>B(this.repository.root,
["merge-base",e,r]);for(let o of Ce)if(n()||!this.isShallow()||!this.fetch([`--deepen=${o}`,"origin",e,r]))break;return n()}fetchContents(e){if(B(this.repository.root,["config","--bool","remote.origin\
.promisor"])!=="true")return;let r=e.flatMap(i=>this.headersOf(i,"tree"));this.fetchMissing(r,e);let o=e.flatMap(i=>[...kt(this.repository,i).entries()]).flatMap(([i,{blob:s}])=>s&&!_e.test(i)?[s]:[]);
this.fetchMissing(o,e)}tipOf(e){if(Re.test(e))return;let r=this.onRemote(["ls-remote","--end-of-options","origin",e],[])?.toString()??"",n=new Map(r.split(`
`).map(o=>[o.split("	")[1],o.split("	")[0]]));return n.get(e)??n.get(`refs/tags/${e}`)??n.get(`refs/heads/${e}`)}fetchMissing(e,r){let n=["rev-list","--objects","--no-object-names","--no-walk","--miss\
ing=print",...r],o=new Set(Z(this.repository.root,n).toString().split(`
`)),i=S(e).filter(s=>o.has(`?${s}`));if(i.length!==0&&!this.fetch(["--filter=blob:none","--stdin","origin"],_t(i)))throw this.fetchError("The files that this partial clone lacks")}findHere(e){let r=["\
rev-list","--no-walk","--missing=allow-any","--end-of-options",e,"--"];return B(this.repository.root,r)?tt(this.repository,e):void 0}headersOf(e,r){let[n=""]=Z(this.repository.root,["cat-file","commit",
e]).toString().split(`

`);return n.split(`
`).filter(i=>i.startsWith(`${r} `)).map(i=>i.slice(r.length+1))}isShallow(){return B(this.repository.root,["rev-parse","--is-shallow-repository"])==="true"}fetch(e,r){let n=r?[["fetch.negotiationAlgor\
ithm","noop"]]:[];return this.onRemote([...xe,...e],n,r)!==void 0}onRemote(e,r,n){let o=[...r,...ke(this.access)],{timeoutMs:i}=this.access;for(let s of[r,o,o]){let a=q(this.repository.root,e,{input:n,
env:Se(s),timeoutMs:i});if(this.lastFailure=a.stderr.replace(/\s+/g," "),a.ok)return a.stdout}}fetchError(e){return new y(`${e} could not be fetched from origin (${this.lastFailure}).`,"Check that `pa\
th` is a checkout of this repository and that the job has `contents: read`, or check out with `fetch-depth: 0`.")}};function ke({serverUrl:t,token:e}){if(!e)return[];let r=`http.${t}/.extraheader`,n=Buffer.
from(`x-access-token:${e}`).toString("base64");return[[r,""],[r,`Authorization: Basic ${n}`]]}function Se(t){let e=Number(process.env.GIT_CONFIG_COUNT??0),r={GIT_CONFIG_COUNT:String(e+t.length)};return t.
forEach(([n,o],i)=>{r[`GIT_CONFIG_KEY_${e+i}`]=n,r[`GIT_CONFIG_VALUE_${e+i}`]=o}),r}c();import{readFileSync as Te}from"node:fs";import{tmpdir as $e}from"node:os";var z=U().check(Tt(/^[0-9a-f]{40,64}$/)),Ae=x({number:$t(),state:C(U()),base:x({sha:z}),head:x({sha:z})}),Ee=x({base_sha:z,base_ref:C(U())}),Fe=x({pull_request:C(Ae),merge_group:C(Ee),before:C(z),deleted:C(
At()),repository:C(x({default_branch:C(U())}))});function Yt(){let[t="",e=""]=D("GITHUB_REPOSITORY").split("/");return{eventName:D("GITHUB_EVENT_NAME"),payload:Pe(D("GITHUB_EVENT_PATH")),sha:D("GITHUB\
_SHA"),ref:process.env.GITHUB_REF??"",repository:{owner:t,repo:e},serverUrl:(process.env.GITHUB_SERVER_URL??"https://github.com").replace(/\/$/,""),apiUrl:(process.env.GITHUB_API_URL??"https://api.git\
hub.com").replace(/\/$/,""),workspace:process.env.GITHUB_WORKSPACE??process.cwd(),temp:process.env.RUNNER_TEMP??$e()}}function k({eventName:t,payload:e,ref:r}){return e.pull_request?!1:t==="schedule"||
r===`refs/heads/${e.repository?.default_branch??""}`}function D(t){let e=process.env[t];if(e)return e;throw new y(`${t} is not set, so this is not a GitHub Actions run.`,"Anywhere else, use `stitchgat\
e check`.")}function Pe(t){try{return Fe.parse(JSON.parse(Te(t,"utf8")))}catch(e){throw new y(`The event in ${t} cannot be read: ${d(e).replace(/\s+/g," ")}`,"Check that no earlier step changes that f\
ile.")}}c();function Jt({payload:t}){return t.pull_request?.state==="closed"?"the pull request is closed":t.deleted?"the push deleted its branch or tag":void 0}function Wt(t,e,r){let{pull_request:n}=t.payload,o=n?
Be(n,t,e):Me(t,e),{head:i}=o;if(r)return{...o,base:Xt(e.require(r),i,e)};if(n)return{...o,base:Ue(n,i,e)};let{merge_group:s}=t.payload;return s?{...o,base:Ie(s,i,e)}:t.eventName==="push"?{...o,...je(t,
i,e)}:o}function Be({number:t,head:e},r,n){let o=`refs/pull/${t}/merge`,i=r.ref===o?n.find(r.sha):n.findOnRemote(o);return i&&n.parentsOf(i)[1]===e.sha?{head:i,ref:o}:{head:n.require(e.sha),ref:`refs/\
pull/${t}/head`}}function Ue(t,e,r){let[n]=e===t.head.sha?[]:r.parentsOf(e);return n?r.require(n):Xt(r.require(t.base.sha),e,r)}function Ie(t,e,r){let n=t.base_ref?.startsWith("refs/heads/")?r.findOnRemote(
t.base_ref):void 0,o=n&&r.mergeBase(n,e);return o&&o!==e?o:r.require(t.base_sha)}function Me({eventName:t,sha:e,ref:r},n){let o=n.require(t==="push"||t==="merge_group"?e:"HEAD"),i=r.startsWith("refs/")&&
!r.startsWith("refs/heads/gh-readonly-queue/");return{head:o,ref:i&&o===e?r:void 0}}function je(t,e,r){if(t.ref.startsWith("refs/tags/"))return{noBaseBecause:"a tag is no change"};let n=qe(t,e,r)??Ge(
t,r);return n?{base:n}:{noBaseBecause:"no earlier commit of this branch could be fetched"}}function qe(t,e,r){let n=t.payload.repository?.default_branch;if(!n||k(t))return;let o=r.findOnRemote(`refs/h\
eads/${n}`);return o&&r.mergeBase(o,e)}function Ge({payload:{before:t}},e){return t&&!/^0+$/.test(t)?e.find(t):void 0}function Xt(t,e,r){let n=r.mergeBase(t,e);if(n)return n;throw new y(`No common anc\
estor of ${t.slice(0,12)} and ${e.slice(0,12)} was found.`,"Check out with `fetch-depth: 0`, or name another `base`.")}c();var Ne=["push","schedule","workflow_dispatch"];async function Kt({context:t,inputs:e},r,n){if(!(Ne.includes(t.eventName)&&k(t)&&r.head===t.sha)||!e.publish||!process.env[Et])return;let{describePublished:i,
publishSnapshot:s}=await import("./publish-SAJHS5TB.js");try{w(i(await s({...r,currentTip:()=>n.findOnRemote(t.ref)})))}catch(a){if(!(a instanceof Ft)||await It(r,({config:u})=>u.federation.store.
onUnreachable==="fail"))throw a;I(`${a.message}
${a.remedy}`,{title:"Stitchgate: nothing was published"})}}c();var Le=["workflow_run","issue_comment"];function Vt({eventName:t,sha:e},{base:r,head:n},o,i){return Le.includes(t)?i.require(e):t==="pull_request_target"||o==="base"?r??n:void 0}var Qt={fetch:15,cache:5};async function Zt(t){let{context:e,inputs:r}=t,n=Ht(r,t.scratch),o=new L(n,{serverUrl:e.serverUrl,token:r.token,timeoutMs:r.timeoutMs*Qt.fetch}),i=Wt(e,o,r.base),{base:s,head:a}=i;
w(s?`Comparing ${a} with ${s}.`:`Auditing ${a}.`);let u=Vt(e,i,r.configFrom,o);o.fetchContents(S([s,a,u]).filter(_));let p=He(t),f={...Ye(t,i),pluginsFrom:u,cache:r.cache,cacheDir:p.folder};r.cache&&await Nt(
p,s??a);let h=s?"check":"scan",m=r.format===void 0?void 0:await rt(r.format,f,h),g=r.htmlFile===void 0?void 0:await rt("html",f,h);await Kt(t,f,o);let R=await(s?Ut(f):et(f)),ge=s!==void 0&&(k(e)||s===
e.payload.before)?await ze(R,f):R;return r.cache&&k(e)&&a===e.sha&&await Lt(p,a),{revisions:i,formatter:m,page:g,alerts:ge,report:Je(R,i)}}function ze(t,e){return et(e).catch(()=>({...t,findings:t.findings.
filter(({state:r})=>r==="existing")}))}function He({context:t,inputs:{category:e,timeoutMs:r}}){return{folder:De(t.temp,`stitchgate-cache-${T(e).slice(0,8)}`),category:e,timeoutMs:r*Qt.cache}}function Ye({
context:t,inputs:e},{base:r,head:n,noBaseBecause:o}){let i=e.configFrom??(t.eventName==="pull_request_target"?"base":"head");return{repo:e.repo,head:n,base:r,exactBase:!0,configFrom:r?i:"head",config:e.
config,overrides:o?{...e.overrides,failOn:"never"}:e.overrides,plan:e.plan,manifest:e.manifest}}function Je(t,{noBaseBecause:e}){if(!e)return t;let r=`This push was audited, not compared, and nothing \
in it blocks: ${e}.`;return{...t,notices:[{kind:"config",message:r},...t.notices]}}c();import{posix as We,resolve as ee}from"node:path";var at="stitchgate",Xe=20,te=200;function re(t){let e=ee(t,O("path")??".");return{token:O("github-token"),repo:e,base:Ke("base"),config:$("config",e),configFrom:st("config-from",["head","base"]),plan:$(
"plan",e),manifest:$("manifest",e),overrides:{failOn:st("fail-on",["error","warning","never"]),minConfidence:it("min-confidence",0,1),linkConfidence:it("link-confidence",0,1)},comment:A("comment")??!0,
suggest:A("suggest")??!1,showLow:A("show-low")??!1,uploadSarif:A("upload-sarif")??!0,sarifFile:$("sarif-file",t),htmlFile:$("html-file",t),format:O("format"),reportFile:$("report-file",t),category:Ve(),
cache:A("cache")??!0,publish:A("publish")??!0,timeoutMs:Math.round(1e3*(it("timeout",.1,600)??Xe))}}function O(t){return nt(t)||void 0}function $(t,e){let r=O(t);return r&&ee(e,r)}function st(t,e){let r=O(
t)?.toLowerCase(),n=e.find(o=>o===r);if(r===void 0||n)return n;throw H(t,`one of ${e.join(", ")}`)}function A(t){let e=st(t,["true","false"]);return e&&e==="true"}function it(t,e,r){if(O(t)===void 0)return;
let n=Number(O(t));if(n>=e&&n<=r)return n;throw H(t,`a number from ${e} to ${r}`)}function Ke(t){let e=O(t);if(e&&/^[-+^]|[\s:*]/.test(e))throw H(t,"a branch, a tag or a commit id");return e}function Ve(){
let t=We.join(at,O("path")??"",O("config")??""),e=(O("category")??t).replace(/(?<!\/)\/+$/,"");if(e&&e.length<=te)return e;throw H("category",`a name of at most ${te} characters`)}function H(t,e){return new y(
`The input \`${t}\` cannot be \`${nt(t)}\`.`,`Set it to ${e}.`)}c();import{join as ft}from"node:path";c();import{setTimeout as nr}from"node:timers/promises";import{gzipSync as ie}from"node:zlib";c();c();import{setTimeout as Qe}from"node:timers/promises";var Ze=3,tr=9e4,ne=1e3,er=6e4;async function E(t,e={now:Date.now,sleep:Qe}){let r=0;for(let n=1;;n++)try{return await t()}catch(o){let i=rr(o,n,e.now());if(i===void 0||n===Ze||r+i>tr)throw o;r+=i,await e.
sleep(i)}}function F(t){return t.response?.status}function Y(t){let{status:e,headers:r={}}=t.response??{},n="retry-after"in r||r["x-ratelimit-remaining"]==="0";return e===429||e===403&&(n||/rate limit/i.
test(d(t)))}function rr(t,e,r){let{status:n=500,headers:o={}}=t.response??{},i=Y(t);if(!i&&n<500)return;let s=1e3*Number(o["retry-after"]);if(s>=0)return s;let a=1e3*Number(o["x-ratelimit-reset"])-r;return o["\
x-ratelimit-remaining"]==="0"&&!Number.isNaN(a)?Math.max(a,ne):(i?er:ne)*2**(e-1)}async function oe({apiUrl:t,repository:e},r,n){let{getOctokit:o}=await import("./github-3MKLIPK2.js"),i=o(r,{baseUrl:t,userAgent:"stitchgate"});return i.hook.before("request",s=>{s.request={...s.
request,signal:AbortSignal.timeout(n)}}),i.hook.error("request",s=>{throw s.message=s.message.replaceAll(r,"***"),s}),{octokit:i,repository:e}}function J(t){let e=F(t);return(e===403||e===404)&&!Y(t)}
function W(t){if(Y(t))return"GitHub's rate limit was reached";let e=F(t),r=d(t).replace(/ - https?:\/\/\S+$/,"").slice(0,200);return e?`GitHub answered ${e} (${r})`:`GitHub did not answer (${r})`}var or=1e7,ir=[250,1e3,4e3,1e4,15e3];function se(t,e,r=or){for(let n=Math.min(t.findings.length,bt);;n>>=1){let o=vt(t,{category:e,maxResults:n,provenOnly:!0});if(n===0||ie(o).length<=r)return o}}async function ae(t,{
sarif:e,commit:r,ref:n}){let o={...t.repository,commit_sha:r,ref:n,sarif:ie(e).toString("base64")},{data:i}=await E(()=>t.octokit.rest.codeScanning.uploadSarif(o));return i.id?sr(t,i.id):[]}function ce(t){
return F(t)===403&&/(advanced|code) security|code scanning/i.test(d(t))}async function sr({octokit:t,repository:e},r){for(let n of ir){await nr(n);try{let{data:o}=await t.rest.codeScanning.getSarif({...e,
sarif_id:r});if(o.processing_status==="complete")return[];if(o.processing_status==="failed")return o.errors?.length?[...o.errors]:["no reason given"]}catch(o){if(F(o)===404)continue;return w(`The SARI\
F log was uploaded, but its status is unknown: ${b(W(o))}.`),[]}}return w("The SARIF log was uploaded, and is still being processed."),[]}c();var ar=65e3,cr="github-actions[bot]";function fe(t,e,r){let n=`<!-- stitchgate:${encodeURIComponent(e)} -->`,o=ar-wt(n),i=`${n}
${j(t,{...r,maxBytes:o})}`;return{marker:n,body:i,newsworthy:fr(t,r)}}function fr(t,{showLow:e}){return gt(t).length>0||!t.coverage.complete||t.notices.some(({kind:r})=>r==="policy"||r==="store")||ht(
e).some(r=>yt(r,t).length>0)}function ue(t,e,r){let{octokit:n,repository:o}=t,{marker:i,body:s,newsworthy:a}=r;return E(async()=>{let u=await ur(t,e,i);(u?u.body===s:!a)||(await mr(t,e)?w("The pull re\
quest has a newer commit, whose run will write the comment."):u?await n.rest.issues.updateComment({...o,comment_id:u.id,body:s}):await n.rest.issues.createComment({...o,issue_number:e.number,body:s}))})}
async function ur(t,{number:e},r){let{octokit:n,repository:o}=t,i={...o,issue_number:e,per_page:100},a=(await n.paginate(n.rest.issues.listComments,i)).filter(({body:f})=>f?.startsWith(r));if(a.length===
0)return;let u=await pr(t);return a.find(({user:f})=>f?.login===(u??cr))??(u?void 0:a.find(({user:f})=>f?.type==="Bot"))}async function pr({octokit:t}){try{return(await t.rest.users.getAuthenticated()).
data.login}catch(e){if(J(e))return;throw e}}async function mr({octokit:t,repository:e},{number:r,head:n}){let o=await t.rest.pulls.get({...e,pull_number:r}).catch(()=>{});return o!==void 0&&o.data.head.
sha!==n.sha}c();c();var lr=10;function pe({octokit:t,repository:e},{number:r,head:n},o,i){let s={...e,pull_number:r};return E(async()=>{let a=await t.paginate(t.rest.pulls.listFiles,{...s,per_page:100}),u=new Map(a.map(({
filename:h,patch:m})=>[h,m])),p=dr(o,(h,m)=>{let g=hr(u.get(h)??"",m);return g!==void 0&&g===i(h,m)?g:void 0});if(p.length===0)return;let f=await t.paginate(t.rest.pulls.listReviewComments,{...s,per_page:100});
for(let{path:h,line:m,marker:g,body:R}of p)f.some(M=>M.body.startsWith(g))||await t.rest.pulls.createReviewComment({...s,commit_id:n.sha,path:h,line:m,side:"RIGHT",body:R})})}function dr(t,e){let r=[];
for(let{id:n,fix:o}of t.flatMap(({id:i,fixes:s})=>s.map(a=>({id:i,fix:a})))){let i=[...dt(o.edits,({path:s,line:a})=>`${s} ${a}`).values()].map(s=>gr(n,o,s,e(s[0].path,s[0].line)));i.every(_)&&r.length+
i.length<=lr&&r.push(...i)}return r}function gr(t,{title:e,safe:r},n,o){if(o===void 0)return;let i=n.filter(({length:m})=>m>0).map(({column:m,length:g})=>o.slice(m-1,m-1+g)),s=Bt(o,n.map(m=>({...m,line:1})));
if(!s.split(`
`).every(m=>!m.includes("`")&&b(m)===m)||jt(o,i))return;let[{path:u,line:p}]=n,f=`<!-- stitchgate-fix:${T(`${t} ${u} ${s}`).slice(0,12)} -->`,h=r?"":" Check that this is what you meant.";return{path:u,
line:p,marker:f,body:`${f}
${P(`${e}.`)}${h}

\`\`\`suggestion
${s}
\`\`\``}}function hr(t,e){for(let{newStart:r,lines:n}of Pt(t).flatMap(({hunks:o})=>o)){let o=n.filter(i=>/^[+ ]/.test(i))[e-r];if(o?.startsWith("+"))return o.slice(1).replace(/\r$/,"")}}var yr=/archived|locked|ref '[^ ]*' not found/i;async function me(t,e,r){let{token:n,timeoutMs:o}=t.inputs,i=wr(t,e,r);if(i.length===0)return[];if(!n)return[`${ct(i)}: the input \`github-token\` is empt\
y.`];let s=await oe(t.context,n,o),a=(await Promise.all(i.map(p=>vr(p,s)))).filter(_),u=a.filter(({cause:p})=>!p).map(({delivery:p})=>p);return[...u.length>0?[Cr(u)]:[],...a.flatMap(({delivery:p,cause:f})=>f?
[`${ct([p])}: ${f}.`]:[])]}function wr({context:t,inputs:e},{revisions:r,report:n},{comment:o,sarif:i}){let{pull_request:s}=t.payload,{head:a,ref:u}=r,p=[];return e.comment&&s&&p.push({loss:"the comme\
nt was not written",permission:"pull-requests: write",input:"comment",send:f=>ue(f,s,o).then(()=>[])}),e.suggest&&s&&n.findings.some(({fixes:f})=>f.length>0)&&p.push({loss:"no fix was suggested",permission:"\
pull-requests: write",input:"suggest",send:f=>pe(f,s,n.findings,br(e.repo,a)).then(()=>[])}),e.uploadSarif&&u&&p.push({loss:"code scanning was not updated",permission:"security-events: write",input:"u\
pload-sarif",send:f=>ae(f,{sarif:i,commit:a,ref:u})}),p}function br(t,e){let{tree:r,readBlobs:n}=St({repo:t,head:e});return(o,i)=>{let[s]=n([r.within([o]).get(o)?.blob??""]);return s&&"text"in s?s.text.
split(`
`)[i-1]:void 0}}async function vr(t,e){try{let r=await t.send(e);return r.length>0?{delivery:t,cause:`GitHub rejected it (${r.join("; ")})`}:void 0}catch(r){return{delivery:t,cause:Or(r)}}}function Or(t){
return ce(t)?"it is not enabled for this repository. Enable it, or set `upload-sarif: false`":J(t)&&!yr.test(d(t))?void 0:W(t)}function Cr(t){let e=S(t.map(({permission:n})=>`\`${n}\``)).join(" and "),
r=t.map(({input:n})=>`\`${n}: false\``).join(" and ");return`${ct(t)}: the token lacks ${e}. Grant that under \`permissions:\`, or set ${r}. A pull request from a fork always has a read-only token. Th\
e verdict stands, and the job summary has the report.`}function ct(t){return t.map(({loss:e})=>e).join(" and ").replace(/^./,e=>e.toUpperCase())}var _r=1e6,Rr={error:G,warning:I,notice:N};async function le(t,e){let{context:r,inputs:n,scratch:o}=t,{category:i,showLow:s}=n,{report:a,formatter:u,page:p}=e,f={showLow:s,category:i===at?void 0:i,linkTo:xr(
r,a)};w(Ot(a,{showLow:s}));for(let{level:g,message:R,properties:M}of Ct(a))Rr[g](R,M);await K(j(a,{...f,maxBytes:_r}));let h=se(e.alerts,i);if(v("sarif-file",X(n.sarifFile??ft(o,"results.sarif"),h)),v(
"json-file",X(ft(o,"report.json"),mt(a))),p&&n.htmlFile&&v("html-file",X(n.htmlFile,p.format(a,f))),u){let g=n.reportFile??ft(o,"report.txt");v("report-file",X(g,u.format(a,f)))}v("verdict",a.verdict),
v("complete",a.coverage.complete),v("errors",Q("error",a)),v("warnings",Q("warning",a));let m=await me(t,e,{sarif:h,comment:fe(a,i,f)});for(let g of m)I(b(g),{title:"Stitchgate"})}async function K(t){
try{await qt.emptyBuffer().addRaw(t).write()}catch(e){w(b(`The job summary was not written: ${d(e)}`))}}function xr({serverUrl:t,repository:e},{commits:r}){let n=`${t}/${e.owner}/${e.repo}/blob`;return({
path:o,line:i,side:s})=>`${n}/${r[s??"head"]??"HEAD"}/${lt(o)}#L${i}`}function X(t,e){return Mt(t,e,"Choose another `sarif-file`, `html-file` or `report-file`."),t}var V={passed:0,blocked:1,couldNotRun:2};async function de(){try{let t=Yt(),e=re(t.workspace),r=Jt(t);if(r)return await $r(r);kr(t.temp,{recursive:!0});let n={context:t,inputs:e,scratch:Sr(Tr(t.temp,"\
stitchgate-"))},o=await Zt(n);return await le(n,o),o.report.verdict==="block"?V.blocked:V.passed}catch(t){return Ar(t)}}async function $r(t){let e=`Nothing was checked: ${t}.`;return N(e,{title:"Stitc\
hgate"}),v("verdict","skipped"),await K(`## Stitchgate \xB7 Skipped

${e}
`),V.passed}async function Ar(t){let e=d(t),r=t instanceof y?t.remedy:"This is a bug in Stitchgate. Please report it, with the log of a run with debug logging on.";return t instanceof Error&&Gt(b(t.stack??
"")),G([...e.split(`
`),r].map(b).join(`
`),{title:"Stitchgate could not run"}),v("verdict","error"),await K(`## \u26D4 Stitchgate \xB7 Could not run

**Cause:** ${P(e)}

**Fix:** ${P(r)}
`),V.couldNotRun}ut();var Er=await de();process.stdout.write("",()=>process.exit(Er));
