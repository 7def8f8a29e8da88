// Answers the requests of tests/support/Stage.h in three.js.
import * as bodies from './bodies.js';
import * as capture from './capture.js';
import * as conform from './conform.js';
import * as gameplay from './gameplay.js';
import * as misuse from './misuse.js';
import * as parity from './parity.js';
import * as shots from './shots.js';
import * as zones from './zones.js';

export const answer = (request) =>
  ({ ...bodies, ...capture, ...conform, ...gameplay, ...misuse, ...parity, ...shots, ...zones })[request.do](request);
