import './record.js';
import '../../../../elements/structural/dom-await.js';
import '../../../../elements/structural/dom-if.js';
import '../../../../elements/structural/dom-repeat.js';
import '../../../../elements/structural/dom-switch.js';
