declare const preset: import('./undine.js').Preset;
export default preset;
