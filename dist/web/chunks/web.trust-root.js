import {
  download,
  siteUrl
} from "./web.frame.js";

// src/web/trust-root.ts
var NAME = "trusted-root.json";
var held;
function trustRootFile() {
  held ??= download(siteUrl(NAME), NAME, "no-cache").catch((error) => {
    held = void 0;
    throw error;
  });
  return held;
}

export {
  trustRootFile
};
