import {
  COMPARED_LIMIT,
  NEXT_TO_NONE,
  UNSHOWN_MARKDOWN,
  coverageOf
} from "./evidence.coverage.shared.js";
import "./pages.html.js";
import "./web.article.js";
import "./web.trust-root.js";
import "./web.frame.js";
export {
  COMPARED_LIMIT,
  NEXT_TO_NONE,
  UNSHOWN_MARKDOWN,
  coverageOf
};
