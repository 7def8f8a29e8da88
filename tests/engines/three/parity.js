// The same questions as every engine gets; see tests/support/Parity.h.
import * as THREE from 'three';
import { waterFor } from './waters.js';

/** Runs the library as the surface's own material has it, on a quad. */
function probeOf(water, line) {
  const own = water.water.material;
  const material = new THREE.MeshStandardMaterial({ defines: own.defines });
  material.onBeforeCompile = (shader) => {
    own.onBeforeCompile(shader);
    shader.uniforms.line = { value: line };
    shader.vertexShader = `#define main unused\n${shader.vertexShader}\n#undef main\nvoid main() { unused(); gl_Position = vec4(position, 1.0); }`;
    shader.fragmentShader = `#define main unused\n${shader.fragmentShader}\n#undef main\nuniform vec4 line;
      void main() { gl_FragColor = vec4(undineMotionAbove(line.xy + floor(gl_FragCoord.x) * line.zw).offset.y); }`;
  };
  material.customProgramCacheKey = () => `probe ${own.customProgramCacheKey()}`;
  return Object.assign(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), { frustumCulled: false });
}

export async function parity({ cases }) {
  const renderer = new THREE.WebGLRenderer();
  const camera = new THREE.PerspectiveCamera();
  const target = new THREE.WebGLRenderTarget(16, 1, { type: THREE.FloatType });
  const [query, shader] = [[], []];
  for (const [id, ...words] of cases.trim().split('\n').map((line) => line.split(' '))) {
    const [x, z, time, stride, ripple, orders] = words.map(Number);
    const water = await waterFor({ preset: id, time, orders });
    if (ripple) water.surface.addRipple(x, z, time - 1, 0.2, 2);
    query.push(Array.from({ length: 16 }, (_, i) => water.surface.height(x + i * stride, z - (i * stride) / 2, time)));

    camera.position.set(x, 5, z);
    water.update(camera);
    renderer.setRenderTarget(target);
    renderer.render(probeOf(water, [x - water.origin.x, z - water.origin.z, stride, -stride / 2]), camera);
    const pixels = new Float32Array(64);
    renderer.readRenderTargetPixels(target, 0, 0, 16, 1, pixels);
    shader.push(Array.from({ length: 16 }, (_, i) => pixels[4 * i] + water.level));
    // The water is used again, and silent ripples push out the loud one.
    for (let i = 0; ripple && i < 8; i++) water.surface.addRipple(0, 0, 0, 0, 1);
  }
  return { query, shader };
}

/** One vertex of the glTF patch at some times of its animation, as x, y, z and time. */
export async function gltf() {
  const { GLTFLoader } = await import('three/addons/loaders/GLTFLoader.js');
  const { scene, animations } = await new GLTFLoader().loadAsync('/water.glb');
  const mixer = new THREE.AnimationMixer(scene);
  mixer.clipAction(animations[0]).play();
  const vertexAt = (time) => mixer.setTime(time) && [...scene.getObjectByName('water').getVertexPosition(700, new THREE.Vector3()), time];
  return { vertices: [0, 0.7, 3.1, 9.4].map(vertexAt) };
}
