import {
  renderMarkdown
} from "./pages.markdown.shared.js";
export {
  renderMarkdown
};
