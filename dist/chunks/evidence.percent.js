"use strict";
// src/evidence/percent.ts
function percent(share) {
  const tenths = Math.round(share * 1e3);
  if (tenths === 0 && share > 0) return "<0.1%";
  return `${(tenths === 1e3 && share < 1 ? 999 : tenths) / 10}%`;
}

module.exports = {
  percent,
};
