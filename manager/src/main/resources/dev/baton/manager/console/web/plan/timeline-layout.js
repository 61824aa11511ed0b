export const LABEL_WIDTH = 124;
export const RULER_HEIGHT = 24;

const FULL = {narrowest: 132, widest: 220, gap: 24, row: 58, margin: 11};
const OVERVIEW = {narrowest: 5, widest: 60, gap: 2, row: 16, margin: 7};
const TICK_PIXELS = 40;

/** Gives each step a box. Steps that one agent takes at the same time stand in rows of its lane. */
export function arrange(plan, roster, available, overview) {
  const {narrowest, widest, gap, row, margin} = overview ? OVERVIEW : FULL;
  const {timeSteps} = plan.metrics;
  const column = Math.min(widest, Math.max(narrowest, (available - LABEL_WIDTH) / timeSteps));
  const boxes = new Map();
  let top = RULER_HEIGHT;
  const lanes = roster.map((name, lane) => {
    const steps = plan.steps.filter(step => step.agent === name);
    const rowsAt = new Map();
    for (const {id, time} of steps) {
      const above = rowsAt.get(time) ?? 0;
      rowsAt.set(time, above + 1);
      const x = LABEL_WIDTH + time * column + gap / 2;
      boxes.set(id, {x, y: top + margin + above * (row + 2), width: column - gap, height: row, lane});
    }
    const height = Math.max(1, ...rowsAt.values()) * (row + 2) + 2 * margin - 2;
    top += height;
    return {name, height, steps: steps.length};
  });
  const stride = [1, 2, 5, 10, 20].find(times => times * column >= TICK_PIXELS);
  const ticks = Array.from({length: Math.ceil(timeSteps / stride)},
      (_, index) => ({time: index * stride, x: LABEL_WIDTH + index * stride * column + gap / 2}));
  const route = (from, to) => (overview ? curve : detour)(boxes.get(from), boxes.get(to));
  const width = Math.max(available, Math.floor(LABEL_WIDTH + timeSteps * column));
  return {boxes, lanes, ticks, route, width, height: top};
}

const ends = (start, end) => [start.x + start.width, start.y + start.height / 2, end.x, end.y + end.height / 2];

function curve(start, end) {
  const [x1, y1, x2, y2] = ends(start, end);
  const bend = Math.max(14, (x2 - x1) / 2);
  return {path: `M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2} ${x2 - 4} ${y2}`, tip: [x2, y2]};
}

/** Keeps to the gaps between the boxes. */
function detour(start, end) {
  const [x1, y1, x2, y2] = ends(start, end);
  const turn = FULL.gap / 2 + 2;
  const along = start.y > end.y ? end.y + end.height + FULL.margin / 2 : end.y - FULL.margin / 2;
  const middle = x2 - x1 > 2 * FULL.gap ? `H${x1 + FULL.gap - turn}V${along}` : '';
  return {path: `M${x1} ${y1}${middle}H${x2 - turn}V${y2}H${x2 - 4}`, tip: [x2, y2]};
}
