// Writes a scene's static geometry as a glTF file for Undine. MIT licence.
import * as THREE from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { UndineSea } from './undine/sea.js';

const LONGEST_TEXTURE_SIDE = 1024;
const UNKNOWN_COLOR = 0x999999;

/**
 * A cut-out, such as foliage, is not transparent.
 * @type {(material: THREE.Material) => boolean}
 */
function isSeenAsSolid(material) {
  const isBlended = material.transparent && material.alphaTest === 0;
  const isGlass = material instanceof THREE.MeshPhysicalMaterial && material.transmission > 0;
  return material.visible && material.colorWrite && !isBlended && !isGlass;
}

/**
 * Only the base colour, its texture, vertex colours and the alpha cut-out.
 * @type {(material: THREE.Material) => THREE.Material}
 */
function plainCopyOf(material) {
  const { name, side, alphaTest, vertexColors } = material;
  const color = 'color' in material && material.color instanceof THREE.Color ? material.color : UNKNOWN_COLOR;
  const map = 'map' in material && material.map instanceof THREE.Texture ? material.map : null;
  // The exporter cannot read these without a renderer.
  const isReadable = map?.image && !(map instanceof THREE.CompressedTexture) && !map.isRenderTargetTexture;
  return new THREE.MeshStandardMaterial({ name, side, alphaTest, vertexColors, color, map: isReadable ? map : null });
}

/** @type {(copy: THREE.Object3D, original: THREE.Object3D, name: string) => THREE.Object3D} */
function placedLike(copy, original, name) {
  copy.name = name;
  copy.matrixAutoUpdate = false;
  copy.matrix.copy(original.matrixWorld);
  return copy;
}

/** The scene's objects become groups with no transform, and each mesh is a leaf with its world transform. */
class LevelCopy {
  root = new THREE.Scene();
  /** @type {THREE.DirectionalLight[]} */
  #suns = [];
  /** @type {Map<THREE.Material, THREE.Material>} */
  #materials = new Map();

  /** @type {(object: THREE.Object3D, isForced: boolean) => THREE.Object3D | null} */
  groupOf(object, isForced) {
    const forced = isForced || object.userData.undine === 'include';
    if (object.userData.undine === 'ignore' || !(forced || object.visible)) return null;
    if (object instanceof UndineSea) {
      const marker = placedLike(new THREE.Object3D(), object, 'UndineWater');
      marker.matrix.copy(object.uprightMatrix());
      this.root.add(marker);
      return null;
    }
    if (object instanceof THREE.DirectionalLight) this.#suns.push(object);
    const parts = object instanceof THREE.LOD
      ? object.levels.slice(0, 1).map((level) => this.#nearestLevelOf(level.object, forced))
      : object.children.map((child) => this.groupOf(child, forced));
    if (object instanceof THREE.Mesh) parts.unshift(this.#meshOf(object, forced));
    const kept = parts.filter((part) => part !== null);
    return kept.length === 0 ? null : Object.assign(new THREE.Group(), { name: object.name }).add(...kept);
  }

  /**
   * Adds the light that gives level ground the most light.
   * @type {() => void}
   */
  addSun() {
    const suns = this.#suns.map((light) => {
      const target = light.target.getWorldPosition(new THREE.Vector3());
      const toward = light.getWorldPosition(new THREE.Vector3()).sub(target);
      return { light, toward, strength: light.intensity * toward.normalize().y };
    });
    const [brightest] = suns.sort((a, b) => b.strength - a.strength);
    if (!brightest) return;
    // In glTF a light shines along its own -Z.
    const sun = new THREE.DirectionalLight(brightest.light.color, brightest.light.intensity);
    sun.name = 'UndineSun';
    sun.quaternion.setFromUnitVectors(new THREE.Vector3(0, 0, 1), brightest.toward);
    sun.add(sun.target.translateZ(-1));
    this.root.add(sun);
  }

  /**
   * A LOD hides it while the camera is far away.
   * @type {(object: THREE.Object3D, isForced: boolean) => THREE.Object3D | null}
   */
  #nearestLevelOf(object, isForced) {
    const { visible } = object;
    const group = this.groupOf(Object.assign(object, { visible: true }), isForced);
    object.visible = visible;
    return group;
  }

  /** @type {(mesh: THREE.Mesh, isForced: boolean) => THREE.Object3D | null} */
  #meshOf(mesh, isForced) {
    if (mesh instanceof THREE.BatchedMesh) {
      console.warn(`Undine leaves out the BatchedMesh '${mesh.name}'. Capture the meshes that it was made from.`);
      return null;
    }
    const originals = [mesh.material].flat();
    const isKept = originals.map((material) => isForced || isSeenAsSolid(material));
    if (!isKept.includes(true) || (mesh instanceof THREE.SkinnedMesh && !isForced)) return null;
    const copies = originals.map((material) => this.#plain(material));
    const material = Array.isArray(mesh.material) ? copies : copies[0];
    let { geometry } = mesh;
    if (isKept.includes(false)) {
      geometry = geometry.clone();
      geometry.groups = geometry.groups.filter(({ materialIndex = 0 }) => isKept[materialIndex]);
    }
    if (!(mesh instanceof THREE.InstancedMesh)) return placedLike(new THREE.Mesh(geometry, material), mesh, '');
    const instances = new THREE.InstancedMesh(geometry, material, mesh.count);
    instances.instanceMatrix = mesh.instanceMatrix;
    return mesh.count === 0 ? null : placedLike(instances, mesh, '');
  }

  /** @type {(material: THREE.Material) => THREE.Material} */
  #plain(material) {
    const copy = this.#materials.get(material) ?? plainCopyOf(material);
    this.#materials.set(material, copy);
    return copy;
  }
}

/**
 * The bytes of a .glb file with the scene's visible, opaque meshes in world coordinates, and its sun and water.
 *
 * three.js cannot tell what moves: set `userData.undine = 'ignore'` on a player or a boat. `'include'` takes an object
 * that is hidden, transparent or skinned. Both apply to the object's children too.
 * @type {(scene: THREE.Object3D, camera?: THREE.Camera) => Promise<ArrayBuffer>}
 */
export async function captureLevel(scene, camera) {
  scene.updateWorldMatrix(true, true);
  const level = new LevelCopy();
  const geometry = level.groupOf(scene, false);
  if (!geometry) throw new Error('The scene has no visible, opaque mesh to capture.');
  level.root.add(geometry);
  level.addSun();
  if (camera) {
    camera.updateWorldMatrix(true, false);
    level.root.add(placedLike(camera.clone().clear(), camera, 'UndineCamera'));
  }
  const options = { binary: true, maxTextureSize: LONGEST_TEXTURE_SIDE };
  return /** @type {ArrayBuffer} */ (await new GLTFExporter().parseAsync(level.root, options));
}
