// For scripts/bench-runtimes, in a three.js export of the island. Prints microseconds for a height and for a step.
import fs from 'node:fs';
import * as THREE from 'three';
import { UndineSurface } from './undine-surface.js';
import { UndineBuoyancy, UndineSea } from './undine.js';

const sea = new UndineSea(new UndineSurface(fs.readFileSync('island_water.bytes')));
const crates = Array.from({ length: 50 }, (_, i) => {
  const object = new THREE.Object3D();
  object.position.set(3 * (i % 10) - 15, 0, 70 + 3 * Math.floor(i / 10));
  return new UndineBuoyancy(object, sea, new THREE.Vector3(1, 0.6, 1));
});

function timed(count, work) {
  for (let i = 0; i < count / 4; i++) work(i);
  const start = performance.now();
  for (let i = 0; i < count; i++) work(i);
  return (1000 * (performance.now() - start)) / count;
}

function step() {
  sea.time += 1 / 60;
  for (const crate of crates) crate.update(1 / 60);
}

console.log(
  timed(20000, (i) => sea.surface.height((i % 181) - 90, 40 + (i % 53), i / 60)),
  timed(120, step),
);
