// Reads and checks the weather's parts of a package.
import { FORMAT, HEADER, KEY, SEA, SHADING, SHAPE, SHARE, SLOT, STATE, UNIFORM, WAVE, WEATHER } from './layout.js';

/**
 * @typedef {{header: Float64Array, keys: Float64Array[], states: Float64Array[], seas: Float64Array[], waves: Float64Array[],
 *   shares: Float64Array[], shading: Float64Array[], look: Float64Array[], names: string[]}} WeatherTables
 */

/** @type {(number: number, count: number) => boolean} */
export const isIndex = (number, count) => Number.isInteger(number) && number >= 0 && number < count;

/** @type {(source: import('./package.js').Package) => WeatherTables} */
export function readWeather(source) {
  /** @type {(name: string, size: number, isSound: (row: Float64Array) => boolean) => Float64Array[]} */
  const read = (name, size, isSound) => {
    const rows = source.rows(name, size);
    source.require(rows.every(isSound), name);
    return rows;
  };
  const { fields } = source;
  const layers = source.header[HEADER.shoreColumns] === 0 ? 1 : source.header[HEADER.shoreLayers];
  const [header, ...more] = read('weather', WEATHER.size, (row) => row[WEATHER.tidePeriod] > 0
    && isIndex(row[WEATHER.guardField], fields) && isIndex(row[WEATHER.skies] - 1, WEATHER.mostStates));
  source.require(header !== undefined && more.length === 0, 'weather');
  const seas = read('weatherSeas', SEA.size, (row) => isIndex(row[SEA.firstField], fields) && row[SEA.levelStep] > 0
    && isIndex(row[SEA.fieldCount] - 1, fields - row[SEA.firstField]));
  const states = read('weatherStates', STATE.size, (row) => isIndex(row[STATE.sea], seas.length) && isIndex(row[STATE.sky], header[WEATHER.skies]));
  source.require(isIndex(states.length - 1, WEATHER.mostStates), 'weatherStates');
  source.require(seas.length <= states.length, 'weatherSeas');
  const keys = read('weatherKeys', KEY.size, (row) => isIndex(row[KEY.state], states.length));
  const waves = read('weatherWaves', WAVE.size, (row) => isIndex(row[WAVE.shape], SHAPE.count) && row[WAVE.wavenumber] > 0 && isIndex(row[WAVE.layer], FORMAT.longestSide));
  const shares = read('weatherShares', SHARE.size, (row) => isIndex(row[SHARE.layer], layers));
  source.require(shares.length === waves.length * seas.length, 'weatherShares');
  const shading = source.rows('weatherShading', SLOT.size);
  source.require(shading.length === SHADING.rows * seas.length, 'weatherShading');
  const look = read('weatherLook', UNIFORM.size, (row) => isIndex(row[UNIFORM.length] - 1, 4));
  source.require(look.length % states.length === 0, 'weatherLook');
  const names = new TextDecoder().decode(source.part('weatherNames').data).split('\0').slice(0, -1);
  source.require(names.length === states.length + look.length / states.length, 'weatherNames');
  return { header, keys, states, seas, waves, shares, shading, look, names };
}
