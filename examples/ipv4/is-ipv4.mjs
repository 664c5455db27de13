// Node's own IPv4 check, as a module that Residua can ask.
//
//   residua learn --module examples/ipv4/is-ipv4.mjs --example 192.168.0.1

import { isIPv4 } from 'node:net';

export default (word) => isIPv4(word.join(''));
