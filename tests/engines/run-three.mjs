// node run-three.mjs FOLDER PICTURE: runs an export's demo page. Prints what probe.gd prints, and plays water.glb.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { withPage } from './browser.mjs';

const [folder, picture] = process.argv.slice(2);
const here = fileURLToPath(new URL('.', import.meta.url));

/** @type {() => string} */
function floatAndDraw() {
  const { renderer, scene, camera, water, crate, buoyancy } = window.demo;
  renderer.setAnimationLoop(null);
  water.time = 12;
  crate.position.y = water.heightAt(crate.position.x, crate.position.z) + 1;
  for (let step = 0; step < 180; step++) buoyancy.update(1 / 60);
  console.log(`afloat ${(crate.position.y - water.heightAt(crate.position.x, crate.position.z)) / buoyancy.size.x}`);
  water.update(camera);
  renderer.render(scene, camera);
  return renderer.domElement.toDataURL().split(',')[1];
}

/**
 * Prints numbers that should each be 0.
 * @type {() => Promise<void>}
 */
async function playAGame() {
  const THREE = await import('three');
  const { UndineSurface } = await import('/undine-surface.js');
  const water = window.demo.water.clone();
  water.position.set(700, 50, -300);
  console.log(`zero ${water.heightAt(710, -296) - 50 - window.demo.water.heightAt(10, 4)}`);
  const bytes = await (await fetch('/surf_beach_water.bytes')).arrayBuffer();
  console.log(`zero ${new UndineSurface(new Uint8Array(bytes)).height(10, 4, 12) - window.demo.water.heightAt(10, 4)}`);
  for (const mistake of [() => water.addRipple(new THREE.Vector3()), () => new UndineSurface(bytes.slice(0, -9))]) {
    console.log(`zero ${await Promise.try(mistake).then(() => 1, () => 0)}`);
  }

  // A red pane shows in the air, and a red box does not show under the water, whichever way depth is stored.
  const camera = new THREE.PerspectiveCamera(40, 1, 0.1, 5000);
  camera.position.set(700, 80, -200);
  camera.lookAt(700, 0, -201);
  for (const logarithmicDepthBuffer of [false, true]) {
    const renderer = new THREE.WebGLRenderer({ logarithmicDepthBuffer });
    renderer.setSize(8, 8);
    for (const y of [55, 48]) {
      const material = new THREE.MeshBasicMaterial({ color: 'red', transparent: y > 50, depthWrite: y < 50 });
      const pane = new THREE.Mesh(new THREE.BoxGeometry(99, 0.1, 99).translate(700, y, -200), material);
      water.update(camera);
      renderer.render(new THREE.Scene().add(water, pane), camera);
      const gl = renderer.getContext();
      const pixel = new Uint8Array(4);
      gl.readPixels(4, 4, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      console.log(`zero ${Number(pixel[1] < 5) - Number(y > 50)}`);
    }
    const held = renderer.info.memory.textures;
    water.dispose();
    console.log(`zero ${Number(renderer.info.memory.textures > held - 6)}`);
  }
}

/** @type {(cases: string) => Promise<void>} */
async function answer(cases) {
  const THREE = await import('three');
  const { UndineWater } = await import('/undine.js');
  const { renderer, camera } = window.demo;
  const target = new THREE.WebGLRenderTarget(16, 1, { type: THREE.FloatType });
  const waters = {};
  for (const [id, ...words] of cases.trim().split('\n').map((line) => line.split(' '))) {
    const [x, z, time, stride, ripple] = words.map(Number);
    const water = (waters[id] ??= await UndineWater.load((await import(`/${id}.js`)).default));
    if (ripple) water.surface.addRipple(x, z, time - 1, 0.2, 2);
    console.log(`query ${Array.from({ length: 16 }, (_, i) => water.surface.height(x + i * stride, z - (i * stride) / 2, time)).join(' ')}`);

    water.time = time;
    camera.position.set(x, 5, z);
    water.update(camera);
    const quad = new THREE.Mesh(new THREE.PlaneGeometry(2, 2), new THREE.RawShaderMaterial({
      glslVersion: THREE.GLSL3,
      uniforms: { ...water.uniforms, line: { value: [x - water.origin.x, z - water.origin.z, stride, -stride / 2] } },
      vertexShader: 'in vec3 position; out vec4 carried[8]; void main() { gl_Position = vec4(position, 1.0); }',
      fragmentShader: `#define main unused\n${water.water.material.fragmentShader}\n#undef main\nuniform vec4 line;
        void main() { pixel = vec4(undineMotionAbove(line.xy + floor(gl_FragCoord.x) * line.zw).offset.y); }`,
    }));
    quad.frustumCulled = false;
    renderer.setRenderTarget(target);
    renderer.render(quad, camera);
    const pixels = new Float32Array(64);
    renderer.readRenderTargetPixels(target, 0, 0, 16, 1, pixels);
    console.log(`shader ${Array.from({ length: 16 }, (_, i) => pixels[4 * i] + water.surface.seaLevel).join(' ')}`);
  }
}

/** Prints one vertex of the glTF patch at some times of its animation, as x, y, z and time. */
async function playGltf() {
  const THREE = await import('three');
  const { GLTFLoader } = await import('three/addons/loaders/GLTFLoader.js');
  const { scene, animations } = await new GLTFLoader().loadAsync('/water.glb');
  const mixer = new THREE.AnimationMixer(scene);
  mixer.clipAction(animations[0]).play();
  for (const time of [0, 0.7, 3.1, 9.4]) {
    mixer.setTime(time);
    console.log(`vertex ${scene.getObjectByName('water').getVertexPosition(700, new THREE.Vector3()).toArray().join(' ')} ${time}`);
  }
}

await withPage((path) => (path.startsWith('/node_modules/') ? here : folder) + path, async (page) => {
  await page.waitForFunction(() => window.demo, null, { polling: 100 });
  fs.writeFileSync(picture, await page.evaluate(floatAndDraw), 'base64');
  await page.evaluate(playAGame);
  await page.evaluate(answer, fs.readFileSync(`${folder}/cases.txt`, 'utf8'));
  if (fs.existsSync(`${folder}/water.glb`)) await page.evaluate(playGltf);
});
