import { encodePath } from '../core/paths.js';
import type { Report } from '../core/results.js';
import { VERSION } from '../core/version.js';
import { meaningOf } from './rule-texts.js';
import { findingsWith, printable, withHint, type LocatedFinding } from './text.js';

/** GitHub code scanning rejects a run with more. */
const MAX_RESULTS = 25_000;

/** In a SARIF message, brackets make a link and braces a placeholder. */
const plainText = (text: string): string =>
  printable(text)
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');

function resultOf(finding: LocatedFinding, fallbackFile: string): object {
  const { file = fallbackFile, line = 1, column } = finding.location ?? {};
  const uri = encodePath(file);
  return {
    ruleId: finding.check.name,
    level: finding.check.status === 'warn' ? 'warning' : 'error',
    message: { text: plainText(withHint(finding)) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
    properties: { status: finding.check.status },
  };
}

/** Code scanning requires all three texts. */
function ruleOf(id: string): object {
  const text = meaningOf(id);
  return {
    id,
    shortDescription: { text: `ai-audit check ${id}` },
    fullDescription: { text },
    help: {
      text: `This check holds when the following is so. ${text} Each result says how to fix it, and docs/checks.md in ai-audit has the whole rule.`,
    },
  };
}

/** Code scanning wants a file for every result, so those about the whole run get `fallbackFile`. */
export function sarifOf(report: Report, fallbackFile: string): object {
  const findings = [...findingsWith(report, 'fail', 'error', 'warn')];
  const shown = findings.slice(0, MAX_RESULTS);
  const rules = [...new Set(shown.map(({ check }) => check.name))].map(ruleOf);
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'ai-audit', version: VERSION, rules } },
        results: shown.map((finding) => resultOf(finding, fallbackFile)),
        properties: { verdict: report.verdict, resultsLeftOut: findings.length - shown.length },
      },
    ],
  };
}
