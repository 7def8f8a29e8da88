export namespace FORMAT {
    let version: number;
    let bodiesVersion: number;
    let atlasVersion: number;
    let flowVersion: number;
    let weatherVersion: number;
    let plainVersion: number;
    let firstWord: number;
    let secondWord: number;
    let unsignedWord: number;
    let longestSide: number;
    let textureSide: number;
}
export namespace LIMIT {
    let distance: number;
    let kiloseconds: number;
    let height: number;
    let wavelength: number;
    let hull: number;
    let speed: number;
    let factor: number;
}
export namespace START {
    let firstWord_1: number;
    export { firstWord_1 as firstWord };
    let secondWord_1: number;
    export { secondWord_1 as secondWord };
    let version_1: number;
    export { version_1 as version };
    export let length: number;
    export let size: number;
}
export namespace PART {
    export let name: number;
    export let nameSize: number;
    export let kind: number;
    export let coding: number;
    export let width: number;
    let height_1: number;
    export { height_1 as height };
    let length_1: number;
    export { length_1 as length };
    let size_1: number;
    export { size_1 as size };
}
export namespace KIND {
    let data: number;
    let tiledRgba8: number;
    let mippedRgba16f: number;
    let rgba16f: number;
    let exactRgba8: number;
    let rgba8: number;
    let count: number;
}
export namespace CODING {
    export let raw: number;
    export let png: number;
    export let pngRgb9e5: number;
    let count_1: number;
    export { count_1 as count };
}
export namespace PNG {
    let start: number;
    let end: number;
    let mostRatio: number;
}
export namespace HEADER {
    export let seaLevel: number;
    export let reach: number;
    export let shoreColumns: number;
    export let shoreRows: number;
    export let shoreLayers: number;
    export let shoreLowX: number;
    export let shoreLowZ: number;
    export let shoreCellX: number;
    export let shoreCellZ: number;
    export let phaseStep: number;
    export let setupStep: number;
    export let greatestGain: number;
    export let firstRate: number;
    export let secondRate: number;
    export let scrollRates: number;
    let size_2: number;
    export { size_2 as size };
}
export namespace WAVE {
    export let shape: number;
    export let x: number;
    export let z: number;
    export let wavenumber: number;
    export let frequency: number;
    export let phase: number;
    export let amplitude: number;
    export let sway: number;
    export let sharpness: number;
    export let mean: number;
    export let layer: number;
    let start_1: number;
    export { start_1 as start };
    export let spread: number;
    export let decay: number;
    export let repeat: number;
    export let runEnd: number;
    let size_3: number;
    export { size_3 as size };
    export let group: number;
}
export namespace SHAPE {
    export let directional: number;
    export let circular: number;
    export let ripple: number;
    let count_2: number;
    export { count_2 as count };
}
export namespace SHADING {
    let x_1: number;
    export { x_1 as x };
    let z_1: number;
    export { z_1 as z };
    let phase_1: number;
    export { phase_1 as phase };
    let frequency_1: number;
    export { frequency_1 as frequency };
    let amplitude_1: number;
    export { amplitude_1 as amplitude };
    let size_4: number;
    export { size_4 as size };
    export let rows: number;
}
export namespace POOL {
    let width_1: number;
    export { width_1 as width };
    let length_2: number;
    export { length_2 as length };
    export let depth: number;
    export let rim: number;
    let size_5: number;
    export { size_5 as size };
}
export namespace ANCHOR {
    let x_2: number;
    export { x_2 as x };
    export let y: number;
    let z_2: number;
    export { z_2 as z };
    export let turn: number;
    let size_6: number;
    export { size_6 as size };
}
export namespace SHORE {
    let unit: number;
    let phaseZero: number;
    let gainLayer: number;
    let surfLayer: number;
    let firstBand: number;
    let tableSide: number;
}
export namespace RINGS {
    let count_3: number;
    export { count_3 as count };
    export let edge: number;
    export let hole: number;
    export let lowHalf: number;
    export let highHalf: number;
}
export namespace LAND {
    let mostCellsUnthinned: number;
    let blockCells: number;
    let apronCells: number;
}
export namespace RELIEF {
    export let columns: number;
    let rows_1: number;
    export { rows_1 as rows };
    export let lowX: number;
    export let lowZ: number;
    export let cellX: number;
    export let cellZ: number;
    export let lowest: number;
    export let step: number;
    let size_7: number;
    export { size_7 as size };
}
export namespace WEATHER {
    export let tideAmplitude: number;
    export let tidePeriod: number;
    export let tidePhase: number;
    export let forecastPeriod: number;
    export let guardField: number;
    export let skies: number;
    export let lowestLevel: number;
    export let highestLevel: number;
    let size_8: number;
    export { size_8 as size };
    export let mostStates: number;
    export let mostFields: number;
}
export namespace KEY {
    export let time: number;
    export let state: number;
    let size_9: number;
    export { size_9 as size };
}
export namespace STATE {
    let seaLevel_1: number;
    export { seaLevel_1 as seaLevel };
    export let sea: number;
    export let sky: number;
    let reach_1: number;
    export { reach_1 as reach };
    let size_10: number;
    export { size_10 as size };
}
export namespace SEA {
    export let waveCount: number;
    export let leastWaves: number;
    export let energy: number;
    export let firstField: number;
    export let fieldCount: number;
    let lowestLevel_1: number;
    export { lowestLevel_1 as lowestLevel };
    export let levelStep: number;
    export let overlaps: number;
    let size_11: number;
    export { size_11 as size };
}
export namespace SHARE {
    let amplitude_2: number;
    export { amplitude_2 as amplitude };
    let sway_1: number;
    export { sway_1 as sway };
    export let rank: number;
    let layer_1: number;
    export { layer_1 as layer };
    let size_12: number;
    export { size_12 as size };
}
export namespace SLOT {
    let x_3: number;
    export { x_3 as x };
    let z_3: number;
    export { z_3 as z };
    let phase_2: number;
    export { phase_2 as phase };
    let frequency_2: number;
    export { frequency_2 as frequency };
    let amplitude_3: number;
    export { amplitude_3 as amplitude };
    export let isCommon: number;
    let size_13: number;
    export { size_13 as size };
}
export namespace UNIFORM {
    export let blend: number;
    let length_3: number;
    export { length_3 as length };
    export let numbers: number;
    let size_14: number;
    export { size_14 as size };
}
export namespace BLEND {
    let linear: number;
    let direction: number;
    let squares: number;
    let roots: number;
    let squeeze: number;
}
export namespace ORDERS {
    let state_1: number;
    export { state_1 as state };
    let start_2: number;
    export { start_2 as start };
    export let seconds: number;
    export let tideIsHeld: number;
    export let tide: number;
    export let tideBefore: number;
    export let tideStart: number;
    export let tideSeconds: number;
    export let weights: number;
}
export namespace FLOW {
    let columns_1: number;
    export { columns_1 as columns };
    let rows_2: number;
    export { rows_2 as rows };
    let lowX_1: number;
    export { lowX_1 as lowX };
    let lowZ_1: number;
    export { lowZ_1 as lowZ };
    export let cell: number;
    let lowestLevel_2: number;
    export { lowestLevel_2 as lowestLevel };
    let levelStep_1: number;
    export { levelStep_1 as levelStep };
    let highestLevel_1: number;
    export { highestLevel_1 as highestLevel };
    export let solvedSeaLevel: number;
    let size_15: number;
    export { size_15 as size };
    export let pageCells: number;
    export let layers: number;
    export let loop: number;
    export let calmPeak: number;
}
export namespace PAGE {
    let x_4: number;
    export { x_4 as x };
    let z_4: number;
    export { z_4 as z };
    export let low: number;
    export let high: number;
    export let level: number;
    let size_16: number;
    export { size_16 as size };
}
export namespace BOUNDARY {
    let kind_1: number;
    export { kind_1 as kind };
    let depth_1: number;
    export { depth_1 as depth };
    export let fade: number;
    let width_2: number;
    export { width_2 as width };
    let speed_1: number;
    export { speed_1 as speed };
    export let replacesSea: number;
    export let parent: number;
    export let variant: number;
    export let lipX: number;
    export let lipY: number;
    export let lipZ: number;
    export let lipEndX: number;
    export let lipEndY: number;
    export let lipEndZ: number;
    export let headingX: number;
    export let headingZ: number;
    export let discharge: number;
    let size_17: number;
    export { size_17 as size };
    export let mostPoints: number;
    export let mostBodies: number;
}
export namespace BOUNDARY_KIND {
    export let open: number;
    export let outline: number;
    export let stream: number;
    export let fall: number;
    export let inland: number;
    let count_4: number;
    export { count_4 as count };
}
export namespace BOUNDARY_POINT {
    let x_5: number;
    export { x_5 as x };
    let y_1: number;
    export { y_1 as y };
    let z_5: number;
    export { z_5 as z };
    export let row: number;
    export let tangentX: number;
    export let tangentZ: number;
    export let white: number;
    export let cover: number;
    let size_18: number;
    export { size_18 as size };
}
export namespace FALL_POINT {
    export let ahead: number;
    export let drop: number;
    let seconds_1: number;
    export { seconds_1 as seconds };
    let speed_2: number;
    export { speed_2 as speed };
}
export namespace STRIP {
    let columns_2: number;
    export { columns_2 as columns };
    export let mostRows: number;
    export let fallColumns: number;
    export let fallRows: number;
    export let fallSheets: number;
    export let puffColumns: number;
    export let puffRows: number;
    export let outlineCells: number;
    export let outlineSpan: number;
}
export namespace ZONE {
    let x_6: number;
    export { x_6 as x };
    let z_6: number;
    export { z_6 as z };
    export let radius: number;
    export let feather: number;
    export let strength: number;
    export let waves: number;
    let group_1: number;
    export { group_1 as group };
    export let foam: number;
    export let clarity: number;
    export let red: number;
    export let green: number;
    export let blue: number;
    export let colorShare: number;
    export let currentX: number;
    export let currentZ: number;
    export let swirl: number;
    export let core: number;
    let state_2: number;
    export { state_2 as state };
    let size_19: number;
    export { size_19 as size };
    export let mostLive: number;
    export let mostWhirlpools: number;
    export let circleNumbers: number;
    export let groups: number;
    export let mostHeld: number;
    export let mostGain: number;
    export let mostSpeed: number;
    export let mostClarity: number;
    export let texels: number;
    export let headTexels: number;
    export let seaTexels: number;
}
export namespace ZONES {
    export let firstRow: number;
    let columns_3: number;
    export { columns_3 as columns };
    let rows_3: number;
    export { rows_3 as rows };
    let lowX_2: number;
    export { lowX_2 as lowX };
    let lowZ_2: number;
    export { lowZ_2 as lowZ };
    export let pageSide: number;
    export let tideRise: number;
    export let tideLevel: number;
    let tideAmplitude_1: number;
    export { tideAmplitude_1 as tideAmplitude };
    let greatestGain_1: number;
    export { greatestGain_1 as greatestGain };
    export let hasCurrents: number;
    export let whirlpools: number;
    export let heldCount: number;
    export let heldStates: number;
    export let groupShares: number;
    export let covers: number;
    let size_20: number;
    export { size_20 as size };
}
export namespace ZONE_MAP {
    export let marks: number;
    export let color: number;
    export let states: number;
    let tide_1: number;
    export { tide_1 as tide };
    export let current: number;
    export let lastGroup: number;
    export let allWaves: number;
    let unit_1: number;
    export { unit_1 as unit };
    export let speedUnit: number;
    export let speedZero: number;
    export let mostLevel: number;
    export let longestTable: number;
}
export namespace BOX {
    let lowX_3: number;
    export { lowX_3 as lowX };
    let lowZ_3: number;
    export { lowZ_3 as lowZ };
    export let highX: number;
    export let highZ: number;
    export let item: number;
    export let next: number;
    let size_21: number;
    export { size_21 as size };
}
export namespace PROBE {
    let x_7: number;
    export { x_7 as x };
    let z_7: number;
    export { z_7 as z };
    let time_1: number;
    export { time_1 as time };
    let height_2: number;
    export { height_2 as height };
    let size_22: number;
    export { size_22 as size };
    let rows_4: number;
    export { rows_4 as rows };
}
export namespace SPRAY {
    export let grids: number;
    let reach_2: number;
    export { reach_2 as reach };
    export let splashPuffs: number;
}
export namespace WAKE {
    export let pieces: number;
    let seconds_2: number;
    export { seconds_2 as seconds };
    export let mostPieces: number;
}
export namespace FRAME {
    let waves_1: number;
    export { waves_1 as waves };
    export let pixelWaves: number;
    export let focusWaves: number;
    export let shoreFrame: number;
    export let shoreSize: number;
    export let camera: number;
    export let origin: number;
    export let detailWeights: number;
    export let detailScroll: number;
    export let clocks: number;
    export let causticDrift: number;
    export let flowFrame: number;
    export let flowSize: number;
    export let flowMore: number;
    export let weather: number;
    let texels_1: number;
    export { texels_1 as texels };
    export let sharedTexels: number;
    export let weatherTexels: number;
    export let mostTaps: number;
    export let texelsPerWave: number;
    export let boundsHead: number;
    export let neighbourRows: number;
    export let mostWaves: number;
    export let mostRipples: number;
    export let originStep: number;
    export let maskTexels: number;
    export let view: number;
    export let eye: number;
    export let checks: number;
}
export const PART_NAMES: string[];
