// Hands a package to the generated code.
import { WaterBounds, readBounds } from './generated/bounds.js';
import { CachedWater, openWater } from './generated/cached-water.js';
import { BOUNDARY_POINT, WAVE } from './layout.js';
import { joinRows } from './rows.js';

/**
 * @param {import('./package.js').Package} source
 * @param {import('./weather.js').UndineWeather | null} weather
 * @param {import('./flow.js').Flow | null} flow
 * @returns {CachedWater}
 */
export function cachedWaterOf(source, weather, flow) {
  const cached = new CachedWater();
  const { shore } = cached.water;
  cached.header = source.header;
  cached.shading = source.shading;
  shore.codes = new Uint16Array(source.part('undineShoreMap').data);
  shore.isPaged = source.parts.has('shorePages');
  shore.fields = source.fields;
  shore.blocksAcross = source.blocksAcross;
  if (flow) cached.water.flow = flow.view;
  Object.assign(cached.water.zones.map, source.zones);
  if (weather) {
    cached.weather = weather.rows;
    cached.orders = weather.orders;
  }
  openWater(cached, joinRows(source.waves, WAVE.size), source.waves.length);
  cached.water.bounds = boundsOf(source.boundary);
  return cached;
}

/** @type {(boundary: {numbers: Float64Array, points: Float64Array} | null) => WaterBounds} */
export function boundsOf(boundary) {
  const bounds = new WaterBounds();
  if (boundary)
    readBounds(bounds, boundary.numbers, boundary.points, Math.floor(boundary.points.length / BOUNDARY_POINT.size));
  return bounds;
}

/** @type {(wave: import('./generated/wave-table.js').Wave) => import('../undine-surface.js').Wave} */
export function copyOfWave({ headingX, headingZ, wavenumber, frequency, shoreLayer, envelope, ...rest }) {
  return { ...rest, ...envelope, x: headingX, z: headingZ, k: wavenumber, omega: frequency, layer: shoreLayer };
}
