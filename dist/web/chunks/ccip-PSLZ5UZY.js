import{l as a,m as b,n as c,o as d}from"./chunk-CQOXC6JG.js";import"./chunk-6DHFEWGX.js";export{d as ccipRequest,c as offchainLookup,b as offchainLookupAbiItem,a as offchainLookupSignature};
