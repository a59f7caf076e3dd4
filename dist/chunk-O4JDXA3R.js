import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{g as L}from"./chunk-FFSOISRP.js";L();L();L();var P=class{diff(e,l,n={}){let d;typeof n=="function"?(d=n,n={}):"callback"in n&&(d=n.callback);let g=this.castInput(e,n),w=this.castInput(l,n),u=this.removeEmpty(this.tokenize(g,n)),h=this.removeEmpty(
this.tokenize(w,n));return this.diffWithOptionsObj(u,h,n,d)}diffWithOptionsObj(e,l,n,d){var g;let w=i=>{if(i=this.postProcess(i,n),d){setTimeout(function(){d(i)},0);return}else return i},u=l.length,h=e.
length,p=1,a=u+h;n.maxEditLength!=null&&(a=Math.min(a,n.maxEditLength));let N=(g=n.timeout)!==null&&g!==void 0?g:1/0,F=Date.now()+N,x=[{oldPos:-1,lastComponent:void 0}],r=this.extractCommon(x[0],l,e,0,
n);if(x[0].oldPos+1>=h&&r+1>=u)return w(this.buildValues(x[0].lastComponent,l,e));let t=-1/0,s=1/0,f=()=>{for(let i=Math.max(t,-p);i<=Math.min(s,p);i+=2){let o,c=x[i-1],m=x[i+1];c&&(x[i-1]=void 0);let k=!1;
if(m){let C=m.oldPos-i;k=m&&0<=C&&C<u}let v=c&&c.oldPos+1<h;if(!k&&!v){x[i]=void 0;continue}if(!v||k&&c.oldPos<m.oldPos?o=this.addToPath(m,!0,!1,0,n):o=this.addToPath(c,!1,!0,1,n),r=this.extractCommon(
o,l,e,i,n),o.oldPos+1>=h&&r+1>=u)return w(this.buildValues(o.lastComponent,l,e))||!0;x[i]=o,o.oldPos+1>=h&&(s=Math.min(s,i-1)),r+1>=u&&(t=Math.max(t,i+1))}p++};if(d)(function i(){setTimeout(function(){
if(p>a||Date.now()>F)return d(void 0);f()||i()},0)})();else for(;p<=a&&Date.now()<=F;){let i=f();if(i)return i}}addToPath(e,l,n,d,g){let w=e.lastComponent;return w&&!g.oneChangePerToken&&w.added===l&&
w.removed===n?{oldPos:e.oldPos+d,lastComponent:{count:w.count+1,added:l,removed:n,previousComponent:w.previousComponent}}:{oldPos:e.oldPos+d,lastComponent:{count:1,added:l,removed:n,previousComponent:w}}}extractCommon(e,l,n,d,g){
let w=l.length,u=n.length,h=e.oldPos,p=h-d,a=0;for(;p+1<w&&h+1<u&&this.equals(n[h+1],l[p+1],g);)p++,h++,a++,g.oneChangePerToken&&(e.lastComponent={count:1,previousComponent:e.lastComponent,added:!1,removed:!1});
return a&&!g.oneChangePerToken&&(e.lastComponent={count:a,previousComponent:e.lastComponent,added:!1,removed:!1}),e.oldPos=h,p}equals(e,l,n){return n.comparator?n.comparator(e,l):e===l||!!n.ignoreCase&&
e.toLowerCase()===l.toLowerCase()}removeEmpty(e){let l=[];for(let n=0;n<e.length;n++)e[n]&&l.push(e[n]);return l}castInput(e,l){return e}tokenize(e,l){return Array.from(e)}join(e){return e.join("")}postProcess(e,l){
return e}get useLongestToken(){return!1}buildValues(e,l,n){let d=[],g;for(;e;)d.push(e),g=e.previousComponent,delete e.previousComponent,e=g;d.reverse();let w=d.length,u=0,h=0,p=0;for(;u<w;u++){let a=d[u];
if(a.removed)a.value=this.join(n.slice(p,p+a.count)),p+=a.count;else{if(!a.added&&this.useLongestToken){let N=l.slice(h,h+a.count);N=N.map(function(F,x){let r=n[p+x];return r.length>F.length?r:F}),a.value=
this.join(N)}else a.value=this.join(l.slice(h,h+a.count));h+=a.count,a.added||(p+=a.count)}}return d}};var E=class extends P{constructor(){super(...arguments),this.tokenize=j}equals(e,l,n){return n.ignoreWhitespace?((!n.newlineIsToken||!e.includes(`
`))&&(e=e.trim()),(!n.newlineIsToken||!l.includes(`
`))&&(l=l.trim())):n.ignoreNewlineAtEof&&!n.newlineIsToken&&(e.endsWith(`
`)&&(e=e.slice(0,-1)),l.endsWith(`
`)&&(l=l.slice(0,-1))),super.equals(e,l,n)}},W=new E;function M(b,e,l){return W.diff(b,e,l)}function j(b,e){e.stripTrailingCr&&(b=b.replace(/\r\n/g,`
`));let l=[],n=b.split(/(\n|\r\n)/);n[n.length-1]||n.pop();for(let d=0;d<n.length;d++){let g=n[d];d%2&&!e.newlineIsToken?l[l.length-1]+=g:l.push(g)}return l}function _(b,e,l,n,d,g,w){let u;w?typeof w=="function"?u={callback:w}:u=w:u={},typeof u.context>"u"&&(u.context=4);let h=u.context;if(u.newlineIsToken)throw new Error("newlineIsToken may not be used w\
ith patch-generation functions, only with diffing functions");if(u.callback){let{callback:a}=u;M(l,n,Object.assign(Object.assign({},u),{callback:N=>{let F=p(N);a(F)}}))}else return p(M(l,n,u));function p(a){
if(!a)return;a.push({value:"",lines:[]});function N(i){return i.map(function(o){return" "+o})}let F=[],x=0,r=0,t=[],s=1,f=1;for(let i=0;i<a.length;i++){let o=a[i],c=o.lines||A(o.value);if(o.lines=c,o.
added||o.removed){if(!x){let m=a[i-1];x=s,r=f,m&&(t=h>0?N(m.lines.slice(-h)):[],x-=t.length,r-=t.length)}for(let m of c)t.push((o.added?"+":"-")+m);o.added?f+=c.length:s+=c.length}else{if(x)if(c.length<=
h*2&&i<a.length-2)for(let m of N(c))t.push(m);else{let m=Math.min(c.length,h);for(let v of N(c.slice(0,m)))t.push(v);let k={oldStart:x,oldLines:s-x+m,newStart:r,newLines:f-r+m,lines:t};F.push(k),x=0,r=
0,t=[]}s+=c.length,f+=c.length}}for(let i of F)for(let o=0;o<i.lines.length;o++)i.lines[o].endsWith(`
`)?i.lines[o]=i.lines[o].slice(0,-1):(i.lines.splice(o+1,0,"\\ No newline at end of file"),o++);return{oldFileName:b,newFileName:e,oldHeader:d,newHeader:g,hunks:F}}}function A(b){let e=b.endsWith(`
`),l=b.split(`
`).map(n=>n+`
`);return e?l.pop():l.push(l.pop().slice(0,-1)),l}L();L();var D=class extends P{tokenize(e){return e.slice()}join(e){return e}removeEmpty(e){return e}},S=new D;function R(b,e,l){return S.diff(b,e,l)}L();function O(b){let e=b.split(/\n/),l=[],n=0;function d(r){return/^diff --git /.test(r)}function g(r){return d(r)||/^Index:\s/.test(r)||/^diff(?: -r \w+)+\s/.test(r)}function w(r){return/^(---|\+\+\+)\s/.
test(r)}function u(r){return/^@@\s/.test(r)}function h(){var r;let t={};t.hunks=[],l.push(t);let s=!1;for(;n<e.length;){let f=e[n];if(w(f)||u(f))break;if(d(f)){if(s)return;s=!0,t.isGit=!0;let i=p(f);for(i&&
(t.oldFileName=i.oldFileName,t.newFileName=i.newFileName),n++;n<e.length;){let o=e[n];if(w(o)||u(o)||g(o))break;let c=/^rename from (.*)/.exec(o);c&&(t.oldFileName="a/"+a(c[1]),t.isRename=!0);let m=/^rename to (.*)/.
exec(o);m&&(t.newFileName="b/"+a(m[1]),t.isRename=!0);let k=/^copy from (.*)/.exec(o);k&&(t.oldFileName="a/"+a(k[1]),t.isCopy=!0);let v=/^copy to (.*)/.exec(o);v&&(t.newFileName="b/"+a(v[1]),t.isCopy=
!0);let C=/^new file mode (\d+)/.exec(o);C&&(t.isCreate=!0,t.newMode=C[1]);let H=/^deleted file mode (\d+)/.exec(o);H&&(t.isDelete=!0,t.oldMode=H[1]);let I=/^old mode (\d+)/.exec(o);I&&(t.oldMode=I[1]);
let T=/^new mode (\d+)/.exec(o);T&&(t.newMode=T[1]),/^Binary files /.test(o)&&(t.isBinary=!0),n++}continue}else if(g(f)){if(s)return;s=!0;let i=/^(?:Index:|diff(?: -r \w+)+)\s+/.exec(f);i&&(t.index=f.
substring(i[0].length).trim())}n++}if(F(t),F(t),t.oldFileName===void 0!=(t.newFileName===void 0))throw new Error("Missing "+(t.oldFileName!==void 0?'"+++ ..."':'"--- ..."')+" file header for "+((r=t.oldFileName)!==
null&&r!==void 0?r:t.newFileName));for(;n<e.length;){let f=e[n];if(g(f)||w(f)||/^===================================================================/.test(f))break;u(f)?t.hunks.push(x()):n++}}function p(r){
let t=r.substring(11);if(t.startsWith('"')){let f=N(t);if(f===null)return null;let i=t.substring(f.rawLength+1),o;if(i.startsWith('"')){let c=N(i);if(c===null)return null;o=c.fileName}else o=i;return{
oldFileName:f.fileName,newFileName:o}}let s=t.indexOf('"');if(s>0){let f=t.substring(0,s-1),i=N(t.substring(s));return i===null?null:{oldFileName:f,newFileName:i.fileName}}if(t.startsWith("a/")){let f=[],
i=0;for(;i=t.indexOf(" b/",i+1),i!==-1;)f.push(i);if(f.length>0){let o=f[Math.floor(f.length/2)];return{oldFileName:t.substring(0,o),newFileName:t.substring(o+1)}}}return null}function a(r){if(r.startsWith(
'"')){let t=N(r);if(t)return t.fileName}return r}function N(r){if(!r.startsWith('"'))return null;let t="",s=1;for(;s<r.length;){if(r[s]==='"')return{fileName:t,rawLength:s+1};if(r[s]==="\\"&&s+1<r.length)
switch(s++,r[s]){case"a":t+="\x07";break;case"b":t+="\b";break;case"f":t+="\f";break;case"n":t+=`
`;break;case"r":t+="\r";break;case"t":t+="	";break;case"v":t+="\v";break;case"\\":t+="\\";break;case'"':t+='"';break;case"0":case"1":case"2":case"3":case"4":case"5":case"6":case"7":{if(s+2>=r.length||
r[s+1]<"0"||r[s+1]>"7"||r[s+2]<"0"||r[s+2]>"7")return null;let f=[parseInt(r.substring(s,s+3),8)];for(s+=3;r[s]==="\\"&&r[s+1]>="0"&&r[s+1]<="7";){if(s+3>=r.length||r[s+2]<"0"||r[s+2]>"7"||r[s+3]<"0"||
r[s+3]>"7")return null;f.push(parseInt(r.substring(s+1,s+4),8)),s+=4}t+=new TextDecoder("utf-8").decode(new Uint8Array(f));continue}default:return null}else t+=r[s];s++}return null}function F(r){let t=/^(---|\+\+\+)\s+/.
exec(e[n]);if(t){let s=t[1],f=e[n].substring(3).trim().split("	",2),i=(f[1]||"").trim(),o=f[0];o.startsWith('"')?o=a(o):o=o.replace(/\\\\/g,"\\"),s==="---"?(r.oldFileName=o,r.oldHeader=i):(r.newFileName=
o,r.newHeader=i),n++}}function x(){var r;let t=n,s=e[n++],f=s.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/),i={oldStart:+f[1],oldLines:typeof f[2]>"u"?1:+f[2],newStart:+f[3],newLines:typeof f[4]>
"u"?1:+f[4],lines:[]};i.oldLines===0&&(i.oldStart+=1),i.newLines===0&&(i.newStart+=1);let o=0,c=0;for(;n<e.length&&(c<i.oldLines||o<i.newLines||!((r=e[n])===null||r===void 0)&&r.startsWith("\\"));n++){
let m=e[n].length==0&&n!=e.length-1?" ":e[n][0];if(m==="+"||m==="-"||m===" "||m==="\\")i.lines.push(e[n]),m==="+"?o++:m==="-"?c++:m===" "&&(o++,c++);else throw new Error(`Hunk at line ${t+1} contained\
 invalid line ${e[n]}`)}if(!o&&i.newLines===1&&(i.newLines=0),!c&&i.oldLines===1&&(i.oldLines=0),o!==i.newLines)throw new Error("Added line count did not match for hunk at line "+(t+1));if(c!==i.oldLines)
throw new Error("Removed line count did not match for hunk at line "+(t+1));if(n<e.length&&e[n]&&/^[+ -]/.test(e[n])&&!w(e[n]))throw new Error("Hunk at line "+(t+1)+" has more lines than expected (exp\
ected "+i.oldLines+" old lines and "+i.newLines+" new lines)");return i}for(;n<e.length;)h();return l}export{R as a,O as b,_ as c};
