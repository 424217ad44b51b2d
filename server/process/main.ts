import { runServer } from './runServer.ts';

const [command = 'start'] = process.argv.slice(2);
if (command === 'start') await runServer('all');
else if (command === 'web' || command === 'worker') await runServer(command);
else {
  console.error(`There is no "${command}" process. Use web or worker, or nothing to run both in one.`);
  process.exitCode = 2;
}
