import * as THREE from 'three';
import * as undine from '/undine.js';

const waters = {};

export const vector = (numbers = [0, 0, 0]) => new THREE.Vector3(...numbers);
export const presetOf = async (id) => (await import(`/${id}.js`)).default;

export function place(object, { position, turn = 0, tilt = 0 } = {}) {
  object.position.copy(vector(position));
  object.rotation.set(tilt, turn, 0, 'YXZ');
  return object;
}

/** One of the folder's presets, with every setting as the request has it, or else as it was exported. */
export async function waterFor({ preset: id, water: placed, time = 0, lighting, quality = 'medium', land = true, look = {} }) {
  const preset = await presetOf(id);
  const water = (waters[id] ??= await undine.UndineWater.load(preset));
  Object.assign(place(water, placed), { time, quality, lighting: lighting ?? preset.lighting ?? 'preset' });
  water.land.visible = land;
  water.sky.visible = water.lighting === 'preset';
  for (const [name, numbers] of Object.entries({ ...preset.look, ...look })) water.uniforms[name].value = numbers.length === 1 ? numbers[0] : numbers;
  return water;
}

export function geometryOf({ shape, size: [x, y, z] }) {
  if (shape === 'ball') return new THREE.SphereGeometry(x / 2, 32, 16);
  return shape === 'cylinder' ? new THREE.CylinderGeometry(x / 2, x / 2, y, 16) : new THREE.BoxGeometry(x, y, z);
}

export const maskOf = (mask) => place(new undine.UndineMask(mask.shape ? geometryOf(mask) : vector(mask.size)), mask);
