// A game that has the export as a dependency, for BundlerTest.
import * as THREE from 'three';
import { UndineBuoyancy, UndineMask, UndineWater } from 'undine-water';
import preset from 'undine-water/calm_sea_water.js';
import { UndineSurface } from 'undine-water/surface';

UndineWater.load(preset).then((water) => {
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(480, 270);
  const camera = new THREE.PerspectiveCamera().translateY(9).rotateX(-1.4);
  const crate = new THREE.Mesh(new THREE.BoxGeometry()).translateX(20).add(new UndineMask());
  const scene = new THREE.Scene().add(water, crate, new THREE.AmbientLight(0xffffff, 6));
  water.addEventListener('bodyentered', ({ body }) => console.log(body));
  new UndineBuoyancy(crate, water).update(0.1);
  water.quality = 'low';
  // @ts-expect-error: the types must be more than `any`
  water.heightAt('here') satisfies string;
  const surface: UndineSurface = water.surface;
  water.update(camera, surface instanceof UndineSurface ? 1 : NaN);
  renderer.render(scene, camera);
  Object.assign(window, { demo: { picture: renderer.domElement.toDataURL().split(',')[1] } });
});
