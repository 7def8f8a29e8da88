// The game of HotReloadTest. run-vite.mjs copies it into the export's folder.
import * as THREE from 'three';
import preset from './bay_water.js';
import { UndineWater } from './undine.js';

const water = await UndineWater.load(preset);
water.lighting = 'preset';
water.uniforms.waterVisibility.value = 7;
water.setTide(0.5);
water.time = 2;
const scene = new THREE.Scene().add(water);
const camera = new THREE.PerspectiveCamera().translateY(9).rotateX(-1.4);
const renderer = new THREE.WebGLRenderer();
renderer.setSize(64, 64);

function seen() {
  water.update(camera);
  renderer.render(scene, camera);
  const picture = renderer.domElement.toDataURL().split(',')[1];
  const highest = water.waters.heightAt({ x: 100, y: 50, z: 0 });
  return {
    time: water.time,
    visibility: water.uniforms.waterVisibility.value,
    height: water.heightAt(4, 0),
    highest,
    picture,
  };
}

// If Vite loaded the page again, these would be lost, and the test would wait in vain.
const answers = [];
water.addEventListener('reloaded', () => answers.push(seen()));
window.live = { startLive: seen, awaitReload: () => answers.shift() };
