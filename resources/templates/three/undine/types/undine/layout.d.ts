export namespace FORMAT {
    let version: number;
    let firstWord: number;
    let secondWord: number;
    let unsignedWord: number;
    let longestSide: number;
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
    export let height: number;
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
    let size_6: number;
    export { size_6 as size };
}
export namespace FRAME {
    let waves: number;
    let pixelWaves: number;
    let focusWaves: number;
    let shoreFrame: number;
    let shoreSize: number;
    let camera: number;
    let origin: number;
    let detailWeights: number;
    let detailScroll: number;
    let causticDrift: number;
    let texels: number;
    let sharedTexels: number;
    let texelsPerWave: number;
    let mostWaves: number;
    let mostRipples: number;
    let originStep: number;
    let maskTexels: number;
}
export const PART_NAMES: string[];
