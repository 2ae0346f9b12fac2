"use strict";
const {
  looseText,
} = require("./manifest.js");
const {
  SIZE_LIMITS,
  extendReport,
} = require("./core.js");

// src/action/schedule-notice.ts
async function withScheduleNotice(report, { inputs, event: { workflow, isPrivate }, checkout }, notify) {
  if (workflow === void 0 || isPrivate || inputs.mode === "receipt") return report;
  const bytes = await checkout?.repository.tree("HEAD").read(workflow, SIZE_LIMITS.config).catch(() => void 0);
  const text = bytes ? looseText(bytes) : "";
  if (!text.includes("schedule:")) return report;
  const { readWorkflow, sharesSchedule } = await Promise.resolve().then(() => require("./flows.setup.workflow-file.js"));
  const file = readWorkflow(text);
  if (!file || !sharesSchedule(file)) return report;
  const notice = `${workflow} has a schedule beside its other triggers. In a public repository, GitHub disables the whole file after 60 days without activity, and pushes and pull requests then start nothing of it. Give the schedule a file of its own: \`ai-audit setup --edit\` does that.`;
  notify(notice, workflow);
  return extendReport(report, { notes: [notice] });
}
module.exports = {
  withScheduleNotice,
};
