var r=Object.defineProperty;var p=Object.getOwnPropertyDescriptor;var d=Object.getOwnPropertyNames;var y=Object.prototype.hasOwnProperty;var u=(s,a)=>{for(var e in a)r(s,e,{get:a[e],enumerable:!0})},g=(s,a,e,t)=>{if(a&&typeof a=="object"||typeof a=="function")for(let i of d(a))!y.call(s,i)&&i!==e&&r(s,i,{get:()=>a[i],enumerable:!(t=p(a,i))||t.enumerable});return s};var h=s=>g(r({},"__esModule",{value:!0}),s);var k={};u(k,{a:()=>o,b:()=>n,c:()=>m});module.exports=h(k);var l=require("./chunk-ZJZLZHIK.js"),c=require("./chunk-VKMUHVLZ.js"),f=require("./chunk-TISTVELM.js");function o(s){let a=[...s.articles.flatMap(e=>e.checks),...s.checks];return{passed:a.filter(({status:e})=>e==="pass").map(({name:e})=>e),warned:(0,c.e)(a),failed:a.filter(l.c).map(e=>({check:e.name,message:(0,l.d)(e).map(({message:t})=>t).join("; ")}))}}function*n(s){let a=e=>e.replaceAll("##[","##\\u005b");yield`${a(JSON.stringify((0,f.c)(s,"articles"),null,2)).slice(0,-2)},
  "articles": [`;for(let[e,t]of s.articles.entries())yield`${e>0?",":""}
    ${a(JSON.stringify(t))}`;yield`
  ]
}
`}function*m(s,a=""){let e="";for(let t of s)e+=t+a,!(e.length<65536)&&(yield e,e="");e&&(yield e)}0&&(module.exports={a,b,c});
