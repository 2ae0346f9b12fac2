import type { FieldPath } from './errors.js';
import { isObject, valueAt } from './json.js';
import { closest, listSome, quote } from './words.js';

/** The part of an Ajv error that we read. */
export interface SchemaError {
  keyword: string;
  instancePath: string;
  message?: string;
  params: Record<string, unknown>;
  data?: unknown;
  parentSchema?: unknown;
}

export interface Validator {
  (value: unknown): boolean;
  errors?: SchemaError[] | null;
}

export interface SchemaProblem {
  field: FieldPath;
  message: string;
  hint: string;
}

/** Offers the value that the author probably meant. */
export type Corrector = (field: FieldPath, value: unknown) => unknown;

export function fieldName(field: FieldPath): string {
  const steps = field.map((step) => (/^\d+$/.test(String(step)) ? `[${step}]` : `.${step}`));
  return steps.join('').replace(/^\./, '') || 'the document';
}

export function schemaProblems(
  validate: Validator,
  value: unknown,
  correct: Corrector = () => undefined,
): SchemaProblem[] {
  if (validate(value)) return [];
  const problems = new Map<string, SchemaProblem>();
  const errors = validate.errors ?? [];
  // A misspelt field is both unknown and missing. It is reported once, as the misspelling.
  const unknownFirst = [
    ...errors.filter((error) => error.keyword === 'additionalProperties'),
    ...errors.filter((error) => error.keyword !== 'additionalProperties'),
  ];
  for (const error of unknownFirst.slice(0, 100)) {
    const { about, ...problem } = explain(error, correct);
    const key = fieldName(about ?? problem.field);
    if (!problems.has(key)) problems.set(key, problem);
  }
  return [...problems.values()];
}

function explain(error: SchemaError, correct: Corrector): SchemaProblem & { about?: FieldPath } {
  const field = error.instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const name = fieldName(field);

  if (error.keyword === 'additionalProperties') {
    const key = String(error.params.additionalProperty);
    const properties = valueAt(error.parentSchema, 'properties');
    const known = isObject(properties) ? Object.keys(properties) : [];
    const meant = closest(
      key,
      known.filter((candidate) => valueAt(error.data, candidate) === undefined),
    );
    return {
      field: [...field, key],
      about: [...field, meant ?? key],
      message: `${name} has an unknown field ${quote(key)}`,
      hint: meant ? `Did you mean "${meant}"?` : `Remove it. Known fields: ${listSome(known, 15)}.`,
    };
  }
  if (error.keyword === 'required') {
    const missing = [...field, String(error.params.missingProperty)];
    return { field: missing, message: `${fieldName(missing)} is missing`, hint: 'Add the field.' };
  }

  const shown = typeof error.data === 'string' ? ` is ${quote(error.data)}, but` : '';
  const meant = correct(field, error.data) ?? closestAllowed(error);
  const corrected = meant === undefined || meant === error.data ? undefined : JSON.stringify(meant);
  return {
    field,
    message: `${name}${shown} ${expectation(error)}`,
    hint: corrected
      ? `Write ${corrected}.`
      : error.data === null
        ? 'Give it a value, or leave the field out.'
        : 'Correct the value.',
  };
}

function closestAllowed({ keyword, params, data }: SchemaError): unknown {
  if (keyword === 'const') return params.allowedValue;
  if (keyword !== 'enum' || typeof data !== 'string') return undefined;
  return closest(data, params.allowedValues as string[]);
}

function expectation({ keyword, params, parentSchema, message }: SchemaError): string {
  if (keyword === 'enum') return `must be one of ${(params.allowedValues as string[]).join(', ')}`;
  if (keyword === 'const') return `must be ${JSON.stringify(params.allowedValue)}`;
  // Our schemas put into `title` what a pattern means, in words.
  const title = valueAt(parentSchema, 'title');
  if (typeof title === 'string' && (keyword === 'pattern' || keyword === 'format')) {
    return `must be ${title}`;
  }
  return message?.replace('NOT', 'not') ?? 'is not valid';
}
