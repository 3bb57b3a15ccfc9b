import { installDependencies } from './dependencies.js';

installDependencies();
