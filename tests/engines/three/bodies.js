// Queries and floating bodies among many waters.
import * as THREE from 'three';
import * as undine from '/undine.js';
import { place, vector, waterFor } from './waters.js';

const nameOf = (water) => (water ? water.name || 'sea' : '');

async function seaFor(request) {
  const water = await waterFor(request);
  new THREE.Scene().add(water);
  water.advance(0);
  return water;
}

export async function findWaters(request) {
  const water = await seaFor(request);
  const twin = water.clone();
  const points = request.points.map(vector);
  const { waters } = water;
  return {
    names: points.map((point) => nameOf(waters.waterAt(point))),
    sharesData:
      twin.surface.package === water.surface.package &&
      twin.uniforms.undineFoamMap.value === water.uniforms.undineFoamMap.value,
    heights: points.map((point) => Math.max(waters.heightAt(point), -1e30)),
    under: points.map((point) => Number(waters.isUnderWater(point))),
    hits: points.map(({ x, z }) => waters.castRay({ x, y: 20, z }, vector([0, -1, 0]))?.point.y ?? -1e30),
  };
}

export async function voyage(request) {
  const water = await seaFor(request);
  const crate = place(new THREE.Group(), request).add(new undine.UndineWake(0.5, 0.5));
  water.parent.add(crate);
  const buoyancy = new undine.UndineBuoyancy(crate, water, vector([0.5, 0.4, 0.5]));
  const entered = [];
  let exits = 0;
  water.waters.addEventListener('bodyentered', (event) => entered.push(nameOf(event.water)));
  water.waters.addEventListener('bodyexited', () => exits++);
  for (let step = 0; step < request.steps; step++) {
    buoyancy.update(1 / 60);
    water.advance(1 / 60);
  }
  const { waves, ownWaveCount } = water.findBody('Pool').surface;
  return { entered, exits, position: crate.position.toArray(), poolHasRipples: waves.length > ownWaveCount };
}

const timed = {};

/** For the benchmark: heights along a line, through the scene or from the sea alone. */
export async function askHeights(request) {
  const water = (timed[request.preset] ??= await seaFor(request));
  const { waters } = water;
  for (let i = 0; i < request.count; i++) {
    const point = { x: ((i * 7.3) % 200) - 100, y: 5, z: ((i * 3.1) % 200) - 100 };
    if (request.isSceneWide) waters.heightAt(point);
    else water.heightAt(point.x, point.z);
  }
}
