export function splitModelId(modelId: string): { namespace: string; model: string } {
  const slash = modelId.indexOf('/');
  return { namespace: modelId.slice(0, Math.max(0, slash)), model: modelId.slice(slash + 1) };
}

/** A provider's namespace counts only where both ids have one. */
export function isSameModel(signed: string, declared: string): boolean {
  return (
    signed === declared ||
    splitModelId(signed).model === declared ||
    splitModelId(declared).model === signed
  );
}
