import { scanAngularApp } from '../../scanners/angular/scanAngularApp.ts';
import type { Framework } from '../Framework.ts';
import { chooseAngularFiles } from './chooseAngularFiles.ts';

export const angularFramework: Framework = { scanFiles: scanAngularApp, chooseFiles: chooseAngularFiles };
