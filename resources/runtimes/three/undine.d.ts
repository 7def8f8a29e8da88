export * from './undine/types/undine.js';
