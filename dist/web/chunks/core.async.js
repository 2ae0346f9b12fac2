// src/core/async.ts
function memoize(compute, keyOf = (...args) => args[0]) {
  const answers = /* @__PURE__ */ new Map();
  return (...args) => {
    const key = keyOf(...args);
    if (!answers.has(key)) answers.set(key, compute(...args));
    return answers.get(key);
  };
}
var once = (compute) => memoize(compute);
async function mapConcurrently(items, width, work) {
  const results = new Array(items.length);
  const remaining = items.entries();
  const lane = async () => {
    for (const [index, item] of remaining) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(width, items.length) }, lane));
  return results;
}
var sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export {
  memoize,
  once,
  mapConcurrently,
  sleep
};
