import { matchesApiReport } from './api.js';
import { libraries } from './workspace.js';

for (const library of libraries()) if (!matchesApiReport(library, true)) process.exitCode = 1;
