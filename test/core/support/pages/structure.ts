import './record.js';
import '../../../../elements/dom-await.js';
import '../../../../elements/dom-if.js';
import '../../../../elements/dom-repeat.js';
import '../../../../elements/dom-switch.js';
