import{j as r,m as o}from"./chunk-UVGR2HAX.js";var n=t=>r(t),i=t=>o(n(t)),e=t=>typeof t=="string"&&/^[0-9a-f]{64}$/.test(t);export{n as a,i as b,e as c};
