import * as THREE from 'three';

/** A mesh with more is wrapped in those that fit it best. */
const MOST_FACES = 30;

/**
 * The corners of a geometry's triangles, three by three.
 * @type {(geometry: THREE.BufferGeometry) => THREE.Vector3[]}
 */
export function cornersOf({ index, attributes: { position } }) {
  return Array.from({ length: (index ?? position).count }, (_, i) => new THREE.Vector3().fromBufferAttribute(position, index ? index.getX(i) : i));
}

/**
 * Keeps the water out of a hull, a cave or a dry dock. Add it anywhere in the water's scene: it moves, turns and scales
 * like any object, and does nothing while hidden. Those nearest the camera are drawn: 16 boxes, or 4 meshes of 30 faces.
 */
export class UndineMask extends THREE.Object3D {
  /** @readonly */
  isUndineMask = true;
  /**
   * Its faces in its own axes, facing out.
   * @type {THREE.Plane[]}
   */
  planes = [];
  /** A box round them. */
  bounds = new THREE.Box3();

  /**
   * @param {THREE.Vector3 | THREE.BufferGeometry} [shape] The size of a box about the origin, or a convex geometry. An
   *   open one, such as a hull, is closed by its bounding box.
   */
  constructor(shape = new THREE.Vector3(1, 1, 1)) {
    super();
    this.setShape(shape);
  }

  /** @type {(shape: THREE.Vector3 | THREE.BufferGeometry) => this} */
  setShape(shape) {
    const corners = 'attributes' in shape ? cornersOf(shape) : [0.5, -0.5].map((share) => shape.clone().multiplyScalar(share));
    const middle = this.bounds.setFromPoints(corners).getCenter(new THREE.Vector3());
    /** @type {{normal: THREE.Vector3, center: THREE.Vector3, gap: number}[]} */
    const faces = [];
    for (let i = 0; i + 2 < corners.length; i += 3) {
      const triangle = new THREE.Triangle(corners[i], corners[i + 1], corners[i + 2]);
      const [normal, center] = [triangle.getNormal(new THREE.Vector3()), triangle.getMidpoint(new THREE.Vector3())];
      if (normal.lengthSq() > 0) faces.push({ normal: normal.dot(center) < normal.dot(middle) ? normal.negate() : normal, center, gap: Infinity });
    }
    this.planes = [];
    /**
     * A plane is moved out to the furthest corner, so that a dent or the winding does no harm.
     * @type {(normal: THREE.Vector3) => void}
     */
    const addPlane = (normal) => {
      const plane = new THREE.Plane(normal, -corners.reduce((most, corner) => Math.max(most, normal.dot(corner)), -Infinity));
      this.planes.push(plane);
      for (const face of faces) {
        const closing = face.normal.dot(normal);
        if (closing > 0) face.gap = Math.min(face.gap, closing > 0.99999 ? 0 : -plane.distanceToPoint(face.center) / closing);
      }
    };
    for (const axis of [0, 1, 2]) [1, -1].forEach((way) => addPlane(new THREE.Vector3().setComponent(axis, way)));
    // Next comes the face that the planes so far stand furthest from.
    while (this.planes.length < MOST_FACES && faces.some(({ gap }) => gap > 1e-5)) {
      addPlane(faces.reduce((worst, face) => (face.gap > worst.gap ? face : worst)).normal);
    }
    return this;
  }

  /**
   * Whether a world point is inside.
   * @type {(point: import('../undine-surface.js').Vector) => boolean}
   */
  contains(point) {
    const local = this.worldToLocal(new THREE.Vector3().copy(point));
    return this.planes.every((plane) => plane.distanceToPoint(local) <= 0);
  }

  /** @type {(source: UndineMask, recursive?: boolean) => this} */
  copy(source, recursive) {
    this.planes = source.planes;
    this.bounds.copy(source.bounds);
    return super.copy(source, recursive);
  }
}
