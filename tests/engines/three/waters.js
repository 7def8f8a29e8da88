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

/** See tests/support/Weathers.h. */
function giveOrders(water) {
  const { time, weatherNames: names } = water;
  Object.assign(water, { time: time - 30 }).setWeather(names.at(-1), 40);
  Object.assign(water, { time: time - 8 }).setWeather(names[1 % names.length], 20);
  Object.assign(water, { time: time - 4 }).setTide(0.37, 10);
  water.time = time;
}

/** They are the water's children, so that they follow it into any scene. */
function putZones(water, specs) {
  const old = water.children.filter((child) => child.isUndineZone);
  water.remove(...old);
  for (const { position, turn, tint, flow = [0, 0], ...settings } of specs) {
    const zone = new undine.UndineZone({ ...settings, current: vector([flow[0], 0, flow[1]]) });
    if (tint) Object.assign(zone, { color: new THREE.Color(...tint), colorShare: 1 });
    water.attach(place(zone, { position, turn }));
  }
  if (old.length + specs.length > 0) water.advance(0);
}

/** One of the folder's presets, with every setting as the request has it, or else as it was exported. */
export async function waterFor({
  preset: id, water: placed, time = 0, lighting, quality = 'medium', land = true, look = {}, orders, numbers, hook = '',
  bodies = {}, outline, zones = [], zoneNumbers,
}) {
  const preset = await presetOf(id);
  const water = (waters[id] ??= await undine.UndineWater.load(preset));
  Object.assign(place(water, placed), { time, quality, lighting: lighting ?? preset.lighting ?? 'preset' });
  if (water.surface.weather) {
    water.followForecast();
    water.followTide();
  }
  if (orders) giveOrders(water);
  if (numbers) water.weatherNumbers = numbers;
  water.setOutline?.(outline?.map(([x, z]) => ({ x, z })) ?? null);
  for (const body of water.bodies ?? []) {
    body.userData.home ??= body.position.clone();
    body.position.addVectors(body.userData.home, vector(bodies[body.name]?.shift));
    body.visible = !bodies[body.name]?.hidden;
  }
  putZones(water, zones);
  if (zoneNumbers) water.zoneNumbers = zoneNumbers;
  water.land.visible = land;
  water.sky.visible = water.lighting === 'preset';
  for (const [name, list] of Object.entries({ ...preset.look, ...look })) water.uniforms[name].value = list.length === 1 ? list[0] : list;
  water.uniforms.glow = { value: 0.5 };
  if (water.materialHook !== hook) water.materialHook = hook;
  for (const name of water.surface.look(time).keys()) {
    if (water.uniforms[name] && !look[name]) water.uniforms[name].value = null;
  }
  return water;
}

export function geometryOf({ shape, size: [x, y, z] }) {
  if (shape === 'ball') return new THREE.SphereGeometry(x / 2, 32, 16);
  return shape === 'cylinder' ? new THREE.CylinderGeometry(x / 2, x / 2, y, 16) : new THREE.BoxGeometry(x, y, z);
}

export const maskOf = (mask) => place(new undine.UndineMask(mask.shape ? geometryOf(mask) : vector(mask.size)), mask);
