import * as first from './0.1.0/surface.mjs';
import * as second from './0.2.0/surface.mjs';
import * as third from './0.3.0/surface.mjs';
import * as fourth from './0.4.0/surface.mjs';

/** What each release added. */
export const RELEASES = { '0.1.0': first, '0.2.0': second, '0.3.0': third, '0.4.0': fourth };
