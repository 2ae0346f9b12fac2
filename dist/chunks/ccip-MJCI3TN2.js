import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{u as a,v as b,w as c,x as d}from"./chunk-4ZRNGGYN.js";import"./chunk-55CDFFVJ.js";export{d as ccipRequest,c as offchainLookup,b as offchainLookupAbiItem,a as offchainLookupSignature};
