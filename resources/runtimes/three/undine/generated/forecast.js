// Generated from Undine's core/runtime/undine/portable/forecast.hpp. Do not edit.
// How much each state of a preset counts at a time, and the level of the tide.
// `orders` are the doubles that layout::orders names: the state of all weather and tide commands.
import { isDuration, isIndex, isTime, isWithin } from './arguments.js';
import { KEY, LIMIT, ORDERS, STATE, WEATHER } from '../layout.js';
import { endless, pi } from './vec.js';

export const maxStates = WEATHER.mostStates;
export const longAgo = -1000000000000;

/** A preset's weather, as rows of doubles with no gaps. See WeatherTables. */
export class WeatherRows {
  /** @type {Float64Array} */
  header = new Float64Array(0);
  /** @type {Float64Array} */
  keys = new Float64Array(0);
  /** @type {Float64Array} */
  states = new Float64Array(0);
  /** @type {Float64Array} */
  seas = new Float64Array(0);
  /** @type {Float64Array} */
  waves = new Float64Array(0);
  /** @type {Float64Array} */
  shares = new Float64Array(0);
  /** @type {Float64Array} */
  shading = new Float64Array(0);
  /** @type {Float64Array} */
  look = new Float64Array(0);
  keyCount = 0;
  stateCount = 0;
  seaCount = 0;
  waveCount = 0;
}

/** A value, and its derivative in time. */
export class Eased {
  value = 0;
  rate = 0;

  /** @type {(other: Eased) => this} */
  assign(other) {
    this.value = other.value;
    this.rate = other.rate;
    return this;
  }
}

/** The way from one state to the next. */
export class ForecastLeg {
  from = 0;
  to = 0;
  start = 0;
  seconds = 0;

  /** @type {(other: ForecastLeg) => this} */
  assign(other) {
    this.from = other.from;
    this.to = other.to;
    this.start = other.start;
    this.seconds = other.seconds;
    return this;
  }
}

export class WaterLevel {
  tide = 0;
  /** With the tide. */
  level = 0;
  /** Metres a second. */
  rise = 0;

  /** @type {(other: WaterLevel) => this} */
  assign(other) {
    this.tide = other.tide;
    this.level = other.level;
    this.rise = other.rise;
    return this;
  }
}

/**
 * From 0 to 1.
 * @param {number} start
 * @param {number} seconds
 * @param {number} time
 * @returns {Eased}
 */
export function easedFrom(start, seconds, time) {
  const eased = new Eased();
  if (time >= start + seconds) {
    eased.value = 1;
  } else {
    if (time > start) {
      const x = (time - start) / seconds;
      eased.value = x * x * (3 - 2 * x);
      eased.rate = (6 * x * (1 - x)) / seconds;
    }
  }
  return eased;
}

/**
 * A forecast that repeats ends with its first key, a period on.
 * @param {WeatherRows} rows
 * @param {number} time
 * @returns {number}
 */
export function forecastClock(rows, time) {
  const period = rows.header[WEATHER.forecastPeriod];
  if (rows.keyCount === 0 || !(period > 0)) {
    return time;
  }
  return time - period * Math.floor((time - rows.keys[KEY.time]) / period);
}

/**
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} clock
 * @returns {ForecastLeg}
 */
export function forecastLegAt(rows, orders, clock) {
  const leg = new ForecastLeg();
  if (orders[ORDERS.state] >= 0 || rows.keyCount === 0) {
    leg.from = Math.trunc(Math.max(orders[ORDERS.state], 0));
    leg.to = leg.from;
    return leg;
  }
  let key = 0;
  while (key + 1 < rows.keyCount && rows.keys[(key + 1) * KEY.size + KEY.time] <= clock) {
    key += 1;
  }
  const next = key + 1 < rows.keyCount ? key + 1 : key;
  leg.from = Math.trunc(rows.keys[key * KEY.size + KEY.state]);
  leg.to = Math.trunc(rows.keys[next * KEY.size + KEY.state]);
  leg.start = rows.keys[key * KEY.size + KEY.time];
  leg.seconds = rows.keys[next * KEY.size + KEY.time] - leg.start;
  return leg;
}

/**
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} time
 * @returns {Eased}
 */
export function tideAt(rows, orders, time) {
  let goal = orders[ORDERS.tide];
  let goalRate = 0;
  if (orders[ORDERS.tideIsHeld] === 0) {
    const amplitude = rows.header[WEATHER.tideAmplitude];
    const frequency = (2 * pi) / rows.header[WEATHER.tidePeriod];
    const angle = frequency * time + rows.header[WEATHER.tidePhase];
    goal = amplitude * Math.sin(angle);
    goalRate = amplitude * frequency * Math.cos(angle);
  }
  const taken = easedFrom(orders[ORDERS.tideStart], orders[ORDERS.tideSeconds], time);
  const before = orders[ORDERS.tideBefore];
  const result1 = new Eased();
  result1.value = before * (1 - taken.value) + goal * taken.value;
  result1.rate = goalRate * taken.value + (goal - before) * taken.rate;
  return result1;
}

/**
 * Gives a body of a preset the weather of its sea, but not the tide.
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {Float64Array} ofSea
 * @returns {void}
 */
export function followOrders(rows, orders, ofSea) {
  for (let i = 0; i < ORDERS.weights + rows.stateCount; i++) {
    if (i < ORDERS.tideIsHeld || i >= ORDERS.weights) {
      orders[i] = ofSea[i];
    }
  }
}

/**
 * `weights`, which may be null, gets how much each state counts.
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} time
 * @param {Float64Array} weights
 * @returns {WaterLevel}
 */
export function weatherAt(rows, orders, time, weights) {
  const clock = forecastClock(rows, time);
  const leg = forecastLegAt(rows, orders, clock);
  const done = easedFrom(leg.start, leg.seconds, leg.from === leg.to ? -endless : clock);
  const taken = easedFrom(orders[ORDERS.start], orders[ORDERS.seconds], time);
  const tide = tideAt(rows, orders, time);
  const now = new WaterLevel();
  now.tide = tide.value;
  now.level = tide.value;
  now.rise = tide.rate;
  for (let state = 0; state < rows.stateCount; state++) {
    const toward = (state === leg.to ? 1 : 0) - (state === leg.from ? 1 : 0);
    const goal = (state === leg.from ? 1 : 0) + toward * done.value;
    const start = orders[ORDERS.weights + state];
    const weight = start * (1 - taken.value) + goal * taken.value;
    const level = rows.states[state * STATE.size + STATE.seaLevel];
    now.level += weight * level;
    now.rise += ((goal - start) * taken.rate + toward * done.rate * taken.value) * level;
    if (weights.length > 0) {
      weights[state] = weight;
    }
  }
  return now;
}

/**
 * For orders that are all 0: the forecast, and the preset's tide.
 * @param {Float64Array} orders
 * @returns {void}
 */
export function startOrders(orders) {
  orders[ORDERS.state] = -1;
  orders[ORDERS.start] = longAgo;
  orders[ORDERS.tideStart] = longAgo;
  orders[ORDERS.weights] = 1;
}

/**
 * State -1 is the forecast. This and the other commands return false, with nothing changed, for a bad number.
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {number} state
 * @param {number} seconds
 * @param {number} time
 * @returns {boolean}
 */
export function orderState(rows, orders, state, seconds, time) {
  if (!isDuration(seconds) || !isTime(time)) {
    return false;
  }
  const before = new Float64Array(16);
  weatherAt(rows, orders, time, before);
  for (let i = 0; i < rows.stateCount; i++) {
    orders[ORDERS.weights + i] = before[i];
  }
  orders[ORDERS.state] = state;
  // what takes no time holds even if the clock is set back
  orders[ORDERS.start] = seconds > 0 ? time : longAgo;
  orders[ORDERS.seconds] = seconds;
  return true;
}

/**
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {boolean} isHeld
 * @param {number} height
 * @param {number} seconds
 * @param {number} time
 * @returns {boolean}
 */
export function orderTide(rows, orders, isHeld, height, seconds, time) {
  if (!isWithin(height, LIMIT.height) || !isDuration(seconds) || !isTime(time)) {
    return false;
  }
  orders[ORDERS.tideBefore] = tideAt(rows, orders, time).value;
  orders[ORDERS.tideIsHeld] = isHeld ? 1 : 0;
  orders[ORDERS.tide] = height;
  orders[ORDERS.tideStart] = seconds > 0 ? time : longAgo;
  orders[ORDERS.tideSeconds] = seconds;
  return true;
}

/**
 * Takes another machine's orders, if this preset could have given them.
 * @param {WeatherRows} rows
 * @param {Float64Array} orders
 * @param {Float64Array} given
 * @param {number} count
 * @returns {boolean}
 */
export function takeOrders(rows, orders, given, count) {
  if (count !== ORDERS.weights + rows.stateCount) {
    return false;
  }
  let sum = 0;
  for (let i = 0; i < count; i++) {
    if (!isTime(given[i]) || (i >= ORDERS.weights && given[i] < 0)) {
      return false;
    }
    sum += i >= ORDERS.weights ? given[i] : 0;
  }
  const highest = LIMIT.height;
  const hasSoundTide = isWithin(given[ORDERS.tide], highest) && isWithin(given[ORDERS.tideBefore], highest + 1);
  const hasSoundTimes = given[ORDERS.seconds] >= 0 && given[ORDERS.tideSeconds] >= 0;
  const hasSoundState = isIndex(given[ORDERS.state] + 1, rows.stateCount + 1);
  if (!hasSoundTide || !hasSoundTimes || !hasSoundState || !isWithin(sum - 1, 0.0001)) {
    return false;
  }
  for (let i = 0; i < count; i++) {
    orders[i] = i >= ORDERS.weights ? given[i] / sum : given[i];
  }
  return true;
}
