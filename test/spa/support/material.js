import './kit.js';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-nav-item.js';
