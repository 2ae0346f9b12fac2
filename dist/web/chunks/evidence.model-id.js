// src/evidence/model-id.ts
function splitModelId(modelId) {
  const slash = modelId.indexOf("/");
  return { namespace: modelId.slice(0, Math.max(0, slash)), model: modelId.slice(slash + 1) };
}
var isSameModel = (signed, declared) => [declared, ...declared.split(", ")].some(
  (one) => signed === one || splitModelId(signed).model === one || splitModelId(one).model === signed
);

export {
  splitModelId,
  isSameModel
};
