// Runs the Khronos validator on a file. Exits with 1 on any error or warning.
import { readFileSync } from 'node:fs';
import validator from 'gltf-validator';

/** @type {{issues: {numErrors: number, numWarnings: number, messages: object[]}}} */
const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(process.argv[2])));
console.log(JSON.stringify(issues.messages.slice(0, 10), null, 1));
process.exit(issues.numErrors + issues.numWarnings > 0 ? 1 : 0);
