// Queries and floating bodies.
import * as THREE from 'three';
import * as undine from '/undine.js';
import { UndineSurface, UndineTrail } from '/undine-surface.js';
import { geometryOf, maskOf, place, presetOf, vector, waterFor } from './waters.js';

const listOf = ({ x, y, z }) => [x, y, z];
const finite = (number) => THREE.MathUtils.clamp(number, -1e30, 1e30);

async function seaFor(request) {
  const water = await waterFor(request);
  new THREE.Scene().add(water, ...(request.masks ?? []).map(maskOf));
  water.advance(0);
  return water;
}

export async function query(request) {
  const water = await seaFor(request);
  const points = request.points.map(vector);
  const hits = water.castRays((request.rays ?? []).map((ray) => ({ origin: vector(ray), direction: vector(ray.slice(3)) })));
  return {
    heights: [...water.heightsAt(points)], depths: [...water.depthsAt(points)], grounds: [...water.groundsAt(points)].map(finite),
    waterDepths: points.map(({ x, z }) => finite(water.waterDepthAt(x, z))), under: water.areUnderWater(points).map(Number),
    normals: water.samples(points).map(({ normal }) => listOf(normal)), velocities: water.samples(points).map(({ velocity }) => listOf(velocity)),
    numbers: water.weatherNumbers,
    hits: hits.map((hit) => (hit ? listOf(hit.point) : [])),
  };
}

function ownBody(object, water, body) {
  const buoyancy = new undine.UndineBuoyancy(object, water, body.shape || body.asMesh ? geometryOf(body) : vector(body.size), body.density);
  buoyancy.massCenter.copy(vector(body.massCenter));
  buoyancy.velocity.copy(vector(body.velocity));
  return { buoyancy, step: () => buoyancy.update(1 / 60) };
}

async function rapierBody(object, water, body) {
  const { default: RAPIER } = await import('/node_modules/@dimforge/rapier3d-compat/dist/rapier.mjs');
  await RAPIER.init();
  const world = new RAPIER.World(vector([0, -9.81, 0]));
  const [x, y, z] = body.size.map((side) => side / 2);
  const rigid = world.createRigidBody(RAPIER.RigidBodyDesc.dynamic().setTranslation(...object.position).setRotation(object.quaternion).setLinvel(...vector(body.velocity)));
  const corners = geometryOf(body).attributes.position.array;
  const shape = { ball: () => RAPIER.ColliderDesc.ball(x), cylinder: () => RAPIER.ColliderDesc.convexHull(corners) }[body.shape]?.() ?? RAPIER.ColliderDesc.cuboid(x, y, z);
  const collider = world.createCollider(shape.setDensity(1000 * body.density), rigid);
  if (body.massCenter) collider.setMassProperties(collider.mass(), vector(body.massCenter), rigid.principalInertia(), new THREE.Quaternion());
  const buoyancy = new undine.UndineRapierBuoyancy(rigid, water, { object });
  return {
    buoyancy,
    step() {
      buoyancy.update(world.timestep);
      world.step();
      object.position.copy(rigid.translation());
      object.quaternion.copy(rigid.rotation());
    },
  };
}

/** A body's position and the y of its own up, at each step. */
export async function drop(request) {
  const water = await seaFor(request);
  const object = place(new THREE.Group(), request.body);
  const marker = new THREE.Object3D();
  water.parent.add(object.add(marker));
  if (request.body.carriesMask) object.add(new undine.UndineMask(vector(request.body.size)));
  const { buoyancy, step } = await (request.physics === 'rapier' ? rapierBody : ownBody)(object, water, request.body);
  Object.assign(buoyancy, { dragAlong: request.body.dragAlong ?? 1, dragAcross: request.body.dragAcross ?? 1 });
  const [trace, events] = [[], []];
  const note = ({ type, body }) => events.push(`${body === marker ? 'marker' : 'body'} ${type.slice(4)}`);
  for (const type of ['bodyentered', 'bodyexited']) water.addEventListener(type, note);
  water.watch(marker);
  for (let i = 0; i < request.steps; i++) {
    step();
    water.advance(request.frozen ? 0 : 1 / 60);
    trace.push([...object.position, vector([0, 1, 0]).applyQuaternion(object.quaternion).y, water.time]);
  }
  for (const type of ['bodyentered', 'bodyexited']) water.removeEventListener(type, note);
  water.unwatch(marker);
  return { trace, events, volume: buoyancy.hull.volume };
}

/** Tows a wake as in tests/support/Voyage.h, past a crate, and drops another. The exact heights are of one that is told its speed. */
export async function sail({ speed, turn, seconds, points, crate, ...request }) {
  const water = await seaFor(request);
  const objects = [crate, [0, 3, -60]].map((position) => place(new THREE.Group(), { position }));
  const bodies = objects.map((object) => ownBody(object, water, { size: [1, 0.6, 1], density: 0.5 }));
  const [towed, dropped] = [new undine.UndineWake(6, 2), Object.assign(new undine.UndineWake(), { strength: 0 })];
  const [bobs, splashes, trail] = [[], [], new UndineTrail()];
  dropped.addEventListener('splash', (event) => splashes.push(event.speed));
  water.parent.add(towed, objects[1].add(dropped));
  for (let step = 0; step <= 60 * seconds; step++) {
    water.time = step / 60;
    towed.position.set(Math.sin(turn * water.time), 0, 1 - Math.cos(turn * water.time)).multiplyScalar(speed / turn);
    water.surface.followWake(trail, towed.position.x, towed.position.z + 300, speed * Math.cos(turn * water.time), speed * Math.sin(turn * water.time), water.time);
    water.advance(0);
    for (const body of bodies) body.step();
    bobs.push(objects[0].position.y);
  }
  return { heights: [...water.heightsAt(points.map(vector))], exact: points.map(([x, , z]) => water.heightAt(x, z + 300)), bobs, splashes, ripples: water.surface.waves.length - water.surface.ownWaveCount };
}

/** What the reader makes of a package in the folder. */
export async function open({ file }) {
  try {
    const surface = new UndineSurface(await (await fetch(`/${file}`)).arrayBuffer());
    const digests = {};
    for (const [name, { data }] of surface.chunks) {
      digests[name] = [...new Uint8Array(await crypto.subtle.digest('SHA-256', data))].map((byte) => byte.toString(16).padStart(2, '0')).join('');
    }
    return { error: '', digests, height: surface.height(3, 4, 5) };
  } catch ({ message }) {
    return { error: message };
  }
}

/** Uses the water as games did in the first release. Each number should be 0. */
export async function releasedUses(request) {
  const original = await seaFor(request);
  const water = original.clone();
  water.position.set(700, 50, -300);
  const bytes = await (await fetch((await presetOf(request.preset)).url)).arrayBuffer();
  const zeros = [
    water.heightAt(710, -296) - 50 - original.heightAt(10, 4),
    new UndineSurface(new Uint8Array(bytes)).height(10, 4, request.time) - original.heightAt(10, 4),
    water.sample(710, -296).height - water.heightAt(710, -296),
    Number(water.uniforms.waterVisibility === original.uniforms.waterVisibility),
    new THREE.Raycaster(vector([700, 99, -300]), vector([0, -1, 0])).intersectObject(water).length,
    Number(water.water.material.clone().uniforms !== water.water.material.uniforms),
    Number(![water.water, water.land, water.sky].every((part) => part.isMesh && part.parent === water)),
  ];
  for (const mistake of [() => water.addRipple(new THREE.Vector3()), () => new UndineSurface(bytes.slice(0, -9))]) {
    zeros.push(await Promise.try(mistake).then(() => 1, () => 0));
  }
  const { min, max } = new THREE.Box3().setFromBufferAttribute(water.land.geometry.attributes.position);
  return { zeros, land: min.z < request.landAt[1] && request.landAt[1] < max.z ? original.groundAt(...request.landAt) : NaN };
}
