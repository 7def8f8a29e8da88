// node bench-three.mjs FOLDER: times an export's water beside three.js's own Water, in turns, in one page at 960×540.
import { fileURLToPath } from 'node:url';
import { withPage } from './browser.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));

/** @type {() => Promise<void>} */
async function race() {
  const THREE = await import('three');
  const { Water } = await import('three/addons/objects/Water.js');
  const { renderer, camera, water } = window.demo;
  renderer.setAnimationLoop(null);
  const bumps = Uint8Array.from({ length: 4 * 512 * 512 }, (_, i) => (i % 4 < 2 ? 128 + 60 * Math.sin(i * 0.0123 * (1 + (i % 4))) : 255));
  const waterNormals = Object.assign(new THREE.DataTexture(bumps, 512, 512), {
    wrapS: THREE.RepeatWrapping, wrapT: THREE.RepeatWrapping, generateMipmaps: true,
    magFilter: THREE.LinearFilter, minFilter: THREE.LinearMipmapLinearFilter, needsUpdate: true,
  });
  // As in three.js's ocean example: one flat quad, and a mirror of 512×512.
  const theirs = new Water(new THREE.PlaneGeometry(10000, 10000), { waterNormals }).rotateX(-Math.PI / 2);
  const scene = new THREE.Scene().add(water, theirs);

  /** @type {(ours: boolean) => number} */
  const milliseconds = (ours) => {
    [water.water.visible, theirs.visible] = [ours, !ours]; // both have the export's sky and land
    const start = performance.now();
    water.update(camera, 0.1);
    renderer.render(scene, camera);
    const gl = renderer.getContext();
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return performance.now() - start;
  };
  const turns = Array.from({ length: 7 }, () => [milliseconds(true), milliseconds(false)]);
  const [ours, flat] = [0, 1].map((side) => turns.map((turn) => turn[side]).sort((a, b) => a - b)[3]);
  console.log(`${`three.js, ${document.title}`.padEnd(40)} ${ours.toFixed(2).padStart(9)} ms    ${(ours / flat).toPrecision(3)} x its own Water (${flat.toFixed(2)} ms)`);
}

await withPage((path) => (path.startsWith('/node_modules/') ? here : process.argv[2]) + path, async (page) => {
  await page.waitForFunction(() => window.demo, null, { polling: 100 });
  await page.evaluate(race);
});
