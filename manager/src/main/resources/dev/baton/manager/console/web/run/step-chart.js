import {html, svg} from '../core/component.js';
import {number} from '../core/words.js';

const [LEFT, RIGHT, TOP, BOTTOM] = [36, 372, 12, 168];

/** A value from round to round. `points` are pairs of a round and the value from then on. */
export function stepChart(points) {
  const [lastRound, lastValue] = points.at(-1);
  const most = 2 * Math.ceil(Math.max(1, ...points.map(([, value]) => value)) / 2);
  const x = round => LEFT + (RIGHT - LEFT) * round / Math.max(1, lastRound);
  const y = value => BOTTOM - (BOTTOM - TOP) * value / most;
  const line = points.map(([round, value], index) => index ? `H${x(round)}V${y(value)}` : `M${x(round)} ${y(value)}`).join('');
  return html`
    <svg class="chart" viewBox="0 0 400 196" role="img"
        aria-label="From ${points[0][1]} in round ${points[0][0]} to ${lastValue} in round ${lastRound}">
      ${[0, most / 2, most].map(value => svg`
        <path class="grid" d="M${LEFT} ${y(value)}H${RIGHT}"></path>
        <text x=${LEFT - 8} y=${y(value) + 4} text-anchor="end">${number(value)}</text>`)}
      <path class="area" d="${line}V${BOTTOM}H${x(points[0][0])}Z"></path>
      <path class="line" d=${line}></path>
      <circle cx=${x(lastRound)} cy=${y(lastValue)} r="3.5"></circle>
      <text class="last" x=${x(lastRound) + 8} y=${y(lastValue) + 4}>${number(lastValue)}</text>
      <text x=${LEFT} y=${BOTTOM + 20}>round 0</text>
      <text x=${RIGHT} y=${BOTTOM + 20} text-anchor="end">${number(lastRound)}</text>
    </svg>`;
}
