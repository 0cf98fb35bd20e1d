import 'golymer/fonts.css';
import './contacts-app.ts';
