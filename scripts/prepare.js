// npm runs this in the clone that it makes for `npm install git+…`, which needs a build. It also runs
// it after each install in a checkout, which does not.
import { join, sep } from 'node:path';
import { ROOT } from './setup/paths.js';

const typedIn = join(process.env.INIT_CWD ?? ROOT, sep);
if (!typedIn.startsWith(ROOT)) await import('./build.js');
