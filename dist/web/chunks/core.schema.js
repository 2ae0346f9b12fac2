import {
  isObject,
  valueAt
} from "./core.json.js";
import {
  closest,
  listSome,
  quote
} from "./core.words.js";

// src/core/schema.ts
function fieldName(field) {
  const steps = field.map((step) => /^\d+$/.test(String(step)) ? `[${step}]` : `.${step}`);
  return steps.join("").replace(/^\./, "") || "the document";
}
function schemaProblems(validate, value, correct = () => void 0) {
  if (validate(value)) return [];
  const problems = /* @__PURE__ */ new Map();
  const errors = validate.errors ?? [];
  const unknownFirst = [
    ...errors.filter((error) => error.keyword === "additionalProperties"),
    ...errors.filter((error) => error.keyword !== "additionalProperties")
  ];
  for (const error of unknownFirst.slice(0, 100)) {
    const { about, ...problem } = explain(error, correct);
    const key = fieldName(about ?? problem.field);
    if (!problems.has(key)) problems.set(key, problem);
  }
  return [...problems.values()];
}
function explain(error, correct) {
  const field = error.instancePath.split("/").slice(1).map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const name = fieldName(field);
  if (error.keyword === "additionalProperties") {
    const key = String(error.params.additionalProperty);
    const properties = valueAt(error.parentSchema, "properties");
    const known = isObject(properties) ? Object.keys(properties) : [];
    const meant2 = closest(
      key,
      known.filter((candidate) => valueAt(error.data, candidate) === void 0)
    );
    return {
      field: [...field, key],
      about: [...field, meant2 ?? key],
      message: `${name} has an unknown field ${quote(key)}`,
      hint: meant2 ? `Did you mean "${meant2}"?` : `Remove it. Known fields: ${listSome(known, 15)}.`
    };
  }
  if (error.keyword === "required") {
    const missing = [...field, String(error.params.missingProperty)];
    return { field: missing, message: `${fieldName(missing)} is missing`, hint: "Add the field." };
  }
  const shown = typeof error.data === "string" ? ` is ${quote(error.data)}, but` : "";
  const meant = correct(field, error.data) ?? closestAllowed(error);
  const corrected = meant === void 0 || meant === error.data ? void 0 : JSON.stringify(meant);
  return {
    field,
    message: `${name}${shown} ${expectation(error)}`,
    hint: corrected ? `Write ${corrected}.` : error.data === null ? "Give it a value, or leave the field out." : "Correct the value."
  };
}
function closestAllowed({ keyword, params, data }) {
  if (keyword === "const") return params.allowedValue;
  if (keyword !== "enum" || typeof data !== "string") return void 0;
  return closest(data, params.allowedValues);
}
function expectation({ keyword, params, parentSchema, message }) {
  if (keyword === "enum") return `must be one of ${params.allowedValues.join(", ")}`;
  if (keyword === "const") return `must be ${JSON.stringify(params.allowedValue)}`;
  const title = valueAt(parentSchema, "title");
  if (typeof title === "string" && (keyword === "pattern" || keyword === "format")) {
    return `must be ${title}`;
  }
  return message?.replace("NOT", "not") ?? "is not valid";
}

export {
  schemaProblems
};
