import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as c}from"./chunk-JXWQIM4A.js";import{c as r,d as s}from"./chunk-JUMYXHOL.js";import{c as a}from"./chunk-AJR6YSBE.js";function g(n){let i=[...n.articles.flatMap(e=>e.checks),...n.checks];return{passed:i.filter(({status:e})=>e==="pass").map(({name:e})=>e),warned:c(i),failed:i.filter(r).map(e=>({check:e.name,message:s(e).map(({message:t})=>t).join("; ")}))}}function*p(n){let i=e=>e.replaceAll("##[","##\\u005b");yield`${i(JSON.stringify(a(n,"articles"),null,2)).slice(0,-2)},
  "articles": [`;for(let[e,t]of n.articles.entries())yield`${e>0?",":""}
    ${i(JSON.stringify(t))}`;yield`
  ]
}
`}function*y(n,i=""){let e="";for(let t of n)e+=t+i,!(e.length<65536)&&(yield e,e="");e&&(yield e)}export{g as a,p as b,y as c};
