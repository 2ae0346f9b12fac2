import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a}from"./chunk-52J6F6T4.js";import"./chunk-3UFWGTR6.js";import"./chunk-37Y5SGY2.js";import"./chunk-4U7SXYAV.js";import"./chunk-5KIBY4PV.js";import"./chunk-QI523QJE.js";import"./chunk-SQBALQNG.js";import"./chunk-55CDFFVJ.js";export{a as confirmInBitcoin};
