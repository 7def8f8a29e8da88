// Queries and floating bodies in a game's zones.
import * as THREE from 'three';
import * as undine from '/undine.js';
import { vector, waterFor } from './waters.js';

export async function feelZones(request) {
  const water = await waterFor(request);
  const heights = () => request.points.map(([x, , z]) => water.heightAt(x, z));
  const found = {
    heights: heights(),
    currents: request.points.map(([x, , z]) => vector().copy(water.currentAt(x, z)).toArray()),
  };
  const numbers = water.zoneNumbers;
  await waterFor({ ...request, zones: [] });
  water.zoneNumbers = numbers;
  found.heightsFromNumbers = heights();
  water.zoneNumbers = [];
  return found;
}

export async function driftInZones(request) {
  const water = await waterFor(request);
  const crate = new THREE.Group();
  const buoyancy = new undine.UndineBuoyancy(crate, water, vector([0.5, 0.4, 0.5]));
  for (let step = 0; step < request.steps; step++) {
    buoyancy.update(1 / 60);
    water.advance(1 / 60);
  }
  return { position: crate.position.toArray() };
}
