import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as o}from"./chunk-5KIBY4PV.js";import{o as r}from"./chunk-SQBALQNG.js";var n=t=>o(t),i=t=>r(n(t)),e=t=>typeof t=="string"&&/^[0-9a-f]{64}$/.test(t);export{n as a,i as b,e as c};
