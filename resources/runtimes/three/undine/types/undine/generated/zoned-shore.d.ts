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
export function readZonedLayer(values: import("./shore.js").ShoreValues, shore: import("./shore.js").Shore, cell: import("./shore.js").ShoreCell, zones: import("./zones.js").Zones, sea: number, layer: number): void;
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
export function readZonedBand(band: import("./shore.js").ShoreValues, shore: import("./shore.js").Shore, cell: import("./shore.js").ShoreCell, zones: import("./zones.js").Zones, sea: number, layer: number): void;
/**
 * The solved waves' height over the most that the depth can carry. It undoes the smooth step that makes their
 * nearness to breaking from that, to within a few hundredths.
 * @param {number} nearness
 * @returns {number}
 */
export function surfFullness(nearness: number): number;
/**
 * Fills a new `surf`. The cell must be on the grid.
 * @param {ZonedSurf} surf
 * @param {import('./shore.js').Shore} shore
 * @param {import('./shore.js').ShoreCell} cell
 * @param {import('./zones.js').Zones} zones
 * @param {import('./zone-map.js').Zoning} zoning
 * @returns {void}
 */
export function findZonedSurf(surf: ZonedSurf, shore: import("./shore.js").Shore, cell: import("./shore.js").ShoreCell, zones: import("./zones.js").Zones, zoning: import("./zone-map.js").Zoning): void;
/** What the shore does to the sum of the waves. */
export class ZonedSurf {
    swayGain: number;
    swaySlopeX: number;
    swaySlopeZ: number;
    /** Below 1 where a raised swell has broken. */
    heightGain: number;
    setup: number;
    nearness: number;
}
