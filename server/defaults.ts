// Apart from the config, so that --help loads no schema.
export const DEFAULTS = { host: '127.0.0.1', port: 3000, data: 'residua-data' };
