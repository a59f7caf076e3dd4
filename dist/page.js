/*
@dagrejs/dagre 3.1.4 (MIT)

Copyright (c) 2012-2014 Chris Pettitt

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.

--------------------------------------------------------------------------------

@dagrejs/graphlib 4.0.8 (MIT)

Copyright (c) 2012-2014 Chris Pettitt

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.
*/
"use strict";(()=>{function p(e,t={},...n){return Se(document.createElement(e),t,n)}function T(e,t={},...n){return Se(document.createElementNS("http://www.w3.org/2000/svg",e),t,n)}function Se(e,t,n){for(let[r,i]of Object.
entries(t))i!==void 0&&e.setAttribute(r,String(i));return G(e,n),e}function G(e,t){e.replaceChildren(...t.filter(n=>n!==void 0&&n!==!1))}function V(e,t,...n){let r=p("button",{type:"button",...e},...n);
return r.addEventListener("click",t),r}function P(e){return e.split(/`([^`]+)`/).map((t,n)=>n%2===1?p("code",{},t):t)}function z({text:e,url:t}){return t!==void 0&&/^https?:\/\//.test(t)?p("a",{class:"\
place",href:t,rel:"noreferrer"},e):p("span",{class:"place"},e)}var Ht=50;function R(e,t){let n=p("ul"),r=()=>{let o=n.childElementCount;n.append(...e.slice(o,o+Ht).map(s=>p("li",{},...t(s)))),i.hidden=
n.childElementCount===e.length,i.textContent=`Show more (${B(e.length-n.childElementCount)} left)`,o>0&&n.children[o]?.querySelector("button")?.focus()},i=V({class:"plain more"},r);return r(),p("div",
{},n,i)}function B(e){return e.toLocaleString("en")}var zt=new Map([["ArrowLeft",{axis:"x",sign:-1}],["ArrowRight",{axis:"x",sign:1}],["ArrowUp",{axis:"y",sign:-1}],["ArrowDown",{axis:"y",sign:1}]]);function Ce(e,t,n){let r=zt.get(e);if(!r)return;let{axis:i,
sign:o}=r,s=n.filter(l=>o*(l[i]-t[i])>1&&(i==="x"||Math.abs(l.x-t.x)<=1)),a=s.filter(({node:l})=>l.links.some(({from:h,to:c})=>h===t.node||c===t.node)),d=(l,h)=>Math.abs(l.x-t.x)-Math.abs(h.x-t.x)||Math.
abs(l.y-t.y)-Math.abs(h.y-t.y);return(a.length>0?a:s).sort(d)[0]??t}var Qe=Object.defineProperty,qt=(e,t,n)=>t in e?Qe(e,t,{enumerable:!0,configurable:!0,writable:!0,value:n}):e[t]=n,Kt=(e,t)=>{for(var n in t)Qe(e,n,{get:t[n],enumerable:!0})},Wt=(e,t,n)=>qt(e,typeof t!=
"symbol"?t+"":t,n),Xt={};Kt(Xt,{Graph:()=>A,alg:()=>we});var Ut=Object.defineProperty,et=(e,t)=>{for(var n in t)Ut(e,n,{get:t[n],enumerable:!0})},be=class{constructor(e){this._isDirected=!0,this._isMultigraph=
!1,this._isCompound=!1,this._nodes={},this._in={},this._preds={},this._out={},this._sucs={},this._edgeObjs={},this._edgeLabels={},this._nodeCount=0,this._edgeCount=0,this._defaultNodeLabelFn=()=>{},this.
_defaultEdgeLabelFn=()=>{},e&&(this._isDirected="directed"in e?e.directed:!0,this._isMultigraph="multigraph"in e?e.multigraph:!1,this._isCompound="compound"in e?e.compound:!1),this._isCompound&&(this.
_parent={},this._children={},this._children["\0"]={})}isDirected(){return this._isDirected}isMultigraph(){return this._isMultigraph}isCompound(){return this._isCompound}setGraph(e){return this._label=
e,this}graph(){return this._label}setDefaultNodeLabel(e){return typeof e!="function"?this._defaultNodeLabelFn=()=>e:this._defaultNodeLabelFn=e,this}nodeCount(){return this._nodeCount}nodes(){return Object.
keys(this._nodes)}sources(){return this.nodes().filter(e=>Object.keys(this._in[e]).length===0)}sinks(){return this.nodes().filter(e=>Object.keys(this._out[e]).length===0)}setNodes(e,t){return e.forEach(
n=>{t!==void 0?this.setNode(n,t):this.setNode(n)}),this}setNode(e,t){return e in this._nodes?(arguments.length>1&&(this._nodes[e]=t),this):(this._nodes[e]=arguments.length>1?t:this._defaultNodeLabelFn(
e),this._isCompound&&(this._parent[e]="\0",this._children[e]={},this._children["\0"][e]=!0),this._in[e]={},this._preds[e]={},this._out[e]={},this._sucs[e]={},++this._nodeCount,this)}node(e){return this.
_nodes[e]}hasNode(e){return e in this._nodes}removeNode(e){if(e in this._nodes){let t=n=>this.removeEdge(this._edgeObjs[n]);delete this._nodes[e],this._isCompound&&(this._removeFromParentsChildList(e),
delete this._parent[e],this.children(e).forEach(n=>{this.setParent(n)}),delete this._children[e]),Object.keys(this._in[e]).forEach(t),delete this._in[e],delete this._preds[e],Object.keys(this._out[e]).
forEach(t),delete this._out[e],delete this._sucs[e],--this._nodeCount}return this}setParent(e,t){if(!this._isCompound)throw new Error("Cannot set parent in a non-compound graph");if(t===void 0)t="\0";else{
t+="";for(let n=t;n!==void 0;n=this.parent(n))if(n===e)throw new Error("Setting "+t+" as parent of "+e+" would create a cycle");this.setNode(t)}return this.setNode(e),this._removeFromParentsChildList(
e),this._parent[e]=t,this._children[t][e]=!0,this}parent(e){if(this._isCompound){let t=this._parent[e];if(t!=="\0")return t}}children(e="\0"){if(this._isCompound){let t=this._children[e];if(t)return Object.
keys(t)}else{if(e==="\0")return this.nodes();if(this.hasNode(e))return[]}return[]}predecessors(e){let t=this._preds[e];if(t)return Object.keys(t)}successors(e){let t=this._sucs[e];if(t)return Object.keys(
t)}neighbors(e){let t=this.predecessors(e);if(t){let n=new Set(t),r=this.successors(e);if(r)for(let i of r)n.add(i);return Array.from(n.values())}}isLeaf(e){var t;let n;return this.isDirected()?n=this.
successors(e):n=this.neighbors(e),((t=n?.length)!=null?t:0)===0}filterNodes(e){let t=new this.constructor({directed:this._isDirected,multigraph:this._isMultigraph,compound:this._isCompound});t.setGraph(
this.graph()),Object.entries(this._nodes).forEach(([i,o])=>{e(i)&&t.setNode(i,o)}),Object.values(this._edgeObjs).forEach(i=>{t.hasNode(i.v)&&t.hasNode(i.w)&&t.setEdge(i,this.edge(i))});let n={},r=i=>{
let o=this.parent(i);return!o||t.hasNode(o)?(n[i]=o,o):o in n?n[o]:r(o)};return this._isCompound&&t.nodes().forEach(i=>t.setParent(i,r(i))),t}setDefaultEdgeLabel(e){return typeof e!="function"?this._defaultEdgeLabelFn=
()=>e:this._defaultEdgeLabelFn=e,this}edgeCount(){return this._edgeCount}edges(){return Object.values(this._edgeObjs)}setPath(e,t){return e.reduce((n,r)=>(t!==void 0?this.setEdge(n,r,t):this.setEdge(n,
r),r)),this}setEdge(e,t,n,r){let i,o,s,a,d=!1;typeof e=="object"&&e!==null&&"v"in e?(i=e.v,o=e.w,s=e.name,arguments.length===2&&(a=t,d=!0)):(i=e,o=t,s=r,arguments.length>2&&(a=n,d=!0)),i=""+i,o=""+o,s!==
void 0&&(s=""+s);let l=X(this._isDirected,i,o,s);if(l in this._edgeLabels)return d&&(this._edgeLabels[l]=a),this;if(s!==void 0&&!this._isMultigraph)throw new Error("Cannot set a named edge when isMult\
igraph = false");this.setNode(i),this.setNode(o),this._edgeLabels[l]=d?a:this._defaultEdgeLabelFn(i,o,s);let h=Zt(this._isDirected,i,o,s);return i=h.v,o=h.w,Object.freeze(h),this._edgeObjs[l]=h,Te(this.
_preds[o],i),Te(this._sucs[i],o),this._in[o][l]=h,this._out[i][l]=h,this._edgeCount++,this}edge(e,t,n){let r=arguments.length===1?ce(this._isDirected,e):X(this._isDirected,e,t,n);return this._edgeLabels[r]}edgeAsObj(e,t,n){
let r=arguments.length===1?this.edge(e):this.edge(e,t,n);return typeof r!="object"||r===null?{label:r}:r}hasEdge(e,t,n){return(arguments.length===1?ce(this._isDirected,e):X(this._isDirected,e,t,n))in this.
_edgeLabels}removeEdge(e,t,n){let r=arguments.length===1?ce(this._isDirected,e):X(this._isDirected,e,t,n),i=this._edgeObjs[r];if(i){let o=i.v,s=i.w;delete this._edgeLabels[r],delete this._edgeObjs[r],
Fe(this._preds[s],o),Fe(this._sucs[o],s),delete this._in[s][r],delete this._out[o][r],this._edgeCount--}return this}inEdges(e,t){return this.isDirected()?this.filterEdges(this._in[e],e,t):this.nodeEdges(
e,t)}outEdges(e,t){return this.isDirected()?this.filterEdges(this._out[e],e,t):this.nodeEdges(e,t)}nodeEdges(e,t){if(e in this._nodes)return this.filterEdges({...this._in[e],...this._out[e]},e,t)}_removeFromParentsChildList(e){
delete this._children[this._parent[e]][e]}filterEdges(e,t,n){if(!e)return;let r=Object.values(e);return n?r.filter(i=>i.v===t&&i.w===n||i.v===n&&i.w===t):r}};function Te(e,t){e[t]?e[t]++:e[t]=1}function Fe(e,t){
e[t]!==void 0&&!--e[t]&&delete e[t]}function X(e,t,n,r){let i=""+t,o=""+n;if(!e&&i>o){let s=i;i=o,o=s}return i+""+o+""+(r===void 0?"\0":r)}function Zt(e,t,n,r){let i=""+t,o=""+n;if(!e&&i>o){let a=i;
i=o,o=a}let s={v:i,w:o};return r&&(s.name=r),s}function ce(e,t){return X(e,t.v,t.w,t.name)}var Jt={};et(Jt,{read:()=>nn,write:()=>Qt});function Qt(e){let t={options:{directed:e.isDirected(),multigraph:e.
isMultigraph(),compound:e.isCompound()},nodes:en(e),edges:tn(e)},n=e.graph();return n!==void 0&&(t.value=structuredClone(n)),t}function en(e){return e.nodes().map(t=>{let n=e.node(t),r=e.parent(t),i={
v:t};return n!==void 0&&(i.value=n),r!==void 0&&(i.parent=r),i})}function tn(e){return e.edges().map(t=>{let n=e.edge(t),r={v:t.v,w:t.w};return t.name!==void 0&&(r.name=t.name),n!==void 0&&(r.value=n),
r})}function nn(e){let t=new be(e.options);return e.value!==void 0&&t.setGraph(e.value),e.nodes.forEach(n=>{t.setNode(n.v,n.value),n.parent&&t.setParent(n.v,n.parent)}),e.edges.forEach(n=>{t.setEdge({
v:n.v,w:n.w,name:n.name},n.value)}),t}var we={};et(we,{CycleException:()=>te,bellmanFord:()=>tt,components:()=>sn,dijkstra:()=>ee,dijkstraAll:()=>dn,findCycles:()=>hn,floydWarshall:()=>un,isAcyclic:()=>gn,
postorder:()=>mn,preorder:()=>vn,prim:()=>bn,shortestPaths:()=>wn,tarjan:()=>rt,topsort:()=>it});var rn=()=>1;function tt(e,t,n,r){return on(e,String(t),n||rn,r||function(i){var o;return(o=e.outEdges(
i))!=null?o:[]})}function on(e,t,n,r){let i={},o,s=0,a=e.nodes(),d=function(c){let u=i[c.v],f=i[c.w];if(!u||!f)return;let m=n(c);u.distance+m<f.distance&&(i[c.w]={distance:u.distance+m,predecessor:c.v},
o=!0)},l=function(){a.forEach(function(c){r(c).forEach(function(u){let f=u.v===c?u.v:u.w,m=f===u.v?u.w:u.v;d({v:f,w:m})})})};a.forEach(function(c){let u=c===t?0:Number.POSITIVE_INFINITY;i[c]={distance:u,
predecessor:""}});let h=a.length;for(let c=1;c<h&&(o=!1,s++,l(),!!o);c++);if(s===h-1&&(o=!1,l(),o))throw new Error("The graph contains a negative weight cycle");return i}function sn(e){let t={},n=[],r;
function i(o){var s,a;o in t||(t[o]=!0,r.push(o),(s=e.successors(o))==null||s.forEach(i),(a=e.predecessors(o))==null||a.forEach(i))}return e.nodes().forEach(function(o){r=[],i(o),r.length&&n.push(r)}),
n}var nt=class{constructor(){this._arr=[],this._keyIndices={}}size(){return this._arr.length}keys(){return this._arr.map(e=>e.key)}has(e){return e in this._keyIndices}priority(e){let t=this._keyIndices[e];
if(t!==void 0)return this._arr[t].priority}min(){if(this.size()===0)throw new Error("Queue underflow");return this._arr[0].key}add(e,t){let n=this._keyIndices,r=String(e);if(!(r in n)){let i=this._arr,
o=i.length;return n[r]=o,i.push({key:r,priority:t}),this._decrease(o),!0}return!1}removeMin(){if(this.size()===0)throw new Error("Queue underflow");this._swap(0,this._arr.length-1);let e=this._arr.pop();
return delete this._keyIndices[e.key],this._heapify(0),e.key}decrease(e,t){let n=this._keyIndices[e];if(n===void 0)throw new Error(`Key not found: ${e}`);let r=this._arr[n].priority;if(t>r)throw new Error(
`New priority is greater than current priority. Key: ${e} Old: ${r} New: ${t}`);this._arr[n].priority=t,this._decrease(n)}_heapify(e){let t=this._arr,n=2*e,r=n+1,i=e;n<t.length&&(i=t[n].priority<t[i].
priority?n:i,r<t.length&&(i=t[r].priority<t[i].priority?r:i),i!==e&&(this._swap(e,i),this._heapify(i)))}_decrease(e){let t=this._arr,n=t[e].priority,r;for(;e!==0&&(r=e>>1,!(t[r].priority<n));)this._swap(
e,r),e=r}_swap(e,t){let n=this._arr,r=this._keyIndices,i=n[e],o=n[t];n[e]=o,n[t]=i,r[o.key]=e,r[i.key]=t}},an=()=>1;function ee(e,t,n,r){let i=function(o){var s;return(s=e.outEdges(o))!=null?s:[]};return ln(
e,String(t),n||an,r||i)}function ln(e,t,n,r){let i={},o=new nt,s,a,d=function(l){let h=l.v!==s?l.v:l.w,c=i[h];if(!c)return;let u=n(l),f=a.distance+u;if(u<0)throw new Error("dijkstra does not allow neg\
ative edge weights. Bad edge: "+l+" Weight: "+u);f<c.distance&&(c.distance=f,c.predecessor=s,o.decrease(h,f))};for(e.nodes().forEach(function(l){let h=l===t?0:Number.POSITIVE_INFINITY;i[l]={distance:h,
predecessor:""},o.add(l,h)});o.size()>0;){s=o.removeMin();let l=i[s];if(!l||l.distance===Number.POSITIVE_INFINITY)break;a=l,r(s).forEach(d)}return i}function dn(e,t,n){return e.nodes().reduce(function(r,i){
return r[i]=ee(e,i,t,n),r},{})}function rt(e){let t=0,n=[],r={},i=[];function o(s){var a;let d=r[s]={onStack:!0,lowlink:t,index:t++};if(n.push(s),(a=e.successors(s))==null||a.forEach(function(l){if(l in
r){let h=r[l];h!=null&&h.onStack&&(d.lowlink=Math.min(d.lowlink,h.index))}else{o(l);let h=r[l];h&&(d.lowlink=Math.min(d.lowlink,h.lowlink))}}),d.lowlink===d.index){let l=[],h;do{h=n.pop();let c=r[h];c&&
(c.onStack=!1),l.push(h)}while(s!==h);i.push(l)}}return e.nodes().forEach(function(s){s in r||o(s)}),i}function hn(e){return rt(e).filter(function(t){var n;let r=t[0];return r?t.length>1||t.length===1&&
((n=e.outEdges(r,r))!=null?n:[]).length>0:!1})}var cn=()=>1;function un(e,t,n){return fn(e,t||cn,n||function(r){var i;return(i=e.outEdges(r))!=null?i:[]})}function fn(e,t,n){let r={},i=e.nodes();return i.
forEach(function(o){let s={};r[o]=s,s[o]={distance:0,predecessor:""},i.forEach(function(a){o!==a&&(s[a]={distance:Number.POSITIVE_INFINITY,predecessor:""})}),n(o).forEach(function(a){let d=a.v===o?a.w:
a.v,l=t(a);s[d]={distance:l,predecessor:o}})}),i.forEach(function(o){let s=r[o];s&&i.forEach(function(a){let d=r[a];d&&i.forEach(function(l){let h=d[o],c=s[l],u=d[l];if(h&&c&&u){let f=h.distance+c.distance;
f<u.distance&&(u.distance=f,u.predecessor=c.predecessor)}})})}),r}var te=class extends Error{constructor(e){super(e),this.name="CycleException"}};function it(e){let t={},n={},r=[];function i(o){var s;
if(o in n)throw new te;o in t||(n[o]=!0,t[o]=!0,(s=e.predecessors(o))==null||s.forEach(i),delete n[o],r.push(o))}if(e.sinks().forEach(i),Object.keys(t).length!==e.nodeCount())throw new te;return r}function gn(e){
try{it(e)}catch(t){if(t instanceof te)return!1;throw t}return!0}function pn(e,t,n,r,i){Array.isArray(t)||(t=[t]);let o=(a=>{var d;return(d=e.isDirected()?e.successors(a):e.neighbors(a))!=null?d:[]}),s={};
return t.forEach(function(a){if(!e.hasNode(a))throw new Error("Graph does not have node: "+a);i=ot(e,a,n==="post",s,o,r,i)}),i}function ot(e,t,n,r,i,o,s){return t in r||(r[t]=!0,n||(s=o(s,t)),i(t).forEach(
function(a){s=ot(e,a,n,r,i,o,s)}),n&&(s=o(s,t))),s}function st(e,t,n){return pn(e,t,n,function(r,i){return r.push(i),r},[])}function mn(e,t){return st(e,t,"post")}function vn(e,t){return st(e,t,"pre")}
function bn(e,t){var n;let r=new be,i={},o=new nt,s;function a(h){let c=h.v===s?h.w:h.v,u=o.priority(c);if(u!==void 0){let f=t(h);f<u&&(i[c]=s,o.decrease(c,f))}}if(e.nodeCount()===0)return r;e.nodes().
forEach(function(h){o.add(h,Number.POSITIVE_INFINITY),r.setNode(h)});let d=e.nodes()[0];d!==void 0&&o.decrease(d,0);let l=!1;for(;o.size()>0;){if(s=o.removeMin(),s in i)r.setEdge(s,i[s]);else{if(l)throw new Error(
"Input graph is not connected: "+e);l=!0}(n=e.nodeEdges(s))==null||n.forEach(a)}return r}function wn(e,t,n,r){return yn(e,t,n,r??(i=>{var o;return(o=e.outEdges(i))!=null?o:[]}))}function yn(e,t,n,r){if(n===
void 0)return ee(e,t,n,r);let i=!1,o=e.nodes();for(let s=0;s<o.length;s++){let a=o[s];if(a===void 0)continue;let d=r(a);for(let l=0;l<d.length;l++){let h=d[l];if(!h)continue;let c=h.v===a?h.v:h.w,u=c===
h.v?h.w:h.v;n({v:c,w:u})<0&&(i=!0)}if(i)return tt(e,t,n,r)}return ee(e,t,n,r)}var A=be;function K(e,t,n,r){let i=r;for(;e.hasNode(i);)i=ye(r);return n.dummy=t,e.setNode(i,n),i}function En(e){let t=new A().
setGraph(e.graph());return e.nodes().forEach(n=>t.setNode(n,e.node(n))),e.edges().forEach(n=>{let r=t.edge(n.v,n.w)||{weight:0,minlen:1},i=e.edge(n);t.setEdge(n.v,n.w,{weight:r.weight+i.weight,minlen:Math.
max(r.minlen,i.minlen)})}),t}function at(e){let t=new A({multigraph:e.isMultigraph()}).setGraph(e.graph());return e.nodes().forEach(n=>{e.children(n).length||t.setNode(n,e.node(n))}),e.edges().forEach(
n=>{t.setEdge(n,e.edge(n))}),t}function Ve(e,t){let n=e.x,r=e.y,i=t.x-n,o=t.y-r,s=e.width/2,a=e.height/2;if(!i&&!o)throw new Error("Not possible to find intersection inside of the rectangle");let d,l;
return i===0||Math.abs(o)*s>Math.abs(i)*a?(o<0&&(a=-a),d=a*i/o,l=a):(i<0&&(s=-s),d=s,l=s*o/i),{x:n+d,y:r+l}}function re(e){let t=U(dt(e)+1).map(()=>[]);return e.nodes().forEach(n=>{let r=e.node(n),i=r.
rank;i!==void 0&&(t[i]||(t[i]=[]),t[i][r.order]=n)}),t}function xn(e){let t=e.nodes().map(r=>{let i=e.node(r).rank;return i===void 0?Number.MAX_VALUE:i}),n=$(Math.min,t);e.nodes().forEach(r=>{let i=e.
node(r);Object.hasOwn(i,"rank")&&(i.rank-=n)})}function kn(e){let t=e.nodes().map(s=>e.node(s).rank).filter(s=>s!==void 0),n=$(Math.min,t),r=[];e.nodes().forEach(s=>{let a=e.node(s).rank-n;r[a]||(r[a]=
[]),r[a].push(s)});let i=0,o=e.graph().nodeRankFactor;Array.from(r).forEach((s,a)=>{s===void 0&&a%o!==0?--i:s!==void 0&&i&&s.forEach(d=>e.node(d).rank+=i)})}function Pe(e,t,n,r){let i={width:0,height:0};
return arguments.length>=4&&(i.rank=n,i.order=r),K(e,"border",i,t)}function _n(e,t=lt){let n=[];for(let r=0;r<e.length;r+=t){let i=e.slice(r,r+t);n.push(i)}return n}var lt=65535;function $(e,t){if(t.length>
lt){let n=_n(t);return e(...n.map(r=>e(...r)))}else return e(...t)}function dt(e){let t=e.nodes().map(n=>{let r=e.node(n).rank;return r===void 0?Number.MIN_VALUE:r});return $(Math.max,t)}function On(e,t){
let n={lhs:[],rhs:[]};return e.forEach(r=>{t(r)?n.lhs.push(r):n.rhs.push(r)}),n}function Nn(e,t){return t()}var Ln=0;function ye(e){let t=++Ln;return e+(""+t)}function U(e,t,n=1){t==null&&(t=e,e=0);let r=o=>o<t;n<0&&(r=o=>t<o);let i=[];for(let o=e;r(o);o+=n)i.push(o);return i}function ne(e,t){
let n={};for(let r of t)e[r]!==void 0&&(n[r]=e[r]);return n}function ie(e,t){let n;return typeof t=="string"?n=r=>r[t]:n=t,Object.entries(e).reduce((r,[i,o])=>(r[i]=n(o,i),r),{})}function In(e,t){return e.
reduce((n,r,i)=>(n[r]=t[i],n),{})}var oe="\0";function ht(e,t,n){var r,i,o,s,a,d;if(!(e&&t&&n&&t.dummy==="edge"&&n.dummy==="edge"&&t.edgeObj&&n.edgeObj&&e[t.edgeObj.v]&&e[n.edgeObj.v]&&e[t.edgeObj.w]&&
e[n.edgeObj.w]))return 0;let l=!0;t.edgeObj.w===n.edgeObj.w&&(l=!1);let h=l?(i=(r=e[t.edgeObj.v])==null?void 0:r.rank)!=null?i:NaN+1:(s=(o=e[t.edgeObj.w])==null?void 0:o.rank)!=null?s:NaN-1,c=Object.entries(
e).find(y=>{var b,E;return((b=y[1].edgeObj)==null?void 0:b.v)===t.edgeObj.v&&((E=y[1].edgeObj)==null?void 0:E.w)===t.edgeObj.w&&y[1].rank===h}),u=Object.entries(e).find(y=>{var b,E;return((b=y[1].edgeObj)==
null?void 0:b.v)===n.edgeObj.v&&((E=y[1].edgeObj)==null?void 0:E.w)===n.edgeObj.w&&y[1].rank===h});if(!c||!u)return 0;let f=(a=c[1].order)!=null?a:NaN,m=(d=u[1].order)!=null?d:NaN;return isNaN(f-m)?0:
f-m}var Mn=class{constructor(){Wt(this,"_sentinel");let e={};e._next=e._prev=e,this._sentinel=e}dequeue(){let e=this._sentinel,t=e._prev;if(t!==e)return Ae(t),t}enqueue(e){let t=this._sentinel;e._prev&&e.
_next&&Ae(e),e._next=t._next,t._next._prev=e,t._next=e,e._prev=t}toString(){let e=[],t=this._sentinel,n=t._prev;for(;n!==t;)e.push(JSON.stringify(n,jn)),n=n._prev;return"["+e.join(", ")+"]"}};function Ae(e){
e._prev._next=e._next,e._next._prev=e._prev,delete e._next,delete e._prev}function jn(e,t){if(e!=="_next"&&e!=="_prev")return t}var Sn=Mn,Cn=()=>1;function Tn(e,t){if(e.nodeCount()<=1)return[];let n=Vn(
e,t||Cn);return Fn(n.graph,n.buckets,n.zeroIdx).flatMap(r=>e.outEdges(r.v,r.w)||[])}function Fn(e,t,n){var r;let i=[],o=t[t.length-1],s=t[0],a;for(;e.nodeCount();){for(;a=s.dequeue();)ue(e,t,n,a);for(;a=
o.dequeue();)ue(e,t,n,a);if(e.nodeCount()){for(let d=t.length-2;d>0;--d)if(a=(r=t[d])==null?void 0:r.dequeue(),a){i=i.concat(ue(e,t,n,a,!0)||[]);break}}}return i}function ue(e,t,n,r,i){let o=[],s=i?o:
void 0;return(e.inEdges(r.v)||[]).forEach(a=>{let d=e.edge(a),l=e.node(a.v);i&&o.push({v:a.v,w:a.w}),l.out-=d,ve(t,n,l)}),(e.outEdges(r.v)||[]).forEach(a=>{let d=e.edge(a),l=a.w,h=e.node(l);h.in-=d,ve(
t,n,h)}),e.removeNode(r.v),s}function Vn(e,t){let n=new A,r=0,i=0;e.nodes().forEach(a=>{n.setNode(a,{v:a,in:0,out:0})}),e.edges().forEach(a=>{let d=n.edge(a.v,a.w)||0,l=t(a),h=d+l;n.setEdge(a.v,a.w,h);
let c=n.node(a.v),u=n.node(a.w);i=Math.max(i,c.out+=l),r=Math.max(r,u.in+=l)});let o=Pn(i+r+3).map(()=>new Sn),s=r+1;return n.nodes().forEach(a=>{ve(o,s,n.node(a))}),{graph:n,buckets:o,zeroIdx:s}}function ve(e,t,n){
var r,i,o;n.out?n.in?(o=e[n.out-n.in+t])==null||o.enqueue(n):(i=e[e.length-1])==null||i.enqueue(n):(r=e[0])==null||r.enqueue(n)}function Pn(e){let t=[];for(let n=0;n<e;n++)t.push(n);return t}function An(e,t){
(e.graph().acyclicer==="greedy"?Tn(e,n(e)):Bn(e,t??null)).forEach(r=>{let i=e.edge(r);e.removeEdge(r),i.forwardName=r.name,i.reversed=!0,e.setEdge(r.w,r.v,i,ye("rev"))});function n(r){return i=>r.edge(
i).weight}}function Bn(e,t){let n=[],r={},i={};function o(d){Object.hasOwn(i,d)||(i[d]=!0,r[d]=!0,e.outEdges(d).forEach(l=>{Object.hasOwn(r,l.w)?n.push(l):o(l.w)}),delete r[d])}function s(d){var l;Object.
hasOwn(i,d)||(i[d]=!0,r[d]=!0,(l=e.outEdges(d))==null||l.forEach(h=>{var c,u;Object.hasOwn(r,h.w)||((c=t.node(d))==null?void 0:c.rank)>((u=t.node(h.w))==null?void 0:u.rank)&&Rn(e,h.w,h)?n.push(h):s(h.
w)}),delete r[d])}let a=o;return t&&typeof t.node=="function"&&(a=s),e.sources().forEach(a),e.nodes().forEach(a),n}function $n(e){e.edges().forEach(t=>{let n=e.edge(t);if(n.reversed){e.removeEdge(t);let r=n.
forwardName;delete n.reversed,delete n.forwardName,e.setEdge(t.w,t.v,n,r)}})}function Rn(e,t,n){let r=new Set;function i(o){var s;if(e.sources().includes(o))return!0;r.add(o);for(let a of(s=e.inEdges(
o))!=null?s:[])if(!(a.v===n.v&&a.w===n.w)&&!r.has(a.v)&&i(a.v))return!0;return!1}return i(t)}function Dn(e){e.graph().dummyChains=[],e.edges().forEach(t=>Gn(e,t))}function Gn(e,t){let n=t.v,r=e.node(n).
rank,i=t.w,o=e.node(i).rank,s=t.name,a=e.edge(t),d=a.labelRank;if(o===r+1)return;e.removeEdge(t);let l,h,c;for(c=0,++r;r<o;++c,++r)a.points=[],h={width:0,height:0,edgeLabel:a,edgeObj:t,rank:r},l=K(e,"\
edge",h,"_d"),r===d&&(h.width=a.width,h.height=a.height,h.dummy="edge-label",h.labelpos=a.labelpos),e.setEdge(n,l,{weight:a.weight},s),c===0&&e.graph().dummyChains.push(l),n=l;e.setEdge(n,i,{weight:a.
weight},s)}function Yn(e){e.graph().dummyChains.forEach(t=>{let n=e.node(t),r=n.edgeLabel,i;for(e.setEdge(n.edgeObj,r);n.dummy;)i=e.successors(t)[0],e.removeNode(t),r.points.push({x:n.x,y:n.y}),n.dummy===
"edge-label"&&(r.x=n.x,r.y=n.y,r.width=n.width,r.height=n.height),t=i,n=e.node(t)})}function Ee(e){let t={};function n(r){let i=e.node(r);if(Object.hasOwn(t,r))return i.rank;t[r]=!0;let o=e.outEdges(r),
s=o?o.map(d=>d==null?Number.POSITIVE_INFINITY:n(d.w)-e.edge(d).minlen):[],a=$(Math.min,s);return a===Number.POSITIVE_INFINITY&&(a=0),i.rank=a}e.sources().forEach(n)}function q(e,t){return e.node(t.w).
rank-e.node(t.v).rank-e.edge(t).minlen}var ct=Hn;function Hn(e){let t=new A({directed:!1}),n=e.nodes();if(n.length===0)throw new Error("Graph must have at least one node");let r=n[0],i=e.nodeCount();t.
setNode(r,{});let o,s;for(;zn(t,e)<i&&(o=qn(t,e),!!o);)s=t.hasNode(o.v)?q(e,o):-q(e,o),Kn(t,e,s);return t}function zn(e,t){function n(r){let i=t.nodeEdges(r);i&&i.forEach(o=>{let s=o.v,a=r===s?o.w:s;!e.
hasNode(a)&&!q(t,o)&&(e.setNode(a,{}),e.setEdge(r,a,{}),n(a))})}return e.nodes().forEach(n),e.nodeCount()}function qn(e,t){return t.edges().reduce((n,r)=>{let i=Number.POSITIVE_INFINITY;return e.hasNode(
r.v)!==e.hasNode(r.w)&&(i=q(t,r)),i<n[0]?[i,r]:n},[Number.POSITIVE_INFINITY,null])[1]}function Kn(e,t,n){e.nodes().forEach(r=>t.node(r).rank+=n)}var{preorder:Wn,postorder:Xn}=we,Un=Y;Y.initLowLimValues=
ke;Y.initCutValues=xe;Y.calcCutValue=ut;Y.leaveEdge=gt;Y.enterEdge=pt;Y.exchangeEdges=mt;function Y(e){e=En(e),Ee(e);let t=ct(e);ke(t),xe(t,e);let n,r;for(;n=gt(t);)r=pt(t,e,n),mt(t,e,n,r)}function xe(e,t){
let n=Xn(e,e.nodes());n=n.slice(0,n.length-1),n.forEach(r=>Zn(e,t,r))}function Zn(e,t,n){let r=e.node(n).parent,i=e.edge(n,r);i.cutvalue=ut(e,t,n)}function ut(e,t,n){let r=e.node(n).parent,i=!0,o=t.edge(
n,r),s;o||(i=!1,o=t.edge(r,n)),s=o.weight;let a=t.inEdges(n)||[],d=t.outEdges(n)||[],l=a.length,h=l+d.length;for(let c=0;c<h;c++){let u=c<l?a[c]:d[c-l],f=u.v===n;if(c>=l&&u.w===n)continue;let m=f?u.w:
u.v;if(m!==r){let y=f===i,b=t.edge(u).weight;s+=y?b:-b;let E=e.edge(n,m);if(E){let g=E.cutvalue;s+=y?-g:g}}}return s}function ke(e,t){arguments.length<2&&(t=e.nodes()[0]),ft(e,{},1,t)}function ft(e,t,n,r,i){
let o=n,s=e.node(r);t[r]=!0;let a=e.neighbors(r);return a&&a.forEach(d=>{Object.hasOwn(t,d)||(n=ft(e,t,n,d,r))}),s.low=o,s.lim=n++,i?s.parent=i:delete s.parent,n}function gt(e){return e.edges().find(t=>e.
edge(t).cutvalue<0)}function pt(e,t,n){let r=n.v,i=n.w;t.hasEdge(r,i)||(r=n.w,i=n.v);let o=e.node(r),s=e.node(i),a=o,d=!1;return o.lim>s.lim&&(a=s,d=!0),t.edges().filter(l=>d===Be(e,e.node(l.v),a)&&d!==
Be(e,e.node(l.w),a)).reduce((l,h)=>q(t,h)<q(t,l)?h:l)}function mt(e,t,n,r){let i=n.v,o=n.w;e.removeEdge(i,o),e.setEdge(r.v,r.w,{}),ke(e),xe(e,t),Jn(e,t)}function Jn(e,t){let n=e.nodes().find(i=>!e.node(
i).parent);if(!n)return;let r=Wn(e,[n]);r=r.slice(1),r.forEach(i=>{let o=e.node(i).parent,s=t.edge(i,o),a=!1;s||(s=t.edge(o,i),a=!0),t.node(i).rank=t.node(o).rank+(a?s.minlen:-s.minlen)})}function Be(e,t,n){
return n.low<=t.lim&&t.lim<=n.lim}var Qn=er;function er(e){let t=e.graph().ranker;if(typeof t=="function")return t(e);switch(t){case"network-simplex":$e(e);break;case"tight-tree":nr(e);break;case"long\
est-path":tr(e);break;case"none":break;default:$e(e)}}var tr=Ee;function nr(e){Ee(e),ct(e)}function $e(e){Un(e)}var rr=ir;function ir(e){let t=sr(e),n=e.graph();Array.isArray(n.dummyChains)&&n.dummyChains.
forEach(r=>{let i=e.node(r),o=i.edgeObj,s=or(e,t,o.v,o.w),a=s.path,d=s.lca,l=0,h=a[l],c=!0;for(;r!==o.w;){if(i=e.node(r),c){for(;(h=a[l])!==d&&e.node(h).maxRank<i.rank;)l++;h===d&&(c=!1)}if(!c){for(;l<
a.length-1&&e.node(a[l+1]).minRank<=i.rank;)l++;h=a[l]}h!==void 0&&e.setParent(r,h),r=e.successors(r)[0]}})}function or(e,t,n,r){let i=[],o=[],s=Math.min(t[n].low,t[r].low),a=Math.max(t[n].lim,t[r].lim),
d;d=n;do d=e.parent(d),i.push(d);while(d&&(t[d].low>s||a>t[d].lim));let l=d,h=r;for(;(h=e.parent(h))!==l;)o.push(h);return{path:i.concat(o.reverse()),lca:l}}function sr(e){let t={},n=0;function r(i){let o=n;
e.children(i).forEach(r),t[i]={low:o,lim:n++}}return e.children(oe).forEach(r),t}function ar(e){let t=K(e,"root",{},"_root"),n=lr(e),r=Object.values(n),i=$(Math.max,r)-1,o=2*i+1;e.graph().nestingRoot=
t,e.edges().forEach(a=>e.edge(a).minlen*=o);let s=dr(e)+1;e.children(oe).forEach(a=>{vt(e,t,o,s,i,n,a)}),e.graph().nodeRankFactor=o}function vt(e,t,n,r,i,o,s){var a;let d=e.children(s);if(!d.length){s!==
t&&e.setEdge(t,s,{weight:0,minlen:n});return}let l=Pe(e,"_bt"),h=Pe(e,"_bb"),c=e.node(s);e.setParent(l,s),c.borderTop=l,e.setParent(h,s),c.borderBottom=h,d.forEach(u=>{var f;vt(e,t,n,r,i,o,u);let m=e.
node(u),y=m.borderTop?m.borderTop:u,b=m.borderBottom?m.borderBottom:u,E=m.borderTop?r:2*r,g=y!==b?1:i-((f=o[s])!=null?f:0)+1;e.setEdge(l,y,{weight:E,minlen:g,nestingEdge:!0}),e.setEdge(b,h,{weight:E,minlen:g,
nestingEdge:!0})}),e.parent(s)||e.setEdge(t,l,{weight:0,minlen:i+((a=o[s])!=null?a:0)})}function lr(e){let t={};function n(r,i){let o=e.children(r);o&&o.length&&o.forEach(s=>n(s,i+1)),t[r]=i}return e.
children(oe).forEach(r=>n(r,1)),t}function dr(e){return e.edges().reduce((t,n)=>t+e.edge(n).weight,0)}function hr(e){let t=e.graph();e.removeNode(t.nestingRoot),delete t.nestingRoot,e.edges().forEach(
n=>{e.edge(n).nestingEdge&&e.removeEdge(n)})}var cr=ur;function ur(e){function t(n){let r=e.children(n),i=e.node(n);if(r.length&&r.forEach(t),i&&Object.hasOwn(i,"minRank")){i.borderLeft=[],i.borderRight=
[];for(let o=i.minRank,s=i.maxRank+1;o<s;++o)Re(e,"borderLeft","_bl",n,i,o),Re(e,"borderRight","_br",n,i,o)}}e.children(oe).forEach(t)}function Re(e,t,n,r,i,o){let s={width:0,height:0,rank:o,borderType:t},
a=i[t][o-1],d=K(e,"border",s,n);i[t][o]=d,e.setParent(d,r),a&&e.setEdge(a,d,{weight:1})}function fr(e){var t;let n=(t=e.graph().rankdir)==null?void 0:t.toLowerCase();(n==="lr"||n==="rl")&&bt(e)}function gr(e){
var t;let n=(t=e.graph().rankdir)==null?void 0:t.toLowerCase();(n==="bt"||n==="rl")&&pr(e),(n==="lr"||n==="rl")&&(mr(e),bt(e))}function bt(e){e.nodes().forEach(t=>De(e.node(t))),e.edges().forEach(t=>De(
e.edge(t)))}function De(e){let t=e.width;e.width=e.height,e.height=t}function pr(e){e.nodes().forEach(t=>fe(e.node(t))),e.edges().forEach(t=>{var n;let r=e.edge(t);(n=r.points)==null||n.forEach(fe),Object.
hasOwn(r,"y")&&fe(r)})}function fe(e){e.y=-e.y}function mr(e){e.nodes().forEach(t=>ge(e.node(t))),e.edges().forEach(t=>{var n;let r=e.edge(t);(n=r.points)==null||n.forEach(ge),Object.hasOwn(r,"x")&&ge(
r)})}function ge(e){let t=e.x;e.x=e.y,e.y=t}function vr(e,t=null){let n={},r=e.nodes().filter(l=>!e.children(l).length),i=r.map(l=>e.node(l).rank),o=$(Math.max,i),s=U(o+1).map(()=>[]);function a(l){if(n[l])
return;n[l]=!0;let h=e.node(l);s[h.rank].push(l);let c=e.successors(l);c&&[...c].sort((u,f)=>d(u,f)).forEach(a)}r.sort((l,h)=>e.node(l).rank-e.node(h).rank).forEach(a);function d(l,h){let c=e.node(l),
u=e.node(h);return ht(t,c,u)}return s}function br(e,t){let n=0;for(let r=1;r<t.length;++r)n+=wr(e,t[r-1],t[r]);return n}function wr(e,t,n){let r=In(n,n.map((l,h)=>h)),i=t.flatMap(l=>{let h=e.outEdges(
l);return h?h.map(c=>({pos:r[c.w],weight:e.edge(c).weight})).sort((c,u)=>c.pos-u.pos):[]}),o=1;for(;o<n.length;)o<<=1;let s=2*o-1;o-=1;let a=new Array(s).fill(0),d=0;return i.forEach(l=>{let h=l.pos+o;
a[h]+=l.weight;let c=0;for(;h>0;)h%2&&(c+=a[h+1]),h=h-1>>1,a[h]+=l.weight;d+=l.weight*c}),d}function yr(e,t=[]){return t.map(n=>{let r=e.inEdges(n);if(!r||!r.length)return{v:n};{let i=r.reduce((o,s)=>{
let a=e.edge(s),d=e.node(s.v);return{sum:o.sum+a.weight*d.order,weight:o.weight+a.weight}},{sum:0,weight:0});return{v:n,barycenter:i.sum/i.weight,weight:i.weight}}})}function Er(e,t){let n={};e.forEach(
(i,o)=>{let s={indegree:0,in:[],out:[],vs:[i.v],i:o};i.barycenter!==void 0&&(s.barycenter=i.barycenter,s.weight=i.weight),n[i.v]=s}),t.edges().forEach(i=>{let o=n[i.v],s=n[i.w];o!==void 0&&s!==void 0&&
(s.indegree++,o.out.push(s))});let r=Object.values(n).filter(i=>!i.indegree);return xr(r)}function xr(e){let t=[];function n(i){return o=>{o.merged||(o.barycenter===void 0||i.barycenter===void 0||o.barycenter>=
i.barycenter)&&kr(i,o)}}function r(i){return o=>{o.in.push(i),--o.indegree===0&&e.push(o)}}for(;e.length;){let i=e.pop();t.push(i),i.in.reverse().forEach(n(i)),i.out.forEach(r(i))}return t.filter(i=>!i.
merged).map(i=>ne(i,["vs","i","barycenter","weight"]))}function kr(e,t){let n=0,r=0;e.weight&&(n+=e.barycenter*e.weight,r+=e.weight),t.weight&&(n+=t.barycenter*t.weight,r+=t.weight),e.vs=t.vs.concat(e.
vs),e.barycenter=n/r,e.weight=r,e.i=Math.min(t.i,e.i),t.merged=!0}function _r(e,t,n,r,i){let o={},s=null,a=null,d=i;typeof t=="boolean"?(d=t,o={}):t&&(o=t,s=n??null,a=r??null);let l=On(e,E=>Object.hasOwn(
E,"barycenter")),h=l.lhs,c=l.rhs.sort((E,g)=>g.i-E.i),u=[],f=0,m=0,y=0;h.sort(Or(a,s,!!d));for(let[E,g]of Object.entries(o)){let v=h.findIndex(w=>w.vs[0]===E);h.splice(v+1,0,g)}y=Ge(u,c,y),h.forEach(E=>{
y+=E.vs.length,u.push(E.vs),f+=E.barycenter*E.weight,m+=E.weight,y=Ge(u,c,y)});let b={vs:u.flat(1)};return m&&(b.barycenter=f/m,b.weight=m),b}function Ge(e,t,n){let r;for(;t.length&&(r=t[t.length-1]).
i<=n;)t.pop(),e.push(r.vs),n++;return n}function Or(e,t,n){return(r,i)=>{if(r.barycenter<i.barycenter)return-1;if(r.barycenter>i.barycenter)return 1;if(e&&(typeof r.vs[0]=="string"||typeof i.vs[0]=="s\
tring")){let o=e.node(r.vs[0]),s=e.node(i.vs[0]),a=ht(t,o,s);if(a!==0)return a}return n?i.i-r.i:r.i-i.i}}function wt(e,t,n,r,i){var o,s,a,d,l,h,c,u,f,m,y;let b=null,E=i;typeof r=="boolean"?(E=r,b=null):
r!==void 0&&(b=r);let g=e.children(t),v=e.node(t),w=v?v.borderLeft:void 0,x=v?v.borderRight:void 0,L={};w&&(g=g.filter(N=>N!==w&&N!==x));let C=yr(e,g);C.forEach(N=>{if(e.children(N.v).length){let{result:M}=wt(
e,N.v,n,b,E);L[N.v]=M,Object.hasOwn(M,"barycenter")&&Lr(N,M)}});let k=Er(C,n);Nr(k,L);let j={},F=!1;for(let N=0;N<k.length;N++)for(let M=N+1;M<k.length;M++)if(!(!k[N]||!k[M]||!((o=k[N])!=null&&o.barycenter)||
!((s=k[M])!=null&&s.barycenter))&&((a=k[N])==null?void 0:a.barycenter)===k[M].barycenter){let O=(l=(d=k[N])==null?void 0:d.vs[0])!=null?l:"",_=(c=(h=k[M])==null?void 0:h.vs[0])!=null?c:"",S=e.node(O),
H=e.node(_);if(S.dummy==="edge"&&H.dummy==="edge"&&((u=S.edgeObj)==null?void 0:u.v)===((f=H.edgeObj)==null?void 0:f.v)&&((m=S.edgeObj)==null?void 0:m.w)===((y=H.edgeObj)==null?void 0:y.w))if(S.edgeLabel.
reversed){j[_]=k[N],k.splice(N,1),N--;break}else j[O]||(j[O]=k[M],k.splice(M,1),M--);else F=!0}let I=_r(k,j,b,e,E);if(w&&x){I.vs=[w,I.vs,x].flat(1);let N=e.predecessors(w);if(N&&N.length){let M=e.node(
N[0]),O=e.predecessors(x),_=e.node(O[0]);Object.hasOwn(I,"barycenter")||(I.barycenter=0,I.weight=0),I.barycenter=(I.barycenter*I.weight+M.order+_.order)/(I.weight+2),I.weight+=2}}return Object.defineProperty(
I,"result",{value:I,enumerable:!1,configurable:!0,writable:!0}),Object.defineProperty(I,"usedBias",{value:F,enumerable:!1,configurable:!0,writable:!0}),I}function Nr(e,t){e.forEach(n=>{n.vs=n.vs.flatMap(
r=>t[r]?t[r].vs:r)})}function Lr(e,t){e.barycenter!==void 0?(e.barycenter=(e.barycenter*e.weight+t.barycenter*t.weight)/(e.weight+t.weight),e.weight+=t.weight):(e.barycenter=t.barycenter,e.weight=t.weight)}
function Ir(e,t,n,r){r||(r=e.nodes());let i=Mr(e),o=new A({compound:!0}).setGraph({root:i}).setDefaultNodeLabel(s=>e.node(s));return r.forEach(s=>{let a=e.node(s),d=e.parent(s);if(a.rank===t||a.minRank<=
t&&t<=a.maxRank){o.setNode(s),o.setParent(s,d||i);let l=e[n](s);l&&l.forEach(h=>{let c=h.v===s?h.w:h.v,u=o.edge(c,s),f=u!==void 0?u.weight:0;o.setEdge(c,s,{weight:e.edge(h).weight+f})}),Object.hasOwn(
a,"minRank")&&o.setNode(s,{borderLeft:a.borderLeft[t],borderRight:a.borderRight[t]})}}),o}function Mr(e){let t;for(;e.hasNode(t=ye("_root")););return t}function jr(e,t,n){let r={},i;n.forEach(o=>{let s=e.
parent(o),a,d;for(;s;){if(a=e.parent(s),a?(d=r[a],r[a]=s):(d=i,i=s),d&&d!==s){t.setEdge(d,s);return}s=a}})}function yt(e,t={},n=null){if(typeof t.customOrder=="function"){t.customOrder(e,yt);return}let r=dt(
e),i=Ye(e,U(1,r+1),"inEdges"),o=Ye(e,U(r,-1,-1),"outEdges"),s=vr(e,n);if(He(e,s),t.disableOptimalOrderHeuristic)return;let a=Number.POSITIVE_INFINITY,d,l=t.constraints||[];for(let h=0,c=0;c<4;++h,++c){
Sr(h%2?i:o,h%4>=2,l,n),s=re(e);let u=br(e,s);u<a?(c=0,d=Object.assign({},s),a=u):u===a&&(d=structuredClone(s))}He(e,d)}function Ye(e,t,n){let r=new Map,i=(o,s)=>{r.has(o)||r.set(o,[]),r.get(o).push(s)};
for(let o of e.nodes()){let s=e.node(o);if(typeof s.rank=="number"&&i(s.rank,o),typeof s.minRank=="number"&&typeof s.maxRank=="number")for(let a=s.minRank;a<=s.maxRank;a++)a!==s.rank&&i(a,o)}return t.
map(function(o){return Ir(e,o,n,r.get(o)||[])})}function Sr(e,t,n,r){let i=!0,o=new A;e.forEach(function(s){n.forEach(h=>o.setEdge(h.left,h.right));let a=s.graph().root,{result:d,usedBias:l}=wt(s,a,o,
r,i);t&&l&&(i=!i),d.vs.forEach((h,c)=>s.node(h).order=c),jr(s,o,d.vs)})}function He(e,t){Object.values(t).forEach(n=>n.forEach((r,i)=>e.node(r).order=i))}function Cr(e,t){let n={};function r(i,o){let s=0,
a=0,d=i.length,l=o[o.length-1];return o.forEach((h,c)=>{let u=Fr(e,h),f=u?e.node(u).order:d;(u||h===l)&&(o.slice(a,c+1).forEach(m=>{let y=e.predecessors(m);y&&y.forEach(b=>{let E=e.node(b),g=E.order;(g<
s||f<g)&&!(E.dummy&&e.node(m).dummy)&&Et(n,b,m)})}),a=c+1,s=f)}),o}return t.length&&t.reduce(r),n}function Tr(e,t){let n={};function r(s){var a;return((a=e.node(s))==null?void 0:a.dummy)==="border"}if(!e.
nodes().some(r))return n;function i(s,a,d,l,h){U(a,d).forEach(c=>{let u=s[c];if(u!==void 0&&e.node(u).dummy){let f=e.predecessors(u);f&&f.forEach(m=>{if(m===void 0)return;let y=e.node(m);y.dummy&&(y.order<
l||y.order>h)&&Et(n,m,u)})}})}function o(s,a){let d=-1,l=-1,h=0;return a.forEach((c,u)=>{if(r(c)){let f=e.predecessors(c);if(f&&f.length){let m=f[0];if(m===void 0)return;l=e.node(m).order,i(a,h,u,d,l),
h=u,d=l}}i(a,h,a.length,l,s.length)}),a}return t.length&&t.reduce(o),n}function Fr(e,t){if(e.node(t).dummy){let n=e.predecessors(t);if(n)return n.find(r=>e.node(r).dummy)}}function Et(e,t,n){if(t>n){let i=t;
t=n,n=i}let r=e[t];r||(e[t]=r={}),r[n]=!0}function Vr(e,t,n){if(t>n){let i=t;t=n,n=i}let r=e[t];return r!==void 0&&Object.hasOwn(r,n)}function Pr(e,t,n,r,i){let o={},s={},a={};return t.forEach(d=>{d.forEach(
(l,h)=>{o[l]=l,s[l]=l,a[l]=h})}),t.forEach(d=>{let l=-1,h=-1,c=!1,u=d,f=d.findIndex(m=>i?.includes(m)||ze(m,e,i));f>0&&(u=[d[f],...d.slice(0,f),...d.slice(f+1)],c=!0),u.forEach(m=>{var y;let b=r(m);if(b&&
b.length){i!=null&&i.includes(m)&&(b=b.filter(v=>ze(v,e,i)));let E=b.sort((v,w)=>{let x=a[v],L=a[w];return(x!==void 0?x:0)-(L!==void 0?L:0)}),g=(E.length-1)/2;for(let v=Math.floor(g),w=Math.ceil(g);v<=
w;++v){let x=E[v];if(x===void 0)continue;let L=a[x];if(L!==void 0&&s[m]===m&&l<L&&a[x]!==h&&!Vr(n,m,x)){let C=o[x];C!==void 0&&(s[x]=m,s[m]=o[m]=C,l=L,c&&(l=-1,h=(y=a[x])!=null?y:-1,c=!1))}}}})}),{root:o,
align:s}}function Ar(e,t,n,r,i=!1){let o={},s=Br(e,t,n,i),a=i?"borderLeft":"borderRight";function d(f,m){let y=s.nodes().slice(),b={},E=y.pop();for(;E;){if(b[E])f(E);else{b[E]=!0,y.push(E);for(let g of m(
E))y.push(g)}E=y.pop()}}function l(f){let m=s.inEdges(f);m?o[f]=m.reduce((y,b)=>{var E;let g=(E=o[b.v])!=null?E:0,v=s.edge(b);return Math.max(y,g+(v!==void 0?v:0))},0):o[f]=0}function h(f){let m=s.outEdges(
f),y=Number.POSITIVE_INFINITY;m&&(y=m.reduce((E,g)=>{let v=o[g.w],w=s.edge(g);return Math.min(E,(v!==void 0?v:0)-(w!==void 0?w:0))},Number.POSITIVE_INFINITY));let b=e.node(f);y!==Number.POSITIVE_INFINITY&&
b.borderType!==a&&(o[f]=Math.max(o[f]!==void 0?o[f]:0,y))}function c(f){return s.predecessors(f)||[]}function u(f){return s.successors(f)||[]}return d(l,c),d(h,u),Object.keys(r).forEach(f=>{var m;let y=n[f];
y!==void 0&&(o[f]=(m=o[y])!=null?m:0)}),o}function Br(e,t,n,r){let i=new A,o=e.graph(),s=Yr(o.nodesep,o.edgesep,r);return t.forEach(a=>{let d;a.forEach(l=>{let h=n[l];if(h!==void 0){if(i.setNode(h),d!==
void 0){let c=n[d];if(c!==void 0){let u=i.edge(c,h);i.setEdge(c,h,Math.max(s(e,l,d),u||0))}}d=l}})}),i}function $r(e,t){return Object.values(t).reduce((n,r)=>{let i=Number.NEGATIVE_INFINITY,o=Number.POSITIVE_INFINITY;
Object.entries(r).forEach(([a,d])=>{let l=Hr(e,a)/2;i=Math.max(d+l,i),o=Math.min(d-l,o)});let s=i-o;return s<n[0]&&(n=[s,r]),n},[Number.POSITIVE_INFINITY,null])[1]}function Rr(e,t){let n=Object.values(
t),r=$(Math.min,n),i=$(Math.max,n);["u","d"].forEach(o=>{["l","r"].forEach(s=>{let a=o+s,d=e[a];if(!d||d===t)return;let l=Object.values(d),h=r-$(Math.min,l);s!=="l"&&(h=i-$(Math.max,l)),h&&(e[a]=ie(d,
c=>c+h))})})}function Dr(e,t=void 0){let n=e.ul;return n?ie(n,(r,i)=>{var o,s;if(t){let d=t.toLowerCase(),l=e[d];if(l&&l[i]!==void 0)return l[i]}let a=Object.values(e).map(d=>{let l=d[i];return l!==void 0?
l:0}).sort((d,l)=>d-l);return(((o=a[1])!=null?o:0)+((s=a[2])!=null?s:0))/2}):{}}function Gr(e,t){let n=re(e),r=Object.assign(Cr(e,n),Tr(e,n)),i={},o;["u","d"].forEach(a=>{o=a==="u"?n:Object.values(n).
reverse(),["l","r"].forEach(d=>{d==="r"&&(o=o.map(c=>Object.values(c).reverse()));let l=Pr(e,o,r,c=>(a==="u"?e.predecessors(c):e.successors(c))||[],t),h=Ar(e,o,l.root,l.align,d==="r");d==="r"&&(h=ie(h,
c=>-c)),i[a+d]=h})});let s=$r(e,i);return Rr(i,s),Dr(i,e.graph().align)}function Yr(e,t,n){return(r,i,o)=>{let s=r.node(i),a=r.node(o),d=0,l;if(d+=s.width/2,Object.hasOwn(s,"labelpos"))switch(s.labelpos.
toLowerCase()){case"l":l=-s.width/2;break;case"r":l=s.width/2;break}if(l&&(d+=n?l:-l),l=void 0,d+=(s.dummy?t:e)/2,d+=(a.dummy?t:e)/2,d+=a.width/2,Object.hasOwn(a,"labelpos"))switch(a.labelpos.toLowerCase()){case"\
l":l=a.width/2;break;case"r":l=-a.width/2;break}return l&&(d+=n?l:-l),d}}function Hr(e,t){return e.node(t).width}function ze(e,t,n){var r;if(!n)return!1;let i=(r=t.node(e))==null?void 0:r.edgeObj;if(!i||
t.node(e).edgeLabel.reversed)return!1;let o=n.indexOf(i?.v),s=n.indexOf(i?.w);return o!==-1&&s!==-1&&o===(s+1)%n.length||o===(s-1)%n.length}function zr(e,t){e=at(e),qr(e),Object.entries(Gr(e,t)).forEach(
([n,r])=>e.node(n).x=r)}function qr(e){let t=re(e),n=e.graph(),r=n.ranksep,i=n.rankalign,o=0;t.forEach(s=>{let a=s.reduce((d,l)=>{var h;let c=(h=e.node(l).height)!=null?h:0;return d>c?d:c},0);s.forEach(
d=>{let l=e.node(d);i==="top"?l.y=o+l.height/2:i==="bottom"?l.y=o+a-l.height/2:l.y=o+a/2}),o+=a+r})}var qe=new WeakMap;function xt(e,t={}){return kt(e,Nn,t),e}function Ke(e,t,n){let r=t;for(;r!==void 0;){
let i=e.parent(r);if(i===n)return r;r=i}}function kt(e,t,n){var r;let i=e.nodes().filter(g=>e.children(g).length),o={};i.forEach(g=>{let v=e.node(g);if(v&&v.rankdir){let w=new A({multigraph:!0,compound:!0});
w.setGraph({rankdir:v.rankdir});let x=e.children(g);x.forEach(O=>{let _={...e.node(O)};w.setNode(O,_);let S=e.parent(O);S&&S!==g&&x.includes(S)&&w.setParent(O,S)});let L=new Set;e.edges().forEach(O=>{
let _=Ke(e,O.v,g),S=Ke(e,O.w,g);if(_===O.v&&S===O.w)w.setEdge(O,{...e.edge(O)});else if(_&&S&&_!==S){let H=`${_}\0${S}`;L.has(H)||(L.add(H),w.setEdge(_,S,{...e.edge(O)}))}}),kt(w,t,n);let C=Je(w);Xe(C,
t,n,null),Ue(w,C);let k=1/0,j=1/0,F=-1/0,I=-1/0;w.nodes().forEach(O=>{if(O===g)return;let _=w.node(O);_&&typeof _.x=="number"&&typeof _.y=="number"&&typeof _.width=="number"&&typeof _.height=="number"&&
(k=Math.min(k,_.x-_.width/2),F=Math.max(F,_.x+_.width/2),j=Math.min(j,_.y-_.height/2),I=Math.max(I,_.y+_.height/2))}),(!isFinite(k)||!isFinite(j)||!isFinite(F)||!isFinite(I))&&(k=j=0,F=I=0);let N=F-k,
M=I-j;o[g]={minX:k,minY:j,maxX:F,maxY:I,width:N,height:M,offsetX:k,offsetY:j},v._dagreClusterSubgraph=w}});let s=[],a=g=>{let v=[],w=(e.children(g)||[]).filter(x=>x!==g);for(;w.length>0;){let x=w.shift();
v.push(x),(e.children(x)||[]).filter(L=>L!==x).forEach(L=>w.push(L))}return v},d=new Map;i.forEach(g=>{let v=e.node(g);v&&v.rankdir&&o[g]&&d.set(g,(e.children(g)||[]).filter(w=>w!==g))});let l=new Set(
[...d.values()].flat()),h=new Map;d.forEach((g,v)=>{l.has(v)||h.set(v,a(v))});let c=new Set([...h.values()].flat()),u=g=>{for(let[v,w]of h)if(w.includes(g))return v;return g},f=[];e.edges().forEach(g=>{
(c.has(g.v)||c.has(g.w))&&f.push({edge:g,label:e.edge(g)})});let m=new Map;c.forEach(g=>{let v=e.parent(g);m.set(g,typeof v=="string"?v:void 0)}),h.forEach((g,v)=>{let w=e.node(v),x=[];g.forEach(k=>{let j=e.
node(k);j&&(x.push({id:k,node:j,parent:m.get(k)}),e.removeNode(k))});let L=f.filter(({edge:k})=>g.includes(k.v)||g.includes(k.w)),C=o[v];w&&(s.push({clusterId:v,subgraph:w._dagreClusterSubgraph,bounds:C,
children:g,removedNodes:x,removedEdges:L}),w.width=C.width,w.height=C.height)});let y=new Set;f.forEach(({edge:g,label:v})=>{let w=u(g.v),x=u(g.w);if(w!==x&&e.hasNode(w)&&e.hasNode(x)){let L=`${w}\0${x}`;
y.has(L)||(y.add(L),e.setEdge(w,x,{...v,width:0,height:0}))}});let b=Je(e),E=Xe(b,t,n,(r=qe.get(e))!=null?r:null);qe.set(e,E),Ue(e,b),y.forEach(g=>{let v=g.indexOf("\0"),w=g.slice(0,v),x=g.slice(v+1);
e.hasEdge(w,x)&&e.removeEdge(w,x)}),s.forEach(({clusterId:g,subgraph:v,bounds:w,removedNodes:x,removedEdges:L})=>{var C,k;let j=e.node(g),F=(C=j?.x)!=null?C:0,I=(k=j?.y)!=null?k:0,N=(w.minX+w.maxX)/2,
M=(w.minY+w.maxY)/2;x.forEach(({id:O,node:_,parent:S})=>{e.setNode(O,_),S!==void 0&&e.setParent(O,S)}),L.forEach(({edge:O,label:_})=>{e.setEdge(O,_)}),v.nodes().forEach(O=>{if(O===g)return;let _=v.node(
O),S=e.node(O);S&&_&&typeof _.x=="number"&&typeof _.y=="number"&&(S.x=F+(_.x-N),S.y=I+(_.y-M))}),We(e,v,F-N,I-M),delete j._dagreClusterSubgraph}),i.forEach(g=>{var v,w;let x=e.node(g),L=o[g];if(x&&x.rankdir&&
x._dagreClusterSubgraph&&L){let C=x._dagreClusterSubgraph,k=(v=x.x)!=null?v:0,j=(w=x.y)!=null?w:0,F=(L.minX+L.maxX)/2,I=(L.minY+L.maxY)/2;C.nodes().forEach(N=>{if(N===g)return;let M=C.node(N),O=e.node(
N);if(O&&M&&typeof M.x=="number"&&typeof M.y=="number"){let _=M.x-F,S=M.y-I;O.x=k+_,O.y=j+S}}),We(e,C,k-F,j-I),delete x._dagreClusterSubgraph}})}function We(e,t,n,r){t.edges().forEach(i=>{if(!e.hasEdge(
i))return;let o=t.edge(i),s=e.edge(i);s.points=o.points.map(a=>({x:a.x+n,y:a.y+r})),Object.hasOwn(o,"x")&&(s.x=o.x+n,s.y=o.y+r)})}function Xe(e,t,n,r=null){var i,o;let s=n?.useDynamic!==!1,a=s&&(i=r?.
graph)!=null?i:null,d=s&&(o=r?.rawNodes)!=null?o:null;t("    makeSpaceForEdgeLabels",()=>ei(e)),t("    removeSelfEdges",()=>di(e)),t("    acyclic",()=>An(e,a)),t("    nestingGraph.run",()=>ar(e)),t(" \
   rank",()=>Qn(at(e))),t("    injectEdgeLabelProxies",()=>ti(e)),t("    removeEmptyRanks",()=>kn(e)),t("    nestingGraph.cleanup",()=>hr(e)),t("    normalizeRanks",()=>xn(e)),t("    assignRankMinMax",
()=>ni(e)),t("    removeEdgeLabelProxies",()=>ri(e)),t("    normalize.run",()=>Dn(e)),t("    parentDummyChains",()=>rr(e)),t("    addBorderSegments",()=>cr(e)),t("    order",()=>yt(e,n,d)),t("    inse\
rtSelfEdges",()=>hi(e)),t("    adjustCoordinateSystem",()=>fr(e)),t("    position",()=>zr(e,n.corePath)),t("    positionSelfEdges",()=>ci(e));let l=JSON.parse(JSON.stringify(e._nodes));return t("    r\
emoveBorderNodes",()=>li(e)),t("    normalize.undo",()=>Yn(e)),t("    fixupEdgeLabelCoords",()=>si(e)),t("    undoCoordinateSystem",()=>gr(e)),t("    translateGraph",()=>ii(e)),t("    assignNodeInters\
ects",()=>oi(e)),t("    reversePoints",()=>ai(e)),t("    acyclic.undo",()=>$n(e)),{graph:e,rawNodes:l}}function Ue(e,t){e.nodes().forEach(n=>{let r=e.node(n),i=t.node(n);r&&(r.x=i.x,r.y=i.y,r.order=i.
order,r.rank=i.rank,t.children(n).length&&(r.width=i.width,r.height=i.height))}),e.edges().forEach(n=>{let r=e.edge(n),i=t.edge(n);r.points=i.points,Object.hasOwn(i,"x")&&(r.x=i.x,r.y=i.y)}),e.graph().
width=t.graph().width,e.graph().height=t.graph().height}var Kr=["nodesep","edgesep","ranksep","marginx","marginy"],Wr={ranksep:50,edgesep:20,nodesep:50,rankdir:"TB",rankalign:"center"},Xr=["acyclicer",
"ranker","rankdir","align","rankalign"],Ur=["width","height","rank"],Ze={width:0,height:0},Zr=["minlen","weight","width","height","labeloffset"],Jr={minlen:1,weight:1,width:0,height:0,labeloffset:10,labelpos:"\
r"},Qr=["labelpos"];function Je(e){let t=new A({multigraph:!0,compound:!0}),n=me(e.graph());return t.setGraph(Object.assign({},Wr,pe(n,Kr),ne(n,Xr))),e.nodes().forEach(r=>{let i=me(e.node(r)),o=pe(i,Ur);
Object.keys(Ze).forEach(a=>{o[a]===void 0&&(o[a]=Ze[a])}),t.setNode(r,o);let s=e.parent(r);s!==void 0&&t.setParent(r,s)}),e.edges().forEach(r=>{let i=me(e.edge(r));t.setEdge(r,Object.assign({},Jr,pe(i,
Zr),ne(i,Qr)))}),t}function ei(e){let t=e.graph();t.ranksep/=2,e.edges().forEach(n=>{var r;let i=e.edge(n);i.minlen*=2,((r=i.labelpos)!=null?r:"r").toLowerCase()!=="c"&&(t.rankdir==="TB"||t.rankdir===
"BT"?i.width+=i.labeloffset:i.height+=i.labeloffset)})}function ti(e){e.edges().forEach(t=>{let n=e.edge(t);if(n.width&&n.height){let r=e.node(t.v),i={rank:(e.node(t.w).rank-r.rank)/2+r.rank,e:t};K(e,
"edge-proxy",i,"_ep")}})}function ni(e){let t=0;e.nodes().forEach(n=>{let r=e.node(n);r.borderTop&&(r.minRank=e.node(r.borderTop).rank,r.maxRank=e.node(r.borderBottom).rank,t=Math.max(t,r.maxRank))}),
e.graph().maxRank=t}function ri(e){e.nodes().forEach(t=>{let n=e.node(t);if(n.dummy==="edge-proxy"){let r=n;e.edge(r.e).labelRank=n.rank,e.removeNode(t)}})}function ii(e){let t=Number.POSITIVE_INFINITY,
n=0,r=Number.POSITIVE_INFINITY,i=0,o=e.graph(),s=o.marginx||0,a=o.marginy||0;function d(l){let h=l.x,c=l.y,u=l.width,f=l.height;t=Math.min(t,h-u/2),n=Math.max(n,h+u/2),r=Math.min(r,c-f/2),i=Math.max(i,
c+f/2)}e.nodes().forEach(l=>d(e.node(l))),e.edges().forEach(l=>{let h=e.edge(l);Object.hasOwn(h,"x")&&d(h)}),t-=s,r-=a,e.nodes().forEach(l=>{let h=e.node(l);h.x-=t,h.y-=r}),e.edges().forEach(l=>{let h=e.
edge(l);h.points.forEach(c=>{c.x-=t,c.y-=r}),Object.hasOwn(h,"x")&&(h.x-=t),Object.hasOwn(h,"y")&&(h.y-=r)}),o.width=n-t+s,o.height=i-r+a}function oi(e){e.edges().forEach(t=>{if(t.v===t.w)return;let n=e.
edge(t),r=e.node(t.v),i=e.node(t.w),o,s;n.points?(o=n.points[0],s=n.points[n.points.length-1]):(n.points=[],o=i,s=r),n.points.unshift(Ve(r,o)),n.points.push(Ve(i,s))})}function si(e){e.edges().forEach(
t=>{let n=e.edge(t);if(Object.hasOwn(n,"x"))switch((n.labelpos==="l"||n.labelpos==="r")&&(n.width-=n.labeloffset),n.labelpos){case"l":n.x-=n.width/2+n.labeloffset;break;case"r":n.x+=n.width/2+n.labeloffset;
break}})}function ai(e){e.edges().forEach(t=>{let n=e.edge(t);n.reversed&&n.points.reverse()})}function li(e){e.nodes().forEach(t=>{if(e.children(t).length){let n=e.node(t),r=e.node(n.borderTop),i=e.node(
n.borderBottom),o=e.node(n.borderLeft[n.borderLeft.length-1]),s=e.node(n.borderRight[n.borderRight.length-1]);n.width=Math.abs(s.x-o.x),n.height=Math.abs(i.y-r.y),n.x=o.x+n.width/2,n.y=r.y+n.height/2}}),
e.nodes().forEach(t=>{e.node(t).dummy==="border"&&e.removeNode(t)})}function di(e){e.edges().forEach(t=>{if(t.v===t.w){let n=e.node(t.v);n.selfEdges||(n.selfEdges=[]),n.selfEdges.push({e:t,label:e.edge(
t)}),e.removeEdge(t)}})}function hi(e){re(e).forEach(t=>{let n=0;t.forEach((r,i)=>{let o=e.node(r);typeof o.rank!="number"&&(o.rank=0),o.order=i+n,(o.selfEdges||[]).forEach(s=>{K(e,"selfedge",{width:s.
label.width,height:s.label.height,rank:o.rank,order:i+ ++n,e:s.e,edgeLabel:s.label},"_se"),(!Array.isArray(s.label.points)||s.label.points.length!==7)&&(s.label.points=[{x:0,y:-10},{x:0,y:-10},{x:0,y:0},
{x:0,y:10},{x:0,y:10},{x:0,y:0},{x:0,y:0}])}),delete o.selfEdges})})}function ci(e){e.nodes().forEach(t=>{let n=e.node(t),r=i=>typeof i=="number"&&isFinite(i);if(n.dummy==="selfedge"){let i=n,o=e.node(
i.e.v),s=r(o?.x)?o.x:0,a=r(o?.y)?o.y:0,d=r(o?.width)?o.width:0,l=r(o?.height)?o.height:0,h=r(n.x)?n.x:s,c=r(n.y)?n.y:a,u=d/2,f=l/2;i.edgeLabel.points=[{x:h+u,y:c-f},{x:h+u,y:c-f},{x:h,y:c},{x:h-u,y:c+
f},{x:h-u,y:c+f},{x:h,y:c},{x:h,y:c}],i.edgeLabel.x=h,i.edgeLabel.y=c,e.setEdge(i.e,i.edgeLabel),e.removeNode(t)}else n&&Array.isArray(n.selfEdges)&&n.selfEdges.forEach(i=>{if(!Array.isArray(i.label.points)||
i.label.points.length!==7){let o=r(n.x)?n.x:0,s=r(n.y)?n.y:0,a=r(n.width)?n.width:0,d=r(n.height)?n.height:0,l=a/2,h=d/2;i.label.points=[{x:o+l,y:s-h},{x:o+l,y:s-h},{x:o,y:s},{x:o-l,y:s+h},{x:o-l,y:s+
h},{x:o,y:s},{x:o,y:s}]}})})}function pe(e,t){return ie(ne(e,t),Number)}function me(e){let t={};return e&&Object.entries(e).forEach(([n,r])=>{typeof n=="string"&&(n=n.toLowerCase()),t[n]=r}),t}var D={height:44,padding:12},_t={characters:34,width:7.3},Ot={characters:40,width:6.1};function _e({nodes:e,links:t}){let n=new A,r={rankdir:"LR",nodesep:20,ranksep:64,edgesep:8,marginx:24,marginy:24};
n.setGraph(r);let i=a=>`n${e.indexOf(a)}`,o=e.map(ui);for(let{node:a,width:d}of o)n.setNode(i(a),{width:d,height:D.height});for(let{from:a,to:d}of t)n.setEdge(i(a),i(d),{});e.length>0&&xt(n);let s=o.map(
a=>{let{x:d=0,y:l=0}=n.node(i(a.node));return{...a,x:d,y:l}});return{width:r.width??0,height:r.height??0,boxes:s.map(a=>({...a,width:Math.max(...s.filter(({x:d})=>d===a.x).map(({width:d})=>d))})),routes:t.
map(a=>({link:a,points:n.edge(i(a.from),i(a.to)).points??[]}))}}function ui(e){let t=Lt(e.caption[0],_t.characters),n=Lt(e.caption[1],Ot.characters),r=Math.max(Nt(t)*_t.width,Nt(n)*Ot.width,72);return{
node:e,lines:[t,n],width:Math.ceil(r)+2*D.padding}}function Nt(e){return Array.from(e).reduce((t,n)=>t+(n>="\u1100"&&n!=="\u2026"?2.2:1),0)}function Lt(e,t){let n=Array.from(e);if(n.length<=t)return e;
let r=Math.floor(t/3);return`${n.slice(0,r).join("")}\u2026${n.slice(r+1-t).join("")}`}function It(e){let t=e.nodes.map(i=>({...i,kind:"node",links:[],findings:[]})),n=e.edges.flatMap(i=>{let[o,s]=[t[i.from],t[i.to]];return o&&s?[{...i,kind:"link",from:o,to:s}]:[]}),r=e.findings.map(i=>({
...i,kind:"finding",nodes:i.nodes.flatMap(o=>t[o]??[])}));for(let i of n)for(let o of[i.from,i.to])o.links.push(i);for(let i of r)for(let o of i.nodes)o.findings.push(i);return{nodes:t,links:n,findings:r}}
function Mt(e,{bands:t,domains:n}){let r=({band:s})=>t.has(s),i=({domain:s})=>n.has(s),o=({links:s,state:a})=>!!a||s.length===0||s.some(r);return{nodes:e.nodes.filter(s=>i(s)&&o(s)),links:e.links.filter(
s=>r(s)&&i(s.from)&&i(s.to)),findings:e.findings.filter(s=>r(s)&&s.nodes.some(i))}}function W(e){return e.kind==="finding"?e.nodes:e.kind==="link"?[e.from,e.to]:[e]}function Oe(e,t){let n=t.toLowerCase().
split(/\s+/).filter(Boolean);return n.length===0?e:e.filter(r=>{let i=fi(r).join(" ").toLowerCase();return n.every(o=>i.includes(o))}).map(r=>({item:r,rank:gi(r.kind==="node"?r.caption[0]:r.name,n)})).
sort((r,i)=>i.rank-r.rank).map(({item:r})=>r)}function fi(e){if(e.kind==="node")return[e.id,e.type,e.place?.text];let{id:t,name:n,message:r,rule:i,renamedTo:o,place:s,evidence:a}=e;return[t,n,r,i,o,s.
text,...a.map(d=>d.place.text)]}function gi(e,t){let n=e.toLowerCase(),r=n.split(/[:/.]/);return t.map(o=>2*Number(r.includes(o))+Number(n.includes(o))).reduce((o,s)=>o+s,1/(1+e.length))}function jt(e,t){
let n=new Set([e]);for(let r of n)for(let i of r.links)i.from===r&&t.has(i)&&n.add(i.to);return[...n].slice(1)}function St(){let e=t=>T("marker",{id:t,viewBox:"0 0 8 8",refX:8,refY:4,markerWidth:8,markerHeight:8,markerUnits:"userSpaceOnUse",orient:"auto"},T("path",{d:"M0 0L8 4L0 8z"}));return T("defs",{},e("ar\
row"),e("arrow-broken"))}function Ct({node:e,x:t,y:n,width:r,lines:[i,o]},s){let a=[e.id,e.state,Ne(e)&&"broken",s>0&&`${s} more links`];return T("g",{class:["node",e.state,Ne(e)&&"broken"].filter(Boolean).
join(" "),transform:`translate(${t-r/2} ${n-D.height/2})`,role:"button",tabindex:-1,"aria-label":a.filter(Boolean).join(", ")},T("title",{},e.id),T("rect",{class:"ring",x:-4,y:-4,width:r+8,height:D.height+
8,rx:10}),T("rect",{class:"box",width:r,height:D.height,rx:6}),T("text",{class:"name",x:D.padding,y:o?19:26},i),T("text",{class:"where",x:D.padding,y:34},o),Le(e.state??(Ne(e)?"broken":void 0),{x:8,y:-5},
"start"),Le(s>0?`+${s}`:void 0,{x:r-4,y:-5},"end"))}function Ne(e){return e.links.some(({broken:t,to:n})=>t&&n===e)}function Le(e,{x:t,y:n},r){return e===void 0?void 0:T("text",{class:`tag ${r}`,x:t,y:n,
"text-anchor":r},e)}function Tt({link:e,points:t},n){let r=pi(e,t,n),i=vi(r),o=mi(r);return T("g",{class:["link",e.confidence<1&&"inferred",e.broken&&"broken"].filter(Boolean).join(" ")},T("title",{},
`${e.from.id} \u2192 ${e.to.id}`),T("path",{class:"target",d:i}),T("path",{class:"line",d:i}),e.confidence<1&&Le(e.confidence.toFixed(2),{x:o.x,y:o.y-5},"middle"))}function pi({from:e,to:t},n,r){let[i,
o]=[r.get(e),r.get(t)];if(!i||!o)return n;let s=Math.sign(o.x-i.x)/2,a={x:i.x+s*i.width,y:i.y},d={x:o.x-s*o.width,y:o.y};return[a,...n.length>3?n.slice(1,-1):[],d]}function mi(e){let t=(e.length-1)/2,
[n={x:0,y:0},r=n]=e.slice(Math.floor(t),Math.ceil(t)+1);return{x:(n.x+r.x)/2,y:(n.y+r.y)/2}}function vi(e){return e.map(({x:n,y:r},i)=>{let o=e[i-1];if(!o)return`M${n} ${r}`;let s=(o.x+n)/2;return`C${s}\
 ${o.y} ${s} ${r} ${n} ${r}`}).join("")}var se={min:.2,readable:.8,max:2.5},ae=class{constructor(t){this.actions=t;this.element.addEventListener("pointermove",({buttons:n,pointerType:r,movementX:i,movementY:o})=>{n===1&&r==="mouse"&&this.element.
scrollBy(-i,-o)})}actions;picture=T("svg",{role:"group","aria-label":"Nodes, from provider to consumer"});element=p("div",{class:"canvas",tabindex:-1},this.picture);layout=_e({nodes:[],links:[]});shapes=new Map;scale=1;isClicking=!1;draw(t,n,r){
let i=this.element.contains(document.activeElement);this.layout=_e(t);let{width:o,height:s,boxes:a,routes:d}=this.layout,l=new Set(n.links);for(let c of t.links)l.delete(c);let h=new Map(a.map(c=>[c.node,
c]));this.shapes.clear();for(let c of d)this.add(c.link,Tt(c,h));for(let c of a){let u=Ct(c,c.node.links.filter(f=>l.has(f)).length);u.addEventListener("keydown",f=>{this.onKey(f,c)}),this.add(c.node,
u)}this.picture.setAttribute("viewBox",`0 0 ${o} ${s}`),G(this.picture,[St(),...this.shapes.values()]),this.fit(se.readable),r&&this.reveal(r,!0),this.enterAt(r,i)}has(t){return(t.kind==="link"?[t]:W(
t)).every(n=>this.shapes.has(n))}highlight(t){let n=t?W(t):[],r=new Set(t?.kind==="link"?[t]:n);for(let[o,s]of this.shapes)s.classList.toggle("selected",r.has(o));let i=n.find(o=>this.shapes.has(o));i&&
(this.enterAt(i,!1),t?.kind!=="link"&&!this.isClicking&&this.reveal(i,!1))}focus(){this.element.querySelector('[tabindex="0"]')?.focus()}reveal(t,n){let r=this.shapes.get(t)?.getBoundingClientRect(),i=this.
element.getBoundingClientRect();!r||r.left>=i.left&&r.right<=i.right&&r.top>=i.top&&r.bottom<=i.bottom&&!n||this.element.scrollBy((r.left+r.right-i.left-i.right)/2,(r.top+r.bottom-i.top-i.bottom)/2)}zoomBy(t){
let{scrollLeft:n,scrollTop:r,clientWidth:i,clientHeight:o}=this.element,s=this.scale;this.zoomTo(s*t);let a=(d,l)=>(d+l/2)*this.scale/s-l/2;this.element.scrollTo(a(n,i),a(r,o))}fit(t=se.min){let{clientWidth:n,
clientHeight:r}=this.element,{width:i,height:o}=this.layout;this.zoomTo(Math.max(t,Math.min(1,(n-1)/i,(r-1)/o)))}zoomTo(t){this.scale=Math.min(se.max,Math.max(se.min,t)),this.picture.setAttribute("wid\
th",String(this.layout.width*this.scale)),this.picture.setAttribute("height",String(this.layout.height*this.scale))}add(t,n){n.addEventListener("click",()=>{this.isClicking=!0,this.actions.select(t),this.
isClicking=!1}),n.addEventListener("dblclick",()=>{this.actions.centre(t)}),this.shapes.set(t,n)}enterAt(t,n){for(let[r,i]of this.shapes)r.kind==="node"&&i.setAttribute("tabindex",r===t?"0":"-1"),r===
t&&n&&i.focus()}onKey(t,n){if(t.altKey||t.ctrlKey||t.metaKey)return;let r=Ce(t.key,n,this.layout.boxes);if(r)this.enterAt(r.node,!0);else{if(t.key!=="Enter"&&t.key!==" ")return;t.shiftKey?this.actions.
centre(n.node):this.actions.select(n.node)}t.preventDefault()}};function Ft(e,t,n){if(!e){let i=n.findings.length>0?"a finding, a node or a link":"a node or a link";return[n.nodes.length>0&&p("p",{class:"muted"},`Select ${i} for its files, lines and score.`)]}let r=V(
{class:"centre"},()=>{t.centre(e)},"Show its neighbourhood");return e.kind==="finding"?[r,...bi(e)]:[r,...e.kind==="node"?wi(e,t,n):yi(e,t)]}function bi(e){let{level:t,rule:n,message:r,advice:i,place:o,
evidence:s,snippet:a,suppress:d,suppression:l}=e,h=R(s,c=>[z(c.place),p("span",{},...P(c.note))]);return h.classList.add("steps"),[p("h2",{},p("span",{class:`badge ${t}`},t)," ",...P(r)),Ie([["Where",
[z(o)]],["Fix",[...P(i),a&&p("pre",{},a.join(`
`))]],["Evidence",[s.length>0&&h]],...Vt(e),["Doubts",e.doubts.length>0?P(e.doubts.join("; ")):[]],["Rule",[p("code",{},n)]],["Id",[p("code",{},e.id)]],["If this is wrong",[d!==void 0&&p("pre",{},d)]],
["In suppressions.yaml",[l&&p("pre",{},l.join(`
`))]]])]}function wi(e,t,n){let{id:r,type:i,state:o,place:s,lines:a=s?[s]:[],layers:d}=e,l=new Set(n.links),h=e.links.filter(b=>l.has(b)),c=e.findings.filter(b=>n.findings.includes(b)),u=e.links.length-
h.length,f=jt(e,l),m=b=>{let E=h.filter(v=>v[b]!==e),g=v=>[Z(v[b],t,v[b].id)," ",Z(v,t,`${v.rule??"link"}, ${v.confidence.toFixed(2)}`)];return E.length>0&&R(E,g)},y=b=>[Z(b,t,...P(b.message))];return[
p("h2",{},o&&p("span",{class:"badge warning"},o)," ",p("code",{},r)),Ie([["Where",a.flatMap(b=>[z(b)," "])],["Type",[i]],["Layers",[d?.join(", ")]],["Findings",[c.length>0&&R(c,y)]],["Depends on",[m("\
from")]],["Needed by",[m("to")]],[`All ${B(f.length)} downstream`,[f.length>0&&R(f,b=>[Z(b,t,b.id)])]],["Hidden by filters",[u>0&&`${B(u)} of its links`]]])]}function yi(e,t){let{from:n,to:r,rule:i,place:o,
note:s,broken:a}=e,d=l=>[Z(l,t,l.id)," ",l.place&&z(l.place)];return[p("h2",{},a&&p("span",{class:"badge error"},"broken"),` ${n.caption[0]} \u2192 ${r.caption[0]}`),s!==void 0&&p("p",{},...P(s)),Ie([
["Provider",d(n)],["Consumer",d(r)],["Written at",[o&&z(o)]],["Rule",[i!==void 0&&p("code",{},i)]],...Vt(e),["Doubts",e.doubts?P(e.doubts.join("; ")):[]]])]}function Vt({confidence:e,band:t,score:n}){
let r=(s,a)=>p("tr",{},p("th",{scope:"row"},s),p("td",{},a)),i=n?n.base-Math.max(...n.signals.map(({weight:s})=>s)):0,o=n&&p("table",{},...n.signals.map(({name:s,weight:a})=>r(`Signal: ${s}`,a.toFixed(
2))),n.signals.length>1&&i>=0&&r("Bonus for further signals",`+ ${i.toFixed(2)}`),r("Base",n.base.toFixed(2)),...n.penalties.map(({name:s,multiplier:a})=>r(`Penalty: ${s}`,`\xD7 ${a.toFixed(2)}`)),r("\
Final",n.final.toFixed(2)));return[["Confidence",[`${t.toUpperCase()}, ${e.toFixed(2)}`]],["Match of names",[o]]]}function Ie(e){let t=e.filter(([,n])=>n.some(Boolean));return p("dl",{},...t.flatMap(([
n,r])=>[p("dt",{},n),p("dd",{},...r)]))}function Z(e,{select:t},...n){return V({class:`plain to-${e.kind}`},()=>{t(e)},...n)}var J={nodes:40,links:120},Ei=7,xi=20;function le({nodes:e,links:t}){return e.length<=J.nodes&&t.length<=J.links}function At(e,t,n){let r=new Set([...e.nodes,...e.links]),i=new Set(t.filter(l=>r.has(l)).
slice(0,J.nodes)),o=new Set,s=n?i.size:Math.min(J.nodes,i.size+xi),a=[...i].flatMap(l=>[{node:l,towards:"from"},{node:l,towards:"to"}]);for(let{node:l,towards:h}of a){let c=l.links.filter(u=>r.has(u)&&
!i.has(u[h])).sort(Pt).slice(0,Math.min(Ei,s-i.size));for(let u of c)o.add(u),i.add(u[h]),a.push({node:u[h],towards:h})}let d=e.links.filter(({from:l,to:h})=>i.has(l)&&i.has(h)).sort(Pt);return{nodes:[
...i],links:[...new Set([...o,...d])].slice(0,J.links)}}function Bt({nodes:e}){let t=e.find(({state:n})=>n);return t?[t]:e.toSorted((n,r)=>r.links.length-n.links.length).slice(0,1)}function Pt(e,t){return Number(
t.broken??!1)-Number(e.broken??!1)||t.confidence-e.confidence}var ki=["high","medium","low"],de=class{constructor(t,n,r){this.actions=n;let i=()=>{this.search.value="";for(let s of o.querySelectorAll("[type=checkbox]"))s.checked!==s.defaultChecked&&s.click();this.
list(this.model)},o=p("div",{class:"controls"},this.search,Rt("Band",ki,t.bands,r),Rt("Domain",[...t.domains].sort(),t.domains,r),V({class:"plain"},i,"Reset filters"));this.element=p("nav",{"aria-labe\
l":"Findings and nodes"},o,this.lists),this.search.addEventListener("input",()=>{this.list(this.model)}),this.search.addEventListener("keydown",({key:s})=>{s==="Enter"&&this.lists.querySelector("butto\
n")?.click()}),this.element.addEventListener("keydown",s=>{this.onArrow(s)})}actions;search=p("input",{type:"search",placeholder:"Search names and files  /","aria-label":"Search"});element;lists=p("di\
v",{class:"lists"});entries=new Map;model={nodes:[],links:[],findings:[]};selected;onArrow(t){if(t.key!=="ArrowDown"&&t.key!=="ArrowUp")return;let n=[this.search,...this.lists.querySelectorAll("button\
:not([hidden])")],r=n.findIndex(i=>i===t.target);r!==-1&&(n[r+(t.key==="ArrowDown"?1:-1)]?.focus(),t.preventDefault())}list(t){this.model=t,this.entries.clear();let n=Oe(t.nodes,this.search.value),r=[
this.section("Findings",Oe(t.findings,this.search.value)),this.section("Changes",n.filter($t)),this.section("Nodes",n.filter(i=>!$t(i)))];G(this.lists,r.some(Boolean)?r:[p("p",{class:"muted"},"Nothing\
 to list.")])}highlight(t){this.selected=t;for(let[n,r]of this.entries)r.setAttribute("aria-current",String(n===t))}section(t,n){if(n.length===0)return;let r=p("h2",{},t," ",p("span",{class:"muted"},B(
n.length)));return p("section",{"aria-label":t},r,R(n,i=>[this.entry(i)]))}entry(t){let n=()=>{this.actions.select(t)},r=V({class:"entry","aria-current":String(t===this.selected)},n,..._i(t));return this.
entries.set(t,r),r}};function $t({state:e}){return e==="changed"||e==="removed"}function _i(e){return e.kind==="node"?[p("span",{class:"name"},e.caption[0]),p("span",{class:"place"},[e.type,e.caption[1]].
filter(Boolean).join(" \xB7 "))]:[p("span",{class:"name"},p("span",{class:`badge ${e.level}`},e.level)," ",e.name),p("span",{class:"message"},...P(e.message)),p("span",{class:"place"},e.place.text)]}function Rt(e,t,n,r){
let i=o=>{let s=p("input",{type:"checkbox"});return s.defaultChecked=n.has(o),s.addEventListener("change",()=>{s.checked?n.add(o):n.delete(o),r()}),p("label",{},s,o)};return p("div",{class:"filter",role:"\
group","aria-label":e},p("span",{class:"muted"},e),p("div",{},...t.map(i)))}var he=class{canvas;sidebar;status=p("span",{role:"status"});details=p("section",{class:"details","aria-label":"Details","aria-live":"polite",tabindex:0});showAll=V({},()=>{this.draw({middle:[]})},"Sh\
ow all");model;filters;visible;view={middle:[]};selected;visits=[];constructor(t){this.model=this.visible=It(t),this.filters={bands:new Set([...t.bands,...t.findings.map(({band:n})=>n)]),domains:new Set(
t.nodes.map(({domain:n})=>n))},this.canvas=new ae(this),this.sidebar=new de(this.filters,this,()=>{this.applyFilters()})}start(){this.applyFilters();let[t]=this.visible.findings;t&&this.show(t),history.
replaceState(this.visit(),""),addEventListener("popstate",({state:n})=>{let r=this.visits[Number(n)];r&&(this.selected=r.selected,this.draw(r.view))})}select=t=>{let n=t!==this.selected;this.show(t),n&&
history.pushState(this.visit(),"")};visit(){return this.visits.push({view:this.view,selected:this.selected})-1}show(t){this.selected=t;let n=!le(this.visible);n&&t.kind==="finding"?this.draw({middle:t.
nodes,alone:!0}):this.canvas.has(t)?this.showSelected():this.draw({middle:n?W(t):[]})}centre=t=>{this.selected=t,this.draw({middle:W(t)}),history.pushState(this.visit(),"")};applyFilters(){this.visible=
Mt(this.model,this.filters),this.sidebar.list(this.visible),this.draw(this.view)}draw(t){let{visible:n}=this;this.view=t;let r=new Set(n.nodes),i=t.middle.filter(u=>r.has(u)),o=i.length===0&&le(n),s=i.
length>0?i:Bt(n),a=o?n:At(n,s,!!t.alone&&i.length>0);this.canvas.draw(a,this.model,s[0]),this.showAll.hidden=o||!le(n);let d=o?"":`, around ${s[0]?.caption[0]??""}`,l=this.model.nodes.length,h=this.model.
links.length-n.links.length,c=h>0?`; filters hide ${B(h)} of the links`:"";this.status.textContent=l===0?"Nothing to draw.":`${B(a.nodes.length)} of ${B(l)} nodes${d}${c}`,this.showSelected()}showSelected(){
let t=this.details.contains(document.activeElement);G(this.details,Ft(this.selected,this,this.visible)),this.details.scrollTo(0,0),t&&this.details.focus(),this.canvas.highlight(this.selected),this.sidebar.
highlight(this.selected)}};var Dt=1.25,je=JSON.parse(document.getElementById("data")?.textContent??""),Gt=new he(je),{canvas:Q,sidebar:Me,status:Oi,showAll:Ni,details:Li}=Gt,Yt=[{key:"-",label:"Zoom out",text:"\u2212",act:()=>{
Q.zoomBy(1/Dt)}},{key:"+",label:"Zoom in",text:"+",act:()=>{Q.zoomBy(Dt)}},{key:"0",label:"Fit",text:"Fit",act:()=>{Q.fit()}}];function Ii({title:e,verdict:t,remarks:n}){return p("header",{class:t},V(
{class:"skip"},()=>{Q.focus()},"Skip to the graph"),p("h1",{},p("span",{class:"muted"},"Stitchgate")," ",p("span",{class:"verdict"},e)),p("div",{class:"remarks muted"},R(n,P)),V({},Mi,"Light / dark"))}
function Mi(){let{style:e}=document.documentElement,t=e.colorScheme?e.colorScheme==="dark":matchMedia("(prefers-color-scheme: dark)").matches;e.colorScheme=t?"light":"dark"}function ji(){let e=(t,n)=>p(
"span",{class:`key ${t}`},n);return p("div",{class:"toolbar"},Oi,Ni,p("span",{class:"legend muted"},e("wired","certain"),e("inferred","inferred"),e("broken","broken")),...Yt.map(({key:t,label:n,text:r,
act:i})=>V({"aria-label":n,title:`${n} (${t})`},i,r)))}function Si(e){e.target===Me.search||e.altKey||e.ctrlKey||e.metaKey||(Yt.find(({key:t})=>t===e.key)?.act(),e.key==="/"&&(e.preventDefault(),Me.search.
focus()))}document.title=`Stitchgate \xB7 ${je.title}`;document.body.append(Ii(je),Me.element,p("main",{},ji(),Q.element,Li));document.addEventListener("keydown",Si);Gt.start();})();
