// A preset's forecast and tide, and a game's commands to them.
import { areNumbers } from './arguments.js';
import { WeatherRows, orderState, orderTide, startOrders, takeOrders, weatherAt } from './generated/forecast.js';
import { KEY, LIMIT, ORDERS, SEA, SHARE, SLOT, STATE, UNIFORM, WAVE, WEATHER } from './layout.js';
import { joinRows } from './rows.js';

/**
 * @typedef {object} Conditions
 * @property {number[]} weights One for each state.
 * @property {number} tide
 * @property {number} level With the tide.
 * @property {number} rise In metres a second.
 */

/** @type {(tables: import('./weather-tables.js').WeatherTables) => WeatherRows} */
function rowsOf(tables) {
  const rows = new WeatherRows();
  rows.header = tables.header;
  rows.keys = joinRows(tables.keys, KEY.size);
  rows.states = joinRows(tables.states, STATE.size);
  rows.seas = joinRows(tables.seas, SEA.size);
  rows.waves = joinRows(tables.waves, WAVE.size);
  rows.shares = joinRows(tables.shares, SHARE.size);
  rows.shading = joinRows(tables.shading, SLOT.size);
  rows.look = joinRows(tables.look, UNIFORM.size);
  rows.keyCount = tables.keys.length;
  rows.stateCount = tables.states.length;
  rows.seaCount = tables.seas.length;
  rows.waveCount = tables.waves.length;
  return rows;
}

/** A preset's forecast and tide, and what a game has ordered in their place. */
export class UndineWeather {
  /** It changes with every order. */
  revision = 0;

  /** @param {import('./weather-tables.js').WeatherTables} tables */
  constructor(tables) {
    this.tables = tables;
    /** Those of the states. The first is 'base'. */
    this.names = tables.names.slice(0, tables.states.length);
    this.tideAmplitude = tables.header[WEATHER.tideAmplitude];
    /** For Undine's own use, as is `orders`. */
    this.rows = rowsOf(tables);
    this.orders = new Float64Array(ORDERS.weights + this.names.length);
    startOrders(this.orders);
  }

  /**
   * The state of all weather and tide commands. With the clock, these doubles give another machine the same sea.
   * @type {number[]}
   */
  get numbers() {
    return [...this.orders];
  }

  set numbers(numbers) {
    if (!areNumbers(...numbers) || !takeOrders(this.rows, this.orders, Float64Array.from(numbers), numbers.length)) {
      throw new RangeError("These numbers are not those of this preset's weather.");
    }
    this.revision++;
  }

  /**
   * From wherever the sea is at `time`, blends to a state and stays there.
   * @type {(name: string, seconds: number, time: number) => void}
   */
  setWeather(name, seconds, time) {
    if (!this.names.includes(name))
      throw new RangeError(`There is no state '${name}'; the preset has ${this.names.join(', ')}.`);
    this.#accept(
      areNumbers(seconds, time) && orderState(this.rows, this.orders, this.names.indexOf(name), seconds, time),
    );
  }

  /** @type {(seconds: number, time: number) => void} */
  followForecast(seconds, time) {
    this.#accept(areNumbers(seconds, time) && orderState(this.rows, this.orders, -1, seconds, time));
  }

  /**
   * Brings the tide to a height above the sea's level, and holds it there.
   * @type {(height: number, seconds: number, time: number) => void}
   */
  setTide(height, seconds, time) {
    this.#accept(areNumbers(height, seconds, time) && orderTide(this.rows, this.orders, true, height, seconds, time));
  }

  /** @type {(seconds: number, time: number) => void} */
  followTide(seconds, time) {
    this.#accept(areNumbers(seconds, time) && orderTide(this.rows, this.orders, false, 0, seconds, time));
  }

  /** @type {(time: number) => Conditions} */
  at(time) {
    const weights = new Float64Array(this.names.length);
    const { tide, level, rise } = weatherAt(this.rows, this.orders, time, weights);
    return { weights: [...weights], tide, level, rise };
  }

  /** @type {(wasTaken: boolean) => void} */
  #accept(wasTaken) {
    if (!wasTaken)
      throw new RangeError(
        `The weather takes finite numbers, no negative seconds, and a tide within ${LIMIT.height} m.`,
      );
    this.revision++;
  }
}
