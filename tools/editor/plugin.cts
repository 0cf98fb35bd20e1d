// `golymer/typescript-plugin`. tsserver loads its plugins with require(), and expects a function.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import service = require('./service.js');

export = service.createPlugin;
