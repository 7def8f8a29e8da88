export * from './undine/types/undine-surface.js';
