import * as THREE from 'three';
import { cornersOf } from './mask.js';

const COLUMNS = 36;
const LAYERS = 3;
const LINES = 6;

/**
 * The lowest and the highest triangle on each of a grid of upright lines.
 * @type {(corners: THREE.Vector3[], box: THREE.Box3, pitch: THREE.Vector3, across: number, along: number) => number[][]}
 */
function spansOf(corners, box, pitch, across, along) {
  const spans = Array.from({ length: across * along }, () => [Infinity, -Infinity]);
  const points = corners.map(({ x, y, z }) => new THREE.Vector3((x - box.min.x) / pitch.x - 0.5, y, (z - box.min.z) / pitch.z - 0.5));
  for (let i = 0; i + 2 < points.length; i += 3) {
    const { min, max } = new THREE.Box3().setFromPoints(points.slice(i, i + 3));
    const [a, b, c] = [points[i], points[i + 1].sub(points[i]), points[i + 2].sub(points[i])];
    const area = b.x * c.z - b.z * c.x;
    for (let z = Math.max(Math.ceil(min.z), 0); z <= Math.min(max.z, along - 1) && Math.abs(area) > 1e-7; z++) {
      for (let x = Math.max(Math.ceil(min.x), 0); x <= Math.min(max.x, across - 1); x++) {
        const [u, v] = [((x - a.x) * c.z - (z - a.z) * c.x) / area, ((z - a.z) * b.x - (x - a.x) * b.z) / area];
        if (u < -1e-5 || v < -1e-5 || u + v > 1.00001) continue;
        const [y, [low, high]] = [a.y + u * b.y + v * c.y, spans[z * across + x]];
        spans[z * across + x] = [Math.min(low, y), Math.max(high, y)];
      }
    }
  }
  return spans;
}

/** The water that a body can displace, as small boxes in the body's axes. */
export class UndineHull {
  /** @type {{center: THREE.Vector3, size: THREE.Vector3, volume: number}[]} */
  cells = [];
  /** In m³. */
  volume = 0;
  bounds = new THREE.Box3();

  /**
   * A box of this size, a geometry, or that of each mesh under an object.
   * @type {(shape: THREE.Vector3 | THREE.BufferGeometry | THREE.Object3D) => UndineHull}
   */
  static of(shape) {
    const hull = new UndineHull();
    if ('attributes' in shape) return hull.addGeometry(shape);
    if (!('isObject3D' in shape)) return hull.addBox(shape);
    shape.updateWorldMatrix(true, true);
    const toBody = shape.matrixWorld.clone().invert().premultiply(new THREE.Matrix4().makeScale(shape.scale.x, shape.scale.y, shape.scale.z));
    shape.traverse((part) => part instanceof THREE.Mesh && hull.addGeometry(part.geometry, toBody.clone().multiply(part.matrixWorld)));
    return hull;
  }

  /** @type {(size: import('../undine-surface.js').Vector) => this} */
  addBox(size) {
    const cell = new THREE.Vector3(size.x / 3, size.y / 2, size.z / 3);
    for (const x of [-1, 0, 1]) {
      for (const y of [-0.5, 0.5]) {
        for (const z of [-1, 0, 1]) this.#addCell(new THREE.Vector3(x, y, z).multiply(cell), cell);
      }
    }
    return this;
  }

  /**
   * Fills columns from the lowest triangle to the highest, or to the top where there is only one, as in an open boat.
   * Where shapes overlap, the volume counts twice.
   * @type {(geometry: THREE.BufferGeometry, placed?: THREE.Matrix4) => this}
   */
  addGeometry(geometry, placed = new THREE.Matrix4()) {
    const corners = cornersOf(geometry).map((corner) => corner.applyMatrix4(placed));
    const box = new THREE.Box3().setFromPoints(corners);
    const size = box.getSize(new THREE.Vector3());
    if (!(size.x * size.y * size.z > 0)) return this;
    const columns = THREE.MathUtils.clamp(Math.round(Math.sqrt((COLUMNS * size.x) / size.z)), 4, 9);
    const rows = Math.round(COLUMNS / columns);
    const pitch = new THREE.Vector3(size.x / (columns * LINES), 1, size.z / (rows * LINES));
    const sums = Array.from({ length: columns * rows }, () => ({ moment: new THREE.Vector3(), filled: 0, lines: 0 }));
    spansOf(corners, box, pitch, columns * LINES, rows * LINES).forEach(([low, high], line) => {
      if (low > high) return;
      const [x, z] = [line % (columns * LINES), Math.floor(line / (columns * LINES))];
      const tall = (high - low > 1e-4 * size.y ? high : box.max.y) - low;
      const sum = sums[Math.floor(z / LINES) * columns + Math.floor(x / LINES)];
      sum.moment.addScaledVector(new THREE.Vector3(box.min.x + (x + 0.5) * pitch.x, low + tall / 2, box.min.z + (z + 0.5) * pitch.z), tall);
      sum.filled += tall;
      sum.lines++;
    });
    for (const { moment, filled, lines } of sums) {
      const cell = new THREE.Vector3(pitch.x * Math.sqrt(lines), filled / (lines * LAYERS), pitch.z * Math.sqrt(lines));
      for (let layer = 0; layer < LAYERS && filled > 0; layer++) {
        this.#addCell(new THREE.Vector3(0, cell.y * (layer + 0.5 - LAYERS / 2), 0).addScaledVector(moment, 1 / filled), cell);
      }
    }
    return this;
  }

  /** @type {(center: THREE.Vector3, size: THREE.Vector3) => void} */
  #addCell(center, size) {
    const volume = size.x * size.y * size.z;
    if (!(volume > 0)) return;
    this.cells.push({ center, size, volume });
    this.volume += volume;
    this.bounds.union(new THREE.Box3().setFromCenterAndSize(center, size));
  }
}
