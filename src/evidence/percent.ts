/** To a tenth. Only all is 100%, and only none is 0%, since readers take those two at their word. */
export function percent(share: number): string {
  const tenths = Math.round(share * 1000);
  if (tenths === 0 && share > 0) return '<0.1%';
  return `${(tenths === 1000 && share < 1 ? 999 : tenths) / 10}%`;
}
