import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as e}from"./chunk-QI523QJE.js";var r=class extends e{};export{r as a};
