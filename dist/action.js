import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{e as Bt,k as rt,l as g,n as Ut,o as I,p as T,q as j,r as h}from"./chunk-WYCGPLXT.js";import"./chunk-ULM5CS62.js";import{a as ft,b as et,c as Pt}from"./chunk-FHUFZZCT.js";import{
a as wt,b as Q,c as $,d as yt,e as bt,f as vt,g as Ct}from"./chunk-NDXF5F2U.js";import"./chunk-5TXCSNY4.js";import"./chunk-TULK65XX.js";import{a as y,b as mt,f as pt}from"./chunk-HH2CFEI3.js";
import{b as lt,c as V,d as dt,g as ht,h as gt}from"./chunk-3BEE4O7J.js";import"./chunk-F62DXMSZ.js";import"./chunk-FITPEBMC.js";import{b as $t,c as Ft,d as U}from"./chunk-MJV7FOBE.js";
import"./chunk-XTOLT5SN.js";import{b as xt}from"./chunk-C3WDG5W5.js";import"./chunk-P3OONGP6.js";import"./chunk-AGUO64IP.js";import{c as ut}from"./chunk-2TRLUTAP.js";import"./chunk-MA6U6UKZ.js";
import"./chunk-MPKPBN7P.js";import"./chunk-S624INY3.js";import{F as b,n as Rt,o as B,q as St,s as Tt,v as C}from"./chunk-65Y6237X.js";import{a as F,b as Z,c as S,d as Ot,f as _t,g as tt,
m as kt}from"./chunk-Z4ORWDP6.js";import{a as At,c as Et}from"./chunk-C7ZZWYET.js";import"./chunk-TXI6GXSJ.js";import"./chunk-CWOERFVN.js";import"./chunk-66V2GDU5.js";import"./chunk-BE6MSWIN.js";
import{a as d,e as p,g as E,l as O}from"./chunk-7PBP4XMT.js";import{b as P}from"./chunk-TFFPWDYB.js";import{g as c}from"./chunk-AQ5TVWEY.js";c();c();import{mkdirSync as mr,mkdtempSync as pr}from"node:fs";import{join as lr}from"node:path";c();import{join as Be}from"node:path";c();import{existsSync as ue}from"node:fs";import{setTimeout as me}from"node:timers/promises";async function It(t,e){await Nt(t,"restored",({restoreCache:r})=>r([t.folder],ot(t)+e,[ot(t)]))}async function jt(t,e){ue(t.folder)&&await Nt(t,"saved",({saveCache:r})=>r([t.folder],ot(t)+e))}function ot({
category:t}){return`stitchgate-${ut}-${P(t).slice(0,8)}-`}async function Nt({timeoutMs:t},e,r){let o=async()=>{throw await me(t,void 0,{ref:!1}),new Error("the cache service did not answer in time")};
try{let n=await import("./cache-LXFPJE6X.js");n.isFeatureAvailable()&&await Promise.race([r(n),o()])}catch(n){h(y(`The baseline was not ${e}: ${p(n)}.`))}}c();import{mkdirSync as pe,writeFileSync as le}from"node:fs";import{join as Mt}from"node:path";function qt({repo:t,config:e,sarifFile:r,htmlFile:o,reportFile:n},i){let a=he(t,i);for(let s of[e,r,o,n].filter(O))kt(a.root,s);return a}function de(t){pe(Mt(t,"git")),le(Mt(t,"git","config"),`[safe]
directory = *
`),process.env.XDG_CONFIG_HOME=t}function he(t,e){try{return F(t,["rev-parse"]).stderr.includes("safe.directory")&&de(e),_t(t)}catch(r){throw r instanceof d?new d(r.message,"Run actions/checkout first\
, with git installed, and give its `path` to this step too."):r}}c();var ge=[50,500,5e3],we=/\.(png|jpe?g|gif|webp|ico|svg|psd|pdf|mp[34]|mov|wav|woff2?|[ot]tf|zip|t?gz|bz2|xz|zst|7z|tar|[jw]ar|whl|exe|dll|so|bin|wasm|csv|parquet|onnx|pt|h5)$/i,ye=["fetch","--quiet","-\
-no-tags","--no-recurse-submodules","--no-auto-gc","--refmap="],N=class{constructor(e,r){this.repository=e;this.access=r}repository;access;lastFailure="";find(e){return this.findHere(e)??this.findOnRemote(
e.replace(/^origin\//,""))}require(e){let r=this.find(e);if(r)return r;throw this.fetchError(`\`${e}\``)}findOnRemote(e){let r=this.isShallow()?["--depth=1"]:[];return this.fetch([...r,"origin",e])?tt(
this.repository,"FETCH_HEAD"):void 0}parentsOf(e){return this.headersOf(e,"parent")}mergeBase(e,r){let o=()=>S(this.repository.root,["merge-base",e,r]);for(let n of ge)if(o()||!this.isShallow()||!this.
fetch([`--deepen=${n}`,"origin",e,r]))break;return o()}fetchContents(e){if(S(this.repository.root,["config","--bool","remote.origin.promisor"])!=="true")return;let r=e.flatMap(i=>this.headersOf(i,"tre\
e"));this.fetchMissing(r,e);let n=e.flatMap(i=>[...xt(this.repository,i).entries()]).flatMap(([i,{blob:a}])=>a&&!we.test(i)?[a]:[]);this.fetchMissing(n,e)}fetchMissing(e,r){let o=["rev-list","--object\
s","--no-object-names","--no-walk","--missing=print",...r],n=new Set(Z(this.repository.root,o).toString().split(`
`)),i=E(e).filter(a=>n.has(`?${a}`));if(i.length!==0&&!this.fetch(["--filter=blob:none","--stdin","origin"],Ot(i)))throw this.fetchError("The files that this partial clone lacks")}findHere(e){let r=["\
rev-list","--no-walk","--missing=allow-any","--end-of-options",e,"--"];return S(this.repository.root,r)?tt(this.repository,e):void 0}headersOf(e,r){let[o=""]=Z(this.repository.root,["cat-file","commit",
e]).toString().split(`

`);return o.split(`
`).filter(i=>i.startsWith(`${r} `)).map(i=>i.slice(r.length+1))}isShallow(){return S(this.repository.root,["rev-parse","--is-shallow-repository"])==="true"}fetch(e,r){let o=r?[["fetch.negotiationAlgor\
ithm","noop"]]:[],n=[...o,...be(this.access)],i=a=>F(this.repository.root,[...ye,...e],{input:r,env:ve(a),timeoutMs:this.access.timeoutMs});return[o,n,n].some(a=>{let{ok:s,stderr:f}=i(a);return this.lastFailure=
f.replace(/\s+/g," "),s})}fetchError(e){return new d(`${e} could not be fetched from origin (${this.lastFailure}).`,"Check that `path` is a checkout of this repository and that the job has `contents: \
read`, or check out with `fetch-depth: 0`.")}};function be({serverUrl:t,token:e}){if(!e)return[];let r=`http.${t}/.extraheader`,o=Buffer.from(`x-access-token:${e}`).toString("base64");return[[r,""],[r,
`Authorization: Basic ${o}`]]}function ve(t){let e=Number(process.env.GIT_CONFIG_COUNT??0),r={GIT_CONFIG_COUNT:String(e+t.length)};return t.forEach(([o,n],i)=>{r[`GIT_CONFIG_KEY_${e+i}`]=o,r[`GIT_CONF\
IG_VALUE_${e+i}`]=n}),r}c();import{readFileSync as Ce}from"node:fs";import{tmpdir as Oe}from"node:os";var q=B().check(Rt(/^[0-9a-f]{40,64}$/)),_e=C({number:St(),state:b(B()),base:C({sha:q}),head:C({sha:q})}),ke=C({pull_request:b(_e),merge_group:b(C({base_sha:q})),before:b(q),deleted:b(Tt()),repository:b(
C({default_branch:b(B())}))});function Dt(){let[t="",e=""]=M("GITHUB_REPOSITORY").split("/");return{eventName:M("GITHUB_EVENT_NAME"),payload:xe(M("GITHUB_EVENT_PATH")),sha:M("GITHUB_SHA"),ref:process.
env.GITHUB_REF??"",repository:{owner:t,repo:e},serverUrl:(process.env.GITHUB_SERVER_URL??"https://github.com").replace(/\/$/,""),apiUrl:(process.env.GITHUB_API_URL??"https://api.github.com").replace(/\/$/,
""),workspace:process.env.GITHUB_WORKSPACE??process.cwd(),temp:process.env.RUNNER_TEMP??Oe()}}function _({eventName:t,payload:e,ref:r}){return e.pull_request?!1:t==="schedule"||r===`refs/heads/${e.repository?.
default_branch??""}`}function M(t){let e=process.env[t];if(e)return e;throw new d(`${t} is not set, so this is not a GitHub Actions run.`,"Anywhere else, use `stitchgate check`.")}function xe(t){try{return ke.
parse(JSON.parse(Ce(t,"utf8")))}catch(e){throw new d(`The event in ${t} cannot be read: ${p(e).replace(/\s+/g," ")}`,"Check that no earlier step changes that file.")}}c();function Gt({payload:t}){return t.pull_request?.state==="closed"?"the pull request is closed":t.deleted?"the push deleted its branch or tag":void 0}function Lt(t,e,r){let{pull_request:o}=t.payload,n=o?
Re(o,t,e):Te(t,e),{head:i}=n;return r?{...n,base:zt(e.require(r),i,e)}:o?{...n,base:Se(o,i,e)}:t.payload.merge_group?{...n,base:e.require(t.payload.merge_group.base_sha)}:t.eventName==="push"?{...n,...Ae(
t,i,e)}:n}function Re({number:t,head:e},r,o){let n=`refs/pull/${t}/merge`,i=r.ref===n?o.find(r.sha):o.findOnRemote(n);return i&&o.parentsOf(i)[1]===e.sha?{head:i,ref:n}:{head:o.require(e.sha),ref:`ref\
s/pull/${t}/head`}}function Se(t,e,r){let[o]=e===t.head.sha?[]:r.parentsOf(e);return o?r.require(o):zt(r.require(t.base.sha),e,r)}function Te({eventName:t,sha:e,ref:r},o){let n=o.require(t==="push"||t===
"merge_group"?e:"HEAD"),i=r.startsWith("refs/")&&!r.startsWith("refs/heads/gh-readonly-queue/");return{head:n,ref:i&&n===e?r:void 0}}function Ae(t,e,r){if(t.ref.startsWith("refs/tags/"))return{noBaseBecause:"\
a tag is no change"};let o=Ee(t,e,r)??$e(t,r);return o?{base:o}:{noBaseBecause:"no earlier commit of this branch could be fetched"}}function Ee(t,e,r){let o=t.payload.repository?.default_branch;if(!o||
_(t))return;let n=r.findOnRemote(`refs/heads/${o}`);return n&&r.mergeBase(n,e)}function $e({payload:{before:t}},e){return t&&!/^0+$/.test(t)?e.find(t):void 0}function zt(t,e,r){let o=r.mergeBase(t,e);
if(o)return o;throw new d(`No common ancestor of ${t.slice(0,12)} and ${e.slice(0,12)} was found.`,"Check out with `fetch-depth: 0`, or name another `base`.")}c();var Fe=["push","schedule","workflow_dispatch"];async function Ht({context:t,inputs:e},r,o){if(!(Fe.includes(t.eventName)&&_(t)&&r.head===t.sha)||!e.publish||!process.env[At])return;let{describePublished:i,
publishSnapshot:a}=await import("./publish-WWHY3QCJ.js");try{h(i(await a({...r,currentTip:()=>o.findOnRemote(t.ref)})))}catch(s){if(!(s instanceof Et)||await U(r,({config:f})=>f.federation.store.onUnreachable===
"fail"))throw s;T(`${s.message}
${s.remedy}`,{title:"Stitchgate: nothing was published"})}}c();var Pe=["workflow_run","issue_comment"];function Yt({eventName:t,sha:e},{base:r,head:o},n,i){return Pe.includes(t)?i.require(e):t==="pull_request_target"||n==="base"?r??o:void 0}var Jt={fetch:15,cache:5};async function Wt(t){let{context:e,inputs:r}=t,o=qt(r,t.scratch),n=new N(o,{serverUrl:e.serverUrl,token:r.token,timeoutMs:r.timeoutMs*Jt.fetch}),i=Lt(e,n,r.base),{base:a,head:s}=i;
h(a?`Comparing ${s} with ${a}.`:`Auditing ${s}.`);let f=Yt(e,i,r.configFrom,n);n.fetchContents(E([a,s,f]).filter(O));let m=Ue(t),u={...Ie(t,i),pluginsFrom:f,cache:r.cache,cacheDir:m.folder};r.cache&&await It(
m,a??s);let R=a?"check":"scan",X=r.format===void 0?void 0:await et(r.format,u,R),v=r.htmlFile===void 0?void 0:await et("html",u,R);await Ht(t,u,n);let K=await(a?$t(u):Ft(u));return r.cache&&_(e)&&s===
e.sha&&(a&&await U(u,()=>{}).catch(()=>{}),await jt(m,s)),{revisions:i,formatter:X,page:v,report:je(K,i)}}function Ue({context:t,inputs:{category:e,timeoutMs:r}}){return{folder:Be(t.temp,`stitchgate-c\
ache-${P(e).slice(0,8)}`),category:e,timeoutMs:r*Jt.cache}}function Ie({context:t,inputs:e},{base:r,head:o,noBaseBecause:n}){let i=e.configFrom??(t.eventName==="pull_request_target"?"base":"head");return{
repo:e.repo,head:o,base:r,exactBase:!0,configFrom:r?i:"head",config:e.config,overrides:n?{...e.overrides,failOn:"never"}:e.overrides,plan:e.plan,manifest:e.manifest}}function je(t,{noBaseBecause:e}){if(!e)
return t;let r=`This push was audited, not compared, and nothing in it blocks: ${e}.`;return{...t,notices:[{kind:"config",message:r},...t.notices]}}c();import{posix as Ne,resolve as Kt}from"node:path";var st="stitchgate",Me=20,Xt=200;function Vt(t){let e=Kt(t,w("path")??".");return{token:w("github-token"),repo:e,base:qe("base"),config:k("config",e),configFrom:it("config-from",["head","base"]),plan:k(
"plan",e),manifest:k("manifest",e),overrides:{failOn:it("fail-on",["error","warning","never"]),minConfidence:nt("min-confidence",0,1),linkConfidence:nt("link-confidence",0,1)},comment:A("comment")??!0,
showLow:A("show-low")??!1,uploadSarif:A("upload-sarif")??!0,sarifFile:k("sarif-file",t),htmlFile:k("html-file",t),format:w("format"),reportFile:k("report-file",t),category:De(),cache:A("cache")??!0,publish:A(
"publish")??!0,timeoutMs:Math.round(1e3*(nt("timeout",.1,600)??Me))}}function w(t){return rt(t)||void 0}function k(t,e){let r=w(t);return r&&Kt(e,r)}function it(t,e){let r=w(t)?.toLowerCase(),o=e.find(
n=>n===r);if(r===void 0||o)return o;throw D(t,`one of ${e.join(", ")}`)}function A(t){let e=it(t,["true","false"]);return e&&e==="true"}function nt(t,e,r){if(w(t)===void 0)return;let o=Number(w(t));if(o>=
e&&o<=r)return o;throw D(t,`a number from ${e} to ${r}`)}function qe(t){let e=w(t);if(e&&/^[-+^]|[\s:*]/.test(e))throw D(t,"a branch, a tag or a commit id");return e}function De(){let t=Ne.join(st,w("\
path")??"",w("config")??""),e=(w("category")??t).replace(/(?<!\/)\/+$/,"");if(e&&e.length<=Xt)return e;throw D("category",`a name of at most ${Xt} characters`)}function D(t,e){return new d(`The input \
\`${t}\` cannot be \`${rt(t)}\`.`,`Set it to ${e}.`)}c();import{join as ct}from"node:path";c();import{setTimeout as Je}from"node:timers/promises";import{gzipSync as te}from"node:zlib";c();c();import{setTimeout as Ge}from"node:timers/promises";var Le=3,ze=9e4,Qt=1e3,He=6e4;async function G(t,e={now:Date.now,sleep:Ge}){let r=0;for(let o=1;;o++)try{return await t()}catch(n){let i=Ye(n,o,e.now());if(i===void 0||o===Le||r+i>ze)throw n;r+=i,await e.
sleep(i)}}function x(t){return t.response?.status}function L(t){let{status:e,headers:r={}}=t.response??{},o="retry-after"in r||r["x-ratelimit-remaining"]==="0";return e===429||e===403&&(o||/rate limit/i.
test(p(t)))}function Ye(t,e,r){let{status:o=500,headers:n={}}=t.response??{},i=L(t);if(!i&&o<500)return;let a=1e3*Number(n["retry-after"]);if(a>=0)return a;let s=1e3*Number(n["x-ratelimit-reset"])-r;return n["\
x-ratelimit-remaining"]==="0"&&!Number.isNaN(s)?Math.max(s,Qt):(i?He:Qt)*2**(e-1)}async function Zt({apiUrl:t,repository:e},r,o){let{getOctokit:n}=await import("./github-MJEXS7LV.js"),i=n(r,{baseUrl:t,userAgent:"stitchgate"});return i.hook.before("request",a=>{a.request={...a.
request,signal:AbortSignal.timeout(o)}}),{octokit:i,repository:e}}function z(t){let e=x(t);return(e===403||e===404)&&!L(t)}function H(t){if(L(t))return"GitHub's rate limit was reached";let e=x(t),r=p(
t).replace(/ - https?:\/\/\S+$/,"").slice(0,200);return e?`GitHub answered ${e} (${r})`:`GitHub did not answer (${r})`}var We=1e7,Xe=[250,1e3,4e3,1e4,15e3];function ee(t,e,r=We){for(let o=Math.min(t.findings.length,yt);;o>>=1){let n=bt(t,{category:e,maxResults:o});if(o===0||te(n).length<=r)return n}}async function re(t,{
sarif:e,commit:r,ref:o}){let n={...t.repository,commit_sha:r,ref:o,sarif:te(e).toString("base64")},{data:i}=await G(()=>t.octokit.rest.codeScanning.uploadSarif(n));return i.id?Ke(t,i.id):[]}function oe(t){
return x(t)===403&&/(advanced|code) security|code scanning/i.test(p(t))}async function Ke({octokit:t,repository:e},r){for(let o of Xe){await Je(o);try{let{data:n}=await t.rest.codeScanning.getSarif({...e,
sarif_id:r});if(n.processing_status==="complete")return[];if(n.processing_status==="failed")return n.errors?.length?[...n.errors]:["no reason given"]}catch(n){if(x(n)===404)continue;return h(`The SARI\
F log was uploaded, but its status is unknown: ${y(H(n))}.`),[]}}return h("The SARIF log was uploaded, and is still being processed."),[]}c();var Ve=65e3,Qe="github-actions[bot]";function ne(t,e,r){let o=`<!-- stitchgate:${encodeURIComponent(e)} -->`,n=Ve-wt(o),i=`${o}
${$(t,{...r,maxBytes:n})}`;return{marker:o,body:i,newsworthy:Ze(t,r)}}function Ze(t,{showLow:e}){return lt(t).length>0||dt(t).length>0||t.notices.some(({kind:r})=>r==="policy"||r==="store")||ht(e).some(
r=>gt(r,t).length>0)}function ie(t,e,r){let{octokit:o,repository:n}=t,{marker:i,body:a,newsworthy:s}=r;return G(async()=>{let f=await tr(t,e,i);(f?f.body===a:!s)||(await rr(t,e)?h("The pull request ha\
s a newer commit, whose run will write the comment."):f?await o.rest.issues.updateComment({...n,comment_id:f.id,body:a}):await o.rest.issues.createComment({...n,issue_number:e.number,body:a}))})}async function tr(t,{
number:e},r){let{octokit:o,repository:n}=t,i={...n,issue_number:e,per_page:100},s=(await o.paginate(o.rest.issues.listComments,i)).filter(({body:u})=>u?.startsWith(r));if(s.length===0)return;let f=await er(
t);return s.find(({user:u})=>u?.login===(f??Qe))??(f?void 0:s.find(({user:u})=>u?.type==="Bot"))}async function er({octokit:t}){try{return(await t.rest.users.getAuthenticated()).data.login}catch(e){if(z(
e))return;throw e}}async function rr({octokit:t,repository:e},{number:r,head:o}){let{data:n}=await t.rest.pulls.get({...e,pull_number:r});return n.head.sha!==o.sha}c();var or=/archived|locked|ref '[^ ]*' not found/i;async function se(t,e,r){let{token:o,timeoutMs:n}=t.inputs,i=nr(t,e,r);if(i.length===0)return[];if(!o)return[`${at(i)}: the input \`github-token\` is empt\
y.`];let a=await Zt(t.context,o,n),s=(await Promise.all(i.map(m=>ir(m,a)))).filter(O),f=s.filter(({cause:m})=>!m).map(({delivery:m})=>m);return[...f.length>0?[ar(f)]:[],...s.flatMap(({delivery:m,cause:u})=>u?
[`${at([m])}: ${u}.`]:[])]}function nr({context:t,inputs:e},{revisions:r},{comment:o,sarif:n}){let{pull_request:i}=t.payload,{head:a,ref:s}=r,f=[];return e.comment&&i&&f.push({loss:"the comment was no\
t written",permission:"pull-requests: write",input:"comment",send:m=>ie(m,i,o).then(()=>[])}),e.uploadSarif&&s&&f.push({loss:"code scanning was not updated",permission:"security-events: write",input:"\
upload-sarif",send:m=>re(m,{sarif:n,commit:a,ref:s})}),f}async function ir(t,e){try{let r=await t.send(e);return r.length>0?{delivery:t,cause:`GitHub rejected it (${r.join("; ")})`}:void 0}catch(r){return{
delivery:t,cause:sr(r)}}}function sr(t){return oe(t)?"it is not enabled for this repository. Enable it, or set `upload-sarif: false`":z(t)&&!or.test(p(t))?void 0:H(t)}function ar(t){let e=t.map(({permission:o})=>`\
\`${o}\``).join(" and "),r=t.map(({input:o})=>`\`${o}: false\``).join(" and ");return`${at(t)}: the token lacks ${e}. Grant that under \`permissions:\`, or set ${r}. A pull request from a fork always \
has a read-only token. The verdict stands, and the job summary has the report.`}function at(t){return t.map(({loss:e})=>e).join(" and ").replace(/^./,e=>e.toUpperCase())}var cr=1e6,fr={error:I,warning:T,notice:j};async function ae(t,e){let{context:r,inputs:o,scratch:n}=t,{category:i,showLow:a}=o,{report:s,formatter:f,page:m}=e,u={showLow:a,category:i===st?void 0:i,linkTo:ur(
r,s)};h(vt(s,{showLow:a}));for(let{level:v,message:K,properties:fe}of Ct(s))fr[v](K,fe);await J($(s,{...u,maxBytes:cr}));let R=ee(s,i);if(g("sarif-file",Y(o.sarifFile??ct(n,"results.sarif"),R)),g("jso\
n-file",Y(ct(n,"report.json"),mt(s))),m&&o.htmlFile&&g("html-file",Y(o.htmlFile,m.format(s,u))),f){let v=o.reportFile??ct(n,"report.txt");g("report-file",Y(v,f.format(s,u)))}g("verdict",s.verdict),g("\
errors",V("error",s)),g("warnings",V("warning",s));let X=await se(t,e,{sarif:R,comment:ne(s,i,u)});for(let v of X)T(y(v),{title:"Stitchgate"})}async function J(t){try{await Bt.emptyBuffer().addRaw(t).
write()}catch(e){h(y(`The job summary was not written: ${p(e)}`))}}function ur({serverUrl:t,repository:e},{commits:r}){let o=`${t}/${e.owner}/${e.repo}/blob`;return({path:n,line:i,side:a})=>`${o}/${r[a??
"head"]??"HEAD"}/${pt(n)}#L${i}`}function Y(t,e){return Pt(t,e,"Choose another `sarif-file`, `html-file` or `report-file`."),t}var W={passed:0,blocked:1,couldNotRun:2};async function ce(){try{let t=Dt(),e=Vt(t.workspace),r=Gt(t);if(r)return await dr(r);mr(t.temp,{recursive:!0});let o={context:t,inputs:e,scratch:pr(lr(t.temp,"\
stitchgate-"))},n=await Wt(o);return await ae(o,n),n.report.verdict==="block"?W.blocked:W.passed}catch(t){return hr(t)}}async function dr(t){let e=`Nothing was checked: ${t}.`;return j(e,{title:"Stitc\
hgate"}),g("verdict","skipped"),await J(`## Stitchgate \xB7 Skipped

${e}
`),W.passed}async function hr(t){let e=p(t),r=t instanceof d?t.remedy:"This is a bug in Stitchgate. Please report it, with the log of a run with debug logging on.";return t instanceof Error&&Ut(y(t.stack??
"")),I([...e.split(`
`),r].map(y).join(`
`),{title:"Stitchgate could not run"}),g("verdict","error"),await J(`## \u26D4 Stitchgate \xB7 Could not run

**Cause:** ${Q(e)}

**Fix:** ${Q(r)}
`),W.couldNotRun}ft();var gr=await ce();process.stdout.write("",()=>process.exit(gr));
