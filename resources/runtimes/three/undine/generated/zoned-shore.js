// Generated from Undine's core/runtime/undine/portable/zoned_shore.hpp. Do not edit.
// The shore field in a zone, which may hold other seas, or scale the waves that it was solved for.
import { SHORE } from '../layout.js';
import { ShoreValues, firstBandLayer, readShoreBlock, readShoreLayer, shorePhaseZero, shoreUnit } from './shore.js';
import { meanZoneGain, zonedSeaWeight } from './zones.js';

/** What the shore does to the sum of the waves. */
export class ZonedSurf {
  swayGain = 1;
  swaySlopeX = 0;
  swaySlopeZ = 0;
  /** Below 1 where a raised swell has broken. */
  heightGain = 1;
  setup = 0;
  nearness = 0;
}

/**
 * As readShoreLayer, for one of the seas: 0 is the forecast's, and the held ones follow.
 * @param {import('./shore.js').ShoreValues} values
 * @param {import('./shore.js').Shore} shore
 * @param {import('./shore.js').ShoreCell} cell
 * @param {import('./zones.js').Zones} zones
 * @param {number} sea
 * @param {number} layer
 * @returns {void}
 */
export function readZonedLayer(values, shore, cell, zones, sea, layer) {
  if (sea === 0) {
    readShoreLayer(values, shore, cell, layer);
    return;
  }
  const held = zones.held[sea - 1];
  const firstStep = layer === SHORE.surfLayer ? shore.setupStep : 1 / shoreUnit;
  const secondStep = layer >= firstBandLayer ? shore.phaseStep : 1 / shoreUnit;
  const zero = layer >= firstBandLayer ? shorePhaseZero : 0;
  const block = layer * shore.fields + held.field;
  readShoreBlock(values, shore, cell, block, firstStep, secondStep, zero);
  if (!(held.nextShare > 0)) {
    return;
  }
  const first = values.first;
  const secondX = values.secondSlopeX;
  const secondY = values.second;
  const secondZ = values.secondSlopeZ;
  readShoreBlock(values, shore, cell, block + 1, firstStep, secondStep, zero);
  const mixedX = secondX + (values.secondSlopeX - secondX) * held.nextShare;
  const mixedY = secondY + (values.second - secondY) * held.nextShare;
  const mixedZ = secondZ + (values.secondSlopeZ - secondZ) * held.nextShare;
  values.first = first + (values.first - first) * held.nextShare;
  values.second = mixedY;
  values.secondSlopeX = mixedX;
  values.secondSlopeZ = mixedZ;
}

/**
 * As readShoreBand.
 * @param {import('./shore.js').ShoreValues} band
 * @param {import('./shore.js').Shore} shore
 * @param {import('./shore.js').ShoreCell} cell
 * @param {import('./zones.js').Zones} zones
 * @param {number} sea
 * @param {number} layer
 * @returns {void}
 */
export function readZonedBand(band, shore, cell, zones, sea, layer) {
  if (cell.corner < 0) {
    return;
  }
  readZonedLayer(band, shore, cell, zones, sea, layer);
  if (layer < firstBandLayer) {
    band.second = 0;
    band.secondSlopeX = 0;
    band.secondSlopeZ = 0;
  }
}

/**
 * The solved waves' height over the most that the depth can carry. It undoes the smooth step that makes their
 * nearness to breaking from that, to within a few hundredths.
 * @param {number} nearness
 * @returns {number}
 */
export function surfFullness(nearness) {
  const root = Math.sqrt(Math.max(nearness, 0));
  return Math.min(0.08 + root * (0.53 + 0.39 * nearness * nearness), 1);
}

/**
 * Fills a new `surf`. The cell must be on the grid.
 * @param {ZonedSurf} surf
 * @param {import('./shore.js').Shore} shore
 * @param {import('./shore.js').ShoreCell} cell
 * @param {import('./zones.js').Zones} zones
 * @param {import('./zone-map.js').Zoning} zoning
 * @returns {void}
 */
export function findZonedSurf(surf, shore, cell, zones, zoning) {
  surf.swayGain = 0;
  const values = new ShoreValues();
  for (let sea = 0; sea < zones.heldCount + 1; sea++) {
    const weight = zonedSeaWeight(zoning, sea);
    if (!(weight > 0)) {
      continue;
    }
    readZonedLayer(values, shore, cell, zones, sea, SHORE.gainLayer);
    surf.swayGain += weight * values.second;
    surf.swaySlopeX += values.secondSlopeX * weight;
    surf.swaySlopeZ += values.secondSlopeZ * weight;
    readZonedLayer(values, shore, cell, zones, sea, SHORE.surfLayer);
    surf.setup += weight * values.first;
    surf.nearness += weight * values.second;
  }
  const gain = meanZoneGain(zoning, zones);
  surf.heightGain = 1 / Math.max(gain * surfFullness(surf.nearness), 1);
  surf.setup *= Math.min(gain, 1);
  surf.nearness = Math.min(surf.nearness * gain * gain, Math.max(surf.nearness, 1));
}
