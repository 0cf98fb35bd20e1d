import './record.js';
import { stamp } from 'golymer';

document.body.append(stamp('[[n]]', { n: 1 }).fragment);
