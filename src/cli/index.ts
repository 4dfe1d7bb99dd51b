import { onOutputError, runProgram } from './program';

process.stdout.on('error', onOutputError);
await runProgram(process.argv.slice(2));
